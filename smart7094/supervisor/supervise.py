"""The supervisor: it reads a whole job, checks it, and runs each run's links in turn."""

import time
from collections.abc import Sequence
from dataclasses import replace

from smart7094.deck.cards import Deck
from smart7094.deck.job import RunDeck, read_job
from smart7094.deck.specification_cards import read_settings
from smart7094.machine.floating import SpillError
from smart7094.supervisor import cautions, strict
from smart7094.supervisor.common import Common
from smart7094.supervisor.gather import gather
from smart7094.supervisor.links import Link, arrange
from smart7094.supervisor.mounts import Mounts
from smart7094.supervisor.result import JobResult, Step
from smart7094.supervisor.timing import estimated_time
from smart7094.support.faults import InputError, Report, refusal


def supervise(deck: Deck, added: str, mounts: Mounts, report: Report) -> JobResult:
    """Run a job, with `added` after the specifications of each of its runs."""
    started = time.perf_counter()
    runs = []
    for run in checked_job(deck, added, mounts, report):
        common = Common(run, mounts, report)
        runs.append(gather(common, run_links(common, arrange(run.specification)), started))
    return JobResult(
        runs,
        list(dict.fromkeys(report.warnings)),
        "".join(card + "\n" for run in runs for card in run.common.punched),
        estimated_time([run.common for run in runs]),
    )


def checked_job(deck: Deck, added: str, mounts: Mounts, report: Report) -> list[RunDeck]:
    """Every run of the job, once all the faults of its cards and its library have been sought."""
    settings = read_settings(added, report)
    runs = read_job(deck, report, settings, lambda moved: mounts.moved_input(moved, report))
    if mounts.strict:
        strict.check_mounts(mounts, report)
    if mounts.punch_ready and not any(run.specification.on("PUNCH") for run in runs):
        punch = read_settings("PUNCH", report)
        runs = [replace(run, specification=run.specification.plus(punch)) for run in runs]
    for run in runs:
        if mounts.strict:
            strict.check_deck(run, report)
        if not report.errors:
            cautions.caution(run, report)
        library_report = Report(warnings=report.warnings)
        try:
            mounts.library_for(run.specification, library_report)
        except InputError as error:
            report.errors += error.faults
    cautions.caution_unread_files(runs, mounts, report)
    report.check()
    return runs


def run_links(common: Common, links: Sequence[Link]) -> list[Step]:
    steps = []
    for link in links:
        try:
            steps.append(Step(link.name, link.work(common)))
        except SpillError:
            cause = f"in link {link.name}, a number passed the 7094's largest, about 1.7E38"
            raise refusal(cause, "Use smaller weights: only their ratios matter.") from None
        common.report.check()
    return steps
