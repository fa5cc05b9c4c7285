"""Criterion trees (ISR-11 II-45, II-46), matched by trying every assignment of words to nodes."""

from itertools import permutations

Node = tuple[int, bool, list[list[int | str]]]
"""The node that it depends on, or 0; whether directly; and its relations."""


def depends(word: int, governor: int, direct: bool, governors: dict[int, list[int]]) -> bool:
    for other in governors[word]:
        if other == governor or (not direct and depends(other, governor, False, governors)):
            return True
    return False


def matches(
    nodes: list[Node], governors: dict[int, list[int]], marks: dict[int, list[int | str]]
) -> list[tuple[int, ...]]:
    """`marks` holds each word's concepts and its role."""
    found = []
    for words in permutations(sorted(governors), len(nodes)):
        good = True
        for at in range(len(nodes)):
            governor, direct, relations = nodes[at]
            if governor != 0 and not depends(words[at], words[governor - 1], direct, governors):
                good = False
            for relation in relations:
                if not any(generator in marks[words[at]] for generator in relation):
                    good = False
        if good:
            found.append(words)
    return found
