"""No command writes over its own input, or takes a keyword that it will not heed."""

from pathlib import Path

import pytest

from tests.decks import job, library_deck

FILES = {
    "job.txt": job(["CORE"], ["CORE", "DRUM"], "SCORES", {"Q1": ["D1"]}),
    "library": library_deck({"CORE": [1]}),
    "requests": "1. core\n",
}


@pytest.fixture(autouse=True)
def files(command):
    for name, text in FILES.items():
        Path(name).write_text(text)
    Path("link").symlink_to("job.txt")


@pytest.mark.parametrize(
    "arguments",
    [
        "run job.txt --punch ./job.txt",
        "run job.txt --punch link",
        "run job.txt --library library --punch library",
        "run job.txt --graph job.txt",
        "morval job.txt --spec LOGVEC --graph job.txt",
        "keypunch job.txt --requests requests -o requests",
        "reproduce job.txt --cards cbn -o job.txt",
        "library library -o library",
        "mactap job.txt -o job.txt",
        "mactap job.txt --library library -o library",
        "thes job.txt -o job.txt",
    ],
)
def test_an_input_is_not_overwritten(command, arguments):
    ended = command(*arguments.split())
    assert ended.status == 2
    assert "this file is an input" in ended.err
    assert {name: Path(name).read_text() for name in FILES} == FILES


def test_a_tape_may_be_updated_in_place(command):
    assert command("library", "library", "-o", "tape").status == 0
    Path("library").write_text(library_deck({"DRUM": [2]}))
    assert command("library", "library", "--old", "tape", "-o", "tape").status == 0
    assert "DRUM" in command("library", "tape").out


@pytest.mark.parametrize(
    ("arguments", "spec", "idle"),
    [
        ("mactap job.txt -o tape", "LOOKUP WORD LOGVEC", "LOGVEC does nothing in MACTAP"),
        ("thes job.txt", "LOOKUP WORD CUTCC 0.5", "CUTCC does nothing in THES"),
        ("thes job.txt --draft", "CUTCC 0.5 LOGVEC", "LOGVEC does nothing in a draft"),
    ],
)
def test_a_keyword_that_a_program_does_not_heed_is_named(command, arguments, spec, idle):
    ended = command(*arguments.split(), "--spec", spec)
    assert (ended.status, ended.err.count("does nothing")) == (0, 1)
    assert idle in ended.err
