"""The project's own suffix list and common-word list. The originals are lost."""

from functools import cache

from smart7094.deck.cards import Deck
from smart7094.dictionaries.card_reader import CardReader
from smart7094.dictionaries.thesaurus_cards import read_suffixes, read_thesaurus
from smart7094.support.faults import Report
from smart7094.support.shipped import CARDS


@cache
def own_suffixes() -> list[str]:
    return read_suffixes(_reader("suffixes.deck"))


@cache
def common_words() -> dict[str, list[int]]:
    """Each common word, with its non-significant concept."""
    return read_thesaurus(_reader("common-words.deck"), []).entries()


def _reader(name: str) -> CardReader:
    report = Report()
    return CardReader(Deck.read(CARDS / name, report), report)
