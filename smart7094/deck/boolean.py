"""Boolean requests, read into postfix order so that nothing after the parser need recurse."""

from __future__ import annotations

import re
from enum import Enum
from typing import TYPE_CHECKING, cast

from smart7094.deck.grammars import grammar
from smart7094.support import limits

if TYPE_CHECKING:
    from lark import Token, Tree

MEND = "Join the words with AND, OR and NOT, as in CORE AND (MEMORY OR STORE) AND NOT REACTOR."
_CLOSING_MARK = re.compile(r"(?:\s(?:QUE|EP)|[.?!])\s*$", re.IGNORECASE)
_PLAIN_WORD = re.compile(r"(?!(?:AND|OR|NOT|QUE|EP)$)[A-Z0-9]+(?:[-'.][A-Z0-9]+)*")


class Operator(Enum):
    AND = "AND"
    OR = "OR"
    NOT = "NOT"


Program = list[str | Operator]
"""Operands and operators in postfix order. An operand of several words asks for them all."""

_RULES = {
    "both": [Operator.AND],
    "either": [Operator.OR],
    "lacking": [Operator.NOT],
    "but_not": [Operator.NOT, Operator.AND],
}


class BooleanError(ValueError):
    """`offset` counts characters from the start of the text."""

    def __init__(self, cause: str, mend: str, offset: int) -> None:
        super().__init__(cause)
        self.cause, self.mend, self.offset = cause, mend, offset


def read_request(text: str) -> Program:
    return _postfix(_parse(_CLOSING_MARK.sub("", text), "request"))


def read_file(text: str) -> list[tuple[str, Program]]:
    """The number and the request of each `#q1= ...;`."""
    queries = cast("list[Tree[Token]]", _parse(text, "file").children)
    return [(str(query.children[0])[2:], _postfix(query.children[1])) for query in queries]


def infix(program: Program) -> str:
    """The request as it is punched."""
    stack: list[tuple[str, Operator | None]] = []

    def operand_of(operator: Operator) -> str:
        text, own = stack.pop()
        return text if own in (None, Operator.NOT, operator) else f"({text})"

    for step in program:
        if isinstance(step, str):
            stack.append((step if _PLAIN_WORD.fullmatch(step) else f"'{step}'", None))
        elif step is Operator.NOT:
            stack.append((f"NOT {operand_of(step)}", step))
        else:
            right = operand_of(step)
            stack.append((f"{operand_of(step)} {step.value} {right}", step))
    # A long run of brackets is given blanks, at which a card can end.
    return re.sub(r"([()]{10})", r"\1 ", stack[0][0]).strip()


def _parse(text: str, start: str) -> Tree[Token]:
    from lark import UnexpectedCharacters, UnexpectedToken

    _check_depth(text)
    try:
        return grammar("boolean", start).parse(text)
    except UnexpectedCharacters as error:
        raise BooleanError(
            f"{error.char} cannot stand here", MEND, error.pos_in_stream or 0
        ) from None
    except UnexpectedToken as error:
        if error.token.type != "$END":
            cause = f"{error.token[:30]} cannot stand here"
            raise BooleanError(cause, MEND, error.token.start_pos or 0) from None
        cause = (
            "a bracket is not closed" if text.count("(") > text.count(")") else "it ends too soon"
        )
        raise BooleanError(cause, MEND, max(len(text.rstrip()) - 1, 0)) from None


def _check_depth(text: str) -> None:
    depth = 0
    for bracket in re.finditer(r"[()]", text):
        depth += 1 if bracket[0] == "(" else -1
        if depth > limits.BOOLEAN_DEPTH:
            cause = f"brackets are nested past the limit of {limits.BOOLEAN_DEPTH}"
            raise BooleanError(cause, "Remove those that are not needed.", bracket.start())


def _postfix(root: Tree[Token] | Token) -> Program:
    backwards: Program = []
    waiting = [root]
    while waiting:
        node = waiting.pop()
        if isinstance(node, str):
            backwards.append((node[1:-1] if node.type == "QUOTED" else node).upper())
        else:
            backwards += reversed(_RULES[node.data])
            waiting += node.children
    return backwards[::-1]
