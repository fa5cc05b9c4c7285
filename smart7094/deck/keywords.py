"""The one table of specification keywords. It drives the parser, the messages and the docs."""

from smart7094.deck import extension_keywords, manual_keywords
from smart7094.deck.keyword import Keyword

GROUPS: dict[str, tuple[Keyword, ...]] = {
    heading: manual_keywords.GROUPS.get(heading, ()) + extension_keywords.GROUPS.get(heading, ())
    for heading in [*manual_keywords.GROUPS, *extension_keywords.GROUPS]
}
KEYWORDS: dict[str, Keyword] = {
    keyword.name: keyword for group in GROUPS.values() for keyword in group
}
TERMINATORS = ("STOP", "X")
