"""Whole years from the days that were measured, so that no season is left out and no gap is a dark day."""

from dataclasses import dataclass

import numpy as np

from pvcore.arrays import Dates, Floats, Ints
from pvcore.calendar import LEAP_YEAR, calendar_slot, day_index, month_index, year_of
from pvcore.messages import MONTHS, Caution, Note, Plural, ShamsError
from pvcore.site import Site
from pvcore.weather.atlas import CLEAREST_DAY, atlas
from pvcore.weather.sun import daily_extraterrestrial_wh_m2
from pvcore.weather.synthetic import SYNTHETIC_YEARS, synthetic_ghi_wh_m2
from pvcore.weather.trust import notes_on_the_atlas

FEWEST_DAYS = 7
_FEWEST_DAYS_OF_A_YEAR = 15
# The atlas is right within a few percent, so a far sunnier record is a lucky spell and no guide to winter.
_MOST_UPSCALING = 1.1
_NONE = -1


@dataclass(frozen=True)
class Timeline:
    """The days to simulate, and where each one's weather comes from."""

    dates: Dates
    measured_row: Ints
    """The measured day that stands for it, or −1 where ``synthetic_wh_m2`` does."""
    synthetic_wh_m2: Floats
    notes: tuple[Note, ...]


def whole_years(site: Site, dates: Dates, ghi_wh_m2: Floats) -> Timeline:
    """Lay measured days, with their horizontal irradiation, on whole years that start with the first."""
    if len(dates) < FEWEST_DAYS:
        raise ShamsError(
            Plural(
                "The record has {days} whole day, too few to size a system. It needs at least {needed}, and "
                "a year or more is best.",
                "The record has {days} whole days, too few to size a system. It needs at least {needed}, "
                "and a year or more is best.",
                by="days",
            ),
            setting="file",
            days=len(dates),
            needed=FEWEST_DAYS,
        )
    years = _years_since(dates, dates[0])
    rows = np.full((years[-1] + 1, 366), _NONE)
    rows[years, calendar_slot(dates)] = np.arange(len(dates))
    days_a_year = (rows != _NONE).sum(axis=1)
    kept_years = np.flatnonzero(days_a_year >= min(_FEWEST_DAYS_OF_A_YEAR, days_a_year.max()))
    measured = rows[kept_years] != _NONE
    lacking = np.bincount(month_index(LEAP_YEAR), measured.any(axis=0)) < 15
    rows = _borrow_nearby_days(_borrow_other_years(rows[kept_years]), ~lacking[month_index(LEAP_YEAR)])

    from_atlas = bool(lacking.any()) and atlas().covers(site)
    span_years = max(SYNTHETIC_YEARS, len(kept_years)) if from_atlas else int(kept_years[-1]) + 1
    timeline = dates[0] + np.arange(366 * span_years)
    year = _years_since(timeline, dates[0])
    if from_atlas:
        timeline, row_of_year = timeline[year < span_years], year[year < span_years] % len(kept_years)
    else:
        kept = np.isin(year, kept_years)
        timeline, row_of_year = timeline[kept], np.searchsorted(kept_years, year[kept])
    measured_row = rows[row_of_year, calendar_slot(timeline)]

    first_round = _years_since(timeline, dates[0]) < (len(kept_years) if from_atlas else span_years)
    borrowed = first_round & (measured_row != _NONE) & ~measured[row_of_year, calendar_slot(timeline)]
    notes = _counts(int(borrowed.sum()), len(dates) - int(measured.sum()), len(dates))
    months = [Note("every month")] if lacking.all() else [MONTHS[month] for month in np.flatnonzero(lacking)]
    if from_atlas:
        synthetic_wh_m2, note = _from_atlas(site, timeline, dates, ghi_wh_m2, months)
        return Timeline(timeline, measured_row, synthetic_wh_m2, (note, *notes_on_the_atlas(site), *notes))
    if months:
        missing = Caution(
            "The record has too few days of {months}, and the site is outside the atlas. The design holds "
            "for the measured part of the year alone and may fail in the rest: do not buy from it. Add the "
            "missing months.",
            months=months,
        )
        notes.insert(0, missing)
    known = measured_row != _NONE
    return Timeline(timeline[known], measured_row[known], np.zeros(known.sum()), tuple(notes))


def _years_since(dates: Dates, first: np.datetime64) -> Ints:
    start = np.array([first])
    return year_of(dates) - year_of(start) - (calendar_slot(dates) < calendar_slot(start))


def _borrow_other_years(rows: Ints) -> Ints:
    """Take a missing date from the nearest year that has it, which keeps runs of dull days together."""
    filled = rows.copy()
    for distance in range(1, len(rows)):
        if (filled != _NONE).all():
            break
        for direction in (1, -1):
            filled = np.where(filled == _NONE, np.roll(rows, direction * distance, axis=0), filled)
    return filled


def _borrow_nearby_days(rows: Ints, wanted_slots: np.ndarray) -> Ints:
    """Fill the dates that no year has with the days beside the gap, mirrored into it."""
    known = np.flatnonzero(rows[0] != _NONE)
    filled = rows.copy()
    for slot in np.flatnonzero(wanted_slots & (rows[0] == _NONE)):
        edge = known[np.abs(known - slot).argmin()]
        mirrored = 2 * edge - slot + np.sign(slot - edge)
        filled[:, slot] = rows[:, known[np.abs(known - mirrored).argmin()]]
    return filled


def _counts(borrowed: int, left_out: int, measured: int) -> list[Note]:
    notes: list[Note] = []
    if borrowed:
        filled = Note(
            Plural(
                "To make up whole years, {days:,} day was filled with a measured day of the same season.",
                "To make up whole years, {days:,} days were filled with measured days of the same season.",
                by="days",
            ),
            days=borrowed,
        )
        notes.append(Caution(filled.template, **filled.values) if borrowed > 0.02 * measured else filled)
    if left_out:
        notes.append(
            Note(
                Plural(
                    "{days} day was left out, as too few to make up another year.",
                    "{days} days were left out, as too few to make up another year.",
                    by="days",
                ),
                days=left_out,
            )
        )
    return notes


def _from_atlas(
    site: Site, timeline: Dates, dates: Dates, ghi_wh_m2: Floats, months: list[Note]
) -> tuple[Floats, Note]:
    quantiles = atlas().quantiles(site)
    ceiling_wh_m2 = daily_extraterrestrial_wh_m2(site.latitude_deg)[day_index(dates)]
    measured_ratio = float(
        ghi_wh_m2.sum() / (quantiles.mean(axis=1)[month_index(dates)] * ceiling_wh_m2).sum()
    )
    scale = min(measured_ratio, _MOST_UPSCALING)
    note = Caution(
        Plural(
            "The record has too few days of {months}. These were completed with synthetic weather from the "
            "atlas, scaled by {scale:.2f}: the {days:,} measured day had {ratio:.0%} of the atlas's sun.",
            "The record has too few days of {months}. These were completed with synthetic weather from the "
            "atlas, scaled by {scale:.2f}: the {days:,} measured days had {ratio:.0%} of the atlas's sun.",
            by="days",
        ),
        months=months,
        scale=scale,
        days=len(dates),
        ratio=measured_ratio,
    )
    return synthetic_ghi_wh_m2(site, np.minimum(quantiles * scale, CLEAREST_DAY), timeline), note
