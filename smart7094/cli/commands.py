"""The table of commands."""

from collections.abc import Sequence
from importlib import import_module

from typer import Typer

# Each command's module, in the order of the help.
COMMANDS = {
    "demo": "demo",
    "run": "run",
    "keypunch": "keypunch",
    "search": "keypunch",
    "explain": "explain",
    "workbench": "workbench",
    "morval": "morval",
    "replicate": "replicate",
    "fetch": "replicate",
    "library": "auxiliary",
    "mactap": "auxiliary",
    "thes": "auxiliary",
    "soccer": "auxiliary",
    "keywords": "auxiliary",
    "reproduce": "keypunch",
}


def application(arguments: Sequence[str]) -> Typer:
    """If the arguments name a command, only that one is loaded, so that it starts quickly."""
    app = Typer(
        add_completion=False,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    app.callback()(_smart7094)
    for name in [name for name in arguments[:1] if name in COMMANDS] or COMMANDS:
        app.command()(getattr(import_module(f"smart7094.cli.{COMMANDS[name]}"), name))
    return app


def _smart7094() -> None:
    """SMART, Salton's retrieval system, as it ran on the IBM 7094."""
