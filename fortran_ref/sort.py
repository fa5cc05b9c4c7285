"""Ranking by correlation. Equal words tie, and ties go in document order (ISR-13 A-1)."""

from fortran_ref.arithmetic import signed


def ranking(correlations: list[int]) -> list[int]:
    """Document numbers from 0, best first, by Shell's sort of 1959."""
    order = list(range(len(correlations)))
    gap = len(order) // 2
    while gap > 0:
        for i in range(gap, len(order)):
            j = i
            while j >= gap and _precedes(correlations, order[j], order[j - gap]):
                order[j], order[j - gap] = order[j - gap], order[j]
                j = j - gap
        gap = gap // 2
    return order


def _precedes(correlations: list[int], a: int, b: int) -> bool:
    if correlations[a] == correlations[b]:
        return a < b
    return signed(correlations[a]) > signed(correlations[b])


def place(correlations: list[int], document: int) -> tuple[int, int, int]:
    """A document's rank from 1, and the first and last ranks of its tie."""
    rank, first, last = 1, 1, 0
    for other in range(len(correlations)):
        if _precedes(correlations, other, document):
            rank = rank + 1
        if signed(correlations[other]) > signed(correlations[document]):
            first = first + 1
        if signed(correlations[other]) >= signed(correlations[document]):
            last = last + 1
    return rank, first, last
