import pytest

import smart7094
from tests.decks import correlations, faults_of, job, warned, words

DECK = job(
    ["CORE MEMORY", "SORTING TAPES"],
    ["CORE STORES . A MEMORY OF CORES .", "TAPES . THEY ARE SORTED .", "DRUM MEMORY ."],
    "SCORES",
    {"Q2": ["D2"], "Q1": ["D3", "D1"]},
)
CLEAN = words(smart7094.run(DECK))


def test_monitor_cards_are_passed_over():
    monitor = "* JOB,1234,5MIN\n*     XEQ\n* PAUSE (THANK YOU)\n?7(??LOADER\n*     DATA\n"
    assert words(smart7094.run(monitor + DECK)) == CLEAN


@pytest.mark.parametrize("label", ["{:08}", "JOB {:04}", "{:8}", "AB{:03}"])
def test_sequence_numbers_are_ignored_in_silence(label):
    cards = [f"{card:72}{label.format(n * 10)}" for n, card in enumerate(DECK.splitlines(), 1)]
    result = smart7094.run("\n".join(cards))
    assert (words(result), result.warnings) == (CLEAN, [])


@pytest.mark.parametrize("lost", ["MEMORY", "IN 1963", "ONLY 1963 MEMORY", "TEXT 999 ."])
def test_text_past_column_72_is_lost_and_reported(lost):
    result = smart7094.run(job(["MEMORY 1963"], ["DRUM".ljust(72) + lost]))
    assert correlations(result) == {"D1": 0}
    (warning,) = result.warnings
    assert (warning.card, warning.column, warning.cause) == (6, 73, "text past column 72 is lost")


def test_a_blank_is_implied_after_column_72():
    result = smart7094.run(job(["CORE MEMORY"], ["CORE".rjust(72) + "\nMEMORY"]))
    assert correlations(result) == {"D1": 1}


@pytest.mark.parametrize(("text", "column"), [("SUB- MEMORY\nJECT", 4), ("DRUM $$\nMEMORY", 6)])
def test_text_lost_to_the_keypunching_rules_is_reported(text, column):
    result = smart7094.run(job(["MEMORY"], [text]))
    assert correlations(result) == {"D1": 0}
    assert [(warning.card, warning.column) for warning in result.warnings] == [(6, column)]


def test_every_loss_is_counted():
    result = smart7094.run(job(["CORE"], ["A- B\nC- D\nE"] * 8 + ["F".ljust(72) + "LOST"] * 5))
    assert "likewise in 11 more places" in warned(result)
    assert "lost on 2 more cards" in warned(result)


def test_leading_dollar_cards_are_identification_and_later_ones_are_text():
    cited = "".join(f"$LINE {number}\n" for number in range(1, 8))
    run = smart7094.run(job(["LINE", "LATER"], [cited + "CORE\n$LATER"], "CUTRD 0.0")).runs[0]
    assert [len(request.answers) for request in run.requests] == [0, 1]
    assert run.identification(run.requests[1].answers[0]) == [f"LINE {n}" for n in range(1, 6)]


def test_a_name_is_columns_7_to_18_and_the_rest_is_comment():
    deck = "X\n*FIND      1\nCORE\n*TEXT ABSTR THES   A COMMENT\nCORE\n*STOP ANYTHING\n"
    result = smart7094.run(deck)
    assert (result.runs[0].requests[0].name, correlations(result)) == ("1", {"ABSTR THES": 1})
    assert result.warnings == []


def test_a_name_cut_at_column_18_is_reported():
    assert "cuts 1 name short" in warned(smart7094.run(DECK.replace("D3", "D3-IS-TOO-LONG", 1)))


def test_a_like_item_is_a_request_and_an_answer_only_to_others():
    deck = job(["CORE"], ["DRUM", "CORE DRUM"], "SCORES", {"Q1": ["L"], "L": ["D1"]})
    run = smart7094.run(deck.replace("*TEXT D1", "*LIKE L\nCORE\n*TEXT D1")).runs[0]
    plain, like = run.requests
    assert (run.documents, plain.documents, like.documents) == (3, 3, 2)
    assert [hit.document for hit in plain.best] == ["L", "D2", "D1"]
    assert [hit.document for hit in like.best] == ["D2", "D1"]
    assert (like.relevant[0].rank, like.measures.normalized_recall) == (2, 0)


def test_note_and_time_reach_the_listing():
    result = smart7094.run("*NOTE FIRST\n" + DECK.replace("*STOP", "*NOTE Second\n*TIME\n*STOP"))
    first, second, time = result.runs[0].notes
    assert (first, second, time[:12]) == ("FIRST", "SECOND", "ELAPSED TIME")
    assert time in result.render()


@pytest.mark.parametrize(
    ("old", "new", "card", "cause"),
    [
        ("*TEXT D2", "*TXET D2", 9, "did you mean *TEXT?"),
        ("*TEXT D2", "*TEXTD2", 9, "column 6"),
        ("*TEXT D2", "*TEXT", 9, "has no name"),
        ("*TEXT D2", "*NOTE", 10, "belongs to no item"),
        ("*STOP\n", "", 13, "come before *STOP"),
        ("Q2             1", "Q2             2", 15, "given 2 relevant, but has 1"),
        ("Q2             1", "Q2", 15, "has no count"),
        ("D1\n*RELS", "D1", 14, "never closed"),
        ("\nD3\n", "\nD3          1\n", 18, "reserved"),
        ("Q2             1", "Q1             1", 17, "second group"),
        ("*TEXT D2", "*TEXT D1", 19, "ambiguous"),
        ("D1\n*RELS\n", "D1\n*RELS\nLOGVEC STOP\n", 21, "cards follow"),
    ],
)
def test_a_bad_card_is_named(old, new, card, cause):
    (fault,) = faults_of(DECK.replace(old, new))
    assert (fault.card, cause in fault.cause, bool(fault.mend)) == (card, True, True), str(fault)


def test_all_faults_come_in_one_pass():
    deck = DECK.replace("SCORES", "SCORES STATWT 1 MODRED COS").replace("*TEXT D2", "*TXET D2")
    faults = faults_of(deck.replace("Q1             2", "Q1             3"), "PAGE 1.0")
    assert [fault.card for fault in faults] == [None, 1, 1, 9, 17]


def test_a_deck_cut_short_is_refused():
    assert "without *STOP" in faults_of(DECK[: DECK.index("*STOP")])[0].cause
    assert "holds no job" in faults_of("\n\n")[0].cause


def test_judgments_of_missing_items_are_counted_and_named():
    deck = job(["CORE"], ["CORE"], "SCORES", {"Q1": ["D1", "D7", "D8"], "Q9": ["D1"]})
    warnings = warned(smart7094.run(deck))
    assert "no such document for 2 judgment cards: D7, D8" in warnings
    assert "no such request for 1 judgment card: Q9" in warnings


def test_judgments_of_which_none_fits_are_refused():
    assert "no such document" in faults_of(job(["A"], ["A"], "SCORES", {"Q1": ["X"]}))[0].cause
    assert "needs relevance judgments" in faults_of(job(["A"], ["A"], "SCORES"))[0].cause


def test_duplicate_names_are_kept_and_named():
    result = smart7094.run(job(["CORE"], ["CORE", "DRUM"]).replace("D2", "D1"))
    assert (result.runs[0].documents, "1 duplicate document name: D1" in warned(result)) == (
        2,
        True,
    )
