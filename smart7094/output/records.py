"""A result as plain records, for JSON. It is a stored format: keys may be added, not changed."""

from dataclasses import asdict
from typing import Any

from smart7094.evaluation.measures import Measures
from smart7094.supervisor.result import Hit, JobResult, RequestResult, Round, RunResult
from smart7094.support.printout import Printout

VERSION = 1


def job_record(result: JobResult) -> dict[str, Any]:
    return {
        "version": VERSION,
        "runs": [_run(run) for run in result.runs],
        "warnings": [str(warning) for warning in result.warnings],
    }


def measures_record(measures: Measures | None) -> dict[str, Any] | None:
    if measures is None:
        return None
    return asdict(measures) | {"precision_at_recall": list(measures.precision_at_recall)}


def printout_record(printout: Printout) -> dict[str, Any]:
    return {
        "title": printout.title,
        "remark": printout.remark,
        "columns": list(printout.columns),
        "rows": [list(row) for row in printout.rows],
    }


def _run(run: RunResult) -> dict[str, Any]:
    return {
        "specification": run.specification,
        "documents": run.documents,
        "evaluated": run.evaluated,
        "requests": [_request(request) for request in run.requests],
        "averages": measures_record(run.averages),
        "basis": run.basis,
        "notes": run.notes,
        "printouts": [printout_record(printout) for printout in run.printouts],
    }


def _request(request: RequestResult) -> dict[str, Any]:
    via = {number: {"via": via._asdict()} for number, via in request.via.items()}
    return {
        "name": request.name,
        "documents": request.documents,
        "answers": [_hit(hit) | via.get(hit.number, {}) for hit in request.answers],
        "best": [_hit(hit) for hit in request.best],
        "relevant": [_hit(hit) for hit in request.relevant],
        "mean_ranks": request.mean_ranks,
        "measures": measures_record(request.measures),
        "rounds": [_round(each) for each in request.rounds],
    }


def _round(search: Round) -> dict[str, Any]:
    """One search under FEEDBK. `judged` is null for a document that got no verdict then."""
    return {
        "best": [_hit(hit) | {"judged": search.verdicts.get(hit.number)} for hit in search.best]
    }


def _hit(hit: Hit) -> dict[str, Any]:
    return {"rank": hit.rank, "document": hit.document, "correlation": hit.correlation}
