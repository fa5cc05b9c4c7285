"""Stem and suffix look-up, and the making of stems. fortran_ref/lookup.py states the rules."""

from collections.abc import Sequence
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from smart7094.kernel.native import lib, pointer
from smart7094.kernel.rows import Numbers
from smart7094.kernel.word_table import owned, packed, words_of

NOT_FOUND = -1


class Spelling(IntEnum):
    """The change that a stem underwent before its suffix (ISR-11 II-34)."""

    NONE = 0
    Y_TO_I = 1
    DROPPED_E = 2
    DOUBLED = 3


def find_stems(
    words: Sequence[str], stems: Sequence[str], suffixes: Sequence[str]
) -> tuple[Numbers, NDArray[np.uint8]]:
    """Each word's place among the distinct `stems`, or NOT_FOUND, and its Spelling."""
    found, spellings = np.empty(len(words), np.int32), np.empty(len(words), np.uint8)
    lists = (*packed(words), *packed(stems), *packed(suffixes))
    if not lib.lookup_words(*lists, pointer(found), pointer(spellings)):
        raise MemoryError
    return found, spellings


def make_stems(
    words: Sequence[str], common: Sequence[str], suffixes: Sequence[str], inflections: Sequence[str]
) -> list[str]:
    """Stems under which every word that is not common will be found."""
    shortest_first = sorted(sorted(words), key=len)
    lists = (*packed(shortest_first), *packed(common), *packed(suffixes), *packed(inflections))
    return words_of(owned(lib.lookup_make_stems(*lists)))[len(set(common)) :]
