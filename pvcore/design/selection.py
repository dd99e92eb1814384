"""Parts that suit the system: the usual ones while they will do, and then larger ones from the catalogue."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from pvcore.design.appraisal import Appraiser
from pvcore.design.duty import Duty
from pvcore.design.search import cheapest_counts
from pvcore.equipment.batteries import BatterySheet, battery_sheet, battery_units
from pvcore.equipment.kit import Counts, Kit, buses_for
from pvcore.equipment.modules import larger_power_wp, module_sheet
from pvcore.equipment.parts import Battery
from pvcore.equipment.wiring import Wiring

_LEAST_OVER_IDEAL, _USUAL_OVER_IDEAL = 0.6, 1.7
"""A real bank over the ideal one. These only save searches."""


@dataclass(frozen=True)
class Choice:
    appraiser: Appraiser
    counts: Counts

    @property
    def wiring(self) -> Wiring:
        return Wiring(self.appraiser.kit, self.counts)

    @property
    def fits(self) -> bool:
        return self.counts.strings <= self.counts.clusters * self.appraiser.kit.battery.most_strings

    @property
    def battery_useful_kwh(self) -> float:
        return self.counts.strings * self.appraiser.kit.string_kwh

    @property
    def pv_kwp(self) -> float:
        return self.counts.modules * self.appraiser.module_kwp

    @property
    def net_present_cost(self) -> float:
        return self.appraiser.net_present_cost(self.counts)


def choose(duty: Duty, ideal_kwh: float) -> Choice:
    """Larger batteries come first, then a higher bus, then larger modules, and only then more clusters."""
    choice = _first_that_fits(duty, ideal_kwh)
    kit = choice.appraiser.kit
    if kit.battery == battery_sheet(kit.parts.battery):
        return choice
    return _in_fewer_strings(min([choice, *_with_racks(choice)], key=lambda one: one.net_present_cost))


def _larger_batteries(kit: Kit) -> list[BatterySheet]:
    ladder = battery_ladder(kit.parts.battery, kit.bus_v, other_chemistries=True)
    return [one for one in ladder[ladder.index(kit.battery) + 1 :] if one.chemistry == kit.battery.chemistry]


def _with_racks(choice: Choice) -> Iterator[Choice]:
    """A bank takes more of them, so they come in finer steps than the largest blocks."""
    kit = choice.appraiser.kit
    racks = [one for one in _larger_batteries(kit) if one.most_strings > kit.battery.most_strings]
    if racks and kit.battery.capacity_ah > racks[0].capacity_ah:
        appraiser = Appraiser(choice.appraiser.duty, replace(kit, battery=racks[0]))
        yield Choice(appraiser, cheapest_counts(appraiser, choice.battery_useful_kwh))


def _in_fewer_strings(choice: Choice) -> Choice:
    """The same bank from larger batteries, if any divide it exactly."""
    kit, (modules, strings, clusters) = choice.appraiser.kit, choice.counts
    for battery in reversed(_larger_batteries(kit)):
        fewer = strings * kit.battery.capacity_ah / battery.capacity_ah
        larger = replace(kit, battery=battery)
        if fewer % clusters == 0 and larger.clusters_for(int(fewer)) == clusters:
            return Choice(Appraiser(choice.appraiser.duty, larger), Counts(modules, int(fewer), clusters))
    return choice


def _first_that_fits(duty: Duty, ideal_kwh: float) -> Choice:
    *lower, highest = workable_kits(duty)
    fitter = _Fitter(duty, ideal_kwh)
    for kit in lower:
        for choice in fitter.ladder(kit, is_last_resort=False) if fitter.one_controller_may_do(kit) else ():
            if choice.wiring.controllers.count > 1:
                break
            if choice.fits:
                return choice
    is_open = duty.brief.parts.module.is_open
    if not is_open or fitter.one_controller_may_do(highest):
        choice = fitter.last_resort(highest)
        if not is_open or choice.wiring.controllers.count == 1:
            return choice
    module = replace(duty.brief.parts.module, power_wp=larger_power_wp(fitter.pv_kwp))
    larger = replace(highest, module=module_sheet(module))
    return fitter.last_resort(highest if larger.conflict else larger)


class _Fitter:
    """Tries larger and larger batteries. It remembers the sizes found, to pass over what cannot do."""

    def __init__(self, duty: Duty, ideal_kwh: float) -> None:
        self._duty, self.pv_kwp = duty, duty.least_kwp
        aged_share = battery_sheet(duty.brief.parts.battery).end_of_life_share
        for_autonomy_kwh = duty.brief.autonomy_days * duty.daily_draw_kwh() / aged_share
        self._least_kwh = max(_LEAST_OVER_IDEAL * ideal_kwh, for_autonomy_kwh)
        self._near_kwh = max(_USUAL_OVER_IDEAL * ideal_kwh, for_autonomy_kwh)

    def one_controller_may_do(self, kit: Kit) -> bool:
        return 1000 * self._duty.least_kwp <= max(kit.array.largest.rated_a * kit.bus_v, kit.module.power_wp)

    def ladder(self, kit: Kit, *, is_last_resort: bool) -> Iterator[Choice]:
        """The cheapest system of each battery in turn. As a last resort, the largest is split."""
        batteries = battery_ladder(kit.parts.battery, kit.bus_v, other_chemistries=is_last_resort)
        for battery in batteries:
            rung, may_split = replace(kit, battery=battery), is_last_resort and battery is batteries[-1]
            if may_split or rung.fewest_clusters * battery.most_strings * rung.string_kwh >= self._least_kwh:
                appraiser, near_kwh = Appraiser(self._duty, rung), max(self._near_kwh, rung.string_kwh)
                choice = Choice(appraiser, cheapest_counts(appraiser, near_kwh, may_split=may_split))
                self._near_kwh, self.pv_kwp = choice.battery_useful_kwh, choice.pv_kwp
                self._least_kwh = max(
                    self._least_kwh, self._near_kwh - rung.fewest_clusters * rung.string_kwh
                )
                yield choice

    def last_resort(self, kit: Kit) -> Choice:
        return next(choice for choice in self.ladder(kit, is_last_resort=True) if choice.fits)


def workable_kits(duty: Duty) -> list[Kit]:
    """The parts as they were given, on each bus that suits them and the load."""
    parts = duty.brief.parts
    module, battery = module_sheet(parts.module), battery_sheet(parts.battery)
    module.require_possible()
    kits = [duty.kit(module, battery, bus_v) for bus_v in buses_for(parts, battery, duty.balance.load)]
    if (conflict := kits[0].conflict) and all(kit.conflict for kit in kits):
        raise conflict
    return [kit for kit in kits if not kit.conflict]


def battery_ladder(battery: Battery, bus_v: int, *, other_chemistries: bool) -> list[BatterySheet]:
    """From the battery as it was given, through each larger one that may take its place on this bus."""
    usual = battery_sheet(battery)
    if not battery.is_open:
        return [usual]
    kinds = [battery]
    if other_chemistries and usual.kind.steps_up_to and battery.voltage_v is None:
        kinds.append(replace(battery, chemistry=usual.kind.steps_up_to))
    sheets = [
        battery_sheet(replace(kind, voltage_v=unit.voltage_v, capacity_ah=unit.capacity_ah))
        for kind in kinds
        for unit in battery_units(kind)
    ]
    return [sheet for sheet in sheets if sheet.capacity_ah >= usual.capacity_ah and sheet.in_series(bus_v)]
