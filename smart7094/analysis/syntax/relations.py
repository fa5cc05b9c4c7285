"""Labelled dependencies as a sketch: those of Universal Dependencies, and spaCy's for English."""

from collections.abc import Sequence
from typing import NamedTuple

from smart7094.analysis.syntax.sketch import Sketch

_ROLES = {
    **dict.fromkeys(("nsubj", "nsubjpass", "csubj", "csubjpass"), "S"),
    **dict.fromkeys(("obj", "dobj", "iobj", "dative"), "O"),
    **dict.fromkeys(("attr", "acomp", "oprd", "xcomp"), "C"),
}
_NOT_CLAUSES = ("amod", "compound", "aux", "auxpass", "case", "prep")
_OF_THE_CLAUSE = ("nsubj", "csubj", "expl", "aux", "mark", "advcl", "parataxis", "cc", "punct")
_JOINING = ("conj", "cc", "punct", "preconj")


class Token(NamedTuple):
    """`head` counts from 0, and is -1 for a root."""

    letters: str
    tag: str
    head: int
    relation: str


def sketch_of(tokens: Sequence[Token]) -> Sketch:
    sketch = Sketch()
    for at, token in enumerate(tokens):
        if token.head >= 0:
            sketch.join(token.head, at)
        if token.relation in _ROLES:
            sketch.roles[at] = _ROLES[token.relation]
        if token.tag in ("VERB", "AUX") and token.relation not in _NOT_CLAUSES:
            sketch.verbs.add(at)
    for at, token in enumerate(tokens):
        if token.relation == "case" and at < token.head:
            sketch.roles[token.head] = "P"
        elif token.relation in ("pobj", "pcomp") and sketch.governors[at]:
            _exchange(sketch, at, sketch.governors[at][0])
            sketch.roles[at] = "P"
    for at, token in enumerate(tokens):
        if token.relation == "cop" and token.head >= 0:
            _make_clause(sketch, tokens, at)
    for at, token in enumerate(tokens):
        if token.relation == "conj" and sketch.governors[at]:
            _part_conjuncts(sketch, tokens, at)
    return sketch


def _exchange(sketch: Sketch, lower: int, upper: int) -> None:
    """Put a token in its governor's place, with the governor below it."""
    sketch.governors[lower], sketch.governors[upper] = sketch.governors[upper], [lower]


def _make_clause(sketch: Sketch, tokens: Sequence[Token], copula: int) -> None:
    """Universal Dependencies hangs IS and its subject on the complement."""
    complement = sketch.governors[copula][0] if sketch.governors[copula] else -1
    if complement != tokens[copula].head:
        return
    _exchange(sketch, copula, complement)
    sketch.verbs.add(copula)
    sketch.roles[complement] = "P" if sketch.roles.get(complement) == "P" else "C"
    for at in sketch.dependents(complement):
        is_clause = any(tokens[each].relation == "nsubj" for each in sketch.dependents(at))
        if tokens[at].relation in _OF_THE_CLAUSE or (tokens[at].relation == "conj" and is_clause):
            sketch.governors[at] = [copula]


def _part_conjuncts(sketch: Sketch, tokens: Sequence[Token], later: int) -> None:
    """The later conjunct has hung on the earlier. They now stand side by side, and share what lies
    outside both, where the one that is nearer to it has nothing of its own on that side."""
    earlier = sketch.governors[later].pop(0)
    sketch.stand_beside(later, earlier)
    first, second = (
        [at for at in sketch.dependents(conjunct) if tokens[at].relation not in _JOINING]
        for conjunct in (earlier, later)
    )
    if any(sketch.roles.get(at) == "S" for at in second):
        return
    for at in first:
        leads = at < earlier and all(each > later for each in second)
        if leads or at > later or sketch.roles.get(at) == "S":
            sketch.join(later, at)
    if all(at < earlier for at in first):
        for at in second:
            if at > later:
                sketch.join(earlier, at)
