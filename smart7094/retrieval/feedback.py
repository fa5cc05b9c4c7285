"""Relevance feedback: new requests from the old, and from the documents judged for each."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from smart7094.analysis.association import ones
from smart7094.kernel.algebra import add, scale
from smart7094.kernel.arithmetic import fdp, fmp
from smart7094.kernel.rows import Numbers, Reals, SparseRows
from smart7094.retrieval import row_tools as tools

Judged = Sequence[Numbers]
"""For each request, some documents' numbers."""


class Revision(NamedTuple):
    """The new requests, and what each kind of document gave them before any pruning."""

    requests: SparseRows
    relevant: SparseRows
    nonrelevant: SparseRows


def rocchio(requests: SparseRows, documents: SparseRows, good: Judged, bad: Judged) -> Revision:
    """n1 n2 q + n2 sum(r) - n1 sum(s), of unit vectors, then pruned (ISR-10 3-13, 3-23 to 3-25).

    His page on an empty set is lost. We take its count as 1, which drops only its own term.
    """
    n1, n2 = (np.maximum(_counts(judged), 1) for judged in (good, bad))
    gain = scale(tools.summed(documents, good, tools.unit), n2)
    loss = scale(tools.summed(documents, bad, tools.unit), -n1)
    total = add(add(scale(tools.unit(requests), fmp(n1, n2)), gain), loss)
    new = tools.whole_numbers(total)
    in_good, in_bad = (
        tools.weights_at(tools.summed(documents, judged, ones), new) for judged in (good, bad)
    )
    earned = (2 * in_good >= n1[new.row_of_each_entry()]) & (in_good > in_bad)
    kept = (new.data > 0) & (earned | (tools.weights_at(requests, new) != 0))
    factor = fdp(tools.INTEGER_SCALE, tools.lengths(total))
    return Revision(new.keep(kept), scale(gain, factor), scale(loss, factor))


def add_and_subtract(
    requests: SparseRows, documents: SparseRows, good: Judged, bad: Judged
) -> Revision:
    """q + sum(r) - sum(s), less any concept that falls to 0 or below (Salton 1971, section 5)."""
    gain, loss = tools.summed(documents, good), scale(tools.summed(documents, bad), -1)
    total = add(add(requests, gain), loss)
    return Revision(total.keep(total.data > 0), gain, loss)


def expand(requests: SparseRows, documents: SparseRows, good: Judged, bad: Judged) -> Revision:
    """q + sum(r) (ISR-11 VI-63; Sparck Jones and Webster 1980, 22)."""
    gain = tools.summed(documents, good)
    return Revision(add(requests, gain), gain, scale(gain, 0))


def substitute(requests: SparseRows, documents: SparseRows, good: Judged, bad: Judged) -> Revision:
    """sum(r), or q while no relevant document is known (Sparck Jones and Webster 1980, 22)."""
    gain = tools.summed(documents, good)
    return Revision(tools.either(tools.filled(gain), gain, requests), gain, scale(gain, 0))


FORMS: dict[str, Callable[[SparseRows, SparseRows, Judged, Judged], Revision]] = {
    "ROCCHIO": rocchio,
    "ADDSUB": add_and_subtract,
    "EXPAND": expand,
    "SUBST": substitute,
}


def revise(
    form: str, requests: SparseRows, documents: SparseRows, good: Judged, bad: Judged
) -> tuple[Revision, NDArray[np.bool_]]:
    """The revision, and the requests that it would have emptied.

    Those stay as they were, and so do the ones with no judgments.
    """
    new, gain, loss = FORMS[form](requests, documents, good, bad)
    judged = _counts(good) + _counts(bad) > 0
    taken = judged & tools.filled(new)
    revision = Revision(
        tools.either(taken, new, requests),
        tools.only_rows(gain, taken),
        tools.only_rows(loss, taken),
    )
    return revision, judged & ~taken & tools.filled(requests)


def _counts(judged: Judged) -> Reals:
    return np.array([len(documents) for documents in judged], np.float64)
