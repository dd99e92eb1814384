"""From a brief to what to buy, with what its choices cost."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from pvcore.design.appraisal import Appraiser
from pvcore.design.brief import Brief
from pvcore.design.duty import Duty
from pvcore.design.result import Design, appraise_unstressed, with_stress
from pvcore.design.search import cheapest_counts
from pvcore.design.selection import Choice, choose
from pvcore.equipment.batteries import battery_sheet, battery_units
from pvcore.equipment.catalogue import CHEMISTRIES, catalogue
from pvcore.equipment.kit import Kit
from pvcore.equipment.modules import module_sheet
from pvcore.equipment.parts import BUS_VOLTAGES_V, Battery, Module
from pvcore.messages import Caution, Note, Plural, ShamsError
from pvcore.reliability.sizing import Balance, Sizing
from pvcore.system.assumed import given

_CHEAPER, _MUCH_CHEAPER = 0.92, 0.85
_FEW_PARTS = 3
"""Up to this many modules or strings, whole parts may be far more than is needed."""


def cheapest_design(brief: Brief, balance: Balance) -> Design:
    ideal = balance.cheapest(brief.target_lolp, brief.prices)
    choice = choose(Duty(brief, balance), ideal.battery_useful_kwh)
    return _completed(appraised(choice), choice, ideal)


def bare_design(brief: Brief, balance: Balance) -> Design:
    """The same in half the time: without its stress table, and the notes on what other choices would cost."""
    return appraised(solar_choice(Duty(brief, balance)))


def solar_choice(duty: Duty) -> Choice:
    return choose(duty, duty.balance.cheapest(duty.brief.target_lolp, duty.brief.prices).battery_useful_kwh)


def completed(bare: Design, brief: Brief, balance: Balance) -> Design:
    choice = Choice(Appraiser(Duty(brief, balance), bare.wiring.kit), bare.wiring.counts)
    if bare.generator:
        return with_stress(bare, choice.appraiser)
    return _completed(bare, choice, balance.cheapest(brief.target_lolp, brief.prices))


def appraised(choice: Choice) -> Design:
    design = appraise_unstressed(choice.appraiser, choice.counts)
    return replace(design, notes=(*_on_larger_parts(choice), *design.notes))


def _completed(design: Design, choice: Choice, ideal: Sizing) -> Design:
    advice = (*_on_autonomy(choice, ideal), *_on_smaller_parts(choice, ideal), *_on_a_higher_bus(choice))
    return replace(with_stress(design, choice.appraiser), notes=(*advice, *design.notes))


def _on_larger_parts(choice: Choice) -> Iterator[Note]:
    kit = choice.appraiser.kit
    module, battery = module_sheet(kit.parts.module), battery_sheet(kit.parts.battery)
    if kit.module != module and kit.generator:
        yield Note("It takes modules of {wp:g} Wp, as solar alone would.", wp=kit.module.power_wp)
    elif kit.module != module:
        yield Note(
            "Past one controller, the modules step up from {usual:g} to {wp:g} Wp, to make fewer strings.",
            usual=module.power_wp,
            wp=kit.module.power_wp,
        )
    if kit.battery != battery:
        yield Note(
            Plural(
                "Batteries of {usual:g} Ah would make more than {most} string in parallel, so they step up "
                "to {chemistry} of {volts:g} V and {ah:,g} Ah.",
                "Batteries of {usual:g} Ah would make more than {most} strings in parallel, so they step up "
                "to {chemistry} of {volts:g} V and {ah:,g} Ah.",
                by="most",
            ),
            usual=battery.capacity_ah,
            most=battery.most_strings,
            chemistry=CHEMISTRIES[kit.battery.chemistry],
            volts=kit.battery.voltage_v,
            ah=kit.battery.capacity_ah,
        )
    if kit.battery.chemistry != battery.chemistry and (
        price := given(choice.appraiser.brief.prices.battery_per_kwh)
    ):
        yield Caution(
            "They are priced at the {price:,.0f} {currency} per useful kWh that was given, and usually cost "
            "more. Choose {chemistry} to give them a price of their own.",
            price=price,
            currency=choice.appraiser.brief.economics.currency,
            chemistry=CHEMISTRIES[kit.battery.chemistry],
        )


def _on_a_higher_bus(choice: Choice) -> Iterator[Note]:
    """Tried where cables are much of the cost."""
    appraiser, kit, cost = choice.appraiser, choice.appraiser.kit, choice.net_present_cost
    higher = replace(kit, bus_v=2 * kit.bus_v)
    if appraiser.costs(choice.counts)["cables"].total < (1 - _CHEAPER) * cost:
        return
    if higher.bus_v in BUS_VOLTAGES_V and higher.batteries_in_series and not higher.conflict:
        other = Appraiser(appraiser.duty, higher)
        with suppress(ShamsError):
            saving = 1 - other.net_present_cost(cheapest_counts(other, choice.battery_useful_kwh)) / cost
            if saving > 1 - _CHEAPER:
                yield Note(
                    "A {bus} V bus would cost {saving:.0%} less, for its thinner cables.",
                    bus=higher.bus_v,
                    saving=saving,
                )


def _on_autonomy(choice: Choice, ideal: Sizing) -> Iterator[Note]:
    duty = choice.appraiser.duty
    if not duty.brief.autonomy_days:
        return
    without = choose(duty.asking(autonomy_days=0), ideal.battery_useful_kwh)
    if without.appraiser.autonomy_days(*without.counts[1:]) >= duty.brief.autonomy_days:
        yield Note(
            Plural(
                "The autonomy of {days:g} day costs nothing: the bank would be as large without it.",
                "The autonomy of {days:g} days costs nothing: the bank would be as large without it.",
                by="days",
            ),
            days=duty.brief.autonomy_days,
        )
    elif (extra := choice.net_present_cost - without.net_present_cost) > 0:
        yield Note(
            Plural(
                "The autonomy of {days:g} day costs {extra:,.0f} {currency} over the project's life. "
                "Without it, {kwh:n} kWh of useful battery would meet the target.",
                "The autonomy of {days:g} days costs {extra:,.0f} {currency} over the project's life. "
                "Without it, {kwh:n} kWh of useful battery would meet the target.",
                by="days",
            ),
            days=duty.brief.autonomy_days,
            extra=extra,
            currency=duty.brief.economics.currency,
            kwh=without.battery_useful_kwh,
        )


def _on_smaller_parts(choice: Choice, ideal: Sizing) -> Iterator[Note]:
    """At the same price for their size, and on the same bus."""
    appraiser, kit = choice.appraiser, _smaller_kit(choice, ideal)
    if kit == appraiser.kit or kit.conflict:
        return
    unpriced = replace(
        kit.parts,
        module=replace(kit.parts.module, price=None),
        battery=replace(kit.parts.battery, price=None),
    )
    smaller = Appraiser(appraiser.duty.asking(parts=unpriced, prices=appraiser.prices), kit)
    with suppress(ShamsError):
        other = Choice(smaller, cheapest_counts(smaller, choice.battery_useful_kwh, may_split=False))
        if other.fits and other.net_present_cost < _MUCH_CHEAPER * choice.net_present_cost:
            yield Note(
                "Smaller parts would cost {saving:.0%} less: {modules} × {wp:g} Wp and {batteries} × "
                "{ah:g} Ah, at the same price for their size.",
                saving=1 - other.net_present_cost / choice.net_present_cost,
                modules=other.counts.modules,
                wp=kit.module.power_wp,
                batteries=other.counts.strings * kit.batteries_in_series,
                ah=kit.battery.capacity_ah,
            )


def _smaller_kit(choice: Choice, ideal: Sizing) -> Kit:
    """Where the design has few of a part, one of which the ideal system would take two or more."""
    duty, kit, (modules, strings, _) = choice.appraiser.duty, choice.appraiser.kit, choice.counts
    module, battery = kit.module, kit.battery
    if modules <= _FEW_PARTS * kit.array.shortest:
        power_wp = _largest_within(catalogue().module_powers_wp, 1000 * ideal.pv_kwp / kit.array.shortest / 2)
        module = module_sheet(Module(power_wp=power_wp)) if power_wp < module.power_wp else module
    if strings < _FEW_PARTS:
        needed_kwh = max(ideal.battery_useful_kwh, duty.brief.autonomy_days * duty.daily_draw_kwh())
        units = battery_units(Battery(chemistry=battery.chemistry, voltage_v=battery.voltage_v))
        half_ah = battery.capacity_ah * needed_kwh / kit.string_kwh / 2
        capacity_ah = _largest_within([unit.capacity_ah for unit in units], half_ah)
        battery = replace(battery, capacity_ah=min(capacity_ah, battery.capacity_ah))
    return replace(kit, module=module, battery=battery)


def _largest_within(sizes: list[float], most: float) -> float:
    """Or else the smallest."""
    return max((size for size in sizes if size <= most), default=sizes[0])
