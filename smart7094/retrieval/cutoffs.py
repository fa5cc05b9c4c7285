"""The two ways to retrieve as many documents as a Boolean search (Salton 1971, section 3)."""

from collections.abc import Sequence

import numpy as np

from smart7094.retrieval.ranking import Ranked, Ranking


def head(ranked: Ranked, count: int) -> Ranked:
    return ranked[0][:count], ranked[1][:count]


def best_by_counts(ranking: Ranking, counts: Sequence[int]) -> list[Ranked]:
    """So many documents for each request, whatever their correlations (Table 3)."""
    deepest = ranking.best(max(counts, default=0))
    return [head(ranked, count) for ranked, count in zip(deepest, counts, strict=True)]


def cutoff_for_total(ranking: Ranking, total: int) -> float:
    """The lowest cut-off, from 0 up, that at most `total` correlations exceed in all (Table 4).

    Fewer do if the last place falls within a tie.
    """
    pooled = np.concatenate([[], *(values for _, values in ranking.best(total + 1))])
    return max(float(np.sort(pooled)[-total - 1]), 0.0) if len(pooled) > total else 0.0
