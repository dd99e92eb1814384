"""What one kWp yields, hour by hour over whole years, from any record."""

from dataclasses import dataclass, replace

import numpy as np

from pvcore.arrays import Dates, Floats, Mask, ratio
from pvcore.calendar import LEAP_YEAR, YEAR_DAYS, day_index
from pvcore.harvest.array import Sky, output_kwh_per_kwp, tilted_wh_m2
from pvcore.messages import Note, ShamsError
from pvcore.site import Site
from pvcore.system.parameters import System
from pvcore.weather.completion import whole_years
from pvcore.weather.hours import Days, measured_days, spread_over_hours
from pvcore.weather.record import SolarRecord
from pvcore.weather.sun import daily_extraterrestrial_wh_m2
from pvcore.weather.synthetic import CLEAREST_DAY

_LEAST_KWH_PER_KWP_DAY, _MOST_KWH_PER_KWP_DAY = 0.5, 11


@dataclass(frozen=True, eq=False)
class HourlyYield:
    """``kwh_per_kwp`` is day × hour of the site's clock, for the days in ``dates``.

    It is net of the inverter's loss, as C_A is.
    """

    site: Site
    dates: Dates
    kwh_per_kwp: Floats
    ghi_kwh_m2: Floats
    poa_kwh_m2: Floats
    tilt_deg: float
    years: float
    """How long the record is, without what was filled in."""
    is_synthetic: Mask
    origin: Note
    notes: tuple[Note, ...]

    @property
    def mean_kwh_per_kwp_day(self) -> float:
        return float(self.kwh_per_kwp.mean()) * 24


def hourly_yield(record: SolarRecord, site: Site, *, system: System = System()) -> HourlyYield:
    return Exposure(record, site, system).harvest()


class Exposure:
    """A record completed to whole years of hours, from which the output of one kWp follows at any tilt.

    Tilted sunlight and PV output are used as measured, so their own plane replaces the system's. PV output
    counts as what reaches the battery, with the inverter still to come.
    """

    def __init__(self, record: SolarRecord, site: Site, system: System) -> None:
        notes = list(record.notes)
        if record.quantity != "ghi":
            system = _measured_system(record, site, system, notes)
        measured = measured_days(record, site)
        if record.array_kwp is not None and record.quantity == "pv":
            measured = replace(measured, hourly_wh=measured.hourly_wh / 1000 / record.array_kwp)
            _check_array_size(measured, record.array_kwp)
            measured = replace(measured, hourly_wh=measured.hourly_wh * system.inverter_eff)
        measured_ghi = measured.hourly_wh
        if record.quantity != "ghi":
            measured_ghi = _equivalent_ghi(measured, record, site, system)
        timeline = whole_years(site, measured.dates, measured_ghi.sum(axis=1))
        self.site, self.system, self.dates, self._record = site, system, timeline.dates, record
        self._measured, self._row, self._days = measured, timeline.measured_row, day_index(timeline.dates)
        self._notes = (*timeline.notes, *notes, *measured.notes)
        synthetic_ghi = spread_over_hours(site, timeline.dates, timeline.synthetic_wh_m2)
        ghi = np.where((self._row >= 0)[:, None], measured_ghi[self._row], synthetic_ghi)
        self._sky, self._ghi_kwh_m2 = Sky(site, self._days, ghi), ghi.sum(axis=1) / 1000

    @property
    def can_be_tilted(self) -> bool:
        return self._record.quantity == "ghi"

    def harvest(self, tilt_deg: float | None = None) -> HourlyYield:
        """At the system's tilt, or at this one if the record leaves it free."""
        system, record, days = self.system, self._record, len(self._measured.dates)
        if tilt_deg is not None and self.can_be_tilted:
            system = replace(system, tilt_deg=tilt_deg)
        plane_deg = system.plane_deg(self.site)
        poa = self._with_what_was_measured("poa", self._sky.tilted_wh_m2(plane_deg))
        output = self._with_what_was_measured("pv", output_kwh_per_kwp(self.site, self._days, poa, system))
        return HourlyYield(
            site=self.site,
            dates=self.dates,
            kwh_per_kwp=output,
            ghi_kwh_m2=self._ghi_kwh_m2,
            poa_kwh_m2=poa.sum(axis=1) / 1000,
            tilt_deg=plane_deg[0],
            years=days / YEAR_DAYS,
            is_synthetic=record.is_synthetic | (self._row < 0),
            origin=describe_origin(record, days),
            notes=self._notes,
        )

    def _with_what_was_measured(self, quantity: str, modelled: Floats) -> Floats:
        if self._record.quantity != quantity:
            return modelled
        measured = _as_measured(self._measured.hourly_wh[self._row], modelled, self._record)
        return np.where((self._row >= 0)[:, None], measured, modelled)


def describe_origin(record: SolarRecord, days: int) -> Note:
    years = days / YEAR_DAYS
    if record.source == "atlas":
        return Note("the atlas, {years:.0f} synthetic years", years=years)
    if record.source == "monthly":
        return Note("twelve monthly means, {years:.0f} synthetic years", years=years)
    if days < 2 * 365:
        return Note("{name}, {days} days", name=record.name, days=days)
    return Note("{name}, {years:.1f} years", name=record.name, years=years)


def _measured_system(record: SolarRecord, site: Site, system: System, notes: list[Note]) -> System:
    """The system on the record's own plane, with a note that says so."""
    if record.quantity == "pv" and record.array_kwp is None:
        raise ShamsError("This record is PV output. How large is the array, in kWp?", setting="data-kwp")
    if record.quantity == "poa" and record.tilt_deg is None:
        raise ShamsError("This record is tilted sunlight. What is the sensor's tilt?", setting="data-tilt")
    system = replace(system, tilt_deg=record.tilt_deg, azimuth_deg=record.azimuth_deg)
    if record.quantity == "pv":
        notes.append(
            Note(
                "The design is for an array like the measured one, so of the tilt and losses that you set "
                "only the inverter's applies. Horizontal sunlight is estimated from its output, at a "
                "tilt of {tilt:.0f}°.",
                tilt=system.plane_deg(site)[0],
            )
        )
    else:
        notes.append(
            Note(
                "The design is for the measured plane, tilted {tilt:.0f}°. Horizontal sunlight is estimated "
                "from it.",
                tilt=record.tilt_deg,
            )
        )
    return system


def _check_array_size(measured: Days, array_kwp: float) -> None:
    if not len(measured.dates):
        return
    best = np.quantile(measured.hourly_wh.sum(axis=1), 0.9)
    if not _LEAST_KWH_PER_KWP_DAY <= best <= _MOST_KWH_PER_KWP_DAY:
        raise ShamsError(
            "With an array of {kwp:g} kWp, the record's good days give {best:.3g} kWh per kWp, where a "
            "working array gives 3 to 8. Check the array's size and the record's unit. If a full battery "
            "capped the yield, the log cannot size a system.",
            setting="data-kwp",
            kwp=array_kwp,
            best=best,
        )


def _as_measured(measured: Floats, modelled: Floats, record: SolarRecord) -> Floats:
    """Hourly readings as they are; a daily total takes the modelled plane's shape."""
    if not record.is_daily:
        return measured
    shape = ratio(modelled, modelled.sum(axis=1, keepdims=True), otherwise=1 / 24)
    return shape * measured.sum(axis=1, keepdims=True)


def _equivalent_ghi(measured: Days, record: SolarRecord, site: Site, system: System) -> Floats:
    """The horizontal sunlight from which the models would give each day's measured total."""
    every_day, ceiling_wh_m2 = np.arange(366), daily_extraterrestrial_wh_m2(site.latitude_deg)
    clearness = np.linspace(0, CLEAREST_DAY, 18)
    modelled = np.empty((366, len(clearness)))
    for column, level in enumerate(clearness):
        ghi = spread_over_hours(site, LEAP_YEAR, level * ceiling_wh_m2)
        hourly = tilted_wh_m2(site, every_day, ghi, system.plane_deg(site))
        if record.quantity == "pv":
            hourly = output_kwh_per_kwp(site, every_day, hourly, system)
        modelled[:, column] = hourly.sum(axis=1)
    modelled = np.maximum.accumulate(modelled, axis=1)
    days, totals = day_index(measured.dates), measured.hourly_wh.sum(axis=1)
    found = np.array(
        [np.interp(total, modelled[day], clearness) for day, total in zip(days, totals, strict=True)]
    )
    return spread_over_hours(site, measured.dates, found * ceiling_wh_m2[days])
