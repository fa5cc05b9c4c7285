import smart7094
from tests.decks import job, library_deck, run_with


def test_the_manual_s_formulas_within_their_range():
    """ISR-11 II-60. 10,010 words, 100 stems, 2 phrases, 10 requests and 100 documents."""
    library = library_deck({f"W{n}": [n] for n in range(1, 101)}, [(200, 1, 2), (201, 1, 3)])
    deck = job(["W1"] * 10, ["\n".join(["W1 W2 W3 W4 W5"] * 20)] * 100, "STATPR STATWT 1.0")
    rows = run_with(library, deck).estimated_time.rows
    assert [row[1] for row in rows] == ["2.0", "0.1", "0.2", "1.0", "3.3"]
    assert rows[-1][2] == "ESTIMATE"


def test_the_last_page_marks_an_extrapolation_and_what_has_no_formula():
    listing = smart7094.run(job(["CORE"], ["CORE"], "CONCON 1 COCOWT 1.0")).render()
    assert "ESTIMATE, EXTRAPOLATION, WITHOUT THE STEPS" in listing.split("\f")[-1]
