"""The control cards that make a file of criterion trees from the old tape's (ISR-11 II-40)."""

from collections.abc import Container, Sequence

from smart7094.dictionaries.card_reader import CardReader
from smart7094.dictionaries.tree_cards import TreeFile
from smart7094.dictionaries.trees import Tree
from smart7094.support.faults import Place, Report, counted, listed, suggestion

_CONTROL_CARDS = ("/COPY", "/SKIP", "/EDIT", "/ADDL", "/WEOF")
_MOST_DELETE_CARDS_OF_1966 = 30


def read_trees(cards: CardReader, old: Sequence[Tree] | None) -> list[tuple[Tree, Place]]:
    """The cards up to /WEOF. `old` is None if no old tape is mounted."""
    file, unread = TreeFile(cards), list(old or ())
    for number in cards.until(lambda card: card.startswith("/WEOF"), "criterion trees", "/WEOF"):
        word = cards.deck.card(number)[:6].strip()
        if word == "/ADDL":
            file.add_definitions()
        elif word in _CONTROL_CARDS:
            if old is None and word != "/SKIP":
                cause = f"{word} takes trees from an old tape, and none is mounted"
                cards.error(number, 1, cause, "Name the old library with --old, or use /ADDL.")
            count = _count(cards, number, len(unread))
            passing, unread = unread[:count], unread[count:]
            if word == "/EDIT":
                passing = _edited(cards, passing)
            if word != "/SKIP":
                file.trees += [(tree, cards.deck.place(number, 1)) for tree in passing]
        else:
            _refuse(cards, number, word)
    if unread:
        cause = f"/WEOF drops {counted(len(unread), 'tree')} of the old tape"
        cards.notice(cards.number - 1, cause, "Punch /COPY to keep them, or /SKIP to drop them.")
    return file.trees


def check_concepts(
    trees: Sequence[tuple[Tree, Place]], known: Container[int], report: Report
) -> None:
    faults = []
    for tree, place in trees:
        if unknown := sorted({concept for concept in tree.concepts() if concept not in known}):
            cause = f"tree {tree.name} names concept {listed(unknown)}, which no stem has"
            faults.append(place.fault(cause, "Correct the number, or add it to the thesaurus."))
    for fault in dict.fromkeys(faults):
        report.warn(fault)


def _refuse(cards: CardReader, number: int, word: str) -> None:
    """One fault for a stray card, and none for the cards that it was meant to govern."""
    cause = f"this is not a control card for criterion trees{suggestion(word, _CONTROL_CARDS)}"
    mend = f"Punch one of {', '.join(_CONTROL_CARDS)}. Definitions follow /ADDL; /WEOF comes last."
    cards.error(number, 1, cause, mend)
    while cards.peek() and not cards.peek().startswith(_CONTROL_CARDS):
        cards.take()


def _count(cards: CardReader, number: int, left: int) -> int:
    count = cards.deck.card(number)[6:].split()[:1]
    if not count:
        return left
    if not count[0].isdigit():
        mend = "Punch a number from column 7, or nothing for all the trees."
        cards.error(number, 7, f"{count[0]} is not a count of trees", mend)
        return 0
    if int(count[0]) > left:
        cards.notice(number, f"the old tape has only {counted(left, 'tree')} left")
    return int(count[0])


def _edited(cards: CardReader, trees: list[Tree]) -> list[Tree]:
    """Those that no delete card names (II-41)."""
    kept, deletions = trees, 0
    while (card := cards.peek()).startswith("))"):
        number, serial, name = cards.take(), card[6:12].strip(), card[12:18].strip()
        deletions += 1
        if deletions == _MOST_DELETE_CARDS_OF_1966 + 1:
            rule = f"/EDIT took at most {_MOST_DELETE_CARDS_OF_1966} delete cards"
            cards.enforce(number, 1, rule, "Divide them among several /EDIT cards.")
        if card[2:6].strip() or not (serial.isdigit() if serial else name):
            mend = "Punch a serial number in columns 7-12, a name in 13-18, or both."
            cards.error(number, 7, "this delete card names no tree", mend)
            continue
        named = [
            tree
            for tree in trees
            if name in ("", tree.name) and (not serial or int(serial) == tree.serial)
        ]
        if not named:
            cards.notice(number, "none of the trees that /EDIT copies is the one named here")
        kept = [tree for tree in kept if tree not in named]
    return kept
