"""How a system is taken to be wired, when little more than its counts is known."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from pvcore.design.duty import Duty
from pvcore.equipment.batteries import battery_sheet
from pvcore.equipment.faults import faults
from pvcore.equipment.kit import Counts, Kit, buses_for
from pvcore.equipment.modules import module_sheet
from pvcore.equipment.parts import BUS_VOLTAGES_V
from pvcore.equipment.wiring import Wiring
from pvcore.messages import Note, Plural, ShamsError, require_between

_MOST_PARTS = 10_000_000


class Existing(NamedTuple):
    modules: int
    batteries: int
    controllers: int | None = None

    def require_whole(self) -> None:
        names = (
            Note("The number of modules"),
            Note("The number of batteries"),
            Note("The number of controllers"),
        )
        for count, what, setting in zip(self, names, self._fields, strict=True):
            if count is not None:
                require_between(count, 1, _MOST_PARTS, what, setting)
                if count != int(count):
                    raise ShamsError(
                        "{what} must be whole, not {value:g}.", setting=setting, what=what, value=count
                    )


def likeliest_wiring(duty: Duty, existing: Existing) -> tuple[Wiring, list[Note]]:
    """With notes on what was assumed."""
    existing.require_whole()
    modules, batteries, controllers = existing
    wirings = _possible_wirings(duty, int(modules), int(batteries), controllers and int(controllers))
    wiring = min(wirings, key=lambda one: _rank(one, duty))
    if wiring.layout.controllers > wiring.layout.strings:
        raise ShamsError(
            Plural(
                "{controllers:,} controller is more than the array's {strings}.",
                "{controllers:,} controllers are more than the array's {strings}.",
                by="controllers",
            ),
            setting="controllers",
            controllers=wiring.controllers.count,
            strings=Note(
                Plural("{count:,} string", "{count:,} strings"),
                count=wiring.counts.clusters * wiring.layout.strings,
            ),
        )
    return wiring, list(_assumptions(wiring, has_other_buses=len(wirings) > 1))


def _assumptions(wiring: Wiring, *, has_other_buses: bool) -> Iterator[Note]:
    kit, controllers = wiring.kit, wiring.controllers.count
    if has_other_buses:
        yield Note("The bus was not given, and is taken to be {bus} V.", bus=kit.bus_v)
    if wiring.counts.clusters > 1:
        yield Note(
            Plural(
                "As one bank this system would be unsafe, so it is taken to be split into {clusters:,} "
                "cluster. If it is not, it must be.",
                "As one bank this system would be unsafe, so it is taken to be split into {clusters:,} "
                "equal clusters. If it is not, it must be.",
                by="clusters",
            ),
            clusters=wiring.counts.clusters,
        )
    if controllers > 1 and not kit.given_controllers:
        taken = Note(
            Plural(
                "Its array is taken to have the {count:,} controller that it needs. If it has fewer, say "
                "how many.",
                "Its array is taken to have the {count:,} controllers that it needs. If it has fewer, say "
                "how many.",
            ),
            count=controllers,
        )
        yield taken.as_caution() if kit.parts.controller.rated_a else taken


def _possible_wirings(duty: Duty, modules: int, batteries: int, controllers: int | None) -> list[Wiring]:
    parts = duty.brief.parts
    module, battery = module_sheet(parts.module), battery_sheet(parts.battery)
    module.require_possible()
    usual_v = buses_for(parts, battery, duty.balance.load)[0]
    kits = [duty.kit(module, battery, bus_v) for bus_v in ([parts.bus_v] if parts.bus_v else BUS_VOLTAGES_V)]
    kits = [kit for kit in kits if kit.batteries_in_series and batteries % kit.batteries_in_series == 0]
    if not kits:
        raise ShamsError(
            Plural(
                "A {bus} V bus takes batteries of {volts:g} V in strings of {series}, and {batteries:,} "
                "battery makes no whole strings. Check their number, their voltage and the bus.",
                "A {bus} V bus takes batteries of {volts:g} V in strings of {series}, and {batteries:,} "
                "batteries make no whole strings. Check their number, their voltage and the bus.",
                by="batteries",
            ),
            setting="batteries",
            bus=usual_v,
            volts=battery.voltage_v,
            series=battery.in_series(usual_v),
            batteries=batteries,
        )
    if modules % (parts.modules_in_series or 1):
        raise ShamsError(
            Plural(
                "{modules:,} module makes no whole strings of {series}. Check both numbers.",
                "{modules:,} modules make no whole strings of {series}. Check both numbers.",
                by="modules",
            ),
            setting="modules-in-series",
            modules=modules,
            series=parts.modules_in_series,
        )
    kits = [replace(kit, given_controllers=controllers) for kit in kits]
    return [Wiring(kit, _in_clusters(kit, modules, batteries // kit.batteries_in_series)) for kit in kits]


def _in_clusters(kit: Kit, modules: int, strings: int) -> Counts:
    """Split as a design would be, if the numbers allow it."""
    clusters = kit.clusters_for(strings)
    splits = strings % clusters == (kit.given_controllers or 0) % clusters == 0 and any(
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
