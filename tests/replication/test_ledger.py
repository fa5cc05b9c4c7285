import json
from collections import Counter
from pathlib import Path
from xml.etree import ElementTree

import pytest

from smart7094.evaluation.method import Method, Outcome
from smart7094.evaluation.significance import Paired
from smart7094.output.render import Format
from smart7094.replication import documentation
from smart7094.replication.experiment import all_experiments
from smart7094.replication.laboratory import Laboratory, tapes_for
from smart7094.replication.ledger import Ledger, choose, replicate, tally
from smart7094.replication.ledger_output import render_ledger
from smart7094.replication.rows import Printed, adds_little, beats, close, exact
from smart7094.support.shipped import CARDS

ROOT = Path(__file__).parents[2]
STALE = "run `make docs`"


@pytest.fixture(scope="module")
def laboratory(data):
    return Laboratory(data)


@pytest.fixture(scope="module")
def ledger(laboratory):
    return replicate(laboratory, choose())


@pytest.mark.parametrize(
    ("text", "value", "verdict", "shown"),
    [
        (".7601", 0.76019, "exact", ".7602"),
        (".7601", 0.76021, "differs", ".7602"),
        ("-0.4411", -0.4411, "exact", "-0.4411"),
        ("1.67E 02", 166.7, "exact", "166.7"),
        ("2.07E-01", 0.2091, "differs", "0.209"),
        ("68.67%", 68.667, "exact", "68.67%"),
        ("11,429", 11429, "exact", "11,429"),
        ("26", 27, "differs", "27"),
    ],
)
def test_exact_is_one_unit_of_the_last_digit(text, value, verdict, shown):
    row = exact(Printed("page", "figure", text), value, gap="why")
    assert (row.verdict, row.obtained, row.note) == (verdict, shown, "why" * (verdict != "exact"))


def test_close_is_within_the_tolerance():
    figure = Printed("page", "figure", "20")
    verdicts = [close(figure, n, 0.15, relative=True).verdict for n in (20.4, 20.9, 17, 23.1)]
    assert verdicts == ["exact", "close", "close", "differs"]
    assert close(figure, 21, 0.15).verdict == "differs"


def test_findings_can_hold_or_fail():
    def method(orders):
        ranked = [[(name, -at) for at, name in enumerate(order)] for order in orders]
        return Method("", {n: Outcome.of(one, "R", 3) for n, one in enumerate(ranked)}, dict)

    good, bad, lucky = method(["Rab"] * 20), method(["abR"] * 20), method(["aRb"] + ["abR"] * 19)
    pairs = Paired(good, bad), Paired(bad, good), Paired(lucky, bad), Paired(bad, bad)
    assert [beats("", "", pair).verdict for pair in pairs] == ["holds", "fails", "holds", "fails"]
    assert [adds_little("", "", pair).verdict for pair in pairs] == ["fails", *["holds"] * 3]
    assert beats("", "", pairs[2]).note.startswith("Not significant")


def test_experiments_have_names_of_their_own_and_libraries_that_are_shipped():
    experiments = all_experiments()
    assert len({experiment.name for experiment in experiments}) == len(experiments)
    assert all(tape.is_file() for one in experiments for tape in tapes_for(one.runs).values())


def test_cran1_is_shipped_without_judgments(laboratory):
    lists = json.loads((CARDS / "experiments" / "cran1.json").read_text())
    assert [len(each) for each in lists.values()] == [16, 26, 155, 45]
    assert sum(map(len, laboratory.collection("cran1").judgments.values())) == 198


@pytest.mark.parametrize("form", [form for form in Format if form is not Format.TREC])
def test_the_caveats_go_wherever_the_results_do(ledger, form):
    account = next(one for one in ledger.accounts if one.experiment.name == "cran1-thesaurus")
    shown = render_ledger(Ledger([account], {}), form).lower()
    assert all(words in shown for words in ("model-recalled", "stand-ins", "model-built"))


def test_each_printed_number_counts_once(ledger):
    names = Counter((row.source, row.label) for row in ledger.rows)
    assert [name for name, uses in names.items() if uses > 1] == []


def test_the_papers_of_1965_to_1967_replicate(ledger):
    rows = [row for one in ledger.accounts if one.experiment.year <= 1967 for row in one.rows]
    counts = tally(rows)
    assert counts["exact"] >= 120 and counts["close"] >= 40 and counts["holds"] >= 15
    runs = [row for row in rows if row.tolerance and row.label.split()[-2] == "normalized"]
    assert len(runs) == 16 and {row.verdict for row in runs} == {"close"}
    assert all(row.note for row in rows if row.verdict in ("differs", "fails", "lost"))


def test_the_docs_have_todays_figures(ledger):
    """An experiment that lacks its optional parser leaves only the totals unchecked."""
    page = (ROOT / documentation.PAGE).read_text()
    for account in ledger.accounts:
        assert documentation.account_text(account) in page, f"{account.experiment.name}: {STALE}"
    if not ledger.left_out:
        for name, block in documentation.blocks(ledger).items():
            found = documentation.BLOCK.findall((ROOT / name).read_text())
            assert found == [block], f"{name}: {STALE}"


def test_the_docs_have_todays_curves(ledger):
    def curves(image):
        root = ElementTree.fromstring(image)
        points = [line.get("points") for line in root.findall(".//{*}polyline")]
        return points, [text.text for text in root.findall("{*}text")]

    for name, image in documentation.graphs(ledger).items():
        assert curves((ROOT / name).read_text()) == curves(image), STALE


def test_writing_the_docs_changes_only_what_is_between_the_markers(ledger, tmp_path):
    (tmp_path / "docs").mkdir()
    for name in documentation.PAGE, documentation.README:
        (tmp_path / name).write_text("before\n<!-- ledger -->\nSTALE\n<!-- /ledger -->\nafter\n")
    documentation.write(ledger, tmp_path)
    for name, block in documentation.blocks(ledger).items():
        expected = f"before\n<!-- ledger -->\n{block}<!-- /ledger -->\nafter\n"
        assert (tmp_path / name).read_text() == expected
    assert all((tmp_path / name).is_file() for name in documentation.graphs(ledger))
