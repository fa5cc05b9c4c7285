import pytest

from smart7094.machine import bcd


def test_there_are_48_characters_with_distinct_holes_and_codes():
    for table in bcd.PUNCHES, bcd.COLUMN_IMAGES, bcd.CORE_CODES, bcd.TAPE_CODES:
        assert len(table) == len(set(table.values())) == 48


@pytest.mark.parametrize(
    ("character", "punches", "image", "core", "tape"),
    [
        ("0", (0,), 0o1000, 0o00, 0o12),
        ("9", (9,), 0o0001, 0o11, 0o11),
        ("=", (8, 3), 0o0102, 0o13, 0o13),
        ("'", (8, 4), 0o0042, 0o14, 0o14),
        ("+", (12,), 0o4000, 0o20, 0o60),
        ("A", (12, 1), 0o4400, 0o21, 0o61),
        (".", (12, 8, 3), 0o4102, 0o33, 0o73),
        ("-", (11,), 0o2000, 0o40, 0o40),
        ("R", (11, 9), 0o2001, 0o51, 0o51),
        ("*", (11, 8, 4), 0o2042, 0o54, 0o54),
        (" ", (), 0o0000, 0o60, 0o20),
        ("/", (0, 1), 0o1400, 0o61, 0o21),
        ("Z", (0, 9), 0o1001, 0o71, 0o31),
        ("(", (0, 8, 4), 0o1042, 0o74, 0o34),
    ],
)
def test_codes_are_those_read_back_from_the_simulator(character, punches, image, core, tape):
    tables = bcd.PUNCHES, bcd.COLUMN_IMAGES, bcd.CORE_CODES, bcd.TAPE_CODES
    assert [table[character] for table in tables] == [punches, image, core, tape]


def test_blank_sorts_between_r_and_s():
    assert sorted(["CAS", "CA", "CAR", "C9"], key=bcd.collating_key) == ["C9", "CAR", "CA", "CAS"]
