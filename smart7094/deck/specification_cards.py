"""Specification cards (ISR-11 II-8, II-9): reading them and punching them."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, cast

from smart7094.deck.cards import READ_COLUMNS, Deck
from smart7094.deck.grammars import grammar
from smart7094.deck.keyword import Keyword, Takes, Value
from smart7094.deck.keywords import KEYWORDS, TERMINATORS
from smart7094.deck.specification import Setting, Specification
from smart7094.support.decoding import transliterate
from smart7094.support.faults import InputError, Place, Report, nearest

if TYPE_CHECKING:
    from lark import Token

_LARGEST_INTEGER = 2**31 - 1
_MOST_FAULTS_OF_A_STRANGER = 12


def read_specification(deck: Deck, start: int, report: Report) -> tuple[Specification, int]:
    """The specifications from card `start` to STOP or X, and the number of the card after."""
    settings: list[Setting] = []
    number, faults = start, Report()
    while number < len(deck) and not deck.card(number).startswith("*"):
        found, ended = _read_card(deck.card(number), partial(deck.place, number), faults)
        settings += found
        number += 1
        if ended:
            break
        if not settings and len(faults.errors) > _MOST_FAULTS_OF_A_STRANGER:
            raise _not_a_job(deck, start)
    else:
        last = max(card for card in range(start, number) if deck.card(card))
        cause = "the specifications do not end with STOP or X"
        faults.error(deck.fault(last, len(deck.card(last)) + 2, cause, "Punch STOP here."))
    report.errors += faults.errors
    return Specification().plus(settings), number


def read_settings(text: str, report: Report, source: str = "--spec") -> list[Setting]:
    """Specifications given outside a deck, for which the closing STOP is optional."""
    card = " ".join(transliterate(text).split())
    return _read_card(card, lambda column: Place(source, None, column, card), report)[0]


def punch_specification(text: str) -> list[str]:
    """The cards for some specifications, checked, and closed with STOP."""
    report = Report()
    specification = Specification().plus(read_settings(text, report))
    report.check()
    cards = [""]
    for setting in [*map(str, specification.settings.values()), "STOP"]:
        if len(cards[-1]) + len(setting) >= READ_COLUMNS:
            cards.append("")
        cards[-1] = f"{cards[-1]} {setting}".lstrip()
    return cards


def _not_a_job(deck: Deck, start: int) -> InputError:
    return InputError(
        deck.fault(
            deck.next_punched(start),
            1,
            "a job begins with specifications, and these cards hold none",
            "If this is a collection, make a deck of it with `smart7094 keypunch`.",
        )
    )


def _read_card(
    card: str, place: Callable[[int], Place], report: Report
) -> tuple[list[Setting], bool]:
    """The card's settings, and whether it ends the list."""
    if not card:
        return [], False
    tokens = deque(cast("list[Token]", grammar("specification", "card").parse(card).children))
    settings: list[Setting] = []
    while tokens:
        token = tokens.popleft()
        here = place(_column(token))
        if token in TERMINATORS:
            if tokens:
                cause = f"{token} ends the specifications, but {tokens[0]} follows it"
                report.error(place(_column(tokens[0])).fault(cause, f"Move {token} to the end."))
            return settings, True
        keyword = KEYWORDS.get(token)
        if keyword is None:
            cause, mend, meant = _unknown(token)
            report.error(here.fault(cause, mend))
            if tokens and _is_value_for(tokens[0], meant):
                tokens.popleft()
        elif keyword.takes is Takes.NOTHING:
            settings.append(Setting(keyword, True, here))
        elif not tokens or not _is_value_for(tokens[0], keyword):
            mend = f"Punch it on the same card, as in {_example(keyword)}."
            report.error(here.fault(f"{token} needs a value", mend))
        else:
            value = tokens.popleft()
            if trouble := _trouble(keyword, value):
                report.error(place(_column(value)).fault(*trouble))
            else:
                settings.append(Setting(keyword, _value(keyword, value), here))
    return settings, False


def _column(token: Token) -> int:
    return (token.start_pos or 0) + 1


def _is_value_for(token: Token, keyword: Keyword | None) -> bool:
    if keyword is None or keyword.takes is Takes.NOTHING:
        return token.type in ("INTEGER", "REAL")
    return token in keyword.choices or not (token in KEYWORDS or token in TERMINATORS)


def _unknown(token: Token) -> tuple[str, str, Keyword | None]:
    """The cause, the mend, and the keyword that was probably meant."""
    pieces = [piece for piece in re.split(r"[=,;:()]+", token) if piece]
    if token.type == "STRAY" and pieces and pieces[0] in (*KEYWORDS, *TERMINATORS):
        cause = f"{token}: only blanks may separate specifications and their values"
        return cause, f"Punch {' '.join(pieces)}.", KEYWORDS.get(pieces[-1])
    if token.type in ("INTEGER", "REAL"):
        return f"{token} follows no keyword that takes a value", "Remove it.", None
    for keyword in KEYWORDS.values():
        if token in keyword.choices:
            return f"{token} is a value, not a keyword", f"Punch {keyword.name} {token}.", None
    if meant := nearest(str(token), [*KEYWORDS, "STOP"]):
        mend = f"{token} is no keyword. Punch {meant}, or see `smart7094 keywords`."
        return f"{token}: did you mean {meant}?", mend, KEYWORDS.get(meant)
    return f"{token} is not a specification keyword", "See `smart7094 keywords`.", None


def _example(keyword: Keyword) -> str:
    value = keyword.choices[0] if keyword.choices else "0.5" if keyword.takes is Takes.REAL else "2"
    return f"{keyword.name} {value}"


def _value(keyword: Keyword, token: Token) -> Value:
    if keyword.takes is Takes.WORD:
        return str(token)
    return int(token) if keyword.takes is Takes.INTEGER else float(token) + 0.0


def _trouble(keyword: Keyword, token: Token) -> tuple[str, str] | None:
    """What is wrong with a value, and the mend."""
    name = keyword.name
    if keyword.takes is Takes.WORD:
        if token in keyword.choices:
            return None
        meant = nearest(str(token), keyword.choices)
        cause = f"{name} cannot be {token}" + (f": did you mean {meant}?" if meant else "")
        return cause, f"Punch one of {', '.join(keyword.choices)}."
    if keyword.takes is Takes.REAL and token.type == "INTEGER":
        cause = f"{name} takes a real number, which must have a decimal point (ISR-11 II-9)"
        return cause, f"Punch {name} {token}.0"
    if keyword.takes is Takes.INTEGER and token.type == "REAL":
        cause = f"{name} takes an integer, which must have no decimal point (ISR-11 II-9)"
        return cause, f"Punch {name} {re.split('[.E]', token)[0] or 0}"
    if token.type not in ("INTEGER", "REAL"):
        return f"{name} takes a number, not {token}", f"Punch one, as in {_example(keyword)}"
    most = _LARGEST_INTEGER if keyword.most is None else keyword.most
    if not keyword.least <= float(token) <= most:
        span = f"from {keyword.least:,.10g} to {most:,.10g}"
        return f"{name} {token} is out of range", f"Punch a value {span}."
    return None
