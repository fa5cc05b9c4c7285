import pytest

from smart7094.machine.fields import e_field, f_field, read_integer, truncated_field


@pytest.mark.parametrize(
    ("arguments", "field"),
    [
        ((2.54, 10, 2, 1), "  2.54E 00"),
        ((0.0254, 10, 2, 1), "  2.54E-02"),
        ((2.54, 11, 3), "  0.254E 01"),
        ((167.2, 8, 2, 1), "1.67E 02"),
        ((9.999, 8, 2, 1), "1.00E 01"),
        ((-2.54, 10, 2, 1), " -2.54E 00"),
        ((0.0, 10, 2, 1), "  0.00E 00"),
    ],
)
def test_e_fields(arguments, field):
    assert e_field(*arguments) == field


def test_f_rounds_half_up_in_magnitude():
    assert [f_field(value, 5, 2) for value in (0.125, -0.125, -0.001)] == [
        " 0.13",
        "-0.13",
        " 0.00",
    ]


def test_a_narrow_field_drops_its_zero_and_then_widens():
    assert [f_field(0.25, 3, 2), f_field(1234.5, 4, 1), f_field(7, 3, 0)] == [
        ".25",
        "1234.5",
        " 7.",
    ]


def test_correlations_are_cut():
    assert [truncated_field(value) for value in (0.43059, 0.99999, 1)] == [
        "0.4305",
        "0.9999",
        "1.0000",
    ]


def test_an_integer_may_stand_anywhere_in_its_field():
    fields = "  12", "12  ", " -3 ", "    ", "1 2", "1.0", "²"
    assert list(map(read_integer, fields)) == [12, 12, -3, None, None, None, None]
