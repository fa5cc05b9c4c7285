"""The maximum spanning tree of expected mutual information (Sparck Jones and Webster 1980, 17)."""

from functools import reduce

import numpy as np

from smart7094.analysis.association import ones
from smart7094.kernel.arithmetic import fad
from smart7094.kernel.rows import Numbers, Reals, SparseRows
from smart7094.retrieval.ranking import NO_DOCUMENTS
from smart7094.retrieval.term_weights import postings
from smart7094.retrieval.weight_formulas import Table, information
from smart7094.support import limits
from smart7094.support.faults import refusal
from smart7094.support.progress import batches

_CONCEPTS_A_BATCH = 256


def spanning_tree(documents: SparseRows) -> SparseRows:
    """Each concept's neighbours, with their EMIM.

    Only concepts that share a document are linked, so the tree may be a forest. Of equal links,
    that between the lower concept numbers is taken first.
    """
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import minimum_spanning_tree

    one, other, strength = _links(documents)
    order = np.lexsort((other, one, -strength))
    shape = documents.columns, documents.columns
    # Places in that order stand in for the strengths, so that only one tree is the least.
    graph = coo_array((np.arange(1.0, len(order) + 1), (one[order], other[order])), shape=shape)
    chosen = order[minimum_spanning_tree(graph.tocsr()).data.astype(np.int64) - 1]
    ends = np.append(one[chosen], other[chosen]), np.append(other[chosen], one[chosen])
    return SparseRows.from_scipy(coo_array((np.tile(strength[chosen], 2), ends), shape=shape))


def _links(documents: SparseRows) -> tuple[Numbers, Numbers, Reals]:
    presence, n = ones(documents).to_scipy(), postings(documents)
    by_concept = presence.T.tocsr()
    found, pairs = [(NO_DOCUMENTS, NO_DOCUMENTS, np.zeros(0))], 0
    for batch in batches("Linking concepts", documents.columns, _CONCEPTS_A_BATCH):
        shared = (by_concept[batch] @ presence).tocoo()
        once = shared.row + batch.start < shared.col
        one = (shared.row[once] + batch.start).astype(np.int32)
        other = shared.col[once].astype(np.int32)
        if (pairs := pairs + len(one)) > limits.ASSOCIATION_PAIRS:
            cause = f"MSTREE finds more than the limit of {limits.ASSOCIATION_PAIRS:,} pairs"
            raise refusal(cause, "Use a smaller dictionary, as `thes --most-concepts` makes.")
        table = Table.of(shared.data[once], n[other], n[one], len(documents))
        found.append((one, other, reduce(fad, information(table))))
    one, other, strength = map(np.concatenate, zip(*found, strict=True))
    return one, other, strength
