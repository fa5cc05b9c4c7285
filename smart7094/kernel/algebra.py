"""Sums and products of sparse rows in 7094 arithmetic. Results of zero are left out."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from smart7094.kernel.arithmetic import fmp, within_range
from smart7094.kernel.checked import LentRows, checked
from smart7094.kernel.native import lib, pointer
from smart7094.kernel.rows import Reals, SparseRows, offsets_of

_ENTRIES_A_CALL = 1 << 20


class Sums(NamedTuple):
    """Each row's sum of squared weights and sum of the weights' magnitudes.

    A sum past the 7094's range is infinity, and raises SpillError when it is used.
    """

    squares: Reals
    totals: Reals


def sums(rows: SparseRows) -> Sums:
    return sums_of_lent(LentRows(checked(rows)))


def sums_of_lent(lent: LentRows) -> Sums:
    result = Sums(np.empty(len(lent.rows)), np.empty(len(lent.rows)))
    lib.rows_sums(lent.c, *map(pointer, result))
    return result


def scale(rows: SparseRows, factor: ArrayLike) -> SparseRows:
    """Multiply by one factor, or by one for each row."""
    factors = np.asarray(factor, np.float64)
    if factors.shape not in ((), (len(rows),)):
        raise ValueError(f"give one factor, or one for each of the {len(rows)} rows")
    data = fmp(np.repeat(factors, np.diff(rows.indptr)) if factors.ndim else factors, rows.data)
    scaled = rows.with_data(data)
    return scaled if data.all() else scaled.keep(data != 0)


def add(a: SparseRows, b: SparseRows) -> SparseRows:
    if a.shape != b.shape:
        raise ValueError(f"rows of shapes {a.shape} and {b.shape} cannot be added")
    left, right = LentRows(checked(a)), LentRows(checked(b))
    room = LentRows.empty(len(a), len(a.data) + len(b.data), a.columns)
    lib.rows_add(left.c, right.c, room.c)
    total = room.filled()
    within_range(total.data)
    return total


def product(a: SparseRows, b: SparseRows) -> SparseRows:
    """Row i of the result is the sum, in ascending j, of a[i, j] times row j of b."""
    if a.columns != len(b):
        raise ValueError(f"rows of shapes {a.shape} and {b.shape} cannot be multiplied")
    left, right = LentRows(checked(a)), LentRows(checked(b))
    scratch = np.zeros(b.columns), np.zeros(b.columns // 32 + 2, np.uint64)
    entries = b.columns + _ENTRIES_A_CALL
    blocks: list[SparseRows] = []
    done = 0
    while done < len(a) or not blocks:
        room = LentRows.empty(len(a) - done, entries, b.columns)
        lib.rows_product(left.c, right.c, done, entries, *map(pointer, scratch), room.c)
        blocks.append(room.filled())
        done += len(blocks[-1])
    return SparseRows(
        offsets_of(np.concatenate([np.diff(block.indptr) for block in blocks])),
        np.concatenate([block.indices for block in blocks]),
        within_range(np.concatenate([block.data for block in blocks])),
        b.columns,
    )
