"""Seeded damage to a file, for the fuzz tests."""

import os
import random
from pathlib import Path

ROUNDS = int(os.environ.get("SMART7094_FUZZ_ROUNDS", 120))
ODDITIES = ["", "-", "\t", "²", "ß" * 80, "9" * 30, "1", "\x1b", "\x1c"]


def spoiled(raw, chance, pieces):
    for _ in range(chance.randint(1, 3)):
        lines, at = raw.split(b"\n"), chance.randrange(len(raw) + 1)
        line = chance.randrange(len(lines))
        piece = chance.choice(pieces).encode()
        raw = chance.choice(
            [
                raw[:at],
                raw[:at] + piece + raw[at:],
                raw[:at] + bytes([chance.randrange(256)]) + raw[at + 1 :],
                raw[:at] + raw[at + chance.randint(1, 6) :],
                b"\n".join([*lines[:line], piece, *lines[line:]]),
                b"\n".join([*lines[:line], *lines[line + 1 :]]),
                b"\n".join([*lines[:line], chance.choice(lines), *lines[line:]]),
            ]
        )
    return raw


def check_spoiled(command, victim, arguments, pieces):
    """The command takes the whole file, and gives a result or a clear error for a spoiled one."""
    assert command(*arguments.split()).status == 0
    whole, chance, statuses = Path(victim).read_bytes(), random.Random(7094), set()
    for _ in range(ROUNDS):
        Path(victim).write_bytes(spoiled(whole, chance, [*pieces, *ODDITIES]))
        ended = command(*arguments.split())
        assert ended.status == 0 or (ended.status == 2 and "Mend: " in ended.err), ended.err
        assert "\x1b" not in ended.out + ended.err
        statuses.add(ended.status)
    assert 2 in statuses
