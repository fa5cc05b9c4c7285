"""What is known of one specification keyword."""

from dataclasses import dataclass
from enum import StrEnum

Value = bool | int | float | str | None


class Grade(StrEnum):
    DOCUMENTED = "documented"
    RECONSTRUCTED = "reconstructed"
    EXTENSION = "extension"


class Takes(StrEnum):
    """A keyword's value, by the manual's letters (ISR-11 II-9)."""

    NOTHING = ""
    INTEGER = "n"
    REAL = "x"
    WORD = "a"


@dataclass(frozen=True)
class Keyword:
    """`source` is a page of ISR-11 unless it names another work; `note` says what is our choice."""

    name: str
    takes: Takes
    default: Value
    help: str
    source: str
    grade: Grade = Grade.DOCUMENTED
    note: str = ""
    choices: tuple[str, ...] = ()
    least: float = 0
    most: float | None = None
