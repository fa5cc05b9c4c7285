"""Interleaved timing, and the table of ratios that ends a run of the benchmarks."""

import platform
import statistics
import time
from pathlib import Path

import pytest

_ROWS = pytest.StashKey[list]()


def _seconds(function):
    start = time.perf_counter()
    function()
    return time.perf_counter() - start


@pytest.fixture
def record(pytestconfig):
    """`record(task, ours, beside, theirs, ratio)` adds a row of text to the table."""
    return lambda *cells: pytestconfig.stash.setdefault(_ROWS, []).append(cells)


@pytest.fixture
def race(benchmark, record):
    """`race(task, ours, {peer's name: function})` times each in turn, round after round.

    The table gives the median of the rounds' ratios to the fastest peer: above 1, ours is faster.
    """

    def run(task, ours, peers, rounds=7):
        own, others = [], {name: [] for name in peers}

        def time_peers():
            for name, peer in peers.items():
                others[name].append(_seconds(peer))

        for function in (*peers.values(), ours):
            function()
        benchmark.pedantic(lambda: own.append(_seconds(ours)), setup=time_peers, rounds=rounds)
        ratios = {
            name: statistics.median(a / b for a, b in zip(times, own, strict=True))
            for name, times in others.items()
        }
        benchmark.extra_info.update(ratios)
        fastest = min(ratios, key=ratios.get)
        ours_ms, theirs_ms = (1000 * statistics.median(times) for times in (own, others[fastest]))
        record(task, f"{ours_ms:.1f} ms", fastest, f"{theirs_ms:.1f} ms", f"{ratios[fastest]:.2f}")

    return run


def _processor():
    info = Path("/proc/cpuinfo")
    lines = info.read_text().splitlines() if info.exists() else []
    names = [line.partition(":")[2].strip() for line in lines if line.startswith("model name")]
    return f"{len(names)} x {names[0]}" if names else platform.machine()


def pytest_terminal_summary(terminalreporter, config):
    if _ROWS not in config.stash:
        return
    terminalreporter.section(f"{_processor()}, Python {platform.python_version()}")
    heading = ("Task", "smart7094", "Beside", "That takes", "Ratio")
    for row in (heading, ("---", "--:", "---", "--:", "--:"), *config.stash[_ROWS]):
        terminalreporter.write_line(f"| {' | '.join(row)} |")
