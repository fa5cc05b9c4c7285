"""One decoded file of a collection, and the faults found in it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice

from smart7094.formats.markup import without_wrapping
from smart7094.support import limits
from smart7094.support.decoding import decode
from smart7094.support.faults import Fault, InputError, Report, refusal
from smart7094.support.files import PathName, read_bytes, shown_name

FILLED_LINE = re.compile(r"^[^\S\n]*+\S.*", re.MULTILINE)
_MOST_FAULTS = 100
_EXPORT = "Save its text as plain text or CSV, in UTF-8."
_REPACK = "Unpack it, or pack it with gzip."
_NOT_TEXT = {
    rb"%PDF-": ("a PDF file", _EXPORT),
    rb"\xd0\xcf\x11\xe0": ("a Word or Excel file", _EXPORT),
    rb"\{\\rtf": ("an RTF file", _EXPORT),
    rb"BZh[1-9]1AY": ("packed with bzip2", _REPACK),
    rb"\xfd7zXZ": ("packed with xz", _REPACK),
    rb"\x1f\x9d": ("packed with compress", _REPACK),
}


@dataclass
class Source:
    """Readers note errors as they go, and `check` raises them together."""

    name: str
    text: str
    report: Report
    _errors: list[Fault] = field(default_factory=list)

    @property
    def suffix(self) -> str:
        """The file name's ending, which decides only what the content leaves open."""
        return self.name.lower().removesuffix(".gz").rpartition(".")[2]

    def lines(self) -> Iterator[tuple[int, str]]:
        """Each line that is not blank, with its number."""
        number, reached = 1, 0
        for match in FILLED_LINE.finditer(self.text):
            number += self.text.count("\n", reached, match.start())
            reached = match.start()
            yield number, match[0]

    def first_lines(self, count: int) -> list[str]:
        return [line for _, line in islice(self.lines(), count)]

    def line_at(self, offset: int) -> int:
        return self.text.count("\n", 0, offset) + 1

    def warn(self, cause: str, mend: str = "", line: int | None = None) -> None:
        self.report.warn(Fault(cause, mend, self.name, line, unit="line"))

    def error(
        self, cause: str, mend: str, line: int, image: str | None = None, column: int | None = None
    ) -> None:
        self._errors.append(Fault(cause, mend, self.name, line, column, image, "line"))
        if len(self._errors) == _MOST_FAULTS:
            self._errors.append(
                Fault(f"reading stopped after {_MOST_FAULTS} faults", "", self.name)
            )
            self.check()

    def error_at(self, cause: str, mend: str, offset: int) -> None:
        """An error on the line that holds a place in the text."""
        start = self.text.rfind("\n", 0, offset) + 1
        image = self.text[start : start + 200].partition("\n")[0]
        self.error(cause, mend, self.line_at(offset), image)

    def check(self) -> None:
        if self._errors:
            raise InputError(*self._errors)

    def limit_items(self, mark: re.Pattern[str]) -> None:
        """Refuse too many items before any is built, by counting the mark that each one has."""
        if self.text.count("\n") >= limits.ITEMS and any(
            islice(mark.finditer(self.text), limits.ITEMS, None)
        ):
            raise too_many_items(self.name)


def too_many_items(file: str) -> InputError:
    cause = f"holds more than the limit of {limits.ITEMS:,} items"
    return refusal(cause, "Split it into smaller collections.", file)


def read_source(path: PathName, report: Report) -> Source:
    return decode_source(read_bytes(path), shown_name(path), report)


def decode_source(raw: bytes, name: str, report: Report) -> Source:
    for mark, (kind, mend) in _NOT_TEXT.items():
        if re.match(mark, raw):
            raise refusal(f"is {kind}, not text", mend, name)
    source = Source(name, without_wrapping(decode(raw, name, report)), report)
    _limit_lines(source)
    return source


def _limit_lines(source: Source) -> None:
    start, longest = 0, limits.LINE_CHARACTERS
    while len(source.text) - start > longest:
        end = source.text.rfind("\n", start, start + longest + 1)
        if end < 0:
            cause = f"the line is longer than the limit of {longest:,} characters"
            source.error_at(cause, "Break it into shorter lines.", start)
            source.check()
        start = end + 1
