"""Boolean search: the unranked baseline of Salton's comparison with MEDLARS (1971, section 3)."""

from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from smart7094.deck.boolean import Operator, Program
from smart7094.kernel.rows import Numbers, SparseRows
from smart7094.retrieval.ranking import NO_DOCUMENTS

Meaning = Sequence[Sequence[int]]
"""For each significant word of an operand, its concepts. An unknown word has none."""

_Held = NDArray[np.bool_]


def satisfying(
    program: Program, meanings: Mapping[str, Meaning], by_concept: SparseRows
) -> Numbers:
    """The documents that satisfy a request. `by_concept` has each concept's documents as a row.

    No vector records a common word, so an operand of such words is as though it were not there.
    """
    stack: list[_Held | None] = []
    for step in program:
        if isinstance(step, str):
            stack.append(_holding(meanings[step], by_concept))
            continue
        right = stack.pop()
        if step is Operator.NOT:
            stack.append(None if right is None else ~right)
            continue
        left = stack.pop()
        if left is None or right is None:
            stack.append(right if left is None else left)
        else:
            stack.append(left & right if step is Operator.AND else left | right)
    return NO_DOCUMENTS if stack[0] is None else np.flatnonzero(stack[0]).astype(np.int32)


def _holding(meaning: Meaning, by_concept: SparseRows) -> _Held | None:
    if not meaning:
        return None
    every_word = np.ones(by_concept.columns, bool)
    for concepts in meaning:
        any_concept = np.zeros(by_concept.columns, bool)
        any_concept[by_concept.take(concepts).indices] = True
        every_word &= any_concept
    return every_word
