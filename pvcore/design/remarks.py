"""What to know before building a system, whether it was designed here or is being checked."""

import math
from collections.abc import Iterator

from pvcore.design.duty import Duty
from pvcore.design.selection import battery_ladder
from pvcore.equipment.catalogue import CHEMISTRIES
from pvcore.equipment.generators import GeneratorSheet, rating_for
from pvcore.equipment.kit import Kit
from pvcore.equipment.parts import Battery
from pvcore.equipment.wiring import Wiring
from pvcore.messages import Caution, Note, Plural

PROTECTION = Note(
    "Cables and fuses are sized after IEC 62548, IEC 60364-5-52 and UTE C15-712-2, with no claim of "
    "compliance. The installer must check the protection against local rules."
)
_NINE_IN_TEN_SYNTHETIC = Note(
    "At 13 stations in Spain, the atlas's designs for nine years in ten held in 118 of 134 real years, but "
    "at the worst in only 5 of 7."
)
_COLD_SPELL_C = 6
"""How far a cold day's mean falls below that of a typical day in midwinter."""
_YEARS_WITH_A_COLD_SPELL = 5
_FAR_OVER = 1.5
"""A limit that could be passed by this much gets a warning, and not only a note."""
_FLATTERED_DAYS = 15
_MANY_CABLES = 4
_FAR_TOO_LARGE = 2.5
_MOST_ISC_OVER_IMP = 1.4
_MOST_RATE_PER_H = 10


def remarks(duty: Duty, wiring: Wiring, record_years: int) -> tuple[Note, ...]:
    notes = list(duty.balance.notes_on_the_data(duty.brief.target_lolp))
    days = wiring.counts.strings * wiring.kit.string_kwh / duty.daily_draw_kwh(wiring.counts.clusters)
    if days > _FLATTERED_DAYS:
        notes.append(
            Caution(
                Plural(
                    "This bank holds {days:,.0f} day of load. The simulation starts it full, which flatters "
                    "one so large.",
                    "This bank holds {days:,.0f} days of load. The simulation starts it full, which "
                    "flatters one so large.",
                    by="days",
                ),
                days=days,
            )
        )
    if duty.brief.nine_years_in_ten and record_years < 10:
        notes.append(Caution("The record has under ten years, so nine in ten means every year that it has."))
    if duty.brief.nine_years_in_ten and duty.balance.harvest.is_synthetic.all():
        notes.append(_NINE_IN_TEN_SYNTHETIC)
    if wiring.kit.battery.is_lithium and _may_freeze(duty):
        notes.append(
            Caution(
                "Lithium takes no charge below 0 °C, and whole days here can be that cold. "
                "The design takes the bank to be kept from freezing: insulate or heat its room, "
                "or choose lead-acid."
            )
        )
    return (
        *notes,
        *_on_slips_in_a_data_sheet(wiring.kit),
        *_on_the_array(wiring),
        *_on_clusters(wiring),
        *_on_the_inverter(wiring),
        *_on_the_loads(wiring),
        *_on_the_generator(duty, wiring),
        PROTECTION,
    )


def _may_freeze(duty: Duty) -> bool:
    """A long record of the air holds its own cold spells."""
    harvest = duty.balance.harvest
    has_its_spells = harvest.air.is_measured and harvest.years >= _YEARS_WITH_A_COLD_SPELL
    return bool(duty.daily_c.min() < (0 if has_its_spells else _COLD_SPELL_C))


def _on_slips_in_a_data_sheet(kit: Kit) -> Iterator[Note]:
    module, battery = kit.module, kit.battery
    working_a = module.power_wp / module.mpp_voltage_v
    if module.short_circuit_a > _MOST_ISC_OVER_IMP * working_a:
        yield Caution(
            "A module of {wp:g} Wp at {vmp:g} V works at {imp:.3g} A, far below its short-circuit current "
            "of {isc:g} A. Check them against its data sheet.",
            wp=module.power_wp,
            vmp=module.mpp_voltage_v,
            imp=working_a,
            isc=module.short_circuit_a,
        )
    rate_per_h = max(battery.charge_rate_per_h, battery.discharge_rate_per_h)
    if rate_per_h > _MOST_RATE_PER_H:
        yield Caution(
            "A rate of {rate:g} C is {amps:,.0f} A in one battery. If its data sheet says {rate:g} A, the "
            "rate is {meant:n} C.",
            rate=rate_per_h,
            amps=rate_per_h * battery.capacity_ah,
            meant=rate_per_h / battery.capacity_ah,
        )


def _on_the_array(wiring: Wiring) -> Iterator[Note]:
    kit, controllers, given = wiring.kit, wiring.controllers, wiring.kit.parts.module
    if (given.mpp_voltage_v is None) != (given.open_circuit_voltage_v is None):
        yield Note(
            "Of the module's two voltages, {taken:g} V is only worked out from the one that you gave. Give "
            "both from its data sheet, since they decide the strings.",
            taken=kit.module.open_circuit_voltage_v if given.mpp_voltage_v else kit.module.mpp_voltage_v,
        )
    elif not given.is_open and given.mpp_voltage_v is None:
        yield Note(
            "The module is taken to work at {vmp:g} V and to reach {voc:g} V open, as is typical. Give its "
            "data sheet's voltages, since they decide the strings.",
            vmp=kit.module.mpp_voltage_v,
            voc=kit.module.open_circuit_voltage_v,
        )
    array_a = wiring.counts.modules * kit.module.power_wp / kit.bus_v
    if controllers.max_a < controllers.rated_a:
        accepted_a = kit.accepted_a(wiring.counts.strings)
        limit = Note(
            "A bank accepts a charging current of {accepted:n} A, and its controllers could give "
            "{rated:,g} A. Set their limit to the bank's.",
            accepted=accepted_a / wiring.counts.clusters,
            rated=wiring.layout.controllers * controllers.rated_a,
        )
        yield limit.as_caution() if array_a > _FAR_OVER * accepted_a else limit
    if array_a > _FAR_OVER * controllers.count * controllers.rated_a:
        yield Caution(
            "The array could give {array:,.0f} A, and the controllers are rated for {rated:,g} A. The rest "
            "is lost, and may pass the input current that their maker allows.",
            array=array_a,
            rated=controllers.count * controllers.rated_a,
        )
    if wiring.layout.controllers > 1 and kit.array.is_unfusable(wiring.layout.most_on_a_controller + 1):
        yield Note(
            "No string fuse suits a short-circuit current of {isc:n} A within the module's largest, "
            "{fuse:g} A, so each controller takes few strings. Check that figure on its data sheet.",
            isc=kit.module.short_circuit_a,
            fuse=kit.module.largest_fuse_a,
        )


def _on_clusters(wiring: Wiring) -> Iterator[Note]:
    kit, (_, strings, clusters) = wiring.kit, wiring.counts
    if clusters == 1:
        return
    chemistry = kit.battery.chemistry if kit.battery.is_lithium else "opzv"
    battery = battery_ladder(Battery(chemistry=chemistry), kit.bus_v, other_chemistries=False)[-1]
    bank_kwh = battery.most_strings * battery.in_series(kit.bus_v) * battery.useful_kwh
    fewer = max(math.ceil(strings * kit.string_kwh / bank_kwh), kit.fewest_clusters)
    if 2 * fewer <= clusters:
        yield Caution(
            Plural(
                "A bank takes only {most} in parallel, so they must be split into {clusters:,} cluster. "
                "Larger batteries, up to {chemistry} of {volts:g} V and {ah:,g} Ah, would need far fewer.",
                "A bank takes only {most} in parallel, so they must be split into {clusters:,} clusters. "
                "Larger batteries, up to {chemistry} of {volts:g} V and {ah:,g} Ah, would need far fewer.",
                by="clusters",
            ),
            most=Note(
                Plural("{count} string of these batteries", "{count} strings of these batteries"),
                count=kit.battery.most_strings,
            ),
            clusters=clusters,
            chemistry=CHEMISTRIES[battery.chemistry],
            volts=battery.voltage_v,
            ah=battery.capacity_ah,
        )
    if wiring.inverter_w:
        yield Note(
            Plural(
                "The system is split into {clusters:,} cluster, with its own array, bank and inverter, on "
                "one AC bus.",
                "The system is split into {clusters:,} equal clusters, each with its own array, bank and "
                "inverter, on one AC bus.",
                by="clusters",
            ),
            clusters=clusters,
        )
    if wiring.inverter_w and kit.parts.inverter.price:
        yield Caution(
            Plural(
                "The inverter's price is counted for {clusters:,} inverter of {watts:,.0f} W. Check that it "
                "was quoted for that size.",
                "The inverter's price is counted for each of {clusters:,} inverters of {watts:,.0f} W. "
                "Check that it was quoted for that size.",
                by="clusters",
            ),
            clusters=clusters,
            watts=wiring.inverter_w / clusters,
        )
    if kit.inverter.peaks.dc_w:
        yield Note(
            Plural(
                "Share the DC loads equally among the {clusters:,} cluster.",
                "Share the DC loads equally among the {clusters:,} clusters.",
                by="clusters",
            ),
            clusters=clusters,
        )


def _on_the_inverter(wiring: Wiring) -> Iterator[Note]:
    kit = wiring.kit
    if kit.parts.inverter.power_w and not kit.inverter.is_needed:
        yield Note("All the loads are DC, so the inverter that was given is left out.")
    bank_a = wiring.counts.strings * kit.battery.capacity_ah * kit.battery.discharge_rate_per_h
    bank_w = bank_a * kit.lowest_bus_v * kit.inverter.efficiency
    if kit.inverter.peaks.ac_w <= bank_w < wiring.inverter_w:
        limit = Note(
            "The bank can sustain only {bank:,} W of the inverter's {inverter:,.0f} W. Add batteries before "
            "the load grows past that.",
            bank=math.floor(bank_w),
            inverter=wiring.inverter_w,
        )
        yield limit.as_caution() if wiring.inverter_w > 2 * _FAR_OVER * bank_w else limit


def _on_the_loads(wiring: Wiring) -> Iterator[Note]:
    if wiring.kit.inverter.peaks.dc_w:
        yield Note("The DC loads must be made for {bus} V.", bus=wiring.kit.bus_v)
    thickest = max(wiring.circuits, key=lambda circuit: circuit.cables)
    if thickest.cables > _MANY_CABLES:
        yield Caution(
            Plural(
                "A run of {length:,g} m at {current:,.0f} A takes {cables:,} cable in parallel. Shorten it, "
                "or raise the bus.",
                "A run of {length:,g} m at {current:,.0f} A takes {cables:,} cables in parallel. Shorten "
                "it, or raise the bus.",
                by="cables",
            ),
            length=thickest.length_m,
            current=thickest.current_a,
            cables=thickest.cables,
        )


def on_too_large_a_generator(duty: Duty, generator: GeneratorSheet) -> Iterator[Note]:
    enough_kw = rating_for(duty.generator_alone_kw)
    if generator.power_kw > _FAR_TOO_LARGE * enough_kw:
        yield Caution(
            "A generator of {given:g} kW is far more than this load needs, where {enough:g} kW would do. It "
            "runs lightly loaded, which wastes fuel and fouls it.",
            given=generator.power_kw,
            enough=enough_kw,
        )


def _on_the_generator(duty: Duty, wiring: Wiring) -> Iterator[Note]:
    if not (generator := wiring.kit.generator):
        return
    yield from on_too_large_a_generator(duty, generator)
    if generator.stop_share:
        yield Note(
            "Set the generator to start by itself when the bank cannot carry the load, and to charge it to "
            "{share:.0%} of its useful energy.",
            share=generator.stop_share,
        )
    else:
        yield Note(
            "Set the generator to start by itself when the bank cannot carry the load, and to make only what "
            "the load lacks. The sun charges the bank."
        )
    if wiring.inverter_w:
        yield Note("The inverter must have an input for a generator, and add to it at the peaks.")
    yield Note(
        "The generator and the controllers together must charge a bank at no more than {amps:n} A.",
        amps=wiring.kit.accepted_a(wiring.counts.strings) / wiring.counts.clusters,
    )
    if generator.power_kw < duty.generator_alone_kw:
        yield Note(
            "The generator is a backup for the bank, and could not carry the whole load alone. That takes "
            "{kw:g} kW.",
            kw=rating_for(duty.generator_alone_kw),
        )
