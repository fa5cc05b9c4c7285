"""The runs on ADI that need no dictionary made by hand."""

from collections.abc import Iterator

from smart7094.replication import salton_lesk as shared
from smart7094.replication.experiment import Experiment
from smart7094.replication.laboratory import Laboratory
from smart7094.replication.rows import Printed, Row, adds_little, beats, exact
from smart7094.replication.salton_lesk import ADI, ADI_ABSTRACTS, APPROXIMATE, DECISIVE, salton_lesk

_ASSOCIATION = ADI.association("0.60", 6, 100)
_NORMALIZED = (
    ("Keen, Fig. 5", ADI.stem, ".7601 .5326", ADI_ABSTRACTS),
    ("Keen, Fig. 5", ADI.titles, ".6722 .4537", APPROXIMATE),
    ("Keen, Fig. 6", ADI.logical, ".7546 .5221", ADI_ABSTRACTS),
)
_FINDINGS = (
    (8, "abstracts beat titles", beats, ADI.stem, ADI.titles, DECISIVE),
    (10, "weights beat none", beats, ADI.stem, ADI.logical, "Ps .3736, Pt .0040, full text"),
    (11, "cosine beats overlap", beats, ADI.logical, ADI.overlap, "Ps .0891, Pt .0148, full text"),
    (13, "stems beat suffix s", beats, ADI.stem, ADI.suffix_s, f"{DECISIVE}, full text"),
    (
        17,
        "association adds little",
        adds_little,
        _ASSOCIATION,
        ADI.stem,
        "Ps .4420, Pt .6521, full text",
    ),
)
_LISTS = "The original suffix and common-word lists are lost, and these are ours."


def _rows(laboratory: Laboratory) -> Iterator[Row]:
    for source, run, printed, tolerances in _NORMALIZED:
        name, method = f"ADI, {run.label.lower()}", laboratory.method(run)
        yield from shared.normalized_rows(source, name, method, printed, tolerances, _LISTS)
    stem = laboratory.method(ADI.stem)
    yield from shared.position_rows("ADI, stem", stem, "8.1 15.7 39.2", "16 9 10", _LISTS)
    result = laboratory.run(ADI.stem)
    yield exact(Printed(salton_lesk(5), "ADI: documents", "82"), result.documents)
    yield exact(Printed(salton_lesk(5), "ADI: requests", "35"), len(result.requests))
    yield from shared.word_rows(
        laboratory, ADI, "14 59 10 35 25 7 6", f"It is printed whole. {_LISTS}"
    )
    yield from shared.judgment_rows(laboratory, ADI, "1 33 4.9 59.2 17 2.1 18 7.4")
    for figure, claim, judge, a, b, printed in _FINDINGS:
        yield judge(salton_lesk(figure, 23), f"ADI: {claim}", laboratory.paired(a, b), printed)
    yield shared.specific_beats_general(laboratory, ADI)


EXPERIMENTS = (
    Experiment(
        "adi",
        "ADI: stems, titles, weights and correlations",
        _rows,
        (
            ADI.stem,
            ADI.titles,
            ADI.logical,
            ADI.overlap,
            ADI.suffix_s,
            ADI.titles_suffix_s,
            _ASSOCIATION,
        ),
        (
            "The papers' abstract is the title and abstract together. Most of Salton and Lesk's "
            "ADI runs used the full texts, which are lost, so those findings are tested on the "
            "abstracts.",
        ),
        {"ADI: 82 abstracts, 35 requests": (ADI.stem, ADI.logical, ADI.overlap, ADI.titles)},
    ),
)
