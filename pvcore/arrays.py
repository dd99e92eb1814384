"""The array types that the package passes around, and small operations on them."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Ints = NDArray[np.integer[Any]]
Mask = NDArray[np.bool_]
Dates = NDArray[np.datetime64]
Pair = Sequence[float]
_BLOCK = 1 << 15


def runs(mask: Mask) -> tuple[Ints, Ints]:
    """Where each unbroken run of True starts, and where it has ended."""
    edges = np.flatnonzero(np.diff(mask, prepend=False, append=False))
    return edges[::2], edges[1::2]


def ratio(top: Any, bottom: Any, *, otherwise: float = 0.0) -> Floats:
    """``top / bottom``, and ``otherwise`` wherever ``bottom`` is not positive."""
    result = np.full(np.broadcast(top, bottom).shape, otherwise, dtype=float)
    return np.divide(top, bottom, out=result, where=np.asarray(bottom) > 0)


def is_rising(values: Floats) -> bool:
    return bool((values[1:] > values[:-1]).all()) and not np.isnan(values[:1]).any()


def in_blocks(function: Callable[[Floats], Floats], values: Floats) -> Floats:
    """An elementwise function, a block at a time.

    On millions of steps its temporaries then stay in the cache.
    """
    result = np.empty(len(values))
    for start in range(0, len(values), _BLOCK):
        result[start : start + _BLOCK] = function(values[start : start + _BLOCK])
    return result


def cheapest_states(costs: Sequence[Pair], moves: Sequence[tuple[Pair, Pair]]) -> Mask:
    """Which of two states to take at each step, for the least cost in all (Viterbi). Ties go to the first.

    ``costs[step][state]`` is the price of being in a state, and ``moves[step][state][previous]`` that of
    coming to it from the step before. The first step has no move.
    """
    totals, came_from = costs[0], []
    for cost, move in zip(costs[1:], moves, strict=True):
        ways = [(totals[0] + move[state][0], totals[1] + move[state][1]) for state in (0, 1)]
        came_from.append([int(second < first) for first, second in ways])
        totals = (min(ways[0]) + cost[0], min(ways[1]) + cost[1])
    states = [int(totals[1] < totals[0])]
    for previous in reversed(came_from):
        states.append(previous[states[-1]])
    return np.array(states[::-1], bool)


def binned_mean(bins: Ints, values: Floats, count: int) -> Floats:
    """The mean in each of ``count`` bins, leaving NaN out. An empty bin has NaN."""
    if (unknown := np.isnan(values)).any():
        bins, values = bins[~unknown], values[~unknown]
    sums, counts = (np.bincount(bins, weights, count) for weights in (values, None))
    return ratio(sums, counts, otherwise=np.nan)


def long_runs(mask: Mask, least_steps: float) -> Mask:
    """The mask without its shorter runs."""
    found = np.zeros(len(mask), bool)
    starts, stops = runs(mask)
    long = stops - starts >= least_steps
    for start, stop in zip(starts[long], stops[long], strict=True):
        found[start:stop] = True
    return found
