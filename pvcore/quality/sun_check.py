"""A record against the sun at its site: its clock, its scale, and the readings that cannot be true."""

from dataclasses import replace

import numpy as np

from pvcore.arrays import Floats, runs
from pvcore.calendar import HOUR_S, day_index, month_index
from pvcore.messages import Caution, Note, ShamsError
from pvcore.quality.clock import daily_noons_h
from pvcore.site import Site
from pvcore.weather import SolarRecord
from pvcore.weather.atlas import atlas
from pvcore.weather.hours import measured_days
from pvcore.weather.sun import SOLAR_CONSTANT_W_M2, daily_extraterrestrial_wh_m2, extraterrestrial_w_m2

NEAR_KM = 100
"""Sites this close share their weather."""
_CLEAR_DAY = 0.75


def against_sun(record: SolarRecord, site: Site) -> SolarRecord:
    """The record with its clock settled and its impossible readings removed, and notes on what was found."""
    notes = list(record.notes)
    if record.measured_at and (distance_km := site.distance_km(record.measured_at)) > NEAR_KM:
        notes.append(
            Caution(
                "The file is from {there}, {distance:,.0f} km from the chosen site. Check the site.",
                there=record.measured_at.coordinates,
                distance=distance_km,
            )
        )
    if not record.is_daily:
        record = replace(record, utc_offset_h=_clock_h(record, site, notes))
    if record.quantity != "pv":
        _check_days(record, site, notes)
    power_w = _possible_days(record, site, notes) if record.is_daily else _possible_steps(record, site, notes)
    return replace(record, power_w=power_w, notes=tuple(notes))


def _clock_h(record: SolarRecord, site: Site, notes: list[Note]) -> float:
    noons_h, _ = daily_noons_h(record.start_s, record.step_s, record.power_w)
    noons_h, stated_h = noons_h[~np.isnan(noons_h)], record.utc_offset_h
    if not len(noons_h) or record.step_s > 3 * HOUR_S:
        if stated_h is None:
            notes.append(
                Caution(
                    "The record cannot show its own clock, so the site's was assumed: UTC{offset:+g}.",
                    offset=site.utc_offset_h,
                )
            )
        return site.utc_offset_h if stated_h is None else stated_h
    expected_h = site.utc_offset_h if stated_h is None else stated_h
    error_h = float(np.median(noons_h) - 12 + site.longitude_deg / 15 - expected_h + 12) % 24 - 12
    # A plane that faces east or west moves the middle of its day.
    if abs(error_h) <= (0.4 if stated_h is None else 0.6) + 0.5 * (record.quantity != "ghi"):
        if stated_h is None:
            notes.append(Note("Solar noon shows that the clock is UTC{offset:+g}.", offset=expected_h))
        return expected_h
    found_h = round(2 * (expected_h + error_h)) / 2
    found_h = found_h if abs(found_h) <= 14 else found_h - 24 * np.sign(found_h)
    if record.keep_clock:
        notes.append(
            Caution(
                "You gave the clock as UTC{stated:+g}, which was kept, but solar noon points to "
                "UTC{found:+g}. Check the clock and the site.",
                stated=expected_h,
                found=found_h,
            )
        )
        return expected_h
    if stated_h is None and (abs(found_h) <= 0.5 or abs(error_h) <= 1.5):
        notes.append(Note("Solar noon shows that the clock is UTC{offset:+g}.", offset=found_h))
    else:
        notes.append(
            Caution(
                "Solar noon is {hours:.1f} hours from where a clock on UTC{expected:+g} would put it, so "
                "UTC{found:+g} was used. Either the clock or the site is wrong.",
                hours=abs(error_h),
                expected=expected_h,
                found=found_h,
            )
        )
    return float(found_h)


def _check_days(record: SolarRecord, site: Site, notes: list[Note]) -> None:
    days = measured_days(record, site)
    ceiling_wh_m2 = daily_extraterrestrial_wh_m2(site.latitude_deg)[day_index(days.dates)]
    sunny = ceiling_wh_m2 > 1000
    if not sunny.any():
        return
    if record.quantity == "poa":  # In winter a tilted plane gets more than the horizontal limit.
        ceiling_wh_m2 = np.full(len(sunny), daily_extraterrestrial_wh_m2(site.latitude_deg).max())
    clearness = days.hourly_wh.sum(axis=1)[sunny] / ceiling_wh_m2[sunny]
    bright = float(np.quantile(clearness, 0.9))
    # Far from the equator, a whole winter month may pass without one bright day.
    must_have_sun = len(clearness) >= (20 if abs(site.latitude_deg) < 42 else 150)
    too_dim = (0.31 if must_have_sun else 0.02) * (1 if record.quantity == "ghi" else 0.5)
    if bright > 0.98 and days.hourly_wh.sum() < 0.9 * ceiling_wh_m2.sum():
        notes.append(
            Caution(
                "On {share:.0%} of its days the record has more sun than reaches the top of the atmosphere "
                "at {site}. Check the site, the order of day and month, the unit, and whether the sensor is "
                "tilted.",
                share=float(np.mean(clearness > 0.98)),
                site=site.coordinates,
            )
        )
        return
    if not too_dim <= bright <= 0.98:
        raise ShamsError(
            "The record's bright days have {times:n} times the sun of a clear day at {site}. The unit is "
            "probably wrong: kWh/m² and MJ/m² differ by 3.6, and Wh/m² and J/cm² by 2.8. Check it and the "
            "site.",
            setting="unit",
            times=bright / _CLEAR_DAY,
            site=site.coordinates,
        )
    if record.quantity != "ghi":
        return
    if bright < 0.31 or bright > 0.87:
        notes.append(
            Caution(
                "The record's bright days have {times:n} times the sun of a clear day here. Check the unit, "
                "the site and the sensor.",
                times=bright / _CLEAR_DAY,
            )
        )
    elif atlas().covers(site) and len(clearness) >= 60:
        share = clearness.mean() / atlas().quantiles(site).mean(axis=1)[month_index(days.dates)].mean()
        if not 0.85 <= share <= 1.15:
            notes.append(
                Caution(
                    "The record has {share:.0%} of the atlas's sun for this site. Check the site, and the "
                    "sensor for dust, shade or drift.",
                    share=share,
                )
            )


def _without(power_w: Floats, impossible: np.ndarray, notes: list[Note]) -> Floats:
    if impossible.any():
        notes.append(
            Caution(
                "Readings above what the sun can give at that time, left out: {count:,}.",
                count=int(impossible.sum()),
            )
        )
    return np.where(impossible, np.nan, power_w)


def _possible_days(record: SolarRecord, site: Site, notes: list[Note]) -> Floats:
    if record.quantity != "ghi":
        return record.power_w
    ceiling_w_m2 = daily_extraterrestrial_wh_m2(site.latitude_deg)[day_index(record.times)] / 24
    return _without(record.power_w, record.power_w > 0.95 * ceiling_w_m2 + 5, notes)


def _possible_steps(record: SolarRecord, site: Site, notes: list[Note]) -> Floats:
    power_w, step_s = record.power_w, record.step_s
    starts_utc_s = record.starts_utc_s(site)
    # The brighter of an hour before and an hour after, since the clock is only known so well.
    early, late = (
        extraterrestrial_w_m2(site, starts_utc_s + shift_s, step_s) for shift_s in (-HOUR_S, HOUR_S)
    )
    sun_is_high, most_w_m2 = (early > 200) & (late > 200), np.maximum(early, late, out=early)
    dark = (most_w_m2 == 0) & (step_s <= 3 * HOUR_S)
    if (share := power_w.sum(where=dark & (power_w > 0)) / power_w.sum(where=power_w > 0)) > 0.06:
        raise ShamsError(
            "At {site}, {share:.0%} of the record's energy would come at night. Check the site and the "
            "clock; or else this is a load, not sunlight.",
            setting="utc-offset",
            site=site.coordinates,
            share=share,
        )
    power_w = np.where(dark & (power_w > 0), 0, power_w)
    if record.quantity != "ghi":
        return power_w
    impossible = record.power_w > most_w_m2 + 100
    if step_s < HOUR_S / 2:  # A cloud's edge can add light for some minutes, up to BSRN's limit.
        limit_w_m2 = 1.5 * SOLAR_CONSTANT_W_M2 * (most_w_m2[impossible] / SOLAR_CONSTANT_W_M2) ** 1.2 + 100
        impossible[impossible] = record.power_w[impossible] > limit_w_m2
    power_w = _without(power_w, impossible, notes)
    starts, stops = runs((power_w == 0) & sun_is_high)
    long = (stops - starts) * step_s >= HOUR_S / 2
    for start, stop in zip(starts[long], stops[long], strict=True):
        power_w[start:stop] = np.nan
    if long.any():
        notes.append(
            Caution(
                "The sensor read zero in full daylight for {hours:n} hours in all. These are now gaps.",
                hours=(stops - starts)[long].sum() * step_s / HOUR_S,
            )
        )
    return power_w
