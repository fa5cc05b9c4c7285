"""Salton and Lesk's Figs. 2 to 4: association (A) against a thesaurus (B), on 17 IRE requests."""

from collections.abc import Iterator
from math import fsum

from smart7094.evaluation.measures import NAMES
from smart7094.evaluation.significance import SignTest, combine, cumulate, sign_test, t_test
from smart7094.replication.experiment import Experiment
from smart7094.replication.laboratory import Laboratory
from smart7094.replication.rows import Printed, Row, exact

_FIG_2, _FIG_3, _FIG_4 = (f"Salton and Lesk, Fig. {number}" for number in (2, 3, 4))

# A, B and their difference: for rank recall, then for log precision.
_REQUESTS = {
    "AUTOMATA PHR": "0.5238 0.9649 -0.4411 0.7126 0.9881 -0.2755",
    "COMP SYSTEMS": "0.0725 0.1228 -0.0503 0.3783 0.4806 -0.1023",
    "COMPS-ASSEMB": "0.3714 0.7428 -0.3714 0.8542 0.9453 -0.0911",
    "CORE MEMORY": "0.0691 0.1064 -0.0373 0.3157 0.3695 -0.0538",
    "DIFFERNTL EQ": "0.5298 0.7574 -0.2276 0.8620 0.9219 -0.0599",
    "ERROR CONTRL": "0.1460 0.1875 -0.0415 0.5342 0.5972 -0.0630",
    "M10-COUNTERS": "0.8182 0.7347 0.0835 0.8682 0.8599 0.0083",
    "M2TRANSMIT": "0.0522 0.0963 -0.0441 0.2819 0.4698 -0.1879",
    "M3-INFORM": "0.1968 0.3134 -0.1166 0.6300 0.7666 -0.1366",
    "M8-STORAGE": "0.0375 0.2763 -0.2388 0.2670 0.4666 -0.1996",
    "MISSILE TRAK": "1.0000 0.7500 0.2500 1.0000 0.6309 0.3691",
    "MORSE CODE": "1.0000 1.0000 0.0000 1.0000 1.0000 0.0000",
    "PATTERN RECG": "1.0000 1.0000 0.0000 1.0000 1.0000 0.0000",
    "RANDOM NUMBS": "0.0517 0.2000 -0.1483 0.1750 0.3408 -0.1658",
    "SOLSTAT CIRC": "0.2766 0.3402 -0.0636 0.6921 0.7912 -0.0991",
    "SWITCH FUNCS": "0.3529 0.4444 -0.0915 0.7416 0.8005 -0.0589",
    "THIN FILMS": "0.2157 0.8462 -0.6305 0.6294 0.9242 -0.2948",
}
_TOTALS = "6.7142 8.8833 -2.1691 10.9422 12.3531 -1.4109"
_AVERAGES = "0.3950 0.5225 -0.1276 0.6437 0.7267 -0.0830"
# The deviation, t and probability of those two measures.
_T_TESTS = (("2.07E-01", "2.54E 00", "0.0219"), ("1.47E-01", "2.33E 00", "0.0334"))

# For each of the fourteen measures: Fig. 3's difference and probability; Fig. 4's count of the
# requests that favour B, its count of those equal, and its probability.
_FOURTEEN = (
    (-0.1276, 0.0219, 13, 2, "0.0074"),
    (-0.0830, 0.0334, 13, 2, "0.0074"),
    (-0.0442, 0.0036, 13, 2, "0.0074"),
    (-0.1219, 0.0007, 13, 2, "0.0074"),
    (-0.2351, 0.0039, 9, 8, "0.0039"),
    (-0.2428, 0.0026, 11, 6, "0.0010"),
    (-0.2401, 0.0011, 12, 4, "0.0034"),
    (-0.2226, 0.0014, 11, 5, "0.0036"),
    (-0.1959, 0.0009, 13, 4, "0.0002"),
    (-0.1464, 0.0016, 11, 3, "0.0574"),
    (-0.1561, 0.0024, 12, 3, "0.0129"),
    (-0.1423, 0.0184, 12, 2, "0.0352"),
    (-0.1179, 0.0499, 11, 2, "0.1185"),
    (-0.1012, 0.1070, 11, 2, "0.1185"),
)
_SIGN_TESTS = [SignTest(len(_REQUESTS) - b - equal, b, equal) for *_, b, equal, _ in _FOURTEEN]
_MISPRINT = "A misprint: two digits are exchanged."


def _rows(_: Laboratory) -> Iterator[Row]:
    for measure in 0, 1:
        yield from _one_measure(measure)
    combined = combine([line[0] for line in _FOURTEEN], [line[1] for line in _FOURTEEN])
    yield exact(Printed(_FIG_3, "Total chi-square", "1.67E 02"), combined.chi_square)
    yield exact(Printed(_FIG_3, "Total probability", "0.0000"), combined.probability)
    for name, test, line in zip(NAMES, _SIGN_TESTS, _FOURTEEN, strict=True):
        figure = Printed(_FIG_4, f"{name.capitalize()}: probability", line[-1])
        yield exact(figure, test.probability, gap=_MISPRINT * (line[-1] == "0.0036"))
    total = cumulate(_SIGN_TESTS)
    yield from _counts("Combined", SignTest(26, 165, 47), total)
    yield exact(Printed(_FIG_4, "Combined: probability", "0.0000"), total.probability)


def _one_measure(measure: int) -> Iterator[Row]:
    name, own = NAMES[measure].capitalize(), slice(3 * measure, 3 * measure + 3)
    lines = {request: line.split()[own] for request, line in _REQUESTS.items()}
    a, b = ([float(line[method]) for line in lines.values()] for method in (0, 1))
    differences = [x - y for x, y in zip(a, b, strict=True)]
    for (request, line), difference in zip(lines.items(), differences, strict=True):
        yield exact(Printed(_FIG_2, f"{name}: difference for {request}", line[2]), difference)
    columns = {"A": a, "B": b, "the differences": differences}
    for kind, printed, count in ("total", _TOTALS, 1), ("average", _AVERAGES, len(lines)):
        for (column, values), text in zip(columns.items(), printed.split()[own], strict=True):
            yield exact(Printed(_FIG_2, f"{name}: {kind} of {column}", text), fsum(values) / count)
    test = t_test(differences)
    ours = {"deviation": test.deviation, "t": abs(test.t or 0), "probability": test.probability}
    for (label, value), text in zip(ours.items(), _T_TESTS[measure], strict=True):
        yield exact(Printed(_FIG_3, f"{name}: {label}", text), value)
    yield from _counts(name, _SIGN_TESTS[measure], sign_test(differences))


def _counts(name: str, printed: SignTest, ours: SignTest) -> Iterator[Row]:
    for label, field in ("A superior", "a_better"), ("B superior", "b_better"), ("equal", "equal"):
        figure = Printed(_FIG_4, f"{name}: {label}", str(getattr(printed, field)))
        yield exact(figure, getattr(ours, field))


EXPERIMENTS = (
    Experiment(
        "significance",
        "The t-test and the sign test from printed values",
        _rows,
        notes=(
            "Where our copy of Fig. 4 has lost the count for method A, it is 17 less the other "
            "two. The averages that Figs. 2 and 3 both print are counted once.",
        ),
    ),
)
