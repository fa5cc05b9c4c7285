"""Requests go to C in batches of bounded work, so that threads share them and Ctrl-C is heard."""

import threading
from collections.abc import Callable
from itertools import pairwise
from typing import Any, TypeVar

import numpy as np

from smart7094.kernel.checked import LentRows
from smart7094.kernel.inverted import InvertedFile
from smart7094.kernel.native import ffi, lib
from smart7094.kernel.rows import Offsets
from smart7094.machine.floating import SpillError

Result = TypeVar("Result")

MODES = {"cosine": lib.COSINE, "overlap": lib.OVERLAP, "inner": lib.INNER}
VECTORS = bool(lib.search_has_vectors())
"""Whether to use AVX2. The tests turn it off to reach the portable loops."""

# Work is counted in postings, of which a millisecond reads a few hundred thousand.
WORK_A_BATCH = 1 << 20
_MOST_THREADS = 256


class Searches:
    """One set of requests against one file, with working storage for each thread."""

    def __init__(self, file: InvertedFile, requests: Any, mode: str) -> None:
        if not isinstance(mode, str) or mode not in MODES:
            raise ValueError(f"the mode must be one of {', '.join(MODES)}, not {mode!r}")
        self._file, self._mode = file, MODES[mode]
        self.requests: LentRows = file.lend(requests)
        self._storage: dict[int, Any] = {}

    def __len__(self) -> int:
        return len(self.requests.rows)

    def call(self, function: Callable[..., int], *arguments: Any) -> None:
        """Call one of c/search_api.h's functions, which releases the GIL."""
        thread = threading.get_ident()
        if thread not in self._storage:
            search = lib.search_new(self._file.c, self.requests.c, self._mode, VECTORS)
            if not search:
                raise MemoryError
            self._storage[thread] = ffi.gc(search, lib.search_free)
        if not function(self._storage[thread], *arguments):
            raise SpillError

    def in_batches(
        self, answer: Callable[[int, int], Result], outputs: int | Offsets, threads: int
    ) -> list[Result]:
        """`answer(first, end)` for each batch of requests, given how much each request writes."""
        threads = min(whole_number(threads, "threads", least=1), _MOST_THREADS)
        work = self._file.postings_of(self.requests) + self._file.documents // 32 + 64 + outputs
        starts = np.flatnonzero(np.diff(np.cumsum(work) // WORK_A_BATCH, prepend=-1))
        batches = list(pairwise([*starts.tolist(), len(self)]))
        if threads == 1 or len(batches) <= 1:
            return [answer(*batch) for batch in batches]
        from concurrent.futures import ThreadPoolExecutor

        pool = ThreadPoolExecutor(threads)
        try:
            return list(pool.map(lambda batch: answer(*batch), batches))
        finally:
            pool.shutdown(cancel_futures=True)


def whole_number(value: Any, name: str, least: int) -> int:
    if isinstance(value, bool) or not isinstance(value, int | np.integer) or value < least:
        raise ValueError(f"{name} must be a whole number, at least {least}, not {value!r}")
    return int(value)
