"""`smart7094 replicate` and `fetch`."""

import shlex
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from smart7094.cli import options
from smart7094.cli.console import reporting, screen, show, tell
from smart7094.output.render import Format, refuse_trec, render_printouts
from smart7094.support.faults import Fault, InputError, refusal
from smart7094.support.plain import plain
from smart7094.support.printout import Printout

if TYPE_CHECKING:
    from smart7094.replication.experiment import Experiment
    from smart7094.replication.laboratory import Laboratory

Data = Annotated[
    str | None,
    Option(
        "--data", metavar="DIR", help="The collections' folder, if not SMART7094_DATA or the cache."
    ),
]


def replicate(
    names: Annotated[
        list[str] | None, Argument(metavar="[EXPERIMENT]...", help="Normally all of them.")
    ] = None,
    data: Data = None,
    listed: Annotated[bool, Option("--list", help="List the experiments.")] = False,
    deck: Annotated[bool, Option("--deck", help="Print one experiment's cards instead.")] = False,
    form: options.Form = Format.TABLE,
) -> None:
    """Show each figure of the papers beside ours, with a verdict."""
    from smart7094.replication import ledger
    from smart7094.replication.laboratory import Laboratory
    from smart7094.replication.ledger_output import render_ledger

    refuse_trec(form)
    experiments = ledger.choose(names or [])
    if listed:
        show(render_printouts("EXPERIMENTS", [_list_of(experiments)], form, screen()))
    elif deck:
        _show_deck(experiments, Laboratory(data))
    else:
        with reporting() as report:
            made = ledger.replicate(Laboratory(data), experiments)
            if not made.accounts:
                raise InputError(*made.notices())
            report.warnings += made.notices()
        show(render_ledger(made, form, screen()))


def fetch(
    names: Annotated[
        list[str], Argument(metavar="NAME...", help="adi, cran, med, npl, time, or all.")
    ],
    data: Data = None,
    mirror: Annotated[
        str | None,
        Option(metavar="URL", help="A server laid out as Glasgow's, to use in its place."),
    ] = None,
) -> None:
    """Download test collections from the University of Glasgow, and check them."""
    from smart7094.replication import fetch as fetching
    from smart7094.replication.collections import data_folder

    folder, faults = data_folder(data), list[Fault]()
    for archive in fetching.choose_archives(names):
        try:
            if not fetching.is_whole(archive, folder):
                tell(f"Fetching {archive.name}, made by {archive.credit}.")
                fetching.fetch(archive, folder, fetching.GLASGOW if mirror is None else mirror)
            show(plain(f"{archive.name} is checked, and is in {folder / archive.name}") + "\n")
        except InputError as error:
            faults += error.faults
    if faults:
        raise InputError(*faults)


def _list_of(experiments: "list[Experiment]") -> Printout:
    rows = [
        (one.name, one.title, ", ".join(dict.fromkeys(run.collection for run in one.runs)))
        for one in experiments
    ]
    return Printout("Experiments", ("Name", "Subject", "Collections"), rows)


def _show_deck(experiments: "list[Experiment]", laboratory: "Laboratory") -> None:
    from smart7094.replication.collections import AbsentError
    from smart7094.replication.laboratory import tapes_for

    if len(experiments) != 1:
        raise refusal("--deck prints one experiment", "Name one of `smart7094 replicate --list`.")
    name, runs = experiments[0].name, experiments[0].runs
    if not runs:
        cause = f"{name} has no deck, since it runs no collection"
        raise refusal(cause, "Name one that has a collection in `smart7094 replicate --list`.")
    try:
        show(laboratory.deck(runs))
    except AbsentError as absent:
        raise refusal(absent.what, absent.mend) from None
    tapes = "".join(f" --tape {shlex.quote(f'{n}={path}')}" for n, path in tapes_for(runs).items())
    tell(plain(f"Run these cards with `smart7094 run DECK{tapes}`, or compare them with morval."))
