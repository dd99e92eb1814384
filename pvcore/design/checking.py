"""A system that exists or was quoted: what it reaches, what limits it, what is unsafe, and what to add."""

import math
from dataclasses import dataclass, replace

from pvcore.design.addition import Addition, cheapest_addition
from pvcore.design.appraisal import Appraiser
from pvcore.design.brief import Brief
from pvcore.design.duty import Duty
from pvcore.design.result import Design, appraise
from pvcore.equipment.batteries import battery_sheet
from pvcore.equipment.faults import faults
from pvcore.equipment.kit import Counts, Kit, buses_for
from pvcore.equipment.modules import module_sheet
from pvcore.equipment.parts import BUS_VOLTAGES_V
from pvcore.equipment.wiring import Wiring
from pvcore.messages import Caution, Note, ShamsError, require_between
from pvcore.reliability.sizing import Balance

LIMITS = {
    "array": Note("The array limits it: money spent on modules does more than on batteries."),
    "battery": Note("The bank limits it: money spent on batteries does more than on modules."),
    "current": Note("The currents that the bank and the controller allow limit it, more than their energy."),
    "inverter": Note("The inverter limits it: most of what is not served is beyond its rating."),
    "voltage": Note(
        "The strings' voltage limits it. They cannot be relied on to charge, so they count for nothing."
    ),
}
_MOST_PARTS = 10_000_000
_TRIAL_SHARE = 0.1
"""Of the price of the array and the bank, spent on each in turn to see which helps more."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Check(Design):
    """A design that was given and not searched for. Its ``notes`` put all of this into words.

    Attributes
    ----------
    meets_target
        Whether it has the LOLP and the autonomy that are asked for.
    limit
        array, battery, current, inverter or voltage; None if it is never short.
    addition
        The cheapest to buy that makes it safe and meet the target; None if none is needed, or none will do.
    """

    meets_target: bool
    limit: str | None
    unsafe: tuple[Note, ...]
    addition: Addition | None


def require_counts(modules: int, batteries: int) -> None:
    for count, what, setting in (
        (modules, Note("The number of modules"), "modules"),
        (batteries, Note("The number of batteries"), "batteries"),
    ):
        require_between(count, 1, _MOST_PARTS, what, setting)
        if count != int(count):
            raise ShamsError("{what} must be whole, not {value:g}.", setting=setting, what=what, value=count)


def check_system(brief: Brief, balance: Balance, modules: int, batteries: int) -> Check:
    """Of the parts that the brief describes, which never step up."""
    require_counts(modules, batteries)
    duty = Duty(brief, balance)
    wirings = _possible_wirings(duty, int(modules), int(batteries))
    wiring = min(wirings, key=lambda one: _rank(one, duty))
    appraiser, counts, unsafe = Appraiser(duty, wiring.kit), wiring.counts, faults(wiring)
    design = appraise(appraiser, counts)
    misses = _misses(appraiser, design)
    limit = _limit(appraiser, design) if design.lolp > 0 else None
    notes = [*unsafe, *misses, *([LIMITS[limit]] if limit else [])]
    addition = None
    if unsafe or misses:
        addition, advice = cheapest_addition(duty, design)
        notes += advice
    if len(wirings) > 1:
        notes.append(Note("The bus was not given, and is taken to be {bus} V.", bus=wiring.kit.bus_v))
    return Check(
        **vars(replace(design, notes=(*notes, *design.notes))),
        meets_target=not misses,
        limit=limit,
        unsafe=tuple(unsafe),
        addition=addition,
    )


def _possible_wirings(duty: Duty, modules: int, batteries: int) -> list[Wiring]:
    parts = duty.brief.parts
    module, battery = module_sheet(parts.module), battery_sheet(parts.battery)
    module.require_possible()
    usual_v = buses_for(parts, battery, duty.balance.load)[0]
    kits = [duty.kit(module, battery, bus_v) for bus_v in ([parts.bus_v] if parts.bus_v else BUS_VOLTAGES_V)]
    kits = [kit for kit in kits if kit.batteries_in_series and batteries % kit.batteries_in_series == 0]
    if not kits:
        raise ShamsError(
            "A {bus} V bus takes batteries of {volts:g} V in strings of {series}, and {batteries:,} make no "
            "whole strings. Check their number, their voltage and the bus.",
            setting="batteries",
            bus=usual_v,
            volts=battery.voltage_v,
            series=battery.in_series(usual_v),
            batteries=batteries,
        )
    if modules % (parts.modules_in_series or 1):
        raise ShamsError(
            "{modules:,} modules make no whole strings of {series}. Check both numbers.",
            setting="modules-in-series",
            modules=modules,
            series=parts.modules_in_series,
        )
    return [Wiring(kit, _in_clusters(kit, modules, batteries // kit.batteries_in_series)) for kit in kits]


def _in_clusters(kit: Kit, modules: int, strings: int) -> Counts:
    """Split as a design would be, if the numbers allow it."""
    clusters = kit.clusters_for(strings)
    splits = strings % clusters == 0 and any(
        modules % (clusters * length) == 0 for length in kit.array.lengths
    )
    return Counts(modules, strings, clusters if splits else 1)


def _rank(wiring: Wiring, duty: Duty) -> tuple[int, ...]:
    """Of the buses that the batteries could make: the safest, and then the one that a design would take."""
    kit = wiring.kit
    is_low = kit.bus_v not in buses_for(kit.parts, kit.battery, duty.balance.load)
    return (
        not wiring.can_charge,
        len(faults(wiring)),
        is_low,
        wiring.counts.clusters,
        wiring.controllers.count,
    )


def _misses(appraiser: Appraiser, design: Design) -> list[Note]:
    brief, counts, misses = appraiser.brief, design.wiring.counts, list[Note]()
    if design.lolp > brief.target_lolp:
        misses.append(
            Caution(
                "This system misses the target: its LOLP is {lolp:p}, against {target:p}.",
                lolp=design.lolp,
                target=brief.target_lolp,
            )
        )
    elif not appraiser.meet_target([counts])[0]:
        misses.append(Caution("This system meets the target on average, but not in nine years out of ten."))
    if not appraiser.has_autonomy(counts.strings, counts.clusters):
        misses.append(
            Caution(
                "Its autonomy, in days, is {days:.2f}, against the {asked:g} asked for.",
                days=math.floor(100 * design.autonomy_days) / 100,
                asked=brief.autonomy_days,
            )
        )
    return misses


def _limit(appraiser: Appraiser, design: Design) -> str:
    plant, condition, prices = appraiser.plant(design.wiring.counts), appraiser.condition, appraiser.prices
    if not design.wiring.can_charge:
        return "voltage"
    if condition.demand.overload_share > design.lolp / 2:
        return "inverter"
    spent = _TRIAL_SHARE * prices.cost(plant.pv_kwp, plant.battery_useful_kwh)
    free = plant._replace(controller_kw=math.inf, discharge_kw=math.inf)
    unlimited, more_array, more_battery = condition.lolps(
        [
            free,
            free._replace(pv_kwp=plant.pv_kwp + spent / prices.pv_per_kwp),
            free._replace(battery_useful_kwh=plant.battery_useful_kwh + spent / prices.battery_per_kwh),
        ]
    )
    if unlimited < design.lolp / 2:
        return "current"
    return "array" if more_array < more_battery else "battery"
