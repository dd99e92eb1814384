"""From a table of text to a solar record, step by step."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from pvcore.arrays import Floats
from pvcore.calendar import DAY_S
from pvcore.loggers import plausibility
from pvcore.loggers import vocabulary as words
from pvcore.loggers.companion_columns import read_companions
from pvcore.loggers.log import Log
from pvcore.loggers.meaning import SOLAR, Column
from pvcore.loggers.measurement import Measurement, measure
from pvcore.loggers.monthly import MonthlyMeans, read_means
from pvcore.loggers.opening import open_log
from pvcore.loggers.options import Reading
from pvcore.loggers.selection import select
from pvcore.loggers.stamping import by_the_sun
from pvcore.loggers.typical_year import on_a_fitting_day_s
from pvcore.loggers.units import Unit
from pvcore.messages import Caution, Note, ShamsError
from pvcore.quality import screening
from pvcore.quality.clock import an_hour_back, summer_time
from pvcore.quality.sun_check import against_sun
from pvcore.site import Site
from pvcore.tables.containers import read_files
from pvcore.tables.vocabulary import spaced
from pvcore.weather import SolarRecord
from pvcore.weather.companions import companions_of
from pvcore.weather.record import Quantity

PathLike = str | os.PathLike[str]
_MIDNIGHT_SUN_DEG = 64
_LEAST_KEPT_SHARE = 0.05


@dataclass(frozen=True)
class Understood:
    """A record, and what it was read from."""

    record: SolarRecord
    column: Column
    unit: Unit
    stations: list[str]
    stamp_position: float

    @property
    def measured_at(self) -> Site | None:
        return self.record.measured_at

    def record_at(self, site: Site | None) -> SolarRecord:
        """Checked against the sun, if the site is known."""
        site = site or self.measured_at
        return against_sun(self.record, site) if site else self.record


def read_record(
    paths: PathLike | Sequence[PathLike], *, site: Site | None = None, reading: Reading = Reading()
) -> SolarRecord:
    """Read one file, or several from one logger.

    With a site, given here or in the file's header, the record is also checked against the sun. A file that
    is ambiguous or unusable raises ShamsError, whose ``setting`` names the flag that settles it. A monthly
    table gives the synthetic years of ``monthly_record``, and needs a site.
    """
    listed = [paths] if isinstance(paths, str | os.PathLike) else paths
    understood = understand(open_log(read_files(map(Path, listed)), columns=reading.columns), reading, site)
    return understood.record_at(site)


def understand(log: Log, reading: Reading, site: Site | None) -> Understood | MonthlyMeans:
    """The site helps to settle what the file leaves open: ``against_sun`` does the checks that need it."""
    chosen = select(log, reading, site, SOLAR)
    if chosen.is_monthly:
        return read_means(log, chosen, reading, site)
    site, context = chosen.measured_at or site, log.context
    found = measure(log, chosen, reading, site, is_solar=True)
    series, power_w = found.series, _screened_w(found, site)
    tilt_deg = context.tilt_deg if reading.tilt_deg is None else reading.tilt_deg
    quantity = _quantity(found, reading, tilt_deg)
    late = summer_time(series.start_s, series.step_s, power_w, found.notes)
    power_w = an_hour_back(power_w, series.step_s, late)
    stamping = found.stamping
    if quantity == "ghi" and not chosen.timeline.is_any_day:
        stamping = by_the_sun(stamping, replace(series, values=power_w), found.utc_offset_h, site)
    known = ~np.isnan(power_w)
    kept = slice(int(known.argmax()), len(known) - int(known[::-1].argmax()))
    start_s = series.start_s + (kept.start + found.stamping.position - stamping.position) * series.step_s
    start_s = start_s // DAY_S * DAY_S if series.step_s == DAY_S else start_s
    if chosen.timeline.is_any_day and site and quantity == "ghi":
        start_s = on_a_fitting_day_s(replace(series, start_s=start_s, values=power_w), site)
    beside = {
        name: an_hour_back(values, series.step_s, late)[kept]
        for name, values in read_companions(log, found, quantity, reading.decimal).items()
    }
    record = SolarRecord(
        np.datetime64(round(1000 * start_s), "ms"),
        series.step_s,
        power_w[kept],
        quantity=quantity,
        name=log.name,
        utc_offset_h=found.utc_offset_h,
        keep_clock=reading.utc_offset_h is not None,
        measured_at=chosen.measured_at,
        tilt_deg=None if quantity == "ghi" else tilt_deg,
        azimuth_deg=context.azimuth_deg if reading.azimuth_deg is None else reading.azimuth_deg,
        array_kwp=context.array_kwp if reading.array_kwp is None else reading.array_kwp,
        notes=(*found.notes, *stamping.notes, *_doubts(log, found.column, quantity)),
        companions=companions_of(start_s, series.step_s, beside),
    )
    return Understood(record, found.column, found.unit, chosen.stations, stamping.position)


def _screened_w(found: Measurement, site: Site | None) -> Floats:
    """Without faults, of which it adds notes. Refuses what cannot come from the sun."""
    series, label, is_sunlight = found.series, found.column.label, found.unit.is_sunlight
    if site is None or abs(site.latitude_deg) < _MIDNIGHT_SUN_DEG:
        screening.require_dark_nights(series, label)
    if is_sunlight:
        plausibility.require_sunlike(series, label, found.unit)
    power_w = screening.without_faults(
        series.values, series.step_s, is_sunlight=is_sunlight, notes=found.notes
    )
    if np.count_nonzero(power_w > 0) <= _LEAST_KEPT_SHARE * np.count_nonzero(series.values > 0):
        raise ShamsError(
            "“{column}” stays on one value, so its sensor was stuck. Choose another column or another file.",
            setting="column",
            column=label,
        )
    return power_w


def _doubts(log: Log, column: Column, quantity: Quantity) -> Iterator[Note]:
    """What the header alone gives reason to doubt."""
    if quantity == "pv":
        capped = Note(
            "An off-grid controller's yield is capped whenever its battery is full. Such a log understates "
            "the sun, and a design from it is too large."
        )
        yield (
            Caution(capped.template)
            if words.CHARGE_CONTROLLER.search(spaced(" ".join(log.names)))
            else capped
        )
    if column.meaning in ("other", "load"):
        yield Caution(
            "The header of “{column}” suggests that it is neither global sunlight nor PV output. It was "
            "read as you asked.",
            column=column.label,
        )


def _quantity(found: Measurement, reading: Reading, tilt_deg: float | None) -> Quantity:
    if not found.unit.is_sunlight:
        return "pv"
    return "poa" if reading.tilt_deg or (found.column.meaning == "poa" and tilt_deg != 0) else "ghi"
