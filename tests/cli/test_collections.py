"""The main job on the public collections."""

import pytest


def punched(command, folder, documents, requests, judgments, *options):
    files = folder / documents, "--requests", folder / requests, "--judgments", folder / judgments
    return command("keypunch", *files, *options)


def sizes(run):
    return run["documents"], len(run["requests"]), sum(len(r["relevant"]) for r in run["requests"])


@pytest.mark.parametrize(
    ("spec", "recall", "precision"),
    [
        ("", pytest.approx(0.7601, abs=0.02), pytest.approx(0.5326, abs=0.025)),
        ("LOGVEC", pytest.approx(0.7546, abs=0.02), pytest.approx(0.5221, abs=0.025)),
        ("BODYWT 0.0", pytest.approx(0.6722, abs=0.03), pytest.approx(0.4537, abs=0.045)),
    ],
)
def test_adi_is_close_to_keen_s_figs_5_and_6(command, data, spec, recall, precision):
    deck = punched(command, data / "adi", "ADI.ALL", "ADI.QRY", "ADI.REL").out
    ended = command("run", "-", "--spec", spec, "--strict-1966", "--format", "json", stdin=deck)
    (run,) = ended.json()["runs"]
    assert (sizes(run), ended.err) == ((82, 35, 170), "")
    assert run["averages"]["normalized_recall"] == recall
    assert run["averages"]["normalized_precision"] == precision


@pytest.mark.parametrize(
    ("files", "expected", "notice"),
    [
        (("cran", "cran.all.1400", "cran.qry", "cranqrel"), (1400, 225, 1612), "position"),
        (("med", "MED.ALL", "MED.QRY", "MED.REL"), (1033, 30, 696), ""),
        (
            ("time", "TIME.ALL", "TIME.QUE", "TIME.REL", "--judgments-by-position"),
            (423, 83, 321),
            "424, 425",
        ),
    ],
    ids=["cran", "med", "time"],
)
def test_a_collection_runs_whole(command, data, files, expected, notice):
    deck = punched(command, data / files[0], *files[1:])
    (run,) = command("run", "-", "--format", "json", stdin=deck.out).json()["runs"]
    assert (sizes(run), notice in deck.err) == (expected, True)
    assert run["averages"]["normalized_recall"] > 0.85, "a wrong join would give about 0.5"


def test_time_s_files_are_decks_as_they_stand(command, data):
    documents, requests = (
        command("run", data / "time" / name, "--format", "json")
        for name in ("TIME.ALL", "TIME.QUE")
    )
    assert sizes(documents.json()["runs"][0]) == (423, 0, 0)
    assert sizes(requests.json()["runs"][0]) == (0, 83, 0)
    assert "column 73" in documents.err
    assert "a minus before a blank" in documents.err
