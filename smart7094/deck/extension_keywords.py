"""Keywords that the 1966 system lacked. --strict-1966 refuses them."""

from smart7094.deck.keyword import Grade, Keyword, Takes

_EXTENSION = Grade.EXTENSION

# fmt: off
GROUPS: dict[str, tuple[Keyword, ...]] = {
    "Look-up": (
        Keyword("LOOKUP", Takes.WORD, "STEM",
                "With no library: index stems, words less a final S (SUFFS), or whole words.",
                "ISR-13 VI-1", _EXTENSION, choices=("STEM", "SUFFS", "WORD")),
    ),
    "Association": (
        Keyword("FRQMIN", Takes.INTEGER, 1, "Fewest occurrences of a concept to associate.",
                "ISR-13 IX-31", _EXTENSION),
        Keyword("FRQMAX", Takes.INTEGER, None, "Most occurrences of a concept to associate.",
                "ISR-13 IX-31", _EXTENSION),
    ),
    "Answers": (
        Keyword("MAXANS", Takes.INTEGER, None, "Most answers to give to one request.",
                "II-18", _EXTENSION, least=1),
        Keyword("RANKS", Takes.INTEGER, 15, "How many of each request's best documents to keep.",
                "II-18", _EXTENSION, least=1),
        Keyword("CURVE", Takes.WORD, "QUASI", "How precision is read off at the ten recall levels.",
                "ISR-13 II-26", _EXTENSION, choices=("QUASI", "HOLD", "SEMI", "STEP")),
    ),
}
# fmt: on
