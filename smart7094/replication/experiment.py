"""An experiment, and the finding of them all."""

import pkgutil
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from importlib import import_module

from smart7094.replication import experiments
from smart7094.replication.laboratory import Laboratory, Run
from smart7094.replication.rows import Row


@dataclass(frozen=True, eq=False)
class Experiment:
    """A module of replication/experiments lists its own in a tuple named EXPERIMENTS."""

    name: str
    """What the user types after `smart7094 replicate`."""
    title: str
    rows: Callable[[Laboratory], Iterable[Row]]
    """Computes the rows. If it raises AbsentError, the whole experiment is left out."""
    runs: tuple[Run, ...] = ()
    """Its deck. Arithmetic on printed inputs has none."""
    notes: tuple[str, ...] = ()
    """Paragraphs of plain text, shown wherever the rows are. The runs' caveats follow them."""
    graphs: Mapping[str, tuple[Run, ...]] = field(default_factory=dict)
    """Recall-precision graphs: each title, and the runs to draw."""
    year: int = 1967
    """The paper's. The ledger is in order of year, then of module and tuple."""


def all_experiments() -> list[Experiment]:
    found: list[Experiment] = []
    for module in pkgutil.walk_packages(experiments.__path__, f"{experiments.__name__}."):
        found += getattr(import_module(module.name), "EXPERIMENTS", ())
    return sorted(dict.fromkeys(found), key=lambda experiment: experiment.year)
