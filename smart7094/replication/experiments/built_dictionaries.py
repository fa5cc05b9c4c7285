"""Thesauri, phrases, a hierarchy and merged methods. The originals' dictionaries are lost."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from smart7094.evaluation import keen
from smart7094.evaluation.merging import merged
from smart7094.evaluation.significance import Paired
from smart7094.replication import salton_lesk as shared
from smart7094.replication.experiment import Experiment
from smart7094.replication.laboratory import Laboratory, Run
from smart7094.replication.rows import Row, adds_little, beats
from smart7094.replication.salton_lesk import ADI, CRAN1, OVERLAP, TITLES, Runs, salton_lesk

_ANOTHER = "The printed figure is of the lost thesaurus, and ours of a model-built one."
_MERGED = "The test is against the best part, which a list taken in turns need not reach."


def _shown(row: Row, pair: Paired) -> Row:
    """Ours as the two normalized measures, where the page has them so."""
    return replace(row, obtained=shared.against(pair.a, pair.b)) if "/" in row.published else row


@dataclass(frozen=True)
class _Thesaurus:
    """One collection's printed values. The findings' are the thesaurus's against its rival's."""

    runs: Runs
    association: Run
    abstracts: str
    titles: str
    logical: str
    overlap: str
    suffix_s: str
    phrases: str
    over_association: str
    mean_ranks: str
    bands: str
    preferences: tuple[tuple[int, int], ...]
    """Requests for the thesaurus and for stems, in the order of keen.preferences."""

    @property
    def with_phrases(self) -> Run:
        return self.runs.thesaurus("phrases", "STATPR STATWT 1.0")

    def against_stems(self) -> list[tuple[str, str, Run, Run, str]]:
        runs, own = self.runs, self.runs.thesaurus
        return [
            ("Keen, Fig. 5", "stems", own(), runs.stem, self.abstracts),
            ("Keen, Fig. 5", "stems on titles", own("titles", TITLES), runs.titles, self.titles),
            (
                "Keen, Fig. 6",
                "stems without weights",
                own("logical", "LOGVEC"),
                runs.logical,
                self.logical,
            ),
            (
                "Keen, Fig. 7",
                "stems by overlap",
                own("overlap", OVERLAP),
                runs.overlap,
                self.overlap,
            ),
            (salton_lesk(24), "suffix s", own(), runs.suffix_s, self.suffix_s),
        ]

    def rows(self, laboratory: Laboratory) -> Iterator[Row]:
        title, thesaurus = self.runs.title, self.runs.thesaurus()
        for source, rival, a, b, printed in self.against_stems():
            pair = laboratory.paired(a, b)
            yield _shown(beats(source, f"{title}: a thesaurus beats {rival}", pair, printed), pair)
        pair = laboratory.paired(self.with_phrases, thesaurus)
        yield _shown(
            adds_little("Keen, Fig. 19", f"{title}: phrases add little", pair, self.phrases), pair
        )
        pair = laboratory.paired(thesaurus, self.association)
        claim = f"{title}: a thesaurus beats association"
        yield beats(salton_lesk(24), claim, pair, self.over_association)
        yield self._merging(laboratory, "stems", self.runs.stem)
        yield self._merging(laboratory, "stems and phrases", self.runs.stem, self.with_phrases)
        method, name = laboratory.method(thesaurus), f"{title}, thesaurus"
        yield from shared.position_rows(name, method, self.mean_ranks, self.bands, _ANOTHER)
        yield from self._preferences(laboratory.paired(thesaurus, self.runs.stem))

    def _merging(self, laboratory: Laboratory, others: str, *runs: Run) -> Row:
        parts = [laboratory.method(run) for run in (self.runs.thesaurus(), *runs)]
        whole = merged(parts, "merged")
        hardest = min((Paired(whole, part) for part in parts), key=lambda pair: pair.lead)
        claim = f"{self.runs.title}: a thesaurus merged with {others} beats each part"
        return beats("Salton 1965, Fig. 10", claim, hardest, "on IRE", _MERGED)

    def _preferences(self, pair: Paired) -> Iterator[Row]:
        for (measure, ours), printed in zip(
            keen.preferences(pair).items(), self.preferences, strict=True
        ):
            source = f"Keen, Fig. {13 if measure.startswith('normalized') else 15}"
            counts = {"the thesaurus": ours.a_better, "stems": ours.b_better}
            for (side, count), figure in zip(counts.items(), printed, strict=True):
                label = f"{self.runs.title}, {measure}: requests for {side}"
                yield shared.count_row(source, label, str(figure), count, gap=_ANOTHER)

    def experiment(self, graph: str) -> Experiment:
        paired = [run for _, _, a, b, _ in self.against_stems() for run in (b, a)]
        return Experiment(
            f"{self.runs.collection}-thesaurus",
            f"{self.runs.title}: thesaurus, phrases and merged methods",
            self.rows,
            tuple(dict.fromkeys([*paired, self.with_phrases, self.association])),
            (
                "Two figures with a stroke between are normalized recall and precision. Keen's "
                "counts of equal requests, and his percentages, follow from the counts here and "
                "have no rows.",
            ),
            {graph: (self.runs.stem, self.runs.thesaurus(), self.with_phrases)},
        )


_ADI = _Thesaurus(
    ADI,
    ADI.association("0.60", 6, 100),
    abstracts=".8016 / .6069 against .7601 / .5326",
    titles=".7324 / .5462 against .6722 / .4537",
    logical=".8043 / .5823 against .7546 / .5221",
    overlap="superior, by section 6",
    suffix_s="merit 1.448 against 1.283, full text",
    phrases="merit 1.456 against 1.448, full text (Salton and Lesk, Fig. 24)",
    over_association="merit 1.448 against 1.367, full text",
    mean_ranks="4.3 12.2 34.5",
    bands="22 9 4",
    preferences=((20, 12), (24, 10), (19, 7), (16, 11), (20, 13)),
)
_CRAN1 = _Thesaurus(
    CRAN1,
    CRAN1.association("0.45", 6, 100),
    abstracts=".8837 / .6952 against .8644 / .6704",
    titles=".8374 / .6420 against .8112 / .6185",
    logical=".8729 / .6936 against .8397 / .6377",
    overlap=".8535 / .6251 against merit 1.407",
    suffix_s="merit 1.579 against 1.574",
    phrases=".8791 / .6873 against .8837 / .6952",
    over_association="merit 1.579 against 1.556",
    mean_ranks="4.5 9.7 65.5",
    bands="26 11 5",
    preferences=((24, 15), (22, 17), (12, 9), (14, 12), (24, 15)),
)

# Each relation's weights, and Keen's Fig. 20 on IRE. The brothers' precision is illegible.
_IRE_THESAURUS = ".9268 / .7382"
_RELATIONS = {
    "parents": ("ROOTWT 1.0", ".9437 / .7600"),
    "sons": ("LEAFWT 1.0", ".9269 / .7129"),
    "brothers": ("BRANWT 1.0", ".9220 / ?"),
    "cross-references": ("CROSWT 1.0", ".9229 / .7134"),
    "all relations": (
        "ROOTWT 1.0 LEAFWT 1.0 BRANWT 1.0 CROSWT 1.0",
        ".9446 / .7506",
    ),
}
_EXPANDED = {
    name: ADI.thesaurus(name, f"HIER EXPAND {weights}") for name, (weights, _) in _RELATIONS.items()
}


def _hierarchy(laboratory: Laboratory) -> Iterator[Row]:
    for name, (_, printed) in _RELATIONS.items():
        pair = laboratory.paired(_EXPANDED[name], ADI.thesaurus())
        claim = f"ADI: expansion by {name} adds little or nothing"
        yield _shown(
            adds_little(
                "Keen, Fig. 20", claim, pair, f"{printed} against {_IRE_THESAURUS}, on IRE"
            ),
            pair,
        )


EXPERIMENTS = (
    _ADI.experiment("ADI: thesaurus and phrases"),
    _CRAN1.experiment("Cran-1, approximately: thesaurus and phrases"),
    Experiment(
        "hierarchy",
        "ADI: expansion through a hierarchy",
        _hierarchy,
        (ADI.thesaurus(), *_EXPANDED.values()),
        (
            "Only IRE had a hierarchy. Keen, too, has parents and all relations ahead on average, "
            "but found that a few requests made the gain.",
        ),
        {"ADI: hierarchy": (ADI.thesaurus(), *list(_EXPANDED.values())[:4])},
    ),
)
