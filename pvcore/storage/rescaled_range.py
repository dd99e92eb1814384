"""Equations 19 to 23, and the law (R/S) = (a·τ)^E fitted to them."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from pvcore.arrays import Floats, Ints, ratio
from pvcore.compiling import compiled
from pvcore.messages import Plural, ShamsError

SHORTEST_WINDOW_DAYS = 10
FEWEST_DAYS = 60


@dataclass(frozen=True, eq=False)
class Law:
    """``exponent`` is the paper's E.

    ``greatest_s`` is the largest mean standard deviation of any window length.
    """

    exponent: float
    a: float
    r2: float
    greatest_s: float
    window_days: Ints
    rescaled_range: Floats
    mean_range: Floats
    log_intercept: float

    def predicted_range(self, days: float) -> float:
        """R, in the series' unit of energy."""
        return float(np.exp(self.log_intercept) * days**self.exponent * self.greatest_s)


@compiled(fastmath=True)
def _range_and_squares(values: Floats, running: Floats, elapsed: Floats, mean: float) -> tuple[float, float]:
    highest, lowest, squares = -1e300, 1e300, 0.0
    for day in range(len(values)):
        squares += (values[day] - mean) ** 2
    # From both ends at once, which halves the chain of comparisons that must wait for one another.
    for early in range((len(values) + 1) // 2):
        late = len(values) - 1 - early
        first, second = running[early] - mean * elapsed[early], running[late] - mean * elapsed[late]
        highest, lowest = max(highest, max(first, second)), min(lowest, min(first, second))
    return highest - lowest, squares


@compiled()
def _window_means(values: Floats, running: Floats, changes: Ints, lengths: Ints) -> Floats:
    """Rows of mean R/S, R and S, by window length. ``running`` and ``changes`` are cumulative."""
    means = np.zeros((3, len(lengths)))
    elapsed = np.arange(len(values)) * 1.0
    for column, length in enumerate(lengths):
        varying = 0
        for start in range(0, len(values) - length + 1, length):
            stop = start + length
            if changes[stop - 1] > changes[start]:  # A window with no variance has no R/S.
                mean = (running[stop - 1] - running[start] + values[start]) / length
                spread, squares = _range_and_squares(values[start:stop], running[start:stop], elapsed, mean)
                deviation = np.sqrt(squares / length)
                if deviation > 0 and spread > 0:
                    means[0, column] += spread / deviation
                    means[1, column] += spread
                    means[2, column] += deviation
                    varying += 1
        means[0, column] /= max(varying, 1)
        means[1:, column] /= len(values) // length
    return means


def checked_series(daily: ArrayLike) -> Floats:
    values = np.array(daily, dtype=float)
    if values.ndim != 1 or not np.isfinite(values).all():
        raise ShamsError("The series must be one row of numbers, with its missing days filled or left out.")
    if len(values) < FEWEST_DAYS:
        raise ShamsError(
            Plural(
                "There is only {count} whole day, too few for the rescaled range. It needs at least "
                "{needed}, and the paper uses a year.",
                "There are only {count} whole days, too few for the rescaled range. It needs at least "
                "{needed}, and the paper uses a year.",
            ),
            setting="file",
            count=len(values),
            needed=FEWEST_DAYS,
        )
    if np.ptp(values) <= 1e-9 * np.abs(values).max():
        raise ShamsError(
            "Every day has the same energy, so there is no range to rescale. Give a record that varies.",
            setting="file",
        )
    return values


def fit_rescaled_range(daily: ArrayLike) -> Law:
    """Fit the law to daily energies, over every window length from 10 days to half the series."""
    values = checked_series(daily)
    lengths = np.arange(SHORTEST_WINDOW_DAYS, len(values) // 2 + 1)
    centred = values - values.mean()
    changes = np.cumsum(np.diff(values, prepend=values[0]) != 0)
    rescaled, ranges, deviations = _window_means(centred, np.cumsum(centred), changes, lengths)
    known = rescaled > 0
    if known.sum() < 3:
        raise ShamsError(
            "Every day has the same energy, so there is no range to rescale. Give a record that varies.",
            setting="file",
        )
    x, y = np.log(lengths[known]), np.log(rescaled[known])
    exponent = (x - x.mean()) @ y / (len(x) * x.var())
    intercept = y.mean() - exponent * x.mean()
    r2 = 1 - np.var(y - exponent * x) / np.var(y) if np.var(y) else 1
    a = np.exp(np.clip(intercept / (exponent or 1e-300), -700, 700))
    return Law(
        float(exponent),
        float(a),
        float(r2),
        float(deviations.max()),
        lengths[known],
        rescaled[known],
        ranges[known],
        float(intercept),
    )


def exponents(rows: Floats, stride: int) -> Floats:
    """E alone for each of many series, from every ``stride``-th window length."""
    lengths = np.arange(SHORTEST_WINDOW_DAYS, rows.shape[1] // 2 + 1, stride)
    centred = rows - rows.mean(axis=1, keepdims=True)
    changes = np.cumsum(np.diff(rows, prepend=rows[:, :1]) != 0, axis=1)
    series = zip(centred, np.cumsum(centred, axis=1), changes, strict=True)
    rescaled = np.array([_window_means(*one, lengths)[0] for one in series])
    known = rescaled > 0
    x, y = np.log(lengths) * known, np.log(np.where(known, rescaled, 1))
    x -= known * ratio(x.sum(axis=1), known.sum(axis=1))[:, None]
    return ratio((x * y).sum(axis=1), (x * x).sum(axis=1))
