"""The rows of the ledger, and how each gets its verdict."""

from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum
from numbers import Integral

from smart7094.evaluation.significance import Paired

_SLACK = 1e-9


class Verdict(StrEnum):
    EXACT = "exact"
    CLOSE = "close"
    DIFFERS = "differs"
    HOLDS = "holds"
    FAILS = "fails"
    LOST = "lost"


MEANINGS = {
    Verdict.EXACT: "Equal within one unit of the last printed digit. A count must be equal.",
    Verdict.CLOSE: "Within the row's tolerance.",
    Verdict.DIFFERS: "Outside it.",
    Verdict.HOLDS: "A finding of the paper that is also true of the surviving data.",
    Verdict.FAILS: "A finding that is not.",
    Verdict.LOST: "Needs data that does not survive.",
}


@dataclass(frozen=True)
class Printed:
    """A number as its page has it, such as ".7601", "11,429", "68.67%" or "1.67E 02".

    `source` and `label` together name it, and the ledger counts each name once.
    """

    source: str
    label: str
    text: str

    @property
    def value(self) -> float:
        return float(self._decimal())

    @property
    def places(self) -> int:
        return -int(self._decimal().as_tuple().exponent)

    def _decimal(self) -> Decimal:
        return Decimal(self.text.replace(",", "").replace("E ", "E").removesuffix("%"))


@dataclass(frozen=True)
class Row:
    source: str
    label: str
    published: str
    obtained: str
    verdict: Verdict
    note: str = ""
    """The significance of a finding, the cause of a difference, or why a figure is lost."""
    numbers: tuple[float, float] | None = None
    """The published and the obtained value, where each is one number."""
    tolerance: float | None = None


def exact(printed: Printed, value: float, note: str = "", *, gap: str = "") -> Row:
    """`exact` or `differs`. Give a count as an int. `gap` is added to the note if it differs."""
    return _measured(printed, value, None, note, gap)


def close(
    printed: Printed,
    value: float,
    tolerance: float,
    note: str = "",
    *,
    relative: bool = False,
    gap: str = "",
) -> Row:
    """`exact`, `close` or `differs`. A relative tolerance is a share of the printed value."""
    allowed = tolerance * abs(printed.value) if relative else tolerance
    return _measured(printed, value, allowed, note, gap)


def finding(
    source: str, claim: str, true: bool, published: str, obtained: str, note: str = ""
) -> Row:
    """`holds` or `fails`. `published` and `obtained` are the evidence, in a few words each."""
    return Row(source, claim, published, obtained, Verdict.HOLDS if true else Verdict.FAILS, note)


def beats(source: str, claim: str, pair: Paired, published: str = "", note: str = "") -> Row:
    """Holds if A leads B on the average of the fourteen measures, however significantly."""
    return _paired(source, claim, pair.lead > 0, pair, published, note)


def adds_little(source: str, claim: str, pair: Paired, published: str = "", note: str = "") -> Row:
    """Holds unless A leads B decisively, by Salton and Lesk's rule."""
    return _paired(source, claim, not (pair.lead > 0 and pair.decisive), pair, published, note)


def lost(source: str, label: str, reason: str, published: str = "") -> Row:
    return Row(source, label, published, "", Verdict.LOST, reason)


def significance(pair: Paired) -> str:
    """The two combined probabilities of Salton and Lesk's Fig. 23, and the randomization test's."""
    signs = pair.combined_signs
    return (
        f"{'Significant' if pair.decisive else 'Not significant'} by the rule of 1967. "
        f"Lead {pair.lead:+.3f}; signs {signs.a_better} to {signs.b_better}, "
        f"Ps {decimals(signs.probability)}; Pt {decimals(pair.combined_t.probability)}; "
        f"randomization {decimals(pair.randomization)}."
    )


def decimals(value: float, places: int = 4) -> str:
    """As the papers print a fraction, with no zero before the point."""
    text = f"{value:.{places}f}"
    return text.replace("0.", ".", 1) if text.lstrip("-").startswith("0.") else text


def _paired(source: str, claim: str, true: bool, pair: Paired, published: str, note: str) -> Row:
    obtained = f"merit {pair.a.averages.merit:.3f} against {pair.b.averages.merit:.3f}"
    split = (pair.a.averages.merit - pair.b.averages.merit) * pair.lead < 0
    remarks = significance(pair), "Merit points the other way." * split, note
    return finding(source, claim, true, published, obtained, " ".join(filter(None, remarks)))


def _measured(printed: Printed, value: float, tolerance: float | None, note: str, gap: str) -> Row:
    error = abs(value - printed.value) - _SLACK
    # A figure that is only expected to come close must round to the printed one to be exact.
    unit = 10.0**-printed.places * (1 if tolerance is None else 0.5)
    if error <= (0 if isinstance(value, Integral) else unit):
        verdict = Verdict.EXACT
    elif tolerance is not None and error <= tolerance:
        verdict = Verdict.CLOSE
    else:
        verdict, note = Verdict.DIFFERS, f"{note} {gap}".strip()
    numbers = printed.value, float(value)
    shown = _in_the_manner_of(printed, value)
    return Row(
        printed.source, printed.label, printed.text, shown, verdict, note, numbers, tolerance
    )


def _in_the_manner_of(printed: Printed, value: float) -> str:
    places = max(printed.places, 0) or (0 if isinstance(value, Integral) else 1)
    grouping = "," * ("," in printed.text)
    bare = printed.text.lstrip("+-").startswith(".")
    text = decimals(value, places) if bare else f"{value:{grouping}.{places}f}"
    return text + "%" * printed.text.endswith("%")
