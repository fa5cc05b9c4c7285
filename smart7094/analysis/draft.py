"""Drafting a thesaurus by grouping associated stems (an extension)."""

import numpy as np

from smart7094.analysis.survey import COMMON_SHARE, Survey
from smart7094.dictionaries.thesaurus import Thesaurus, significant_numbers
from smart7094.kernel.rows import SparseRows

# Keen's thesauri had some 500 concepts (ISR-13 VII-3), which sets how large a class may grow.
_CLASSES_AIMED_AT = 500
_LEAST_ROOM = 12


def draft_thesaurus(null: Survey, pairs: SparseRows) -> Thesaurus:
    """Join the classes of the best-correlated pairs first, while their frequency stays in bounds.

    Very common stems stay alone, as the second rule of construction asks.
    """
    thesaurus = null.lookup.thesaurus
    stem_of = {concept: stems[0] for concept, stems in null.classes.items()}
    members = {concept: [concept] for concept in stem_of}
    totals = {concept: null.total(concept) for concept in stem_of}
    leader = {concept: concept for concept in stem_of}
    room = max(_LEAST_ROOM, sum(totals.values()) / _CLASSES_AIMED_AT)
    most_documents = max(COMMON_SHARE * len(null.lookup.scan), 2)

    best_first = np.argsort(-pairs.data, kind="stable")
    ends = pairs.row_of_each_entry()[best_first].tolist(), pairs.indices[best_first].tolist()
    for pair in zip(*ends, strict=True):
        kept, joined = (leader[concept] for concept in pair)
        if kept == joined or totals[kept] + totals[joined] > room:
            continue
        if max(null.documents[stem_of[concept]] for concept in pair) > most_documents:
            continue
        leader.update(dict.fromkeys(members[joined], kept))
        members[kept] += members.pop(joined)
        totals[kept] += totals.pop(joined)

    entries = thesaurus.entries()
    rising = sorted(members, key=totals.__getitem__)
    for number, kept in zip(significant_numbers(len(rising)).tolist(), rising, strict=True):
        entries.update({thesaurus.stems[stem_of[concept]]: [number] for concept in members[kept]})
    return Thesaurus.of(entries, thesaurus.suffixes)
