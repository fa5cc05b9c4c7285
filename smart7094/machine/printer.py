"""A 120-position line printer, with page headings and FORTRAN carriage control."""

import textwrap
from collections.abc import Iterable
from dataclasses import dataclass, field

from smart7094.support.plain import plain

WIDTH = 119
"""Print positions, the 120th character of a record being its carriage control."""
PAGE_LINES = 60

SINGLE, DOUBLE, NEW_PAGE, OVERPRINT = " ", "0", "1", "+"
_ADVANCE = {SINGLE: 1, DOUBLE: 2, OVERPRINT: 0}


@dataclass
class Printer:
    """Gathers records, each led by its carriage control. A long line is folded, never cut."""

    heading: str = ""
    page: int = 1
    records: list[str] = field(default_factory=list)
    _lines_used: int = PAGE_LINES

    def new_page(self, heading: str | None = None) -> None:
        """Have the next line start a page."""
        self.heading = self.heading if heading is None else heading
        self._lines_used = PAGE_LINES

    def need(self, lines: int) -> None:
        """Start a page unless this many lines fit on the present one."""
        if self._lines_used + lines > PAGE_LINES:
            self.new_page()

    def line(self, text: str = "", control: str = SINGLE) -> None:
        text = plain(text).rstrip()
        folded = (
            [text] if len(text) <= WIDTH else textwrap.wrap(text, WIDTH, subsequent_indent=" " * 8)
        )
        for piece in folded:
            if self._lines_used + _ADVANCE[control] > PAGE_LINES:
                self._head_page()
                control = DOUBLE
            self.records.append(control + piece)
            self._lines_used += _ADVANCE[control]
            control = SINGLE

    def lines(self, texts: Iterable[str], control: str = SINGLE) -> None:
        """Several lines, of which the first has the given control."""
        for text in texts:
            self.line(text, control)
            control = SINGLE

    def paragraph(self, text: str, indent: int = 0, control: str = SINGLE) -> None:
        margin = " " * indent
        wrapped = textwrap.wrap(
            text, WIDTH, initial_indent=margin, subsequent_indent=margin, break_on_hyphens=False
        )
        self.lines(wrapped, control)

    def paper(self) -> str:
        """What the records look like when printed, with a form feed between pages."""
        lines: list[str] = []
        for record in self.records:
            control, text = record[0], record[1:]
            if control == OVERPRINT:
                lines[-1] = _overprint(lines[-1], text)
                continue
            if control == DOUBLE:
                lines.append("")
            elif control == NEW_PAGE and lines:
                lines.append("\f")
            lines.append(text)
        return "".join(line + "\n" for line in lines)

    def _head_page(self) -> None:
        number = f"PAGE {self.page:4d}"
        room = WIDTH - len(number)
        self.records.append(NEW_PAGE + plain(self.heading)[: room - 1].ljust(room) + number)
        self.page += 1
        self._lines_used = 1


def _overprint(under: str, over: str) -> str:
    pairs = zip(under.ljust(len(over)), over.ljust(len(under)), strict=True)
    return "".join(old if new == " " else new for old, new in pairs)
