"""The Python interface, as `smart7094` exports it."""

import os
from dataclasses import fields
from typing import Any

from smart7094.deck.cards import Deck
from smart7094.output.records import job_record
from smart7094.output.render import Format, render_job
from smart7094.supervisor.mounts import Mounts
from smart7094.supervisor.result import JobResult
from smart7094.supervisor.supervise import supervise
from smart7094.support.faults import Report
from smart7094.support.files import PathName


class Result(JobResult):
    """A job's `runs`, `warnings` and `punched` cards."""

    def to_dict(self) -> dict[str, Any]:
        """What `--format json` prints."""
        return job_record(self)

    def render(self, format: str = "listing") -> str:
        """What `--format` prints."""
        return render_job(self, Format(format))


def run(
    path_or_text: PathName,
    spec: str = "",
    *,
    library: PathName | None = None,
    doctap: PathName | None = None,
    parses: PathName | None = None,
    strict_1966: bool = False,
    threads: int = 1,
) -> Result:
    """Run a job, given as a file or as the text of its cards. Bad input raises InputError.

    `spec` adds to the specifications of each run. `library` is a tape or a library deck.
    """
    report = Report()
    mounts = Mounts(library, doctap, strict=strict_1966, threads=threads, parses=parses)
    result = supervise(_deck(path_or_text, report), spec, mounts, report)
    return Result(*(getattr(result, field.name) for field in fields(result)))


def _deck(path_or_text: PathName, report: Report) -> Deck:
    if isinstance(path_or_text, str) and ("\n" in path_or_text or "\r" in path_or_text):
        return Deck.from_text(path_or_text)
    return Deck.read(os.fspath(path_or_text), report)
