import pytest

import smart7094
from tests.decks import job

PROSE = "CHESS PROGRAMS. INFORMATION IS CHEAP."


def warnings_of(deck, spec=""):
    return [(one.card, one.column, one.cause) for one in smart7094.run(deck, spec).warnings]


@pytest.mark.parametrize(("indent", "column"), [(" ", 2), ("\t", 9)])
def test_a_header_that_misses_column_1_is_reported(indent, column):
    deck = job(["ZEBRA"], ["CHESS", "ZEBRA", "DRUM"]).replace("*TEXT D2", f"{indent}*text D2")
    cause = "*TEXT is not in column 1, so it is text of the item before"
    assert warnings_of(deck) == [(7, column, cause)]


def test_another_indented_star_is_plain_text():
    assert not warnings_of(job(["ZEBRA"], ["ZEBRA\n * A FOOTNOTE\n *TEXTILES"]))


@pytest.mark.parametrize("text", [PROSE, PROSE.replace(". ", ".\n"), PROSE.lower()])
@pytest.mark.parametrize("spec", ["BODYWT 0.5", "TITLWT 2.0", "PUNCH"])
def test_unspaced_periods_are_reported_where_they_matter(text, spec):
    [(card, column, cause)] = warnings_of(job(["CHESS"], [text]), spec)
    assert (card, column) == (6, 15)
    assert f"{spec.split()[0]} takes all of D1 as one sentence" in cause


@pytest.mark.parametrize(
    ("text", "spec"),
    [
        (PROSE, ""),
        ("CHESS PROGRAMS . INFORMATION IS CHEAP .", "TITLWT 2.0"),
        ("CHESS BY PROF. SMITH", "TITLWT 2.0"),
        ("CHESS IN APPROX. TEN MOVES .", "TITLWT 2.0"),
    ],
)
def test_other_periods_are_not(text, spec):
    assert not warnings_of(job(["CHESS"], [text]), spec)
