"""Word of long work, for whichever front is watching. The library itself never prints."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

Watcher = Callable[[str, int, int], None]
"""Called with the name of a task, how much of it is done, and its size."""

_watcher: ContextVar[Watcher | None] = ContextVar("watcher", default=None)


@contextmanager
def watching(watcher: Watcher | None) -> Iterator[None]:
    token = _watcher.set(watcher)
    try:
        yield
    finally:
        _watcher.reset(token)


def batches(task: str, total: int, size: int = 1) -> Iterator[slice]:
    """Cut work into slices, between which the watcher hears of it and Ctrl-C is heeded."""
    watcher = _watcher.get()
    for start in range(0, total, size):
        if watcher:
            watcher(task, start, total)
        yield slice(start, min(start + size, total))
    if watcher:
        watcher(task, total, total)
