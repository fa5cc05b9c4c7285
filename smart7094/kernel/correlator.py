"""Correlation of requests with documents, in all the forms that the supervisor asks for."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from smart7094.kernel import algebra
from smart7094.kernel.algebra import Sums
from smart7094.kernel.arithmetic import fad, fdp, fmp, sqrt
from smart7094.kernel.checked import checked
from smart7094.kernel.rows import Numbers, Reals, SparseRows


class Places(NamedTuple):
    """Where chosen documents stand, counting from 1. `first` and `last` bound each one's tie."""

    rank: Numbers
    first: Numbers
    last: Numbers
    correlation: Reals


class Correlator:
    def __init__(self, rows: SparseRows, sums: Sums | None = None) -> None:
        rows = checked(rows)
        self._sums = sums or algebra.sums(rows)
        self._inverted = rows.transpose()

    def correlations(self, requests: Any, mode: str = "cosine") -> Iterator[Reals]:
        rows, inverted = checked(requests), self._inverted
        for number, (square, total) in enumerate(zip(*algebra.sums(rows), strict=True)):
            dots = np.zeros(inverted.columns)
            for concept, weight in rows.row(number).items():
                span = slice(*inverted.indptr[concept : concept + 2])
                documents, weights = inverted.indices[span], inverted.data[span]
                lesser = np.minimum(abs(weights), abs(weight)) * np.sign(weights * weight)
                terms = lesser if mode == "overlap" else fmp(weight, weights)
                dots[documents] = fad(dots[documents], terms)
            if mode == "cosine":
                dots = fdp(dots, sqrt(fmp(square, self._sums.squares)))
            yield fdp(dots, np.minimum(total, self._sums.totals)) if mode == "overlap" else dots

    def _ranked(self, requests: Any, mode: str) -> Iterator[tuple[Numbers, Reals]]:
        for values in self.correlations(requests, mode):
            order = np.argsort(-values, kind="stable").astype(np.int32)
            yield order, values[order]

    def rankings(self, requests: Any, mode: str = "cosine") -> Iterator[Numbers]:
        return (order for order, _ in self._ranked(requests, mode))

    def top(
        self, requests: Any, k: int, threads: int = 1, mode: str = "cosine"
    ) -> tuple[Numbers, Reals]:
        shape = requests.shape[0], min(k, self._inverted.columns)
        documents, correlations = np.empty(shape, np.int32), np.empty(shape)
        for number, (order, values) in enumerate(self._ranked(requests, mode)):
            documents[number], correlations[number] = order[:k], values[:k]
        return documents, correlations

    def above(
        self, requests: Any, cutoff: float, threads: int = 1, mode: str = "cosine"
    ) -> list[tuple[Numbers, Reals]]:
        ranked = self._ranked(requests, mode)
        return [(order[values > cutoff], values[values > cutoff]) for order, values in ranked]

    def places(
        self, requests: Any, documents: Sequence[ArrayLike], threads: int = 1, mode: str = "cosine"
    ) -> list[Places]:
        found = []
        for (order, values), chosen in zip(self._ranked(requests, mode), documents, strict=True):
            at = np.argsort(order)[np.asarray(chosen, np.int64)].astype(np.int32)
            first = np.searchsorted(-values, -values[at], "left").astype(np.int32)
            last = np.searchsorted(-values, -values[at], "right").astype(np.int32)
            found.append(Places(at + 1, first + 1, last, values[at]))
        return found
