"""One column of a logger's table, to watts on a regular step."""

from dataclasses import dataclass, replace

import numpy as np

from pvcore.arrays import Floats, Mask
from pvcore.calendar import DAY_S
from pvcore.loggers import plausibility
from pvcore.loggers import vocabulary as words
from pvcore.loggers.columns import find_column, ranked_columns
from pvcore.loggers.log import Log
from pvcore.loggers.meaning import SUNLIGHT, Column, Meaning
from pvcore.loggers.options import Reading
from pvcore.loggers.preamble import END
from pvcore.loggers.stations import choose_station, site_in_columns
from pvcore.loggers.typical_year import as_one_year
from pvcore.loggers.units import UNITS, Unit, named_unit
from pvcore.messages import Caution, Note, ShamsError
from pvcore.quality import screening
from pvcore.quality.fills import without_fill_values
from pvcore.site import Site
from pvcore.tables import counters, grid
from pvcore.tables.timeline import Timeline, find_timeline


@dataclass(frozen=True)
class Measurement:
    series: grid.Series
    column: Column
    unit: Unit
    utc_offset_h: float | None
    site: Site | None
    stations: list[str]
    notes: list[Note]
    rows: Mask
    row_starts_s: Floats
    """When each of the ``rows`` that were read starts, for the columns beside this one."""


def measure(log: Log, reading: Reading, site: Site | None, meanings: tuple[Meaning, ...]) -> Measurement:
    """Read the column asked for, or else the best that has one of these meanings."""
    timeline = find_timeline(log, reading.date_order)
    notes = [*log.notes, *timeline.notes]
    column = _choose_column(log, timeline, reading.column, meanings, notes)
    station = choose_station(log, timeline.seconds, {*timeline.columns, column.index}, reading.station, site)
    measured_at = log.context.site or site_in_columns(log, station.rows)
    if station.name:
        notes.append(
            Note(
                "Of the file's {count} sites or devices, {station} was read.",
                count=len(station.among),
                station=station.name,
            )
        )
        measured_at = measured_at and replace(measured_at, name=station.name)
    rows = station.rows & ~np.isnan(timeline.seconds)
    values, unit_in_cells = _readings(log, timeline, column, rows, reading, notes)
    unit = named_unit(reading.unit) if reading.unit else unit_in_cells or column.unit
    series, row_starts_s = _on_grid(log, timeline, column, timeline.seconds[rows], values, unit, notes)
    if unit is None:
        if column.meaning not in SUNLIGHT:
            raise plausibility.unit_question(column.label, series)
        unit = plausibility.infer_unit(series, column.label, measured_at or site, notes)
        series = replace(series, values=series.values / (series.step_s if unit.is_energy else 1))
    clocks_h = (reading.utc_offset_h, timeline.utc_offset_h, log.context.utc_offset_h)
    return Measurement(
        series=replace(series, values=series.values * unit.si),
        column=column,
        unit=unit,
        utc_offset_h=next((clock_h for clock_h in clocks_h if clock_h is not None), None),
        site=measured_at,
        stations=station.among,
        notes=notes,
        rows=rows,
        row_starts_s=row_starts_s,
    )


def _choose_column(
    log: Log, timeline: Timeline, wanted: str | int | None, meanings: tuple[Meaning, ...], notes: list[Note]
) -> Column:
    if wanted is not None:
        column = find_column(log, wanted)
        if column.index in timeline.columns:
            raise ShamsError(
                "“{column}” holds the time. Choose the column of readings.",
                setting="column",
                column=column.label,
            )
        return column
    column, *others = ranked_columns(log, timeline.columns, meanings)
    if rivals := [other.label for other in others if other.rank == column.rank]:
        notes.append(
            Note(
                "“{column}” was read. These columns could serve too: {others}.",
                column=column.label,
                others=rivals[:4],
            )
        )
    return column


def _readings(
    log: Log, timeline: Timeline, column: Column, rows: Mask, reading: Reading, notes: list[Note]
) -> tuple[Floats, Unit | None]:
    """The values of these rows, with NaN for a bad value, and any unit written in the cells."""
    numbers = log.numbers(column.index, reading.decimal)
    values = sum((log.numbers(index, reading.decimal).values for index in column.added), numbers.values)
    timed = ~np.isnan(timeline.seconds)
    _require_one_header(log, column, numbers.unreadable & ~timed)
    if undated := int((~timed & ~np.isnan(values)).sum()):
        notes.append(Caution("Rows without a readable date, left out: {rows:,}.", rows=undated))
    damaged = rows & (numbers.unreadable | log.misaligned_rows(column.index, reading.decimal))
    if damaged.any():
        example = log.column(column.index)[int(damaged.argmax())].as_py()
        notes.append(
            Caution(
                "Readings that are damaged or not numbers, such as “{example}”, left out: {count:,}.",
                example=example[:30],
                count=int(damaged.sum()),
            )
        )
    values = without_fill_values(np.where(damaged, np.nan, values)[rows], log.context.missing_values, notes)
    _require_two_readings(values, column)
    return values * reading.scale, UNITS.get(numbers.unit_name or "")


def _require_one_header(log: Log, column: Column, wordy: Mask) -> None:
    """A header may repeat, but a logger that was reprogrammed writes a new one over other columns."""
    if wordy.any():
        other_names = {name for name in log.names if name} - {log.names[column.index]}
        if moved := other_names & set(log.column(column.index).filter(wordy).to_pylist()):
            raise ShamsError(
                "The columns change partway through {name}: “{other}” takes the place of “{column}”. Split "
                "the file there.",
                setting="file",
                name=log.name,
                other=min(moved),
                column=column.label,
            )


def _require_two_readings(values: Floats, column: Column) -> None:
    if np.count_nonzero(~np.isnan(values)) < 2:
        raise ShamsError(
            "“{column}” holds fewer than two readings. Choose another column or another file.",
            setting="column",
            column=column.label,
        )


def _on_grid(
    log: Log,
    timeline: Timeline,
    column: Column,
    seconds: Floats,
    values: Floats,
    unit: Unit | None,
    notes: list[Note],
) -> tuple[grid.Series, Floats]:
    """Each step stamped at its start, and when each row starts. An energy becomes a rate."""
    step_s = grid.usual_step_s(seconds)
    if step_s > grid.LONGEST_STEP_S:
        raise ShamsError(
            "The readings are {days:.0f} days apart, and a record needs one a day or more. Type monthly "
            "means in as twelve numbers instead.",
            setting="monthly",
            days=step_s / DAY_S,
        )
    position = log.context.stamp_position or float(timeline.ends_interval)
    shift_s = position * step_s if step_s < DAY_S or position == END else 0
    starts_s = as_one_year(seconds - shift_s, step_s, notes)
    placed = ~np.isnan(starts_s)
    seconds, values = grid.in_order(starts_s[placed], values[placed], step_s, notes)
    _require_two_readings(values, column)
    if unit and _is_running_total(log, column, unit, values, step_s, notes):
        return counters.from_counter(seconds + shift_s, values, step_s, notes), starts_s
    values = screening.without_negatives(values, column.label, notes)
    is_energy = bool(unit and unit.is_energy)
    return grid.regular(
        seconds, values, step_s, is_energy=is_energy, position=position, notes=notes
    ), starts_s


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
