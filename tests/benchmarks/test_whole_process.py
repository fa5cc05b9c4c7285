"""The command as a user runs it, from the start of Python to the last line of the listing."""

import compileall
import subprocess
import sys
import textwrap
from pathlib import Path

import numpy as np
import pytest
from sklearn.feature_extraction.text import CountVectorizer

import smart7094
from tests.benchmarks import workload

COMMAND = Path(sys.executable).with_name("smart7094")
ENDINGS = ["", "", "", "S", "ED", "ING", "ER", "AL", "ATION"]


def process(*arguments):
    return lambda: subprocess.run(arguments, stdout=subprocess.DEVNULL, check=True)


@pytest.fixture(scope="module")
def vocabulary():
    """A made-up word for each concept, the commoner the shorter, with suffixes to remove."""
    random = np.random.default_rng(1964)
    syllables = [consonant + vowel for consonant in "BCDFGHKLMNPRSTVZ" for vowel in "AEIOU"]
    words = {}
    while len(words) < workload.CONCEPTS:
        root = "".join(syllables[n] for n in random.integers(80, size=random.integers(2, 4)))
        words[root + "NRT"[random.integers(3)] + ENDINGS[random.integers(len(ENDINGS))]] = None
    return np.array(sorted(words, key=len), object)


def texts(matrix, vocabulary):
    random = np.random.default_rng(1965)
    for start, stop in zip(matrix.indptr, matrix.indptr[1:], strict=False):
        times = (matrix.data[start:stop] // workload.OCCURRENCE).astype(int)
        words = vocabulary[random.permutation(np.repeat(matrix.indices[start:stop], times))]
        yield " . ".join(" ".join(words[at : at + 15]) for at in range(0, len(words), 15))


def punch(path, specification, requests, documents):
    with path.open("w") as deck:
        deck.write(f"{specification} STOP\n")
        for header, items in ("*FIND", requests), ("*TEXT", documents):
            for number, text in enumerate(items, 1):
                deck.write(f"{header} {number}\n{textwrap.fill(text, 72)}\n")
        deck.write("*STOP\n")
    return path


@pytest.fixture(scope="module", autouse=True)
def bytecode():
    """An install compiles the package; a checkout may not have."""
    compileall.compile_dir(Path(smart7094.__file__).parent, quiet=1)


@pytest.fixture(scope="module")
def adi_job(data, tmp_path_factory):
    adi, deck = data / "adi", tmp_path_factory.mktemp("adi") / "deck"
    files = adi / "ADI.ALL", "--requests", adi / "ADI.QRY", "--judgments", adi / "ADI.REL"
    process(COMMAND, "keypunch", *files, "-o", deck)()
    return process(COMMAND, "run", deck)


def test_the_adi_job(race, adi_job):
    numpy = process(sys.executable, "-c", "import numpy")
    race("the ADI job, whole process", adi_job, {'python -c "import numpy"': numpy}, rounds=21)


def test_a_deck_of_60_megabytes(race, vocabulary, tmp_path):
    documents = list(texts(workload.documents(118_000), vocabulary))
    requests = texts(workload.requests(50), vocabulary)
    deck = punch(tmp_path / "deck", "CUTRD 0.1", requests, documents)
    race(
        f"a {deck.stat().st_size / 1e6:.0f} MB deck, cards to answers, whole process",
        process(COMMAND, "run", deck),
        {"CountVectorizer": lambda: CountVectorizer().fit_transform(documents)},
        rounds=5,
    )


def test_the_npl_deck(race, data, tmp_path):
    npl = data / "npl"
    files = npl / "doc-text", "--requests", npl / "query-text", "--judgments", npl / "rlv-ass"
    process(COMMAND, "keypunch", *files, "-o", tmp_path / "deck")()
    documents = (npl / "doc-text").read_text().split("/")
    race(
        "NPL's text, cards to evaluation, whole process",
        process(COMMAND, "run", tmp_path / "deck"),
        {"CountVectorizer": lambda: CountVectorizer().fit_transform(documents)},
    )


def test_a_request_against_a_tape(race, adi_job, vocabulary, tmp_path):
    documents = punch(tmp_path / "deck", "", [], texts(workload.documents(250_000), vocabulary))
    process(COMMAND, "mactap", documents, "-o", tmp_path / "tape")()
    request = texts(workload.requests(1), vocabulary)
    job = punch(tmp_path / "request", "DOCTAP CUTRD 0.1", request, [])
    race(
        "a request against a tape of 250,000, whole process",
        process(COMMAND, "run", job, "--doctap", tmp_path / "tape"),
        {"the ADI job": adi_job},
        rounds=15,
    )
