"""The FORTRAN is a third opinion. It works in IEEE single precision, and agrees that far."""

import shutil
import subprocess
from pathlib import Path
from random import Random

import pytest

import fortran_ref
from fortran_ref import correlation, measures, sort
from fortran_ref.arithmetic import value_of, word_of
from tests.kernel.samples import rows_of, values_of, words_of

MODES = ["cosine", "overlap", "inner"]


@pytest.fixture(scope="module")
def program(tmp_path_factory):
    if not shutil.which("gfortran"):
        pytest.skip("needs gfortran to compile the FORTRAN reference")
    path = tmp_path_factory.mktemp("fortran") / "scores"
    sources = sorted(Path(fortran_ref.__file__).parent.glob("*.f"))
    subprocess.run(["gfortran", "-std=legacy", "-fcheck=all", "-o", path, *sources], check=True)
    return path


def cards_of(vector, relevant):
    yield f"{len(vector):6}{relevant:6}"
    for concept, word in vector.items():
        yield f"{concept:6}{value_of(word):20.9E}"


def run(program, mode, request, documents, relevant):
    """The ranking, the correlations in document order, and the fourteen measures."""
    cards = [f"{MODES.index(mode) + 1:6}{len(documents):6}", *cards_of(request, False)]
    for number, document in enumerate(documents):
        cards += cards_of(document, number in relevant)
    deck = "\n".join(cards) + "\n"
    lines = subprocess.check_output([program], input=deck, text=True).splitlines()
    ranked = {int(line[:6]) - 1: float(line[6:]) for line in lines[:-14]}
    return list(ranked), [ranked[n] for n in sorted(ranked)], [float(line) for line in lines[-14:]]


@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize("kind", ["logical", "twelves", "signed", "fractional", "negative"])
@pytest.mark.parametrize("relevant_count", [1, 3, 14, 40])
def test_correlations_ranks_and_measures(program, mode, kind, relevant_count):
    random = Random(f"{mode} {kind} {relevant_count}")
    request, *documents = words_of(rows_of(random, kind, 41, 12))
    relevant = random.sample(range(40), relevant_count)
    order, values, fourteen = run(program, mode, request, documents, relevant)

    expected = values_of(correlation.correlations(request, documents, mode))
    error = 1e-6 * max(map(abs, expected))
    assert values == pytest.approx(expected, abs=error)
    assert [expected[number] for number in order] == pytest.approx(
        sorted(expected)[::-1], abs=error
    )

    # Near ties may fall either way, so the sort and the measures start from FORTRAN's own words.
    words = [word_of(value) for value in values]
    assert order == sort.ranking(words)
    ranks, means = measures.relevant_ranks(words, relevant)
    assert fourteen == pytest.approx(
        [
            measures.normalized_recall(means, 40),
            measures.normalized_precision(means, 40),
            measures.rank_recall(means),
            measures.log_precision(means),
            *measures.precision_at_recall(ranks),
        ],
        abs=1e-5,
    )
