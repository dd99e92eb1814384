"""The least to buy that makes a system safe and meet its target."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from pvcore.design.appraisal import Appraiser
from pvcore.design.duty import Duty
from pvcore.design.result import Design
from pvcore.design.search import PURCHASE, cheapest_counts
from pvcore.design.selection import choose
from pvcore.equipment.kit import Counts
from pvcore.equipment.parts import BUS_VOLTAGES_V
from pvcore.equipment.wiring import Wiring
from pvcore.messages import Caution, Note, Plural, ShamsError


@dataclass(frozen=True)
class Addition:
    """More of the same parts. ``price`` includes the controllers, inverter and circuits that must grow."""

    modules: int
    batteries: int
    bus_v: int
    inverter_w: float
    clusters: int
    price: float
    lolp: float


def cheapest_addition(duty: Duty, design: Design) -> tuple[Addition | None, list[Note]]:
    """With the same in words."""
    try:
        appraiser, counts = _enough(_mended(duty, design), design)
    except ShamsError as error:
        return None, [Caution("No addition of these parts will do. {reason}", reason=error.note)]
    old = design.wiring
    new = Wiring(appraiser.kit, counts)
    kept = {part: cost.capital for part, cost in design.costs.items()} | dict.fromkeys(_outgrown(old, new), 0)
    addition = Addition(
        modules=counts.modules - old.counts.modules,
        batteries=counts.strings * new.kit.batteries_in_series - design.batteries,
        bus_v=new.kit.bus_v,
        inverter_w=new.inverter_w,
        clusters=counts.clusters,
        price=float(
            sum(max(cost.capital - kept.get(part, 0), 0) for part, cost in appraiser.costs(counts).items())
        ),
        lolp=float(appraiser.condition.lolps([appraiser.plant(counts)])[0]),
    )
    advice = [
        Note(
            "The cheapest way to meet the target safely: {changes}. That costs about {price:,.0f} "
            "{currency}, and reaches a LOLP of {lolp:p}.",
            changes=list(_changes(addition, old, new)),
            price=addition.price,
            currency=design.currency,
            lolp=addition.lolp,
        )
    ]
    if addition.clusters > design.clusters and not design.generator:
        advice += _on_starting_again(appraiser.duty, design)
    if addition.batteries:
        advice.append(
            Note("Batteries of different ages share their work badly: add only to a bank that is nearly new.")
        )
    return addition, advice


def _enough(appraiser: Appraiser, design: Design) -> tuple[Appraiser, Counts]:
    """On the same bus, unless a higher one spares a split into clusters. DC loads tie it to their own."""
    duty, kit = appraiser.duty, appraiser.kit
    if conflict := kit.conflict:
        raise conflict
    higher = (
        [] if kit.inverter.peaks.dc_w else [replace(kit, bus_v=v) for v in BUS_VOLTAGES_V if v > kit.bus_v]
    )
    found = []
    for other in (kit, *(one for one in higher if one.batteries_in_series and not one.conflict)):
        appraiser = Appraiser(duty, other)
        there = Counts(design.modules, math.ceil(design.batteries / other.batteries_in_series))
        counts = cheapest_counts(appraiser, design.battery_useful_kwh, at_least=there, worth=PURCHASE)
        found.append((appraiser, counts))
        if counts.clusters <= design.clusters:
            break
    return min(found, key=lambda way: way[1].clusters)


def _on_starting_again(duty: Duty, design: Design) -> Iterator[Note]:
    parts = duty.brief.parts
    if not parts.battery.price:
        battery = replace(parts.battery, voltage_v=None, capacity_ah=None)
        with suppress(ShamsError):
            anew = choose(
                duty.asking(parts=replace(parts, battery=battery, bus_v=None)), design.battery_useful_kwh
            )
            yield Note(
                "A new design, free to take larger batteries, would cost {price:,.0f} {currency} to buy.",
                price=sum(cost.capital for cost in anew.appraiser.costs(anew.counts).values()),
                currency=design.currency,
            )


def _mended(duty: Duty, design: Design) -> Appraiser:
    """Strings may be wired anew, and an inverter that is too small is replaced."""
    kit, parts = design.wiring.kit, duty.brief.parts
    if kit.array.conflict(design.modules_in_series):
        parts = replace(parts, modules_in_series=None)
    if kit.inverter.conflict or duty.demand.overload_share > duty.brief.target_lolp / 2:
        parts = replace(parts, inverter=replace(parts.inverter, power_w=None, price=None))
    duty = Duty(replace(duty.brief, parts=parts), duty.balance)
    return Appraiser(duty, replace(duty.kit(kit.module, kit.battery, kit.bus_v), generator=kit.generator))


def _outgrown(old: Wiring, new: Wiring) -> Iterator[str]:
    """Parts that must be bought again whole."""
    is_larger = new.inverter_w / new.counts.clusters > old.inverter_w / old.counts.clusters
    if is_larger or new.kit.bus_v != old.kit.bus_v:
        yield "inverter"
    if new.controllers.rated_a > old.controllers.rated_a or new.controllers.max_v > old.controllers.max_v:
        yield "controller"


def _changes(addition: Addition, old: Wiring, new: Wiring) -> Iterator[Note]:
    kit, controllers = new.kit, new.controllers
    if addition.modules:
        yield Note("add {count:,} × {wp:g} Wp of modules", count=addition.modules, wp=kit.module.power_wp)
    if addition.batteries:
        yield Note(
            "add {count:,} × {ah:,g} Ah of batteries", count=addition.batteries, ah=kit.battery.capacity_ah
        )
    if new.layout.in_series != old.layout.in_series or old.counts.modules % old.layout.in_series:
        yield Note("wire the modules in strings of {series}", series=new.layout.in_series)
    if addition.bus_v != old.kit.bus_v:
        yield Note("raise the bus to {bus} V", bus=addition.bus_v)
    if addition.clusters != old.counts.clusters:
        yield Note(
            Plural(
                "split it into {clusters:,} cluster", "split it into {clusters:,} clusters", by="clusters"
            ),
            clusters=addition.clusters,
        )
    if controllers.count > old.controllers.count or "controller" in _outgrown(old, new):
        yield Note(
            Plural(
                "use {count:,} controller of {volts:g} V and {amps:g} A",
                "use a total of {count:,} controllers of {volts:g} V and {amps:g} A",
            ),
            volts=controllers.max_v,
            amps=controllers.rated_a,
            count=controllers.count,
        )
    if addition.inverter_w != old.inverter_w or "inverter" in _outgrown(old, new):
        yield Note("fit {watts:,.0f} W of inverter", watts=addition.inverter_w)
