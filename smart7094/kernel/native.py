"""The compiled kernel, and the passing of arrays to it."""

from typing import Any

from numpy.typing import NDArray

from smart7094.kernel._native import ffi, lib

__all__ = ["ffi", "lib", "pointer"]

_C_TYPES = {
    "uint8": "uint8_t[]",
    "int32": "int32_t[]",
    "uint32": "uint32_t[]",
    "int64": "int64_t[]",
    "uint64": "uint64_t[]",
    "float64": "double[]",
}


def pointer(array: NDArray[Any]) -> Any:
    """Lend a contiguous array to C. cffi refuses it if the function expects another type."""
    return ffi.from_buffer(_C_TYPES[array.dtype.name], array)
