"""The word scan: the cards of many texts to numbered words and sentences."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from smart7094.kernel.native import ffi, lib, pointer
from smart7094.kernel.rows import Numbers, Offsets
from smart7094.kernel.word_table import owned, words_of
from smart7094.support.progress import batches

SENTENCE_END = -1


@dataclass(frozen=True, eq=False)
class Scan:
    """Item i is tokens[offsets[i]:offsets[i + 1]]: numbers into `words`, and SENTENCE_END.

    Every sentence has a word and an end. `losses` counts, for each item, the places where the
    keypunching rules discarded text; `first_loss` is the offset of the first.
    """

    words: list[str]
    tokens: Numbers
    offsets: Offsets
    losses: Numbers
    first_loss: Offsets

    def __len__(self) -> int:
        return len(self.offsets) - 1

    def item(self, number: int) -> Numbers:
        return self.tokens[self.offsets[number] : self.offsets[number + 1]]

    def frequencies(self) -> NDArray[np.int64]:
        """How often each word occurs."""
        counts = np.zeros(len(self.words) + 1, np.int64)
        # By blocks, since bincount widens all of its input first.
        step = max(1 << 18, 4 * len(counts))
        for at in range(0, len(self.tokens), step):
            counts += np.bincount(self.tokens[at : at + step] + 1, minlength=len(counts))
        return counts[1:]


def scan(cards: bytes, starts: Offsets, stops: Offsets) -> Scan:
    """Scan the texts cards[starts[i]:stops[i]], which are ASCII with one card a line."""
    return _scan(cards, starts, stops, ffi.NULL)


def running_text(cards: bytes) -> str:
    """One text with its cards joined, its broken words mended, and what follows $$ dropped."""
    running = np.empty(len(cards) + 1, np.uint8)
    length = lib.scan_join(ffi.from_buffer("uint8_t[]", cards), len(cards), pointer(running))
    return running[:length].tobytes().decode("ascii", "replace")


def sentence_texts(cards: bytes) -> list[str]:
    """The sentences that `scan` finds in one text, each with its inner punctuation."""
    places = np.empty(len(cards) + 1, np.int64)
    tokens = _scan(cards, np.array([0]), np.array([len(cards)]), pointer(places)).tokens
    ends = np.flatnonzero(tokens == SENTENCE_END).tolist()
    text = running_text(cards)
    firsts = [0, *(end + 1 for end in ends)]
    return [
        " ".join(text[places[first] : places[end]].split())
        for first, end in zip(firsts, ends, strict=False)
    ]


def _scan(cards: bytes, starts: Offsets, stops: Offsets, places: Any) -> Scan:
    starts, stops = (np.ascontiguousarray(edges, np.int64) for edges in (starts, stops))
    sizes = stops - starts
    if ((starts < 0) | (sizes < 0) | (stops > len(cards))).any():
        raise ValueError("a text lies outside its deck")
    items = len(starts)
    tokens = np.empty(int(sizes.sum()) + items, np.int32)
    offsets = np.zeros(items + 1, np.int64)
    losses, first_loss = np.zeros(items, np.int32), np.zeros(items, np.int64)
    table = owned(lib.scan_begin())
    for batch in batches("Reading text", items, 10_000):
        if not lib.scan_items(
            table,
            ffi.from_buffer("uint8_t[]", cards),
            pointer(starts[batch]),
            pointer(stops[batch]),
            batch.stop - batch.start,
            pointer(tokens),
            pointer(offsets[batch.start :]),
            pointer(losses[batch]),
            pointer(first_loss[batch]),
            places,
        ):
            raise MemoryError
    return Scan(words_of(table), tokens[: offsets[-1]], offsets, losses, first_loss)
