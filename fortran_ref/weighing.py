"""The final vector from a partial one (ISR-11 II-16, II-17)."""

from fortran_ref.algebra import Vector, without_zeros
from fortran_ref.arithmetic import ONE, add, divide, multiply, word_of


def weigh(
    fifths: dict[tuple[int, int, int], int],
    part_weights: list[int],
    source_weights: list[int],
    logical: bool,
) -> Vector:
    """`fifths` counts fifths of a unit for each concept, part and source."""
    vector = {}
    for concept, _, _ in fifths:
        weight = 0
        for part in range(2):
            of_part = 0
            for source in range(3):
                units = divide(word_of(fifths.get((concept, part, source), 0)), word_of(5))
                of_part = add(of_part, multiply(source_weights[source], units))
            weight = add(weight, multiply(part_weights[part], of_part))
        vector[concept] = ONE if logical and weight != 0 else weight
    return without_zeros(vector)
