"""The array types that the package passes around, and small operations on them."""

from collections.abc import Callable, Iterator, Sequence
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


def row_sums(table: Floats) -> Floats:
    """Over rows as short as a day's hours, ``sum(axis=1)`` takes three times as long."""
    return np.einsum("ij->i", table, dtype=float)


def share_of(mask: Mask) -> float:
    return int(np.count_nonzero(mask)) / max(len(mask), 1)


def blanked(values: Floats, mask: Mask) -> Floats:
    """With NaN under the mask. The values themselves, and no copy, if it holds nothing."""
    return np.where(mask, np.nan, values) if mask.any() else values


def is_rising(values: Floats) -> bool:
    return bool((values[1:] > values[:-1]).all()) and not np.isnan(values[:1]).any()


def blocks_of(count: int) -> Iterator[slice]:
    """On millions of steps, the temporaries of a block stay in the cache."""
    return (slice(start, min(start + _BLOCK, count)) for start in range(0, count, _BLOCK))


def in_blocks(function: Callable[[Any], Floats], values: Floats | Ints) -> Floats:
    """An elementwise function, a block at a time."""
    result = np.empty(len(values))
    for block in blocks_of(len(values)):
        result[block] = function(values[block])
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
    sums, counts = np.zeros(count), np.zeros(count, np.int32)
    for block in blocks_of(len(values)):
        known = ~np.isnan(values[block])
        own_bins, own_values = bins[block][known], values[block][known]
        if len(own_bins):
            span = slice(first := int(own_bins.min()), int(own_bins.max()) + 1)
            sums[span] += np.bincount(own_bins - first, own_values)
            counts[span] += np.bincount(own_bins - first)
    with np.errstate(invalid="ignore"):
        return np.divide(sums, counts, out=sums)


def long_runs(mask: Mask, least_steps: float) -> Mask:
    """The mask without its shorter runs."""
    found = np.zeros(len(mask), bool)
    starts, stops = runs(mask)
    long = stops - starts >= least_steps
    for start, stop in zip(starts[long], stops[long], strict=True):
        found[start:stop] = True
    return found
