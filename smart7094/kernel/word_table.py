"""Lists of words, to and from C."""

from collections.abc import Sequence
from typing import Any

from smart7094.kernel.native import ffi, lib


def packed(words: Sequence[str]) -> tuple[Any, int]:
    """The words as C takes them: each ended by a newline, and the size in bytes."""
    letters = "\n".join([*words, ""]).encode("ascii")
    if letters.count(b"\n") != len(words) or b"\0" in letters:
        raise ValueError("a word may hold neither a newline nor a zero byte")
    return ffi.from_buffer("uint8_t[]", letters), len(letters)


def owned(table: Any) -> Any:
    """A table that C has just made, to be freed when Python drops it."""
    if table == ffi.NULL:
        raise MemoryError
    return ffi.gc(table, lib.word_table_free)


def words_of(table: Any) -> list[str]:
    letters = ffi.buffer(lib.word_table_letters(table), lib.word_table_size(table))
    return bytes(letters).decode("ascii").split("\n")[:-1]
