"""Measures that the papers print beside the ranks or counts that they come from."""

from collections.abc import Iterator
from statistics import fmean

from smart7094.evaluation.curves import recall_and_precision
from smart7094.evaluation.measures import normalized_precision, normalized_recall
from smart7094.replication.experiment import Experiment
from smart7094.replication.laboratory import Laboratory
from smart7094.replication.rows import Printed, Row, exact

# Salton and Lesk's Fig. 1: request Q145's ranks; then the cut-off, recall and precision.
_Q145 = (1, 2, 3, 10, 11, 14, 15, 20, 40, 50, 69, 78)
_CUTOFFS = """
     1 0.0833 1.0000     2 0.1667 1.0000     3 0.2500 1.0000     9 0.2500 0.3333
    10 0.3333 0.4000    11 0.4167 0.4545    13 0.4167 0.3846    14 0.5000 0.4286
    15 0.5833 0.4667    19 0.5833 0.3684    20 0.6667 0.4000    39 0.6667 0.2051
    40 0.7500 0.2250    49 0.7500 0.1837    50 0.8333 0.2000    68 0.8333 0.1470
    69 0.9167 0.1594    77 0.9167 0.1428    78 1.0000 0.1538
"""

# Keen: the figure, the run, the documents, the ranks, and the normalized recall and precision.
# An empty figure is illegible in our copy.
_KEEN = (
    (28, "Q79, stem", 200, (132, 132, 132), ".3401", ".0874"),
    (28, "Q79, thesaurus", 200, (32, 33, 145), ".6548", ".2797"),
    (28, "Q225, stem", 200, (25, 40, 42, 58, 66, 169), ".6744", ".3059"),
    (28, "Q225, thesaurus", 200, (5, 8, 11, 54, 93, 167), ".7277", ".4769"),
    (28, "Q167, stem", 200, (3, 13, 19, 41), ".9158", ".6028"),
    (28, "Q167, thesaurus", 200, (15, 18, 21, 62), "", ".4667"),
    (28, "Q323, stem", 200, (1, 13, 43, 65, 147), ".7395", ".5057"),
    (28, "Q323, thesaurus", 200, (13, 29, 72, 106, 177), ".6082", ".2952"),
    (29, "Q015, stem", 780, (9, 71, 212, 309, 498, 691), ".6191", ""),
    (29, "Q015, thesaurus", 780, (106, 153, 189, 283, 301, 669), ".6382", ""),
)

# The MEDLARS comparison's Table 1: relevant to the user, to the new judge and to both; overlap.
_JUDGES = {
    "A": (15, 12, 12, "80%"),
    "B": (12, 13, 9, "56%"),
    "C": (22, 15, 15, "68%"),
    "D": (11, 12, 10, "77%"),
    "E": (9, 7, 6, "60%"),
    "F": (6, 6, 5, "71%"),
}
# Its Table 2, by request: the documents that MEDLARS retrieved, and those relevant.
_RETRIEVED = "13 1 7 0 2 1 1 0 12 6 9 0 9 6 0 0 12 8 3 5 6 0 6 3 0 9 0 4 1 3"
_RELEVANT = "12 9 6 8 12 4 10 0 6 13 9 4 9 10 13 7 10 14 12 13 12 5 12 10 12 14 4 14 11 9"


def _recall_precision(_: Laboratory) -> Iterator[Row]:
    cells = _CUTOFFS.split()
    for cutoff, *printed in zip(cells[::3], cells[1::3], cells[2::3], strict=True):
        ours = recall_and_precision([_Q145], int(cutoff))
        for name, text, value in zip(("Recall", "Precision"), printed, ours, strict=True):
            yield exact(Printed("Salton and Lesk, Fig. 1", f"{name} after {cutoff}", text), value)


def _normalized_measures(_: Laboratory) -> Iterator[Row]:
    ranks, documents = (3, 5, 6, 11, 16), 25
    area = (1 - normalized_recall(ranks, documents)) * (documents - len(ranks))
    yield exact(Printed("Salton 1965, Fig. 6", "Area between the recall curves", "5.2"), area)
    measures = {"recall": normalized_recall, "precision": normalized_precision}
    for figure, run, size, relevant, *printed in _KEEN:
        for (name, measure), text in zip(measures.items(), printed, strict=True):
            if text:
                source, label = f"Keen, Fig. {figure}", f"{run}: normalized {name}"
                yield exact(Printed(source, label, text), measure(relevant, size))


def _two_judges(_: Laboratory) -> Iterator[Row]:
    source, overlaps = "Salton 1971, Table 1", []
    for request, (user, judge, both, text) in _JUDGES.items():
        overlaps.append(100 * both / (user + judge - both))
        yield exact(Printed(source, f"Overlap for request {request}", text), overlaps[-1])
    yield exact(
        Printed(source, "Average overlap", "68.67%"),
        fmean(map(round, overlaps)),
        "The mean of the whole percentages.",
    )
    source = "Salton 1971, Table 2"
    retrieved, relevant = (sum(map(int, counts.split())) for counts in (_RETRIEVED, _RELEVANT))
    yield exact(Printed(source, "Documents retrieved", "127"), retrieved)
    yield exact(Printed(source, "Documents relevant", "284"), relevant)
    yield exact(Printed(source, "Recall ceiling", "0.4471"), retrieved / relevant)


EXPERIMENTS = (
    Experiment("recall-precision", "Recall and precision from printed ranks", _recall_precision),
    Experiment(
        "normalized-measures",
        "Normalized measures from printed ranks",
        _normalized_measures,
        notes=(
            "Q79's three documents tie at rank 132, which confirms that ties take their mean rank "
            "and that the logarithm is of that mean. Our copy of Q225's ranks is damaged. They "
            "were restored from Keen's prose and from these same measures, so its four rows are "
            "not an independent check.",
        ),
    ),
    Experiment(
        "two-judges",
        "Agreement of two judges, and the recall ceiling",
        _two_judges,
        notes=("Overlap is the intersection of the two judges' sets over their union.",),
        year=1971,
    ),
)
