"""Seeded vectors of every awkward kind, and their passage to and from the reference's words."""

from fortran_ref.arithmetic import value_of, word_of
from smart7094.kernel.rows import SparseRows


def _signed(random, magnitude):
    return random.choice([1, -1]) * magnitude


def _ragged(random):
    """Long runs of ones and zeros are what a double's rounding gets wrong."""
    ones = (1 << random.randint(0, 26)) - 1
    return random.choice([2**26 + ones, 2**27 - 1 - ones, 2**26 + ones + 1]) / 2**26


WEIGHTS = {
    "logical": lambda random: 1,
    "twelves": lambda random: 12 * random.choice([1, 1, 1, 2, 3, 7]),
    "quarters": lambda random: random.randint(0, 12) / 4,
    "signed": lambda random: 12 * random.randint(-3, 3),
    "hundreds": lambda random: random.randint(1, 200),
    "thousands": lambda random: random.randint(1, 30_000),
    "millions": lambda random: random.randint(1, 10**8),
    "tenths": lambda random: 0.1 * 2 ** random.randint(0, 3),
    "fractional": lambda random: random.uniform(0.1, 30),
    "negative": lambda random: random.uniform(-30, 30),
    "scattered": lambda random: _signed(random, _ragged(random) * 2.0 ** random.randint(-35, 25)),
    "tiny": lambda random: random.randint(1, 5) * 2.0 ** random.choice([-66, -64]),
    "huge": lambda random: random.randint(1, 5) * 2.0 ** random.choice([58, 61]),
    "extreme": lambda random: _signed(random, _ragged(random) * 2.0 ** random.randint(-131, 125)),
}


def vectors(random, kind, count, columns):
    """Some are empty, and some repeat an earlier one so as to tie with it."""
    made = []
    for _ in range(count):
        concepts = random.sample(range(columns), random.randint(0, min(columns, 8)))
        fresh = {concept: WEIGHTS[kind](random) for concept in concepts}
        made.append(random.choice(made) if made and random.random() < 0.15 else fresh)
    return made


def rows_of(random, kind, count, columns):
    return SparseRows.from_dicts(vectors(random, kind, count, columns), columns)


def words_of(rows):
    """Each row as the reference takes it."""
    return [
        {concept: word_of(weight) for concept, weight in rows.row(number).items()}
        for number in range(len(rows))
    ]


def values_of(words):
    return [value_of(word) for word in words]


def assert_same_rows(rows, expected):
    """Compared as values, so that a stray 28th bit shows."""
    assert [list(rows.row(number).items()) for number in range(len(rows))] == [
        [(concept, value_of(word)) for concept, word in sorted(row.items())] for row in expected
    ]
