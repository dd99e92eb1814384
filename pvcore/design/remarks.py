"""What to know before building a system, whether it was designed here or is being checked."""

import math
from collections.abc import Iterator

from pvcore.design.duty import Duty
from pvcore.design.selection import battery_ladder
from pvcore.equipment.parts import Battery
from pvcore.equipment.wiring import Wiring
from pvcore.messages import Caution, Note

PROTECTION = Note(
    "Cables and fuses are sized after IEC 62548, IEC 60364-5-52 and UTE C15-712-2, with no claim of "
    "compliance. The installer must check the protection against local rules."
)
_COLD_SPELL_C = 6
"""How far a cold day's mean falls below that of a typical day in midwinter."""
_FAR_OVER_ACCEPTED = 1.5


def remarks(duty: Duty, wiring: Wiring, record_years: int) -> tuple[Note, ...]:
    c_s = wiring.counts.strings * wiring.kit.string_kwh / duty.balance.kwh_per_c_s
    notes = list(duty.balance.notes(c_s, duty.brief.target_lolp))
    if duty.brief.nine_years_in_ten and record_years < 10:
        notes.append(Caution("The record has under ten years, so nine in ten means every year that it has."))
    if wiring.kit.battery.is_lithium and duty.daily_c.min() < _COLD_SPELL_C:
        notes.append(
            Caution(
                "Lithium takes no charge below 0 °C, and whole days here can be that cold. The design takes "
                "the bank to be kept from freezing: insulate or heat its room, or choose lead-acid."
            )
        )
    return (*notes, *_on_the_array(wiring), *_on_clusters(wiring), *_on_the_inverter(wiring), PROTECTION)


def _on_the_array(wiring: Wiring) -> Iterator[Note]:
    kit, controllers, given = wiring.kit, wiring.controllers, wiring.kit.parts.module
    if not given.is_open and None in (given.mpp_voltage_v, given.open_circuit_voltage_v):
        yield Note(
            "The module is taken to work at {vmp:g} V and to reach {voc:g} V open, as is typical. Give its "
            "data sheet's voltages, since they decide the strings.",
            vmp=kit.module.mpp_voltage_v,
            voc=kit.module.open_circuit_voltage_v,
        )
    if controllers.max_a < controllers.rated_a:
        accepted_a = kit.accepted_a(wiring.counts.strings)
        limit = Note(
            "A bank accepts a charging current of {accepted:n} A, and its controllers could give "
            "{rated:,g} A. Set their limit to the bank's.",
            accepted=accepted_a / wiring.counts.clusters,
            rated=wiring.layout.controllers * controllers.rated_a,
        )
        array_a = wiring.counts.modules * kit.module.power_wp / kit.bus_v
        yield limit.as_caution() if array_a > _FAR_OVER_ACCEPTED * accepted_a else limit


def _on_clusters(wiring: Wiring) -> Iterator[Note]:
    kit, (_, strings, clusters) = wiring.kit, wiring.counts
    if clusters == 1:
        return
    largest = battery_ladder(Battery(chemistry=kit.battery.chemistry), kit.bus_v, other_chemistries=False)
    if clusters > kit.fewest_clusters and largest and largest[-1].rated_kwh > kit.battery.rated_kwh:
        yield Caution(
            "{strings:,} battery strings are too many for one bank, which takes {most} in parallel. Larger "
            "batteries, up to {volts:g} V {ah:,g} Ah, would need fewer clusters.",
            strings=strings,
            most=kit.battery.most_strings,
            volts=largest[-1].voltage_v,
            ah=largest[-1].capacity_ah,
        )
    if wiring.inverter_w:
        yield Note(
            "The system is split into {clusters:,} equal clusters, each with its own array, bank and "
            "inverter, on one AC bus.",
            clusters=clusters,
        )
    if kit.inverter.peaks.dc_w:
        yield Note("Share the DC loads equally among the {clusters:,} clusters.", clusters=clusters)


def _on_the_inverter(wiring: Wiring) -> Iterator[Note]:
    kit = wiring.kit
    if kit.parts.inverter.power_w and not kit.inverter.is_needed:
        yield Note("All the loads are DC, so the inverter that was given is left out.")
    bank_a = wiring.counts.strings * kit.battery.capacity_ah * kit.battery.discharge_rate_per_h
    bank_w = bank_a * kit.lowest_bus_v * kit.inverter.efficiency
    if kit.inverter.peaks.ac_w <= bank_w < wiring.inverter_w:
        yield Note(
            "The bank can sustain only {bank:,} W of the inverter's {inverter:,.0f} W. Add batteries before "
            "the load grows past that.",
            bank=math.floor(bank_w),
            inverter=wiring.inverter_w,
        )
