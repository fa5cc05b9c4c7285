import shlex
from pathlib import Path

import pytest


def test_with_no_collections_it_does_the_arithmetic_and_says_how_to_get_the_rest(command):
    ended = command("replicate", "--data", "nowhere", "--format", "json")
    record = ended.json()
    assert record["verdicts"]["exact"] >= 120
    assert "smart7094 fetch adi" in ended.err and "smart7094 fetch cran" in ended.err
    assert {"adi", "cran1"} <= {one["experiment"] for one in record["left_out"]}
    row = next(row for row in record["rows"] if row["label"] == "Precision after 9")
    assert (row["published"], row["obtained"], row["verdict"]) == (0.3333, 1 / 3, "exact")


@pytest.mark.parametrize("form", ["listing", "table", "csv", "latex", "html"])
def test_every_format_shows_the_rows(command, form):
    ended = command("replicate", "significance", "lost", "--format", form)
    assert ended.status == 0
    assert all(word in ended.out for word in ("0.0036", "differs", "misprint", "lost"))


def test_the_experiments_are_listed(command):
    assert "hierarchy,ADI: expansion" in command("replicate", "--list", "--format", "csv").out


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["crna1"], "did you mean cran1?"),
        (["adi"], "smart7094 fetch adi"),
        (["adi", "--deck"], "smart7094 fetch adi"),
        (["--deck"], "one experiment"),
        (["lost", "--deck"], "has no deck"),
        (["--format", "trec"], "can be a TREC run"),
    ],
)
def test_refusals(command, arguments, said):
    ended = command("replicate", *arguments, "--data", "nowhere")
    assert (ended.status, ended.out) == (2, "") and said in ended.err


def test_a_printed_deck_gives_the_ledgers_figures(command, data):
    printed = command("replicate", "adi-thesaurus", "--deck", "--data", data)
    Path("DECK").write_text(printed.out)
    ended = command(*shlex.split(printed.err.split("`")[1])[1:], "--format", "json")
    stem, thesaurus = (run["averages"]["normalized_recall"] for run in ended.json()["runs"][:2])
    rows = command("replicate", "adi-thesaurus", "--data", data, "--format", "json").json()["rows"]
    ours = [float(word) for word in rows[0]["obtained"].split() if word.startswith(".")]
    assert ours[::2] == pytest.approx([thesaurus, stem], abs=5e-5)
    assert "MODEL-BUILT" in ended.out


def test_a_printed_deck_carries_cran1s_caveats(command, data):
    arguments = "replicate", "association", "--data", data
    assert "STAND-INS" in command("morval", "-", stdin=command(*arguments, "--deck").out).out
