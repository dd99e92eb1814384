"""A design: what to buy, how it is wired, what it reaches and what it costs."""

import math
from dataclasses import dataclass, replace

from pvcore.arrays import Floats, Ints
from pvcore.calendar import YEAR_DAYS
from pvcore.design.appraisal import Appraiser
from pvcore.design.brief import Brief
from pvcore.design.duty import Duty
from pvcore.design.energy import EnergyBalance, energy_balance
from pvcore.design.remarks import remarks
from pvcore.design.shortage import Shortages, shortages_of
from pvcore.design.stress import Stress, stresses
from pvcore.equipment.circuits import Circuit
from pvcore.equipment.economics import Cost
from pvcore.equipment.kit import Counts
from pvcore.equipment.wiring import Controllers, Wiring
from pvcore.messages import Note
from pvcore.reliability.sizing import Balance
from pvcore.reliability.stepping import History


@dataclass(frozen=True, eq=False, kw_only=True)
class Design:
    """Counts and ``inverter_w`` are totals, and ``circuits`` are one cluster's.

    Attributes
    ----------
    lolp, short_days_a_year, autonomy_days, stress
        In the design condition: everything at its oldest, and the load with its margin.
    lolp_new
        With everything new, and the load as it was entered.
    battery_useful_kwh
        Of the new bank.
    capital, net_present_cost, cost_per_kwh
        To buy; over the project's life; and for each kWh of the load as entered that is served.
    """

    modules: int
    module_wp: float
    modules_in_series: int
    pv_kwp: float
    batteries: int
    chemistry: str
    battery_v: float
    battery_ah: float
    batteries_in_series: int
    battery_useful_kwh: float
    bus_v: int
    clusters: int
    controller: Controllers
    inverter_w: float
    inverter_idle_w: float
    circuits: tuple[Circuit, ...]
    lolp: float
    lolp_new: float
    short_days_a_year: float
    autonomy_days: float
    stress: tuple[Stress, ...]
    energy: EnergyBalance
    battery_life_years: float
    capital: float
    net_present_cost: float
    cost_per_kwh: float
    currency: str
    notes: tuple[Note, ...]
    wiring: Wiring
    years: Ints
    yearly_lolp: Floats
    cycles_a_year: float
    costs: dict[str, Cost]
    shortages: Shortages


def appraise(appraiser: Appraiser, counts: Counts) -> Design:
    return with_stress(appraise_unstressed(appraiser, counts), appraiser)


def with_stress(design: Design, appraiser: Appraiser) -> Design:
    return replace(design, stress=stresses(appraiser, design.wiring.counts, design.yearly_lolp.max()))


def appraise_unstressed(appraiser: Appraiser, counts: Counts) -> Design:
    duty, kit, economics = appraiser.duty, appraiser.kit, appraiser.brief.economics
    wiring, plant, costs = Wiring(kit, counts), appraiser.plant(counts), appraiser.costs(counts)
    history = appraiser.condition.history(plant)
    lolp, (years, yearly_lolp) = history.lolp, history.yearly_lolp()
    net_present_cost = float(sum(cost.total for cost in costs.values()))
    yearly_served_kwh = duty.balance.kwh_per_c_s * YEAR_DAYS * (1 - lolp)
    return Design(
        modules=counts.modules,
        module_wp=kit.module.power_wp,
        modules_in_series=wiring.layout.in_series,
        pv_kwp=plant.pv_kwp,
        batteries=counts.strings * kit.batteries_in_series,
        chemistry=kit.battery.chemistry,
        battery_v=kit.battery.voltage_v,
        battery_ah=kit.battery.capacity_ah,
        batteries_in_series=kit.batteries_in_series,
        battery_useful_kwh=plant.battery_useful_kwh,
        bus_v=kit.bus_v,
        clusters=counts.clusters,
        controller=wiring.controllers,
        inverter_w=wiring.inverter_w,
        inverter_idle_w=wiring.idle_w,
        circuits=wiring.circuits,
        lolp=lolp,
        lolp_new=float(duty.when_new(kit.battery).lolps([plant])[0]),
        short_days_a_year=history.short_days_a_year,
        autonomy_days=appraiser.autonomy_days(counts.strings, counts.clusters),
        stress=(),
        energy=energy_balance(appraiser, plant, history),
        battery_life_years=float(appraiser.battery_life_years(counts.modules, counts.strings)),
        capital=float(sum(cost.capital for cost in costs.values())),
        net_present_cost=net_present_cost,
        cost_per_kwh=net_present_cost / economics.annuity / yearly_served_kwh if lolp < 1 else math.inf,
        currency=economics.currency,
        notes=remarks(duty, wiring, len(years)),
        wiring=wiring,
        years=years,
        yearly_lolp=yearly_lolp,
        cycles_a_year=duty.cycling(kit.battery).cycles_a_year(plant.pv_kwp, plant.battery_useful_kwh),
        costs=costs,
        shortages=shortages_of(history),
    )


def history_of(design: Design, brief: Brief, balance: Balance) -> History:
    """Stepped again when it is wanted, since twenty years of hours are too large to keep with each design."""
    appraiser = Appraiser(Duty(brief, balance), design.wiring.kit)
    return appraiser.condition.history(appraiser.plant(design.wiring.counts))
