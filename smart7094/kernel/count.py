"""Counting scanned words into partial vectors."""

import numpy as np

from smart7094.kernel.native import lib, pointer
from smart7094.kernel.partial import PartialRows
from smart7094.kernel.rows import Numbers, Offsets
from smart7094.kernel.scan import Scan
from smart7094.support.progress import batches


def count_concepts(
    scan: Scan, word_offsets: Offsets, concepts: Numbers, shares: Numbers
) -> PartialRows:
    """Word w gives shares[w] fifths to each of concepts[word_offsets[w]:word_offsets[w + 1]]."""
    widths = np.diff(word_offsets, prepend=0, append=len(concepts))
    if not len(widths) - 2 == len(shares) == len(scan.words) or widths.min() < 0:
        raise ValueError("every word needs its concepts and its share")
    if concepts.min(initial=0) < 0 or concepts.max(initial=0) >= 1 << 28:
        raise ValueError("a concept number is out of range")
    room = len(scan.tokens) * int(widths.max())
    keys, fifths = np.empty(room, np.int32), np.empty(room, np.int32)
    indptr = np.zeros(len(scan) + 1, np.int64)
    for batch in batches("Counting concepts", len(scan), 20_000):
        if not lib.count_concepts(
            pointer(scan.tokens),
            pointer(scan.offsets[batch.start :]),
            batch.stop - batch.start,
            pointer(word_offsets),
            pointer(concepts),
            pointer(shares),
            int(concepts.max(initial=0)) + 1,
            pointer(indptr[batch.start :]),
            pointer(keys),
            pointer(fifths),
        ):
            raise MemoryError
    return PartialRows(indptr, keys[: indptr[-1]], fifths[: indptr[-1]])
