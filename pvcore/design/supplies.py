"""The options with no sun and no battery: a generator that stands alone, and a line from the grid."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from pvcore.calendar import YEAR_DAYS
from pvcore.design.duty import Duty, at_a_generator_kwh
from pvcore.design.option import GENERATOR, GRID, Option, priced, yearly_load_kwh
from pvcore.design.remarks import PROTECTION, on_too_large_a_generator
from pvcore.equipment.circuits import FUSES_A, Circuit, Run
from pvcore.equipment.economics import Cost
from pvcore.equipment.generators import CO2_KG_PER_L, GeneratorSheet, rating_for, ratings_kw
from pvcore.equipment.inverters import PEAK_MARGIN
from pvcore.equipment.wiring import MAINS_V, MOST_DROP
from pvcore.messages import Caution, Note

GRID_CO2_KG_PER_KWH = 0.5
"""A round figure for power from gas, as nearly all of Algeria's is."""
_LARGEST_OVER_NEEDED = 2.5
"""A larger generator lasts longer once it is water-cooled, but beyond this it cannot make up its price."""
_ROUNDING = 1e-9


@dataclass(frozen=True, eq=False, kw_only=True)
class Supply(Option):
    """A generator alone, or a line of ``grid_km``. It has no modules and no batteries."""

    peak_w: float
    grid_km: float | None = None
    modules: int = 0
    batteries: int = 0
    pv_kwp: float = 0.0
    battery_useful_kwh: float = 0.0


def _is_too_small(duty: Duty, power_kw: float) -> bool:
    return power_kw < duty.generator_alone_kw * (1 - _ROUNDING)


def generator_alone(duty: Duty) -> Supply:
    return min(generators_alone(duty), key=lambda option: option.net_present_cost)


def generators_alone(duty: Duty) -> list[Supply]:
    """The one that was given if it will do, else those quoted, else each that may be the cheapest."""
    given, needed_kw = duty.brief.parts.generator, duty.generator_alone_kw
    if given.power_kw is not None and not _is_too_small(duty, given.power_kw):
        return [_running_alone(duty, GeneratorSheet(given, given.power_kw))]
    if given.power_kw is not None:
        given = replace(given, power_kw=None, price=None, is_owned=False, model="")
    smallest_kw, largest_kw = rating_for(needed_kw), _LARGEST_OVER_NEEDED * needed_kw
    ratings = [smallest_kw, *(kw for kw in ratings_kw(largest_kw) if smallest_kw < kw <= largest_kw)]
    prices = dict(duty.brief.economics.lone_generator_prices)
    return [
        _running_alone(duty, GeneratorSheet(replace(given, price=prices.get(power_kw)), power_kw))
        for power_kw in [kw for kw in ratings if kw in prices] or ratings
    ]


def _running_alone(duty: Duty, generator: GeneratorSheet) -> Supply:
    """It runs whenever there is a load, and what its least output makes beyond that is wasted."""
    brief, load_kwh = duty.brief, at_a_generator_kwh(duty.as_entered, duty.inverter.efficiency)
    years, running_kwh = len(load_kwh) / YEAR_DAYS, load_kwh[load_kwh > 0]
    hours = len(running_kwh) / years
    made_kwh = running_kwh.clip(generator.least_kw, generator.power_kw).sum() / years
    fuel_l = float(generator.fuel_l(hours, made_kwh))
    with_margin_kwh = (1 + brief.load_margin) * running_kwh
    lolp = float((with_margin_kwh - generator.power_kw).clip(0).sum() / with_margin_kwh.sum())
    charger_w = 100 * math.ceil(PEAK_MARGIN * duty.inverter.peaks.dc_w / 100 - _ROUNDING)
    circuits = (_feeders(duty, 1000 * generator.power_kw),)
    costs = (
        generator.costs(brief.economics, hours, fuel_l)
        | brief.charger_cost(charger_w)
        | brief.circuit_costs(circuits, 1)
        | {"installation": Cost(brief.economics.lone_installation, 0, 0, 0)}
    )
    return Supply(
        kind=GENERATOR,
        **priced(duty, costs, lolp),
        circuits=circuits,
        notes=(*_on_standing_alone(duty, generator, lolp), PROTECTION),
        generator=generator,
        generator_hours_a_year=hours,
        fuel_l_a_year=fuel_l,
        co2_kg_a_year=CO2_KG_PER_L * fuel_l,
        charger_w=charger_w,
        peak_w=duty.balance.load.peak_w,
    )


def _on_standing_alone(duty: Duty, generator: GeneratorSheet, lolp: float) -> Iterator[Note]:
    if (given_kw := duty.brief.parts.generator.power_kw) and _is_too_small(duty, given_kw):
        yield Caution(
            "A generator of {given:g} kW is too small to carry this load alone, with its peak and its "
            "motors' starts. That takes {needed:,g} kW or more, so diesel alone is priced with a new one of "
            "{rating:g} kW.",
            given=given_kw,
            needed=math.ceil(100 * duty.generator_alone_kw * (1 - _ROUNDING)) / 100,
            rating=generator.power_kw,
        )
    yield from on_too_large_a_generator(duty, generator)
    yield Note("The generator is taken never to fail, and never to stop for upkeep or for lack of fuel.")
    if lolp:
        yield Note(
            "With its margin, the load passes the generator's rating on its busiest days. That leaves "
            "{lolp:p} of it unserved, and some appliances must then be turned off.",
            lolp=lolp,
        )


def _feeders(duty: Duty, power_w: float) -> Circuit:
    """As many alike as it takes to stay within the largest fuse."""
    count = math.ceil(power_w / MAINS_V / FUSES_A[-1])
    hottest_c = duty.balance.harvest.air.hottest_c
    run = Run("generator", duty.brief.parts.lengths.generator_m, MOST_DROP, hottest_c)
    return run.fused(MAINS_V, power_w / MAINS_V / count, count=count)


def _line_costs(duty: Duty, km: float) -> dict[str, Cost]:
    """A line is never bought again, and nothing is left of it to count at the end."""
    economics, price = duty.brief.economics, km * duty.brief.economics.line_per_km
    return {
        "line": Cost(price, price * economics.line_maintenance_share * economics.annuity, 0, 0),
        "electricity": economics.running(yearly_load_kwh(duty) * economics.grid_per_kwh),
    }


def grid_line(duty: Duty, km: float) -> Supply:
    notes = [Note("The grid is taken never to fail. Ask its operator for the connection's real price.")]
    if duty.inverter.peaks.dc_w:
        notes.append(Note("The DC loads will need a power supply, which is not priced."))
    return Supply(
        kind=GRID,
        **priced(duty, _line_costs(duty, km), 0.0),
        circuits=(),
        notes=tuple(notes),
        co2_kg_a_year=GRID_CO2_KG_PER_KWH * yearly_load_kwh(duty),
        grid_km=km,
        peak_w=duty.balance.load.peak_w,
    )


def grid_costs(duty: Duty) -> tuple[float, float]:
    """Over the project's life: of the electricity, and of each km of line."""
    costs = _line_costs(duty, 1)
    return costs["electricity"].total, costs["line"].total
