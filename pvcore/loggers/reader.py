"""From a table of text to a solar record, step by step."""

import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from pvcore.arrays import Floats, Mask
from pvcore.calendar import DAY_S
from pvcore.loggers import plausibility
from pvcore.loggers import vocabulary as words
from pvcore.loggers.columns import Column, find_column, ranked_columns
from pvcore.loggers.log import Log, open_log
from pvcore.loggers.options import Reading
from pvcore.loggers.stations import choose_station, site_in_columns
from pvcore.loggers.typical_year import as_one_year
from pvcore.loggers.units import UNITS, Unit, named_unit
from pvcore.messages import Caution, Note, ShamsError
from pvcore.quality import screening
from pvcore.quality.clock import on_one_clock
from pvcore.quality.sun_check import against_sun
from pvcore.site import Site
from pvcore.tables import counters, grid
from pvcore.tables.containers import read_files
from pvcore.tables.timeline import Timeline, find_timeline
from pvcore.tables.vocabulary import spaced
from pvcore.weather import SolarRecord
from pvcore.weather.record import Quantity

PathLike = str | os.PathLike[str]
_MIDNIGHT_SUN_DEG = 64
SOLAR = ("ghi", "poa", "pv")


@dataclass(frozen=True)
class Measurement:
    """One column of a table, in watts on a regular step."""

    series: grid.Series
    column: Column
    unit: Unit
    utc_offset_h: float | None
    site: Site | None
    stations: list[str]
    notes: list[Note]


@dataclass(frozen=True)
class Understood:
    """A record, and what it was read from."""

    record: SolarRecord
    column: Column
    unit: Unit
    stations: list[str]


def read_record(
    paths: PathLike | Sequence[PathLike], *, site: Site | None = None, reading: Reading = Reading()
) -> SolarRecord:
    """Read one file, or several from one logger.

    With a site, given here or in the file's header, the record is also checked against the sun. A file that
    is ambiguous or unusable raises ShamsError, whose ``setting`` names the flag that settles it.
    """
    listed = [paths] if isinstance(paths, str | os.PathLike) else paths
    record = understand(open_log(read_files(map(Path, listed))), reading, site).record
    site = site or record.measured_at
    return against_sun(record, site) if site else record


def understand(table: Log, reading: Reading, site: Site | None) -> Understood:
    """The site only helps to pick a station and a unit: ``against_sun`` does the checks that need it."""
    found = measure(table, reading, site, SOLAR)
    series, notes, context, label = found.series, found.notes, table.context, found.column.label
    site = found.site or site
    if site is None or abs(site.latitude_deg) < _MIDNIGHT_SUN_DEG:
        screening.require_dark_nights(series, label)
    if found.unit.is_sunlight:
        plausibility.require_sunlike(series, label, found.unit)
    power_w = screening.without_faults(
        series.values, series.step_s, is_sunlight=found.unit.is_sunlight, notes=notes
    )
    if np.count_nonzero(power_w > 0) <= 0.05 * np.count_nonzero(series.values > 0):
        raise ShamsError(
            "“{column}” stays on one value, so its sensor was stuck. Choose another column or another file.",
            setting="column",
            column=label,
        )
    if series.step_s < DAY_S:
        power_w = on_one_clock(series.start_s, series.step_s, power_w, notes)
    tilt_deg = context.tilt_deg if reading.tilt_deg is None else reading.tilt_deg
    quantity = _quantity(found, reading, tilt_deg)
    if quantity == "pv":
        is_controller = words.CHARGE_CONTROLLER.search(spaced(" ".join(table.names)))
        capped = Note(
            "An off-grid controller's yield is capped whenever its battery is full. Such a log understates "
            "the sun, and a design from it is too large."
        )
        notes.append(Caution(capped.template) if is_controller else capped)
    if found.column.meaning in ("other", "load"):
        notes.append(
            Caution(
                "The header of “{column}” suggests that it is neither global sunlight nor PV output. It was "
                "read as you asked.",
                column=label,
            )
        )
    known = np.flatnonzero(~np.isnan(power_w))
    start_s = series.start_s + known[0] * series.step_s
    record = SolarRecord(
        np.datetime64(round(1000 * (start_s // DAY_S * DAY_S if series.step_s == DAY_S else start_s)), "ms"),
        series.step_s,
        power_w[known[0] : known[-1] + 1],
        quantity=quantity,
        name=table.name,
        utc_offset_h=found.utc_offset_h,
        keep_clock=reading.utc_offset_h is not None,
        measured_at=found.site,
        tilt_deg=None if quantity == "ghi" else tilt_deg,
        azimuth_deg=context.azimuth_deg if reading.azimuth_deg is None else reading.azimuth_deg,
        array_kwp=context.array_kwp if reading.array_kwp is None else reading.array_kwp,
        notes=tuple(notes),
    )
    return Understood(record, found.column, found.unit, found.stations)


def _quantity(found: Measurement, reading: Reading, tilt_deg: float | None) -> Quantity:
    if not found.unit.is_sunlight:
        return "pv"
    return "poa" if reading.tilt_deg or (found.column.meaning == "poa" and tilt_deg != 0) else "ghi"


def measure(table: Log, reading: Reading, site: Site | None, meanings: tuple[str, ...]) -> Measurement:
    timeline = find_timeline(table, reading.date_order)
    notes = [*table.notes, *timeline.notes]
    if reading.column is None:
        column, *others = ranked_columns(table, timeline.columns, meanings)
        if rivals := [other.label for other in others if other.rank == column.rank]:
            notes.append(
                Note(
                    "“{column}” was read. These columns could serve too: {others}.",
                    column=column.label,
                    others=rivals[:4],
                )
            )
    else:
        column = find_column(table, reading.column)
    if column.index in timeline.columns:
        raise ShamsError(
            "“{column}” holds the time. Choose the column of readings.", setting="column", column=column.label
        )
    rows, stations, station = choose_station(
        table, timeline.seconds, {*timeline.columns, column.index}, reading.station, site
    )
    if station:
        notes.append(
            Note(
                "Of the file's {count} sites or devices, {station} was read.",
                count=len(stations),
                station=station,
            )
        )
    measured_at = table.context.site or site_in_columns(table, rows)
    if measured_at and station:
        measured_at = replace(measured_at, name=station)
    seconds, values, unit_in_cells = _readings(table, timeline, column, rows, reading, notes)
    unit = named_unit(reading.unit) if reading.unit else unit_in_cells or column.unit
    series = _on_grid(table, timeline, column, seconds, values, unit, notes)
    if unit is None:
        if column.meaning not in ("ghi", "poa"):
            raise plausibility.unit_question(column.label, series)
        unit = plausibility.infer_unit(series, column.label, measured_at or site, notes)
        series = replace(series, values=series.values / (series.step_s if unit.is_energy else 1))
    stated_h = table.context.utc_offset_h if timeline.utc_offset_h is None else timeline.utc_offset_h
    utc_offset_h = stated_h if reading.utc_offset_h is None else reading.utc_offset_h
    return Measurement(
        replace(series, values=series.values * unit.si),
        column,
        unit,
        utc_offset_h,
        measured_at,
        stations,
        notes,
    )


def _readings(
    table: Log, timeline: Timeline, column: Column, rows: Mask, reading: Reading, notes: list[Note]
) -> tuple[Floats, Floats, Unit | None]:
    numbers = table.numbers(column.index, reading.decimal)
    values = sum((table.numbers(index, reading.decimal).values for index in column.added), numbers.values)
    timed = ~np.isnan(timeline.seconds)
    _require_one_header(table, column, numbers.unreadable & ~timed)
    if undated := int((~timed & ~np.isnan(values)).sum()):
        notes.append(Caution("Rows without a readable date, left out: {rows:,}.", rows=undated))
    rows = rows & timed
    damaged = rows & (numbers.unreadable | table.misaligned_rows(column.index))
    if damaged.any():
        example = table.column(column.index)[int(damaged.argmax())].as_py()
        notes.append(
            Caution(
                "Readings that are damaged or not numbers, such as “{example}”, left out: {count:,}.",
                example=example[:30],
                count=int(damaged.sum()),
            )
        )
    values = screening.without_fill_values(
        np.where(damaged, np.nan, values)[rows], table.context.missing_values, notes
    )
    if np.count_nonzero(~np.isnan(values)) < 2:
        raise ShamsError(
            "“{column}” holds fewer than two readings. Choose another column or another file.",
            setting="column",
            column=column.label,
        )
    return timeline.seconds[rows], values * reading.scale, UNITS.get(numbers.unit_name or "")


def _require_one_header(table: Log, column: Column, wordy: Mask) -> None:
    """A header may repeat, but a logger that was reprogrammed writes a new one over other columns."""
    if wordy.any():
        other_names = {name for name in table.names if name} - {table.names[column.index]}
        if moved := other_names & set(table.column(column.index).filter(wordy).to_pylist()):
            raise ShamsError(
                "The columns change partway through {name}: “{other}” takes the place of “{column}”. Split "
                "the file there.",
                setting="file",
                name=table.name,
                other=min(moved),
                column=column.label,
            )


def _on_grid(
    table: Log,
    timeline: Timeline,
    column: Column,
    seconds: Floats,
    values: Floats,
    unit: Unit | None,
    notes: list[Note],
) -> grid.Series:
    step_s = grid.usual_step_s(seconds)
    if step_s > grid.LONGEST_STEP_S:
        raise ShamsError(
            "The readings are {days:.0f} days apart, and a record needs one a day or more. Type monthly "
            "means in as twelve numbers instead.",
            setting="monthly",
            days=step_s / DAY_S,
        )
    position = table.context.stamp_position or float(timeline.ends_interval)
    shift_s = position * step_s if step_s < DAY_S or position == 1 else 0
    seconds = as_one_year(seconds - shift_s, step_s, notes)
    placed = ~np.isnan(seconds)
    seconds, values = grid.in_order(seconds[placed], values[placed], step_s, notes)
    if np.count_nonzero(~np.isnan(values)) < 2:
        raise ShamsError(
            "“{column}” holds fewer than two readings. Choose another column or another file.",
            setting="column",
            column=column.label,
        )
    is_energy = bool(unit and unit.is_energy)
    named_so = bool(words.RUNNING_TOTAL.search(table.words(column.index)))
    is_daily_sun = (
        unit
        and unit.is_sunlight
        and step_s == DAY_S
        and np.nanmax(values) * unit.watts(DAY_S) < screening.BRIGHTEST_DAY_W_M2
    )
    if is_energy and not is_daily_sun and counters.is_counter(values, step_s, named_so=named_so):
        if step_s == DAY_S and not (named_so or words.TOTAL.search(table.words(column.index))):
            notes.append(
                Caution(
                    "“{column}” rises nearly every day, so it was taken for a meter's running total.",
                    column=column.label,
                )
            )
        return counters.from_counter(seconds + shift_s, values, step_s, notes)
    values = screening.without_negatives(values, column.label, notes)
    return grid.regular(seconds, values, step_s, is_energy=is_energy, position=position, notes=notes)
