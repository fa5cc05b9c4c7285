"""Whatever is done to a deck or a tape, it gives a result or a clear error."""

from pathlib import Path

import pytest

from tests.decks import job, library_deck
from tests.spoiling import check_spoiled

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
    *("$", "$=", "$$", "COPY", "NOMOR", "+*END*"),
]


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
    Path("of-1966").write_text(JOB.replace("*LIKE", "*TEXT"))
    for deck, cards in ("of-1966", "cbn"), ("job", "bin"):
        command("reproduce", deck, "--cards", cards, "-o", f"job.{cards}")
    command("library", "library", "-o", "library.tape")
    command("mactap", "job", "-o", "documents.tape")
    command("run", "job", "--library", "library", "--punch", "cards")
    Path("punched").write_text(f"PRNVEC X\n*ONLY\n{Path('cards').read_text()}*STOP\n")
    check_spoiled(command, victim, arguments, CARDS)
