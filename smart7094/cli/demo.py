"""`smart7094 demo`."""

import sys
from typing import Annotated

from typer import Argument, Option

from smart7094.cli import options
from smart7094.cli.console import reporting, screen, show, tell
from smart7094.output.render import Format, render_job
from smart7094.supervisor import samples
from smart7094.supervisor.supervise import supervise


def demo(
    name: Annotated[
        str, Argument(metavar="[NAME]", help="A feature to show; `list` names them all.")
    ] = samples.MAIN_SAMPLE,
    spec: options.Spec = "",
    deck: Annotated[bool, Option("--deck", help="Print the job's cards instead.")] = False,
    library_deck: Annotated[
        bool, Option("--library-deck", help="Print the sample dictionaries instead.")
    ] = False,
    form: options.Form = Format.LISTING,
) -> None:
    """Run the sample job, or a small job that shows one feature."""
    if name.lower() == "list":
        show("".join(f"{each:15}{samples.summary(each)}\n" for each in samples.sample_names()))
    elif library_deck:
        show(samples.LIBRARY.read_text(encoding="ascii"))
    elif deck:
        show(samples.sample_deck(name).text)
    else:
        with reporting() as report:
            result = supervise(samples.sample_deck(name), spec, samples.sample_mounts(name), report)
        show(render_job(result, form, screen()))
        if result.punched and form in (Format.LISTING, Format.TABLE):
            show("\n" + result.punched)
        if name == samples.MAIN_SAMPLE and sys.stderr.isatty():
            tell(
                "Next: `smart7094 demo --deck` prints these cards; `smart7094 demo list` has more."
            )
