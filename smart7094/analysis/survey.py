"""How a thesaurus fits a body of text: Keen's statistics, and the rules of construction."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from statistics import median
from typing import NamedTuple

import numpy as np

from smart7094.analysis.lookup import LookUp
from smart7094.dictionaries.thesaurus import is_significant
from smart7094.dictionaries.word_lists import common_words
from smart7094.kernel.rows import Offsets

# Salton and Lesk give the rules in words (1967, section 3E). These thresholds are ours.
RARE_BELOW = 3
COMMON_SHARE = 0.25
UNEVEN_FACTOR = 5
_WITHOUT_SIGNIFICANCE = ("BEGIN", "INDICAT", "INDICATE", "SYSTEM", "AUTOMAT", "AUTOMATIC")
"""The paper's own four examples, as they might be stemmed."""


class Grouping(NamedTuple):
    """The columns of Keen's Fig. 1 (ISR-13 VII). His percentage is of the distinct text words."""

    text_words: int
    concepts: int
    words_per_concept: float
    ambiguous_stems: int
    ambiguous_percent: float


class Breach(NamedTuple):
    rule: str
    concept: int
    how: str


@dataclass(frozen=True, eq=False)
class Survey:
    lookup: LookUp

    @cached_property
    def occurrences(self) -> Offsets:
        """Of each stem."""
        found, stems = self.lookup.stems >= 0, len(self.lookup.thesaurus)
        frequencies = self.lookup.scan.frequencies()[found]
        return np.bincount(self.lookup.stems[found], frequencies, stems).astype(np.int64)

    @cached_property
    def documents(self) -> Offsets:
        """How many items each stem occurs in."""
        scan = self.lookup.scan
        stems = np.append(self.lookup.stems, -1)[scan.tokens]
        items = np.repeat(np.arange(len(scan)), np.diff(scan.offsets))
        pairs = np.unique((items << 32 | stems)[stems >= 0])
        return np.bincount(pairs & 0xFFFFFFFF, minlength=len(self.lookup.thesaurus))

    @cached_property
    def words(self) -> dict[int, list[str]]:
        """The text words that each stem accounts for."""
        words: dict[int, list[str]] = {}
        for word, stem in sorted(
            zip(self.lookup.scan.words, self.lookup.stems.tolist(), strict=True)
        ):
            words.setdefault(stem, []).append(word)
        return words

    @cached_property
    def classes(self) -> dict[int, list[int]]:
        """The stems of each significant concept."""
        thesaurus = self.lookup.thesaurus
        numbers = {stem: number for number, stem in enumerate(thesaurus.stems)}
        return {
            concept: [numbers[stem] for stem in stems]
            for concept, stems in thesaurus.classes.items()
            if is_significant(concept)
        }

    def total(self, concept: int) -> int:
        return int(self.occurrences[self.classes[concept]].sum())

    def grouping(self) -> Grouping:
        words, concepts = len(self.lookup.scan.words), len(self.classes)
        memberships = np.bincount(
            [stem for stems in self.classes.values() for stem in stems] or [0]
        )
        ambiguous = int((memberships > 1).sum())
        return Grouping(
            words, concepts, words / max(concepts, 1), ambiguous, 100 * ambiguous / max(words, 1)
        )

    def breaches(self) -> list[Breach]:
        totals = [total for concept in self.classes if (total := self.total(concept))]
        usual = median(totals) if totals else 0
        return sorted(
            Breach(rule, concept, how)
            for concept in self.classes
            for rule, how in self._breaches_of(concept, usual)
        )

    def _breaches_of(self, concept: int, usual: float) -> Iterator[tuple[str, str]]:
        thesaurus, total = self.lookup.thesaurus, self.total(concept)
        present = [stem for stem in self.classes[concept] if self.occurrences[stem]]
        if total < RARE_BELOW:
            yield "A", f"the whole class has a frequency of {total}"
        for stem in self.classes[concept]:
            name, documents = thesaurus.stems[stem], self.documents[stem]
            if len(present) > 1 and documents > max(COMMON_SHARE * len(self.lookup.scan), 1):
                yield "B", f"{name}, in {documents} documents, submerges the other stems"
            if name in common_words() or name in _WITHOUT_SIGNIFICANCE:
                yield "C", f"{name} has no special significance"
            if len(thesaurus.concepts_of(stem)) > 1 and present == [stem]:
                yield "D", f"{name} is ambiguous, and no other word of this sense occurs"
        too_large = total > usual * UNEVEN_FACTOR and len(present) > 1
        if too_large or RARE_BELOW <= total < usual / UNEVEN_FACTOR:
            yield "E", f"its frequency is {total}, and the median is {usual:g}"
