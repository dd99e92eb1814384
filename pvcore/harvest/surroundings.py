"""The air, the wind and the sky's split in each hour: the record's own, or else the site's usual."""

from dataclasses import dataclass

import numpy as np

from pvcore.arrays import Dates, Floats, Ints, binned_mean
from pvcore.calendar import DAY_S, HOUR_S, day_index, month_index
from pvcore.harvest.split import MeasuredSplit
from pvcore.site import Site
from pvcore.weather import SolarRecord
from pvcore.weather.companions import AIR, DIFFUSE, DIRECT, WIND
from pvcore.weather.temperature import daily_air_c, daily_swing_c, extreme_air_c

USUAL_WIND_M_S = 3.0
"""At 10 m, as weather stations and services give it."""
_COARSEST_WITH_A_SWING_S = 6 * HOUR_S


@dataclass(frozen=True, eq=False)
class Air:
    daily_c: Floats
    """The mean of each simulated day."""
    coldest_c: float
    hottest_c: float
    is_measured: bool


@dataclass(frozen=True, eq=False)
class Surroundings:
    air_c: Floats
    """Day × hour of the site's clock."""
    wind_m_s: Floats | float = USUAL_WIND_M_S
    split: MeasuredSplit | None = None


def usual_surroundings(site: Site, days: Ints) -> Surroundings:
    """``days`` count from 1 January."""
    return Surroundings((daily_air_c(site)[:, None] + daily_swing_c(site)).astype(np.float32)[days])


def surroundings_of(record: SolarRecord, site: Site, dates: Dates, measured_on: Dates) -> Surroundings:
    """``measured_on`` is the record's day that stands for each date, or NaT where none does."""
    usual, companions = usual_surroundings(site, day_index(dates)), record.companions
    if companions is None:
        return usual
    is_daily, is_measured = companions.step_s == DAY_S, ~np.isnat(measured_on)
    ahead_s = 0 if is_daily else record.start_s - record.start_utc_s(site) - site.utc_offset_h * HOUR_S
    starts_s = measured_on[is_measured, None].astype(float) * DAY_S + np.arange(24) * HOUR_S + ahead_s

    def hourly(name: str) -> Floats:
        values = np.full(usual.air_c.shape, np.nan)
        values[is_measured] = companions.over_hours(name, starts_s)
        return values

    air_c = hourly(AIR)
    if companions.step_s > _COARSEST_WITH_A_SWING_S:
        air_c += daily_swing_c(site)[day_index(dates)]
    has_parts = record.quantity == "ghi" and bool({DIRECT, DIFFUSE} & set(companions.series))
    return Surroundings(
        air_c=_completed(air_c, usual.air_c, dates),
        wind_m_s=np.nan_to_num(hourly(WIND), nan=USUAL_WIND_M_S),
        split=MeasuredSplit(hourly(DIRECT), hourly(DIFFUSE), companions.step_s > HOUR_S)
        if has_parts
        else None,
    )


def _completed(measured_c: Floats, usual_c: Floats, dates: Dates) -> Floats:
    """A gap takes the usual air, moved by as much as its month's readings lie from that."""
    months = month_index(dates)
    offsets_c = np.nan_to_num(binned_mean(months.repeat(24), (measured_c - usual_c).ravel(), 12))
    return np.where(np.isnan(measured_c), usual_c + offsets_c[months, None], measured_c)


def air_of(record: SolarRecord, site: Site, surroundings: Surroundings) -> Air:
    """A record can only widen the atlas's extremes, since it may have missed the hardest frost."""
    (coldest_c, hottest_c), air_c = extreme_air_c(site), surroundings.air_c
    is_measured = record.companions is not None and AIR in record.companions.series
    if is_measured:
        coldest_c, hottest_c = min(coldest_c, float(air_c.min())), max(hottest_c, float(air_c.max()))
    return Air(air_c.mean(axis=1, dtype=float), coldest_c, hottest_c, is_measured)
