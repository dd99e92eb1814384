"""What the network learns from: exact iso-LOLP curves at 200 sites, from which any optimum is one tangent."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from pvcore.arrays import Floats
from pvcore.data import DATA_DIR
from pvcore.harvest.hourly import hourly_yield
from pvcore.reliability.curves import C_A_STEPS, LARGEST_C_S
from pvcore.reliability.sizing import Balance
from pvcore.site import Site
from pvcore.system import Load, Prices, System
from pvcore.weather import atlas_record

TARGETS = tuple(round(step * 10.0**power, 6) for power in (-4, -3, -2, -1) for step in (1, 1.5, 2, 3, 5, 7))[
    :-2
]
_FINE_C_A = C_A_STEPS[C_A_STEPS > 0.6]
C_A = np.r_[_FINE_C_A[:-1:4], _FINE_C_A[-1]]
_LOG_STEP = 4e-4  # The file holds log(C_S + 0.01) in 16 bits.


@dataclass(frozen=True, eq=False)
class Labels:
    points: Floats
    """Site × (latitude, longitude)."""
    sunlight: Floats
    """Site × (kWh per kWp a day, horizontal kWh/m² a day)."""
    targets: Floats
    c_s: Floats
    """Site × target × C_A."""

    def covers(self, target_lolp: float) -> bool:
        return bool(self.targets[0] <= target_lolp <= self.targets[-1])

    def optima(self, target_lolp: float, prices: Prices) -> Floats:
        """Site × (C_A, C_S). For a target between the stored ones, their optima are interpolated."""
        above = int(np.searchsorted(self.targets, target_lolp))
        if self.targets[above] == target_lolp:
            return self._tangents(above, prices)
        share = np.interp(np.log(target_lolp), np.log(self.targets[above - 1 : above + 1]), [0, 1])
        return (1 - share) * self._tangents(above - 1, prices) + share * self._tangents(above, prices)

    def _tangents(self, target: int, prices: Prices) -> Floats:
        from scipy.interpolate import PchipInterpolator

        c_a = _FINE_C_A[1 - self.targets[target] <= _FINE_C_A]
        smooth = PchipInterpolator(np.log(C_A), np.log(self.c_s[:, target] + 0.01), axis=1)
        c_s = (np.exp(smooth(np.log(c_a))) - 0.01).clip(0)
        cost = prices.pv_per_kwp * c_a / self.sunlight[:, :1] + prices.battery_per_kwh * c_s
        best = np.where(c_s <= LARGEST_C_S, cost, np.inf).argmin(axis=1)
        return np.column_stack([c_a[best], c_s[np.arange(len(best)), best]])

    def sunlight_at(self, points: Floats) -> Floats:
        """The network gives C_A alone, and turning that into kWp needs the sun between the sites."""
        return self._spline(points)

    @cached_property
    def _spline(self) -> Callable[[Floats], Floats]:
        from scipy.interpolate import RBFInterpolator

        return RBFInterpolator(self.points, self.sunlight)

    def packed(self) -> dict[str, np.ndarray]:
        counts = np.rint(np.log(self.c_s.clip(max=4000) / 0.01 + 1) / _LOG_STEP).astype(np.int16)
        changes = np.diff(counts, axis=2, prepend=np.int16(0))
        return {"points": self.points, "sunlight": self.sunlight, "targets": self.targets, "changes": changes}


@cache
def shipped_labels() -> Labels:
    with np.load(DATA_DIR / "rbf_labels.npz") as file:
        c_s = 0.01 * np.expm1(file["changes"].cumsum(axis=2) * _LOG_STEP)
        return Labels(file["points"], file["sunlight"], file["targets"], c_s.astype(np.float32))


def atlas_balance(site: Site, system: System = System(), load: Load = Load()) -> Balance:
    return Balance(hourly_yield(atlas_record(site), site, system=system), load, system)


def simulate_labels(
    points: Floats,
    system: System = System(),
    load: Load = Load(),
    targets: tuple[float, ...] = TARGETS,
    progress: Callable[[float], object] = lambda share: None,
) -> Labels:
    sunlight, c_s = [], []
    for done, (latitude_deg, longitude_deg) in enumerate(points.tolist(), 1):
        balance = atlas_balance(Site(latitude_deg, longitude_deg), system, load)
        sunlight.append((balance.harvest.mean_kwh_per_kwp_day, balance.harvest.ghi_kwh_m2.mean()))
        c_s.append(
            np.array(
                [near.batteries(c_a, targets) for near, c_a in balance.engine.across(C_A)], dtype=np.float32
            ).T
        )
        progress(done / len(points))
    return Labels(points, np.array(sunlight), np.array(targets), np.array(c_s))
