"""A titled table of finished text, which every output format knows how to show."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

_NUMBER = re.compile(r"[+-]?(\d[\d,]*\.?\d*|\.\d+)(E[ +-]\d+)?%?")


@dataclass(frozen=True)
class Printout:
    title: str
    columns: tuple[str, ...]
    rows: Sequence[tuple[str, ...]]
    remark: str = ""

    def numeric_columns(self) -> list[bool]:
        """Which columns hold only numbers, and so are set to the right."""
        return [
            all(is_number(row[column]) for row in self.rows if row[column])
            and any(row[column] for row in self.rows)
            for column in range(len(self.columns))
        ]


def is_number(cell: str) -> bool:
    return _NUMBER.fullmatch(cell) is not None
