"""A library: the dictionaries of one library tape (ISR-11 II-31)."""

from dataclasses import dataclass, field
from functools import cached_property

from smart7094.dictionaries.hierarchy import Hierarchy
from smart7094.dictionaries.phrases import Phrase
from smart7094.dictionaries.thesaurus import Thesaurus
from smart7094.dictionaries.trees import Tree

_STEMS_IN_A_LABEL = 3


@dataclass(frozen=True, eq=False)
class Library:
    thesaurus: Thesaurus
    phrases: tuple[Phrase, ...] = ()
    hierarchy: Hierarchy = field(default_factory=Hierarchy)
    trees: tuple[Tree, ...] = ()

    def highest_concept(self) -> int:
        others = [*(phrase.concept for phrase in self.phrases), *self.hierarchy.concepts()]
        others += [concept for tree in self.trees for concept in tree.output_concepts()]
        return max([int(self.thesaurus.concepts.max(initial=0)), *others])

    def label(self, concept: int) -> str:
        """A few stems by which a reader can recognize a concept."""
        if stems := self.thesaurus.classes.get(concept):
            return ", ".join(stems[:_STEMS_IN_A_LABEL]) + "..." * (len(stems) > _STEMS_IN_A_LABEL)
        return self.phrase_label(self._components.get(concept, ()))

    def phrase_label(self, components: tuple[int, ...]) -> str:
        return " + ".join(self.thesaurus.classes.get(each, [str(each)])[0] for each in components)

    @cached_property
    def _components(self) -> dict[int, tuple[int, ...]]:
        of_trees = {
            concept: tree.components()
            for tree in reversed(self.trees)
            for concept in tree.output_concepts()
        }
        return of_trees | {phrase.concept: phrase.components for phrase in reversed(self.phrases)}
