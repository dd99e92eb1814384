from itertools import pairwise, product

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from pvcore.arrays import binned_mean, cheapest_states, long_runs

pairs = st.tuples(st.integers(0, 9), st.integers(0, 9))


@given(pairs, st.lists(st.tuples(pairs, st.tuples(pairs, pairs)), max_size=6))
def test_the_cheapest_states_equal_brute_force(first, steps):
    costs, moves = [first, *(cost for cost, _ in steps)], [move for _, move in steps]

    def total(states):
        staying = sum(cost[state] for cost, state in zip(costs, states, strict=True))
        return staying + sum(move[new][old] for move, (old, new) in zip(moves, pairwise(states), strict=True))

    assert total(cheapest_states(costs, moves).tolist()) == min(
        map(total, product((0, 1), repeat=len(costs)))
    )


def test_means_and_runs_by_hand():
    np.testing.assert_equal(
        binned_mean(np.array([0, 0, 2, 2]), np.array([1, 3, np.nan, 5]), 4), [2, np.nan, 5, np.nan]
    )
    assert long_runs(np.array([1, 0, 1, 1, 0, 1], bool), 2).tolist() == [0, 0, 1, 1, 0, 0]
