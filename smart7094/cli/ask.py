"""`run --ask`: judgments for feedback, typed at the terminal."""

import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO

from smart7094.cli.console import tell
from smart7094.machine.fields import truncated_field
from smart7094.supervisor.judge import Judge, Question
from smart7094.support.faults import refusal
from smart7094.support.plain import plain

_TERMINAL = Path("CON" if os.name == "nt" else "/dev/tty")
_PROMPT = "Ranks of the relevant ones (N none, Enter to pass, Q to stop judging): "


@contextmanager
def terminal_judge(input_is_taken: bool) -> Iterator[Judge]:
    """Answers come from standard input, or if the deck does, from the terminal itself."""
    if not input_is_taken:
        yield _Typist(sys.stdin)
        return
    try:
        terminal = _TERMINAL.open(errors="replace")
    except OSError:
        cause = "--ask needs a terminal when the deck is on standard input, and there is none"
        raise refusal(cause, "Name the deck's file, and give the answers as input.") from None
    with terminal:
        yield _Typist(terminal)


class _Typist:
    def __init__(self, keyboard: TextIO) -> None:
        self._keyboard = keyboard
        self._stopped = False

    def __call__(self, question: Question) -> dict[int, bool]:
        if self._stopped or not question.shown:
            return {}
        tell(plain(f"Round {question.round}, request {question.name}: {question.text}"))
        for shown in question.shown:
            line = f"{shown.rank:5} {truncated_field(shown.correlation, 8)}  {shown.document:12}"
            tell(plain(f"{line}  {' '.join(shown.identification[:2])}"))
        ranks = self._read({str(shown.rank) for shown in question.shown})
        if ranks is None:
            return {}
        return {shown.number: str(shown.rank) in ranks for shown in question.shown}

    def _read(self, offered: set[str]) -> set[str] | None:
        """The ranks of the relevant documents, or None if the user passes."""
        while True:
            print(_PROMPT, end="", file=sys.stderr, flush=True)
            line = self._keyboard.readline()
            words = re.findall(r"[^\s,;]+", line.upper())
            self._stopped = not line or words in (["Q"], ["QUIT"])
            if self._stopped or not words:
                tell("")
                return None
            if words in (["N"], ["NONE"], ["0"]) or offered.issuperset(words):
                tell("")
                return offered.intersection(words)
            stray = next(word for word in words if word not in offered)
            tell(plain(f"{stray[:20]} is not one of the ranks shown."))
