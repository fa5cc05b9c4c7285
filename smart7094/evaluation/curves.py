"""Precision at ten recall levels, by Keen's conventions (ISR-13 II-25 to II-37)."""

from collections.abc import Sequence
from typing import NamedTuple

RECALL_LEVELS = tuple(tenths / 10 for tenths in range(1, 11))


class Curve(NamedTuple):
    """One line of a recall-precision graph."""

    label: str
    precisions: Sequence[float]
    """At each of RECALL_LEVELS."""
    basis: str = ""
    """Which ranks were evaluated. A page says this in its text, and a graph alone in its key."""
    letter: str = ""
    """Its method's letter, if another curve's label refers to it."""


def precision_at_recall(ranks: Sequence[int], curve: str = "QUASI") -> tuple[float, ...]:
    """Read the levels off the points (k/n, k/r[k]).

    QUASI  Quasi-Cranfield: straight lines, from precision 1 at recall 0. The published tables
           use it (ISR-13 A-1).
    HOLD   The same, but level to the left of the first point (II-37).
    SEMI   Semi-Cranfield: the best precision at that recall or any higher. The defining page is
           lost, and this is our reading of II-30.
    STEP   The precision where the recall is first reached (Salton and Lesk 1967, section 2B).
    """
    points = [found / rank for found, rank in enumerate(sorted(ranks), 1)]
    points.insert(0, points[0] if curve == "HOLD" else 1.0)
    precisions = []
    for tenths in range(1, 11):
        below, beyond = divmod(tenths * len(ranks), 10)
        above = below + (beyond > 0)
        if curve == "SEMI":
            precisions.append(max(points[above:]))
        elif curve == "STEP":
            precisions.append(points[above])
        else:
            precisions.append(points[below] + (points[above] - points[below]) * beyond / 10)
    return tuple(precisions)


def recall_and_precision(each_request: Sequence[Sequence[int]], cutoff: int) -> tuple[float, float]:
    """After so many documents, from the relevant documents' ranks. Several requests are cumulated
    before dividing, which is the Pseudo-Cranfield curve (ISR-13 II-25)."""
    found = sum(rank <= cutoff for ranks in each_request for rank in ranks)
    return found / sum(map(len, each_request)), found / (cutoff * len(each_request))
