"""The control cards of SOCCER, Hochgesang's concordance program (ISR-11 III-8 to III-11)."""

from dataclasses import dataclass, field
from string import ascii_uppercase

from smart7094.deck.cards import Deck
from smart7094.machine.fields import read_integer
from smart7094.support.faults import Place, Report, suggestion

CONTROL_WORDS = (
    *("START", "TITLE", "IDEN", "ORDER", "INPUT", "ALPH"),
    *("SPEC", "RESTRICT", "SELECT", "SKIP", "SPACE", "NODUMP"),
)
CARD_INPUT = 5
_MOST_LISTED = 205


@dataclass
class SoccerControls:
    title: str = ""
    identified: bool = False
    merge_order: int = 5
    input_tape: int = CARD_INPUT
    input_place: Place = field(default_factory=Place)
    alphabetic: set[str] = field(default_factory=lambda: set(ascii_uppercase))
    squeezes_blanks: bool = True
    joins_hyphens: bool = True
    list_kind: str = ""
    listed: set[str] = field(default_factory=set)
    skip: str = "$"
    space: str = "*"
    dumps_core: bool = True


def has_controls(deck: Deck, start: int) -> bool:
    """A deck with no START card is all text, unless it begins as control cards do."""
    first = deck.next_punched(start)
    if first < len(deck) and deck.card(first).split()[0] in CONTROL_WORDS:
        return True
    end = next((int(card) for card in deck.starred if card >= start), len(deck))
    return any(deck.card(number) == "START" for number in range(start, end))


def read_controls(
    deck: Deck, start: int, report: Report, strict: bool = False
) -> tuple[SoccerControls, int]:
    """The controls, and the number of the card after START."""
    controls, listing = SoccerControls(), False
    number = deck.next_punched(start)
    while number < len(deck) and not deck.card(number).startswith("*"):
        card = deck.card(number)
        word = card.split()[0]
        if listing and card.startswith(" "):
            controls.listed.update(card.split())
            if strict and len(controls.listed) == _MOST_LISTED + 1:
                cause = f"in 1966 the list held at most {_MOST_LISTED} words (ISR-11 III-10)"
                report.error(deck.fault(number, 7, cause, "Shorten it."))
        elif word == "START":
            return controls, number + 1
        else:
            listing = word in ("RESTRICT", "SELECT")
            if trouble := _obey(controls, word, card, deck.place(number, 7)):
                report.error(deck.fault(number, 7 if word in CONTROL_WORDS else 1, *trouble))
        number = deck.next_punched(number + 1)
    report.error(deck.fault(number, 1, "the control cards lack START", "Punch it before the text."))
    return controls, number


def _obey(controls: SoccerControls, word: str, card: str, place: Place) -> tuple[str, str] | None:
    """Apply one card, or give the cause and mend of its fault."""
    argument = card.strip().removeprefix(word).strip()
    character, number = argument[:1], read_integer(argument)
    if word == "TITLE":
        controls.title = card[6:60].strip()
    elif word == "IDEN":
        controls.identified = True
    elif word == "NODUMP":
        controls.dumps_core = False
    elif word == "ORDER":
        if number is None or not 2 <= number <= 5:
            return "the merge order must be from 2 to 5", "Punch it in column 7."
        controls.merge_order = number
    elif word == "INPUT":
        if number is None or number < 1 or number in (2, 6):
            return "INPUT needs a logical tape other than 2 or 6", "Punch one from column 7."
        controls.input_tape, controls.input_place = number, place
    elif word in ("RESTRICT", "SELECT"):
        if controls.list_kind not in ("", word):
            return "RESTRICT and SELECT cannot be used together", "Remove one and its words."
        controls.list_kind = word
        controls.listed.update(argument.split())
    elif word not in CONTROL_WORDS:
        cause = f"{word} is not a SOCCER control card{suggestion(word, CONTROL_WORDS)}"
        return cause, f"Use one of {' '.join(CONTROL_WORDS)}."
    elif len(argument) > 1:
        return f"{word} takes one character", "Punch a card for each, with it in column 7."
    else:
        _classify(controls, word, character)
    return None


def _classify(controls: SoccerControls, word: str, character: str) -> None:
    if word == "ALPH":
        controls.alphabetic.add(character or " ")
    elif word == "SKIP":
        controls.skip = character
    elif word == "SPACE":
        controls.space = character
    else:
        controls.alphabetic.discard(character)
        controls.squeezes_blanks &= character != ""
        controls.joins_hyphens &= character != "-"
