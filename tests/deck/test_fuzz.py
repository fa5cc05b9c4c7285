"""Whatever is done to a deck or a tape, it gives a result or a clear error."""

import os
import random
from pathlib import Path

import pytest

from tests.decks import job, library_deck

ROUNDS = int(os.environ.get("SMART7094_FUZZ_ROUNDS", 120))
LIBRARY = library_deck(
    {"CORE": [1, 2], "DRUM": [3], "STORE": [4], "THE": [32001]},
    [(9, 1, 4)],
    "(DUPL\nCOPYA6\n/ADDL\nCORSTO=9(4)/(1)$1/10\n//////\n/WEOF\n4\n  1 2\n  3\n\n7\n",
    "BOTH\nED  1\nS\nZZZZZZ",
)
JOB = "* XEQ\n* DATA\n" + job(
    ["CORE STORES QUE", "DRUM"],
    ["$CITED\nTHE CORE . RE-\nSTORED $$", "DRUM CORE", ""],
    "SCORES ENGTXT NOTFND PRNVEC STATPR STATWT 1.0 CONCON 2\nCOCOWT 0.5 DOCDOC ANSWER LONG",
    {"Q1": ["D1", "D3"], "Q2": ["D2"]},
).replace("*TEXT D2", "*LIKE D2")
CARDS = [
    *("*STOP", "*ONLY", "*RELS", "*FILE 1", "*NOTE", "*TIME", "*NAME A", "*START", "*FINISH", "*"),
    *("AGAIN", "X", "DOCTAP", "ATWO 11", "HIER SHRINK", "PUNCH", "START", "SELECT", "SPEC", "ALPH"),
    *(
        "",
        "$",
        "$=",
        "$$",
        "-",
        "\t",
        "²",
        "ß" * 80,
        "9" * 30,
        "1",
        "COPY",
        "NOMOR",
        "+*END*",
        "\x1b",
        "\x1c",
    ),
]


def spoiled(raw, chance):
    for _ in range(chance.randint(1, 3)):
        lines, at = raw.split(b"\n"), chance.randrange(len(raw) + 1)
        line = chance.randrange(len(lines))
        card = chance.choice(CARDS).encode()
        raw = chance.choice(
            [
                raw[:at],
                raw[:at] + card + raw[at:],
                raw[:at] + bytes([chance.randrange(256)]) + raw[at + 1 :],
                raw[:at] + raw[at + chance.randint(1, 6) :],
                b"\n".join([*lines[:line], card, *lines[line:]]),
                b"\n".join([*lines[:line], *lines[line + 1 :]]),
                b"\n".join([*lines[:line], chance.choice(lines), *lines[line:]]),
            ]
        )
    return raw


@pytest.mark.parametrize(
    ("victim", "arguments"),
    [
        ("job", "run job --library library"),
        ("job", "thes job --draft -o out"),
        ("job", "mactap job -o out"),
        ("job.cbn", "run job.cbn --strict-1966"),
        ("job.bin", "run job.bin"),
        ("soccer", "soccer soccer"),
        ("library", "run job --library library"),
        ("library", "library library --old library.tape"),
        ("library.tape", "run job --library library.tape"),
        ("punched", "run punched --library library"),
        ("documents.tape", "run search --doctap documents.tape"),
    ],
)
def test_a_spoiled_file_gives_a_result_or_a_clear_error(command, victim, arguments):
    Path("job").write_text(JOB)
    Path("library").write_text(LIBRARY)
    Path("soccer").write_text("TITLE T\nORDER 3\nRESTRICT\n      THE\nSTART\nTHE CORE-\nS\n*STOP\n")
    Path("search").write_text(job(["CORE"], [], "DOCTAP SCORES ANSWER LONG").replace("Q1", "NEW"))
    for cards in "cbn", "bin":
        command("reproduce", "job", "--cards", cards, "-o", f"job.{cards}")
    command("library", "library", "-o", "library.tape")
    command("mactap", "job", "-o", "documents.tape")
    command("run", "job", "--library", "library", "--punch", "cards")
    Path("punched").write_text(f"PRNVEC X\n*ONLY\n{Path('cards').read_text()}*STOP\n")
    whole, chance, statuses = Path(victim).read_bytes(), random.Random(7094), set()
    for _ in range(ROUNDS):
        Path(victim).write_bytes(spoiled(whole, chance))
        ended = command(*arguments.split())
        assert ended.status == 0 or (ended.status == 2 and "Mend: " in ended.err), ended.err
        assert "\x1b" not in ended.out + ended.err
        statuses.add(ended.status)
    assert 2 in statuses
