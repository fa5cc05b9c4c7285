"""Text with no markup: one file of a folder, a file of paragraphs, or requests one a line."""

import re

from smart7094.formats.entry import Entry, bare_name
from smart7094.formats.source import FILLED_LINE, Source
from smart7094.support.faults import counted, refusal

_BLANK_LINES = re.compile(r"\n(?:[^\S\n]*+\n)++")
_LONGEST_HEADING = 120
_LABELLED = re.compile(r"([A-Za-z]{0,8}-?\d{1,9})(?:([.:)])\s|\s)\s*+(\S.*)")
_BOOLEAN = re.compile(r"\s*+#(?:default_ct|q\d+)\s*=", re.IGNORECASE)
_WRAPPED_WIDTHS = range(45, 101)


def read_text_file(source: Source, name: str) -> Entry:
    """A whole file as one item. A short first line that stands apart is its title."""
    text = source.text.strip()
    first, *rest = _BLANK_LINES.split(text, 1)
    heading = first.strip()
    if (
        rest
        and "\n" not in heading
        and len(heading) <= _LONGEST_HEADING
        and heading[-1] not in ",-"
    ):
        return Entry(name, rest[0], heading.strip("# "))
    return Entry(name, text)


def read_paragraphs(source: Source) -> list[Entry]:
    """A document for each paragraph or, where there are no paragraphs, for each line."""
    _refuse_numbers(source, "documents")
    texts, unit = _BLANK_LINES.split(source.text.strip()), "paragraph"
    if len(texts) == 1 and not _is_wrapped(texts[0].split("\n")):
        texts, unit = texts[0].split("\n"), "line"
    source.warn(
        f"read as plain text: {counted(len(texts), 'document')}, one for each {unit}",
        "To divide or name them otherwise, use a folder of text files or a CSV with a header.",
    )
    return _numbered(texts)


def read_request_lines(source: Source) -> list[Entry]:
    _refuse_numbers(source, "requests")
    if _BOOLEAN.match(source.text):
        raise refusal("holds Boolean requests", "Give the file of requests in words.", source.name)
    return _numbered([line for _, line in source.lines()])


def _refuse_numbers(source: Source, wanted: str) -> None:
    source.limit_items(FILLED_LINE)
    if not re.search(r"[^\W\d_]", source.text):
        cause = f"holds no words, so it is not a file of {wanted}"
        raise refusal(cause, "Check which file is given for what.", source.name)


def _is_wrapped(lines: list[str]) -> bool:
    """Whether the lines are of a typed page's width, and mostly break off inside a sentence."""
    full = [line.strip() for line in lines[:-1]]
    unfinished = sum(not line.endswith((".", "?", "!")) for line in full)
    typed = all(len(line) in _WRAPPED_WIDTHS for line in full)
    return typed and 2 * unfinished > len(full) and lines[-1].endswith((".", "?", "!"))


def _numbered(texts: list[str]) -> list[Entry]:
    """Named by their own labels (`1.`, `Q2:`) if all have one, and otherwise by position."""
    texts = [text.strip() for text in texts]
    labels = [label for label in map(_LABELLED.match, texts) if label]
    if len(labels) == len(texts) and _are_names(labels):
        return [Entry(bare_name(label[1]), label.string[label.start(3) :]) for label in labels]
    return [Entry(str(position), text) for position, text in enumerate(texts, 1)]


def _are_names(labels: list[re.Match[str]]) -> bool:
    """A bare number may be a word, as in `1984 elections`, unless it opens a series."""
    series = len(labels) > 1 and re.fullmatch(r"\D*0*[01]", labels[0][1])
    return bool(series) or all(label[2] for label in labels)
