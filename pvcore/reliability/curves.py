"""Iso-LOLP curves in the plane of C_A and C_S, and the cheapest point on one.

C_A is the array's mean daily energy, net of the inverter's loss, and C_S the useful battery, both over the
mean daily load. In these terms a curve depends on neither the size of the load nor the prices.
"""

from dataclasses import dataclass

import numpy as np

from pvcore.arrays import Floats
from pvcore.messages import Note, Plural, ShamsError, require_between
from pvcore.reliability.engine import Engine

STANDARD_TARGETS = (0.1, 0.05, 0.01, 0.001)
LARGEST_C_A = 50.0
LARGEST_C_S = 60.0
# Steps of 0.5% where optima lie, and of 2% beyond. The optimum is flat, so the cost is far closer still.
C_A_STEPS = np.exp(np.concatenate([np.arange(-4.6, 1.2, 0.005), np.linspace(1.2, np.log(LARGEST_C_A), 136)]))


@dataclass(frozen=True, eq=False)
class Curve:
    """The smallest battery that meets ``lolp`` for each array, by growing array."""

    lolp: float
    c_a: Floats
    c_s: Floats


@dataclass(frozen=True, eq=False)
class Plane:
    """Curves, and the LOLP on a grid between them. None of it depends on prices."""

    curves: tuple[Curve, ...]
    c_a: Floats
    c_s: Floats
    lolp: Floats

    def curve_columns(self) -> dict[str, Floats]:
        """A row for each point of each curve."""
        return {
            "lolp": np.concatenate([np.full(len(curve.c_a), curve.lolp) for curve in self.curves]),
            "c_a": np.concatenate([curve.c_a for curve in self.curves]),
            "c_s": np.concatenate([curve.c_s for curve in self.curves]),
        }


def require_target(target_lolp: float) -> None:
    if target_lolp == 0:
        raise ShamsError(
            "A target of zero cannot be met: no system survives all possible weather. Try 0.01% for a "
            "telecom relay, or 1% for a home.",
            setting="lolp",
        )
    require_between(target_lolp, 1e-6, 0.99, Note("The LOLP target, as a fraction (0.01 is 1%),"), "lolp")


def require_sunlight(pv_kwh: Floats) -> None:
    if not pv_kwh.any():
        raise ShamsError("The record holds no sunlight, so no array can meet the load.", setting="file")


def normalised_engine(
    pv_kwh: Floats, load_kwh: Floats, charge_eff: float, discharge_eff: float, inverter_eff: float = 1.0
) -> Engine:
    """An engine whose arrays are C_A and whose batteries are C_S, from hourly series.

    Both series are taken at the bus, where they are larger by the inverter's loss, so the battery bears it.
    """
    require_sunlight(pv_kwh)
    pv, load = (series.ravel() / (24 * series.mean() * inverter_eff) for series in (pv_kwh, load_kwh))
    return Engine.of(pv, load, charge_eff, discharge_eff)


def _arrays_for(target_lolp: float) -> Floats:
    """An array must make what it serves. A smaller one would live off the battery's first charge."""
    return C_A_STEPS[np.searchsorted(C_A_STEPS, 1 - target_lolp) :]


def iso_curves(engine: Engine, targets: tuple[float, ...], stride: int = 1) -> tuple[Curve, ...]:
    c_a = _arrays_for(max(targets))[::-stride][::-1]
    c_s = np.array([near.batteries(array, targets) for near, array in engine.across(c_a)]).T
    kept = [(c_a >= 1 - target) & (row <= LARGEST_C_S) for target, row in zip(targets, c_s, strict=True)]
    return tuple(Curve(t, c_a[keep], row[keep]) for t, row, keep in zip(targets, c_s, kept, strict=True))


def plane_of(engine: Engine, target_lolp: float, stride: int = 1) -> Plane:
    """A ``stride`` of 3 takes the curves at every third of the usual arrays."""
    c_a = np.concatenate([[0], np.geomspace(0.2, 5, 70), np.geomspace(5.5, LARGEST_C_A, 14)])
    c_s = np.concatenate([[0], np.geomspace(0.1, 3, 90), np.geomspace(3.3, LARGEST_C_S, 24)])
    curves = iso_curves(engine, tuple(sorted({*STANDARD_TARGETS, target_lolp}, reverse=True)), stride)
    return Plane(curves, c_a, c_s, np.array([near.lolp(array, c_s) for near, array in engine.across(c_a)]))


def cheapest_point(engine: Engine, target_lolp: float, price_ratio: float) -> tuple[float, float]:
    """The (C_A, C_S) of least ``price_ratio`` × C_A + C_S. The curve is convex, so bisection finds it."""
    c_a = _arrays_for(target_lolp)

    def c_s(step: int) -> float:
        return engine.battery(float(c_a[step]), target_lolp)

    low, high = 0, len(c_a) - 1
    if c_s(high) > LARGEST_C_S:
        raise ShamsError(
            Plural(
                "A target of {target:p} cannot be met here, even with an array that makes {c_a:g} times the "
                "load and {c_s:g} day of battery. Choose a looser target, or check the data for long dark "
                "spells.",
                "A target of {target:p} cannot be met here, even with an array that makes {c_a:g} times the "
                "load and {c_s:g} days of battery. Choose a looser target, or check the data for long dark "
                "spells.",
                by="c_s",
            ),
            setting="lolp",
            target=target_lolp,
            c_a=LARGEST_C_A,
            c_s=LARGEST_C_S,
        )
    while low < high:
        step = (low + high) // 2
        if c_s(step) > LARGEST_C_S or c_s(step) - c_s(step + 1) > price_ratio * (c_a[step + 1] - c_a[step]):
            low = step + 1
        else:
            high = step
    return float(c_a[low]), c_s(low)
