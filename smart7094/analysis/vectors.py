"""The concept vectors of a run's requests or documents, with the source of every weight."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from smart7094.kernel.algebra import add
from smart7094.kernel.arithmetic import fdp, fmp
from smart7094.kernel.correlator import Correlator
from smart7094.kernel.partial import PartialRows, Source
from smart7094.kernel.rows import SparseRows
from smart7094.kernel.weigh import weigh, weigh_for

_SOURCE_NAMES = {
    Source.STEM: "words",
    Source.STATISTICAL: "statistical phrases",
    Source.SYNTACTIC: "syntactic phrases",
}


@dataclass(frozen=True, eq=False)
class Stage:
    """One change to the vectors: what each named source gave, and the result."""

    name: str
    additions: dict[str, SparseRows]
    replaces: bool
    result: SparseRows


@dataclass(frozen=True, eq=False)
class Vectors:
    """Partial vectors, then their weights, then each stage, then LOGVEC (ISR-11 II-16, II-17)."""

    partials: PartialRows
    columns: int
    part_weights: tuple[float, float] = (1.0, 1.0)
    source_weights: tuple[float, float, float] = (1.0, 0.0, 0.0)
    stages: tuple[Stage, ...] = ()
    logical: bool = False
    titled: bool = True
    """False of requests, which are taken whole."""

    def __len__(self) -> int:
        return len(self.partials)

    @cached_property
    def rows(self) -> SparseRows:
        """The vectors as they now stand."""
        if not self.stages:
            return weigh(
                self.partials, self.part_weights, self.source_weights, self.logical, self.columns
            )
        rows = self.stages[-1].result
        return rows.with_data(np.ones_like(rows.data)) if self.logical else rows

    def changed(self, name: str, additions: dict[str, SparseRows], replaces: bool) -> Vectors:
        """These vectors with the additions, or if `replaces` with nothing but the additions."""
        result = self.rows.keep(np.zeros(len(self.rows.data), bool)) if replaces else self.rows
        for addition in additions.values():
            result = add(result, addition)
        return self.after(Stage(name, additions, replaces, result))

    def after(self, stage: Stage) -> Vectors:
        """These vectors after a stage whose result is already worked out."""
        ones = [Stage("LOGVEC", {"LOGVEC": self.rows}, True, self.rows)] if self.logical else []
        return replace(self, stages=(*self.stages, *ones, stage), logical=False)

    def correlator_for(self, requests: SparseRows) -> Correlator:
        """An inverted file that is good for these requests, and need not be for others."""
        if self.stages:
            return Correlator(self.rows)
        weighting = self.part_weights, self.source_weights, self.logical
        return Correlator(*weigh_for(self.partials, *weighting, self.columns, requests.indices))

    def sources(self, number: int) -> dict[int, dict[str, float]]:
        """For each concept of one vector, what each source gave it before LOGVEC."""
        sources: dict[int, dict[str, float]] = {}

        def note(concept: int, name: str, weight: float) -> None:
            given = sources.setdefault(concept, {})
            given[name] = given.get(name, 0.0) + weight

        for concept, part, source, fifths in self.partials.row(number):
            weight = fmp(self.part_weights[part], fmp(self.source_weights[source], fdp(fifths, 5)))
            if weight:
                note(
                    concept,
                    f"{part.name.lower()} " * self.titled + _SOURCE_NAMES[source],
                    float(weight),
                )
        for stage in self.stages:
            if stage.replaces:
                sources.clear()
            for name, addition in stage.additions.items():
                for concept, added in addition.row(number).items():
                    note(concept, name, added)
        return sources
