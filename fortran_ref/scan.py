"""The keypunching rules (ISR-11 II-26, II-27), one column at a time."""

LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
DIGITS = "0123456789"
ALPHAMERIC = LETTERS + DIGITS
JOINERS = "-'."


def join_cards(cards: list[str]) -> str:
    """A text's cards as one string."""
    text = ""
    broken = False
    for card in cards:
        if broken and card.strip() == "":
            continue
        broken = False
        columns = card.upper() + " "  # A blank is implied after column 72.
        for column in range(len(columns)):
            pair = columns[column : column + 2]
            if pair == "$$":
                return text
            if pair == "- ":
                broken = True
                break
            text += columns[column]
    return text


def sentences(cards: list[str]) -> list[list[str]]:
    """The words of each sentence. What counts as a word is our reconstruction."""
    text = "  " + join_cards(cards) + "  "
    found: list[list[str]] = [[]]
    at = 0
    while at < len(text):
        if text[at] not in ALPHAMERIC:
            if text[at - 1 : at + 1] == " ." and text[at + 1] not in DIGITS:
                found.append([])
            at += 1
            continue
        end = at
        while text[end] in ALPHAMERIC or (text[end] in JOINERS and text[end + 1] in ALPHAMERIC):
            end += 1
        word = text[at:end]
        alone = (text[at - 1] == " " or text[at - 2 : at] == " .") and text[end] == " "
        if word in ("QUE", "EP") and alone:
            found.append([])
        elif word != "DASH" or text[at - 1] != "-":
            found[-1].append(word)
        at = end
    return [sentence for sentence in found if sentence]


def count(text: list[list[str]], concepts: dict[str, list[int]]) -> dict[tuple[int, int], int]:
    """Fifths of a unit for each concept and part: 0 the first sentence, 1 the rest.

    An occurrence weighs 12, shared among the word's concepts (ISR-10 A-2).
    """
    fifths: dict[tuple[int, int], int] = {}
    for number in range(len(text)):
        part = 0 if number == 0 else 1
        for word in text[number]:
            for concept in concepts.get(word, []):
                if concept != 0 and not 32001 <= concept <= 32767:
                    share = 12 * 5 // len(concepts[word])
                    fifths[concept, part] = fifths.get((concept, part), 0) + share
    return fifths
