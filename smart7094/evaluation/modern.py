"""Today's measures, as extensions. They are trec_eval's, with every relevant document alike."""

from math import fsum, log2
from typing import NamedTuple

from smart7094.evaluation.method import Outcome


class Modern(NamedTuple):
    average_precision: float
    ndcg: float
    ndcg_at_k: float
    precision_at_k: float

    @classmethod
    def of(cls, outcome: Outcome, k: int) -> "Modern":
        """A relevant document that the method left unranked adds nothing."""
        ranks = [rank for rank in outcome.ranks if rank <= outcome.depth]
        relevant = len(outcome.ranks)
        return cls(
            average_precision(ranks, relevant),
            ndcg(ranks, relevant),
            ndcg([rank for rank in ranks if rank <= k], min(relevant, k)),
            sum(rank <= k for rank in ranks) / k,
        )


def modern_names(k: int) -> tuple[str, ...]:
    return "MAP", "nDCG", f"nDCG@{k}", f"P@{k}"


def average_precision(ranks: list[int], relevant: int) -> float:
    """(sum i / r[i]) / n. Its mean over requests is MAP."""
    return fsum(found / rank for found, rank in enumerate(ranks, 1)) / relevant


def ndcg(ranks: list[int], ideal: int) -> float:
    """sum 1 / log2(1 + r[i]), over the same sum for the first `ideal` ranks."""
    return fsum(1 / log2(1 + rank) for rank in ranks) / fsum(
        1 / log2(1 + rank) for rank in range(1, ideal + 1)
    )
