"""From a site's yield and a load to kWp, kWh and cost."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from pvcore.arrays import Floats
from pvcore.harvest.hourly import HourlyYield, hourly_yield
from pvcore.messages import Caution, Note, Plural, require_between
from pvcore.reliability.curves import LARGEST_C_S, cheapest_point, normalised_engine, require_target
from pvcore.reliability.engine import Engine
from pvcore.reliability.stepping import Bank, Demand, History, simulate
from pvcore.site import Site
from pvcore.system import Load, Prices, System
from pvcore.weather import SolarRecord, atlas_record
from pvcore.weather.trust import MOST_FOR_A_STRICT_TARGET, how_it_fared


@dataclass(frozen=True)
class Sizing:
    """An array and a battery, the LOLP that they reach, their cost, and what to know before trusting them."""

    pv_kwp: float
    battery_useful_kwh: float
    c_a: float
    c_s: float
    lolp: float
    cost: float
    notes: tuple[Note, ...] = ()


@dataclass(frozen=True, eq=False)
class Balance:
    """A yield set against a load, in the ideal system: all is new, and all passes through the inverter."""

    harvest: HourlyYield
    load: Load
    system: System

    @property
    def load_kwh(self) -> Floats:
        return self.load.hourly_kwh(self.harvest.dates)

    @cached_property
    def engine(self) -> Engine:
        system = self.system
        return normalised_engine(
            self.harvest.kwh_per_kwp,
            self.load_kwh,
            system.charge_eff,
            system.discharge_eff,
            system.inverter_eff,
        )

    def dimmed(self, harvest: HourlyYield, system: System) -> "Balance":
        """For a yield that differs by a factor alone. The engine is in C_A, so it is the same."""
        other = replace(self, harvest=harvest, system=system)
        vars(other).update(engine=self.engine, kwh_per_c_s=self.kwh_per_c_s)
        return other

    @cached_property
    def kwh_per_c_s(self) -> float:
        return float(self.load_kwh.mean()) * 24

    @cached_property
    def kwp_per_c_a(self) -> float:
        return self.kwh_per_c_s / max(self.harvest.mean_kwh_per_kwp_day, 1e-12)

    def at(self, c_a: float, c_s: float, prices: Prices) -> Sizing:
        pv_kwp, battery_kwh = c_a * self.kwp_per_c_a, c_s * self.kwh_per_c_s
        lolp = float(self.engine.lolp(c_a, np.array([c_s]))[0])
        return Sizing(
            pv_kwp, battery_kwh, c_a, c_s, lolp, prices.cost(pv_kwp, battery_kwh), self.notes(c_s, lolp)
        )

    def of_sizes(self, pv_kwp: float, battery_useful_kwh: float, prices: Prices) -> Sizing:
        require_between(pv_kwp, 0, 1e9, Note("The array's size"), "pv-kwp")
        require_between(battery_useful_kwh, 0, 1e9, Note("The battery's size"), "battery-useful-kwh")
        return self.at(pv_kwp / self.kwp_per_c_a, battery_useful_kwh / self.kwh_per_c_s, prices)

    def price_ratio(self, prices: Prices) -> float:
        """The price of a unit of C_A over that of a unit of C_S: the slope of the cost line."""
        return prices.pv_per_kwp * self.kwp_per_c_a / (prices.battery_per_kwh * self.kwh_per_c_s)

    def cheapest(self, target_lolp: float, prices: Prices) -> Sizing:
        require_target(target_lolp)
        return self.at(*cheapest_point(self.engine, target_lolp, self.price_ratio(prices)), prices)

    def history(self, pv_kwp: float, battery_useful_kwh: float) -> History:
        system = self.system
        return simulate(
            self.harvest.dates,
            pv_kwp / system.inverter_eff * self.harvest.kwh_per_kwp,
            Demand(self.load_kwh, inverter_eff=system.inverter_eff),
            Bank(battery_useful_kwh, system.charge_eff, system.discharge_eff),
        )

    def notes(self, c_s: float, lolp: float) -> tuple[Note, ...]:
        """What to know before trusting a design with this battery and this LOLP."""
        notes = list(self.notes_on_the_data(lolp))
        if c_s > LARGEST_C_S / 4:
            notes.append(
                Caution(
                    Plural(
                        "This battery holds {days:,.0f} day of load. The simulation starts it full and "
                        "leaves out self-discharge, which flatters one so large.",
                        "This battery holds {days:,.0f} days of load. The simulation starts it full and "
                        "leaves out self-discharge, which flatters one so large.",
                        by="days",
                    ),
                    days=c_s,
                )
            )
        return tuple(notes)

    def notes_on_the_data(self, lolp: float) -> tuple[Note, ...]:
        fared = how_it_fared(self.harvest.site, from_means=self.harvest.source == "monthly")
        return notes_on_the_data(self.harvest, lolp, fared)


def notes_on_the_data(harvest: HourlyYield, lolp: float, if_synthetic: Note) -> tuple[Note, ...]:
    """``if_synthetic`` says how designs of this kind fared on real records."""
    notes = [*harvest.notes, *([if_synthetic] if harvest.is_synthetic.all() else [])]
    if harvest.is_synthetic.any() and lolp < 0.005:
        notes.append(
            Caution(
                "A LOLP this low hangs on rare runs of dull days, which synthetic weather knows least "
                "well: designs for 0.1% reached up to {most:.1%} on real records.",
                most=MOST_FOR_A_STRICT_TARGET,
            )
        )
    if not harvest.is_synthetic.any():
        days = round(harvest.years * 365.25)
        if 300 < days < 3 * 365:
            notes.append(
                Note("The record is under three years long. A harder winter than it holds may well come.")
            )
        if lolp * days < 1:
            notes.append(
                Caution(
                    Plural(
                        "This design goes short of less than one day's load in the record's {days:,} day, "
                        "so its LOLP rests on one dull spell at most. A longer record would make it surer.",
                        "This design goes short of less than one day's load in the record's {days:,} days, "
                        "so its LOLP rests on one dull spell at most. A longer record would make it surer.",
                        by="days",
                    ),
                    days=days,
                )
            )
    return tuple(notes)


def _balance(site: Site, record: SolarRecord | None, load: Load, system: System) -> Balance:
    return Balance(hourly_yield(record or atlas_record(site), site, system=system), load, system)


def size(
    site: Site,
    *,
    record: SolarRecord | None = None,
    load: Load = Load(),
    target_lolp: float = 0.01,
    prices: Prices = Prices(),
    system: System = System(),
) -> Sizing:
    """The cheapest array and battery that meet the target, on the record or else on the atlas."""
    return _balance(site, record, load, system).cheapest(target_lolp, prices)


def check(
    site: Site,
    pv_kwp: float,
    battery_useful_kwh: float,
    *,
    record: SolarRecord | None = None,
    load: Load = Load(),
    prices: Prices = Prices(),
    system: System = System(),
) -> Sizing:
    """The LOLP that a given array and battery reach, on the record or else on the atlas."""
    return _balance(site, record, load, system).of_sizes(pv_kwp, battery_useful_kwh, prices)
