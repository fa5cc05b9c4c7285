"""A result in any of the output formats."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

from smart7094.machine.printer import Printer
from smart7094.output import listing, records, terminal
from smart7094.output.columns import print_table
from smart7094.supervisor.result import JobResult
from smart7094.support.printout import Printout


class Format(StrEnum):
    LISTING = "listing"
    TABLE = "table"
    JSON = "json"


@dataclass(frozen=True)
class Screen:
    """Where a table will be shown."""

    width: int = 100
    colour: bool = False


PLAIN_SCREEN = Screen()


def render_job(result: JobResult, form: Format, screen: Screen = PLAIN_SCREEN) -> str:
    if form is Format.LISTING:
        return listing.print_job(result).paper()
    if form is Format.TABLE:
        return terminal.draw_tables(terminal.job_tables(result), screen.width, screen.colour)
    return _json(records.job_record(result))


def render_printouts(
    program: str, printouts: Sequence[Printout], form: Format, screen: Screen = PLAIN_SCREEN
) -> str:
    """The output of an auxiliary program."""
    if form is Format.TABLE:
        return terminal.draw_tables(printouts, screen.width, screen.colour)
    if form is Format.JSON:
        return _json({"printouts": [records.printout_record(each) for each in printouts]})
    printer = Printer(program)
    for printout in printouts:
        print_table(printer, printout)
    return printer.paper()


def _json(record: object) -> str:
    return json.dumps(record, allow_nan=False) + "\n"
