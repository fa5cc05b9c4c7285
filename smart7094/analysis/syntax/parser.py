"""The substitute for Kuno's analyzer: how a sentence is put to Link Grammar, and the bounds."""

import os
from bisect import bisect_right
from collections.abc import Generator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing
from itertools import accumulate
from queue import SimpleQueue
from typing import NamedTuple

from smart7094.analysis.syntax.linkages import Linkage, sketch_of
from smart7094.analysis.syntax.parse import Analysis, Outcome, Parse, Sentence
from smart7094.analysis.syntax.parser_process import ParserProcess, ParserStoppedError

MOST_PIECES = 60
"""Words and punctuation marks."""
MOST_UNLINKED = 3
LONG_SENTENCE = 40
"""Past this many pieces only one may be left unlinked, since each multiplies the work."""
LONGEST_WORD = 60
COST_MARGIN = 100
"""A parse counts if it costs no more than this above the best. The grammar charges about 10 for a
slight preference and 200 for a last resort."""
_SENTENCES_WORTH_A_PROCESS = 20
_MOST_REMEMBERED = 1000


class _Frame(NamedTuple):
    before: tuple[str, ...] = ()
    after: tuple[str, ...] = ()


# SMART's grammar was adapted to take a bare noun phrase (ISR-11 II-40). We make it a subject.
_AS_IT_STANDS = _Frame()
_AS_SUBJECT = _Frame((), ("SHOULD", "SUFFICE"))
_WITH_ARTICLE = _Frame(("THE",), _AS_SUBJECT.after)


_remembered: dict[tuple[str, bool], Analysis] = {}
"""The next run of a job, or of the workbench, mostly asks for the same sentences."""


def analyze_all(sentences: Sequence[Sentence], threads: int = 1) -> Generator[Analysis, None, None]:
    """Raises ParserAbsentError if Link Grammar is not installed, even with nothing to parse."""
    idle: SimpleQueue[ParserProcess] = SimpleQueue()
    count = max(min(threads, len(sentences) // _SENTENCES_WORTH_A_PROCESS, os.cpu_count() or 1), 1)

    def analyze(sentence: Sentence) -> Analysis:
        key = sentence.text, sentence.is_title
        if analysis := _remembered.get(key):
            return analysis
        process = idle.get()
        try:
            analysis = _analyze(sentence, process)
        finally:
            idle.put(process)
        if len(_remembered) >= _MOST_REMEMBERED:
            _remembered.clear()
        if analysis.outcome is not Outcome.STOPPED:
            _remembered[key] = analysis
        return analysis

    with ExitStack() as stack:
        pool = ThreadPoolExecutor(count)
        stack.callback(pool.shutdown, cancel_futures=True)
        for _ in range(count):
            idle.put(stack.enter_context(closing(ParserProcess())))
        yield from pool.map(analyze, sentences)


def _analyze(sentence: Sentence, process: ParserProcess) -> Analysis:
    def best(frames: list[_Frame], fewest: int, most: int) -> tuple[Parse, ...]:
        found = [
            (linkage, frame)
            for frame in frames
            for linkage in process.linkages(_tokens(sentence, frame), fewest, most, COST_MARGIN)
        ]
        return _likeliest(found, sentence)

    if len(sentence.pieces) > MOST_PIECES:
        return Analysis(Outcome.TOO_LONG)
    usual = [_AS_SUBJECT, _AS_IT_STANDS] if sentence.is_title else [_AS_IT_STANDS]
    others = [frame for frame in (_AS_SUBJECT, _WITH_ARTICLE) if frame not in usual]
    try:
        if parses := best(usual, 0, 0) or best(others, 0, 0):
            return Analysis(Outcome.WHOLE, parses)
        parses = best(usual, 1, 1 if len(sentence.pieces) > LONG_SENTENCE else MOST_UNLINKED)
    except ParserStoppedError:
        return Analysis(Outcome.STOPPED)
    return Analysis(Outcome.PARTIAL if parses else Outcome.NO_PARSE, parses)


def _likeliest(found: list[tuple[Linkage, _Frame]], sentence: Sentence) -> tuple[Parse, ...]:
    found.sort(key=lambda pair: (pair[0].unlinked, pair[0].cost))
    parses: list[Parse] = []
    for linkage, frame in found:
        best = found[0][0]
        if (linkage.unlinked, linkage.cost) > (best.unlinked, best.cost + COST_MARGIN):
            break
        if (parse := _parse(linkage, sentence, frame)) not in parses:
            parses.append(parse)
    return tuple(parses)


def _tokens(sentence: Sentence, frame: _Frame) -> list[str]:
    own = ["--" if piece == "-DASH" else piece[:LONGEST_WORD] for piece, _ in sentence.pieces]
    return [*frame.before, *own, *frame.after]


def _parse(linkage: Linkage, sentence: Sentence, frame: _Frame) -> Parse:
    starts = list(accumulate((len(token) + 1 for token in _tokens(sentence, frame)), initial=0))
    numbers = [None] * len(frame.before) + [number for _, number in sentence.pieces]
    words = {}
    for at, entry in enumerate(linkage.entries):
        piece = bisect_right(starts, linkage.starts[at]) - 1
        number = numbers[piece] if piece < len(numbers) else None
        if number is not None and not entry.endswith("-WALL"):
            words[at] = number
    return sketch_of(linkage).parse(words, len(sentence.words))
