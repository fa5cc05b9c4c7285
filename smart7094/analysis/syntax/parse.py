"""A sentence and its dependency trees, in a form that owes nothing to any one parser.

As in the manual's type 3 (ISR-11 II-49), a clause is a node of its own, with its subject, verb and
object side by side below it. So nothing depends on a verb.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import Enum
from functools import cached_property

_PIECE = re.compile(r"-DASH(?![-'.]?[A-Z0-9])|(?P<word>[A-Z0-9]+(?:[-'.][A-Z0-9]+)*)|[,;:()]")


@dataclass(frozen=True)
class Sentence:
    """`text` is as punched, without its closing mark. `concepts` are those of each word."""

    text: str
    concepts: tuple[frozenset[int], ...] = ()
    is_title: bool = False

    @cached_property
    def pieces(self) -> list[tuple[str, int | None]]:
        """The words of the word scan, each with its number, and the punctuation between them."""
        numbers = iter(range(len(self.text)))
        return [(at[0], next(numbers) if at["word"] else None) for at in _PIECE.finditer(self.text)]

    @cached_property
    def words(self) -> list[str]:
        return [piece for piece, number in self.pieces if number is not None]


@dataclass(frozen=True)
class Parse:
    """Of a sentence of n words, node i is word i, and node n + i the clause whose verb that is.

    A node has no governor if it is a root, and several if conjuncts share it.
    """

    governors: Mapping[int, tuple[int, ...]]
    roles: Mapping[int, str]

    @cached_property
    def ancestors(self) -> dict[int, set[int]]:
        return {node: set(above(node, self.governors)) for node in self.governors}


class Outcome(Enum):
    WHOLE = "parsed whole"
    PARTIAL = "parsed with words left out"
    TOO_LONG = "too long"
    NO_PARSE = "no parse found"
    STOPPED = "the parser stopped"
    NOT_SUPPLIED = "not in the file of parses"


@dataclass(frozen=True)
class Analysis:
    """What a parser made of a sentence: its distinct parses, the likeliest first."""

    outcome: Outcome
    parses: tuple[Parse, ...] = ()


def above(node: int, governors: Mapping[int, tuple[int, ...] | list[int]]) -> Iterator[int]:
    """All that a node depends on, directly or not."""
    seen, waiting = set(), [node]
    while waiting:
        for governor in governors.get(waiting.pop(), ()):
            if governor not in seen:
                seen.add(governor)
                waiting.append(governor)
                yield governor
