"""A table with one figure for each month, as twelve means."""

from dataclasses import dataclass, replace

import numpy as np

from pvcore.arrays import Floats, binned_mean
from pvcore.calendar import DAY_S, HOUR_S, as_dates, month_index
from pvcore.loggers.log import Log
from pvcore.loggers.meaning import SUNLIGHT, Column
from pvcore.loggers.measurement import values_and_unit
from pvcore.loggers.options import Reading
from pvcore.loggers.plausibility import read_as
from pvcore.loggers.selection import Selection
from pvcore.loggers.units import UNITS, Unit
from pvcore.messages import MONTHS, Note, ShamsError
from pvcore.quality.screening import BRIGHTEST_DAY_W_M2
from pvcore.site import Site
from pvcore.weather import SolarRecord, monthly_record
from pvcore.weather.sun import daily_extraterrestrial_wh_m2

_DAYS = np.array([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])
# A year's mean sunlight: anywhere, and as a share of what reaches the top of the atmosphere.
_DULLEST_W_M2, _BRIGHTEST_W_M2 = 85, 330
_DULLEST_SHARE, _CLEAREST_SHARE = 0.33, 0.8


@dataclass(frozen=True)
class MonthlyMeans:
    """Of horizontal sunlight, January first, and what they were read from."""

    kwh_m2_day: tuple[float, ...]
    name: str
    measured_at: Site | None
    notes: tuple[Note, ...]
    column: Column
    unit: Unit
    stations: list[str]

    @property
    def kwh_m2_year(self) -> float:
        return float(_DAYS @ self.kwh_m2_day)

    def record_at(self, site: Site | None) -> SolarRecord:
        """Synthetic years, which need a site."""
        site = site or self.measured_at
        if site is None:
            raise ShamsError(
                "{name} holds monthly means, which need a site. Give one.", setting="place", name=self.name
            )
        record = monthly_record(site, self.kwh_m2_day)
        return replace(record, name=self.name, measured_at=self.measured_at, notes=self.notes)


@dataclass(frozen=True)
class Months:
    """Twelve means of a column as the file gives it, if each figure is a day's and if it is a month's."""

    of_days: Floats
    of_months: Floats
    unit: Unit | None
    are_hours: bool
    """Whether the rows are the hours of each month's mean day."""

    def watts(self, unit: Unit, *, are_sums: bool) -> Floats:
        if self.are_hours:
            return self.of_days * unit.watts(HOUR_S)
        return (self.of_months if are_sums and unit.is_energy else self.of_days) * unit.watts(DAY_S)


def read_months(log: Log, chosen: Selection, reading: Reading) -> Months:
    """Several years are averaged."""
    if len(chosen.rows) > 1:
        raise ShamsError(
            "The monthly figures of several sites or devices are not added up. Choose one.", setting="station"
        )
    values, unit = values_and_unit(log, chosen, chosen.rows[0], reading, is_solar=False)
    seconds = chosen.timeline.seconds[chosen.rows[0]]
    months = as_dates(seconds // DAY_S).astype("datetime64[M]")
    days = ((months + 1).astype("datetime64[D]") - months.astype("datetime64[D]")).astype(float)
    values = np.where(values >= 0, values, np.nan)
    of_days, of_months = (binned_mean(month_index(months), each, 12) for each in (values, values / days))
    if lacking := [MONTHS[month] for month in np.flatnonzero(np.isnan(of_days))]:
        raise ShamsError(
            "{name} has monthly figures, but none for {months}. All twelve months are needed.",
            setting="file",
            name=log.name,
            months=lacking,
        )
    hours = len(np.unique(seconds % DAY_S))
    if chosen.timeline.is_by_month and hours > 1:  # Hours of the night may be left out.
        return Months(of_days * min(hours / 24, 1), of_months, unit, are_hours=True)
    return Months(of_days, of_months, unit, are_hours=False)


def read_means(log: Log, chosen: Selection, reading: Reading, site: Site | None) -> MonthlyMeans:
    column, months = chosen.column, read_months(log, chosen, reading)
    is_sunlight = months.unit.is_sunlight if months.unit else column.meaning in (*SUNLIGHT, None)
    if not is_sunlight or reading.tilt_deg or (column.meaning == "poa" and reading.tilt_deg is None):
        raise ShamsError(
            "“{column}” is monthly, and is not horizontal sunlight. PV output and tilted sunlight need a "
            "reading a day or more.",
            setting="column",
            column=column.label,
        )
    unit = months.unit or _only_fitting_unit(months, column, chosen.measured_at or site, chosen.notes)
    w_m2 = _sunlight_w_m2(months, unit)
    if not _DULLEST_W_M2 / 2 <= w_m2.mean() <= _BRIGHTEST_W_M2 * 1.2:
        raise ShamsError(
            "Read as {unit}, “{column}” gives {mean:n} kWh/m² a day over the year, which no place gets. "
            "Check the column and its unit.",
            setting="unit",
            unit=unit.name,
            column=column.label,
            mean=w_m2.mean() * 0.024,
        )
    said = Note("The table is monthly, so it gives twelve means, and the days between are synthetic.")
    means = tuple((w_m2 * 0.024).round(4).tolist())
    return MonthlyMeans(
        means, log.name, chosen.measured_at, (*chosen.notes, said), column, unit, chosen.stations
    )


def _sunlight_w_m2(months: Months, unit: Unit) -> Floats:
    """A month's sum is far more than any day brings."""
    as_days_w_m2 = months.watts(unit, are_sums=False)
    return months.watts(unit, are_sums=True) if as_days_w_m2.mean() > 2 * BRIGHTEST_DAY_W_M2 else as_days_w_m2


def _only_fitting_unit(months: Months, column: Column, site: Site | None, notes: list[Note]) -> Unit:
    low_w_m2, high_w_m2 = _DULLEST_W_M2, _BRIGHTEST_W_M2
    if site:
        ceiling_w_m2 = daily_extraterrestrial_wh_m2(site.latitude_deg).mean() / 24
        low_w_m2, high_w_m2 = _DULLEST_SHARE * ceiling_w_m2, _CLEAREST_SHARE * ceiling_w_m2
    usual = [UNITS[name] for name in ("W/m2", "Wh/m2", "kWh/m2", "MJ/m2")[months.are_hours :]]
    fits = [unit for unit in usual if low_w_m2 <= _sunlight_w_m2(months, unit).mean() <= high_w_m2]
    if len(fits) != 1:
        names = [unit.name for unit in fits or usual]
        raise ShamsError(
            "What is the unit of the monthly figures in “{column}”? The file does not say. Choose one of: "
            "{units}.",
            setting="unit",
            choices=names,
            column=column.label,
            units=names,
        )
    notes.append(read_as(column.label, fits[0]))
    return fits[0]
