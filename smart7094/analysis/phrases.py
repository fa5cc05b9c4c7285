"""Statistical phrases (ISR-11 II-10): components in one sentence, in any order, at any distance."""

from collections.abc import Sequence

import numpy as np

from smart7094.analysis.lookup import LookUp
from smart7094.analysis.sentences import Sentences
from smart7094.dictionaries.phrases import Phrase
from smart7094.kernel.partial import FIFTHS_PER_OCCURRENCE, PartialRows, Source, key_of


def statistical_phrases(lookup: LookUp, phrases: Sequence[Phrase]) -> PartialRows:
    """Each match weighs as much as one word (ISR-13 VII-27)."""
    sentences = Sentences(lookup, {each for phrase in phrases for each in phrase.components})
    found = [np.zeros((3, 0), np.int64)]
    for phrase in phrases:
        matched, times = sentences.holding_all(phrase.components)
        items, within = sentences.locate(matched)
        keys = key_of(phrase.concept, np.minimum(within, 1), Source.STATISTICAL)
        found.append(np.stack([items, keys, times * FIFTHS_PER_OCCURRENCE]))
    return PartialRows.from_entries(len(lookup.scan), *np.concatenate(found, axis=1))
