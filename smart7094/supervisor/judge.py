"""What FEEDBK asks of a person who judges documents, at the terminal or in the workbench."""

from collections.abc import Callable, Mapping
from typing import NamedTuple


class Shown(NamedTuple):
    """A document offered for judgment. `number` is its position in the run, from 0."""

    rank: int
    document: str
    correlation: float
    number: int
    identification: list[str]


class Question(NamedTuple):
    """One request's best documents that have not been judged yet. Rounds count from 1."""

    request: int
    name: str
    text: str
    round: int
    shown: list[Shown]


Judge = Callable[[Question], Mapping[int, bool]]
"""Says, by document number, which documents are relevant and which are not.

A document that is left out stays unjudged, so an empty answer leaves the request as it is. One that
was not shown may be judged too, and a later verdict on a document replaces the earlier.
"""
