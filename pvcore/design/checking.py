"""A system that exists or was quoted: what it reaches, what limits it, what is unsafe, and what to add."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from pvcore.design.addition import Addition, cheapest_addition
from pvcore.design.appraisal import Appraiser
from pvcore.design.brief import Brief
from pvcore.design.duty import Duty
from pvcore.design.existing import Existing, likeliest_wiring
from pvcore.design.hybrid.choosing import best_generator, least_rating_kw
from pvcore.design.result import Design, appraise
from pvcore.equipment.faults import faults
from pvcore.equipment.generators import require_rated
from pvcore.messages import Caution, Note, Plural
from pvcore.reliability.sizing import Balance

LIMITS = {
    "array": Note("The array limits its LOLP: there, money spent on modules does more than on batteries."),
    "battery": Note("The bank limits it: money spent on batteries does more than on modules."),
    "current": Note("The currents that the bank and the controller allow limit it, more than their energy."),
    "inverter": Note("The inverter limits it: most of what is not served is beyond its rating."),
    "generator": Note("The generator limits it: money spent on a larger one does the most."),
    "voltage": Note(
        "The strings' voltage limits it. They cannot be relied on to charge, so they count for nothing."
    ),
}
_FAR_WITHIN_TARGET = 0.1
_TRIAL_SHARE = 0.1
"""Of the price of the array and the bank, spent on each in turn to see which helps more."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Check(Design):
    """A design that was given and not searched for. Its ``notes`` put all of this into words.

    Attributes
    ----------
    meets_target
        Whether it has the LOLP and the autonomy that are asked for, within any cap on fuel.
    limit
        array, battery, current, inverter, generator or voltage; None if its LOLP is under a tenth of the
        target.
    addition
        The cheapest to buy that makes it safe and meet the target; None if none is needed, or none will do.
    """

    meets_target: bool
    limit: str | None
    unsafe: tuple[Note, ...]
    addition: Addition | None


def check_system(
    brief: Brief,
    balance: Balance,
    modules: int,
    batteries: int,
    controllers: int | None = None,
    *,
    is_hybrid: bool = False,
) -> Check:
    """Of the parts that the brief describes, which never step up."""
    duty = Duty(brief, balance)
    if (conflict := duty.inverter.conflict) and not duty.inverter.least_w:
        raise conflict
    wiring, assumptions = likeliest_wiring(duty, Existing(modules, batteries, controllers))
    if is_hybrid:
        require_rated(brief.parts.generator)
        wiring = replace(wiring, kit=replace(wiring.kit, generator=best_generator(duty, wiring)))
    appraiser, unsafe = Appraiser(duty, wiring.kit), faults(wiring)
    design = appraise(appraiser, wiring.counts)
    misses, limit = _misses(appraiser, design), _limit(appraiser, design)
    addition, advice = cheapest_addition(duty, design) if unsafe or misses else (None, [])
    if is_hybrid:
        misses += _over_the_cap(brief, design)
        advice = [*_on_the_generator(duty, design), *advice]
    notes = (*unsafe, *misses, *([LIMITS[limit]] if limit else []), *advice, *assumptions, *design.notes)
    return Check(
        **vars(replace(design, notes=notes)),
        meets_target=not misses,
        limit=limit,
        unsafe=tuple(unsafe),
        addition=addition,
    )


def _misses(appraiser: Appraiser, design: Design) -> list[Note]:
    brief, counts, misses = appraiser.brief, design.wiring.counts, list[Note]()
    if design.lolp > brief.target_lolp:
        misses.append(
            Caution(
                "This system misses the target: its LOLP is {percent:n}%, against {target:p}.",
                percent=max(100 * design.lolp, 101 * brief.target_lolp),  # Or the two could print alike.
                target=brief.target_lolp,
            )
        )
    elif brief.nine_years_in_ten and not appraiser.meet_target([counts])[0]:
        misses.append(Caution("This system meets the target on average, but not in nine years out of ten."))
    if not appraiser.has_autonomy(counts.strings, counts.clusters):
        misses.append(
            Caution(
                Plural(
                    "Its autonomy is {days:.2f} day, against the {asked:g} asked for.",
                    "Its autonomy is {days:.2f} days, against the {asked:g} asked for.",
                    by="days",
                ),
                days=min(design.autonomy_days, brief.autonomy_days - 0.01),
                asked=brief.autonomy_days,
            )
        )
    return misses


def _over_the_cap(brief: Brief, design: Design) -> Iterator[Note]:
    if brief.fuel_cap_l_a_year is not None and design.fuel_l_a_year > brief.fuel_cap_l_a_year:
        yield Caution(
            "It burns {litres:,} L a year, over the cap of {cap:,g} L. Raise the cap to that, or add modules "
            "and batteries.",
            litres=math.ceil(design.fuel_l_a_year),
            cap=brief.fuel_cap_l_a_year,
        )


def _on_the_generator(duty: Duty, design: Design) -> Iterator[Note]:
    if duty.brief.parts.generator.power_kw is None:
        yield Note(
            "The generator's rating was not given, and {kw:g} kW suits it best.", kw=design.generator_kw
        )
    elif design.lolp > duty.brief.target_lolp and (least_kw := least_rating_kw(duty, design.wiring)):
        yield Caution(
            "With a generator of {kw:g} kW, this array and bank would meet the target.", kw=least_kw
        )


def _limit(appraiser: Appraiser, design: Design) -> str | None:
    plant, condition, prices = appraiser.plant(design.wiring.counts), appraiser.condition, appraiser.prices
    target = appraiser.brief.target_lolp
    if design.lolp <= target and not appraiser.has_autonomy(*design.wiring.counts[1:]):
        return "battery"
    if design.lolp <= _FAR_WITHIN_TARGET * target:
        return None
    if not design.wiring.can_charge:
        return "voltage"
    if condition.demand.overload_share > design.lolp / 2:
        return "inverter"
    spent = _TRIAL_SHARE * prices.cost(plant.pv_kwp, plant.battery_useful_kwh)
    bank_growth = 1 + spent / prices.battery_per_kwh / plant.battery_useful_kwh
    trials = {
        "battery": plant._replace(battery_useful_kwh=bank_growth * plant.battery_useful_kwh),
        "array": plant._replace(pv_kwp=plant.pv_kwp + spent / prices.pv_per_kwp),
        "current": plant._replace(controller_kw=math.inf, discharge_kw=math.inf),
    }
    if plant.generator_kw and (per_kw := appraiser.brief.economics.generator_per_kw):
        trials["generator"] = plant._replace(generator_kw=plant.generator_kw + spent / per_kw)
    return list(trials)[condition.lolps(list(trials.values())).argmin()]
