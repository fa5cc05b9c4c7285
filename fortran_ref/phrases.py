"""Statistical phrases (ISR-11 II-10), one sentence and one phrase at a time."""


def count_phrases(
    text: list[list[list[int]]], phrases: list[tuple[int, list[int]]]
) -> dict[tuple[int, int], int]:
    """Matches of each phrase concept in part 0, the first sentence, and in part 1, the rest.

    A text is sentences, a sentence is words, and a word is its concepts.
    """
    matches: dict[tuple[int, int], int] = {}
    for number in range(len(text)):
        part = 0 if number == 0 else 1
        for concept, components in phrases:
            times = len(text[number])
            for component in components:
                occurrences = 0
                for word in text[number]:
                    if component in word:
                        occurrences += 1
                times = min(times, occurrences // components.count(component))
            if times > 0:
                matches[concept, part] = matches.get((concept, part), 0) + times
    return matches
