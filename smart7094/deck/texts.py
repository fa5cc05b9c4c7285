"""Items as they lie in a deck: a header card, `$` cards, and then text (ISR-11 II-26, II-27)."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from smart7094.deck.cards import Deck
from smart7094.deck.catalogue import Catalogue, Kind
from smart7094.kernel.rows import Offsets
from smart7094.kernel.scan import Scan, running_text, scan, sentence_texts
from smart7094.support.decoding import transliterate
from smart7094.support.faults import Fault, Report, counted, listed

NAME_COLUMNS = (7, 18)
_IDENTIFICATION = re.compile(rb"(?:\$(?!\$)[^\n]*\n|[^\S\n]*\n)*")
_LOSSES_SHOWN = 5


@dataclass(frozen=True, eq=False)
class Texts:
    """`headers` are card numbers; `starts` and `stops` bound each text in `deck.punched`."""

    deck: Deck
    catalogue: Catalogue
    headers: Offsets
    starts: Offsets
    stops: Offsets

    @classmethod
    def between(
        cls, deck: Deck, kinds: Sequence[Kind], headers: Sequence[int], ends: Sequence[int]
    ) -> Texts:
        """Items that run from each header card up to, but not including, its end card."""
        cards, card_starts = deck.punched
        header_cards = np.array(headers, np.int64)
        after_header = card_starts[header_cards + 1].tolist()
        stops = card_starts[np.array(ends, np.int64)]
        starts = [
            found.end()
            for found in map(_IDENTIFICATION.match, [cards] * len(headers), after_header)
            if found
        ]
        catalogue = Catalogue(
            np.array(kinds, np.uint8),
            _names(deck, header_cards),
            lambda item: cards[after_header[item] : starts[item]].decode().upper(),
            lambda item: deck.place(headers[item], NAME_COLUMNS[0]),
        )
        return cls(deck, catalogue, header_cards, np.array(starts, np.int64), stops)

    def __len__(self) -> int:
        return len(self.headers)

    def take(self, items: Offsets) -> Texts:
        kinds = [Kind(kind) for kind in self.catalogue.kinds[items]]
        ends = np.searchsorted(self.deck.punched[1], self.stops[items])
        return Texts.between(self.deck, kinds, self.headers[items].tolist(), ends.tolist())

    def cards(self, item: int) -> range:
        """The numbers of the cards of the text proper."""
        first, end = np.searchsorted(self.deck.punched[1], (self.starts[item], self.stops[item]))
        return range(first, end)

    def running_text(self, item: int) -> str:
        return " ".join(running_text(self._punched(item)).split())

    def sentences(self, item: int) -> list[str]:
        return sentence_texts(self._punched(item))

    def scan(self, report: Report) -> Scan:
        """Scan every text, and report what the keypunching rules discarded."""
        scanned = scan(self.deck.punched[0], self.starts, self.stops)
        losing = np.flatnonzero(scanned.losses)
        for item in losing[:_LOSSES_SHOWN]:
            report.warn(self._loss(int(scanned.first_loss[item])))
        if untold := int(scanned.losses.sum()) - len(losing[:_LOSSES_SHOWN]):
            names = listed([self.catalogue.names[item] for item in losing.tolist()])
            cause = f"text is lost likewise in {counted(untold, 'more place')}, in {names}"
            report.warn(Fault(cause, "Look for a minus before a blank, or $$.", self.deck.file))
        return scanned

    def _punched(self, item: int) -> bytes:
        return self.deck.punched[0][self.starts[item] : self.stops[item]]

    def _loss(self, offset: int) -> Fault:
        cards, card_starts = self.deck.punched
        card = int(np.searchsorted(card_starts, offset, "right")) - 1
        column = offset - int(card_starts[card]) + 1
        if cards[offset] == ord("$"):
            cause = "$$ ends the text (ISR-11 II-26), so what follows it is lost"
            return self.deck.fault(card, column, cause, "Remove the $$, or head the rest *TEXT.")
        cause = "a minus before a blank breaks a word (ISR-11 II-27): the rest of the card is lost"
        return self.deck.fault(card, column, cause, "Remove the minus, or punch a dash as -DASH.")


def _names(deck: Deck, headers: Offsets) -> list[str]:
    first, last = NAME_COLUMNS
    starts = deck.starts[headers]
    stops = np.minimum(starts + last, deck.starts[headers + 1])
    text = deck.text
    return [
        transliterate(text[start:stop]).strip()
        for start, stop in zip((starts + first - 1).tolist(), stops.tolist(), strict=True)
    ]
