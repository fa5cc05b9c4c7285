"""Look up once, search many times: punched vectors, MACTAP and the document tape."""

import json
import re
from pathlib import Path

import pytest

from tests.decks import SAMPLE, SAMPLE_LIBRARY, job

LIBRARY = ("--library", SAMPLE_LIBRARY)
RELS = SAMPLE.read_text().partition("*STOP\n")[2]
FROM_TAPE = "DOCTAP SCORES STOP\n*STOP\n"
WEIGHTS = [
    "",
    "LOGVEC MODERD OVLAP CUTRD 0.6 DOCDOC",
    "STEMWT 0.7 STATWT 1.3 TITLWT 2.1 BODYWT 0.3",
    "STATWT 0.1 HIER EXPAND ROOTWT 0.3 CROSWT 0.9 CONCON 2 COCOWT 0.45",
]


def requests_of(ended):
    return ended.json()["runs"][0]["requests"]


@pytest.fixture
def punched(command):
    assert (
        command("run", SAMPLE, *LIBRARY, "--spec", "STATPR PUNCH", "--punch", "cards").status == 0
    )
    return Path("cards").read_text()


@pytest.fixture
def tape(command, punched):
    deck = f"*NAME ABSTR THES\n{punched}*STOP\n{RELS}*FINISH\n"
    assert command("mactap", "-", "-o", "tape", "--strict-1966", stdin=deck).status == 0
    return ("--doctap", "tape")


@pytest.mark.parametrize("weights", WEIGHTS)
def test_cards_and_tape_give_the_words_of_the_english(command, punched, tape, weights):
    options = (*LIBRARY, "--format", "json", "--spec")
    english = requests_of(command("run", SAMPLE, *options, f"STATPR {weights}"))
    cards = f"SCORES STOP\n*ONLY\n{punched}*STOP\n{RELS}"
    assert requests_of(command("run", "-", *options, weights, stdin=cards)) == english
    assert requests_of(command("run", "-", *tape, *options, weights, stdin=FROM_TAPE)) == english


def test_english_requests_search_punched_documents(command, punched):
    requests = SAMPLE.read_text().partition("*TEXT")[0]
    deck = f"{requests}*ONLY\n{punched[punched.index('*TEXT') :]}*STOP\n{RELS}"
    mixed, english = (
        command("run", source, *LIBRARY, "--format", "json", stdin=deck) for source in ("-", SAMPLE)
    )
    assert requests_of(mixed) == requests_of(english)


def test_identification_comes_through_the_tape(command, tape):
    listing = command("run", "-", *tape, "--spec", "ANSWER LONG", stdin=FROM_TAPE).out
    assert "LINEAR SELECTION FOR FASTER CORE STORAGE" in listing


@pytest.mark.parametrize("requests", ["*FIND Q\nCORE MEMORY\n", ""])
def test_items_of_another_dictionary_are_refused(command, tape, requests):
    command("thes", SAMPLE, "-o", "null")
    deck = f"DOCTAP STOP\n{requests}*STOP\n"
    ended = command("run", "-", *tape, "--library", "null", stdin=deck)
    assert ended.status == 2
    assert "tape, file ABSTR THES: these items were looked up in another dictionary" in ended.err


def test_a_null_dictionary_cannot_serve_another_run_s_cards(command):
    command("run", "-", "--punch", "cards", stdin=job([], ["CORE DRUM"]))
    deck = f"STOP\n*FIND Q\nCORE\n*ONLY\n{Path('cards').read_text()}*STOP\n"
    assert "smart7094 thes" in command("run", "-", stdin=deck).err


def test_mactap_looks_up_english_and_keeps_its_dictionary(command):
    command("mactap", "-", "-o", "tape", stdin=job([], ["CORES", "DRUMS"]))
    deck = job(["A DRUM"], [], "DOCTAP")
    (request,) = requests_of(
        command("run", "-", "--doctap", "tape", "--format", "json", stdin=deck)
    )
    assert request["answers"] == [{"rank": 1, "document": "D2", "correlation": 1}]


@pytest.mark.parametrize(("card", "documents"), [("", 61), ("*FILE SECOND", 1), ("*FILE     2", 1)])
def test_start_adds_a_file_and_file_chooses_it(command, tape, card, documents):
    more = "*START\n*NAME SECOND\n*FIND Q\nCORE\n*TEXT D\nCORE\n*STOP\n*FINIS\n"
    assert "SECOND" in command("mactap", "-", "-o", "tape", stdin=more).out
    ended = command("run", "-", *tape, "--format", "json", stdin=f"DOCTAP X\n{card}\n*STOP\n")
    assert ended.json()["runs"][0]["documents"] == documents


@pytest.mark.parametrize(
    ("deck", "message"),
    [
        ("DOCTAP X\n*FILE ABSTR THSE\n*STOP\n", "did you mean ABSTR THES?"),
        ("DOCTAP X\n*FILE 2\n*STOP\n", "It has 1 file"),
        ("DOCTAP ATWO 11 X\n", "ASIX, the document tape"),
        ("ATWO 2 X\n", "BTWO, the scratch tape"),
        ("ATWO 12 X\n", "--tape 12=FILE"),
    ],
)
def test_a_tape_that_cannot_be_had_is_named(command, tape, deck, message):
    ended = command("run", "-", *tape, stdin=deck)
    assert (ended.status, message in ended.err) == (2, True), ended.err


@pytest.mark.parametrize(
    ("keyword", "mounting"),
    [("ATWO 11", ("--doctap", "bulk")), ("ATWO 12", ("--tape", "12=bulk"))],
)
def test_atwo_reads_the_items_from_another_tape(command, keyword, mounting):
    Path("bulk").write_text(SAMPLE.read_text().partition("\n")[2])
    moved = command("run", "-", *mounting, "--format", "json", stdin=f"{keyword} SCORES X\n")
    assert requests_of(moved) == requests_of(command("run", SAMPLE, "--format", "json"))


def test_asix_and_bfive_choose_among_the_mounted_tapes(command, tape):
    mounted = ("--tape", "20=tape", "--tape", f"21={SAMPLE_LIBRARY}")
    deck = "DOCTAP HIER EXPAND ROOTWT 1.0 X\n*STOP\n"
    assert command("run", "-", *mounted, "--spec", "ASIX 20 BFIVE 21", stdin=deck).status == 0
    assert "DOCTAP reads" in command("run", "-", *mounted, "--spec", "BFIVE 21", stdin=deck).err
    assert "HIER needs" in command("run", "-", *mounted, "--spec", "ASIX 20", stdin=deck).err


@pytest.mark.parametrize(
    ("pattern", "replacement", "message"),
    [
        (r"TW60", "TW61", "fails its check"),
        (r"TW60", "XW60", "is no vector entry"),
        (r"VECTOR 1", "VECTOR 2", "version 2"),
        (r"VECTOR 1.*\n", "", "no VECTOR card"),
        (r"\*ONLY\n", "", "no *ONLY card precedes it"),
    ],
)
def test_a_spoiled_punched_deck_is_refused(command, punched, pattern, replacement, message):
    deck = re.sub(pattern, replacement, f"X\n*ONLY\n{punched}*STOP\n", count=1)
    ended = command("run", "-", stdin=deck)
    assert (ended.status, message in ended.err) == (2, True), ended.err


def test_unused_tapes_and_unkept_cards_are_mentioned(command, tape):
    assert "mounted but never read" in command("run", SAMPLE, *tape).err
    assert "--punch FILE" in command("run", SAMPLE, "--spec", "PUNCH").err


def test_the_manual_s_sample_job_runs_on_adi(command, data):
    """ISR-11 II-56 to II-59, with our name for the vector print."""
    adi, library = data / "adi", ("--library", SAMPLE_LIBRARY.with_name("adi-library.deck"))
    files = adi / "ADI.ALL", "--requests", adi / "ADI.QRY", "--judgments", adi / "ADI.REL"
    deck = command("keypunch", *files, "--spec", "STATPR STATWT 2.0").out
    english = command("run", "-", *library, "--punch", "cards", "--format", "json", stdin=deck)
    mactap = f"*NAME ABSTR THES\n{Path('cards').read_text()}{deck[deck.index('*STOP') :]}*FINISH\n"
    command("mactap", "-", "-o", "tape", "--strict-1966", stdin=mactap)
    sample_job = (
        "* JOB,5MIN,5000\n* XEQ\n* PLEASE MOUNT TAPES\n* PAUSE\n??LOADER\n??LOADER\n* DATA\n"
        "DOCTAP ANSWER SHORT SCORES MODERD COS CUTRD 0.35 PRNVEC STATWT 2.0 X\n"
        "*FILE ABSTR THES\n*STOP\n"
    )
    options = "--doctap", "tape", "--strict-1966", "--format", "json"
    ended = command("run", "-", *options, stdin=sample_job)
    assert (requests_of(ended), ended.err) == (requests_of(english), "")
    assert "STATISTICAL PHRASES 24" in json.dumps(ended.json()["runs"][0]["printouts"])
