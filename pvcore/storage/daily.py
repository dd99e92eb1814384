"""The daily energy of any record. It needs a site only to turn horizontal sunlight onto another plane."""

from dataclasses import dataclass, replace

import numpy as np

from pvcore.arrays import Dates, Floats, Mask, ratio, runs
from pvcore.calendar import DAY_S, HOUR_S, day_index, month_index
from pvcore.harvest.array import PERFORMANCE_RATIO, in_usual_weather
from pvcore.messages import Note, require_positive
from pvcore.site import Site
from pvcore.system import Load, System
from pvcore.weather import SolarRecord
from pvcore.weather.hours import LEAST_SHARE_OF_DAY, spread_over_hours

LONGEST_FILLED_GAP_DAYS = 5


@dataclass(frozen=True, eq=False)
class DailyEnergy:
    """One value for each day in ``dates``, which has no holes. NaN is a gap too long to fill."""

    dates: Dates
    kwh: Floats
    filled: Mask
    basis: Note
    demand: Floats | None = None
    """Each day's demand, in any unit. None is the paper's constant one."""

    def against(self, load: Load) -> "DailyEnergy":
        demand = load.hourly_kwh(self.dates).sum(axis=1)
        if not len(demand) or np.ptp(demand) <= 1e-6 * demand.max():
            return self
        basis = Note(
            "{basis} The demand follows your load's seasons and variation, so the series fitted is the "
            "yield less those.",
            basis=self.basis,
        )
        return replace(self, demand=demand, basis=basis)

    def of_kwp(self, pv_kwp: float) -> "DailyEnergy":
        """From the energy that sunlight gives 1 kWp."""
        basis = Note(self.basis.template, **self.basis.values | {"kwp": pv_kwp})
        return replace(self, kwh=pv_kwp * self.kwh, basis=basis)

    def between(self, start: np.datetime64, stop: np.datetime64) -> "DailyEnergy":
        inside = slice(*self.dates.searchsorted(np.array([start, stop])))
        demand = None if self.demand is None else self.demand[inside]
        return DailyEnergy(self.dates[inside], self.kwh[inside], self.filled[inside], self.basis, demand)

    @property
    def known_yield_kwh(self) -> Floats:
        return self.kwh[~np.isnan(self.kwh)]

    @property
    def known_demand(self) -> Floats:
        """With a mean of 1."""
        demand = (np.ones(len(self.kwh)) if self.demand is None else self.demand)[~np.isnan(self.kwh)]
        return ratio(len(demand) * demand, demand.sum(), otherwise=1)

    @property
    def known_kwh(self) -> Floats:
        """The series whose departures from its mean are the battery's balance."""
        kwh = self.known_yield_kwh
        return kwh - kwh.mean() * (self.known_demand - 1) if len(kwh) and self.demand is not None else kwh


def daily_energy(
    record: SolarRecord, pv_kwp: float | None, on_plane: tuple[Site, System] | None
) -> DailyEnergy:
    """Without ``pv_kwp``, sunlight drives 1 kWp and a PV log is taken as it is."""
    dates, measured_kwh = _daily_totals(record)
    array_kwp = 1.0 if pv_kwp is None else pv_kwp
    require_positive(array_kwp, Note("The array's size"), "pv-kwp")
    if record.quantity == "pv":
        kwh, basis = measured_kwh, Note("The energy is the logged array's own output.")
        if pv_kwp is not None and record.array_kwp is not None:
            kwh = measured_kwh * pv_kwp / record.array_kwp
            basis = Note(
                "The energy is the log's, scaled from {logged:n} to {kwp:n} kWp.",
                logged=record.array_kwp,
                kwp=pv_kwp,
            )
    elif on_plane and record.quantity == "ghi":
        site, system = on_plane
        days, hours_wh_m2 = (
            day_index(dates),
            spread_over_hours(site, dates, 1000 * np.nan_to_num(measured_kwh)),
        )
        _, kwh_per_kwp = in_usual_weather(site, days, hours_wh_m2, system)
        kwh = array_kwp * kwh_per_kwp.sum(axis=1) + 0 * measured_kwh
        basis = Note(
            "The energy is that of {kwp:n} kWp tilted {tilt:.0f}°.",
            kwp=array_kwp,
            tilt=system.plane_deg(site)[0],
        )
    else:
        kwh = array_kwp * PERFORMANCE_RATIO * measured_kwh
        basis = Note(
            "The energy is that of {kwp:n} kWp in the record's own plane, at a performance ratio of {ratio}.",
            kwp=array_kwp,
            ratio=PERFORMANCE_RATIO,
        )
    return _with_short_gaps_filled(dates, kwh, basis)


def _daily_totals(record: SolarRecord) -> tuple[Dates, Floats]:
    """The record's own usual day, month by month, says how much of a day's energy its missing steps hide."""
    if record.is_daily:
        return record.times.astype("datetime64[D]"), record.power_w * 0.024
    slot_s = max(record.step_s, HOUR_S / 2)
    slots_a_day = int(np.ceil(DAY_S / slot_s))
    middles_s = record.start_s + (np.arange(len(record.power_w)) + 0.5) * record.step_s
    known, power_w = ~np.isnan(record.power_w), np.nan_to_num(record.power_w)
    by_hour = np.bincount((middles_s % DAY_S // HOUR_S).astype(int), power_w, 24)
    noon_h = np.angle(by_hour @ np.exp(2j * np.pi * (np.arange(24) + 0.5) / 24)) / (2 * np.pi) * 24 % 24
    # A logger on UTC far from Greenwich would have its daylight cut in two at midnight.
    days, within_s = np.divmod(middles_s - np.rint(noon_h - 12) * HOUR_S, DAY_S)
    cell = (days - days[0]).astype(int) * slots_a_day + (within_s // slot_s).astype(int)
    dates = np.arange(days[0], days[-1] + 1).astype(np.int64).astype("datetime64[D]")
    sums, counts = (
        np.bincount(cell, w, len(dates) * slots_a_day).reshape(len(dates), -1) for w in (power_w, known)
    )
    usual = np.tile(ratio(sums.sum(axis=0), counts.sum(axis=0)), (len(dates), 1))
    months = month_index(dates)
    for month in np.unique(months):
        inside, overall = months == month, usual[months == month][0]
        seen = counts[inside].sum(axis=0)
        usual[inside] = np.where(
            seen > 0, ratio(sums[inside].sum(axis=0), seen), overall * (overall > 0.25 * overall.max())
        )
    share = ratio((usual * (counts * record.step_s / slot_s).clip(max=1)).sum(axis=1), usual.sum(axis=1))
    kwh = sums.sum(axis=1) * record.step_s / HOUR_S / 1000
    return dates, ratio(kwh, np.where(share >= LEAST_SHARE_OF_DAY, share, 0), otherwise=np.nan)


def _with_short_gaps_filled(dates: Dates, kwh: Floats, basis: Note) -> DailyEnergy:
    known = np.flatnonzero(~np.isnan(kwh))
    span = slice(known[0], known[-1] + 1) if len(known) else slice(0)
    dates, kwh = dates[span], kwh[span].copy()
    filled = np.zeros(len(kwh), bool)
    for start, stop in zip(*runs(np.isnan(kwh)), strict=True):
        if stop - start <= LONGEST_FILLED_GAP_DAYS:
            kwh[start - 1 : stop + 1] = np.linspace(kwh[start - 1], kwh[stop], stop - start + 2)
            filled[start:stop] = True
    return DailyEnergy(dates, kwh, filled, basis)
