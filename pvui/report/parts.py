"""A design's parts and circuits, for the page, the report and the command line alike."""

from collections.abc import Mapping
from typing import NamedTuple

from pvcore.design import Design
from pvcore.equipment.catalogue import CHEMISTRIES
from pvcore.equipment.circuits import Circuit
from pvcore.messages import Note
from pvui.kit.i18n import number, tr

Columns = dict[str, list[str]]
ITEMS = {
    "modules": Note("Modules"),
    "batteries": Note("Batteries"),
    "controller": Note("MPPT controller"),
    "inverter": Note("Inverter"),
    "cables": Note("Cables"),
    "fuses": Note("Fuses"),
    "installation": Note("Installation"),
}
_CIRCUITS = {
    "string": Note("String"),
    "array to controller": Note("Array to controller"),
    "controller to battery": Note("Controller to battery"),
    "battery to inverter": Note("Battery to inverter"),
    "AC loads": Note("AC loads"),
    "DC loads": Note("DC loads"),
}


class PartRow(NamedTuple):
    name: str
    number: int
    description: str
    price: float


def main_parts(design: Design) -> list[PartRow]:
    described = {
        "modules": (design.modules, _modules(design)),
        "batteries": (design.batteries, _batteries(design)),
        "controller": (design.controller.count, _controller(design)),
        "inverter": (design.clusters if design.inverter_w else 0, _inverter(design)),
    }
    return _rows(design, described)


def parts_rows(design: Design) -> list[PartRow]:
    circuits = design.circuits
    described = {
        "cables": (
            design.clusters * sum(one.count * one.cables for one in circuits),
            Note("Pairs of copper conductors, as in the table of circuits"),
        ),
        "fuses": (
            design.clusters * sum(one.count for one in circuits if one.fuse_a),
            Note("With their holders"),
        ),
        "installation": (1 if design.costs["installation"].capital else 0, None),
    }
    return [*main_parts(design), *_rows(design, described)]


def _rows(design: Design, described: Mapping[str, tuple[int, Note | None]]) -> list[PartRow]:
    return [
        PartRow(tr(ITEMS[key]), count, tr(text) if text else "", round(float(design.costs[key].capital), 2))
        for key, (count, text) in described.items()
        if count
    ]


def _wired(series: int, parallel: int, clusters: int) -> Note:
    wired = Note("{series} in series, {parallel:,} in parallel", series=series, parallel=parallel)
    return (
        Note("{wired} in each of {clusters:,} clusters", wired=wired, clusters=clusters)
        if clusters > 1
        else wired
    )


def _modules(design: Design) -> Note:
    module, layout = design.wiring.kit.module, design.wiring.layout
    return Note(
        "{wp:g} Wp, {volts:g} V; {wired}",
        wp=module.power_wp,
        volts=module.mpp_voltage_v,
        wired=_wired(layout.in_series, layout.strings, design.clusters),
    )


def _batteries(design: Design) -> Note:
    battery = design.wiring.kit.battery
    return Note(
        "{chemistry}, {volts:g} V, {ah:g} Ah, used to {depth:.0%}; {wired}",
        chemistry=CHEMISTRIES[battery.chemistry],
        volts=battery.voltage_v,
        ah=battery.capacity_ah,
        depth=battery.depth_of_discharge,
        wired=_wired(
            design.batteries_in_series, design.wiring.counts.strings // design.clusters, design.clusters
        ),
    )


def _controller(design: Design) -> Note:
    controller = design.controller
    rated = Note(
        "{amps:g} A at {bus} V, for an array of up to {volts:g} V",
        amps=controller.rated_a,
        bus=design.bus_v,
        volts=controller.max_v,
    )
    if controller.max_a == controller.rated_a:
        return rated
    return Note("{rated}; limited to {amps:n} A", rated=rated, amps=controller.max_a)


def _inverter(design: Design) -> Note:
    inverter, each_w = design.wiring.kit.inverter, design.inverter_w / design.clusters
    return Note(
        "{watts:,.0f} W at {bus} V, with a surge of {surge:,.0f} W, for a peak of {peak:,.0f} W",
        watts=each_w,
        bus=design.bus_v,
        surge=each_w * inverter.given.surge_multiple,
        peak=inverter.peaks.ac_w / design.clusters,
    )


def parts_list(design: Design) -> Columns:
    rows = parts_rows(design)
    return {
        tr("Part"): [row.name for row in rows],
        tr("Number"): [number(row.number, ",") for row in rows],
        tr("Description"): [row.description for row in rows],
        tr("To buy ({currency})", currency=design.currency): [number(row.price, ",.0f") for row in rows],
    }


def circuits_table(design: Design) -> Columns:
    def cable(circuit: Circuit) -> str:
        section = number(circuit.cable_mm2, "g")
        return section if circuit.cables == 1 else f"{number(circuit.cables, ',')} × {section}"

    circuits = design.circuits
    return {
        tr("Circuit") if design.clusters == 1 else tr("Circuit, in each cluster"): [
            tr(_CIRCUITS[one.name]) for one in circuits
        ],
        tr("Cable (mm²)"): list(map(cable, circuits)),
        tr("Fuse (A)"): [number(one.fuse_a, "g") if one.fuse_a else "–" for one in circuits],
        tr("Number"): [number(one.count, ",") for one in circuits],
        tr("Voltage (V)"): [number(one.voltage_v) for one in circuits],
        tr("Current (A)"): [number(one.current_a) for one in circuits],
        tr("Length (m)"): [number(one.length_m, "g") for one in circuits],
        tr("Drop"): [number(one.drop, ".1%") for one in circuits],
    }
