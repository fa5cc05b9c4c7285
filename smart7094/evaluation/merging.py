"""Merged methods (Salton 1965, section 5B): documents are taken from each list in turn."""

from collections.abc import Sequence

from smart7094.evaluation.method import Method, Outcome
from smart7094.support.faults import refusal


def alternate(lists: Sequence[Sequence[str]]) -> list[str]:
    """The first of each list, then the second of each, and so on. A repeat is rejected."""
    depth = max(map(len, lists))
    return list(dict.fromkeys(each[at] for at in range(depth) for each in lists if at < len(each)))


def merged(methods: Sequence[Method], name: str) -> Method:
    """The merged list has no correlations, and so no ties."""
    rankings = [method.rankings() for method in methods]
    lists, outcomes = {}, {}
    for request, first in methods[0].outcomes.items():
        parts = [ranking[request] for ranking in rankings]
        for method, part in zip(methods, parts, strict=True):
            if len(part) < method.outcomes[request].depth:
                raise _too_shallow(method, len(part), method.outcomes[request].depth)
        lists[request] = alternate(parts)
        documents = max(len(lists[request]), *(one.outcomes[request].documents for one in methods))
        documents = max(documents, len({*lists[request], *first.relevant}))
        scored = [(document, -rank) for rank, document in enumerate(lists[request])]
        outcomes[request] = Outcome.of(scored, first.relevant, documents)
    basis = " ".join(dict.fromkeys(method.basis for method in methods if method.basis))
    return Method(name, outcomes, lambda: lists, basis)


def _too_shallow(method: Method, kept: int, depth: int) -> Exception:
    return refusal(
        f"merging needs whole rankings, and {method.name} keeps {kept:,} of {depth:,} documents",
        f'Give its deck instead, or save it again with --spec "RANKS {depth}".',
    )
