from hypothesis import given
from hypothesis import strategies as st

from smart7094.deck.own_names import own_name_cards, read_own_name
from smart7094.machine.bcd import CHARACTERS


@given(st.text(max_size=100) | st.text("aA +*($=-)1", max_size=200))
def test_any_name_is_spelled_on_legal_cards_and_read_back(name):
    cards = own_name_cards(name)
    assert all(len(card) <= 72 and set(card) <= set(CHARACTERS) for card in cards)
    assert not any("$$" in card for card in cards)
    assert read_own_name(card.ljust(72) for card in cards) == name


def test_the_spelling():
    assert own_name_cards("My doc_1") == ["$=*MY+DOC(5F)1"]
