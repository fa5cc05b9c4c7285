import re

import pytest

import smart7094
from smart7094.deck.own_names import own_name_cards
from tests.decks import SAMPLE, SAMPLE_LIBRARY, job


def test_pages_fit_the_printer_and_are_numbered_in_turn():
    spec = "ENGTXT NOTFND PRNVEC ANSWER LONG CUTRD 0.0 DOCDOC HIER EXPAND ROOTWT 1.0 BRANWT 0.5"
    listing = smart7094.run(SAMPLE, spec, library=SAMPLE_LIBRARY).render()
    pages = [page.strip("\n").split("\n") for page in listing.split("\f")]
    assert [int(page[0].split()[-1]) for page in pages] == list(range(1, len(pages) + 1))
    assert max(map(len, pages)) <= 60
    assert max(len(line) for page in pages for line in page) <= 119


def test_scores_prints_the_15_best_and_the_relevant_with_correlations_cut():
    documents = ["CORE DRUM TAPE CARD DISK BIT WORD", *["CORE DRUM"] * 20]
    listing = smart7094.run(job(["CORE"], documents, "SCORES CUTRD 0.9", {"Q1": ["D1"]})).render()
    assert len(re.findall(r"(?m)^ +\d+ +D\d+ +0\.7071", listing)) == 15
    assert re.search(r" 21 +D1 +0\.3779\n", listing), "the root of 1/7 is 0.37796"


@pytest.mark.parametrize("form", ["listing", "table"])
def test_a_name_is_neither_markup_nor_a_terminal_code(form):
    name = "[red]x[/] :smile: \x1b[2J"
    deck = job(["CORE"], ["\n".join([*own_name_cards(name), "CORE"])])
    assert "[red]x[/] :smile: ?[2J" in smart7094.run(deck).render(form)
