"""The ledger: every printed figure beside ours, computed when it is asked for."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from smart7094.evaluation.curves import Curve
from smart7094.replication.collections import AbsentError
from smart7094.replication.experiment import Experiment, all_experiments
from smart7094.replication.laboratory import Laboratory
from smart7094.replication.rows import Row, Verdict
from smart7094.support.faults import Fault, refusal, suggestion
from smart7094.support.progress import batches


@dataclass(frozen=True)
class Account:
    """What one experiment gave."""

    experiment: Experiment
    rows: list[Row]
    graphs: dict[str, list[Curve]]

    @property
    def caveats(self) -> list[str]:
        return sorted({caveat for run in self.experiment.runs for caveat in run.caveats})

    @property
    def notes(self) -> list[str]:
        return [*self.experiment.notes, *self.caveats]


@dataclass(frozen=True)
class Ledger:
    accounts: list[Account]
    left_out: dict[str, AbsentError]
    """By experiment."""

    @property
    def rows(self) -> list[Row]:
        return [row for account in self.accounts for row in account.rows]

    def notices(self) -> list[Fault]:
        """What was left out, and how to get it."""
        names: dict[tuple[str, str], list[str]] = {}
        for name, absent in self.left_out.items():
            names.setdefault((absent.what, absent.mend), []).append(name)
        return [
            Fault(f"left out {', '.join(each)}: {what}", mend)
            for (what, mend), each in names.items()
        ]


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
    for batch in batches("Replicating", len(experiments), 1):
        experiment = experiments[batch.start]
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
