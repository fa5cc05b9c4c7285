"""Every output says which ranks it evaluates."""

from pathlib import Path

import pytest

import smart7094
from tests.decks import SAMPLE

RESIDUAL = "FEEDBK 1 SHOWN 2 BASIS RESID"


@pytest.fixture(scope="module")
def result():
    return smart7094.run(SAMPLE, RESIDUAL)


@pytest.mark.parametrize("form", ["listing", "table", "json", "csv", "latex", "html"])
def test_each_format_names_the_basis(result, form):
    comparison = smart7094.compare(result, result, names=["one", "two"])
    for output in result, comparison:
        assert "residual ranks" in output.render(form).lower()


def test_a_graph_alone_names_the_basis_and_the_merged_methods(result, tmp_path):
    graph = tmp_path / "graph.svg"
    smart7094.compare(result, result, names=["one", "two"], merge=True).write_graph(graph)
    assert "B. two (Residual ranks)" in graph.read_text()


def test_a_residual_trec_run_is_known_when_read_back(result, command):
    Path("run").write_text(result.render("trec"))
    assert "leaves out the documents fed back" in command("morval", SAMPLE, "run").err


def test_a_run_with_nothing_left_to_evaluate_says_so():
    warnings = smart7094.run(SAMPLE, f"{RESIDUAL} SHOWN 61").warnings
    assert any("no request is evaluated" in warning.cause for warning in warnings)
