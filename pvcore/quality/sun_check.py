"""A record against the sun at its site: its clock, its scale, and the readings that cannot be true."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from pvcore.arrays import Dates, Floats, Mask, blanked, blocks_of, long_runs
from pvcore.calendar import HOUR_S, day_index, month_index
from pvcore.messages import Caution, Note, Plural, ShamsError
from pvcore.quality.air_check import on_the_air
from pvcore.quality.brightness import CLEAR_DAY
from pvcore.quality.clock import daily_noons_h
from pvcore.site import Site
from pvcore.weather import SolarRecord
from pvcore.weather.atlas import atlas
from pvcore.weather.hours import measured_days
from pvcore.weather.region import atlas_margin
from pvcore.weather.sun import SOLAR_CONSTANT_W_M2, daily_extraterrestrial_wh_m2, extraterrestrial_w_m2

NEAR_KM = 100
"""Sites this close share their weather."""
# How far solar noon may lie from where a clock puts it.
_SLACK_H, _STATED_SLACK_H, _TILTED_SLACK_H = 0.4, 0.6, 0.5
_NEIGHBOURING_ZONE_H = 1.5
_COARSEST_TIMED_STEP_S = 3 * HOUR_S
# The clearness of a record's bright days: what is usual, and what is possible.
_USUALLY_FROM, _USUALLY_TO, _DIMMEST, _BRIGHTEST = 0.31, 0.87, 0.02, 0.98
_POLAR_NIGHT_WH_M2 = 1000
_DULL_WINTERS_DEG = 42
_FROM_THE_ATLAS, _FEWEST_DAYS_FOR_ATLAS = 0.15, 60
_HIGH_SUN_W_M2, _SENSOR_SLACK_W_M2 = 200, 100
_MOST_AT_NIGHT_SHARE = 0.06
FROM_AFAR = Caution("The file is from {there}, {distance:,.0f} km from the chosen site. Check the site.")


def against_sun(record: SolarRecord, site: Site) -> SolarRecord:
    """The record with its clock settled and its impossible readings removed, and notes on what was found."""
    notes = list(record.notes)
    if record.measured_at and (distance_km := site.distance_km(record.measured_at)) > NEAR_KM:
        notes.append(
            Caution(
                FROM_AFAR.template,
                there=record.measured_at.coordinates,
                distance=distance_km,
            )
        )
    if not record.is_daily:
        record = replace(record, utc_offset_h=_clock_h(record, site, notes))
    if record.quantity != "pv":
        _check_days(record, site, notes)
    power_w = _possible_days(record, site, notes) if record.is_daily else _possible_steps(record, site, notes)
    return replace(record, power_w=power_w, notes=(*notes, *on_the_air(record, site)))


def _clock_h(record: SolarRecord, site: Site, notes: list[Note]) -> float:
    """The stated clock, or else the site's, unless solar noon shows another."""
    noons_h, _ = daily_noons_h(record.start_s, record.step_s, record.power_w)
    noons_h, stated_h = noons_h[~np.isnan(noons_h)], record.utc_offset_h
    if not len(noons_h) or record.step_s > _COARSEST_TIMED_STEP_S:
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
    slack_h = (_SLACK_H if stated_h is None else _STATED_SLACK_H) + _TILTED_SLACK_H * (
        record.quantity != "ghi"
    )
    if abs(error_h) <= slack_h:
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
    is_on_utc = abs(found_h) <= 0.5
    if stated_h is None and (is_on_utc or abs(error_h) <= _NEIGHBOURING_ZONE_H):
        notes.append(Note("Solar noon shows that the clock is UTC{offset:+g}.", offset=found_h))
    else:
        notes.append(
            Caution(
                Plural(
                    "Solar noon is {hours:.1f} hour from where a clock on UTC{expected:+g} would put it, so "
                    "UTC{found:+g} was used. Either the clock or the site is wrong.",
                    "Solar noon is {hours:.1f} hours from where a clock on UTC{expected:+g} would put it, "
                    "so UTC{found:+g} was used. Either the clock or the site is wrong.",
                    by="hours",
                ),
                hours=abs(error_h),
                expected=expected_h,
                found=found_h,
            )
        )
    return float(found_h)


def _check_days(record: SolarRecord, site: Site, notes: list[Note]) -> None:
    """Refuse a record whose bright days are on another scale than the sun's."""
    days = measured_days(record, site)
    ceiling_wh_m2 = daily_extraterrestrial_wh_m2(site.latitude_deg)[day_index(days.dates)]
    sunny = ceiling_wh_m2 > _POLAR_NIGHT_WH_M2
    if not sunny.any():
        return
    if record.quantity == "poa":  # In winter a tilted plane gets more than the horizontal limit.
        ceiling_wh_m2 = np.full(len(sunny), daily_extraterrestrial_wh_m2(site.latitude_deg).max())
    clearness = days.hourly_wh.sum(axis=1)[sunny] / ceiling_wh_m2[sunny]
    bright = float(np.quantile(clearness, 0.9))
    # Far from the equator, a whole winter month may pass without one bright day.
    must_have_sun = len(clearness) >= (20 if abs(site.latitude_deg) < _DULL_WINTERS_DEG else 150)
    too_dim = (_USUALLY_FROM if must_have_sun else _DIMMEST) * (1 if record.quantity == "ghi" else 0.5)
    if bright > _BRIGHTEST and days.hourly_wh.sum() < 0.9 * ceiling_wh_m2.sum():
        notes.append(_above_the_atmosphere(record, float(np.mean(clearness > _BRIGHTEST)), site))
        return
    if not too_dim <= bright <= _BRIGHTEST:
        raise ShamsError(
            "The record's bright days have {times:n} times the sun of a clear day at {site}. The unit is "
            "probably wrong: kWh/m² and MJ/m² differ by 3.6, and Wh/m² and J/cm² by 2.8. Check it and the "
            "site.",
            setting="unit",
            times=bright / CLEAR_DAY,
            site=site.coordinates,
        )
    if record.quantity == "ghi":
        notes.extend(_on_the_level(record, site, days.dates, clearness, bright))


def _above_the_atmosphere(record: SolarRecord, share: float, site: Site) -> Caution:
    if record.source == "download":
        return Caution(
            "On {share:.0%} of its days the download has more sun than reaches the top of the atmosphere at "
            "{site}. Check the site, and download its weather again.",
            share=share,
            site=site.coordinates,
        )
    return Caution(
        "On {share:.0%} of its days the record has more sun than reaches the top of the atmosphere at "
        "{site}. Check the site, the order of day and month, the unit, and whether the sensor is tilted.",
        share=share,
        site=site.coordinates,
    )


def _on_the_level(
    record: SolarRecord, site: Site, dates: Dates, clearness: Floats, bright: float
) -> Iterator[Note]:
    """Warn of horizontal sunlight that is possible, but unusual anywhere or at this site."""
    if not _USUALLY_FROM <= bright <= _USUALLY_TO:
        yield _unusual_anywhere(record, bright / CLEAR_DAY)
    elif atlas().covers(site) and len(clearness) >= _FEWEST_DAYS_FOR_ATLAS:
        share = clearness.mean() / atlas().quantiles(site).mean(axis=1)[month_index(dates)].mean()
        if abs(share - 1) > _FROM_THE_ATLAS + atlas_margin(site):
            yield _unlike_the_atlas(record, share)


def _unusual_anywhere(record: SolarRecord, times: float) -> Caution:
    if record.source == "download":
        return Caution(
            "The download's bright days have {times:n} times the sun of a clear day here. Check the site, "
            "and compare with another service.",
            times=times,
        )
    return Caution(
        "The record's bright days have {times:n} times the sun of a clear day here. Check the unit, the site "
        "and the sensor.",
        times=times,
    )


def _unlike_the_atlas(record: SolarRecord, share: float) -> Caution:
    if record.source == "download":
        return Caution(
            "The download has {share:.0%} of the atlas's sun for this site. Check the site, and compare with "
            "another service.",
            share=share,
        )
    return Caution(
        "The record has {share:.0%} of the atlas's sun for this site. Check the site, and the sensor for "
        "dust, shade or drift.",
        share=share,
    )


def _without(power_w: Floats, impossible: Mask, notes: list[Note]) -> Floats:
    if impossible.any():
        notes.append(
            Caution(
                Plural(
                    "{count:,} reading above what the sun can give at that time was left out.",
                    "{count:,} readings above what the sun can give at that time were left out.",
                ),
                count=int(impossible.sum()),
            )
        )
    return blanked(power_w, impossible)


def _possible_days(record: SolarRecord, site: Site, notes: list[Note]) -> Floats:
    if record.quantity != "ghi":
        return record.power_w
    ceiling_w_m2 = daily_extraterrestrial_wh_m2(site.latitude_deg)[day_index(record.times)] / 24
    return _without(record.power_w, record.power_w > 0.95 * ceiling_w_m2 + 5, notes)


def _against_the_suns_height(record: SolarRecord, site: Site) -> tuple[Mask, Mask, Mask]:
    """The steps that are dark, those under a high sun, and those with more than it gives the horizontal."""
    step_s, start_s = record.step_s, record.start_utc_s(site)
    dark, sun_is_high, impossible = np.zeros((3, len(record.power_w)), bool)
    for block in blocks_of(len(record.power_w)):
        power_w, starts_s = record.power_w[block], start_s + np.arange(block.start, block.stop) * step_s
        # The brighter of an hour before and an hour after, since the clock is only known so well.
        early, late = (
            extraterrestrial_w_m2(site, starts_s + shift_s, step_s) for shift_s in (-HOUR_S, HOUR_S)
        )
        most_w_m2 = np.maximum(early, late)
        dark[block] = (most_w_m2 == 0) & (step_s <= _COARSEST_TIMED_STEP_S)
        sun_is_high[block] = np.minimum(early, late) > _HIGH_SUN_W_M2
        above = power_w > most_w_m2 + _SENSOR_SLACK_W_M2
        if step_s < HOUR_S / 2:  # A cloud's edge can add light for some minutes, up to BSRN's limit.
            limit_w_m2 = 1.5 * SOLAR_CONSTANT_W_M2 * (most_w_m2[above] / SOLAR_CONSTANT_W_M2) ** 1.2 + 100
            above[above] = power_w[above] > limit_w_m2
        impossible[block] = above
    return dark, sun_is_high, impossible


def _possible_steps(record: SolarRecord, site: Site, notes: list[Note]) -> Floats:
    power_w, step_s = record.power_w, record.step_s
    dark, sun_is_high, impossible = _against_the_suns_height(record, site)
    lit_at_night = dark & (power_w > 0)
    if (share := power_w[lit_at_night].sum() / power_w.sum(where=power_w > 0)) > _MOST_AT_NIGHT_SHARE:
        raise ShamsError(
            "At {site}, {share:.0%} of the record's energy would come at night. Check the site and the "
            "clock; or else this is a load, not sunlight.",
            setting="utc-offset",
            site=site.coordinates,
            share=share,
        )
    power_w = np.where(lit_at_night, 0, power_w) if lit_at_night.any() else power_w
    if record.quantity != "ghi":
        return power_w
    power_w = _without(power_w, impossible, notes)
    dead = long_runs((power_w == 0) & sun_is_high, HOUR_S / 2 / step_s)
    if dead.any():
        power_w = blanked(power_w, dead)
        notes.append(
            Caution(
                Plural(
                    "The sensor read zero in full daylight for {hours:n} hour in all. This is now a gap.",
                    "The sensor read zero in full daylight for {hours:n} hours in all. These are now gaps.",
                    by="hours",
                ),
                hours=dead.sum() * step_s / HOUR_S,
            )
        )
    return power_w
