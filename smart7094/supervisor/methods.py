"""A run as a method, for MORVAL to compare with others."""

import re
from collections.abc import Sequence

from smart7094.evaluation.method import BEST_KEPT, Method, Outcome, Rankings
from smart7094.supervisor.result import RunResult

NORMAL = "NORMAL"
"""The name of a run that has no other."""
METHOD_NOTE = "METHOD "
"""A card `*NOTE METHOD name` names its run. This is an extension."""
_NO_PART_OF_A_METHOD = re.compile(r"\b(?:(?:ANSWER|RANKS|PAGE|MAXANS) \S+|SCORES\b|AGAIN\b)")


def run_name(specification: str, notes: Sequence[str], added: str = "") -> str:
    """The name on the run's note and the specifications added to it, or else all of its own."""
    for note in notes:
        if note.startswith(METHOD_NOTE):
            return ", ".join(filter(None, [note.removeprefix(METHOD_NOTE).strip(), added.upper()]))
    return " ".join(_NO_PART_OF_A_METHOD.sub("", specification).split())


def remark_in(notes: Sequence[str]) -> str:
    return " ".join(note for note in notes if not note.startswith(METHOD_NOTE))


def method_of(run: RunResult, name: str) -> Method:
    outcomes = {
        request.name: Outcome(
            request.documents,
            [hit.document for hit in request.relevant],
            [hit.rank for hit in request.relevant],
            request.mean_ranks,
            request.measures,
            [hit.document for hit in request.best[:BEST_KEPT]],
            request.documents,
        )
        for request in run.requests
        if request.measures
    }
    return Method(name, outcomes, lambda: _whole_rankings(run), run.basis, remark_in(run.notes))


def _whole_rankings(run: RunResult) -> Rankings:
    names = [run.common.document_name(number) for number in range(run.documents)]
    ranked = zip(run.requests, run.common.ranking.best(run.documents), strict=True)
    return {
        request.name: [names[number] for number in numbers.tolist()]
        for request, (numbers, _) in ranked
        if request.measures
    }
