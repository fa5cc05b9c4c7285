"""The seeded workload: Zipf's law over 100,000 concepts, with weights that are multiples of 12."""

import numpy as np
from scipy.sparse import csr_array, vstack

from smart7094.kernel.partial import Part, PartialRows, Source, key_of
from smart7094.kernel.rows import offsets_of

CONCEPTS = 100_000
OCCURRENCE = 12
_COMMON_CONCEPTS = 100
_DOCUMENTS_A_BLOCK = 50_000


def _zipf(random, count, skip=0):
    shares = np.cumsum(1 / np.arange(skip + 1, CONCEPTS + 1))
    return (skip + np.searchsorted(shares, random.random(count) * shares[-1])).astype(np.int32)


def _counted(lengths, concepts):
    indptr = np.concatenate([[0], np.cumsum(lengths)]).astype(np.int32)
    weights = np.full(len(concepts), float(OCCURRENCE))
    matrix = csr_array((weights, concepts, indptr), shape=(len(lengths), CONCEPTS))
    matrix.sum_duplicates()
    return matrix


def documents(count, seed=1966):
    """Log-normal lengths, and about 61 different concepts a document."""
    random = np.random.default_rng(seed)
    blocks = []
    for first in range(0, count, _DOCUMENTS_A_BLOCK):
        lengths = random.lognormal(4.21, 0.5, min(_DOCUMENTS_A_BLOCK, count - first))
        lengths = np.ceil(lengths).astype(np.int64)
        blocks.append(_counted(lengths, _zipf(random, lengths.sum())))
    return vstack(blocks, format="csr")


def requests(count=1000, seed=7094):
    """8 to 12 concepts from the same law less its top 100."""
    random = np.random.default_rng(seed)
    lengths = random.integers(8, 13, count)
    return _counted(lengths, _zipf(random, lengths.sum(), _COMMON_CONCEPTS))


def reweighted(matrix, negative_share=0.0, seed=36):
    """Fractional weights, some of them negative, as feedback leaves them."""
    random = np.random.default_rng(seed)
    signs = np.where(random.random(matrix.nnz) < negative_share, -1, 1)
    weights = matrix.data * random.uniform(0.1, 2, matrix.nnz) * signs
    return csr_array((weights, matrix.indices, matrix.indptr), shape=matrix.shape)


def judgments(index, asked, count, seed=82):
    """20 relevant documents a request: 15 of its best 2,000, and 5 from anywhere."""
    random = np.random.default_rng(seed)
    best = index.top(asked, 2000)[0]
    return [np.append(random.choice(row, 15, False), random.choice(count, 5)) for row in best]


def partials(matrix, seed=1401):
    """The documents as look-up would leave them: a tenth of the concepts are in the title too."""
    copies = 1 + (np.random.default_rng(seed).random(matrix.nnz) < 0.1)
    starts = offsets_of(copies)
    keys = np.repeat(key_of(matrix.indices, Part.BODY, Source.STEM), copies).astype(np.int32)
    fifths = np.repeat(5 * matrix.data, copies).astype(np.int32)
    titles = starts[:-1][copies == 2]
    keys[titles] = key_of(matrix.indices[copies == 2], Part.TITLE, Source.STEM)
    fifths[titles] = 5 * OCCURRENCE
    return PartialRows(starts[matrix.indptr], keys, fifths)
