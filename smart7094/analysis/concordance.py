"""SOCCER's concordance (ISR-11 III-2 to III-6): every token, in its context."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from smart7094.deck.cards import READ_COLUMNS, Deck
from smart7094.deck.soccer_cards import SoccerControls

CONTEXT = 40


class Line(NamedTuple):
    label: str
    card: str
    spaced: bool
    indexed: bool


class Occurrence(NamedTuple):
    token: str
    label: str
    before: str
    onward: str


@dataclass
class Concordance:
    lines: list[Line]
    occurrences: list[Occurrence] = field(default_factory=list)
    """Those that RESTRICT or SELECT leaves, alphabetically and then in the text's order."""
    tokens: int = 0
    list_hits: int = 0


def make_concordance(deck: Deck, start: int, controls: SoccerControls) -> Concordance:
    concordance = Concordance(list(_lines(deck, start, controls)))
    for indexed, passage in groupby(concordance.lines, key=lambda line: line.indexed):
        for occurrence in _occurrences(list(passage), controls) if indexed else ():
            listed = occurrence.token in controls.listed
            concordance.tokens += 1
            concordance.list_hits += listed
            if listed == (controls.list_kind == "SELECT"):
                concordance.occurrences.append(occurrence)
    concordance.occurrences.sort(key=lambda occurrence: occurrence.token)
    return concordance


def _lines(deck: Deck, start: int, controls: SoccerControls) -> Iterator[Line]:
    cards, starts = deck.punched
    count = 0
    for number in range(start, len(deck)):
        card = cards[starts[number] : starts[number + 1]].decode().upper().rstrip()
        if card.startswith("*STOP"):
            return
        if card:
            count += 1
            label = deck.field(number, READ_COLUMNS + 1, 78) if controls.identified else str(count)
            spaced = card[0] == controls.space
            yield Line(label, card, spaced, not spaced and card[0] != controls.skip)


def _occurrences(passage: list[Line], controls: SoccerControls) -> Iterator[Occurrence]:
    pieces: list[str] = []
    starts, joined = [0], False
    for line in passage:
        card = " ".join(line.card.split()) if controls.squeezes_blanks else line.card
        card = card.lstrip() if joined else card
        joined = controls.joins_hyphens and card.endswith("-")
        pieces.append(card[:-1] if joined else card + " ")
        starts.append(starts[-1] + len(pieces[-1]))
    text = "".join(pieces)
    letters = re.escape("".join(sorted(controls.alphabetic)))
    for token in re.finditer(f"[{letters}]+", text) if letters else ():
        at = token.start()
        label = passage[bisect_right(starts, at) - 1].label
        onward = text[at : at + CONTEXT].rstrip()
        yield Occurrence(token[0], label, text[max(at - CONTEXT, 0) : at], onward)
