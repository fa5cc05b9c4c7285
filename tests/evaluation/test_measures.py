import pytest
from hypothesis import given
from hypothesis import strategies as st

import smart7094
from fortran_ref import measures as reference
from fortran_ref.arithmetic import word_of
from smart7094.evaluation.curves import precision_at_recall
from smart7094.evaluation.measures import Measures
from tests.decks import job, warned


def test_example_e():
    """ISR-13 II-8, whose figures are cut to four places."""
    ranks = [1, 2, 4, 6, 13]
    measures = Measures.of(ranks, ranks, 200)
    assert 0.9887 <= measures.normalized_recall < 0.9888
    assert 0.9238 <= measures.normalized_precision < 0.9239


def test_example_f():
    """ISR-11 VI-63. Its normalized recall, .8051282, comes from another divisor."""
    ranks = [1, 13, 18, 27, 32]
    measures = Measures.of(ranks, ranks, 82)
    assert measures.normalized_precision == pytest.approx(0.5660867, abs=1e-7)
    assert measures.rank_recall == pytest.approx(0.1648, abs=1e-4)
    assert measures.log_precision == pytest.approx(0.3919, abs=1e-4)
    assert measures.normalized_recall == pytest.approx(0.8025974, abs=1e-7)


@pytest.mark.parametrize(
    ("curve", "at_tenth", "at_half", "at_six_tenths"),
    [
        ("QUASI", 0.85, 0.25, 0.28),
        ("HOLD", 0.25, 0.25, 0.28),
        ("SEMI", 0.4, 0.4, 0.4),
        ("STEP", 0.25, 0.25, 0.4),
    ],
)
def test_each_convention_for_the_curve(curve, at_tenth, at_half, at_six_tenths):
    found = precision_at_recall([4, 5], curve)
    expected = at_tenth, at_half, at_six_tenths, 0.4
    assert (found[0], found[4], found[5], found[9]) == pytest.approx(expected)


TEXT = st.lists(st.sampled_from(["CORE", "DRUM", "TAPE"]), max_size=3).map(" ".join)


@given(st.lists(st.tuples(TEXT, st.booleans()), min_size=1, max_size=12))
def test_a_run_s_measures_equal_the_reference_s(judged):
    relevant = [number for number, (_, is_relevant) in enumerate(judged) if is_relevant] or [0]
    names = {"Q1": [f"D{number + 1}" for number in relevant]}
    deck = job(["CORE DRUM"], [text for text, _ in judged], "SCORES", names)
    request = smart7094.run(deck).runs[0].requests[0]
    in_deck_order = sorted(request.best, key=lambda hit: hit.number)
    ranks, means = reference.relevant_ranks(
        [word_of(h.correlation) for h in in_deck_order], relevant
    )
    assert ([hit.rank for hit in request.relevant], request.mean_ranks) == (ranks, means)
    assert request.measures.fourteen() == pytest.approx(
        [
            reference.rank_recall(means),
            reference.log_precision(means),
            reference.normalized_recall(means, len(judged)),
            reference.normalized_precision(means, len(judged)),
            *reference.precision_at_recall(ranks),
        ]
    )


def test_empty_documents_stay_in_n_and_tie_in_deck_order():
    deck = job(["CORE"], ["", "THE", "CORE", ""], "SCORES", {"Q1": ["D4"]})
    run = smart7094.run(deck).runs[0]
    (request,) = run.requests
    assert [hit.document for hit in request.best] == ["D3", "D1", "D2", "D4"]
    assert (run.documents, request.relevant[0].rank, request.mean_ranks) == (4, 4, [3])
    assert request.measures.normalized_recall == pytest.approx(1 / 3)


def test_an_unjudged_request_is_left_out_of_the_averages_and_counted():
    deck = job(["CORE", "DRUM", "TAPE"], ["CORE", "DRUM"], "SCORES", {"Q1": ["D2"], "Q2": []})
    result = smart7094.run(deck)
    run = result.runs[0]
    assert (run.evaluated, run.averages) == (1, run.requests[0].measures)
    assert "2 requests, left out of the averages: Q2, Q3" in warned(result)
    assert "LEFT OUT FOR WANT OF JUDGMENTS: 2" in result.render()


def test_a_request_of_common_words_says_so():
    result = smart7094.run(job(["CORE", "WHAT IS IT QUE"], ["CORE"]))
    assert "1 request of only common words" in warned(result)
    assert result.warnings[0].card == 5


def test_renaming_documents_changes_no_measure():
    deck = job(["CORE"], ["DRUM", "CORE", "TAPE", "CORE"], "SCORES", {"Q1": ["D3", "D4"]})
    renamed = deck.replace("D1", "Z").replace("D2", "Y").replace("D3", "10").replace("D4", "1")
    assert smart7094.run(renamed).runs[0].averages == smart7094.run(deck).runs[0].averages
