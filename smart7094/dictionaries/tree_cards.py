"""The cards that follow /ADDL: definitions of criterion trees and types (ISR-11 II-41 to II-50)."""

from dataclasses import dataclass, field

from smart7094.deck.tree_definitions import (
    MOST_NODES,
    Definition,
    NewType,
    Node,
    TreeCode,
    read_definition,
)
from smart7094.dictionaries.card_reader import CardReader
from smart7094.dictionaries.thesaurus import LAST_CONCEPT_OF_1966
from smart7094.dictionaries.tree_types import STANDARD_TYPES, TreeType
from smart7094.dictionaries.trees import ROLES, Tree, structure_flaw
from smart7094.support.faults import InputError, Place, listed

END_CARD = "//////"
_CONTINUATION = "     *"
_NAME_COLUMNS = 6


@dataclass
class TreeFile:
    """The new tape's trees so far, each with the card that put it there, and the known types."""

    cards: CardReader
    trees: list[tuple[Tree, Place]] = field(default_factory=list)
    types: dict[int, TreeType] = field(default_factory=STANDARD_TYPES.copy)

    def add_definitions(self) -> None:
        cards = self.cards
        while (card := cards.peek()) and not card.startswith("/"):
            number = cards.take()
            try:
                self._add(number, self._definition(number))
            except InputError as error:
                cards.report.errors += error.faults
        if card.startswith("//"):
            cards.take()
        if not card.startswith(END_CARD):
            mend = f"Close them with {END_CARD} in columns 1-6. No name begins with a slash."
            number = cards.number - card.startswith("//")
            cards.error(number, 1, "the definitions after /ADDL are not closed", mend)

    def _definition(self, first: int) -> Definition:
        cards, name = self.cards, self.cards.deck.card(first)[:_NAME_COLUMNS]
        pieces = [(first, self._punched(first))]
        while pieces[-1][1].endswith("-"):
            number, text = pieces.pop()
            if not cards.peek().startswith(_CONTINUATION):
                cause = "a minus continues the definition, but no continuation card follows"
                mend = "Begin the next card with five blanks and *."
                raise InputError(cards.deck.fault(number, _NAME_COLUMNS + len(text), cause, mend))
            following = cards.take()
            pieces += [(number, text[:-1]), (following, self._punched(following))]
        if name == _CONTINUATION:
            mend = "End the card before it with a minus."
            raise InputError(cards.deck.fault(first, 6, "this card continues nothing", mend))
        if not name.strip(" 0") or set(name) & set("=($"):
            mend = "Punch a name there, filled out with blanks, and go on in column 7."
            raise InputError(cards.deck.fault(first, 1, "columns 1-6 must hold a name", mend))

        def place(at: int) -> Place:
            for number, text in pieces[:-1]:
                if at < len(text):
                    return cards.deck.place(number, _NAME_COLUMNS + 1 + at)
                at -= len(text)
            return cards.deck.place(pieces[-1][0], _NAME_COLUMNS + 1 + at)

        return read_definition("".join(text for _, text in pieces), place)

    def _punched(self, number: int) -> str:
        """From column 7 to the first blank, after which a card is free for remarks (II-49)."""
        text, _, remark = self.cards.deck.card(number)[_NAME_COLUMNS:].partition(" ")
        if "$" in text and remark.lstrip().startswith(","):
            cause = f"a blank ends the definition (ISR-11 II-49), so {remark.strip()} is lost"
            self.cards.notice(number, cause, "Remove the blank.")
        return text

    def _add(self, number: int, definition: Definition) -> None:
        place = self.cards.deck.place(number, _NAME_COLUMNS + 1)
        self._check(number, definition)
        if definition.new_type:
            self._define(number, definition.new_type, definition.nodes)
        if definition.outputs and not definition.trees:
            cause = "this card defines only a type, so its output is not used"
            self.cards.notice(number, cause, "To make a tree too, punch 0+, after the $.")
        for code in definition.trees:
            nodes, keys = self._structure(code, definition)
            name = self.cards.deck.card(number)[:_NAME_COLUMNS].strip()
            tree = Tree(name, self._serial(code), code.type, nodes, keys, definition.outputs)
            if flaw := tree.flaw():
                raise InputError(place.fault(*flaw))
            self.trees.append((tree, place))

    def _check(self, number: int, definition: Definition) -> None:
        generators = [g for node in definition.nodes for group in node.relations for g in group]
        if strange := sorted({g for g in generators if isinstance(g, str) and g not in ROLES}):
            cause = f"no word is ever given the role {listed(strange)}"
            self.cards.notice(number, cause, f"The roles are {', '.join(ROLES)}.")
        concepts = [g for g in generators if isinstance(g, int)]
        concepts += [output.concept or 0 for output in definition.outputs]
        if max(concepts, default=0) > LAST_CONCEPT_OF_1966:
            self.cards.enforce(number, None, "the highest concept was 32767", "Renumber it.")
        if any(MOST_NODES in output.attached for output in definition.outputs):
            rule = f"no output could be attached to node {MOST_NODES}"
            self.cards.enforce(number, None, rule, "Renumber the nodes.")

    def _define(self, number: int, new: NewType, nodes: tuple[Node, ...]) -> None:
        if new.number == 0:
            cause = "type 0 stands for a card's own structure, and cannot be defined"
            raise InputError(new.place.fault(cause, "Choose another number."))
        if flaw := structure_flaw(nodes, new.keys):
            raise InputError(new.place.fault(*flaw))
        if new.punched:
            cause = f"no binary cards are punched for type {new.number}: P is taken as T"
            self.cards.notice(number, cause, "Keep this card, for every deck that uses the type.")
        self.types[new.number] = TreeType.like(nodes, new.keys)

    def _structure(
        self, code: TreeCode, definition: Definition
    ) -> tuple[tuple[Node, ...], tuple[int, ...]]:
        """A tree's nodes and keys."""
        if code.type == 0:
            return definition.nodes, definition.new_type.keys if definition.new_type else (1,)
        if code.type not in self.types:
            cause = f"type {code.type} is not defined: the known are {listed(sorted(self.types))}"
            mend = f"Define it on an earlier card, such as TYPE  /D1${code.type}T1"
            raise InputError(code.place.fault(cause, mend))
        kind = self.types[code.type]
        return kind.filled(definition.nodes, code.place), kind.keys

    def _serial(self, code: TreeCode) -> int:
        if isinstance(code.serial, int):
            return code.serial
        last = self.trees[-1][0].serial if self.trees else 0
        return last + (code.serial == "+")
