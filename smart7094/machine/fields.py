"""FORTRAN II number fields, as the Michigan-MIT format routine and the papers' printouts have them.

Output rounds half up. An exponent is E, a blank or minus, and two digits. A zero stands before
the point where there is room, as in Salton and Lesk's Fig. 3. A number too wide for its field
widens it: the originals lost digits or stopped.
"""

import re
from decimal import ROUND_DOWN, ROUND_HALF_UP, Context, Decimal

_INTEGER = re.compile(r"[+-]?[0-9]{1,18}")
_EXACT = Context(prec=400)


def read_integer(field: str) -> int | None:
    """The integer anywhere in a field; None if it is blank or holds anything else."""
    return int(field) if _INTEGER.fullmatch(field.strip()) else None


def i_field(value: int, width: int) -> str:
    return f"{value:{width}d}"


def f_field(value: float, width: int, places: int) -> str:
    return _fixed(value, places, ROUND_HALF_UP, width)


def truncated_field(value: float, width: int = 6, places: int = 4) -> str:
    """As F, but cut, which is how SMART printed correlations (ISR-13 III-44)."""
    return _fixed(value, places, ROUND_DOWN, width)


def e_field(value: float, width: int, places: int, scale: int = 0) -> str:
    """Ew.d, or 1PEw.d if `scale` is 1."""
    rounded = Context(prec=places + scale, rounding=ROUND_HALF_UP).plus(Decimal(value))
    exponent = rounded.adjusted() + 1 - scale if value else 0
    sign = "-" if exponent < 0 else " "
    return f"{rounded.scaleb(-exponent):.{places}f}E{sign}{abs(exponent):02d}".rjust(width)


def _fixed(value: float, places: int, rounding: str, width: int) -> str:
    number = Decimal(value).quantize(Decimal(1).scaleb(-places), rounding, _EXACT)
    text = f"{number or abs(number):f}" + ("" if places else ".")
    if len(text) > width and places and abs(number) < 1:
        text = text.replace("0.", ".", 1)
    return text.rjust(width)
