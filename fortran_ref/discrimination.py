"""Discrimination values the slow way: remove each term, and measure again. These are doubles."""

import math


def compactness(documents: list[list[float]]) -> float:
    """The documents' summed cosine with their centroid."""
    centroid = [math.fsum(column) for column in zip(*documents, strict=True)]
    total = 0.0
    for document in documents:
        lengths = math.hypot(*document) * math.hypot(*centroid)
        if lengths:
            total += math.fsum(a * b for a, b in zip(document, centroid, strict=True)) / lengths
    return total


def discrimination_values(documents: list[list[float]]) -> list[float]:
    values = []
    for term in range(len(documents[0])):
        without = [document[:term] + document[term + 1 :] for document in documents]
        values.append(compactness(without) - compactness(documents))
    return values
