"""The gain of two threads beside a control's, since a shared host may not give two whole cores."""

import hashlib
import threading
import timeit

import numpy as np

from smart7094.kernel.correlator import Correlator
from tests.benchmarks import workload

SETS, ROUNDS = 24, 15
BLOCK = bytes(8 << 20)


def hash_block():
    hashlib.blake2b(BLOCK).digest()


def hash_twice(threads):
    if threads == 1:
        hash_block()
        hash_block()
    else:
        other = threading.Thread(target=hash_block)
        other.start()
        hash_block()
        other.join()


def gain(work):
    return timeit.timeit(lambda: work(1), number=1) / timeit.timeit(lambda: work(2), number=1)


def test_two_threads_beside_hashing(record):
    index, requests = Correlator(workload.documents(200_000)), workload.requests()
    assert np.array_equal(index.top(requests, 10, threads=2), index.top(requests, 10))
    tasks = {"best 10": lambda threads: index.top(requests, 10, threads), "hashing": hash_twice}
    gains = [[[*map(gain, tasks.values())] for _ in range(ROUNDS)] for _ in range(SETS)]
    medians = np.median(gains, axis=1).T
    for name, each in zip(tasks, medians, strict=True):
        spread = f"{np.median(each):.2f} ({each.min():.2f} to {each.max():.2f})"
        record(f"{name}, two threads, {SETS} sets of rounds", "", "one thread", "", spread)
    record("correlation of those two, set by set", "", "", "", f"{np.corrcoef(medians)[0, 1]:.2f}")
