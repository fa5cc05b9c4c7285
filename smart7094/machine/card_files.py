"""Decks as files: text, SIMH's i7094 column binary, and 160-byte card images."""

import re
import struct
from enum import StrEnum

from smart7094.machine.bcd import COLUMN_IMAGES, COMMERCIAL
from smart7094.support.decoding import decode
from smart7094.support.faults import Fault, InputError, Report

COLUMNS = 80
MULTIPUNCH = "?"
"""Stands for a column whose holes are none of the 48 characters."""

# The i7094 simulator writes each half of a column as one of these.
_HALF_COLUMNS = " 123456789^=':>{0/STUVWXYZ|,(~\\\"-JKLMNOPQR!$*];_+ABCDEFGHI?.)[<}"
_CHARACTER_OF = {image: character for character, image in COLUMN_IMAGES.items()}
_PAIR_OF = {
    character: _HALF_COLUMNS[image >> 6] + _HALF_COLUMNS[image & 0o77]
    for character, image in COLUMN_IMAGES.items()
}
_CHARACTER_OF_PAIR = {pair: character for character, pair in _PAIR_OF.items()}
_COLUMN_BINARY_CARD = re.compile(f"[{re.escape(_HALF_COLUMNS)}]{{{2 * COLUMNS}}}")


class CardFormat(StrEnum):
    TEXT = "text"
    COLUMN_BINARY = "cbn"
    IMAGES = "bin"


def read_cards(raw: bytes, file: str, report: Report) -> str:
    """A deck as text, one card a line. The format is told from the content, never the name."""
    if _holds_images(raw):
        return _from_images(raw, file)
    text = decode(raw, file, report)
    if _COLUMN_BINARY_CARD.fullmatch(text[: 2 * COLUMNS + 1].partition("\n")[0]):
        cards = text.rstrip("\n").split("\n")
        if _holds_column_binary(cards):
            return "".join(map(_from_column_binary, cards))
    return text


def write_cards(text: str, card_format: CardFormat, file: str = "") -> bytes:
    if card_format is CardFormat.TEXT:
        return text.encode("utf-8", "replace")
    cards = _punchable(text, file)
    if card_format is CardFormat.COLUMN_BINARY:
        return "".join("".join(map(_PAIR_OF.__getitem__, card)) + "\n" for card in cards).encode()
    return b"".join(
        struct.pack(f"<{COLUMNS}H", *(COLUMN_IMAGES[character] << 4 for character in card))
        for card in cards
    )


def _holds_images(raw: bytes) -> bool:
    """Twelve rows leave four bits of each column clear; unlike UTF-16, a blank is all zeros."""
    first = raw[: 20 * COLUMNS]
    return b"\0\0\0\0" in first and not any(low & 0x0F for low in first[::2])


def _from_images(raw: bytes, file: str) -> str:
    whole, left_over = divmod(len(raw), 2 * COLUMNS)
    if left_over:
        cause = f"this card image has {left_over} of its 160 bytes"
        raise InputError(Fault(cause, "The file is cut off: copy it again.", file, whole + 1))
    return "".join(
        "".join(_CHARACTER_OF.get(column >> 4, MULTIPUNCH) for column in card).rstrip() + "\n"
        for card in struct.iter_unpack(f"<{COLUMNS}H", raw)
    )


def _holds_column_binary(cards: list[str]) -> bool:
    """Text padded to 160 columns has the same shape, but few of its pairs are characters."""
    pairs = [pair for card in cards[:50] for pair in re.findall("..", card) if pair != "  "]
    return 2 * sum(pair in _CHARACTER_OF_PAIR for pair in pairs) > len(pairs)


def _from_column_binary(card: str) -> str:
    pairs = re.findall("..", card + " ")
    return "".join(_CHARACTER_OF_PAIR.get(pair, MULTIPUNCH) for pair in pairs).rstrip() + "\n"


def _punchable(text: str, file: str) -> list[str]:
    report, cards = Report(), []
    for number, line in enumerate(text.removesuffix("\n").split("\n"), 1):
        card = line.expandtabs().rstrip().upper().translate(COMMERCIAL)
        odd = next((at for at, character in enumerate(card) if character not in _PAIR_OF), None)
        if odd is not None:
            cause = f"{card[odd]} is not among the keypunch's 48 characters"
            report.error(Fault(cause, "Replace it or leave it out.", file, number, odd + 1, card))
        elif len(card) > COLUMNS:
            mend = "Carry the rest to another card."
            report.error(Fault("a card has 80 columns", mend, file, number, COLUMNS + 1, card))
        cards.append(card.ljust(COLUMNS))
    report.check()
    return cards
