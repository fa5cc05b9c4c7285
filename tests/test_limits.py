"""Input past each limit is refused by the real command, within a cap on memory and on time."""

import resource
import subprocess
import sys
import zlib

import pytest

from smart7094.support import limits
from tests.decks import job

MEMORY, CPU_SECONDS = 2**30 + 2**29, 60


def cap():
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
    resource.setrlimit(resource.RLIMIT_CPU, (CPU_SECONDS, CPU_SECONDS))


def packed_too_large(path):
    """Gzip members may follow one another, so one small member is simply repeated."""
    member = zlib.compress(b"CORE\n" * 2**22, wbits=31)
    path.write_bytes(member * (limits.INPUT_BYTES // (5 * 2**22) + 1))


def too_large(path):
    with path.open("wb") as sparse:
        sparse.truncate(limits.INPUT_BYTES + 1)


def text(make):
    return lambda path: path.write_text(make())


def cards_of_words(count):
    return "\n".join(f"W{number}" for number in range(count))


@pytest.mark.parametrize(
    ("command", "write", "limit"),
    [
        ("run", too_large, limits.INPUT_BYTES),
        ("keypunch", packed_too_large, limits.INPUT_BYTES),
        ("keypunch", text(lambda: "A" * (limits.LINE_CHARACTERS + 1)), limits.LINE_CHARACTERS),
        ("run", text(lambda: "A" * (limits.CARD_CHARACTERS + 1)), limits.CARD_CHARACTERS),
        ("keypunch", text(lambda: ".I 1\n" * (limits.ITEMS + 1)), limits.ITEMS),
        ("run", text(lambda: "*TEXT A\n" * (limits.ITEMS + 1) + "*STOP\n"), limits.ITEMS),
        (
            "run",
            text(lambda: job(["(\n" * 100_000 + "A1"], ["A1"], "MATCH BOOLE")),
            limits.BOOLEAN_DEPTH,
        ),
        (
            "run",
            text(lambda: job(["W1"], [cards_of_words(30_000)], "CONCON 1 COCOWT 1.0")),
            limits.ASSOCIATION_PAIRS,
        ),
    ],
    ids=["size", "unpacked size", "line", "card", "entries", "items", "nesting", "pairs"],
)
def test_past_a_limit(command, write, limit, tmp_path):
    write(tmp_path / "input")
    arguments = [sys.executable, "-m", "smart7094", command, tmp_path / "input"]
    ended = subprocess.run(arguments, preexec_fn=cap, capture_output=True, text=True)
    assert (ended.returncode, ended.stdout) == (2, ""), ended.stderr[-500:]
    assert f"{limit:,}" in ended.stderr
    assert "Mend: " in ended.stderr
