"""The search for syntactic phrases (ISR-11 II-11): which sentences to parse, and their yield."""

from collections.abc import Callable, Generator, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from functools import cache, lru_cache, reduce

import numpy as np

from smart7094.analysis.lookup import LookUp
from smart7094.analysis.sentences import Sentences
from smart7094.analysis.syntax.matcher import Credit, TooManyTrialsError, credits, matches
from smart7094.analysis.syntax.parse import Analysis, Sentence
from smart7094.deck.texts import Texts
from smart7094.dictionaries.trees import Tree
from smart7094.kernel.partial import PartialRows, Source, key_of
from smart7094.kernel.rows import Offsets
from smart7094.kernel.scan import SENTENCE_END
from smart7094.support.progress import batches


@dataclass(frozen=True)
class Match:
    """`nodes` are those of parse number `parse` that stand for the tree's, in order."""

    tree: Tree
    parse: int
    nodes: tuple[int, ...]
    credits: list[Credit]


@dataclass
class Finding:
    """A sentence that holds all the concepts of the trees `tried`. `number` is 0 for the title."""

    item: int
    number: int
    sentence: Sentence
    analysis: Analysis
    tried: list[Tree] = field(default_factory=list)
    matches: list[Match] = field(default_factory=list)
    weights: dict[tuple[int, int], int] = field(default_factory=dict)
    """In fifths, by node and concept. However many trees or parses attach a concept to a word, it
    counts there once."""
    abandoned: list[Tree] = field(default_factory=list)

    def try_tree(self, tree: Tree) -> None:
        self.tried.append(tree)
        concepts = self.sentence.concepts
        try:
            for number, parse in enumerate(self.analysis.parses):
                for nodes in matches(tree.nodes, parse, concepts):
                    self._admit(Match(tree, number, nodes, credits(tree, nodes, concepts)))
        except TooManyTrialsError:
            self.abandoned.append(tree)

    def _admit(self, match: Match) -> None:
        weights: dict[tuple[int, int], int] = {}
        for credit in match.credits:
            place = credit.node, credit.concept
            weights[place] = weights.get(place, 0) + credit.fifths
        if gains := {at: w for at, w in weights.items() if w > self.weights.get(at, -1)}:
            self.weights |= gains
            self.matches.append(match)


Analyzer = Callable[[Sequence[Sentence]], Generator[Analysis, None, None]]


def search(
    lookup: LookUp, english: Texts, trees: Sequence[Tree], analyzer: Analyzer
) -> list[Finding]:
    index = Sentences(lookup, {concept for tree in trees for concept in tree.concepts()})
    ends = np.flatnonzero(lookup.scan.tokens == SENTENCE_END)
    tried: dict[int, list[Tree]] = {}
    for tree in trees:
        for at in _candidates(tree, index, len(ends)).tolist():
            tried.setdefault(at, []).append(tree)
    chosen = sorted(tried)
    items, numbers = (each.tolist() for each in index.locate(np.array(chosen, np.int64)))
    texts, concepts_of = lru_cache(1)(english.sentences), cache(lookup.concepts_of)
    sentences = []
    for at, item, number in zip(chosen, items, numbers, strict=True):
        words = lookup.scan.tokens[ends[at - 1] + 1 if at else 0 : ends[at]].tolist()
        concepts = tuple(frozenset(concepts_of(word)) for word in words)
        sentences.append(Sentence(texts(item)[number], concepts, is_title=number == 0))
    findings = []
    with closing(analyzer(sentences)) as analyses:
        for analysis, step in zip(analyses, batches("Parsing", len(chosen)), strict=True):
            at = step.start
            findings.append(Finding(items[at], numbers[at], sentences[at], analysis))
            for tree in tried[chosen[at]]:
                findings[-1].try_tree(tree)
    return findings


def partials_of(findings: Sequence[Finding], items: int) -> PartialRows:
    entries = [
        (finding.item, key_of(concept, min(finding.number, 1), Source.SYNTACTIC), fifths)
        for finding in findings
        for (_, concept), fifths in finding.weights.items()
        if fifths
    ]
    return PartialRows.from_entries(items, *np.array(entries, np.int64).reshape(-1, 3).T)


def _candidates(tree: Tree, index: Sentences, count: int) -> Offsets:
    """The sentences that have a concept of every relation that only a concept can satisfy."""
    holders = [
        np.unique(np.concatenate([index.holding(int(concept))[0] for concept in relation]))
        for node in tree.nodes
        for relation in node.relations
        if all(isinstance(generator, int) for generator in relation)
    ]
    return reduce(np.intersect1d, holders) if holders else np.arange(count)
