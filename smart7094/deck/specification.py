"""The decoded specifications of one run."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import cast

from smart7094.deck.keyword import Keyword, Takes, Value
from smart7094.deck.keywords import KEYWORDS
from smart7094.support.faults import Fault, Place


@dataclass(frozen=True)
class Setting:
    keyword: Keyword
    value: Value
    place: Place

    def __str__(self) -> str:
        if self.keyword.takes is Takes.NOTHING:
            return self.keyword.name
        return f"{self.keyword.name} {self.value}".upper()


@dataclass(frozen=True)
class Specification:
    """What was punched. A keyword that was not has its normal value (ISR-11 II-8)."""

    settings: dict[str, Setting] = field(default_factory=dict)

    def plus(self, later: Iterable[Setting]) -> Specification:
        """If a keyword is repeated, the last one counts (II-9)."""
        return Specification(self.settings | {setting.keyword.name: setting for setting in later})

    def __getitem__(self, name: str) -> Value:
        return self.settings[name].value if name in self.settings else KEYWORDS[name].default

    def __contains__(self, name: str) -> bool:
        return name in self.settings

    def __str__(self) -> str:
        return " ".join(map(str, self.settings.values()))

    def on(self, name: str) -> bool:
        return bool(self[name])

    def integer(self, name: str, unset: int = 0) -> int:
        return unset if self[name] is None else cast(int, self[name])

    def real(self, name: str) -> float:
        return cast(float, self[name])

    def word(self, name: str) -> str:
        return cast(str, self[name] or "")

    def fault(self, name: str, cause: str, mend: str) -> Fault:
        """A fault that points at the keyword, if it was punched."""
        place = self.settings[name].place if name in self.settings else Place()
        return place.fault(cause, mend)
