"""The instruction cards of one run and the items between them, up to *STOP (ISR-11 II-26 to 32)."""

import time
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from smart7094.deck.cards import READ_COLUMNS, Deck
from smart7094.deck.catalogue import Kind
from smart7094.deck.slips import warn_of_indented_headers
from smart7094.deck.texts import NAME_COLUMNS, Texts
from smart7094.deck.vector_cards import FIRST_CARD
from smart7094.kernel.rows import Offsets
from smart7094.support import limits
from smart7094.support.faults import Place, Report, counted, refusal, suggestion

INSTRUCTIONS = ("*FIND", "*LIKE", "*TEXT", "*ONLY", "*FILE", "*STOP", "*RELS", "*NOTE", "*TIME")
_HEADERS = {f"*{kind.name}": kind for kind in Kind}
_NO_HEADER = len(Kind)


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
    bounds = np.append(starred, len(deck))
    kinds = _header_kinds(deck, starred)
    _refuse_loose_text(deck, start, int(bounds[0]), report)
    notes, choice = [], None
    end, only = len(deck), start if binary else len(deck)
    for at in np.flatnonzero(kinds == _NO_HEADER).tolist():
        number = int(starred[at])
        word = instruction(deck, number)
        if word in _HEADERS:
            kinds[at] = _HEADERS[word]
            continue
        if word in ("*STOP", "*RELS"):
            end = _end_at(deck, number, report)
            break
        if word == "*ONLY":
            only = min(only, number)
        elif word == "*FILE":
            choice = _file_choice(deck, number, choice, report)
        elif word in ("*NOTE", "*TIME"):
            notes.append(note_of(deck, number))
        else:
            _refuse_instruction(deck, number, word, report)
            continue
        _refuse_loose_text(deck, number + 1, int(bounds[at + 1]), report)
    else:
        if not stop_optional:
            mend = "Add a *STOP card after the last item. If it had one, the file is cut off."
            report.error(deck.place(len(deck)).fault("the deck ends without *STOP", mend))
    headers = (kinds != _NO_HEADER) & (starred < end)
    english, punched = (
        _texts(deck, kinds[chosen], starred[chosen], bounds[1:][chosen], report)
        for chosen in (headers & (starred < only), headers & (starred >= only))
    )
    _refuse_vectors_as_english(english, report)
    warn_of_indented_headers(deck, int(bounds[0]), end, report)
    return Items(english, punched, notes, choice, end)


def _header_kinds(deck: Deck, cards: Offsets) -> NDArray[np.uint8]:
    """The kinds of the cards that are plainly headers. Only the rest are read one by one."""
    kinds, columns = np.full(len(cards), _NO_HEADER, np.uint8), deck.columns(cards, 1, 6)
    for word, kind in _HEADERS.items():
        for spelling in word, word.lower():
            kinds[columns == f"{spelling} ".encode()] = kind
    return kinds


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


def _texts(
    deck: Deck, kinds: NDArray[np.uint8], headers: Offsets, ends: Offsets, report: Report
) -> Texts:
    if len(headers) > limits.ITEMS:
        cause = f"holds more than the limit of {limits.ITEMS:,} items"
        raise refusal(cause, "Split it into smaller collections.", deck.file)
    texts = Texts.between(deck, kinds, headers, ends)
    names, last = texts.catalogue.names, NAME_COLUMNS[1]
    for item in [item for item, name in enumerate(names) if not name]:
        mend = "Punch a name in columns 7-18."
        report.error(texts.catalogue.place(item).fault("this item has no name", mend))
    ending, following = (deck.columns(headers, column, column) for column in (last, last + 1))
    if cut := headers[(ending != b" ") & (following != b" ")].tolist():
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
