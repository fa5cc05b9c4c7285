import itertools
import math

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from scipy import stats

from smart7094.evaluation.significance import (
    SignTest,
    combine,
    randomization_test,
    sign_test,
    t_test,
)

differences = st.lists(st.integers(-1000, 1000).map(lambda n: n / 1000), min_size=2, max_size=60)


@given(differences)
def test_the_t_test_agrees_with_scipy(values):
    assume(len(set(values)) > 1)
    ours, theirs = t_test(values), stats.ttest_1samp(values, 0)
    assert ours.t == pytest.approx(theirs.statistic, abs=1e-9)
    assert ours.probability == pytest.approx(theirs.pvalue)
    assert ours.deviation == pytest.approx(np.std(values, ddof=1))


@given(st.integers(0, 400), st.integers(1, 400))
def test_the_sign_test_agrees_with_scipy(a, b):
    assert SignTest(a, b, 3).probability == pytest.approx(stats.binomtest(a, a + b).pvalue)


def test_a_difference_within_the_tolerance_is_a_tie():
    assert sign_test([0.002, 0.001, 0, -0.001, -0.002, -0.5]) == SignTest(1, 2, 3)


@pytest.mark.parametrize(
    ("values", "probability"),
    [([0.3], 1), ([0.0], 1), ([0.0] * 5, 1), ([0.1] * 5, 1 / 16), ([0.3 - 0.2, 0.2 - 0.1], 0.5)],
)
def test_differences_that_do_not_vary_have_a_probability_and_no_t(values, probability):
    assert (t_test(values).t, t_test(values).probability) == (None, probability)


@pytest.mark.parametrize("sign", [1, -1])
def test_the_combination_is_fishers_of_one_tailed_probabilities(sign):
    ours = combine([0.2 * sign, -0.1 * sign, 0.3 * sign], [0.04, 0.5, 0.01])
    theirs = stats.combine_pvalues([0.02, 0.75, 0.005])
    assert (ours.chi_square, ours.probability) == pytest.approx(tuple(theirs))


def test_the_combination_stays_finite():
    assert math.isfinite(combine([0.5], [0.0]).chi_square)
    assert combine([0.0] * 14, [1.0] * 14).probability == 1


@given(st.lists(st.integers(-9, 9), min_size=1, max_size=8))
def test_few_requests_are_randomized_in_every_way(values):
    totals = [abs(sum(each)) for each in itertools.product(*((v, -v) for v in values))]
    expected = sum(total >= abs(sum(values)) for total in totals) / len(totals)
    assert randomization_test([value / 10 for value in values]) == [pytest.approx(expected)]


def test_many_requests_are_randomized_by_seeded_draws():
    signs = [1] * 130 + [-1] * 100
    (chance,) = randomization_test(signs)
    assert chance == pytest.approx(stats.binomtest(130, 230).pvalue, abs=0.006)
    assert randomization_test([signs, [0] * 230]) == [chance, 1]
