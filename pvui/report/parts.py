"""A design's parts and circuits, for the page, the report and the command line alike."""

import math
from dataclasses import replace

from pvcore.design import Design, Supply
from pvcore.design.option import Option
from pvcore.equipment.catalogue import CHEMISTRIES
from pvcore.equipment.circuits import Circuit
from pvcore.equipment.generators import GeneratorSheet
from pvcore.equipment.wiring import MAINS_V
from pvcore.messages import Note, Plural
from pvcore.project.study import Study
from pvcore.system.parameters import shown_deg
from pvui.kit.i18n import number, tr

Columns = dict[str, list[str]]
ITEMS = {
    "modules": Note("Modules"),
    "batteries": Note("Batteries"),
    "controller": Note("MPPT controller"),
    "inverter": Note("Inverter"),
    "generator": Note("Generator"),
    "fuel": Note("Fuel"),
    "charger": Note("Charger"),
    "line": Note("Grid line"),
    "electricity": Note("Electricity"),
    "cables": Note("Cables"),
    "fuses": Note("Fuses"),
    "pump": Note("Pump"),
    "tank": Note("Tank"),
    "installation": Note("Installation"),
}
_CIRCUITS = {
    "string": Note("String"),
    "array to controller": Note("Array to controller"),
    "controller to battery": Note("Controller to battery"),
    "battery to inverter": Note("Battery to inverter"),
    "AC loads": Note("AC loads"),
    "DC loads": Note("DC loads"),
    "generator": Note("Generator"),
    "charger to battery": Note("Charger to battery"),
}


def in_columns(systems: dict[str, dict[str, str]]) -> Columns:
    """From each system's figures by their titles, which become the first column."""
    return {" ": list(next(iter(systems.values())))} | {
        name: list(one.values()) for name, one in systems.items()
    }


def name_and_description(design: Design | Supply, part: str) -> tuple[str, str]:
    """Led by its model if that was given."""
    if part == "charger":
        watts = design.charger_w / design.clusters
        return tr(ITEMS[part]), tr("{watts:,.0f} W, from {mains} V to DC", watts=watts, mains=MAINS_V)
    if part == "generator" and design.generator:
        return tr(ITEMS[part]), with_model(design.generator.given.model, _generator(design.generator))
    if isinstance(design, Supply):
        return tr(ITEMS[part]), tr("With its poles and its connection")
    name, describe = {
        "module": (ITEMS["modules"], _modules),
        "battery": (ITEMS["batteries"], _batteries),
        "controller": (ITEMS["controller"], _controller),
        "inverter": (ITEMS["inverter"], _inverter),
    }[part]
    return tr(name), with_model(getattr(design.wiring.kit.parts, part).model, describe(design))


def with_model(model: str, figures: Note) -> str:
    return tr("{model}: {figures}", model=model, figures=figures) if model else tr(figures)


def _generator(generator: GeneratorSheet) -> Note:
    figures = Note(
        "Diesel, {kw:,g} kW in the site's heat, for {hours:,.0f} h",
        kw=generator.power_kw,
        hours=generator.life_hours,
    )
    return Note("{figures}; already owned", figures=figures) if generator.given.is_owned else figures


def _wired(series: int, parallel: int, clusters: int) -> Note:
    wired = Note("{series} in series, {parallel:,} in parallel", series=series, parallel=parallel)
    return (
        Note(
            Plural(
                "{wired} in {clusters:,} cluster", "{wired} in each of {clusters:,} clusters", by="clusters"
            ),
            wired=wired,
            clusters=clusters,
        )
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


def tilt_note(study: Study, tilt_deg: float, pv_kwp: float) -> Note:
    system, measured = study.system, study.weather.measured
    if measured and measured.quantity != "ghi":
        system = replace(system, azimuth_deg=measured.azimuth_deg)
    return Note(
        "Tilt the modules at {tilt:n}°, towards an azimuth of {azimuth:.0f}° (180° is south). They need "
        "about {area:n} m², free of shade.",
        tilt=shown_deg(tilt_deg),
        azimuth=system.plane_deg(study.site)[1],
        area=pv_kwp / system.module_eff,
    )


def mounting_notes(study: Study, tilt_deg: float, design: Design) -> list[Note]:
    kit = design.wiring.kit
    return [
        tilt_note(study, tilt_deg, design.pv_kwp),
        Note(
            "A string reaches {cold:.0f} V in the cold, against the controller's {limit:g} V.",
            cold=math.ceil(design.modules_in_series * kit.module.cold_open_circuit_v(kit.coldest_air_c)),
            limit=design.controller.max_v,
        ),
    ]


def cable_section(circuit: Circuit) -> str:
    if circuit.cables == 1:
        return number(circuit.cable_mm2, "g")
    return tr("{cables:,} × {mm2:g}", cables=circuit.cables, mm2=circuit.cable_mm2)


def circuits_table(design: Option) -> Columns:
    circuits = design.circuits
    return {
        tr("Circuit") if design.clusters == 1 else tr("Circuit, in each cluster"): [
            tr(_CIRCUITS[one.name]) for one in circuits
        ],
        tr("Cable (mm²)"): list(map(cable_section, circuits)),
        tr("Fuse (A)"): [number(one.fuse_a, "g") if one.fuse_a else "–" for one in circuits],
        tr("Number"): [number(one.count, ",") for one in circuits],
        tr("Voltage (V)"): [number(one.voltage_v) for one in circuits],
        tr("Current (A)"): [number(one.current_a) for one in circuits],
        tr("Length (m)"): [number(one.length_m, "g") for one in circuits],
        tr("Drop (%)"): [number(100 * one.drop, ".1f") for one in circuits],
    }
