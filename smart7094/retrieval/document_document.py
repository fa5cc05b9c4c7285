"""Document-document expansion (ISR-11 II-19): documents that correlate highly with the answers."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from smart7094.kernel.correlator import Correlator
from smart7094.kernel.rows import Numbers, SparseRows
from smart7094.retrieval.ranking import NO_DOCUMENTS, Ranking


class Sponsor(NamedTuple):
    """The answer with which an added document correlates best."""

    document: int
    correlation: float


def neighbours_of_answers(
    documents: SparseRows, answers: Sequence[Numbers], mode: str, cutoff: float, threads: int = 1
) -> list[dict[int, Sponsor]]:
    """For each request, the documents that its answers bring in. These bring in no others."""
    distinct = np.unique(np.concatenate([NO_DOCUMENTS, *answers]))
    ranking = Ranking(
        Correlator(documents), len(documents), documents.take(distinct), mode, threads
    )
    neighbours = dict(zip(distinct.tolist(), ranking.above(cutoff), strict=True))
    added = []
    for own in answers:
        already = set(own.tolist())
        found: dict[int, Sponsor] = {}
        for answer in own.tolist():
            for document, value in zip(
                *(each.tolist() for each in neighbours[answer]), strict=True
            ):
                if document not in already and value > found.get(document, (0, 0.0))[1]:
                    found[document] = Sponsor(answer, value)
        added.append(found)
    return added
