"""A measured load, read as any logger's file is, and reduced to its mean day in each month."""

from dataclasses import replace

import numpy as np

from pvcore.arrays import Floats, Ints, ratio
from pvcore.calendar import DAY_S, HOUR_S, as_dates, month_index
from pvcore.loggers import vocabulary as words
from pvcore.loggers.log import Log
from pvcore.loggers.meaning import LOAD, Column
from pvcore.loggers.measurement import measure
from pvcore.loggers.monthly import read_months
from pvcore.loggers.options import Reading
from pvcore.loggers.selection import Selection, select
from pvcore.loggers.units import Unit
from pvcore.messages import MONTHS, Caution, Note, Plural, ShamsError
from pvcore.quality.screening import on_spikes
from pvcore.site import Site
from pvcore.system import Load

_SPIKE_TIMES_THE_PEAK = 20
_WHOLE_DAY_S = 0.9 * DAY_S
_SETTINGS = {"monthly": "load-file"} | {
    name: f"load-{name}" for name in ("file", "column", "unit", "station")
}


def read_load(log: Log, reading: Reading, site: Site | None) -> tuple[Load, list[Note]]:
    """Its stamps are taken for the site's clock unless the file says otherwise."""
    try:
        chosen = select(log, reading, None, LOAD)
        return (
            _of_months(log, chosen, reading)
            if chosen.is_monthly
            else _of_a_series(log, chosen, reading, site)
        )
    except ShamsError as error:  # Its questions name the load's own flags.
        if error.setting == "unit" and reading.unit is None:
            raise _unit_question() from error
        error.setting = _SETTINGS.get(error.setting or "", error.setting)
        raise


def _unit_question() -> ShamsError:
    return ShamsError(
        "What is the unit of the load? The file does not say. Choose W, kW, Wh or kWh.", setting="load-unit"
    )


def _require_electric(column: Column, unit: Unit) -> None:
    if unit.is_sunlight:
        raise ShamsError(
            "“{column}” is in {unit}, which is sunlight and not a load.",
            setting="load-column",
            column=column.label,
            unit=unit.name,
        )


def _of_months(log: Log, chosen: Selection, reading: Reading) -> tuple[Load, list[Note]]:
    """An energy is the whole month's, as on a bill, unless its header says that it is a day's."""
    months = read_months(log, chosen, reading)
    if months.unit is None:
        raise _unit_question()
    _require_electric(chosen.column, months.unit)
    mean_w = months.watts(months.unit, are_sums=not words.PER_DAY.search(log.words(chosen.column.index)))
    load = Load.of_profile(np.repeat(mean_w[:, None], 24, axis=1), float(mean_w.max()))
    said = Caution("The load's record is monthly, so it is drawn evenly round the clock.")
    return replace(load, name=log.name), [*chosen.notes, said]


def _of_a_series(log: Log, chosen: Selection, reading: Reading, site: Site | None) -> tuple[Load, list[Note]]:
    found = measure(log, chosen, reading, None, is_solar=False)
    _require_electric(found.column, found.unit)
    series, notes = found.series, [*found.notes, *found.stamping.notes]
    parts = int(np.ceil(series.step_s / HOUR_S))  # A step of several hours counts in each.
    power_w = np.repeat(series.values, parts)
    shift_s = (
        0 if found.utc_offset_h is None or site is None else (site.utc_offset_h - found.utc_offset_h) * HOUR_S
    )
    seconds = series.start_s + shift_s + (np.arange(len(power_w)) + 0.5) * series.step_s / parts
    spikes = power_w > _SPIKE_TIMES_THE_PEAK * np.nanquantile(power_w[power_w > 0], 0.998, method="lower")
    if spikes.any():
        notes.append(on_spikes(int(spikes.sum())))
    known = ~np.isnan(power_w) & ~spikes
    power_w, (days, within_s) = power_w[known], np.divmod(seconds[known], DAY_S)
    month_and_hour = month_index(as_dates(days)) * 24 + (within_s // HOUR_S).astype(int)
    profile_w = _profile_w(month_and_hour, power_w, [] if chosen.timeline.is_any_day else notes)
    if series.step_s == DAY_S:
        notes.append(Caution("The load's record is daily, so it is drawn evenly round the clock."))
    day = (days - days[0]).astype(int)
    variation = _variation(day, power_w, profile_w.ravel()[month_and_hour], series.step_s / parts)
    return replace(
        Load.of_profile(profile_w, float(power_w.max())), name=log.name, variation=variation
    ), notes


def _profile_w(month_and_hour: Ints, power_w: Floats, notes: list[Note]) -> Floats:
    """Month × hour. An hour that a month lacks takes its mean over the others."""
    sums, counts = (
        np.bincount(month_and_hour, weights, 12 * 24).reshape(12, 24) for weights in (power_w, None)
    )
    if not counts.any(axis=0).all():
        raise ShamsError(
            "The load's record does not cover every hour of the day. Give a whole day at least.",
            setting="load-file",
        )
    if lacking := [MONTHS[month] for month in np.flatnonzero(~counts.any(axis=1))]:
        notes.append(
            Caution(
                Plural(
                    "The load's record lacks {months}, which takes its mean day.",
                    "The load's record lacks {months}, which take its mean day.",
                ),
                months=lacking,
                count=len(lacking),
            )
        )
    return np.where(counts > 0, ratio(sums, counts), sums.sum(axis=0) / counts.sum(axis=0))


def _variation(day: Ints, power_w: Floats, usual_w: Floats, step_s: float) -> float:
    """The standard deviation of whole days' energy, as a share of the profile's. One day shows none."""
    whole = np.bincount(day) * step_s > _WHOLE_DAY_S
    against_usual = ratio(np.bincount(day, power_w), np.bincount(day, usual_w), otherwise=1)[whole]
    return min(round(float(against_usual.std()), 2), 1) if len(against_usual) > 1 else Load().variation
