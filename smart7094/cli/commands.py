"""The table of commands."""

from typer import Typer

from smart7094.cli import auxiliary, demo, explain, keypunch, morval, replicate, run

app = Typer(
    help="SMART, Salton's retrieval system, as it ran on the IBM 7094.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)

for command in (
    demo.demo,
    run.run,
    explain.explain,
    morval.morval,
    replicate.replicate,
    replicate.fetch,
    keypunch.keypunch,
    keypunch.search,
    keypunch.reproduce,
    auxiliary.keywords,
    auxiliary.library,
    auxiliary.mactap,
    auxiliary.thes,
    auxiliary.soccer,
):
    app.command()(command)
