"""The thesaurus: stems, each with up to six concepts, and the suffix list (ISR-11 II-34)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray
from xxhash import xxh3_64

from smart7094.kernel.rows import Numbers, Offsets, offsets_of

MOST_CONCEPTS = 6
LAST_SIGNIFICANT, LAST_CONCEPT_OF_1966 = 32000, 32767


def is_significant(concept: Any) -> Any:
    """0 and 32001-32767 take no part in correlation (II-35). Higher numbers are an extension."""
    return (concept > 0) & ((concept <= LAST_SIGNIFICANT) | (concept > LAST_CONCEPT_OF_1966))


def significant_numbers(count: int) -> Numbers:
    """The first so many significant concept numbers."""
    numbers = np.arange(1, count + 1, dtype=np.int32)
    numbers[LAST_SIGNIFICANT:] += LAST_CONCEPT_OF_1966 - LAST_SIGNIFICANT
    return numbers


def fingerprint(*parts: str | NDArray[Any]) -> str:
    """Twelve characters by which looked-up items remember a dictionary. Tapes store them."""
    digest = xxh3_64()
    for part in parts:
        digest.update(part.encode() if isinstance(part, str) else part.astype("<i8").tobytes())
        digest.update(b"\0")
    return digest.hexdigest()[:12].upper()


@dataclass(frozen=True, eq=False)
class Thesaurus:
    """Stem i has concepts[offsets[i]:offsets[i + 1]]. Stems are distinct and in ASCII order."""

    suffixes: list[str]
    stems: list[str]
    offsets: Offsets
    concepts: Numbers
    syntax_codes: dict[str, list[int]] = field(default_factory=dict)
    """Kept and listed, but unused: they served the lost Kuno analyzer."""

    @classmethod
    def of(
        cls,
        entries: Mapping[str, Sequence[int]],
        suffixes: Sequence[str],
        syntax_codes: dict[str, list[int]] | None = None,
    ) -> Thesaurus:
        stems = sorted(entries)
        concepts = [sorted(entries[stem]) for stem in stems]
        return cls(
            list(suffixes),
            stems,
            offsets_of([len(each) for each in concepts]),
            np.array(list(chain(*concepts)), np.int32),
            syntax_codes or {},
        )

    def __len__(self) -> int:
        return len(self.stems)

    def concepts_of(self, stem: int) -> list[int]:
        return [int(each) for each in self.concepts[self.offsets[stem] : self.offsets[stem + 1]]]

    def entries(self) -> dict[str, list[int]]:
        return {stem: self.concepts_of(number) for number, stem in enumerate(self.stems)}

    @cached_property
    def classes(self) -> dict[int, list[str]]:
        """Each concept's stems, shortest first."""
        classes: dict[int, list[str]] = {}
        owners = np.repeat(np.arange(len(self)), np.diff(self.offsets))
        for concept, stem in zip(self.concepts.tolist(), owners.tolist(), strict=True):
            classes.setdefault(concept, []).append(self.stems[stem])
        return {concept: sorted(classes[concept], key=len) for concept in sorted(classes)}

    @cached_property
    def fingerprint(self) -> str:
        suffixes, stems = "\n".join(sorted(self.suffixes)), "\n".join(self.stems)
        return fingerprint(suffixes, stems, self.offsets, self.concepts)
