"""The air, the wind and the sky's split in each hour: the record's own, or else the site's usual."""

from dataclasses import dataclass

import numpy as np

from pvcore.arrays import Dates, Floats, Ints, binned_mean, ratio
from pvcore.calendar import DAY_S, HOUR_S, day_index, month_index
from pvcore.harvest.split import MeasuredSplit
from pvcore.site import Site
from pvcore.weather import SolarRecord
from pvcore.weather.companions import AIR, DIFFUSE, DIRECT, WIND, Companions
from pvcore.weather.hours import sum_by_hour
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
    split, by_day = None, companions.step_s > HOUR_S
    if record.quantity == "ghi" and {DIRECT, DIFFUSE} & set(companions.series):
        follows_the_sun = DIFFUSE in companions.series and not by_day
        diffuse = _diffuse_w_m2(record, companions, site, measured_on) if follows_the_sun else hourly(DIFFUSE)
        split = MeasuredSplit(hourly(DIRECT), diffuse, by_day)
    wind_m_s = np.nan_to_num(hourly(WIND), nan=USUAL_WIND_M_S)
    return Surroundings(_completed(air_c, usual.air_c, dates), wind_m_s, split)


def _diffuse_w_m2(record: SolarRecord, companions: Companions, site: Site, measured_on: Dates) -> Floats:
    """Shared among the hours as the whole sunlight is, so that the two still fit at sunrise."""
    start_utc_s = record.start_utc_s(site) + companions.start_s - record.start_s
    dates, wh_m2, covered = sum_by_hour(site, start_utc_s, companions.step_s, companions.series[DIFFUSE])
    w_m2, is_held = np.full((len(measured_on), 24), np.nan), np.isin(measured_on, dates)
    w_m2[is_held] = ratio(wh_m2, covered, otherwise=np.nan)[np.searchsorted(dates, measured_on[is_held])]
    return w_m2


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
