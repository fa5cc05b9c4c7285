"""Dependencies among a parser's own tokens, and the parse of SMART's words that they give."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field

from smart7094.analysis.syntax.parse import Parse, above


@dataclass
class Sketch:
    """Here a verb still governs its subject and object. Tokens are numbered from 0."""

    governors: dict[int, list[int]] = field(default_factory=lambda: defaultdict(list))
    roles: dict[int, str] = field(default_factory=dict)
    verbs: set[int] = field(default_factory=set)

    def join(self, governor: int, token: int) -> bool:
        """Add a dependence, unless it is there already or would close a circle."""
        if token == governor or governor in self.governors[token]:
            return False
        if token in above(governor, self.governors):
            return False
        self.governors[token].append(governor)
        return True

    def dependents(self, governor: int) -> list[int]:
        return sorted(token for token, its in self.governors.items() if governor in its)

    def stand_beside(self, token: int, model: int) -> None:
        """Give a conjunct the governors and the role of the token that stands for it."""
        for governor in list(self.governors[model]):
            self.join(governor, token)
        if model in self.roles:
            self.roles.setdefault(token, self.roles[model])

    def parse(self, words: Mapping[int, int], length: int) -> Parse:
        """`words` gives the word that each token is, or is part of. Other tokens drop out."""
        chosen: dict[int, int] = {}
        for token in sorted(words, key=lambda token: len(list(above(token, self.governors)))):
            chosen.setdefault(words[token], token)
        nodes = {token: word + length * (token in self.verbs) for word, token in chosen.items()}
        governors: dict[int, tuple[int, ...]] = dict.fromkeys(range(length), ())
        roles = {}
        for word, token in chosen.items():
            node = nodes[token]
            governors[node] = self._nearest(token, nodes)
            if node != word:
                governors[word], roles[word] = (node,), "V"
            elif token in self.roles and governors[word]:
                roles[word] = self.roles[token]
        return Parse(governors, roles)

    def _nearest(self, token: int, nodes: Mapping[int, int]) -> tuple[int, ...]:
        """The nodes that a token depends on, through any tokens that drop out."""
        dropping = {each: its for each, its in self.governors.items() if each not in nodes}
        reached = above(token, dropping | {token: self.governors[token]})
        return tuple(sorted(nodes[each] for each in reached if each in nodes))
