import signal
import subprocess
import sys

import numpy as np
import pytest

from smart7094.machine.tape import DOCUMENT, LIBRARY, Tape, mount, write_tape
from smart7094.support.faults import InputError

ARRAYS = {"bytes": np.arange(5, dtype=np.uint8), "numbers": np.arange(-2, 1, dtype=np.int32)}


@pytest.fixture
def path(tmp_path):
    write_tape(tmp_path / "tape", LIBRARY, 1, {"name": "é"}, ARRAYS)
    return tmp_path / "tape"


def read_all(content, kind=LIBRARY, newest=1):
    tape = Tape(content, "tape", kind, newest)
    return tape.record, {
        name: tape.array(name, ARRAYS[name].dtype.type).tolist() for name in ARRAYS
    }


def test_a_tape_reads_back_by_memory_map(path):
    assert not isinstance(mount(path), bytes)
    assert read_all(mount(path)) == (
        {"name": "é"},
        {"bytes": [0, 1, 2, 3, 4], "numbers": [-2, -1, 0]},
    )


def test_every_truncation_is_named(path):
    whole = path.read_bytes()
    for length in range(1, len(whole)):
        with pytest.raises(InputError, match="tape: the library tape is truncated"):
            read_all(whole[:length])


def test_any_changed_byte_is_caught(path):
    whole = path.read_bytes()
    for at in range(len(whole)):
        with pytest.raises(InputError):
            read_all(whole[:at] + bytes([whole[at] ^ 0x10]) + whole[at + 1 :])


def test_the_wrong_kind_and_a_newer_version_are_named(path):
    with pytest.raises(InputError, match=r"(?s)this is a library tape.*--library"):
        read_all(mount(path), DOCUMENT)
    with pytest.raises(InputError, match=r"(?s)not a document tape.*mactap"):
        read_all(b"*TEXT 1\n", DOCUMENT)
    write_tape(path, LIBRARY, 2, {}, ARRAYS)
    with pytest.raises(InputError, match=r"(?s)version 2.*Upgrade"):
        read_all(mount(path))


@pytest.mark.parametrize(
    ("mishap", "status"),
    [
        ("os.fsync = lambda _: os.kill(os.getpid(), signal.SIGKILL)", -signal.SIGKILL),
        ("resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))", 1),
    ],
    ids=["killed", "no room"],
)
def test_a_killed_or_failed_write_leaves_the_old_tape_whole(path, mishap, status):
    old = path.read_bytes()
    program = (
        "import os, resource, signal, sys, numpy\n"
        "from smart7094.machine.tape import write_tape\n"
        f"{mishap}\n"
        "write_tape(sys.argv[1], 'library', 1, {}, {'a': numpy.arange(9999)})"
    )
    ended = subprocess.run([sys.executable, "-c", program, path], capture_output=True, text=True)
    assert (ended.returncode, path.read_bytes()) == (status, old)
    assert status < 0 or "cannot be written" in ended.stderr
