"""The fields of a criterion tree definition (ISR-11 II-42 to II-50), as typed records."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from smart7094.deck.grammars import grammar
from smart7094.support.faults import InputError, Place

MOST_NODES = 15
HEAVIEST = 6
Relation = tuple[int | str, ...]
"""Concepts and role letters, of which a word must have one."""

_EXAMPLE = "INFRET=301(26)/(53,114)$1/10,3+"
_TERMINALS = {
    "INTEGER": "a number",
    "ROLE": "a role such as 'V'",
    "DEPENDENCE": "D I",
    "NEXT_OR_SAME": "+ *",
    "KEEPING": "T P",
    "$END": "a blank",
}


@dataclass(frozen=True)
class Node:
    """Nodes are numbered from 1. `governor` is the node that this depends on; 0 for none."""

    governor: int = 0
    direct: bool = False
    relations: tuple[Relation, ...] = ()

    def concepts(self) -> list[int]:
        return [each for relation in self.relations for each in relation if isinstance(each, int)]

    def dependence(self) -> str:
        return f"{'D' if self.direct else 'I'}{self.governor}" if self.governor else ""

    def __str__(self) -> str:
        groups = (",".join(map(repr, relation)) for relation in self.relations)
        return self.dependence() + "".join(f"({group})" for group in groups)


@dataclass(frozen=True)
class Output:
    """What a match yields: `concept`, and the concepts of the nodes `copied`."""

    concept: int | None
    copied: tuple[int, ...] = ()
    attached: tuple[int, ...] = ()
    on_keys: bool = True
    """Whether it is attached to the key nodes, besides the nodes `attached`."""
    weight: int | None = None

    def __str__(self) -> str:
        return "".join(
            [
                "=" if self.concept is None else f"={self.concept}",
                *(f"N{node}" for node in self.copied),
                *(f".{node}" for node in self.attached),
                "" if self.on_keys else ".",
                "" if self.weight is None else f"*{self.weight}",
            ]
        )


@dataclass(frozen=True)
class TreeCode:
    """`serial` is a number, + for the next, or * for the same again."""

    type: int
    serial: int | str
    place: Place


@dataclass(frozen=True)
class NewType:
    number: int
    keys: tuple[int, ...]
    punched: bool
    place: Place


@dataclass(frozen=True)
class Definition:
    outputs: tuple[Output, ...]
    nodes: tuple[Node, ...]
    trees: tuple[TreeCode, ...]
    new_type: NewType | None


def read_definition(text: str, place: Callable[[int], Place]) -> Definition:
    """`place` says where each character of the text was punched."""
    outputs, nodes, tail = (part.children for part in _parsed(text, place).children)
    new_type = _new_type(tail.pop().children, place) if tail[-1].data == "new_type" else None
    return Definition(
        tuple(_output(output.children, place) for output in outputs),
        tuple(_node(node.children, place) for node in nodes),
        tuple(_tree_code(tree.children, place) for tree in tail),
        new_type,
    )


def _parsed(text: str, place: Callable[[int], Place]) -> Any:
    from lark import UnexpectedCharacters, UnexpectedToken

    try:
        return grammar("criterion_tree", "definition").parse(text)
    except UnexpectedCharacters as error:
        at, expected = error.pos_in_stream or 0, error.allowed
    except UnexpectedToken as error:
        at = len(text) if error.token.type == "$END" else error.token.start_pos or 0
        expected = error.accepts or error.expected
    cause = f"{text[at]} cannot stand here" if text[at:] else "a blank ends the tree too soon"
    mend = f"Punch one of {_described(expected)}. A whole card is {_EXAMPLE} from column 1."
    raise InputError(place(at).fault(cause, mend))


def _described(terminals: Iterable[str]) -> str:
    signs = {t.name: t.pattern.value for t in grammar("criterion_tree", "definition").terminals}
    return " ".join(sorted({_TERMINALS.get(name) or signs[name] for name in terminals}, key=_order))


def _order(description: str) -> tuple[int, str]:
    return len(description), description


def _output(fields: list[Any], place: Callable[[int], Place]) -> Output:
    equals, concept, copied, attachments, weight = fields
    attached = [attachment.children[0] for attachment in attachments.children]
    here = place(equals.start_pos)
    if concept is None and not copied.children:
        mend = "Punch a concept number after the =, or N and a node's number."
        raise InputError(here.fault("this output field names no concept", mend))
    if attached and not any(attached):
        mend = "Remove the period, or name another node before it, as in =301.2."
        raise InputError(here.fault("a bare period leaves this output on no node", mend))
    if weight is not None and int(weight) > HEAVIEST:
        mend = f"Punch 0 to {HEAVIEST}. 3 is the weight of one word."
        raise InputError(place(weight.start_pos).fault(f"{weight} is too high a weight", mend))
    return Output(
        None if concept is None else int(concept),
        tuple(_node_number(node, place) for node in copied.children),
        tuple(_node_number(node, place) for node in attached if node is not None),
        None not in attached,
        None if weight is None else int(weight),
    )


def _node(fields: list[Any], place: Callable[[int], Place]) -> Node:
    dependence, governor, *relations = fields
    return Node(
        0 if governor is None else _node_number(governor, place),
        dependence == "D",
        tuple(
            tuple(each[1] if each.type == "ROLE" else int(each) for each in relation.children)
            for relation in relations
        ),
    )


def _tree_code(fields: list[Any], place: Callable[[int], Place]) -> TreeCode:
    number, serial = fields
    code = int(serial) if serial.isdigit() else str(serial)
    return TreeCode(int(number), code, place(number.start_pos))


def _new_type(fields: list[Any], place: Callable[[int], Place]) -> NewType:
    number, keeping, *keys = fields
    nodes = tuple(_node_number(key, place) for key in keys)
    return NewType(int(number), nodes, keeping == "P", place(number.start_pos))


def _node_number(token: Any, place: Callable[[int], Place]) -> int:
    if not 1 <= int(token) <= MOST_NODES:
        mend = f"Nodes are numbered from the left, from 1 to at most {MOST_NODES}."
        raise InputError(place(token.start_pos).fault(f"there can be no node {token}", mend))
    return int(token)
