"""Sparck Jones's seven ways to present performance (Sparck Jones and Webster 1980, 9-10 and 21).

Her Figure A9, which has the details, was not recovered: these follow the summary in her text.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from math import fsum
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from smart7094.evaluation.curves import precision_at_recall
from smart7094.kernel.rows import Numbers, Reals

RANKS = (1, 2, 5, 10, 20, 50, 100, 200)
NOTICEABLE, MATERIAL = 0.05, 0.10


class Output(NamedTuple):
    """One request's search: its positive scores, and the relevant documents' ranks and scores."""

    documents: int
    scores: Reals
    relevant_ranks: Numbers
    relevant_scores: Reals


@dataclass(frozen=True)
class Performance:
    """The first three are precision at recall 0.1 to 1.0. The ones by rank follow `ranks`."""

    document_value: tuple[float, ...]
    """dv: pooled over requests at each positive score. Past the recall ceiling it is 0."""
    recall_cutoff: tuple[float, ...]
    """rc: each request's best precision at that recall or a higher one, averaged."""
    document_rank: tuple[float, ...]
    """dr: pooled over requests at each rank."""
    ranks: tuple[int, ...]
    precision_rank: tuple[tuple[float, float], ...]
    """pr: pooled recall and precision."""
    total_retrieved: tuple[float, float]
    """tr: the mean number of documents, and of relevant ones, with a positive score."""
    relevant_rank: tuple[float, ...]
    """rr: the mean number of relevant documents so far."""
    cumulative_requests: tuple[float, ...]
    """cr: the share of requests that have found a relevant document."""

    @classmethod
    def of(cls, outputs: Sequence[Output]) -> "Performance":
        """There must be an output, and each must have a relevant document."""
        requests, deepest = len(outputs), max(each.documents for each in outputs)
        ranks = np.concatenate([each.relevant_ranks for each in outputs])
        found = np.cumsum(np.bincount(ranks, minlength=deepest + 1))[1:]
        ended = np.cumsum(np.bincount([each.documents for each in outputs]))[:-1]
        retrieved = np.cumsum(requests - ended)
        scores = np.sort(np.concatenate([-each.scores for each in outputs]))
        good = np.sort(np.concatenate([-each.relevant_scores for each in outputs]))
        by_value = [np.searchsorted(each, np.unique(scores), "right") for each in (good, scores)]
        curves = [precision_at_recall(each.relevant_ranks.tolist(), "SEMI") for each in outputs]
        firsts = [int(each.relevant_ranks.min()) for each in outputs]
        shown = tuple(rank for rank in RANKS if rank <= deepest)
        counts = [(int(found[rank - 1]), int(retrieved[rank - 1])) for rank in shown]
        return cls(
            _interpolated(by_value[0], by_value[1], len(ranks)),
            tuple(fsum(level) / requests for level in zip(*curves, strict=True)),
            _interpolated(found, retrieved, len(ranks)),
            shown,
            tuple((hits / len(ranks), hits / total) for hits, total in counts),
            (len(scores) / requests, int((good < 0).sum()) / requests),
            tuple(hits / requests for hits, _ in counts),
            tuple(sum(first <= rank for first in firsts) / requests for rank in shown),
        )


def difference(one: Sequence[float], other: Sequence[float]) -> str:
    """Her rule for two curves: > if one's area is over 5% more, >> if 10% more, and otherwise =."""
    lesser, greater = sorted((fsum(one), fsum(other)))
    # Rounded, so that a difference of just 5% or 10% is not decided by binary fractions.
    gain = round(greater / lesser - 1, 12) if lesser else float(greater > 0)
    marks = (gain > NOTICEABLE) + (gain >= MATERIAL)
    return (">" if fsum(one) > fsum(other) else "<") * marks or "="


def _interpolated(
    found: NDArray[np.int64], retrieved: NDArray[np.int64], relevant: int
) -> tuple[float, ...]:
    """Straight lines between the cut-offs on each side of a level, and flat before the first."""
    precisions = []
    for tenths in range(1, 11):
        at = int(np.searchsorted(10 * found, tenths * relevant))
        if at == len(found):
            precisions.append(0.0)
        else:
            span = slice(max(at - 1, 0), at + 1)
            line = 10 * found[span], found[span] / retrieved[span]
            precisions.append(float(np.interp(tenths * relevant, *line)))
    return tuple(precisions)
