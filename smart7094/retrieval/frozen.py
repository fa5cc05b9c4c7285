"""Frozen ranks: what the user has judged stays where it was shown, and only the rest can move."""

from collections.abc import Sequence
from dataclasses import dataclass, field, fields, replace
from functools import cached_property

import numpy as np

from smart7094.kernel.correlator import Places
from smart7094.kernel.rows import Numbers, Reals
from smart7094.retrieval.cutoffs import head
from smart7094.retrieval.ranking import NO_DOCUMENTS, Ranked, Ranking, joined


@dataclass(frozen=True, eq=False)
class FrozenRanking(Ranking):
    """A frozen document has its present correlation, and has been retrieved whatever that is."""

    frozen: dict[int, Numbers] = field(default_factory=dict)

    def count_above(self, request: int, correlations: Reals, cutoff: float) -> int:
        fixed = len(self.frozen.get(request, NO_DOCUMENTS))
        return len(correlations[:fixed]) + int((correlations[fixed:] > cutoff).sum())

    def best(self, depth: int) -> list[Ranked]:
        return [head(ranked, depth) for ranked in self._after_frozen(self._rest.best(depth))]

    def above(self, cutoff: float) -> list[Ranked]:
        return self._after_frozen(self._rest.above(cutoff))

    def places(self, documents: Sequence[Numbers]) -> list[Places]:
        free = [self._rest.ranked_among(n, asked) for n, asked in enumerate(documents)]
        found = []
        for asked, (fixed, values), rest in zip(
            documents, self._heads, self._rest.places(free), strict=True
        ):
            position = {document: at for at, document in enumerate(fixed.tolist())}
            at = np.array([position.get(document, -1) for document in asked.tolist()], np.int32)
            ranks, correlations = np.tile(at + 1, (3, 1)), np.append(values, 0.0)[at]
            ranks[:, at < 0] = np.array(rest[:3]) + len(fixed)
            correlations[at < 0] = rest.correlation
            found.append(Places(ranks[0], ranks[1], ranks[2], correlations))
        return found

    @cached_property
    def _whole(self) -> Ranking:
        return Ranking(*(getattr(self, each.name) for each in fields(Ranking)))

    @cached_property
    def _rest(self) -> Ranking:
        return replace(self._whole, withheld=joined(self.withheld, self.frozen))

    @cached_property
    def _heads(self) -> list[Ranked]:
        fixed = [self.frozen.get(request, NO_DOCUMENTS) for request in range(len(self.requests))]
        places = self._whole.places(fixed)
        return [(own, place.correlation) for own, place in zip(fixed, places, strict=True)]

    def _after_frozen(self, rest: list[Ranked]) -> list[Ranked]:
        return [
            (np.concatenate([first[0], then[0]]), np.concatenate([first[1], then[1]]))
            for first, then in zip(self._heads, rest, strict=True)
        ]


def freeze(ranking: Ranking, frozen: dict[int, Numbers]) -> Ranking:
    if not frozen:
        return ranking
    return FrozenRanking(
        **{f.name: getattr(ranking, f.name) for f in fields(Ranking)}, frozen=frozen
    )
