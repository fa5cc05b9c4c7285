"""Users' text made harmless to a terminal."""

import re

# Control codes, line separators, direction overrides, and the surrogates of undecodable names.
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")


def plain(text: str) -> str:
    """The text on one line, with each control character replaced by a question mark."""
    return _CONTROLS.sub("?", text)
