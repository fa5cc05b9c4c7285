"""The 48 characters of the FORTRAN keypunch: their holes, and their codes in core and on tape."""

ROWS = (12, 11, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9)
"""A card's rows from the top, which is also the order of the bits of a column image."""

# A zone punch and the characters that it makes alone, with the digits 1 to 9, with 8-3 and 8-4.
_ZONES = {None: " 123456789='", 12: "+ABCDEFGHI.)", 11: "-JKLMNOPQR$*", 0: "0/STUVWXYZ,("}
_DIGIT_PUNCHES = ((), *((digit,) for digit in range(1, 10)), (8, 3), (8, 4))

PUNCHES: dict[str, tuple[int, ...]] = {
    character: digits if zone is None else (zone, *digits)
    for zone, characters in _ZONES.items()
    for character, digits in zip(characters, _DIGIT_PUNCHES, strict=True)
}
CHARACTERS = "".join(PUNCHES)

COLUMN_IMAGES = {
    character: sum(0o4000 >> ROWS.index(row) for row in rows) for character, rows in PUNCHES.items()
}

CORE_CODES = {
    character: 0o20 * zone + sum(digits)
    for zone, characters in enumerate(_ZONES.values())
    for character, digits in zip(characters, _DIGIT_PUNCHES, strict=True)
} | {"0": 0o00, " ": 0o60}

TAPE_CODES = {
    character: code ^ 0o40 if code & 0o20 else code for character, code in CORE_CODES.items()
} | {"0": 0o12}

COMMERCIAL = str.maketrans("#@&%", "='+(")
"""A commercial keypunch prints these shapes for the same holes."""


def collating_key(text: str) -> list[int]:
    """BCD order of a blank-filled field, in which blank falls between R and S."""
    return [CORE_CODES.get(character, 0o77) for character in text + " "]
