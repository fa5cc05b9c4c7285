"""Statistical phrases and their cards (ISR-11 II-35, II-37)."""

from collections.abc import Container, Iterable
from dataclasses import dataclass

from smart7094.dictionaries.card_reader import CardReader
from smart7094.dictionaries.thesaurus import fingerprint, is_significant
from smart7094.support.faults import Place, Report, listed

END_CARD = "NOMOR"
_COMPONENT_FIELDS = [(first, first + 5) for first in range(6, 42, 6)]


@dataclass(frozen=True, order=True)
class Phrase:
    concept: int
    components: tuple[int, ...]

    def card(self) -> str:
        return f"{self.concept:5d}" + "".join(f"{concept:6d}" for concept in self.components)


def phrases_fingerprint(phrases: Iterable[Phrase]) -> str:
    return fingerprint(*(phrase.card() for phrase in sorted(phrases)))


def read_phrases(cards: CardReader) -> dict[Phrase, Place]:
    phrases: dict[Phrase, Place] = {}
    for number in cards.until(lambda card: card.strip().startswith(END_CARD), "phrases", END_CARD):
        numbers = cards.concepts(number, [(1, 5), *_COMPONENT_FIELDS])
        if numbers is None:
            continue
        if not cards.deck.field(number, 1, 5) or len(numbers) < 3:
            mend = "Punch its concept in columns 1-5, and components in 6-11, 12-17 and so on."
            cards.error(number, 6, "a phrase needs a concept and 2 to 6 components", mend)
        elif cards.deck.field(number, 42, 72):
            cards.error(number, 42, "a phrase has at most 6 components", "Remove the rest.")
        elif not is_significant(numbers[0]):
            cause = f"concept {numbers[0]} is non-significant, so this phrase could never count"
            cards.error(number, 5, cause, "Give it a number from 1 to 32000.")
        else:
            phrase = Phrase(numbers[0], tuple(sorted(numbers[1:])))
            phrases.setdefault(phrase, cards.deck.place(number, 6))
    return phrases


def check_components(phrases: dict[Phrase, Place], known: Container[int], report: Report) -> None:
    for phrase, place in phrases.items():
        if unknown := [concept for concept in phrase.components if concept not in known]:
            cause = f"phrase {phrase.concept} needs concept {listed(unknown)}, which no stem has"
            report.error(place.fault(cause, "Correct the number, or add it to the thesaurus."))
