"""Rocchio's clustering (ISR-10 4-23 to 4-35), and the search in two levels that it serves.

The three passes are his. The numbers of the density test are lost, so we take them from the
collection: a seed's neighbourhood must be as dense as that of the median document.
"""

from dataclasses import dataclass
from math import ceil

import numpy as np
from numpy.typing import NDArray

from smart7094.kernel.correlator import Correlator
from smart7094.kernel.rows import Numbers, Reals, SparseRows
from smart7094.retrieval.ranking import NO_DOCUMENTS
from smart7094.retrieval.row_tools import filled, summed, unit, whole_numbers
from smart7094.support.progress import batches

_SIZE_RANGE = 2
"""A group is cut to between half and twice an equal share of the documents."""
_SAMPLE = 200


@dataclass(frozen=True, eq=False)
class Clusters:
    """Groups may overlap. Every document that is not empty is in at least one."""

    members: list[Numbers]
    centroids: SparseRows

    def nearest(self, requests: SparseRows, probes: int, mode: str = "cosine") -> Numbers:
        """The first level: each request's best groups."""
        return Correlator(self.centroids).top(requests, probes, mode=mode)[0]

    def documents_of(self, groups: Numbers) -> Numbers:
        return np.unique(np.concatenate([NO_DOCUMENTS, *(self.members[n] for n in groups)]))


def cluster(documents: SparseRows, count: int) -> Clusters:
    """At most `count` groups: fewer only if those already hold every document."""
    if not filled(documents).any():
        return Clusters([], documents.take([]))
    clustering = _Clustering(documents, count)
    clustering.seed_from_loose(clustering.seed_from_dense())
    members = clustering.partition()
    return Clusters(members, centroids(documents, members))


def centroids(documents: SparseRows, members: list[Numbers]) -> SparseRows:
    """The sum of the members' unit vectors (4-19), scaled and truncated (4-28)."""
    return whole_numbers(summed(documents, members, unit))


def cut(correlations: Reals, least: int, most: int, threshold: float) -> Numbers:
    """Those above the threshold go in. If that leaves room, cut at the largest gap (4-28)."""
    order = np.argsort(-correlations, kind="stable")[: most + 1].astype(np.int32)
    values = np.append(correlations[order], 0.0)
    most = min(most, int((values > 0).sum()))
    least = min(max(least, int((values > threshold).sum())), most)
    if not most:
        return NO_DOCUMENTS
    gaps = values[least - 1 : most] - values[least : most + 1]
    return order[: least + int(gaps.argmax())]


class _Clustering:
    def __init__(self, documents: SparseRows, count: int) -> None:
        self._documents, self._count = documents, count
        self._correlator = Correlator(documents)
        self._free = filled(documents)
        candidates = np.flatnonzero(self._free)
        self._least = max(len(candidates) // (_SIZE_RANGE * count), 1)
        self._most = ceil(len(candidates) * _SIZE_RANGE / count)
        self._groups: list[Numbers] = []
        sample = candidates[:: ceil(len(candidates) / _SAMPLE)].tolist()
        self._test = np.median([self._density(self._neighbours(each)) for each in sample], axis=0)

    def seed_from_dense(self) -> list[int]:
        """Pass 1. Returns the loose documents, those of the densest neighbourhoods first."""
        loose = []
        for batch in batches("Clustering", len(self._documents)):
            if self._free[batch.start] and len(self._groups) < self._count:
                neighbours = self._neighbours(batch.start)
                density = self._density(neighbours)
                if (density >= self._test).all():
                    self._grow(neighbours)
                else:
                    loose.append((-density[1], -density[0], batch.start))
        return [document for _, _, document in sorted(loose)]

    def seed_from_loose(self, loose: list[int]) -> None:
        """Pass 2, if there are too few groups."""
        for document in loose:
            if self._free[document] and len(self._groups) < self._count:
                self._grow(self._neighbours(document))

    def partition(self) -> list[Numbers]:
        """Pass 3: part by best centroid, cut about the new centroids, and place the leftovers."""
        everything = filled(self._documents)
        first = self._by_nearest(centroids(self._documents, self._groups), everything)
        centres = centroids(self._documents, [part for part in first if len(part)])
        groups = [self._cut(values) for values in self._correlator.correlations(centres)]
        everything[np.concatenate(groups)] = False
        leftovers = self._by_nearest(centres, everything)
        return [np.union1d(*pair) for pair in zip(groups, leftovers, strict=True)]

    def _neighbours(self, document: int) -> Reals:
        """Its correlations with the documents not yet clustered, itself among them."""
        return next(self._correlator.correlations(self._documents.take([document]))) * self._free

    def _density(self, neighbours: Reals) -> Reals:
        """The correlations at the two test points: a group's least size, halved and whole."""
        points = np.minimum([ceil(self._least / 2), self._least], len(neighbours) - 1)
        return -np.partition(-neighbours, points)[points]

    def _cut(self, correlations: Reals) -> Numbers:
        return cut(correlations, self._least, self._most, self._test[1])

    def _grow(self, neighbours: Reals) -> None:
        centre = centroids(self._documents, [self._cut(neighbours)])
        correlations = next(self._correlator.correlations(centre))
        group = self._cut(correlations)
        self._groups.append(group)
        self._free[group[correlations[group] > self._test[1]]] = False

    def _by_nearest(self, centres: SparseRows, chosen: NDArray[np.bool_]) -> list[Numbers]:
        numbers = np.flatnonzero(chosen).astype(np.int32)
        nearest = Correlator(centres).top(self._documents.take(numbers), 1)[0][:, 0]
        return [numbers[nearest == group] for group in range(len(centres))]
