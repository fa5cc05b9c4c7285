"""The figures of Salton 1965, Salton and Lesk, and Keen that cannot be had."""

from smart7094.replication.experiment import Experiment
from smart7094.replication.rows import lost

_IRE = "The IRE collections and their dictionaries are lost."
_FULL_TEXT = "ADI's full texts are lost."
_INDEXING = "Cranfield's manual indexing is lost."
_THESAURI = "The original dictionaries are lost."
_ILLEGIBLE = "Illegible in our copy."

_LOST = (
    ("Salton 1965, Figs. 1 to 5 and 8 to 13", "Every run on 405 IRE abstracts", _IRE),
    (
        "Salton and Lesk, Fig. 1",
        "Q145's ranks and correlations",
        "Cran-1's exact list and word lists are lost.",
    ),
    (
        "Salton and Lesk, Fig. 3",
        "t-tests of the other twelve measures",
        "Their values for each request were not printed.",
    ),
    ("Salton and Lesk, Figs. 5 to 24", "Every IRE-3 column and curve", _IRE),
    (
        "Salton and Lesk, Figs. 5, 9, 23 and 24",
        "ADI's full-text counts, runs and merits",
        _FULL_TEXT,
    ),
    (
        "Salton and Lesk, Figs. 8 to 22",
        "The points of the curves",
        "They were drawn and not printed, and our copy has no drawings.",
    ),
    ("Salton and Lesk, Fig. 15", "Old against new thesauri", _THESAURI),
    ("Salton and Lesk, Fig. 22", "Manual indexing against abstracts", _INDEXING),
    ("Keen, Figs. 1 to 4", "Sizes and excerpts of the dictionaries", _THESAURI),
    ("Keen, Figs. 5 to 8 and 13 to 32", "Every IRE-3 run, and the original hierarchy", _IRE),
    ("Keen, Figs. 5 to 7 and 12 to 32", "Every run on ADI's full texts", _FULL_TEXT),
    ("Keen, Figs. 5, 11 and 13 to 16", "Every run on Cranfield's indexing", _INDEXING),
    ("Keen, Figs. 5 to 7, 17 and 18", "The earlier and the semi-automatic thesauri", _THESAURI),
    ("Keen, Figs. 24 to 28", "Single requests under Cran-1's thesaurus and phrases", _THESAURI),
    ("Keen, Fig. 7", "The stem runs by overlap on Cran-1 and ADI's abstracts", _ILLEGIBLE),
    ("Keen, Figs. 28, 29 and 31", "The normalized measures that have no row", _ILLEGIBLE),
)

EXPERIMENTS = (
    Experiment(
        "lost",
        "Figures of 1965 to 1967 that cannot be had",
        lambda _: [lost(*line) for line in _LOST],
        notes=("Each row stands for many printed numbers.",),
    ),
)
