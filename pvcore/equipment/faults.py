"""What is unsafe in a system that someone else has laid out."""

import math

from pvcore.equipment.circuits import FUSES_A
from pvcore.equipment.wiring import Wiring
from pvcore.messages import Caution, Note, Plural


def faults(wiring: Wiring) -> list[Note]:
    kit = wiring.kit
    conflicts = (kit.array.conflict(wiring.layout.in_series), kit.inverter.conflict)
    found: list[Note] = [error.note.as_caution() for error in conflicts if error]
    return [
        *found,
        *_unequal_strings(wiring),
        *_unfusable_strings(wiring),
        *_overloaded_bank(wiring),
        *_unfusable_currents(wiring),
    ]


def _unequal_strings(wiring: Wiring) -> list[Note]:
    modules, lengths = wiring.counts.modules // wiring.counts.clusters, wiring.kit.array.lengths
    unequal = Caution(
        Plural(
            "{modules:,} module makes no equal strings of {lengths}. Strings of unequal length must not "
            "share a controller.",
            "{modules:,} modules make no equal strings of {lengths}. Strings of unequal length must not "
            "share a controller.",
            by="modules",
        ),
        modules=modules,
        lengths=Note("{shortest} to {longest}", shortest=lengths[0], longest=lengths[-1])
        if len(lengths) > 1
        else lengths[0],
    )
    return [unequal] if modules % wiring.layout.in_series else []


def _unfusable_strings(wiring: Wiring) -> list[Note]:
    module, in_parallel = wiring.kit.module, wiring.layout.most_on_a_controller
    unfusable = Caution(
        Plural(
            "{strings:,} string needs a fuse, and none suits a short-circuit current of {isc:n} A within "
            "the module's largest, {fuse:g} A. Put fewer on each controller.",
            "{strings:,} strings in parallel need fuses, and none suits a short-circuit current of {isc:n} "
            "A within the module's largest, {fuse:g} A. Put fewer on each controller.",
            by="strings",
        ),
        strings=in_parallel,
        isc=module.short_circuit_a,
        fuse=module.largest_fuse_a,
    )
    return [unfusable] if wiring.kit.array.is_unfusable(in_parallel) else []


def _overloaded_bank(wiring: Wiring) -> list[Note]:
    battery, (_, strings, clusters) = wiring.kit.battery, wiring.counts
    peak_a, start_a = wiring.kit.peak_and_start_a(clusters)
    bank_ah = strings * battery.capacity_ah
    found: list[Note] = []
    if strings > clusters * battery.most_strings:
        found.append(
            Caution(
                Plural(
                    "{strings:,} battery string in parallel shares its current badly, and a bank takes "
                    "{most} at most. Raise the bus, take larger batteries, or split the system into equal "
                    "clusters.",
                    "{strings:,} battery strings in parallel share their current badly, and a bank takes "
                    "{most} at most. Raise the bus, take larger batteries, or split the system into equal "
                    "clusters.",
                    by="strings",
                ),
                strings=strings,
                most=battery.most_strings,
            )
        )
    if peak_a > bank_ah * battery.discharge_rate_per_h:
        found.append(
            Caution(
                "The load's peak draws {peak:,} A, and the bank may give {limit:n} A. Add batteries.",
                peak=math.ceil(peak_a),
                limit=bank_ah * battery.discharge_rate_per_h,
            )
        )
    elif start_a > bank_ah * battery.start_rate_per_h:
        found.append(
            Caution(
                "A motor's start draws {start:,} A, and the bank may give {limit:n} A for a moment. Add "
                "batteries.",
                start=math.ceil(start_a),
                limit=bank_ah * battery.start_rate_per_h,
            )
        )
    return found


def _unfusable_currents(wiring: Wiring) -> list[Note]:
    current_a = max(circuit.current_a for circuit in wiring.circuits)
    too_high = Caution(
        "A circuit carries {current:,.0f} A, and the largest fuse is {fuse} A. Raise the bus, or split the "
        "system into equal clusters.",
        current=current_a,
        fuse=FUSES_A[-1],
    )
    return [too_high] if current_a > FUSES_A[-1] else []
