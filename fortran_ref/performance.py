"""Precision pooled over requests at each cut-off (Sparck Jones and Webster 1980, 9-10)."""


def pooled_precision(retrieved: list[tuple[float, bool]], relevant: int) -> list[float]:
    """At ten recall levels, from every request's documents: a matching value, and relevance.

    Scores as the values give her document value method, and negated ranks her document rank.
    """
    points = []
    for cutoff in sorted({value for value, _ in retrieved}, reverse=True):
        above = [good for value, good in retrieved if value >= cutoff]
        points.append((sum(above), sum(above) / len(above)))
    precisions = []
    for tenths in range(1, 11):
        wanted, precision = tenths * relevant / 10, 0.0
        for at, (found, here) in enumerate(points):
            if found >= wanted:
                precision = here
                if at > 0:
                    earlier, there = points[at - 1]
                    precision = there + (here - there) * (wanted - earlier) / (found - earlier)
                break
        precisions.append(precision)
    return precisions
