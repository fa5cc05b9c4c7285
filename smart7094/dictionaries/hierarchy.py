"""The concept hierarchy, and the four relations that it defines (ISR-11 II-15)."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property


@dataclass(frozen=True)
class Hierarchy:
    parents: dict[int, int] = field(default_factory=dict)
    """Each node's parent, which is 0 for a root, in the order of the cards."""
    cross_references: dict[int, list[int]] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.parents)

    @cached_property
    def sons(self) -> dict[int, list[int]]:
        sons: dict[int, list[int]] = {}
        for node, parent in self.parents.items():
            sons.setdefault(parent, []).append(node)
        return sons

    def relatives(self, node: int, weight_keyword: str) -> list[int]:
        """The node's relatives of the kind that ROOTWT, BRANWT, LEAFWT or CROSWT weights."""
        parent = self.parents.get(node, 0)
        if weight_keyword == "ROOTWT":
            return [parent] if parent else []
        if weight_keyword == "BRANWT":
            return [son for son in self.sons[parent] if son != node] if parent else []
        return (self.sons if weight_keyword == "LEAFWT" else self.cross_references).get(node, [])

    def concepts(self) -> set[int]:
        return set(self.parents).union(*self.cross_references.values())

    def outline(self) -> Iterator[tuple[int, int]]:
        """Each node's depth and number, with sons after their parent."""
        waiting = [(0, root) for root in reversed(self.sons.get(0, []))]
        while waiting:
            depth, node = waiting.pop()
            yield depth, node
            waiting += [(depth + 1, son) for son in reversed(self.sons.get(node, []))]
