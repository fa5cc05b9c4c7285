"""A Link Grammar linkage as dependencies. A link has no direction, but its type implies one."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from smart7094.analysis.syntax.sketch import Sketch

_TYPE = re.compile("[A-Z]*")
_PART_OF_SPEECH = re.compile(r".\.([a-z])[-a-z]*$")
_BE = {"be", "am", "is", "are", "was", "were", "been", "being", "isn't", "aren't", "wasn't"}
_CONJUNCTIONS = {"AJ", "MJ", "QJ", "RJ", "SJ", "VJ"}
_SUBJECTS = {"S", "SF", "SX", "RS"}
_INVERTED_SUBJECTS = {"SI", "SFI", "SXI"}
_PREMODIFIERS = {"A", "AN"}
# Links whose right word governs. Of all others the left word does.
_LEFTWARD = {
    *(*_SUBJECTS, *_PREMODIFIERS, "AA", "AL", "AM", "CO", "D", "DD", "DG", "DP", "DT", "E", "EA"),
    *("EC", "EE", "EI", "EN", "EZ", "G", "GN", "ND", "NN", "NR", "NS", "XJ", "YP", "YS"),
}
# These meet a clause at its subject, where a dependency meets it at its verb.
_TO_A_CLAUSE = {"C", "CO", "R", "W"}
# These only repeat or rival another link, and count for a word that has no other.
_WEAK = {*_TO_A_CLAUSE, "B", "IV", "MV", "Q", "WV", "X"}
_GERUND_AS_VERB = {"E", "O", "TH", "TO"}


@dataclass(frozen=True)
class Linkage:
    """`entries` are the dictionary's, such as retrieved.v-d, between the two walls. `starts` are
    their places in the text, and a link is its left word, its right word and its label."""

    unlinked: int
    cost: int
    """In hundredths."""
    entries: Sequence[str]
    starts: Sequence[int]
    links: Sequence[tuple[int, int, str]]


class _Link(NamedTuple):
    left: int
    right: int
    type: str
    subscript: str


def sketch_of(linkage: Linkage) -> Sketch:
    return _Reading(linkage).sketch


class _Reading:
    def __init__(self, linkage: Linkage) -> None:
        self.entries = linkage.entries
        self.links = list(_links(linkage))
        self.conjuncts = self._conjuncts()
        self.served: dict[int, int] = {}
        """An auxiliary's verb, or a preposition's object, which takes over its links."""
        self.sketch = Sketch(verbs=self._verbs())
        self._find_function_words()
        self._follow_links()
        self._open_compounds()
        self._part_conjuncts()

    def _conjuncts(self) -> dict[int, list[int]]:
        found: dict[int, list[int]] = {}
        for left, right, kind, subscript in self.links:
            if kind in _CONJUNCTIONS:
                conjunction, conjunct = (right, left) if subscript[:1] == "l" else (left, right)
                found.setdefault(conjunction, []).append(conjunct)
        return found

    def _part_of_speech(self, word: int) -> str:
        found = _PART_OF_SPEECH.search(self.entries[word])
        return found[1] if found else ""

    def _is_be(self, word: int) -> bool:
        return self.entries[word].partition(".")[0] in _BE

    def _verbs(self) -> set[int]:
        """A participle before its noun is no verb, nor is a gerund that acts only as a noun."""
        modifiers = {link.left for link in self.links if link.type in _PREMODIFIERS}
        acting = {
            link.right if link.type == "E" else link.left for link in self._of(_GERUND_AS_VERB)
        }
        for conjunction, conjuncts in self.conjuncts.items():
            for group in modifiers, acting:
                group.update(conjuncts if conjunction in group else ())
        kinds = {word: self._part_of_speech(word) for word in range(len(self.entries))}
        verbs = {w for w, kind in kinds.items() if kind in ("v", "w", "q")}
        verbs |= {word for word in acting if kinds[word] == "g"}
        return (
            (verbs | {link.right for link in self._of(_SUBJECTS)}) - modifiers - {*self.conjuncts}
        )

    def _of(self, types: set[str]) -> list[_Link]:
        return [link for link in self.links if link.type in types]

    def _find_function_words(self) -> None:
        verbal = self.sketch.verbs | {link.right for link in self._of({"VJ"})} & {*self.conjuncts}
        with_object = {link.left for link in self._of({"O"})}
        for left, right, kind, subscript in self.links:
            helps = kind in ("I", "PP") or (kind == "P" and self._is_be(left))
            if left in self.served or left in self.conjuncts:
                continue
            if helps and right in verbal and left not in with_object:
                self.served[left] = right
            elif kind == "J" or (kind, subscript) == ("M", "gp"):
                self.served[left] = right
                self.sketch.roles[right] = "P"
        for word in self.served:
            self.sketch.verbs.discard(word)
            self.sketch.join(self._chief(word), word)

    def _chief(self, word: int) -> int:
        while word in self.served:
            word = self.served[word]
        return word

    def _follow_links(self) -> None:
        verb_of = {link.left: link.right for link in self._of(_SUBJECTS)}
        for link in sorted(
            self.links, key=lambda link: link.type in _WEAK and not self._role(link)
        ):
            left, right = link.left, link.right
            if link.type in _TO_A_CLAUSE:
                right = verb_of.get(right, right)
            governor, word = (right, left) if _points_left(link) else (left, right)
            governor, word = self._chief(governor), self._chief(word)
            if link.type in _CONJUNCTIONS:
                governor, word = (right, self._chief(left)) if _points_left(link) else (left, word)
            joined = not self.sketch.governors[word] and self.sketch.join(governor, word)
            if joined and (role := self._role(link)):
                self.sketch.roles.setdefault(word, role)

    def _role(self, link: _Link) -> str:
        if link.type in _SUBJECTS | _INVERTED_SUBJECTS:
            return "S"
        if link.type == "O" or (link.type == "B" and _points_left(link)):
            return "C" if link.type == "O" and self._is_be(link.left) else "O"
        return "C" if link.type == "P" else ""

    def _open_compounds(self) -> None:
        """Grammar cannot tell whether SOLID goes with STATE or with DEVICE. The parser hangs every
        modifier on the last noun, so here each depends on the nouns between as well."""
        modifiers = self._of(_PREMODIFIERS)
        for later in modifiers:
            if later.type == "AN" or self._part_of_speech(later.left) == "g":
                for earlier in modifiers:
                    if earlier.right == later.right and earlier.left < later.left:
                        self.sketch.join(later.left, earlier.left)

    def _part_conjuncts(self) -> None:
        """The conjunction has stood for its conjuncts. Each takes its place, outermost first."""
        sketch, waiting = self.sketch, dict(self.conjuncts)
        while waiting:
            inner = {self._chief(word) for words in waiting.values() for word in words}
            conjunction = min(waiting, key=lambda word: word in inner)
            dependents = sketch.dependents(conjunction)
            conjuncts = [w for w in map(self._chief, waiting.pop(conjunction)) if w in dependents]
            for word in dependents:
                sketch.governors[word].remove(conjunction)
            for conjunct in conjuncts:
                sketch.stand_beside(conjunct, conjunction)
                for word in dependents:
                    if word not in conjuncts:
                        sketch.join(conjunct, word)
            sketch.roles.pop(conjunction, None)


def _links(linkage: Linkage) -> Iterator[_Link]:
    """Those between words, but for the link by which AN asks for a vowel."""
    for left, right, label in linkage.links:
        kind = _TYPE.findall(label)[0]
        if left and linkage.entries[right] != "RIGHT-WALL" and kind != "PH":
            yield _Link(left, right, kind, label[len(kind) :])


def _points_left(link: _Link) -> bool:
    """Whether the right word governs. A link within an idiom has no type."""
    if link.type in _CONJUNCTIONS:
        return link.subscript[:1] == "l"
    if link.type == "X":
        return link.subscript[:1] == "d"
    if link.type == "B":
        # The object of a question: WHAT DATA DO THEY RETRIEVE.
        return link.subscript[1:2] == "m"
    return link.type in _LEFTWARD or not link.type
