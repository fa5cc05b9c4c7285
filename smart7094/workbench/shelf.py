"""What the server keeps between one call and the next, within a bound."""

import secrets
from typing import Generic, TypeVar

from smart7094.support.faults import refusal

Kept = TypeVar("Kept")


class Shelf(Generic[Kept]):
    """The least recently used go first. The newest stays, whatever its size."""

    def __init__(self, noun: str, mend: str, most: int, room: int) -> None:
        self._noun, self._mend, self._most, self._room = noun, mend, most, room
        self._kept: dict[str, tuple[Kept, int]] = {}

    def keep(self, thing: Kept, size: int) -> str:
        key = secrets.token_hex(8)
        self._kept[key] = thing, size
        while len(self._kept) > 1 and self._overfull():
            del self._kept[next(iter(self._kept))]
        return key

    def __getitem__(self, key: str) -> Kept:
        if key not in self._kept:
            raise refusal(f"the workbench no longer holds this {self._noun}", self._mend)
        self._kept[key] = self._kept.pop(key)
        return self._kept[key][0]

    def _overfull(self) -> bool:
        size = sum(size for _, size in self._kept.values())
        return len(self._kept) > self._most or size > self._room
