"""Criterion trees (ISR-11 II-11, II-42 to II-50), and their form on a library tape."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from smart7094.deck.tree_definitions import HEAVIEST, MOST_NODES, Node, Output
from smart7094.dictionaries.thesaurus import fingerprint, is_significant
from smart7094.support import limits

ROLES = {
    "S": "subject",
    "V": "verb",
    "O": "object",
    "C": "complement",
    "P": "object of a preposition",
}
"""S, V and O are the manual's (II-46). It shows C without a meaning (II-43), and P is ours."""


@dataclass(frozen=True)
class Tree:
    """A tree has its type's structure and keys written out, so `type` is only a label."""

    name: str
    serial: int
    type: int
    nodes: tuple[Node, ...]
    keys: tuple[int, ...]
    outputs: tuple[Output, ...]

    def concepts(self) -> list[int]:
        return [concept for node in self.nodes for concept in node.concepts()]

    def components(self) -> tuple[int, ...]:
        """The first concept of each node that has any."""
        return tuple(concept for node in self.nodes for concept in node.concepts()[:1])

    def output_concepts(self) -> list[int]:
        return [output.concept for output in self.outputs if output.concept is not None]

    def definition(self) -> str:
        """The output and node fields, as they would be punched for type 0."""
        return "".join(map(str, self.outputs)) + "/".join(map(str, self.nodes))

    def flaw(self) -> tuple[str, str] | None:
        """What makes the tree unusable, and the mend."""
        named = [node for output in self.outputs for node in (*output.copied, *output.attached)]
        if flaw := structure_flaw(self.nodes, [*self.keys, *named]):
            return flaw
        if not self.outputs:
            return "this tree has no output", "Punch = and its concept number from column 7."
        for concept in self.output_concepts():
            if concept > limits.CONCEPT or not is_significant(concept):
                cause = f"{concept} is not a significant concept, so this tree could never count"
                return cause, "Give it a number from 1 to 32000."
        if not self.concepts():
            return "no node of this tree has a concept", "Punch them in parentheses: (53,114)."
        if max(self.concepts()) > limits.CONCEPT:
            return f"the highest concept is {limits.CONCEPT:,}", "Correct the number."
        return None


def structure_flaw(nodes: Sequence[Node], named: Iterable[int]) -> tuple[str, str] | None:
    """Why some nodes make no tree, or lack one that is named; and the mend."""
    if len(nodes) > MOST_NODES:
        return f"a tree has at most {MOST_NODES} nodes", "Remove some."
    for number in (*named, *(node.governor for node in nodes if node.governor)):
        if not 1 <= number <= len(nodes):
            cause = f"node {number} is named, but the last is node {len(nodes)}"
            return cause, "Correct the number, or add a slash for each further node."
    if sum(not node.governor for node in nodes) != 1:
        cause = "exactly one node, the root, must have neither D nor I"
        return cause, "Punch Dk or Ik before the others, or use a standard type."
    for start in range(1, len(nodes) + 1):
        number = start
        for _ in nodes:
            number = number and nodes[number - 1].governor
        if number:
            return f"node {number} depends on itself", "Correct the numbers after D and I."
    return None


def trees_fingerprint(trees: Iterable[Tree]) -> str:
    return fingerprint(*sorted({f"{tree.definition()}${list(tree.keys)}" for tree in trees}))


def tree_record(tree: Tree) -> dict[str, Any]:
    return {
        "name": tree.name,
        "serial": tree.serial,
        "type": tree.type,
        "nodes": [
            {"governor": node.governor, "direct": node.direct, "relations": node.relations}
            for node in tree.nodes
        ],
        "keys": tree.keys,
        "outputs": [
            {
                "concept": output.concept,
                "copied": output.copied,
                "attached": output.attached,
                "on_keys": output.on_keys,
                "weight": output.weight,
            }
            for output in tree.outputs
        ],
    }


def tree_on_record(record: dict[str, Any]) -> Tree:
    nodes = tuple(
        Node(node["governor"], node["direct"], tuple(map(tuple, node["relations"])))
        for node in record["nodes"]
    )
    outputs = tuple(
        Output(o["concept"], tuple(o["copied"]), tuple(o["attached"]), o["on_keys"], o["weight"])
        for o in record["outputs"]
    )
    keys = tuple(record["keys"])
    tree = Tree(record["name"], record["serial"], record["type"], nodes, keys, outputs)
    if tree.flaw() or not all(0 <= (output.weight or 0) <= HEAVIEST for output in outputs):
        raise ValueError("a criterion tree is malformed")
    return tree
