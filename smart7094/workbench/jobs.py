"""Putting the page's deck through the supervisor: to check it, run it, feed back or compare."""

import time
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from smart7094.deck.cards import Deck
from smart7094.deck.job import RunDeck
from smart7094.deck.specification_cards import read_settings
from smart7094.evaluation.method import Method
from smart7094.supervisor.cautions import caution
from smart7094.supervisor.common import Common
from smart7094.supervisor.gather import gather
from smart7094.supervisor.judge import Question
from smart7094.supervisor.links import arrange
from smart7094.supervisor.methods import method_of
from smart7094.supervisor.mounts import Mounts
from smart7094.supervisor.result import JobResult, RunResult
from smart7094.supervisor.supervise import checked_job, run_links
from smart7094.supervisor.timing import estimated_time
from smart7094.support.faults import Fault, InputError, Report, refusal
from smart7094.workbench.records import Record, fault_records
from smart7094.workbench.specifications import settings_record

MOST_ROUNDS = 30
_BY_TICKS = "THE JUDGMENTS FED BACK WERE TICKED AT THE WORKBENCH."
_BYTES_A_CHARACTER, _BYTES_AN_ENTRY, _BYTES_A_ROW = 12, 16, 400


class Ticks(NamedTuple):
    """One round of feedback: a request's number, and the user's verdict on some documents."""

    request: int
    verdicts: Mapping[int, bool]


def check(deck: Deck, mounts: Mounts) -> Record:
    """Everything that can be found wrong without running."""
    report = Report()
    errors: Sequence[Fault] = ()
    settings: Record = {"values": {}, "first": 0, "count": 0}
    try:
        settings = settings_record(deck)
        for run in checked_job(deck, "", mounts, report):
            run.items.english.scan(report)
    except InputError as error:
        errors = error.faults
    return {
        "errors": fault_records(errors),
        "warnings": fault_records(report.warnings),
        "settings": settings,
    }


def feed_back(run: RunResult, rounds: Sequence[Ticks]) -> JobResult:
    """The run again under FEEDBK, with the user's ticks for its judge."""

    def judge(question: Question) -> Mapping[int, bool]:
        ticks = rounds[question.round - 1]
        return ticks.verdicts if ticks.request == question.request else {}

    if len(rounds) > MOST_ROUNDS:
        raise refusal(f"the workbench feeds back at most {MOST_ROUNDS} rounds", "Start again.")
    report, deck = Report(), run.common.deck
    settings = read_settings(f"FEEDBK {len(rounds)}", report, "feedback")
    deck = replace(deck, specification=deck.specification.plus(settings))
    caution(deck, report)
    report.check()
    fed = _one_run(deck, replace(run.common.mounts, judge=judge), report)
    fed = replace(fed, notes=[*fed.notes, _BY_TICKS])
    return JobResult([fed], report.warnings, "", estimated_time([fed.common]))


def method(deck: Deck, added: str, mounts: Mounts, name: str, report: Report) -> Method:
    """The deck's first run, evaluated, with some more specifications."""
    read_settings(added, report, "the specifications to add")
    report.check()
    first = checked_job(deck, f"SCORES {added}", mounts, report)[0]
    return method_of(_one_run(first, mounts, report), name)


def size_of(result: JobResult) -> int:
    """An estimate in bytes, from the parts of a job that can grow."""
    size = _BYTES_A_CHARACTER * len(result.runs[0].common.english.deck.text)
    for run in result.runs:
        common = run.common
        stages = (*common.requests.stages, *common.documents.stages)
        matrices = [rows for stage in stages for rows in (stage.result, *stage.additions.values())]
        if common.associations is not None:
            matrices.append(common.associations)
        rankings = [*common.answers, *common.best, *(one for each in common.rounds for one in each)]
        entries = sum(len(rows.data) for rows in matrices) + sum(len(one) for one, _ in rankings)
        rows = sum(len(printout.rows) for printout in run.printouts) + len(common.punched)
        size += _BYTES_AN_ENTRY * entries + _BYTES_A_ROW * rows
    return size


def _one_run(deck: RunDeck, mounts: Mounts, report: Report) -> RunResult:
    started, common = time.perf_counter(), Common(deck, mounts, report)
    return gather(common, run_links(common, arrange(deck.specification)), started)
