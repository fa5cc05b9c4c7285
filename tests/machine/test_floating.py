import csv
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fortran_ref import arithmetic
from smart7094.machine import floating


def simulated(operation):
    """What SIMH's i7094 3.8-1 left in its registers."""
    with (Path(__file__).parents[1] / "fixtures" / "fp7094_vectors.tsv").open() as file:
        rows = [row for row in csv.DictReader(file, delimiter="\t") if row.pop("op") == operation]
    assert len(rows) == 300
    return [{key: int(text, 8) for key, text in row.items() if key != "kind"} for row in rows]


@pytest.mark.parametrize("operation", ["FAD", "FMP", "FDP"])
def test_every_register_is_as_the_simulator_left_it(operation):
    for row in simulated(operation):
        registers = getattr(floating, operation.lower())(row["a"], row["b"])
        assert registers == (row["ac"], row["mq"], row["trap"], row["divide_check"]), row


@pytest.mark.parametrize("operation", ["FAD", "FMP", "FDP"])
def test_the_reference_gives_the_simulators_result(operation):
    for row in simulated(operation):
        assert getattr(arithmetic, operation.lower())(row["a"], row["b"]) == row["result"], row


@pytest.mark.parametrize(
    ("value", "digits"),
    [
        (1.0, "201400000000"),
        (-3.0, "602600000000"),
        (1 / 3, "177525252525"),
        (0.1, "175631463146"),
        (0.0, "000000000000"),
        (2.0**-129, "000400000000"),
        (-1e-39, "000000000000"),
        (2.0**127 - 2.0**80, "377777777777"),
    ],
)
def test_octal(value, digits):
    assert floating.octal(value) == digits


@pytest.mark.parametrize("value", [2.0**127, -1e39, float("inf"), float("nan")])
def test_a_number_past_the_range_is_refused(value):
    with pytest.raises(floating.SpillError, match="overflow"):
        floating.to_word(value)


@given(st.floats(1e-38, 1e38), st.sampled_from([1, -1]))
def test_a_word_is_its_number_cut_toward_zero(magnitude, sign):
    word = floating.to_word(sign * magnitude)
    assert magnitude * (1 - 2.0**-26) <= sign * floating.from_word(word) <= magnitude
    assert (
        floating.to_word(floating.from_word(word)) == word == arithmetic.word_of(sign * magnitude)
    )
