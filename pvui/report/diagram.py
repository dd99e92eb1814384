"""An option's one-line diagram: across for a page or a sheet of paper, and downward for a phone."""

from collections.abc import Iterator

from markupsafe import Markup

from pvcore.design import Design, Supply
from pvcore.design.option import Option
from pvcore.equipment.catalogue import CHEMISTRIES
from pvcore.equipment.wiring import MAINS_V
from pvcore.messages import Note, Plural
from pvui.kit.i18n import tr
from pvui.report.markup import element, svg, text
from pvui.report.symbols import HALF, Column, Device, joint, run_across, wire

KEY = Note(
    "Each line is a pair of copper conductors, with its length one way and its section. A small box on it "
    "is a fuse. Every string and every controller has a line of its own. A load's watts are its peak."
)
_WIDTH, _HEIGHT, _GENERATOR_ROW = 660, 196, 92


class _Cluster:
    """What is drawn: one cluster's devices, and the circuits between them."""

    def __init__(self, design: Design) -> None:
        layout, clusters, peaks = design.wiring.layout, design.clusters, design.wiring.kit.inverter.peaks
        self.circuits = {circuit.name: circuit for circuit in design.circuits}
        self.array_v = tr("{volts:.0f} V", volts=self.circuits["string"].voltage_v)
        self.bus_v = tr("{volts:.0f} V", volts=design.bus_v)
        modules = tr("{count:,} × {wp:g} Wp", count=design.modules // clusters, wp=design.module_wp)
        self.array = Device("array", tr("Modules"), (modules, *_wired(layout.in_series, layout.strings)))
        model = tr(
            "{count:,} × {volts:g} V {amps:g} A",
            count=layout.controllers,
            volts=layout.model.max_v,
            amps=layout.model.rated_a,
        )
        self.controller = Device("controller", tr("MPPT controller"), (model,))
        batteries = tr(
            "{count:,} × {volts:g} V {ah:g} Ah",
            count=design.batteries // clusters,
            volts=design.battery_v,
            ah=design.battery_ah,
        )
        wired = _wired(design.batteries_in_series, design.wiring.counts.strings // clusters)
        self.bank = Device("bank", tr(CHEMISTRIES[design.chemistry]), (batteries, *wired))
        rating = tr("{watts:,.0f} W", watts=design.inverter_w / clusters)
        self.inverter = Device("inverter", tr("Inverter"), (rating,)) if design.inverter_w else None
        self.ac_loads = _loads(tr("AC loads"), MAINS_V, peaks.ac_w / clusters)
        self.dc_loads = _loads(tr("DC loads"), design.bus_v, peaks.dc_w / clusters) if peaks.dc_w else None
        self.generator, self.charger = _generator(design), _charger(design)


def _wired(series: int, parallel: int) -> tuple[str, str]:
    return tr("{series} in series", series=series), tr("{parallel:,} in parallel", parallel=parallel)


def _loads(name: str, volts: float, peak_w: float) -> Device:
    return Device("load", name, (tr("{volts:.0f} V", volts=volts), tr("{watts:,.0f} W", watts=peak_w)))


def _generator(option: Option) -> Device | None:
    kw = option.generator_kw
    rating = tr("{kw:,g} kW, shared", kw=kw) if option.clusters > 1 else tr("{kw:,g} kW", kw=kw)
    return Device("generator", tr("Generator"), (rating,)) if kw else None


def _charger(option: Option) -> Device | None:
    rating = tr("{watts:,.0f} W", watts=option.charger_w / option.clusters)
    return Device("charger", tr("Charger"), (rating,)) if option.charger_w else None


def one_line_diagram(option: Design | Supply) -> Markup:
    title = tr("One-line diagram")
    if isinstance(option, Supply):
        wide, height, column = _supply(option)
    else:
        cluster = _Cluster(option)
        top = _GENERATOR_ROW if cluster.generator else 0
        wide, height, column = list(_across(cluster, top)), _HEIGHT + top, _downward(cluster)
    heading = (
        element(
            "div",
            tr(
                Plural("The {clusters:,} cluster:", "Each of {clusters:,} equal clusters:", by="clusters"),
                clusters=option.clusters,
            ),
            look="strong",
        )
        if option.clusters > 1
        else Markup()
    )
    tall = svg(column.shapes, column.WIDTH, column.y + 8, title, "tall")
    return element("div", heading, svg(wide, _WIDTH, height, title, "wide"), tall, look="drawing diagram")


def _supply(supply: Supply) -> tuple[list[Markup], int, Column]:
    """Across with its height, and downward."""
    source = _generator(supply) or Device("grid", tr("The grid"), ())
    loads = Device("load", tr("Loads"), (tr("{watts:,.0f} W", watts=supply.peak_w),))
    circuit, charger = next(iter(supply.circuits), None), _charger(supply)
    line = tr("{km:,g} km of line", km=supply.grid_km or 0)
    y, source_x, charger_x, loads_x = 38, 130, 400, 530
    end_x = charger_x if charger else loads_x
    wide = [*source.over_its_caption(source_x, y), *loads.over_its_caption(loads_x, y)]
    if circuit:
        wide += run_across(circuit, source_x + HALF, end_x - HALF, y)
    else:
        wide += [wire(f"M{source_x + HALF} {y}H{end_x - HALF}"), text((source_x + end_x) / 2, y - 10, line)]
    column = Column()
    column.device(source)
    column.cable(circuit, line)
    if charger:
        wide += [*charger.over_its_caption(charger_x, y), wire(f"M{charger_x + HALF} {y}H{loads_x - HALF}")]
        column.device(charger)
        column.cable()
    column.device(loads)
    return wide, 96, column


def _across(cluster: _Cluster, top: int) -> Iterator[Markup]:
    circuits, upper_y, y, lower_y = cluster.circuits, 38, top + 38, top + 160
    array_x, joint_x, controller_x, bus_x, next_x, end_x = 46, 146, 246, 360, 474, 608
    yield from cluster.array.over_its_caption(array_x, y)
    yield from run_across(circuits["string"], array_x + HALF, joint_x, y)
    yield joint(joint_x, y)
    yield text(joint_x, y + 19, cluster.array_v, look="strong")
    yield from run_across(circuits["array to controller"], joint_x, controller_x - HALF, y)
    yield from cluster.controller.over_its_caption(controller_x, y)
    yield from run_across(circuits["controller to battery"], controller_x + HALF, bus_x, y)
    bus_top = (upper_y if cluster.charger else y) - 10
    yield element("path", d=f"M{bus_x} {bus_top}V{lower_y + 10}", look="bus")
    yield text(bus_x, bus_top - 10, cluster.bus_v, look="strong")
    yield wire(f"M{bus_x} {lower_y}h-34")
    yield from cluster.bank.beside_its_caption(bus_x - 54, lower_y, -1)
    if cluster.inverter:
        yield from run_across(circuits["battery to inverter"], bus_x, next_x - HALF, y)
        yield from cluster.inverter.over_its_caption(next_x, y)
        yield from run_across(circuits["AC loads"], next_x + HALF, end_x - HALF, y)
        yield from cluster.ac_loads.over_its_caption(end_x, y)
    if cluster.dc_loads and cluster.inverter:
        yield from run_across(circuits["DC loads"], bus_x, next_x - HALF, lower_y)
        yield from cluster.dc_loads.beside_its_caption(next_x, lower_y)
    elif cluster.dc_loads:
        yield from run_across(circuits["DC loads"], bus_x, end_x - HALF, y)
        yield from cluster.dc_loads.over_its_caption(end_x, y)
    if cluster.generator:
        yield from cluster.generator.over_its_caption(end_x, upper_y)
        yield from run_across(circuits["generator"], next_x + HALF, end_x - HALF, upper_y)
    if cluster.charger:
        yield from cluster.charger.over_its_caption(next_x, upper_y)
        yield from run_across(circuits["charger to battery"], bus_x, next_x - HALF, upper_y)
    elif cluster.generator:
        yield wire(f"M{next_x + HALF} {upper_y}H{next_x}V{y - HALF}")


def _downward(cluster: _Cluster) -> Column:
    circuits, column, x = cluster.circuits, Column(), Column.X
    column.device(cluster.array)
    column.cable(circuits["string"])
    column.shapes += [joint(x, column.y), text(x - 10, column.y + 4, cluster.array_v, "end", "strong")]
    column.cable(circuits["array to controller"])
    column.device(cluster.controller)
    column.cable(circuits["controller to battery"])
    bus_y = column.y + 24
    column.shapes += [
        wire(f"M{x} {column.y}v48M{x} {bus_y}h70"),
        element("path", d=f"M6 {bus_y}h92", look="bus"),
        text(x - 10, bus_y - 9, cluster.bus_v, "end", "strong"),
        *cluster.bank.beside_its_caption(x + 90, bus_y),
    ]
    column.y += 48

    def branch(start: str) -> None:
        """Down the side, to what comes next."""
        column.y += 16
        column.shapes.append(wire(f"{start}V{column.y}H{x}"))

    inverter_y = 0.0
    if cluster.inverter:
        column.cable(circuits["battery to inverter"])
        inverter_y = column.y + HALF
        column.device(cluster.inverter)
        column.cable(circuits["AC loads"])
        column.device(cluster.ac_loads)
    if cluster.generator:
        if cluster.inverter:
            branch(f"M22 {bus_y}" if cluster.charger else f"M{x - HALF} {inverter_y}H22")
        if cluster.charger:
            column.cable(circuits["charger to battery"])
            column.device(cluster.charger)
        column.cable(circuits["generator"])
        column.device(cluster.generator)
    if cluster.dc_loads:
        if cluster.inverter or cluster.generator:
            branch(f"M10 {bus_y}")
        column.cable(circuits["DC loads"])
        column.device(cluster.dc_loads)
    return column
