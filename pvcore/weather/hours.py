"""Any record as whole days of 24 hours on the site's clock."""

from dataclasses import dataclass

import numpy as np

from pvcore.arrays import Dates, Floats, blocks_of, ratio
from pvcore.calendar import DAY_S, HOUR_S, day_index
from pvcore.messages import Note, Plural
from pvcore.site import Site
from pvcore.weather.gaps import fill_short_gaps, filling_notes
from pvcore.weather.record import SolarRecord
from pvcore.weather.sun import extraterrestrial_w_m2, hourly_sun

LEAST_SHARE_OF_DAY = 0.7


@dataclass(frozen=True)
class Days:
    """The days that a record measured well enough to use. Days that it lacks are not listed."""

    dates: Dates
    hourly_wh: Floats
    """Day × hour: Wh/m² of sunlight, or Wh of PV output."""
    notes: tuple[Note, ...] = ()


def spread_over_hours(site: Site, dates: Dates, daily_wh: Floats) -> Floats:
    return daily_wh[:, None] * hourly_sun(site).share_of_day[day_index(dates)]


def measured_days(record: SolarRecord, site: Site) -> Days:
    """A day counts when most of its sun was measured. The rest of it takes that day's clearness."""
    if record.is_daily:
        known = ~np.isnan(record.power_w)
        dates = record.times.astype("datetime64[D]")[known]
        return Days(dates, spread_over_hours(site, dates, record.power_w[known] * 24))
    power_w, filled = fill_short_gaps(record, site)
    dates, energy_wh, covered = sum_by_hour(site, record.start_utc_s(site), record.step_s, power_w)
    sun_w_m2 = hourly_sun(site).extraterrestrial_w_m2[day_index(dates)]
    seen_sun = (covered * sun_w_m2).sum(axis=1)
    share_seen = np.where(sun_w_m2.any(axis=1), ratio(seen_sun, sun_w_m2.sum(axis=1)), covered.mean(axis=1))
    usable = share_seen >= LEAST_SHARE_OF_DAY
    energy_wh += (1 - covered) * sun_w_m2 * ratio(energy_wh.sum(axis=1), seen_sun)[:, None]
    notes = filling_notes(int(filled.sum()))
    if patched := int((usable & (share_seen < 0.98)).sum()):
        notes.append(
            Note(
                Plural(
                    "{days:,} day has a longer gap in daylight. Those hours took the clearness of the rest "
                    "of the day.",
                    "{days:,} days have a longer gap in daylight. Those hours took the clearness of the "
                    "rest of the day.",
                    by="days",
                ),
                days=patched,
            )
        )
    return Days(dates[usable], energy_wh[usable], tuple(notes))


def sum_by_hour(
    site: Site, start_utc_s: float, step_s: float, power_w: Floats
) -> tuple[Dates, Floats, Floats]:
    """Each hour's measured sunlight, and the share of the hour that was measured.

    A step of an hour or more is shared among the hours that it touches by the sun's course.
    """
    if step_s > HOUR_S or (step_s == HOUR_S and start_utc_s % HOUR_S):
        parts = int(np.ceil(step_s / 900))
        step_s /= parts
        sun = extraterrestrial_w_m2(site, start_utc_s + np.arange(len(power_w) * parts) * step_s, step_s)
        sun = sun.reshape(-1, parts)
        power_w = (power_w[:, None] * ratio(sun, sun.mean(axis=1, keepdims=True), otherwise=1)).ravel()
    start_s = start_utc_s + site.utc_offset_h * HOUR_S
    first_day, last_day = int(start_s // DAY_S), int(np.ceil((start_s + len(power_w) * step_s) / DAY_S))
    hours_s = np.arange(first_day * 24, last_day * 24 + 1) * float(HOUR_S)
    energy_wh, covered = np.zeros((2, len(hours_s) - 1))
    for block in blocks_of(len(power_w)):
        edges_s = start_s + np.arange(block.start, block.stop + 1) * step_s
        first, last = np.searchsorted(hours_s, edges_s[0], "right") - 1, np.searchsorted(hours_s, edges_s[-1])
        for sums, values in (
            (energy_wh, np.nan_to_num(power_w[block])),
            (covered, ~np.isnan(power_w[block])),
        ):
            running = np.concatenate([[0], np.cumsum(values)]) * (step_s / HOUR_S)
            sums[first:last] += np.diff(np.interp(hours_s[first : last + 1], edges_s, running))
    dates = np.arange(first_day, last_day).astype("datetime64[D]")
    return dates, energy_wh.reshape(-1, 24).clip(0), covered.reshape(-1, 24).clip(0, 1)
