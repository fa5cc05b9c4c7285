"""Tree types: structures without concepts, which a definition fills in (ISR-11 II-45, II-48)."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest

from smart7094.deck.tree_definitions import Node
from smart7094.support.faults import InputError, Place


@dataclass(frozen=True)
class TreeType:
    nodes: tuple[Node, ...]
    keys: tuple[int, ...] = (1,)

    @classmethod
    def like(cls, nodes: Sequence[Node], keys: tuple[int, ...]) -> "TreeType":
        """The structure and roles of some nodes, without their concepts (II-50)."""
        return cls(tuple(map(_without_concepts, nodes)), keys)

    def filled(self, given: Sequence[Node], place: Place) -> tuple[Node, ...]:
        if len(given) > len(self.nodes):
            cause = f"this type has {len(self.nodes)} nodes, and the card has {len(given)}"
            raise InputError(place.fault(cause, "Remove a node, or choose another type."))
        nodes: list[Node] = []
        for own, node in zip_longest(self.nodes, given, fillvalue=Node()):
            if node.governor and node.dependence() != own.dependence():
                cause = f"node {len(nodes) + 1} of this type is not {node.dependence()}"
                raise InputError(place.fault(cause, "Leave out the D or I, or use type 0."))
            relations = tuple(dict.fromkeys(own.relations + node.relations))
            nodes.append(replace(own, relations=relations))
        return tuple(nodes)


def _without_concepts(node: Node) -> Node:
    roles = (group for group in node.relations if all(isinstance(each, str) for each in group))
    return replace(node, relations=tuple(roles))


_SUBJECT = Node(3, True, (("S",),))
_IN_THE_PREDICATE = Node(3, False, (("O", "C", "P"),))

STANDARD_TYPES = {
    # The manual gives the cards for 1 and 3 (II-49).
    1: TreeType((Node(), Node(1))),
    3: TreeType((Node(3, True, (("V",),)), Node(3, False, (("O",),)), Node())),
    # Table 6 is lost. These two are reconstructed from the sentences that they accept (IV-28).
    4: TreeType((_IN_THE_PREDICATE, _SUBJECT, Node())),
    13: TreeType((_SUBJECT, _IN_THE_PREDICATE, Node())),
}
