"""What a release stored, every later release must open, whole. Never rewrite these fixtures."""

from pathlib import Path

import pytest

import smart7094
from tests.decks import job

STORED = Path(__file__).parent / "fixtures" / "version-1"
LIBRARY, DOCUMENTS = STORED / "library.tape", STORED / "documents.tape"
WEIGHTS = "STATWT 0.5 SYNWT 2.0 TITLWT 1.5 HIER EXPAND ROOTWT 0.25 CROSWT 0.5"
# As the release that wrote the fixtures computed them from the English of job.deck.
WORDS = [
    {"First one": 0.9684794098138809, "L": 0.30440864339470863, "D2": 0.21245459467172623, "D3": 0},
    {"D2": 0.9493359848856926, "First one": 0.32580606266856194, "D3": 0},
]


def correlations(run):
    return [{hit.document: hit.correlation for hit in request.best} for request in run.requests]


def test_the_library_tape_holds_all_that_its_deck_did(command):
    assert command("library", LIBRARY).out == command("library", STORED / "library.deck").out
    assert "070043" in command("library", LIBRARY).out


@pytest.mark.parametrize("source", ["cards", "tape"])
def test_punched_vectors_and_the_document_tape(source):
    judgments = (STORED / "job.deck").read_text().partition("*STOP")[2]
    deck = {
        "cards": f"SCORES X\n*ONLY\n{(STORED / 'vectors.deck').read_text()}*STOP{judgments}",
        "tape": "DOCTAP SCORES X\n*FILE PUNCHED\n*STOP\n",
    }[source]
    (run,) = smart7094.run(deck, WEIGHTS, library=LIBRARY, doctap=DOCUMENTS).runs
    assert correlations(run) == WORDS
    assert [[hit.document for hit in each.relevant] for each in run.requests] == [
        ["First one", "L"],
        ["D2"],
    ]
    assert run.identification(run.requests[0].best[0]) == ["CORE STORES"]


def test_new_items_agree_with_the_stored_ones_on_their_dictionaries():
    deck = job(["CORE MEMORY"], [], "DOCTAP STATPR STATWT 1.0")
    new, stored, _ = correlations(smart7094.run(deck, library=LIBRARY, doctap=DOCUMENTS).runs[0])
    assert new == stored


def test_a_null_dictionary_on_the_document_tape():
    deck = "DOCTAP X\n*FILE ENGLISH\n*FIND NEW\nCORES MEMORIES\n*STOP\n"
    new, stored, _ = correlations(smart7094.run(deck, doctap=DOCUMENTS).runs[0])
    assert new == stored
    assert new["First one"] > 0
