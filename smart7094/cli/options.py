"""The options that several commands share."""

from typing import Annotated

from typer import Argument, Option

from smart7094.machine.card_files import CardFormat
from smart7094.output.render import Format
from smart7094.support.faults import refusal

DeckFile = Annotated[str, Argument(metavar="DECK", help="A deck of cards; - is standard input.")]
Spec = Annotated[
    str,
    Option("--spec", metavar="WORDS", help='More specifications, such as "LOGVEC MODERD OVLAP".'),
]
LibraryFile = Annotated[
    str | None, Option("--library", metavar="TAPE", help="A library tape, or a library deck.")
]
DocumentTapeFile = Annotated[
    str | None, Option("--doctap", metavar="TAPE", help="The document tape that DOCTAP reads.")
]
Tapes = Annotated[
    list[str] | None,
    Option("--tape", metavar="N=FILE", help="Mount a file as logical tape N. May be repeated."),
]
Parses = Annotated[
    str | None, Option("--parses", metavar="FILE", help="CoNLL-U parses, for SYNTAX to use.")
]
Strict = Annotated[
    bool, Option("--strict-1966", help="Refuse extensions, and enforce the manual's limits.")
]
Threads = Annotated[int, Option("--threads", min=1, max=256, help="Threads across requests.")]
Form = Annotated[Format, Option("--format", case_sensitive=False, help="The form of the output.")]
Graph = Annotated[
    str | None, Option("--graph", metavar="FILE", help="Draw the curves: .svg, .png, .pdf or .txt.")
]
Cards = Annotated[
    CardFormat,
    Option(
        "--cards",
        case_sensitive=False,
        help="Write text, SIMH's i7094 column binary (cbn), or 160-byte images (bin).",
    ),
]
DeckOutput = Annotated[
    str, Option("-o", "--output", metavar="DECK", help="Where to write; - is standard output.")
]


def mounted_tapes(tapes: list[str] | None) -> dict[int, str]:
    mounted = {}
    for tape in tapes or []:
        number, _, file = tape.partition("=")
        if not (number.isascii() and number.isdigit() and len(number) < 3 and file):
            raise refusal(f"--tape {tape} is not a number and a file", "Write --tape 12=FILE.")
        mounted[int(number)] = file
    return mounted
