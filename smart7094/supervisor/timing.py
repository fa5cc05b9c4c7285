"""How long a job would have taken on the 7094, by the manual's formulas (ISR-11 II-60)."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from smart7094.kernel.scan import SENTENCE_END
from smart7094.supervisor.common import Common
from smart7094.support.faults import counted
from smart7094.support.printout import Printout

_START_UP_MINUTES = 2
_MEASURED_REQUESTS = range(10, 51)
# "From 50 to some hundreds": the last figure is illegible.
_MEASURED_DOCUMENTS = range(50, 1000)
_HIERARCHY_MINUTES, _HIERARCHY_WORDS = 5, 50_000


class _Step(NamedTuple):
    name: str
    minutes: float | None
    basis: str
    extrapolated: bool = False


def estimated_time(runs: Sequence[Common]) -> Printout:
    steps = [_Step("START-UP", _START_UP_MINUTES, "MOSTLY MOUNTING TAPES")]
    for common in runs:
        steps += _steps(common)
    total = sum(step.minutes or 0 for step in steps)
    marks = ["ESTIMATE"]
    if any(step.extrapolated for step in steps):
        marks.append("EXTRAPOLATION")
    if any(step.minutes is None for step in steps):
        marks.append("WITHOUT THE STEPS THAT HAVE NO FORMULA")
    steps.append(_Step("TOTAL", total, ", ".join(marks)))
    rows = [
        (
            step.name,
            "" if step.minutes is None else f"{step.minutes:,.1f}",
            step.basis + " (EXTRAPOLATION)" * step.extrapolated,
        )
        for step in steps
    ]
    remark = "An estimate from the operating manual's formulas (ISR-11 II-60), not a measurement."
    return Printout("Estimated time on the IBM 7094", ("Step", "Minutes", "Basis"), rows, remark)


def _steps(common: Common) -> Iterator[_Step]:
    specification = common.specification
    words = int((common.scan.tokens != SENTENCE_END).sum())
    if words and common.library:
        stems, phrases = len(common.library.thesaurus), len(common.library.phrases)
        yield _Step("LOOK-UP", words * stems * 1e-7, _product(words, "word", stems, "stem", 7))
        if specification.on("STATPR"):
            basis = _product(words, "word", phrases, "phrase", 5)
            yield _Step("PHRASES", words * phrases * 1e-5, basis)
        if specification.on("SYNTAX"):
            yield _Step("SYNTAX", None, "NO FORMULA. IT WAS ERRATIC, AND TOO SLOW TO USE")
    if specification.on("CONCON"):
        yield _Step("ASSOCIATION", None, "NO FORMULA. ITS EXPONENT IS ILLEGIBLE")
    if specification.on("HIER"):
        basis = f"MEASURED FOR ABOUT {_HIERARCHY_WORDS:,} WORDS, MOSTLY TAPE MOVEMENT"
        near = _HIERARCHY_WORDS / 2 <= words <= _HIERARCHY_WORDS * 2
        yield _Step("HIERARCHY", _HIERARCHY_MINUTES, basis, not near)
    requests, documents = len(common.requests), len(common.documents)
    yield _Step(
        "CORRELATION",
        requests * documents * 1e-3,
        _product(requests, "request", documents, "document", 3),
        requests not in _MEASURED_REQUESTS or documents not in _MEASURED_DOCUMENTS,
    )


def _product(first: int, noun: str, second: int, other: str, power: int) -> str:
    return f"{counted(first, noun)} x {counted(second, other)} / 10**{power}".upper()
