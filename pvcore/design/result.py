"""A design: what to buy, how it is wired, what it reaches and what it costs."""

from dataclasses import dataclass, replace
from typing import Any

from pvcore.arrays import Floats, Ints
from pvcore.calendar import YEAR_DAYS
from pvcore.design.appraisal import Appraiser
from pvcore.design.brief import Brief
from pvcore.design.duty import Duty
from pvcore.design.energy import EnergyBalance, energy_balance
from pvcore.design.option import HYBRID, SOLAR, Option, priced
from pvcore.design.remarks import remarks
from pvcore.design.stress import stresses
from pvcore.equipment.generators import CO2_KG_PER_L, GeneratorSheet
from pvcore.equipment.kit import Counts
from pvcore.equipment.wiring import Controllers, Wiring
from pvcore.reliability.dispatch import HybridHistory
from pvcore.reliability.shortage import Shortages, shortages_of
from pvcore.reliability.sizing import Balance
from pvcore.reliability.stepping import History
from pvcore.reliability.stress import Stress


@dataclass(frozen=True, eq=False, kw_only=True)
class Design(Option):
    """An array and a bank, alone or with a generator. Counts and ``inverter_w`` are totals, and
    ``circuits`` are one cluster's.

    Attributes
    ----------
    short_days_a_year, autonomy_days, stress, fuel_oldest_l_a_year
        In the design condition: everything at its oldest, and the load with its margin.
    lolp_new
        With everything new, and the load as it was entered.
    battery_useful_kwh
        Of the new bank.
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
    controller: Controllers
    inverter_w: float
    inverter_idle_w: float
    lolp_new: float
    short_days_a_year: float
    autonomy_days: float
    stress: tuple[Stress, ...]
    energy: EnergyBalance
    battery_life_years: float
    wiring: Wiring
    years: Ints
    yearly_lolp: Floats
    cycles_a_year: float
    shortages: Shortages
    fuel_oldest_l_a_year: float


def appraise(appraiser: Appraiser, counts: Counts) -> Design:
    return with_stress(appraise_unstressed(appraiser, counts), appraiser)


def with_stress(design: Design, appraiser: Appraiser) -> Design:
    return replace(design, stress=stresses(appraiser, design.wiring.counts, design.yearly_lolp.max()))


def appraise_unstressed(appraiser: Appraiser, counts: Counts) -> Design:
    duty, kit = appraiser.duty, appraiser.kit
    wiring, plant, costs = Wiring(kit, counts), appraiser.plant(counts), appraiser.costs(counts)
    history = appraiser.condition.history(plant)
    lolp, (years, yearly_lolp) = history.lolp, history.yearly_lolp()
    return Design(
        **priced(duty, costs, lolp),
        **(_with_a_generator if kit.generator else _by_the_sun_alone)(appraiser, counts),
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
        lolp_new=float(duty.when_new(kit.battery).lolps([plant])[0]),
        short_days_a_year=history.short_days_a_year,
        autonomy_days=appraiser.autonomy_days(counts.strings, counts.clusters),
        stress=(),
        energy=energy_balance(appraiser, plant, history),
        battery_life_years=float(costs["batteries"].life_years),
        generator=kit.generator,
        charger_w=wiring.charger_w,
        notes=remarks(duty, wiring, len(years)),
        wiring=wiring,
        years=years,
        yearly_lolp=yearly_lolp,
        shortages=shortages_of(history),
        fuel_oldest_l_a_year=_fuel_l_a_year(kit.generator, history),
    )


def _fuel_l_a_year(generator: GeneratorSheet | None, history: History) -> float:
    if not generator or not isinstance(history, HybridHistory):
        return 0.0
    made_kwh = history.generator_kwh
    return float(generator.fuel_l((made_kwh > 0).sum(), made_kwh.sum())) * YEAR_DAYS / len(made_kwh)


def _by_the_sun_alone(appraiser: Appraiser, counts: Counts) -> dict[str, Any]:
    kit, cycling = appraiser.kit, appraiser.duty.cycling(appraiser.kit.battery)
    cycles = cycling.cycles_a_year(counts.modules * appraiser.module_kwp, counts.strings * kit.string_kwh)
    return {"kind": SOLAR, "solar_share": 1.0, "cycles_a_year": cycles}


def _with_a_generator(appraiser: Appraiser, counts: Counts) -> dict[str, Any]:
    use, generator = appraiser.use(counts), appraiser.kit.generator
    fuel_l = float(generator.fuel_l(use.generator_hours, use.generator_kwh)) if generator else 0.0
    return {
        "kind": HYBRID,
        "solar_share": appraiser.midlife.dispatcher.history(appraiser.plant(counts)).solar_share,
        "cycles_a_year": float(use.cycles),
        "generator_hours_a_year": float(use.generator_hours),
        "fuel_l_a_year": fuel_l,
        "co2_kg_a_year": CO2_KG_PER_L * fuel_l,
    }


def history_of(design: Design, brief: Brief, balance: Balance) -> History:
    """Stepped again when it is wanted, since twenty years of hours are too large to keep with each design."""
    appraiser = Appraiser(Duty(brief, balance), design.wiring.kit)
    return appraiser.condition.history(appraiser.plant(design.wiring.counts))


def midlife_history_of(design: Design, brief: Brief, balance: Balance) -> HybridHistory:
    """Of a hybrid, in the condition from which its fuel and hours come."""
    appraiser = Appraiser(Duty(brief, balance), design.wiring.kit)
    return appraiser.midlife.dispatcher.history(appraiser.plant(design.wiring.counts))
