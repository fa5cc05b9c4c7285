"""Data flows one way: a package imports only from those before it."""

import ast
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
LAYERS = [
    *("support", "machine", "kernel", "deck", "dictionaries", "analysis", "retrieval"),
    *("evaluation", "supervisor", "formats", "output", "replication", "workbench", "cli"),
]


def imported_in(folder):
    nodes = [
        node for path in folder.rglob("*.py") for node in ast.walk(ast.parse(path.read_text()))
    ]
    assert nodes, f"{folder} has no source"
    names = {node.module for node in nodes if isinstance(node, ast.ImportFrom)}
    return names | {a.name for node in nodes if isinstance(node, ast.Import) for a in node.names}


@pytest.mark.parametrize("layer", LAYERS)
def test_a_package_imports_only_from_those_before_it(layer):
    ours = [
        name for name in imported_in(ROOT / "smart7094" / layer) if name.startswith("smart7094.")
    ]
    assert {name.split(".")[1] for name in ours} <= set(LAYERS[: LAYERS.index(layer) + 1])


def test_the_references_stand_alone():
    packages = {name.split(".")[0] for name in imported_in(ROOT / "fortran_ref")}
    assert not packages & {"smart7094", "numpy", "scipy"}
