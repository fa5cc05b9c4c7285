"""Hierarchy cards (ISR-11 II-50, II-51): a node's level is the column of its units digit."""

import re
from collections.abc import Iterator

from smart7094.dictionaries.card_reader import NOTE, CardReader
from smart7094.dictionaries.hierarchy import Hierarchy
from smart7094.dictionaries.thesaurus import is_significant
from smart7094.support import limits

_LAST_COLUMN = 70
_CONTINUATION_COLUMN = 72


def read_hierarchy(cards: CardReader) -> Hierarchy:
    """All that is left of the deck. A node may come again as a root, to be given more sons."""
    parents: dict[int, int] = {}
    references: dict[int, list[int]] = {}
    for bush in _bushes(cards):
        ancestors: list[tuple[int, int]] = []
        node = 0
        continued = False
        for number in bush:
            numbers = _numbers(cards, number)
            if numbers and not continued:
                column, node = numbers.pop(0)
                while ancestors and ancestors[-1][0] >= column:
                    ancestors.pop()
                _adopt(cards, number, column, node, ancestors[-1][1] if ancestors else 0, parents)
                ancestors.append((column, node))
            for _, other in numbers:
                if node and other not in references.setdefault(node, []):
                    references[node].append(other)
            continued = len(cards.deck.card(number)) == _CONTINUATION_COLUMN
    return Hierarchy(parents, references)


def _bushes(cards: CardReader) -> Iterator[list[int]]:
    """One blank card parts two bushes, beyond any that stand between every card of the deck."""
    deck = cards.deck
    double_spaced = not any(deck.card(n) and deck.card(n + 1) for n in range(len(deck) - 1))
    parting = 2 if double_spaced else 1
    bush: list[int] = []
    blanks = 0
    for number in range(cards.number, len(deck)):
        card = deck.card(number)
        if not card:
            blanks += 1
        elif card.startswith(NOTE):
            blanks -= double_spaced
        else:
            if bush and blanks > 2 * parting - (not double_spaced):
                rule = "two blank cards ended the hierarchy"
                cards.enforce(number, None, rule, "Leave one blank card between bushes.")
            if bush and blanks >= parting:
                yield bush
                bush = []
            bush.append(number)
            blanks = 0
    cards.number = len(deck)
    yield bush


def _numbers(cards: CardReader, number: int) -> list[tuple[int, int]]:
    """The column of each number's units digit, and the number."""
    card, found = cards.deck.card(number), []
    if card[_LAST_COLUMN : _LAST_COLUMN + 1].strip():
        mend = "Punch any character in column 72, and go on with the next card."
        cards.error(number, _LAST_COLUMN + 1, "a hierarchy card ends at column 70", mend)
    for piece in re.finditer(r"\S+", card[:_LAST_COLUMN]):
        if not piece[0].isdigit():
            mend = "Punch a node and its cross-references. The hierarchy comes last in a library."
            cards.error(number, piece.start() + 1, f"{piece[0]} is not a concept number", mend)
            return []
        if int(piece[0]) > limits.CONCEPT or not is_significant(int(piece[0])):
            cause = f"{piece[0]} is not a significant concept"
            cards.error(number, piece.start() + 1, cause, "Use a number from 1 to 32000.")
            return []
        found.append((piece.end(), int(piece[0])))
    return found


def _adopt(
    cards: CardReader, number: int, column: int, node: int, parent: int, parents: dict[int, int]
) -> None:
    line = [parent]
    while line[-1] not in (0, node):
        line.append(parents.get(line[-1], 0))
    if line[-1] == node:
        cycle = " > ".join(map(str, [*reversed(line), node]))
        cause = f"the hierarchy has a cycle, in which {node} is its own ancestor: {cycle}"
        cards.error(number, column, cause, "Remove this node, or make it a cross-reference.")
    elif parent and parents.get(node, 0) not in (0, parent):
        cause = f"concept {node} already has the parent {parents[node]}"
        cards.error(number, column, cause, "Keep one parent, and make the other a cross-reference.")
    else:
        parents[node] = parent or parents.get(node, 0)
