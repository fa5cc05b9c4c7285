import pytest

import smart7094
from smart7094.deck.keyword import Grade, Takes
from smart7094.deck.keywords import KEYWORDS
from smart7094.deck.specification import Specification
from smart7094.deck.specification_cards import punch_specification, read_settings
from smart7094.support.faults import Report
from tests.decks import faults_of, job


def decoded(text):
    report = Report()
    specification = Specification().plus(read_settings(text, report))
    report.check()
    return specification


def test_order_is_free_and_the_last_one_counts():
    specification = decoded("CUTRD 0.1 moderd ovlap CUTRD 5E-1 PAGE 3 STATWT 1.")
    values = [specification[name] for name in ("CUTRD", "MODERD", "PAGE", "STATWT", "STEMWT")]
    assert values == [0.5, "OVLAP", 3, 1.0, 1.0]


def test_expand_is_both_a_keyword_and_a_value():
    specification = decoded("HIER EXPAND EXPAND DOCS")
    assert (specification["HIER"], specification["EXPAND"]) == ("EXPAND", "DOCS")


def test_the_added_specifications_come_after_the_deck_s():
    result = smart7094.run(job(["CORE"], ["CORE"], "CUTRD 0.1\nLOGVEC"), "CUTRD 0.9")
    assert result.runs[0].specification == "CUTRD 0.9 LOGVEC"


def test_x_ends_the_list_as_stop_does():
    deck = job(["CORE"], ["CORE"], "LOGVEC").replace("\nSTOP\n", " X\n")
    assert smart7094.run(deck).runs[0].specification == "LOGVEC"


@pytest.mark.parametrize(
    ("card", "column", "cause", "mend"),
    [
        ("LOGVEC MODRED COS", 8, "MODRED: did you mean MODERD?", "Punch MODERD"),
        ("STATWT 1", 8, "must have a decimal point", "STATWT 1.0"),
        ("PAGE 2.0", 6, "must have no decimal point", "PAGE 2"),
        ("CUTRD 1.5", 7, "out of range", "from 0 to 1"),
        ("STEMWT -1.0", 8, "out of range", "from 0 to"),
        ("STEMWT 1E99", 8, "out of range", "from 0 to"),
        ("CUTRD HIGH", 7, "takes a number", "CUTRD 0.5"),
        ("MODERD OVERLAP", 8, "did you mean OVLAP?", "COS, OVLAP"),
        ("CUTRD SCORES", 1, "needs a value", "same card"),
        ("ANSWER", 1, "needs a value", "ANSWER SHORT"),
        ("MODERD=COS", 1, "only blanks may separate", "Punch MODERD COS"),
        ("LOGVEC 1.0", 8, "follows no keyword", "Remove"),
        ("OVLAP", 1, "a value, not a keyword", "OVLAP"),
        ("QWERTYUIOP", 1, "not a specification keyword", "smart7094 keywords"),
    ],
)
def test_a_bad_card_gets_its_place_cause_and_mend(card, column, cause, mend):
    (fault,) = faults_of(job(["CORE"], ["CORE"], f"ENGTXT\n{card}"))
    assert (fault.card, fault.column, fault.image) == (2, column, card)
    assert cause in fault.cause
    assert mend in fault.mend


def test_nothing_may_follow_stop_and_it_may_not_be_missing():
    assert "LOGVEC follows it" in faults_of("STOP LOGVEC\n*STOP\n")[0].cause
    assert "do not end with STOP" in faults_of("LOGVEC\n*FIND Q\nCORE\n*STOP\n")[0].cause


def test_a_collection_given_as_a_deck_gets_one_message():
    (fault,) = faults_of("It was a dark and stormy night; the rain fell in torrents.\n" * 50)
    assert "keypunch" in fault.mend


@pytest.mark.parametrize("keyword", KEYWORDS.values(), ids=KEYWORDS)
def test_every_keyword_is_graded_and_survives_punching(keyword):
    assert keyword.help
    assert keyword.source
    assert keyword.note or keyword.grade is not Grade.RECONSTRUCTED
    value = {
        Takes.NOTHING: "",
        Takes.INTEGER: int(keyword.least) + 1,
        Takes.REAL: keyword.least + 1e-5,
        Takes.WORD: keyword.choices and keyword.choices[-1],
    }[keyword.takes]
    text = f"{keyword.name} {value}"
    assert decoded(" ".join(punch_specification(text)))[keyword.name] == (value or True)


def test_punching_keeps_a_keyword_with_its_value_within_72_columns():
    weights = [name for name in KEYWORDS if name.endswith("WT") and not KEYWORDS[name].choices]
    text = " ".join(f"{name} 0.123456" for name in weights)
    cards = punch_specification(text)
    assert len(cards) > 1
    assert all(len(card) <= 72 and not card.endswith("WT") for card in cards)
