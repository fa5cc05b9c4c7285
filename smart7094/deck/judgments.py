"""The *RELS deck of relevance judgments (ISR-11 II-30)."""

import re
from dataclasses import dataclass, field

from smart7094.deck.cards import READ_COLUMNS, Deck
from smart7094.deck.items import instruction
from smart7094.machine.fields import read_integer
from smart7094.support.faults import Place, Report, counted

_LAYOUT = "Punch the request's name in columns 1-12, and the count right-adjusted in 13-16."
_LOOSE_REQUEST = re.compile(r"\s*(\S.{0,11}?)\s+(\d{1,9})")


@dataclass(frozen=True)
class Cited:
    name: str
    place: Place


@dataclass(frozen=True)
class Group:
    """One request, and the documents that are relevant to it."""

    request: Cited
    documents: list[Cited] = field(default_factory=list)


def read_judgments(deck: Deck, start: int, report: Report) -> tuple[list[Group] | None, int]:
    """The groups, if *RELS comes next, and the number of the card after them."""
    opening = deck.next_punched(start)
    if instruction(deck, opening) != "*RELS":
        return None, start
    groups: list[Group] = []
    counts: list[int] = []
    number = deck.next_punched(opening + 1)
    while number < len(deck) and instruction(deck, number) != "*RELS":
        expected = not groups or len(groups[-1].documents) >= counts[-1]
        if request := _request_card(deck, number, expected):
            groups.append(Group(Cited(request[0], deck.place(number, 1))))
            counts.append(request[1])
        elif instruction(deck, number) == "*NOTE":
            pass
        elif not groups:
            report.error(deck.fault(number, 13, "this request card has no count", _LAYOUT))
            groups.append(Group(Cited(deck.field(number, 1, 12), deck.place(number, 1))))
            counts.append(-1)
        else:
            groups[-1].documents.append(_document_card(deck, number, report))
        number = deck.next_punched(number + 1)
    if number == len(deck):
        mend = "Add a second *RELS card after the last of them."
        report.error(deck.fault(opening, 1, "these judgments are never closed", mend))
    for group, count in zip(groups, counts, strict=True):
        if 0 <= count != len(group.documents):
            _refuse_count(group, count, report)
    return groups, min(number + 1, len(deck))


def _request_card(deck: Deck, number: int, expected: bool) -> tuple[str, int] | None:
    """The name and count. Where a request card is due, the count need not be in its columns."""
    count = read_integer(deck.field(number, 13, READ_COLUMNS if expected else 16))
    if count is not None and count >= 0 and (expected or deck.field(number, 16, 16)):
        return deck.field(number, 1, 12), count
    if (count := read_integer(deck.field(number, 13, 16))) is not None and expected and count >= 0:
        return deck.field(number, 1, 12), count
    loose = _LOOSE_REQUEST.fullmatch(deck.card(number)) if expected else None
    return (deck.field(number, 1, loose.end(1)), int(loose[2])) if loose else None


def _document_card(deck: Deck, number: int, report: Report) -> Cited:
    if deck.field(number, 13, 15):
        cause = "columns 13-15 of a document card are reserved, and must be blank"
        report.error(deck.fault(number, 13, cause, "Punch one name a card, in columns 1-12."))
    return Cited(deck.field(number, 1, 12), deck.place(number, 1))


def _refuse_count(group: Group, count: int, report: Report) -> None:
    place = group.request.place
    found = counted(len(group.documents), "document card")
    report.error(
        Place(place.file, place.card, 16, place.image).fault(
            f"request {group.request.name} is given {count} relevant, but has {found}",
            f"Correct the count, or look for a request card that lacks one. {_LAYOUT}",
        )
    )
