"""Tables for the terminal, drawn by rich. Every cell is Text, so nothing is read as markup."""

import io
from collections.abc import Iterable, Iterator
from dataclasses import replace

from smart7094.output import sheets
from smart7094.supervisor.result import JobResult
from smart7094.support.plain import plain
from smart7094.support.printout import Printout


def job_tables(result: JobResult) -> Iterator[Printout]:
    for run in result.runs:
        yield from run.printouts
        for request in run.requests:
            answers = sheets.answers_sheet(run, request)
            text = request.text if run.common.specification["ANSWER"] != "SHORT" else ""
            remark = f"{text} {answers.remark}".strip()
            yield replace(answers, title=f"Request {request.name}", remark=remark)
        if run.averages:
            measures = sheets.measures_sheet(run)
            yield replace(measures, title=f"{measures.title}: {run.specification}")
            yield sheets.curve_sheet(run.averages)


def draw_tables(tables: Iterable[Printout], width: int = 100, colour: bool = False) -> str:
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    screen = io.StringIO()
    console = Console(file=screen, width=width, force_terminal=colour, highlight=False)
    for printout in tables:
        console.print(Text(plain(printout.title), "bold green"))
        if printout.remark:
            console.print(Text(plain(printout.remark), "italic"))
        table = Table(box=box.SIMPLE_HEAD, pad_edge=False, collapse_padding=True)
        for heading, numeric in zip(printout.columns, printout.numeric_columns(), strict=True):
            table.add_column(
                Text(plain(heading)), justify="right" if numeric else "left", overflow="fold"
            )
        for row in printout.rows:
            table.add_row(*(Text(plain(cell)) for cell in row))
        console.print(table if printout.rows else "")
    return "".join(line.rstrip() + "\n" for line in screen.getvalue().splitlines())
