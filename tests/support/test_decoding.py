import pytest

from smart7094.support.decoding import decode, transliterate
from smart7094.support.faults import InputError, Report

TEXT = "A café’s drum\nturns\n"


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_every_encoding_and_line_end_gives_one_text(encoding, end):
    report = Report()
    assert decode(TEXT.replace("\n", end).encode(encoding), "f", report) == TEXT
    assert len(report.warnings) == (encoding == "cp1252")


def test_files_joined_in_two_encodings():
    report = Report()
    assert decode(TEXT.encode("utf-8-sig")[3:] + TEXT.encode("cp1252"), "f", report) == TEXT * 2
    assert report.warnings[0].card == 3


@pytest.mark.parametrize("padding", [b"\0" * 9, b"\x1a", b"\0\0\n", b"\x1a\r\n"])
def test_padding_at_the_end_is_dropped(padding):
    assert decode(b"drums and cores\n" + padding, "f", Report()).split() == [
        "drums",
        "and",
        "cores",
    ]


@pytest.mark.parametrize(
    ("raw", "told"), [(b"one\ntwo\0three", "line 2.*zero byte"), (b"\xff\xfea\0b", "cut off")]
)
def test_what_is_not_text_is_refused(raw, told):
    with pytest.raises(InputError, match=told):
        decode(raw, "f", Report())


def test_transliteration_ignores_case_and_the_form_of_accents():
    assert {transliterate(one) for one in ("Éß Щ", "e\u0301ss щ")} == {"ESS SHCH"}
