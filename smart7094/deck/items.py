"""The instruction cards of one run and the items between them, up to *STOP (ISR-11 II-26 to 32)."""

import time
from dataclasses import dataclass, field

import numpy as np

from smart7094.deck.cards import READ_COLUMNS, Deck
from smart7094.deck.catalogue import Kind
from smart7094.deck.texts import NAME_COLUMNS, Texts
from smart7094.deck.vector_cards import FIRST_CARD
from smart7094.support import limits
from smart7094.support.faults import Place, Report, counted, refusal, suggestion

INSTRUCTIONS = ("*FIND", "*LIKE", "*TEXT", "*ONLY", "*FILE", "*STOP", "*RELS", "*NOTE", "*TIME")
_HEADERS = {f"*{kind.name} ": kind for kind in Kind}


@dataclass(frozen=True)
class Note:
    """A *NOTE's comment, or for *TIME the clock when its card was read."""

    text: str = ""
    clock: float | None = None


@dataclass(frozen=True)
class FileChoice:
    """The collection that *FILE asks for, by name or by number."""

    name: str
    place: Place


@dataclass(frozen=True)
class Items:
    english: Texts
    binary: Texts
    notes: list[Note]
    file_choice: FileChoice | None
    end: int
    """The card after *STOP."""


@dataclass
class _Pile:
    kinds: list[Kind] = field(default_factory=list)
    headers: list[int] = field(default_factory=list)
    ends: list[int] = field(default_factory=list)


def instruction(deck: Deck, number: int) -> str:
    """The word of an instruction card, such as *STOP; otherwise nothing."""
    card = deck.card(number) if number < len(deck) else ""
    return card.split()[0] if card.startswith("*") else ""


def note_of(deck: Deck, number: int) -> Note:
    if instruction(deck, number) == "*TIME":
        return Note(clock=time.perf_counter())
    return Note(deck.field(number, NAME_COLUMNS[0], READ_COLUMNS))


def read_items(
    deck: Deck, start: int, report: Report, *, binary: bool = False, stop_optional: bool = False
) -> Items:
    """Read from card `start` to *STOP. With `binary`, as though *ONLY came first."""
    starred = deck.starred[np.searchsorted(deck.starred, start) :]
    numbers = [*starred.tolist(), len(deck)]
    _refuse_loose_text(deck, start, numbers[0], report)
    english, punched = _Pile(), _Pile()
    pile = punched if binary else english
    notes, choice, end, text = [], None, len(deck), deck.text
    for number, following, at in zip(
        numbers, numbers[1:], deck.starts[starred].tolist(), strict=False
    ):
        kind = _HEADERS.get(text[at : at + 6])
        word = "" if kind is not None else instruction(deck, number)
        if kind is not None or (kind := _HEADERS.get(word + " ")) is not None:
            pile.kinds.append(kind)
            pile.headers.append(number)
            pile.ends.append(following)
            continue
        if word in ("*STOP", "*RELS"):
            end = _end_at(deck, number, report)
            break
        if word == "*ONLY":
            pile = punched
        elif word == "*FILE":
            choice = _file_choice(deck, number, choice, report)
        elif word in ("*NOTE", "*TIME"):
            notes.append(note_of(deck, number))
        else:
            _refuse_instruction(deck, number, word, report)
            continue
        _refuse_loose_text(deck, number + 1, following, report)
    else:
        if not stop_optional:
            mend = "Add a *STOP card after the last item. If it had one, the file is cut off."
            report.error(deck.place(len(deck)).fault("the deck ends without *STOP", mend))
    items = Items(_texts(deck, english, report), _texts(deck, punched, report), notes, choice, end)
    _refuse_vectors_as_english(items.english, report)
    return items


def _end_at(deck: Deck, number: int, report: Report) -> int:
    if instruction(deck, number) == "*STOP":
        return number + 1
    cause = "the judgments come before *STOP"
    report.error(deck.fault(number, 1, cause, "Put a *STOP card before this one."))
    return number


def _file_choice(deck: Deck, number: int, earlier: FileChoice | None, report: Report) -> FileChoice:
    choice = FileChoice(deck.field(number, *NAME_COLUMNS), deck.place(number, NAME_COLUMNS[0]))
    if earlier:
        report.error(choice.place.fault("a run reads only one *FILE", "Remove one of the two."))
    if not choice.name:
        mend = "Punch its name or number in columns 7-18."
        report.error(choice.place.fault("*FILE names no collection", mend))
    return choice


def _refuse_instruction(deck: Deck, number: int, word: str, report: Report) -> None:
    if word[:5] in INSTRUCTIONS:
        mend = f"Leave it blank, as in {word[:5]} {deck.card(number)[5:18]}"
        report.error(deck.fault(number, 6, "column 6 of an instruction card is punched", mend))
        return
    meant = suggestion(deck.card(number)[:6].strip(), INSTRUCTIONS)
    mend = f"Use one of {' '.join(INSTRUCTIONS)}. If this is text, move the * from column 1."
    report.error(deck.fault(number, 1, f"{word} is not an instruction{meant}", mend))


def _refuse_loose_text(deck: Deck, start: int, end: int, report: Report) -> None:
    number = deck.next_punched(start)
    if number < end:
        report.error(
            deck.fault(
                number,
                len(deck.card(number)) - len(deck.card(number).lstrip()) + 1,
                "this card belongs to no item",
                "Put a *FIND or *TEXT card before it. Any * in column 1 ends a text, "
                "and specifications must come before STOP.",
            )
        )


def _texts(deck: Deck, pile: _Pile, report: Report) -> Texts:
    if len(pile.headers) > limits.ITEMS:
        cause = f"holds more than the limit of {limits.ITEMS:,} items"
        raise refusal(cause, "Split it into smaller collections.", deck.file)
    texts = Texts.between(deck, pile.kinds, pile.headers, pile.ends)
    names, last = texts.catalogue.names, NAME_COLUMNS[1]
    for item in [item for item, name in enumerate(names) if not name]:
        mend = "Punch a name in columns 7-18."
        report.error(texts.catalogue.place(item).fault("this item has no name", mend))
    long_cards = texts.headers[
        deck.starts[texts.headers + 1] - deck.starts[texts.headers] > last + 1
    ]
    cut = [
        card
        for card, at in zip(long_cards.tolist(), deck.starts[long_cards].tolist(), strict=True)
        if " " not in deck.text[at + last - 1 : at + last + 1]
    ]
    if cut:
        cause = f"a name ends at column 18, which cuts {counted(len(cut), 'name')} short"
        mend = "Shorten the name, or leave column 19 blank before a comment."
        report.warn(deck.fault(cut[0], last + 1, cause, mend))
    return texts


def _refuse_vectors_as_english(english: Texts, report: Report) -> None:
    cards = english.deck.punched[0]
    filled = np.flatnonzero(english.starts < english.stops)
    initials = np.frombuffer(cards, np.uint8)[english.starts[filled]]
    for item in filled[(initials == ord("V")) | (initials == ord("v"))].tolist():
        at = english.starts[item]
        if FIRST_CARD.match(cards[at : at + READ_COLUMNS].decode().upper()):
            cause = "this item is a punched vector, but no *ONLY card precedes it"
            mend = "Put *ONLY between the English items and the punched ones."
            report.error(english.catalogue.place(item).fault(cause, mend))
            return
