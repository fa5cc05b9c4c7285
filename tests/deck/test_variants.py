"""A deck or a library saved or typed in another way gives the same result as a clean one."""

import gzip
import re
from pathlib import Path

import pytest

import smart7094
from smart7094.machine.card_files import CardFormat, write_cards
from tests.decks import SAMPLE, SAMPLE_LIBRARY, correlations, job, words

SPEC = "STATPR STATWT 1.0 HIER EXPAND ROOTWT 0.5 BRANWT 0.25 CROSWT 0.125"


def with_tab_stops(text):
    def line(card):
        return (
            "".join(re.sub("  +$", "\t", stop) for stop in re.findall(".{8}", card))
            + card[len(card) // 8 * 8 :]
        )

    return "\n".join(map(line, text.split("\n")))


def numbered(text):
    return "".join(f"{card:72}DECK{n:04}\n" for n, card in enumerate(text.splitlines()))


VARIANTS = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 unmarked": lambda text: text.encode("utf-16-be"),
    "Windows-1252 and curly quotes": lambda text: text.replace("'", "’").encode("cp1252"),
    "no-break spaces": lambda text: text.replace(" ", "\xa0").encode(),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "lower case": lambda text: text.lower().encode(),
    "tab stops": lambda text: with_tab_stops(text).encode(),
    "trailing blanks": lambda text: text.replace("\n", " " * 30 + "\t\n").encode(),
    "blank lines": lambda text: ("\n" + text.replace("\n", "\n\n")).encode(),
    "no last newline": lambda text: text.rstrip().encode(),
    "semicolons": lambda text: text.replace(", ", "; ").encode(),
    "sequence numbers": lambda text: numbered(text).encode(),
    "colour codes": lambda text: text.replace("CORE", "\x1b[1;31mCORE\x1b[0m").encode(),
    "gzip": lambda text: gzip.compress(text.encode()),
    "column binary": lambda text: write_cards(text, CardFormat.COLUMN_BINARY),
    "card images": lambda text: write_cards(text, CardFormat.IMAGES),
}


@pytest.fixture(scope="module")
def clean():
    return words(smart7094.run(SAMPLE, SPEC, library=SAMPLE_LIBRARY))


@pytest.mark.parametrize("variant", VARIANTS)
def test_the_result_is_the_same(variant, clean, tmp_path):
    deck, library = tmp_path / "job", tmp_path / "library"
    deck.write_bytes(VARIANTS[variant](SAMPLE.read_text()))
    library.write_bytes(VARIANTS[variant](SAMPLE_LIBRARY.read_text()))
    result = smart7094.run(deck, SPEC, library=library)
    assert words(result) == clean
    assert all("Windows-1252" in warning.cause for warning in result.warnings)


def test_tabs_between_words_do_not_push_text_off_the_card():
    text = "\t".join(f"WORD{number}" for number in range(11))
    result = smart7094.run(job(["WORD10"], [text]).replace("*TEXT D1", "*TEXT\tTWELVE-CHARS"))
    assert (correlations(result)["TWELVE-CHARS"] > 0, result.warnings) == (True, [])


def test_accents_and_other_scripts_are_transliterated_within_their_columns():
    document = "naïve Straße — Москва".rjust(72)
    assert correlations(smart7094.run(job(["NAIVE STRASSE MOSKVA"], [document]))) == {"D1": 1}


def test_a_byte_that_windows_leaves_undefined_is_a_blank(command):
    Path("odd").write_bytes(b"START\nTHE\x90CORE\n*STOP\n")
    Path("clean").write_bytes(b"START\nTHE CORE\n*STOP\n")
    odd, clean = command("soccer", "odd"), command("soccer", "clean")
    assert (odd.status, odd.out) == (0, clean.out)
