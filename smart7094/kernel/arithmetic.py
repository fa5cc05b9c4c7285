"""7094 arithmetic on arrays, with numpy's broadcasting.

Operands are chopped to 27 bits first. An underflow gives zero, an overflow raises SpillError, and
zero has no sign.
"""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from smart7094.kernel.native import lib, pointer
from smart7094.kernel.rows import Reals
from smart7094.machine.floating import SpillError


def within_range(values: Reals) -> Reals:
    """Pass the results of the C kernel, which marks an overflow as infinity."""
    if not np.isfinite(values).all():
        raise SpillError
    return values


def _each(operation: Callable[..., None], *operands: ArrayLike) -> Reals:
    arrays = np.broadcast_arrays(*(np.asarray(operand, np.float64) for operand in operands))
    result = np.empty(arrays[0].shape)
    operation(result.size, *(pointer(array.ravel()) for array in arrays), pointer(result))
    return within_range(result)


def chop(a: ArrayLike) -> Reals:
    """The nearest 7094 number on the side of zero."""
    return _each(lib.each_chop, a)


def fad(a: ArrayLike, b: ArrayLike) -> Reals:
    return _each(lib.each_fad, a, b)


def fmp(a: ArrayLike, b: ArrayLike) -> Reals:
    return _each(lib.each_fmp, a, b)


def fdp(a: ArrayLike, b: ArrayLike) -> Reals:
    """The quotient. Division by zero gives zero, as the machine's divide check left it."""
    return _each(lib.each_fdp, a, b)


def sqrt(a: ArrayLike) -> Reals:
    """The exact root cut to 27 bits. This is reconstructed: the library routine is lost."""
    if (np.asarray(a) < 0).any():
        raise ValueError("a negative number has no square root")
    return _each(lib.each_sqrt, a)
