"""What was selected of a logger's table, to watts on a regular step."""

from dataclasses import dataclass, replace

import numpy as np

from pvcore.arrays import Floats, Mask
from pvcore.calendar import DAY_S
from pvcore.loggers import plausibility
from pvcore.loggers import vocabulary as words
from pvcore.loggers.log import Log
from pvcore.loggers.meaning import SUNLIGHT, Column
from pvcore.loggers.options import END, START, Reading
from pvcore.loggers.preamble import clock_named_h
from pvcore.loggers.readings import note_undated_rows, readings, require_two_readings
from pvcore.loggers.selection import Selection
from pvcore.loggers.stamping import Stamping, stamping_of
from pvcore.loggers.typical_year import as_one_year
from pvcore.loggers.units import Unit, named_unit
from pvcore.messages import Caution, Note, Plural, ShamsError
from pvcore.quality import screening
from pvcore.site import Site
from pvcore.tables import counters, grid
from pvcore.tables.sums import summed


@dataclass(frozen=True)
class Measurement:
    series: grid.Series
    column: Column
    unit: Unit
    utc_offset_h: float | None
    stamping: Stamping
    notes: list[Note]
    rows: Mask
    row_starts_s: Floats
    """When each of the ``rows`` that were read starts, for the columns beside this one."""


def measure(
    log: Log, chosen: Selection, reading: Reading, site: Site | None, *, is_solar: bool
) -> Measurement:
    """Several stations are each put on their own steps, and then added up."""
    note_undated_rows(log, chosen.column, np.isnan(chosen.timeline.seconds), reading.decimal, chosen.notes)
    first, *others = (_of_one_station(log, chosen, rows, reading, site, is_solar) for rows in chosen.rows)
    if not others:
        return first
    if first.unit.is_sunlight or any(other.unit.is_sunlight for other in others):
        raise ShamsError(
            "The sunlight of several sites or sensors cannot be added up. Choose one.", setting="station"
        )
    return replace(first, series=summed([first.series, *(other.series for other in others)], chosen.notes))


def values_and_unit(
    log: Log, chosen: Selection, rows: Mask, reading: Reading, *, is_solar: bool
) -> tuple[Floats, Unit | None]:
    """The unit is the user's, or else the nearest that the file gives."""
    column = chosen.column
    values, in_rows = readings(log, column, rows, reading.decimal, chosen.notes, is_solar=is_solar)
    require_two_readings(values, column)
    general = log.context.units.get("")
    general = general if general and (general.is_sunlight or column.meaning not in SUNLIGHT) else None
    unit = named_unit(reading.unit) if reading.unit else in_rows or column.unit or general
    return values if reading.scale == 1 else values * reading.scale, unit


def _of_one_station(
    log: Log, chosen: Selection, rows: Mask, reading: Reading, site: Site | None, is_solar: bool
) -> Measurement:
    column, timeline, notes = chosen.column, chosen.timeline, chosen.notes
    values, unit = values_and_unit(log, chosen, rows, reading, is_solar=is_solar)
    seconds = timeline.seconds if rows.all() else timeline.seconds[rows]
    step_s = _step_s(seconds)
    stamping = stamping_of(log, timeline, reading, seconds, step_s)
    shift_s = stamping.position * step_s if step_s < DAY_S or stamping.position == END else 0
    row_starts_s = as_one_year(seconds - shift_s if shift_s else seconds, step_s, notes)
    starts_s, values = grid.in_order(row_starts_s, values, step_s, notes)
    require_two_readings(values, column)
    if unit and _is_running_total(log, column, unit, values, step_s, notes):
        series = counters.from_counter(starts_s + shift_s, values, step_s, notes, rests_at_night=is_solar)
        stamping = Stamping(START)
    else:
        values, is_energy = (
            screening.without_negatives(values, column.label, notes),
            bool(unit and unit.is_energy),
        )
        series = grid.regular(
            starts_s, values, step_s, is_energy=is_energy, position=stamping.position, notes=notes
        )
    if unit is None:
        if column.meaning not in SUNLIGHT:
            raise plausibility.unit_question(column.label, series)
        unit = plausibility.infer_unit(series, column.label, chosen.measured_at or site, notes)
        series = replace(series, values=series.values / (series.step_s if unit.is_energy else 1))
    named_h = clock_named_h([f"{log.names[index]} {log.details[index]}" for index in timeline.columns])
    clocks_h = (reading.utc_offset_h, timeline.utc_offset_h, named_h, log.context.utc_offset_h)
    return Measurement(
        series=series if unit.si == 1 else replace(series, values=series.values * unit.si),
        column=column,
        unit=unit,
        utc_offset_h=next((clock_h for clock_h in clocks_h if clock_h is not None), None),
        stamping=stamping,
        notes=notes,
        rows=rows,
        row_starts_s=row_starts_s,
    )


def _step_s(seconds: Floats) -> float:
    step_s = grid.usual_step_s(seconds)
    if step_s > grid.LONGEST_STEP_S:
        raise ShamsError(
            Plural(
                "The readings are {days:.0f} day apart, and a record needs one a day or more. Type monthly "
                "means in as twelve numbers instead.",
                "The readings are {days:.0f} days apart, and a record needs one a day or more. Type monthly "
                "means in as twelve numbers instead.",
                by="days",
            ),
            setting="monthly",
            days=step_s / DAY_S,
        )
    return step_s


def _is_running_total(
    log: Log, column: Column, unit: Unit, values: Floats, step_s: float, notes: list[Note]
) -> bool:
    is_daily, header = step_s == DAY_S, log.words(column.index)
    # A spring's sunlight rises day after day too, but never passes what one day can bring.
    fits_one_day = (
        is_daily and unit.is_sunlight and np.nanmax(values) * unit.watts(DAY_S) < screening.BRIGHTEST_DAY_W_M2
    )
    named_so = bool(words.RUNNING_TOTAL.search(header))
    if not unit.is_energy or fits_one_day or not counters.is_counter(values, step_s, named_so=named_so):
        return False
    if is_daily and not (named_so or words.TOTAL.search(header)):
        notes.append(
            Caution(
                "“{column}” rises nearly every day, so it was taken for a meter's running total.",
                column=column.label,
            )
        )
    return True
