"""What is read of a log: its times, one column, and the rows of one or more stations."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from pvcore.arrays import Floats, Mask
from pvcore.calendar import DAY_S
from pvcore.loggers import devices, sensors
from pvcore.loggers.columns import ranked_columns, wanted_column
from pvcore.loggers.log import Log
from pvcore.loggers.meaning import SUNLIGHT, Column, Meaning, named_by
from pvcore.loggers.options import Reading
from pvcore.loggers.readings import readings
from pvcore.loggers.stacking import stacked
from pvcore.loggers.stations import choose_stations, site_in_columns
from pvcore.messages import Caution, Note, ShamsError
from pvcore.quality.screening import BRIGHTEST_NIGHT_SHARE, night_share
from pvcore.site import Site
from pvcore.tables.grid import usual_step_s
from pvcore.tables.timeline import Timeline, find_timeline

_MONTH_S = (28 * DAY_S, 31 * DAY_S)
_MOST_MONTHS = 3000


@dataclass(frozen=True)
class Selection:
    timeline: Timeline
    column: Column
    rows: list[Mask]
    """The dated rows of each station that is to be added up."""
    stations: list[str]
    """The names of all the file's. A file of one has none."""
    measured_at: Site | None
    notes: list[Note]

    @property
    def is_monthly(self) -> bool:
        if self.timeline.is_by_month:
            return True
        is_short = 1 < int(np.count_nonzero(self.rows[0])) < _MOST_MONTHS
        return is_short and _MONTH_S[0] <= usual_step_s(self.timeline.seconds[self.rows[0]]) <= _MONTH_S[1]


def select(log: Log, reading: Reading, site: Site | None, meanings: tuple[Meaning, ...]) -> Selection:
    """The columns asked for, or else the best that has one of these meanings."""
    timeline = find_timeline(log, reading.date_order)
    notes = [*log.notes, *timeline.notes]
    if reading.columns:
        column, others = wanted_column(log, reading.columns, timeline.columns), list[Column]()
    else:
        column, *others = ranked_columns(log, timeline.columns, meanings)
    timed = ~np.isnan(timeline.seconds)
    stations = stacked(log, timeline, column.index, reading.stations)
    names = choose_stations(log, stations, column, reading.stations, site, meanings, notes)
    rows = [stations[name] & timed for name in names] or [timed]
    measured_at = log.context.site or site_in_columns(log, rows[0])
    if names:
        column = named_by(column, names[0])
        measured_at = measured_at and replace(measured_at, name=names[0])
    if others:
        column = _settled(
            log, column, others, timeline.seconds[rows[0]], rows[0], reading, measured_at or site, notes
        )
    if column.is_modelled and not reading.columns:
        notes.append(
            Caution("The header of “{column}” says that it is modelled, not measured.", column=column.label)
        )
    return Selection(timeline, column, rows, list(stations), measured_at, notes)


def _settled(
    log: Log,
    best: Column,
    others: list[Column],
    seconds: Floats,
    rows: Mask,
    reading: Reading,
    site: Site | None,
    notes: list[Note],
) -> Column:
    """Where headers cannot tell which column to read, their values may."""
    step_s = usual_step_s(seconds)

    @cache
    def values_of(column: Column) -> Floats:
        try:
            values, unit = readings(log, column, rows, reading.decimal, [], is_solar=column.meaning != "load")
        except ShamsError:  # Its question is asked only if it is chosen.
            return np.zeros(len(seconds))
        unit = unit or column.unit
        return values * unit.watts(step_s) if unit else values

    if best.meaning in SUNLIGHT:
        chosen = sensors.surest(log, best, others, values_of, seconds, site, notes)
    else:
        chosen = devices.whole(log, _lit_first([best, *others], values_of, seconds, step_s), values_of, notes)
    values_of.cache_clear()
    rivals = [one.label for one in (best, *others) if one.rank == chosen.rank and one != chosen]
    if rivals and not chosen.terms and (chosen == best or best.meaning not in SUNLIGHT):
        notes.append(
            Note(
                "“{column}” was read. These columns could serve too: {others}.",
                column=chosen.label,
                others=rivals[:4],
            )
        )
    return chosen


def _lit_first(
    ranked: list[Column], values_of: Callable[[Column], Floats], seconds: Floats, step_s: float
) -> list[Column]:
    """An off-grid inverter's output follows the load, so its array's columns come before it."""

    def is_dark_at_night(column: Column) -> bool:
        return night_share(seconds, values_of(column), step_s) < BRIGHTEST_NIGHT_SHARE

    best = ranked[0]
    if best.meaning != "pv" or (best.unit and best.unit.is_energy) or is_dark_at_night(best):
        return ranked
    return [one for one in ranked if one.meaning == "pv" and is_dark_at_night(one)] or ranked
