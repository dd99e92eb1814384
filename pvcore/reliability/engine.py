"""Exact LOLP for every battery size from one pass over the record for each array size."""

from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from pvcore.arrays import Floats
from pvcore.messages import Note, Plural, ShamsError, require_between
from pvcore.reliability import kernels

_ARRAYS_A_BAND = 40
_MOST_KEPT = 64
Result = TypeVar("Result")


@dataclass(frozen=True, eq=False)
class Engine:
    """A checked pair of series. Sizes are in the series' own units."""

    pv: Floats
    load: Floats
    charge_eff: float
    discharge_eff: float
    demand: float
    _kept: dict[Hashable, Any] = field(default_factory=dict, init=False, repr=False)

    @classmethod
    def of(cls, pv: ArrayLike, load: ArrayLike, charge_eff: float, discharge_eff: float) -> "Engine":
        pv, load = non_negative(pv, "pv_per_kwp"), non_negative(load, "load")
        if len(pv) != len(load):
            raise ShamsError(
                Plural(
                    "The yield has {pv} step and the load {load}. Give both for the same steps.",
                    "The yield has {pv} steps and the load {load}. Give both for the same steps.",
                    by="pv",
                ),
                pv=len(pv),
                load=len(load),
            )
        if not load.any():
            raise ShamsError("The load is zero throughout, so there is nothing to supply.")
        require_between(charge_eff, 1e-6, 1, Note("The charge efficiency, as a fraction,"))
        require_between(discharge_eff, 1e-6, 1, Note("The discharge efficiency, as a fraction,"))
        return cls(pv, load, float(charge_eff), float(discharge_eff), float(load.sum()))._for_arrays(0, 1e30)

    def _for_arrays(self, smallest: float, largest: float) -> "Engine":
        """With fewer steps, for arrays in that range. A night is always one step."""
        pv, load = kernels.joined_steps(self.pv, self.load, float(smallest), float(largest))
        return replace(self, pv=pv, load=load)

    def across(self, arrays: Floats) -> Iterator[tuple["Engine", float]]:
        """Each array in turn, with an engine that is shortened for it and its neighbours."""
        for start in range(0, len(arrays), _ARRAYS_A_BAND):
            band = arrays[start : start + _ARRAYS_A_BAND]
            engine = self._for_arrays(band.min(), band.max())
            yield from ((engine, array) for array in band.tolist())

    def kept(self, key: Hashable, work: Callable[[], Result]) -> Result:
        """For a small result of these series that the next price or loss will want again."""
        if (result := self._kept.get(key)) is None:
            if len(self._kept) >= _MOST_KEPT:
                self._kept.clear()
            result = self._kept[key] = work()
        return result

    def battery(self, array: float, target: float) -> float:
        return self.kept((array, target), lambda: self.batteries(array, (target,))[0])

    def depths(self, array: float) -> Floats:
        return kernels.discharge_depths(self.pv, self.load, float(array), self.charge_eff, self.discharge_eff)

    def lolp(self, array: float, batteries: Floats) -> Floats:
        depths = np.sort(self.depths(array))
        deepest_sums = np.concatenate([[0.0], np.cumsum(depths[::-1])])
        deeper = len(depths) - np.searchsorted(depths, batteries, side="right")
        unserved = self.discharge_eff * (deepest_sums[deeper] - deeper * batteries)
        return np.clip(unserved / self.demand, 0, 1)

    def batteries(self, array: float, targets: tuple[float, ...]) -> list[float]:
        """The smallest battery that meets each LOLP target with this array."""
        # A hair under the target, so that rounding never reports a design as just missing it.
        allowed = self.demand / self.discharge_eff * (1 - 1e-9)
        falling = sorted(targets, reverse=True)
        sizes = kernels.smallest_batteries(self.depths(array), np.array(falling) * allowed).tolist()
        return [sizes[falling.index(target)] for target in targets]


def non_negative(values: ArrayLike, name: str) -> Floats:
    series = np.require(np.atleast_1d(values), float, ["C", "W"])
    if series.ndim != 1 or not 0 <= series.min(initial=0) <= series.max(initial=0) < np.inf:
        raise ShamsError("{name} must be one row of finite numbers, none negative or missing.", name=name)
    return series


def lolp_grid(
    pv_per_kwp: ArrayLike,
    load: ArrayLike,
    array_kwp: ArrayLike,
    battery_kwh: ArrayLike,
    charge_eff: float,
    discharge_eff: float,
) -> Floats:
    """Energy not served over energy demanded, for each array and battery. The battery starts full.

    Parameters
    ----------
    pv_per_kwp, load : array_like
        The yield of one kWp and the demand, in kWh per step.
    array_kwp, battery_kwh : array_like
        The sizes to try, in kWp and useful kWh.
    charge_eff, discharge_eff : float
        Constant efficiencies, up to 1.

    Returns
    -------
    numpy.ndarray
        LOLP, of shape (arrays, batteries).
    """
    engine = Engine.of(pv_per_kwp, load, charge_eff, discharge_eff)
    arrays, batteries = non_negative(array_kwp, "array_kwp"), non_negative(battery_kwh, "battery_kwh")
    return np.array([near.lolp(array, batteries) for near, array in engine.across(arrays)]).reshape(
        len(arrays), len(batteries)
    )
