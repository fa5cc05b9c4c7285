"""The sample jobs. Each of cards/demos holds a job's first cards, before the sample's texts."""

from smart7094.deck.cards import Deck
from smart7094.supervisor.mounts import Mounts
from smart7094.support.faults import refusal, suggestion
from smart7094.support.shipped import CARDS

MAIN_SAMPLE = "sample"
LIBRARY = CARDS / "sample-library.deck"
_COLLECTION = CARDS / "sample.deck"
_DEMOS = CARDS / "demos"
_WANTS_LIBRARY = "* PLEASE MOUNT THE SAMPLE LIBRARY"


def sample_names() -> list[str]:
    return [MAIN_SAMPLE, *sorted(path.stem for path in _DEMOS.glob("*.deck"))]


def summary(name: str) -> str:
    notes = (card for card in _own_cards(name) if card.startswith("*NOTE"))
    return next(notes).removeprefix("*NOTE").strip().capitalize()


def sample_deck(name: str) -> Deck:
    """The whole job: the demo's own cards, then the sample's documents and its judgments of the
    demo's requests. A demo that has its own *STOP is whole already."""
    cards = _own_cards(name)
    if "*STOP" not in cards:
        sample = _own_cards(MAIN_SAMPLE)
        first_document = next(n for n, card in enumerate(sample) if card.startswith("*TEXT"))
        stop = sample.index("*STOP") + 1
        requests = {card[6:18].strip() for card in cards if card.startswith("*FIND")}
        scores = any("SCORES" in card.split() for card in cards if not card.startswith("*"))
        judgments = _judgments_of(requests, sample[stop:]) if scores else []
        cards += sample[first_document:stop] + judgments
    return Deck("\n".join(cards), f"the {name} job")


def sample_mounts(name: str) -> Mounts:
    wanted = any(card.startswith(_WANTS_LIBRARY) for card in _own_cards(name))
    return Mounts(LIBRARY if wanted else None)


def _own_cards(name: str) -> list[str]:
    name = name.lower()
    if name not in sample_names():
        cause = f"there is no demo {name}{suggestion(name, sample_names())}"
        raise refusal(cause, f"Choose from {', '.join(sample_names())}.")
    path = _COLLECTION if name == MAIN_SAMPLE else _DEMOS / f"{name}.deck"
    return path.read_text(encoding="ascii").splitlines()


def _judgments_of(requests: set[str], judgments: list[str]) -> list[str]:
    kept, keeping = [], False
    for card in judgments[1:-1]:
        if card[12:16].strip():
            keeping = card[:12].strip() in requests
        if keeping:
            kept.append(card)
    return ["*RELS", *kept, "*RELS"]
