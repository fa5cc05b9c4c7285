"""The keywords of Lesk's operating manual (ISR-11 section II, part 3), by its own headings."""

from smart7094.deck.keyword import Grade, Keyword, Takes

_RESTORED = "Spelling restored from a damaged page."
_DEFAULT_LOST = "The default is lost."
_MODES = ("COS", "OVLAP")
HEAVIEST_WEIGHT = 1e6

# The manual gives A1, A2, A3, A6, A7, A8 and B2. The rest take the numbers that are left.
TAPE_NUMBERS = {
    "AONE": 1, "ATWO": 5, "ATHREE": 6, "AFOUR": 4, "AFIVE": 9, "ASIX": 11, "ASEVEN": 12,
    "AEIGHT": 13, "BONE": 8, "BTWO": 2, "BTHREE": 3, "BFOUR": 7, "BFIVE": 10, "BSIX": 14,
}  # fmt: skip
TAPE_USES = {
    "AONE": "not stated", "ATWO": "card input", "ATHREE": "print output", "ASIX": "document",
    "BTHREE": "program", "BFOUR": "punch", "BFIVE": "library",
}  # fmt: skip
_NUMBER_PAGES = {
    "AONE": "II-19", "ATWO": "II-8", "ATHREE": "III-9", "ASIX": "II-28", "ASEVEN": "II-28",
    "AEIGHT": "II-28", "BTWO": "III-9",
}  # fmt: skip
_TAPE_NOTES = {
    "ASIX": "The default is restored from a damaged page.",
    "BFOUR": f"Its use is restored from a damaged page. {_DEFAULT_LOST}",
}


def _switch(name: str, help: str, source: str, note: str = "") -> Keyword:
    return Keyword(name, Takes.NOTHING, False, help, source, note=note)


def _weight(name: str, default: float, of: str, source: str, note: str = "") -> Keyword:
    help = f"Weight of {of}."
    return Keyword(name, Takes.REAL, default, help, source, note=note, most=HEAVIEST_WEIGHT)


def _cutoff(name: str, default: float, help: str, source: str, note: str = "") -> Keyword:
    return Keyword(name, Takes.REAL, default, help, source, note=note, most=1.0)


def _mode(name: str, of: str, source: str, note: str = "") -> Keyword:
    return Keyword(name, Takes.WORD, "COS", f"Correlation {of}.", source, note=note, choices=_MODES)


def _tape(name: str, number: int) -> Keyword:
    help = f"Logical number of the {TAPE_USES.get(name, 'scratch')} tape."
    if name == "AONE":
        help = "Logical number of A1, whose use the manual does not state."
    note = _TAPE_NOTES.get(name, "" if name in _NUMBER_PAGES else _DEFAULT_LOST)
    source = f"II-6, {_NUMBER_PAGES.get(name, 'II-19')}"
    return Keyword(name, Takes.INTEGER, number, help, source, note=note, least=1, most=99)


# fmt: off
GROUPS: dict[str, tuple[Keyword, ...]] = {
    "Look-up": (
        _switch("ENGTXT", "Print the English text as it is looked up.", "II-9"),
        _switch("NOTFND", "Print the words that the dictionary lacks.", "II-9", _RESTORED),
        _switch("PUNCH", "Punch each item's vectors, for use without look-up.", "II-9, II-28"),
    ),
    "Phrases": (
        _switch("STATPR", "Search for statistical phrases.", "II-11"),
        _switch("SYNTAX", "Search for syntactic phrases (criterion trees).", "II-11"),
        _switch("NODECO", "Print which word matched which node of a tree.", "II-11"),
        _switch("SYNANA", "Print the parses.", "II-11", _RESTORED),
        _switch("CLUSTR", "Does nothing, as in 1966.", "II-12", _RESTORED),
    ),
    "Association": (
        Keyword("CONCON", Takes.INTEGER, 0, "Iterations of concept-concept association.", "II-14",
                note=_DEFAULT_LOST),
        _mode("MODECC", "of concepts, first iteration", "II-14", f"{_RESTORED} {_DEFAULT_LOST}"),
        _mode("MODE2C", "of concepts, later iterations", "II-14", f"{_RESTORED} {_DEFAULT_LOST}"),
        _cutoff("CUTCC", 0.6, "Cut-off for association, first iteration.", "II-14",
                "The default is lost; the manual calls 0.6 typical."),
        _cutoff("CUT2C", 0.6, "Cut-off for association, later iterations.", "II-14",
                "The default is lost; that of CUTCC is used."),
        Keyword("CONMIN", Takes.INTEGER, 1, "Lowest concept number to associate.", "II-14",
                note=_DEFAULT_LOST),
        Keyword("CONMAX", Takes.INTEGER, None, "Highest concept number to associate.", "II-14",
                note=_DEFAULT_LOST),
        Keyword("EXPAND", Takes.WORD, "ALL", "Which vectors association and the hierarchy expand.",
                "II-15, II-23", note="REQS and ALL are restored from a damaged page.",
                choices=("ALL", "REQS", "DOCS")),
        _switch("PCOCOR", "Print the concept-concept correlations.", "II-23"),
    ),
    "Hierarchy": (
        Keyword("HIER", Takes.WORD, None,
                "Add each concept's relatives (EXPAND), or keep only them (SHRINK).",
                "II-15, II-23", choices=("EXPAND", "SHRINK")),
    ),
    "Weights": (
        _weight("STEMWT", 1.0, "concepts from word stems", "II-16, II-23", _RESTORED),
        _weight("STATWT", 0.0, "statistical phrases", "II-16, II-23"),
        _weight("SYNWT", 0.0, "syntactic phrases", "II-16, II-23"),
        _weight("COCOWT", 0.0, "associated concepts", "II-16, II-23"),
        _weight("ROOTWT", 0.0, "parents", "II-16, II-23"),
        _weight("BRANWT", 0.0, "brothers", "II-16, II-23"),
        _weight("LEAFWT", 0.0, "sons", "II-16", f"{_RESTORED} {_DEFAULT_LOST}"),
        _weight("CROSWT", 0.0, "cross-references", "II-16", _DEFAULT_LOST),
        _weight("BODYWT", 1.0, "all that comes from a document's body", "II-17", _DEFAULT_LOST),
        _weight("TITLWT", 1.0, "all that comes from a document's title", "II-17", _DEFAULT_LOST),
        _switch("LOGVEC", "After all weighting, set each non-zero weight to 1.", "II-17, II-23"),
        Keyword("PRNVEC", Takes.NOTHING, False, "Print every vector, with each weight's source.",
                "II-17, II-57", Grade.RECONSTRUCTED,
                "The switch is documented, but its name is lost: this one is ours."),
    ),
    "Answers": (
        _mode("MODERD", "of requests with documents", "II-18, II-57"),
        _cutoff("CUTRD", 0.35, "Documents that correlate above this are answers.", "II-18, II-57"),
        Keyword("ANSWER", Takes.WORD, "SHORT", "How much of each answer to print.", "II-18, II-26",
                note=_DEFAULT_LOST, choices=("SHORT", "MEDIUM", "LONG")),
        _switch("SCORES", "Evaluate against the relevance judgments.", "II-18, II-25"),
    ),
    "Document-document": (
        _switch("DOCDOC", "Also retrieve documents that correlate with the answers.", "II-19"),
        _mode("MODEDD", "of documents with documents", "II-19", _RESTORED),
        _cutoff("CUTDD", 0.5, "Cut-off for DOCDOC.", "II-19, II-25", _RESTORED),
    ),
    "The run": (
        _switch("DOCTAP", "Also read looked-up items from the document tape.", "II-19, II-29"),
        _switch("AGAIN", "Another run follows this one in the deck.", "II-19, II-20"),
        Keyword("PAGE", Takes.INTEGER, 1, "First page number of the listing.", "II-20",
                note=_RESTORED, least=1),
    ),
    "Tapes": tuple(_tape(name, number) for name, number in TAPE_NUMBERS.items()),
}
# fmt: on
