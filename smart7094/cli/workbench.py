"""`smart7094 workbench`."""

from importlib.util import find_spec
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from smart7094.cli import options
from smart7094.cli.console import reporting, show, tell
from smart7094.cli.replicate import Data
from smart7094.deck.cards import Deck
from smart7094.dictionaries.library_tape import mount_library
from smart7094.support.faults import refusal


def workbench(
    deck: Annotated[
        str | None, Argument(metavar="[DECK]", help="A deck to open in place of the sample.")
    ] = None,
    port: Annotated[
        int, Option("--port", min=0, max=65535, help="The port on 127.0.0.1; 0 is any free one.")
    ] = 7094,
    library: options.LibraryFile = None,
    data: Data = None,
) -> None:
    """Punch cards, run them and look inside the run, in a browser."""
    if find_spec("flask") is None:
        mend = "Install it with `pip install flask`, which is all that the extra `workbench` adds."
        raise refusal("the workbench needs Flask, which is not installed", mend)
    from smart7094.workbench.app import create_app
    from smart7094.workbench.server import LOOPBACK, bound_server
    from smart7094.workbench.uploads import within_limits

    opening = None
    with reporting() as report:
        if deck is not None:
            cards = Deck.read(deck, report)
            opening = {"name": Path(cards.file).name, "text": within_limits(cards.text)}
        mounted = None if library is None else mount_library(library, report)
    server = bound_server(create_app(data, opening, mounted), port)
    show(f"http://{LOOPBACK}:{server.port}/\n")
    tell("Open that address in a browser on this computer. Ctrl-C stops the workbench.")
    server.serve_forever()
