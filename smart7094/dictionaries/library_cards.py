"""A library deck: dictionaries on cards, and control cards for the old tape (II-31 to II-51)."""

import re

from smart7094.deck.cards import Deck
from smart7094.deck.job import after_monitor_cards
from smart7094.dictionaries.card_reader import CardReader
from smart7094.dictionaries.hierarchy import Hierarchy
from smart7094.dictionaries.hierarchy_cards import read_hierarchy
from smart7094.dictionaries.library import Library
from smart7094.dictionaries.phrases import Phrase, check_components, read_phrases
from smart7094.dictionaries.thesaurus import Thesaurus
from smart7094.dictionaries.thesaurus_cards import (
    read_suffixes,
    read_thesaurus,
    suffix_cards,
    thesaurus_cards,
)
from smart7094.dictionaries.tree_updates import check_concepts, read_trees
from smart7094.dictionaries.trees import Tree
from smart7094.dictionaries.word_lists import own_suffixes
from smart7094.support.faults import Fault, InputError, Place, Report, suggestion

_FIRST_CARDS = ("BOTH", "SUFFIX", "THES", "COPY")
_PHRASE_CARDS = ("REPLAC", "IGNORE", "COPY")
_GRAMMAR_CARDS = ("COPYA5", "COPYA6", "UPDTA5")
_LATER_FILE = re.compile(rf"{'|'.join(_GRAMMAR_CARDS)}|/[A-Z]{{4}}|[ 0-9]+$")
_NEEDS_OLD_TAPE = "Name the old library with --old, or supply this file on cards."


def read_library_deck(
    deck: Deck, report: Report, old: Library | None = None, strict: bool = False
) -> Library:
    """The new library. A file that the deck leaves out is carried over from the old one, if any."""
    cards = CardReader(deck, report, strict, after_monitor_cards(deck))
    thesaurus = _read_first_file(cards, old)
    # A faulty thesaurus card would make its concepts seem unknown as well.
    concepts_are_known = not report.errors
    phrases = _read_phrase_file(cards, old)
    _pass_over_analyzer_files(cards)
    trees = _read_tree_file(cards, old)
    hierarchy = read_hierarchy(cards) if cards.peek() else _old_hierarchy(cards, old)
    if concepts_are_known:
        check_components(phrases, thesaurus.classes, report)
        check_concepts(trees, thesaurus.classes, report)
    report.check()
    return Library(thesaurus, tuple(sorted(phrases)), hierarchy, tuple(tree for tree, _ in trees))


def thesaurus_deck(thesaurus: Thesaurus, notes: list[str]) -> str:
    """A library deck of a thesaurus alone."""
    cards = ["BOTH", *(f"*NOTE {note}" for note in notes), *suffix_cards(thesaurus.suffixes)]
    return "\n".join([*cards, *thesaurus_cards(thesaurus), ""])


def _read_first_file(cards: CardReader, old: Library | None) -> Thesaurus:
    word = cards.peek().strip()[:6].strip()
    number = cards.take()
    if word not in _FIRST_CARDS:
        cause = f"a library deck begins with a control card{suggestion(word, _FIRST_CARDS)}"
        mend = "Punch BOTH, SUFFIX, THES or COPY in columns 1-6, to say what is on cards."
        raise InputError(cards.deck.fault(number, 1, cause, mend))
    if word in ("SUFFIX", "COPY") and old is None:
        cause = f"{word} takes the thesaurus from an old tape, and none is mounted"
        raise InputError(cards.deck.fault(number, 1, cause, _NEEDS_OLD_TAPE))
    if word in ("BOTH", "SUFFIX"):
        suffixes = read_suffixes(cards)
    elif old:
        suffixes = old.thesaurus.suffixes
    else:
        cards.enforce(number, 1, "THES took its suffixes from an old tape", _NEEDS_OLD_TAPE)
        suffixes = own_suffixes()
    if old and word in ("SUFFIX", "COPY"):
        return Thesaurus.of(old.thesaurus.entries(), suffixes, old.thesaurus.syntax_codes)
    return read_thesaurus(cards, suffixes)


def _read_phrase_file(cards: CardReader, old: Library | None) -> dict[Phrase, Place]:
    card = cards.peek().strip()
    word = card[:6].strip()
    if word in ("REPLAC", "IGNORE"):
        cards.take()
        return read_phrases(cards)
    if word == "COPY":
        number = cards.take()
        if old is None:
            cause = "COPY takes the phrases from an old tape, and none is mounted"
            cards.error(number, 1, cause, _NEEDS_OLD_TAPE)
        return dict.fromkeys(old.phrases if old else (), cards.deck.place(number, 1))
    if _phrases_lack_their_control_card(cards):
        cause = f"the phrases have no control card{suggestion(word, _PHRASE_CARDS)}"
        cards.error(cards.number, 1, cause, "Punch REPLAC or IGNORE before them.")
        cards.number += word.isalpha()
        return read_phrases(cards)
    if old and old.phrases:
        _tell_of_carrying(cards, "phrases")
    return dict.fromkeys(old.phrases if old else (), Place(cards.deck.file))


def _phrases_lack_their_control_card(cards: CardReader) -> bool:
    deck = cards.deck
    return any(deck.card(number).strip() == "NOMOR" for number in range(cards.number, len(deck)))


def _pass_over_analyzer_files(cards: CardReader) -> None:
    """The syntactic suffix list (II-37) and the grammar (II-40) served only Kuno's analyzer."""
    if cards.peek().startswith("("):
        cards.notice(cards.take(), "the syntactic suffix list is not needed, and is passed over")
        while cards.peek() and not _LATER_FILE.match(cards.peek()):
            cards.take()
    if cards.peek().startswith(_GRAMMAR_CARDS):
        cards.notice(cards.take(), "the grammar is not needed: the parser brings its own")


def _read_tree_file(cards: CardReader, old: Library | None) -> list[tuple[Tree, Place]]:
    if cards.peek().startswith("/") or "$" in cards.peek():
        return read_trees(cards, old.trees if old else None)
    if old and old.trees:
        _tell_of_carrying(cards, "criterion trees")
    return [(tree, Place(cards.deck.file)) for tree in (old.trees if old else ())]


def _old_hierarchy(cards: CardReader, old: Library | None) -> Hierarchy:
    if old and old.hierarchy:
        _tell_of_carrying(cards, "hierarchy")
    return old.hierarchy if old else Hierarchy()


def _tell_of_carrying(cards: CardReader, file: str) -> None:
    cause = f"the deck leaves out the {file}, so the old tape's file is kept"
    cards.report.warn(Fault(cause, file=cards.deck.file))
