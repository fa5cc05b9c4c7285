import pytest

from smart7094.dictionaries.library_cards import thesaurus_deck
from smart7094.dictionaries.phrases import Phrase
from smart7094.dictionaries.thesaurus import Thesaurus
from smart7094.support.faults import InputError, Report
from tests.decks import library_deck, library_of, stem_cards

ENTRIES = {"CORE": [1, 2], "STORE": [3], "OR": [32001]}
BOTH = "BOTH  SPACE\nED     1\nS\nING              3\nZZZZZZ"
OLD = library_of(library_deck(ENTRIES, [(9, 1, 3)], "7\n  1\n  3", BOTH))


def faults(text, **options):
    with pytest.raises(InputError) as raised:
        library_of(text, **options)
    return raised.value.faults


def test_each_file_is_read():
    assert OLD.thesaurus.suffixes == ["ED", "S", "ING"]
    assert OLD.thesaurus.entries() == ENTRIES
    assert OLD.phrases == (Phrase(9, (1, 3)),)
    assert OLD.hierarchy.parents == {7: 0, 1: 7, 3: 7}


@pytest.mark.parametrize("multipunch", ["+", "*", " ", "?", "■", ""])
def test_any_character_stands_for_the_multipunch(multipunch):
    text = library_deck(ENTRIES).replace("+*END*", f"{multipunch}*END*")
    assert library_of(text).thesaurus.entries() == ENTRIES


def test_six_concepts_and_eight_syntax_codes_fill_a_card():
    card = stem_cards({"BOUND": [6, 5, 4, 32767, 2, 1]})[0] + "070043134135  1  2  3255"
    thesaurus = library_of(f"THES\n{card}\n+*END*").thesaurus
    assert thesaurus.entries() == {"BOUND": [1, 2, 4, 5, 6, 32767]}
    assert thesaurus.syntax_codes == {"BOUND": [70, 43, 134, 135, 1, 2, 3, 255]}


def test_thes_takes_the_old_suffixes_and_suffix_the_old_thesaurus():
    new = library_of(library_deck({"DRUM": [1, 3]}, later="COPY"), OLD)
    assert (new.thesaurus.suffixes, new.thesaurus.stems) == (["ED", "S", "ING"], ["DRUM"])
    new = library_of("SUFFIX\nES\nZZZZZZ\nCOPY", OLD)
    assert (new.thesaurus.suffixes, new.thesaurus.entries()) == (["ES"], ENTRIES)
    assert new.phrases == OLD.phrases


@pytest.mark.parametrize("word", ["REPLAC", "IGNORE"])
def test_new_phrases_replace_the_old(word):
    new = library_of(f"COPY\n{word}\n    8     2 32001\nNOMOR", OLD)
    assert new.thesaurus.fingerprint == OLD.thesaurus.fingerprint
    assert new.phrases == (Phrase(8, (2, 32001)),)


def test_files_that_an_update_leaves_out_are_kept_with_a_notice():
    report = Report()
    new = library_of("COPY\n", OLD, report=report)
    assert (new.phrases, new.hierarchy) == (OLD.phrases, OLD.hierarchy)
    assert len(report.warnings) == 2


def test_a_level_is_the_column_of_the_units_digit():
    cards = [
        "270",
        "      224 8 9",
        "    471",
        "        5",
        " 1000" + " " * 66 + "X",
        "6 7",
        "",
        " 42",
    ]
    hierarchy = library_of(library_deck(ENTRIES, later="\n".join([*cards, "", ""]))).hierarchy
    assert hierarchy.parents == {270: 0, 224: 270, 471: 270, 5: 471, 1000: 270, 42: 0}
    assert hierarchy.cross_references == {224: [8, 9], 1000: [6, 7]}
    assert hierarchy.relatives(471, "BRANWT") == [224, 1000]
    assert hierarchy.relatives(42, "BRANWT") == hierarchy.relatives(8, "CROSWT") == []


@pytest.mark.parametrize(
    ("text", "card", "column", "cause"),
    [
        ("THSE\n+*END*", 1, 1, "did you mean THES?"),
        ("COPY\n", 1, 1, "none is mounted"),
        ("BOTH\nED\nING S\nZZZZZZ\n+*END*", 3, 1, "not a suffix card"),
        ("THES\nCORE 12\n+*END*", 2, 6, "one stem and nothing else"),
        ("THES\nCORE\n+*END*", 2, 29, "has no concept"),
        (f"THES\n{'CORE':24}  1O2\n+*END*", 2, 27, "whole concept number"),
        (f"THES\n{'CORE':24}    123\n+*END*", 2, 30, "whole concept number"),
        (f"THES\n{'CORE':24}{'    1' * 7}\n+*END*", 2, 58, "syntax code"),
        (f"THES\n{'CORE':24}    1\n{'CORE':24}    2\n+*END*", 3, 1, "other concepts on card 2"),
        (f"THES\n{'CORE':24}    1", 2, None, "ends within the thesaurus"),
        (library_deck(ENTRIES, [(9, 1, 77)]), 7, 6, "needs concept 77, which no stem has"),
        (library_deck(ENTRIES, [(9, 1)]), 7, 6, "2 to 6 components"),
        (library_deck(ENTRIES, [(32005, 1, 2)]), 7, 5, "non-significant"),
        (library_deck(ENTRIES, later="    9     1     2\nNOMOR"), 6, 1, "no control card"),
        (library_deck(ENTRIES, later="COPY"), 6, 1, "none is mounted"),
        (library_deck(ENTRIES, later="1\n 2\n  1"), 8, 3, "cycle"),
        (library_deck(ENTRIES, later="1\n 2\n\n2\n 1"), 10, 2, "cycle"),
        (library_deck(ENTRIES, later="1\n 2\n\n3\n 2"), 10, 2, "already has the parent 1"),
        (library_deck(ENTRIES, later="1\n CORE"), 7, 2, "not a concept number"),
    ],
)
def test_a_bad_card_gets_its_place_cause_and_mend(text, card, column, cause):
    (fault,) = faults(text)
    assert (fault.card, fault.column, cause in fault.cause) == (card, column, True), str(fault)
    assert fault.mend


def test_the_manual_s_limits_hold_only_when_asked_for():
    text = library_deck({"CORE": [40000]}, first="BOTH\nS\nZZZZZZ")
    assert library_of(text).thesaurus.entries() == {"CORE": [40000]}
    assert [fault.card for fault in faults(text, strict=True)] == [2, 4]


def test_a_written_deck_reads_back_with_stems_of_any_length():
    entries = {"A" * 24: [1], "B" * 25: [2, 3], "C" * 60: [4], "O'CLOCK": [32001]}
    thesaurus = Thesaurus.of(entries, ["S", "ED"], {"A" * 24: [70, 1]})
    again = library_of(thesaurus_deck(thesaurus, ["A NOTE"])).thesaurus
    assert (again.fingerprint, again.syntax_codes) == (thesaurus.fingerprint, {"A" * 24: [70, 1]})


@pytest.mark.parametrize(
    ("suffixes", "stems", "card", "rule"),
    [
        ("ED 1\nS 300", {"CORE": [1]}, 3, "its own number"),
        ("ED 1\nS 1", {"CORE": [1]}, 3, "its own number"),
        ("ED 1\nS 2", {"DRUM": [1], "DATA": [2], "CORE": [3]}, 7, "their first letters"),
    ],
)
def test_numbers_and_order_bind_only_a_strict_deck(suffixes, stems, card, rule):
    text = library_deck(stems, first=f"BOTH\n{suffixes}\nZZZZZZ")
    assert library_of(text).thesaurus.entries() == stems
    [fault] = faults(text, strict=True)
    assert (fault.card, rule in fault.cause) == (card, True)


def test_a_stem_among_the_suffixes_is_reported():
    report, stray = Report(), stem_cards({"DATA": [53]})[0]
    library_of(library_deck(ENTRIES, first=f"BOTH\nED 1\n{stray}\nZZZZZZ"), report=report)
    assert [(one.card, "like a stem" in one.cause) for one in report.warnings] == [(3, True)]


def test_an_unknown_component_is_reported_with_the_other_faults():
    found = faults(library_deck(ENTRIES, [(8, 1), (9, 1, 999)]))
    assert [fault.card for fault in found] == [7, 8]
