"""The fourteen measures of one request, in doubles.

The four global measures take the relevant documents' mean ranks, and the ten precisions their
ranks with ties in document order (ISR-13 A-1). Where every document is relevant, or the only
relevant one is first, a formula is 0/0 and the ranking is perfect: the measure is 1.
"""

import math

from fortran_ref.sort import place


def relevant_ranks(correlations: list[int], relevant: list[int]) -> tuple[list[int], list[float]]:
    """Ranks with ties in document order, and mean ranks, both ascending."""
    ranks, means = [], []
    for document in relevant:
        rank, first, last = place(correlations, document)
        ranks.append(rank)
        means.append((first + last) / 2)
    return sorted(ranks), sorted(means)


def normalized_recall(ranks: list[float], documents: int) -> float:
    """ISR-13 II-7."""
    n = len(ranks)
    excess = 0.0
    for i in range(n):
        excess = excess + ranks[i] - (i + 1)
    return 1.0 if n == documents else 1.0 - excess / (n * (documents - n))


def normalized_precision(ranks: list[float], documents: int) -> float:
    """ISR-13 II-7."""
    n = len(ranks)
    excess, worst = 0.0, 0.0
    for i in range(n):
        excess = excess + math.log(ranks[i] / (i + 1))
        worst = worst + math.log((documents - n + i + 1) / (i + 1))
    return 1.0 if n == documents else 1.0 - excess / worst


def rank_recall(ranks: list[float]) -> float:
    ideal, actual = 0.0, 0.0
    for i in range(len(ranks)):
        ideal = ideal + i + 1
        actual = actual + ranks[i]
    return ideal / actual


def log_precision(ranks: list[float]) -> float:
    """ISR-10 5-31."""
    ideal, actual = 0.0, 0.0
    for i in range(len(ranks)):
        ideal = ideal + math.log(i + 1)
        actual = actual + math.log(ranks[i])
    return 1.0 if actual == 0 else ideal / actual


def precision_at_recall(ranks: list[int]) -> list[float]:
    """Quasi-Cranfield at recall 0.1 to 1.0, from precision 1 at recall 0 (ISR-13 II-26, II-33).

    The ranks ascend.
    """
    n = len(ranks)
    precisions = []
    for level in range(1, 11):
        k = (level * n + 9) // 10
        left = 1.0 if k == 1 else (k - 1) / ranks[k - 2]
        right = k / ranks[k - 1]
        precisions.append(left + (right - left) * (level * n - 10 * (k - 1)) / 10)
    return precisions
