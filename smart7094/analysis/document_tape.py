"""The document tape (ISR-11 II-29, II-51): named collections of looked-up items."""

from collections.abc import Sequence
from dataclasses import astuple, dataclass
from typing import Any, Self

import numpy as np

from smart7094.analysis.looked_up import LookedUp
from smart7094.deck.catalogue import Catalogue, Kind
from smart7094.deck.judgments import Cited, Group
from smart7094.deck.vector_cards import Provenance
from smart7094.dictionaries.library_tape import thesaurus_arrays, thesaurus_on, thesaurus_record
from smart7094.dictionaries.thesaurus import Thesaurus
from smart7094.kernel.partial import PartialRows
from smart7094.kernel.rows import offsets_of
from smart7094.machine import tape
from smart7094.support import limits
from smart7094.support.faults import Place
from smart7094.support.files import PathName, shown_name

VERSION = 1


@dataclass(frozen=True)
class TapeFile:
    name: str
    items: LookedUp
    judgments: list[Group] | None
    null_dictionary: Thesaurus | None = None
    """The dictionary that MACTAP made, if it was given English and no library (an extension)."""


def write_document_tape(path: PathName, files: Sequence[TapeFile]) -> None:
    arrays: dict[str, Any] = {}
    for number, file in enumerate(files):
        arrays |= {f"{number}.{name}": array for name, array in _arrays(file).items()}
    tape.write_tape(path, tape.DOCUMENT, VERSION, [_record(file) for file in files], arrays)


class DocumentTape:
    """Only the file that is asked for is read, and its vectors stay on the disk."""

    def __init__(self, content: tape.Content, file: str) -> None:
        self._tape = tape.Tape(content, file, tape.DOCUMENT, VERSION)
        with self._tape.decoding():
            self.names = [str(record["name"]) for record in self._tape.record]

    @classmethod
    def mount(cls, path: PathName) -> Self:
        return cls(tape.mount(path), shown_name(path))

    def read_all(self) -> list[TapeFile]:
        return [self.read(number) for number in range(len(self.names))]

    def read(self, number: int) -> TapeFile:
        with self._tape.decoding():
            record, prefix = self._tape.record[number], f"{number}."
            place = Place(f"{self._tape.file}, file {record['name']}")
            catalogue = self._catalogue(prefix, place)
            partials = PartialRows(
                self._tape.array(prefix + "indptr", np.int64),
                self._tape.array(prefix + "keys", np.int32),
                self._tape.array(prefix + "fifths", np.int32),
            )
            if len(partials) != len(catalogue) or not 0 < record["columns"] <= limits.CONCEPT + 1:
                raise ValueError("the file's arrays disagree")
            provenances = {Provenance(*each): place for each in record["provenances"]}
            null = record["null_dictionary"]
            return TapeFile(
                record["name"],
                LookedUp(catalogue, partials, provenances, record["columns"]),
                _groups(record["judgments"], place),
                thesaurus_on(self._tape, null, prefix) if null else None,
            )

    def _catalogue(self, prefix: str, place: Place) -> Catalogue:
        kinds, names = (
            self._tape.array(prefix + "kinds", np.uint8),
            self._tape.lines(prefix + "names"),
        )
        cards = self._tape.array(prefix + "identification", np.uint8)
        starts = self._tape.array(prefix + "identification_offsets", np.int64)
        if not len(kinds) == len(names) == len(starts) - 1 or kinds.max(initial=0) > Kind.TEXT:
            raise ValueError("the file's arrays disagree")

        def dollar_text(item: int) -> str:
            return cards[starts[item] : starts[item + 1]].tobytes().decode("ascii", "replace")

        return Catalogue(kinds, names, dollar_text, lambda _: place)


def _record(file: TapeFile) -> dict[str, Any]:
    judgments = [
        [group.request.name, *(cited.name for cited in group.documents)]
        for group in file.judgments or []
    ]
    return {
        "name": file.name,
        "columns": file.items.columns,
        "provenances": [astuple(provenance) for provenance in file.items.provenances],
        "judgments": None if file.judgments is None else judgments,
        "null_dictionary": file.null_dictionary and thesaurus_record(file.null_dictionary),
    }


def _arrays(file: TapeFile) -> tape.Arrays:
    catalogue, partials = file.items.catalogue, file.items.partials
    cards = ["\n".join(catalogue.dollar_cards(item)) for item in range(len(catalogue))]
    return {
        "kinds": catalogue.kinds,
        "names": tape.lines_array(list(catalogue.names)),
        "identification": np.frombuffer("".join(cards).encode("ascii", "replace"), np.uint8),
        "identification_offsets": offsets_of([len(text) for text in cards]),
        "indptr": partials.indptr,
        "keys": partials.keys,
        "fifths": partials.fifths,
        **(thesaurus_arrays(file.null_dictionary) if file.null_dictionary else {}),
    }


def _groups(stored: list[list[str]] | None, place: Place) -> list[Group] | None:
    if stored is None:
        return None
    return [
        Group(Cited(request, place), [Cited(name, place) for name in documents])
        for request, *documents in stored
    ]
