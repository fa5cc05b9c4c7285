"""Sums and products of concept vectors. A vector gives the word of each concept that it has."""

from fortran_ref import arithmetic
from fortran_ref.arithmetic import MAGNITUDE, multiply

Vector = dict[int, int]


def without_zeros(vector: Vector) -> Vector:
    kept = {}
    for concept in sorted(vector):
        if vector[concept] != 0:
            kept[concept] = vector[concept]
    return kept


def scale(vector: Vector, factor: int) -> Vector:
    scaled = {}
    for concept in vector:
        scaled[concept] = multiply(factor, vector[concept])
    return without_zeros(scaled)


def add(a: Vector, b: Vector) -> Vector:
    total = dict(a)
    for concept in b:
        total[concept] = arithmetic.add(a.get(concept, 0), b[concept])
    return without_zeros(total)


def product(factors: Vector, vectors: list[Vector]) -> Vector:
    """The sum, in ascending j, of factors[j] times vectors[j]."""
    total: Vector = {}
    for j in sorted(factors):
        total = add(total, scale(vectors[j], factors[j]))
    return total


def sum_of_squares(vector: Vector) -> int:
    total = 0
    for concept in sorted(vector):
        total = arithmetic.add(total, multiply(vector[concept], vector[concept]))
    return total


def sum_of_magnitudes(vector: Vector) -> int:
    total = 0
    for concept in sorted(vector):
        total = arithmetic.add(total, vector[concept] & MAGNITUDE)
    return total
