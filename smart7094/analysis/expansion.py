"""Adding related concepts to vectors (ISR-11 II-13, II-15, II-16)."""

import numpy as np

from smart7094.dictionaries.hierarchy import Hierarchy
from smart7094.kernel.algebra import product, scale
from smart7094.kernel.rows import SparseRows, offsets_of
from smart7094.support import limits
from smart7094.support.faults import refusal

RELATIONS = {
    "ROOTWT": "parents",
    "BRANWT": "brothers",
    "LEAFWT": "sons",
    "CROSWT": "cross-references",
}


def brought_in(vectors: SparseRows, relation: SparseRows, weight: float) -> SparseRows:
    """A related concept gets `weight` times the summed weights of those that bring it in.

    At 1.0 it is thus as heavy as an original concept (ISR-13 VII-27, IX-37).
    """
    relatives = np.diff(relation.indptr)
    each_vector = np.diff(offsets_of(relatives[vectors.indices])[vectors.indptr])
    if (
        np.minimum(each_vector, np.count_nonzero(np.bincount(relation.indices))).sum()
        > limits.EXPANDED_ENTRIES
    ):
        raise refusal(
            f"the expansion could pass the limit of {limits.EXPANDED_ENTRIES:,} weights",
            "Raise the cut-off, or expand the requests alone with EXPAND REQS.",
        )
    return scale(product(vectors, relation), weight)


def relation_in(hierarchy: Hierarchy, weight_keyword: str, columns: int) -> SparseRows:
    """Row c has a 1 for each of c's relatives of one kind."""
    nodes = sorted(hierarchy.parents)
    relatives = [sorted(hierarchy.relatives(node, weight_keyword)) for node in nodes]
    lengths = np.zeros(columns, np.int64)
    lengths[nodes] = [len(each) for each in relatives]
    concepts = np.array([concept for each in relatives for concept in each], np.int32)
    return SparseRows(offsets_of(lengths), concepts, np.ones(len(concepts)), columns)
