import pytest
from hypothesis import given
from hypothesis import strategies as st

from smart7094.machine.bcd import CHARACTERS
from smart7094.machine.card_files import CardFormat, read_cards, write_cards
from smart7094.support.faults import InputError, Report

CARDS = st.lists(st.text(CHARACTERS, max_size=80).map(str.rstrip), max_size=6)


def read(raw):
    return read_cards(raw, "deck", Report())


@pytest.mark.parametrize("card_format", CardFormat)
@given(CARDS)
def test_a_deck_comes_back_from_each_format(card_format, cards):
    text = "".join(card + "\n" for card in ["STOP", *cards])
    assert read(write_cards(text, card_format)) == text


def test_column_binary_is_simh_s():
    # A is 12-1: rows 12 to 3 are 44 octal and rows 4 to 9 are clear. 9 is row 9 alone.
    assert write_cards("A9\n", CardFormat.COLUMN_BINARY) == b"M  1" + b" " * 156 + b"\n"


def test_an_image_is_twelve_bits_shifted_left_four_in_a_little_endian_word():
    assert write_cards("A9\n", CardFormat.IMAGES) == b"\x00\x90\x10\x00" + bytes(156)


def test_column_binary_survives_windows_line_ends():
    raw = write_cards("*STOP\n*RELS\n", CardFormat.COLUMN_BINARY)
    assert read(raw.replace(b"\n", b"\r\n")) == "*STOP\n*RELS\n"


def test_text_is_not_mistaken_for_binary():
    padded = "LOGVEC ANSWER LONG SCORES STOP".ljust(160) + "\n"
    assert read(padded.encode()) == padded
    assert read(("A" * 79 + "\n").encode("utf-16-be")) == "A" * 79 + "\n"


def test_a_multipunch_reads_as_a_question_mark():
    assert read(b"\xf0\xff" + write_cards("*END*", CardFormat.IMAGES)[:-2]) == "?*END*\n"


def test_a_cut_image_and_a_character_with_no_holes_are_refused():
    with pytest.raises(InputError, match="card 2: this card image has 40 of its 160 bytes"):
        read(write_cards("A\nB\n", CardFormat.IMAGES)[:200])
    with pytest.raises(InputError, match="card 2, column 3: ; is not among"):
        write_cards("A\nBC;\n", CardFormat.IMAGES)
