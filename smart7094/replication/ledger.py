"""The ledger: every printed figure beside ours, computed when it is asked for."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from smart7094.evaluation.curves import Curve
from smart7094.replication.collections import CRAN1_CAVEAT, AbsentError
from smart7094.replication.experiment import Experiment, all_experiments
from smart7094.replication.laboratory import Laboratory
from smart7094.replication.rows import Row, Verdict
from smart7094.support.faults import refusal, suggestion

MODEL_BUILT = (
    "The dictionaries of {library} are model-built, from the documents' words alone, and were not "
    "revised for their score. The originals are lost."
)


@dataclass(frozen=True)
class Account:
    """What one experiment gave."""

    experiment: Experiment
    rows: list[Row]
    graphs: dict[str, list[Curve]]

    @property
    def notes(self) -> list[str]:
        runs = self.experiment.runs
        libraries = dict.fromkeys(run.library for run in runs if run.library)
        return [
            *self.experiment.notes,
            *(MODEL_BUILT.format(library=f"cards/{library}") for library in libraries),
            *[CRAN1_CAVEAT] * any(run.collection == "cran1" for run in runs),
        ]


@dataclass(frozen=True)
class Ledger:
    accounts: list[Account]
    left_out: dict[str, AbsentError]
    """By experiment."""

    @property
    def rows(self) -> list[Row]:
        return [row for account in self.accounts for row in account.rows]


def tally(rows: Sequence[Row]) -> dict[Verdict, int]:
    counts = Counter(row.verdict for row in rows)
    return {verdict: counts[verdict] for verdict in Verdict}


def choose(names: Sequence[str] = ()) -> list[Experiment]:
    """The experiments of these names, or all of them."""
    known = {experiment.name: experiment for experiment in all_experiments()}
    wanted = dict.fromkeys(name.lower() for name in names)
    for name in wanted:
        if name not in known:
            cause = f"there is no experiment {name}{suggestion(name, known)}"
            raise refusal(cause, f"Choose from {', '.join(known)}.")
    return [known[name] for name in wanted or known]


def replicate(laboratory: Laboratory, experiments: Sequence[Experiment]) -> Ledger:
    accounts, left_out = [], {}
    for experiment in experiments:
        try:
            accounts.append(_account(laboratory, experiment))
        except AbsentError as absent:
            left_out[experiment.name] = absent
    return Ledger(accounts, left_out)


def _account(laboratory: Laboratory, experiment: Experiment) -> Account:
    rows = list(experiment.rows(laboratory))
    graphs = {
        title: [
            Curve(run.label, laboratory.method(run).averages.precision_at_recall) for run in runs
        ]
        for title, runs in experiment.graphs.items()
    }
    return Account(experiment, rows, graphs)
