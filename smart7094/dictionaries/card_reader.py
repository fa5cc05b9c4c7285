"""A place in a library deck, and the reading of the numbers on its cards."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from smart7094.deck.cards import Deck
from smart7094.dictionaries.thesaurus import LAST_CONCEPT_OF_1966
from smart7094.support.faults import Report

NOTE = "*NOTE"


@dataclass
class CardReader:
    """Passes over blank cards and, as an extension, *NOTE cards."""

    deck: Deck
    report: Report
    strict: bool = False
    number: int = 0

    def peek(self) -> str:
        """The next card, which stays the next; nothing at the end of the deck."""
        while self.number < len(self.deck):
            card = self.deck.card(self.number)
            if card and not card.startswith(NOTE):
                return card
            self.number += 1
        return ""

    def take(self) -> int:
        self.peek()
        self.number += 1
        return self.number - 1

    def until(self, is_last: Callable[[str], object], file: str, last: str) -> Iterator[int]:
        """The numbers of the cards before a closing card, which is taken too."""
        while card := self.peek():
            number = self.take()
            if is_last(card):
                return
            yield number
        cause = f"the deck ends within the {file}"
        self.error(self.number, None, cause, f"Close the {file} with a {last} card.")

    def error(self, number: int, column: int | None, cause: str, mend: str) -> None:
        self.report.error(self.deck.fault(number, column, cause, mend))

    def notice(self, number: int, cause: str, mend: str = "") -> None:
        self.report.warn(self.deck.fault(number, None, cause, mend))

    def enforce(self, number: int, column: int | None, rule: str, mend: str) -> None:
        """Report a broken rule of the manual, if --strict-1966 asks for that."""
        if self.strict:
            self.error(number, column, f"in 1966 {rule}", f"{mend} Or leave out --strict-1966.")

    def concepts(self, number: int, fields: Sequence[tuple[int, int]]) -> list[int] | None:
        """The numbers in the fields that are not blank; None if one is at fault."""
        card, found = self.deck.card(number).ljust(fields[-1][1]), []
        for first, last in fields:
            field = card[first - 1 : last]
            if field.isspace():
                continue
            column = first + len(field) - len(field.lstrip())
            straddles = first > 1 and card[first - 2 : first].isdigit() and field.endswith(" ")
            if not field.strip().isdigit() or (straddles and first != fields[0][0]):
                cause = f"columns {first}-{last} do not hold one whole concept number"
                self.error(number, column, cause, f"Punch digits only, ending in column {last}.")
                return None
            concept = int(field.strip())
            if concept > LAST_CONCEPT_OF_1966:
                self.enforce(number, column, "the highest concept was 32767", "Renumber it.")
            found.append(concept)
        return found
