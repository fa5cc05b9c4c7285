"""Keywords that the 1966 system lacked. --strict-1966 refuses them."""

from smart7094.deck.keyword import Grade, Keyword, Takes

_EXTENSION = Grade.EXTENSION
_MEDLARS = "Salton 1971"
_WEIGHTING = "Sparck Jones and Webster 1980"
_SETS = ("ALL", "EVEN", "ODD", "THREEQ", "QUARTR", "EIGHTH", "SIXTNH", "FOURTH")

# fmt: off
GROUPS: dict[str, tuple[Keyword, ...]] = {
    "Look-up": (
        Keyword("LOOKUP", Takes.WORD, "STEM",
                "With no library: index stems, words less a final S (SUFFS), or whole words.",
                "ISR-13 VI-1", _EXTENSION, choices=("STEM", "SUFFS", "WORD")),
        Keyword("DISCRM", Takes.NOTHING, False,
                "With no library: make the automatic discriminator dictionary, and use it.",
                f"{_MEDLARS}, Table 5", _EXTENSION),
    ),
    "Association": (
        Keyword("FRQMIN", Takes.INTEGER, 1, "Fewest occurrences of a concept to associate.",
                "ISR-13 IX-31", _EXTENSION),
        Keyword("FRQMAX", Takes.INTEGER, None, "Most occurrences of a concept to associate.",
                "ISR-13 IX-31", _EXTENSION),
    ),
    "Answers": (
        Keyword("MAXANS", Takes.INTEGER, None, "Most answers to give to one request.",
                "ours", _EXTENSION, least=1),
        Keyword("RANKS", Takes.INTEGER, 15, "How many of each request's best documents to keep.",
                "ours", _EXTENSION, least=1),
        Keyword("CURVE", Takes.WORD, "QUASI", "How precision is read off at the ten recall levels.",
                "ISR-13 II-26", _EXTENSION, choices=("QUASI", "HOLD", "SEMI", "STEP")),
        Keyword("MATCH", Takes.WORD, "VECTOR",
                "Rank by correlation, or read each request as AND, OR and NOT (BOOLE).",
                f"{_MEDLARS}, section 3", _EXTENSION, choices=("VECTOR", "BOOLE")),
        Keyword("QUOTA", Takes.NOTHING, False,
                "Give a request as many answers as its $QUOTA card, or its Boolean search, gives.",
                f"{_MEDLARS}, Table 3", _EXTENSION),
        Keyword("ALLANS", Takes.INTEGER, None,
                "Choose the one cut-off that gives this many answers to all the requests together.",
                f"{_MEDLARS}, Table 4", _EXTENSION, least=1),
        Keyword("PERFRM", Takes.NOTHING, False,
                "With SCORES, present performance in Sparck Jones's seven ways.",
                f"{_WEIGHTING}, 9-10", _EXTENSION,
                "Her Figure A9 was not recovered, so the ranks that are shown are ours."),
    ),
    "Feedback": (
        Keyword("FEEDBK", Takes.INTEGER, 0, "Rounds of relevance feedback.",
                "ISR-10 3-16", _EXTENSION, most=1000),
        Keyword("SHOWN", Takes.INTEGER, 15, "How many new documents are judged in each round.",
                "ISR-11 VI-63", _EXTENSION, least=1),
        Keyword("ALTER", Takes.WORD, None,
                "How judgments alter a request. Unpunched: ROCCHIO, or with TERMWT, NONE.",
                f"ISR-10 3-13; {_MEDLARS}, section 5; {_WEIGHTING}, 22", _EXTENSION,
                choices=("ROCCHIO", "ADDSUB", "EXPAND", "SUBST", "NONE")),
        Keyword("BASIS", Takes.WORD, "TOTAL",
                "Judged documents are ranked anew (TOTAL), keep their ranks, or are left out.",
                f"{_WEIGHTING}, 47", _EXTENSION, choices=("TOTAL", "FROZEN", "RESID")),
    ),
    "Term weights": (
        Keyword("TERMWT", Takes.WORD, None,
                "Score a document by the summed weights of the request's terms that it has.",
                f"{_WEIGHTING}, 19-21", _EXTENSION,
                "U1 and H1 are reconstructions. BM25 is a modern yardstick.",
                choices=("COORD", "F0", "F0N", "F1", "F2", "F3", "F4", "U1", "H1", "BM25")),
        Keyword("ESTIM", Takes.REAL, 0.5,
                "Added to each cell of the table for F1 to F4. 0.0 is the retrospective form.",
                f"{_WEIGHTING}, 51", _EXTENSION, most=1),
        Keyword("UNSEEN", Takes.WORD, "KEEP",
                "For a term with n = 0: keep its weights, zero its absence weight, or drop it.",
                f"{_WEIGHTING}, 52", _EXTENSION, choices=("KEEP", "ZEROU", "DROP")),
        Keyword("LEARN", Takes.WORD, None, "The documents whose judgments are known beforehand.",
                f"{_WEIGHTING}, 6", _EXTENSION, choices=_SETS),
        Keyword("SEARCH", Takes.WORD, None,
                "The documents to rank. Unpunched: all, or the set that LEARN's is paired with.",
                f"{_WEIGHTING}, 6", _EXTENSION, choices=_SETS),
        Keyword("FIRST", Takes.INTEGER, None, "LEARN from only the first so many relevant.",
                f"{_WEIGHTING}, 6", _EXTENSION, least=1),
        Keyword("BEST", Takes.INTEGER, None, "LEARN from only the best-matching so many relevant.",
                f"{_WEIGHTING}, 7", _EXTENSION, least=1),
        Keyword("MSTREE", Takes.NOTHING, False,
                "Add to a request its terms' neighbours in the maximum spanning tree.",
                f"{_WEIGHTING}, 18", _EXTENSION),
    ),
    "Clusters": (
        Keyword("GROUPS", Takes.INTEGER, None,
                "Cluster the documents into this many groups, and search in two levels.",
                "ISR-10 4-23", _EXTENSION, "The density test's numbers are lost, and are ours.",
                least=1),
        Keyword("PROBE", Takes.INTEGER, 1, "How many of the nearest groups a request searches.",
                "ISR-10 chapter 4", _EXTENSION, least=1),
    ),
}
# fmt: on
