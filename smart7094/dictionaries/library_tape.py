"""The library tape, and the mounting of a library from a tape or from its deck."""

from typing import Any

import numpy as np

from smart7094.deck.cards import Deck
from smart7094.dictionaries.hierarchy import Hierarchy
from smart7094.dictionaries.library import Library
from smart7094.dictionaries.library_cards import read_library_deck
from smart7094.dictionaries.phrases import Phrase
from smart7094.dictionaries.thesaurus import MOST_CONCEPTS, Thesaurus
from smart7094.dictionaries.trees import tree_on_record, tree_record
from smart7094.machine import tape
from smart7094.machine.card_files import read_cards
from smart7094.support import limits
from smart7094.support.faults import Report
from smart7094.support.files import PathName, shown_name

VERSION = 1


def mount_library(path: PathName, report: Report, strict: bool = False) -> Library:
    return library_in(tape.mount(path), shown_name(path), report, None, strict)


def library_in(
    content: tape.Content, file: str, report: Report, old: Library | None, strict: bool
) -> Library:
    """The library on a tape, or the one that a library deck describes."""
    if tape.is_tape(content):
        return library_on(tape.Tape(content, file, tape.LIBRARY, VERSION))
    return read_library_deck(Deck(read_cards(content[:], file, report), file), report, old, strict)


def write_library(path: PathName, library: Library) -> None:
    record = {
        "thesaurus": thesaurus_record(library.thesaurus),
        "phrases": [[phrase.concept, *phrase.components] for phrase in library.phrases],
        "trees": [tree_record(tree) for tree in library.trees],
        "parents": list(library.hierarchy.parents.items()),
        "cross_references": list(library.hierarchy.cross_references.items()),
    }
    tape.write_tape(path, tape.LIBRARY, VERSION, record, thesaurus_arrays(library.thesaurus))


def library_on(mounted: tape.Tape) -> Library:
    record = mounted.record
    with mounted.decoding():
        return Library(
            thesaurus_on(mounted, record["thesaurus"]),
            tuple(Phrase(concept, tuple(rest)) for concept, *rest in record["phrases"]),
            Hierarchy(dict(record["parents"]), dict(record["cross_references"])),
            tuple(map(tree_on_record, record["trees"])),
        )


def thesaurus_record(thesaurus: Thesaurus) -> dict[str, Any]:
    return {"suffixes": thesaurus.suffixes, "syntax_codes": thesaurus.syntax_codes}


def thesaurus_arrays(thesaurus: Thesaurus, prefix: str = "") -> tape.Arrays:
    return {
        prefix + "stems": tape.lines_array(thesaurus.stems),
        prefix + "offsets": thesaurus.offsets,
        prefix + "concepts": thesaurus.concepts,
    }


def thesaurus_on(mounted: tape.Tape, record: dict[str, Any], prefix: str = "") -> Thesaurus:
    stems = mounted.lines(prefix + "stems")
    offsets = mounted.array(prefix + "offsets", np.int64)
    concepts = mounted.array(prefix + "concepts", np.int32)
    widths = np.diff(offsets)
    if (
        (len(widths), offsets[0], offsets[-1]) != (len(stems), 0, len(concepts))
        or ((widths < 1) | (widths > MOST_CONCEPTS)).any()
        or ((concepts < 0) | (concepts > limits.CONCEPT)).any()
    ):
        raise ValueError("the thesaurus's arrays disagree")
    return Thesaurus(record["suffixes"], stems, offsets, concepts, record["syntax_codes"])
