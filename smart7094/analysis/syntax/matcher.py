"""The matching of criterion trees against a parse (ISR-11 II-44 to II-46)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from smart7094.analysis.syntax.parse import Parse
from smart7094.deck.tree_definitions import Node
from smart7094.dictionaries.thesaurus import is_significant
from smart7094.dictionaries.trees import Tree
from smart7094.kernel.partial import FIFTHS_PER_OCCURRENCE

MOST_TRIALS = 20_000
"""Of one tree in one parse. Only a tree of many nodes that ask for nothing comes near it."""
_NORMAL_WEIGHT = 3

Concepts = Sequence[frozenset[int]]


@dataclass(frozen=True)
class Credit:
    """A concept that a match attaches to a node of the parse."""

    node: int
    concept: int
    fifths: int


class TooManyTrialsError(Exception):
    pass


def matches(nodes: Sequence[Node], parse: Parse, concepts: Concepts) -> Iterator[tuple[int, ...]]:
    """Each way of giving every node of a tree a different node of the parse."""
    fitting = [_fitting(node, parse, concepts) for node in nodes]
    order, chosen, trials = _from_the_root(nodes), [-1] * len(nodes), iter(range(MOST_TRIALS))

    def extend(done: int) -> Iterator[tuple[int, ...]]:
        if done == len(order):
            yield tuple(chosen)
            return
        at, node = order[done], nodes[order[done]]
        over = parse.governors if node.direct else parse.ancestors
        for each in fitting[at]:
            if each not in chosen and (
                not node.governor or chosen[node.governor - 1] in over[each]
            ):
                if next(trials, None) is None:
                    raise TooManyTrialsError
                chosen[at] = each
                yield from extend(done + 1)
        chosen[at] = -1

    return extend(0) if all(fitting) else iter(())


def credits(tree: Tree, match: Sequence[int], concepts: Concepts) -> list[Credit]:
    """The output fields share one word's weight, or one has w/3 of it (II-44). A field's weight is
    shared among its concepts and its nodes: only so do both of the manual's examples agree."""
    found = []
    for output in tree.outputs:
        given = [] if output.concept is None else [output.concept]
        for number in output.copied:
            given += _matched_concepts(tree.nodes[number - 1], match[number - 1], concepts)
        given = list(dict.fromkeys(given))
        places = dict.fromkeys((*(tree.keys if output.on_keys else ()), *output.attached))
        if output.weight is None:
            fifths = FIFTHS_PER_OCCURRENCE // len(tree.outputs)
        else:
            fifths = FIFTHS_PER_OCCURRENCE * output.weight // _NORMAL_WEIGHT
        found += [
            Credit(match[place - 1], concept, fifths // (len(given) * len(places)))
            for concept in given
            for place in places
        ]
    return found


def _fitting(node: Node, parse: Parse, concepts: Concepts) -> list[int]:
    """Every relation must hold, and any one generator satisfies it (II-46)."""
    fitting = list(parse.governors)
    for relation in node.relations:
        holders = {word for word, own in enumerate(concepts) if not own.isdisjoint(relation)}
        holders.update(each for each, role in parse.roles.items() if role in relation)
        fitting = [each for each in fitting if each in holders]
    return fitting


def _matched_concepts(node: Node, word: int, concepts: Concepts) -> list[int]:
    """Those of a word's concepts that its node asks for; all, if it asks for none of them."""
    own = concepts[word] if word < len(concepts) else frozenset()
    return sorted(filter(is_significant, own.intersection(node.concepts()) or own))


def _from_the_root(nodes: Sequence[Node]) -> list[int]:
    order = [-1]
    for done in order:
        order += [at for at, node in enumerate(nodes) if node.governor - 1 == done]
    return order[1:]
