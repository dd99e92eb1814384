"""What one kWp yields, hour by hour over whole years, from any record."""

from copy import copy
from dataclasses import dataclass, replace

import numpy as np

from pvcore.arrays import Dates, Floats, Mask, ratio, row_sums
from pvcore.calendar import LEAP_YEAR, YEAR_DAYS, day_index, monthly_mean
from pvcore.harvest.array import in_usual_weather, output_kwh_per_kwp
from pvcore.harvest.sky import Light, Sky
from pvcore.harvest.surroundings import Air, air_of, surroundings_of
from pvcore.messages import MONTHS, Caution, Note, Plural, ShamsError
from pvcore.site import Site
from pvcore.system.parameters import System
from pvcore.weather.atlas import CLEAREST_DAY
from pvcore.weather.completion import whole_years
from pvcore.weather.hours import Days, measured_days, spread_over_hours
from pvcore.weather.record import SolarRecord, Source
from pvcore.weather.region import atlas_margin
from pvcore.weather.sun import daily_extraterrestrial_wh_m2

_LEAST_KWH_PER_KWP_DAY, _MOST_KWH_PER_KWP_DAY = 0.5, 11
_FEW_REFUSED = 0.1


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
    reflected_kwh_m2: Floats
    """What the glass turns away of the sunlight on the plane."""
    margin: Floats
    """The share of each day's output that is held back, where the atlas gives only a first estimate."""
    air: Air
    tilt_deg: float
    years: float
    """How long the record is, without what was filled in."""
    is_synthetic: Mask
    source: Source
    origin: Note
    notes: tuple[Note, ...]

    @property
    def mean_kwh_per_kwp_day(self) -> float:
        return float(self.kwh_per_kwp.mean()) * 24

    @property
    def held_back_kwh_per_kwp(self) -> float:
        return float(row_sums(self.kwh_per_kwp) @ (self.margin / (1 - self.margin)))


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
        self._measured, self._row = measured, timeline.measured_row
        synthetic_ghi = spread_over_hours(site, timeline.dates, timeline.synthetic_wh_m2)
        ghi = np.where((self._row >= 0)[:, None], measured_ghi[self._row], synthetic_ghi)
        measured_on = np.where(self._row >= 0, measured.dates[self._row], np.datetime64("NaT"))
        self._around = surroundings_of(record, site, self.dates, measured_on)
        self._sky = Sky(site, day_index(self.dates), ghi, self._around.split)
        self._ghi_kwh_m2, self._air = ghi.sum(axis=1) / 1000, air_of(record, site, self._around)
        self._notes = (*timeline.notes, *notes, *measured.notes, *_on_the_split(self._sky))

    def of(self, system: System) -> "Exposure":
        """Another system under the same sky. For a record that ``can_be_tilted``."""
        other = copy(self)
        other.system = system
        return other

    @property
    def can_be_tilted(self) -> bool:
        return self._record.quantity == "ghi"

    def harvest(self, tilt_deg: float | None = None) -> HourlyYield:
        """At the system's tilt, or at this one if the record leaves it free."""
        system, record, days = self.system, self._record, len(self._measured.dates)
        if tilt_deg is not None and self.can_be_tilted:
            system = replace(system, tilt_deg=tilt_deg)
        plane_deg = system.plane_deg(self.site)
        light, shade = self._light(plane_deg)
        output = self._with_what_was_measured("pv", output_kwh_per_kwp(light, self._around, system))
        poa_kwh_m2, behind_kwh_m2 = (row_sums(wh_m2) / 1000 for wh_m2 in light[:2])
        margin = atlas_margin(self.site) * ((record.source == "atlas") | (self._row < 0))
        return HourlyYield(
            site=self.site,
            dates=self.dates,
            kwh_per_kwp=output * (1 - margin[:, None]),
            ghi_kwh_m2=self._ghi_kwh_m2,
            poa_kwh_m2=poa_kwh_m2,
            reflected_kwh_m2=poa_kwh_m2 - behind_kwh_m2,
            margin=margin,
            air=self._air,
            tilt_deg=plane_deg[0],
            years=days / YEAR_DAYS,
            is_synthetic=record.is_synthetic | (self._row < 0),
            source=record.source,
            origin=describe_origin(record, days),
            notes=(*self._notes, *shade),
        )

    def _light(self, plane_deg: tuple[float, float]) -> tuple[Light, list[Note]]:
        """With a note on what the horizon takes."""
        in_the_open = light = self._sky.on_plane(plane_deg)
        notes = []
        if any(self.system.horizon_deg):
            light = self._sky.on_plane(plane_deg, self.system.horizon_deg)
            notes.append(_on_the_horizon(self.dates, light, in_the_open))
        if self._record.quantity != "poa":
            return light, notes
        measured = self._with_what_was_measured("poa", in_the_open.on_the_plane)
        return Light(
            *(measured * ratio(part, in_the_open.on_the_plane, otherwise=1) for part in light)
        ), notes

    def _with_what_was_measured(self, quantity: str, modelled: Floats) -> Floats:
        if self._record.quantity != quantity:
            return modelled
        measured = _as_measured(self._measured.hourly_wh[self._row], modelled, self._record)
        return np.where((self._row >= 0)[:, None], measured, modelled)


def describe_origin(record: SolarRecord, days: int) -> Note:
    years = days / YEAR_DAYS
    if record.source == "atlas":
        return Note(
            Plural(
                "the atlas, {years:.0f} synthetic year", "the atlas, {years:.0f} synthetic years", by="years"
            ),
            years=years,
        )
    if record.source == "monthly":
        return Note(
            Plural(
                "twelve monthly means, {years:.0f} synthetic year",
                "twelve monthly means, {years:.0f} synthetic years",
                by="years",
            ),
            years=years,
        )
    if days < 2 * 365:
        return Note(
            Plural("{name}, {days} day", "{name}, {days} days", by="days"), name=record.name, days=days
        )
    return Note(
        Plural("{name}, {years:.1f} year", "{name}, {years:.1f} years", by="years"),
        name=record.name,
        years=years,
    )


def _on_the_horizon(dates: Dates, light: Light, in_the_open: Light) -> Note:
    shaded, whole = (each.on_the_plane.sum(axis=1) for each in (light, in_the_open))
    lost = 1 - ratio(monthly_mean(dates, shaded), monthly_mean(dates, whole), otherwise=1)
    return Note(
        "The horizon hides {year:.0%} of the array's sunlight, and most in {month}: {most:.0%}.",
        year=1 - float(ratio(shaded.sum(), whole.sum(), otherwise=1)),
        month=MONTHS[int(lost.argmax())],
        most=float(lost.max()),
    )


def _on_the_split(sky: Sky) -> list[Note]:
    refused = Caution(
        "For {share:.0%} of the sunlight, the record's direct or diffuse part does not fit the whole, so a "
        "model split it instead. Check those columns' units, and the tracker.",
        share=sky.refused_share,
    )
    return [refused] if sky.refused_share > _FEW_REFUSED else []


def _measured_system(record: SolarRecord, site: Site, system: System, notes: list[Note]) -> System:
    """The system on the record's own plane, with a note that says so."""
    if record.quantity == "pv" and record.array_kwp is None:
        raise ShamsError("This record is PV output. How large is the array, in kWp?", setting="data-kwp")
    if record.quantity == "poa" and record.tilt_deg is None:
        raise ShamsError("This record is tilted sunlight. What is the sensor's tilt?", setting="data-tilt")
    system = replace(system, tilt_deg=record.tilt_deg, azimuth_deg=record.azimuth_deg)
    if record.quantity == "pv":
        if any(system.horizon_deg):
            notes.append(Note("The horizon is not applied, since the array's log holds its shade already."))
        system = replace(system, horizon_deg=())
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
                "The design is for the measured plane, tilted {tilt:n}°. Horizontal sunlight is estimated "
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
    clearness = np.linspace(0, CLEAREST_DAY, 26)
    modelled = np.empty((366, len(clearness)))
    for column, level in enumerate(clearness):
        ghi = spread_over_hours(site, LEAP_YEAR, level * ceiling_wh_m2)
        poa, output = in_usual_weather(site, every_day, ghi, replace(system, horizon_deg=()))
        modelled[:, column] = (output if record.quantity == "pv" else poa).sum(axis=1)
    modelled = np.maximum.accumulate(modelled, axis=1)
    days, totals = day_index(measured.dates), measured.hourly_wh.sum(axis=1)
    found = np.array(
        [np.interp(total, modelled[day], clearness) for day, total in zip(days, totals, strict=True)]
    )
    return spread_over_hours(site, measured.dates, found * ceiling_wh_m2[days])
