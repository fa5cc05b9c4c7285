import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fortran_ref import scan as reference
from smart7094.analysis.lookup import LookUp
from smart7094.dictionaries.thesaurus import Thesaurus
from smart7094.kernel.scan import SENTENCE_END, running_text, scan, sentence_texts

PIECES = [
    *("@", "[", ":", "`", "{", "Z9z0"),
    *("A", "b", "7", "WORD", "LONGERTHAN8", "LONGERTHAN9", "EXACTLY8", "QUE", "EP", "DASH"),
    *(" ", " ", " ", " .", ".", "-", "--", "- ", "'", "/", ",", "(", "$", "$$", ";"),
]
CARD = st.lists(st.sampled_from(PIECES), max_size=12).map("".join)
TEXTS = st.lists(st.lists(CARD, max_size=4), max_size=4)


def scan_texts(texts):
    blocks = ["".join(card + "\n" for card in cards).encode() for cards in texts]
    edges = np.cumsum([0, *map(len, blocks)])
    return scan(b"".join(blocks), edges[:-1], edges[1:])


def sentences_of(scanned, item):
    found = [[]]
    for token in scanned.item(item):
        if token == SENTENCE_END:
            found.append([])
        else:
            found[-1].append(scanned.words[token])
    return found[:-1]


@settings(max_examples=400)
@given(TEXTS)
def test_the_scan_equals_the_reference(texts):
    scanned = scan_texts(texts)
    assert [sentences_of(scanned, item) for item in range(len(texts))] == list(
        map(reference.sentences, texts)
    )


CONCEPTS = st.lists(
    st.sampled_from([0, 1, 2, 63, 64, 4096, 32000, 32001, 32767, 32768, 300_000]),
    min_size=1,
    max_size=6,
    unique=True,
)


@given(TEXTS, st.dictionaries(st.sampled_from(["A", "B", "7", "WORD", "EXACTLY8"]), CONCEPTS))
def test_the_count_equals_the_reference(texts, entries):
    partials = LookUp.of(scan_texts(texts), Thesaurus.of(entries, [])).partials()
    for item, cards in enumerate(texts):
        expected = reference.count(reference.sentences(cards), entries)
        found = [((concept, part), fifths) for concept, part, _, fifths in partials.row(item)]
        assert found == sorted(expected.items())


@pytest.mark.parametrize(
    ("cards", "sentences"),
    [
        (["ONE   TWO", "THREE"], [["ONE", "TWO", "THREE"]]),
        (["THE U.S. FLEET . IT SAILS ."], [["THE", "U.S", "FLEET"], ["IT", "SAILS"]]),
        (["ONE $$ TWO", "THREE"], [["ONE"]]),
        (["RETRIE-", "VAL"], [["RETRIEVAL"]]),
        (["RETRIE-", "", "VAL"], [["RETRIEVAL"]]),
        (["SUB- AND SUPER-SCRIPTS", "JECT"], [["SUBJECT"]]),
        (["RUNGE--", "KUTTA AND RUNGE-KUTTA"], [["RUNGE-KUTTA", "AND", "RUNGE-KUTTA"]]),
        (["WHY QUE BECAUSE EP SO"], [["WHY"], ["BECAUSE"], ["SO"]]),
        (["A /QUOTED/ (WORD), -DASH LUHN'S"], [["A", "QUOTED", "WORD", "LUHN'S"]]),
        (["SLAP-DASH AT .5 OR 3.5"], [["SLAP-DASH", "AT", "5", "OR", "3.5"]]),
    ],
)
def test_the_keypunching_rules(cards, sentences):
    assert sentences_of(scan_texts([cards]), 0) == sentences


def test_many_distinct_words_keep_their_numbers():
    many = [f"W{number}X{'Y' * (number % 13)}" for number in range(5000)]
    scanned = scan_texts([many, many[::-1]])
    assert scanned.words == many
    assert scanned.frequencies().tolist() == [2] * 5000


def test_sentences_keep_their_inner_punctuation():
    assert sentence_texts(b"ONE, (TW-\nO) .  . THREE QUE\n") == ["ONE, (TWO)", "THREE"]


@given(st.binary(max_size=200) | st.text(" .-$'\nAQUEP", max_size=40).map(str.encode))
def test_any_bytes_scan_to_words_and_closed_sentences(raw):
    scanned = scan(raw, np.array([0]), np.array([len(raw)]))
    assert all(word[0].isalnum() and word[-1].isalnum() for word in scanned.words)
    assert len(sentence_texts(raw)) == (scanned.tokens == SENTENCE_END).sum()
    assert len(running_text(raw)) <= len(raw)


def test_bounds_outside_the_deck_never_reach_c():
    with pytest.raises(ValueError, match="outside its deck"):
        scan(b"WORD", np.array([0]), np.array([5]))
