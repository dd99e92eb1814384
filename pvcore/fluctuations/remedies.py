"""What a plant's own area smooths, and the buffer that would smooth the rest."""

from dataclasses import dataclass

import numpy as np

from pvcore.arrays import Floats, Ints
from pvcore.calendar import HOUR_S
from pvcore.fluctuations.analysis import Analysis
from pvcore.fluctuations.clearness import Clearness
from pvcore.fluctuations.forecast import plant_kw
from pvcore.fluctuations.wavelets import components
from pvcore.messages import Note, require_between

LAND_M2_PER_KWP = 15
WORST_DAYS = 20
_POINTS_A_SIDE = 12


@dataclass(frozen=True, eq=False)
class Day:
    """One day without holes. Gaps are bridged by straight lines, and ``usable`` marks what was not."""

    steps: Ints
    k: Floats
    reference_w_m2: Floats
    usable: np.ndarray

    def blanked(self, values: Floats) -> Floats:
        return np.where(self.usable, values, np.nan)


def whole_day(clearness: Clearness, date: np.datetime64) -> Day:
    light = clearness.daylight(int(date.astype(int)), int(date.astype(int)) + 1)
    steps = np.arange(light.steps[0], light.steps[-1] + 1)
    k, reference_w_m2 = (np.interp(steps, light.steps, values) for values in (light.k, light.reference_w_m2))
    return Day(steps, k, reference_w_m2, np.isin(steps, light.steps))


def over_area(k: Floats, step_s: float, positions_m: Floats, cloud_speed_m_s: float) -> Floats:
    """The wavelet variability model of Lave, Kleissl and Stein (2013), by way of pvlib."""
    from pvlib.scaling import wvm

    require_between(cloud_speed_m_s, 0.1, 100, Note("The clouds' speed"))
    return wvm(k, positions_m, cloud_speed_m_s, dt=step_s)[0] if len(k) > 1 else k


def plant_side_m(plant_kwp: float) -> float:
    return (plant_kwp * LAND_M2_PER_KWP) ** 0.5


@dataclass(frozen=True, eq=False)
class Smoothing:
    """One day's power in kW: scaled up from the sensor, over the plant's area, and after the buffer."""

    day: Day
    point_kw: Floats
    plant_kw: Floats
    buffered_kw: Floats
    step_s: float

    @property
    def buffer_kw(self) -> float:
        return float(np.abs(self.plant_kw - self.buffered_kw).max())

    @property
    def buffer_kwh(self) -> float:
        return float(np.ptp(np.cumsum(self.plant_kw - self.buffered_kw))) * self.step_s / HOUR_S

    @property
    def area_reduction(self) -> float:
        """How much smaller the RMS change from one step to the next is over the area."""
        at_point = np.sqrt((np.diff(self.point_kw) ** 2).sum())
        return float(1 - np.sqrt((np.diff(self.plant_kw) ** 2).sum()) / at_point) if at_point else 0.0


def smooth_day(
    clearness: Clearness, date: np.datetime64, plant_kwp: float, cloud_speed_m_s: float, levels: int
) -> Smoothing:
    """The buffer takes out the first ``levels`` Haar details."""
    day, side = whole_day(clearness, date), (np.arange(_POINTS_A_SIDE) + 0.5) / _POINTS_A_SIDE
    positions_m = np.array([(x, y) for x in side for y in side]) * plant_side_m(plant_kwp)
    over_plant = over_area(day.k, clearness.step_s, positions_m, cloud_speed_m_s)
    point, plant, buffered = (
        plant_kw(k * day.reference_w_m2, plant_kwp)
        for k in (day.k, over_plant, components(over_plant, levels, "haar")[-1])
    )
    return Smoothing(day, point, plant, buffered, clearness.step_s)


def buffer_needed(
    analysis: Analysis, plant_kwp: float, cloud_speed_m_s: float, levels: int
) -> tuple[float, float]:
    """The kW and the kWh that are enough on each of the record's most variable days."""
    dates = analysis.dates[np.argsort(analysis.variability)[-WORST_DAYS:]]
    days = [smooth_day(analysis.clearness, date, plant_kwp, cloud_speed_m_s, levels) for date in dates]
    return max(day.buffer_kw for day in days), max(day.buffer_kwh for day in days)
