"""A design's one-line diagram: across for a page or a sheet of paper, and downward for a phone."""

from collections.abc import Iterator
from dataclasses import dataclass

from markupsafe import Markup

from pvcore.design import Design
from pvcore.equipment.catalogue import CHEMISTRIES
from pvcore.equipment.circuits import Circuit
from pvcore.equipment.wiring import MAINS_V
from pvcore.messages import Note
from pvui.kit.charts import style
from pvui.kit.i18n import tr
from pvui.report.markup import element, svg, text
from pvui.report.parts import cable_section

KEY = Note(
    "Each line is a pair of copper conductors, with its length one way and its section. A small box on it "
    "is a fuse. Every string and every controller has a line of its own. A load's watts are its peak."
)
_HALF, _LINE = 20, 14
"""Of a symbol's side, and a line of text."""
_CONVERTER = "M-20-20h40v40h-40zM-20 20l40-40M-15-12h12M-15-7h12"
_SYMBOLS = {
    "array": ("M-20-20h40v40h-40zM-7-20v40M7-20v40M-20-7h40M-20 7h40", style.SUN),
    "controller": (_CONVERTER + "M3 8h12M3 13h12", style.NEUTRAL),
    "inverter": (_CONVERTER + "M2 11q3.5-8 7 0t7 0", style.NEUTRAL),
    "bank": ("M-20-13h40v28h-40zM-14-13v-4h8v4M6-13v-4h8v4M-14 1h8M-10-3v8M6 1h8", style.BATTERY),
    "load": ("M-20 0a20 20 0 1 0 40 0a20 20 0 1 0-40 0M-14-14l28 28M-14 14l28-28", style.SIMULATED),
}


@dataclass(frozen=True)
class _Device:
    symbol: str
    name: str
    figures: tuple[str, ...]

    def at(self, x: float, y: float) -> Markup:
        outline, colour = _SYMBOLS[self.symbol]
        place = f"translate({x} {y})"
        return element(
            "path", d=outline, transform=place, look="symbol", style=f"fill:{style.faint(colour, 0.3)}"
        )

    def caption(self, x: float, top: float, anchor: str) -> Iterator[Markup]:
        yield text(x, top, self.name, anchor, "strong")
        yield from (text(x, top + row * _LINE, line, anchor) for row, line in enumerate(self.figures, 1))

    def caption_beside(self, x: float, y: float, anchor: str = "start") -> Iterator[Markup]:
        return self.caption(x, y + 4 - len(self.figures) * _LINE / 2, anchor)


class _Cluster:
    """What is drawn: one cluster's devices, and the circuits between them."""

    def __init__(self, design: Design) -> None:
        layout, clusters, peaks = design.wiring.layout, design.clusters, design.wiring.kit.inverter.peaks
        self.circuits = {circuit.name: circuit for circuit in design.circuits}
        self.array_v = tr("{volts:.0f} V", volts=self.circuits["string"].voltage_v)
        self.bus_v = tr("{volts:.0f} V", volts=design.bus_v)
        modules = tr("{count:,} × {wp:g} Wp", count=design.modules // clusters, wp=design.module_wp)
        self.array = _Device("array", tr("Modules"), (modules, *_wired(layout.in_series, layout.strings)))
        model = tr(
            "{count:,} × {volts:g} V {amps:g} A",
            count=layout.controllers,
            volts=layout.model.max_v,
            amps=layout.model.rated_a,
        )
        self.controller = _Device("controller", tr("MPPT controller"), (model,))
        batteries = tr(
            "{count:,} × {volts:g} V {ah:g} Ah",
            count=design.batteries // clusters,
            volts=design.battery_v,
            ah=design.battery_ah,
        )
        wired = _wired(design.batteries_in_series, design.wiring.counts.strings // clusters)
        self.bank = _Device("bank", tr(CHEMISTRIES[design.chemistry]), (batteries, *wired))
        rating = tr("{watts:,.0f} W", watts=design.inverter_w / clusters)
        self.inverter = _Device("inverter", tr("Inverter"), (rating,)) if design.inverter_w else None
        self.ac_loads = _loads(tr("AC loads"), MAINS_V, peaks.ac_w / clusters)
        self.dc_loads = _loads(tr("DC loads"), design.bus_v, peaks.dc_w / clusters) if peaks.dc_w else None


def _wired(series: int, parallel: int) -> tuple[str, str]:
    return tr("{series} in series", series=series), tr("{parallel:,} in parallel", parallel=parallel)


def _loads(name: str, volts: float, peak_w: float) -> _Device:
    return _Device("load", name, (tr("{volts:.0f} V", volts=volts), tr("{watts:,.0f} W", watts=peak_w)))


def one_line_diagram(design: Design) -> Markup:
    cluster, title = _Cluster(design), tr("One-line diagram")
    heading = (
        element("div", tr("Each of {clusters:,} equal clusters:", clusters=design.clusters), look="strong")
        if design.clusters > 1
        else Markup()
    )
    tall, height = _downward(cluster)
    across = svg(_across(cluster), 660, 196, title, "wide")
    return element("div", heading, across, svg(tall, 310, height, title, "tall"), look="drawing diagram")


def _wire(path: str) -> Markup:
    return element("path", d=path, look="wire")


def _fuse(x: float, y: float, turn_deg: int = 0) -> Markup:
    return element(
        "path", d="M-11-4.5h22v9h-22z", transform=f"translate({x} {y}) rotate({turn_deg})", look="symbol"
    )


def _cable(circuit: Circuit) -> str:
    return tr("{section} mm²", section=cable_section(circuit))


def _length(circuit: Circuit) -> str:
    return tr("{metres:g} m", metres=circuit.length_m)


def _rating(circuit: Circuit) -> str:
    return tr("{amps:g} A", amps=circuit.fuse_a)


def _run_across(circuit: Circuit, left: float, right: float, y: float) -> Iterator[Markup]:
    middle = (left + right) / 2
    yield _wire(f"M{left} {y}H{right}")
    yield text(middle, y - 10 - _LINE, _length(circuit), look="faint")
    yield text(middle, y - 10, _cable(circuit))
    if circuit.fuse_a:
        yield _fuse(middle, y)
        yield text(middle, y + 19, _rating(circuit))


def _across(cluster: _Cluster) -> Iterator[Markup]:
    circuits, y, lower_y = cluster.circuits, 38, 160
    array_x, joint_x, controller_x, bus_x, next_x, end_x = 46, 146, 246, 360, 474, 608

    def device(one: _Device, x: float) -> Iterator[Markup]:
        yield one.at(x, y)
        yield from one.caption(x, y + _HALF + 16, "middle")

    yield from device(cluster.array, array_x)
    yield from _run_across(circuits["string"], array_x + _HALF, joint_x, y)
    yield element("circle", cx=joint_x, cy=y, r=3.5, look="joint")
    yield text(joint_x, y + 19, cluster.array_v, look="strong")
    yield from _run_across(circuits["array to controller"], joint_x, controller_x - _HALF, y)
    yield from device(cluster.controller, controller_x)
    yield from _run_across(circuits["controller to battery"], controller_x + _HALF, bus_x, y)
    yield element("path", d=f"M{bus_x} {y - 10}V{lower_y + 10}", look="bus")
    yield text(bus_x, y - 20, cluster.bus_v, look="strong")
    yield _wire(f"M{bus_x} {lower_y}h-34")
    yield cluster.bank.at(bus_x - 54, lower_y)
    yield from cluster.bank.caption_beside(bus_x - 84, lower_y, "end")
    if cluster.inverter:
        yield from _run_across(circuits["battery to inverter"], bus_x, next_x - _HALF, y)
        yield from device(cluster.inverter, next_x)
        yield from _run_across(circuits["AC loads"], next_x + _HALF, end_x - _HALF, y)
        yield from device(cluster.ac_loads, end_x)
    if cluster.dc_loads and cluster.inverter:
        yield from _run_across(circuits["DC loads"], bus_x, next_x - _HALF, lower_y)
        yield cluster.dc_loads.at(next_x, lower_y)
        yield from cluster.dc_loads.caption_beside(next_x + _HALF + 10, lower_y)
    elif cluster.dc_loads:
        yield from _run_across(circuits["DC loads"], bus_x, end_x - _HALF, y)
        yield from device(cluster.dc_loads, end_x)


def _downward(cluster: _Cluster) -> tuple[list[Markup], float]:
    """With its height."""
    circuits, x, words_x, run = cluster.circuits, 56, 88, 46
    shapes: list[Markup] = []
    y = 12.0

    def device(one: _Device) -> None:
        nonlocal y
        shapes.extend([one.at(x, y + _HALF), *one.caption_beside(words_x, y + _HALF)])
        y += 2 * _HALF

    def cable(name: str) -> None:
        nonlocal y
        circuit, middle = circuits[name], y + run / 2
        words = [_cable(circuit), _length(circuit), *([_rating(circuit)] if circuit.fuse_a else [])]
        shapes.extend(
            [_wire(f"M{x} {y}v{run}"), text(words_x, middle + 4, " · ".join(words), "start", "faint")]
        )
        shapes.extend([_fuse(x, middle, 90)] if circuit.fuse_a else [])
        y += run

    device(cluster.array)
    cable("string")
    shapes.append(element("circle", cx=x, cy=y, r=3.5, look="joint"))
    shapes.append(text(x - 10, y + 4, cluster.array_v, "end", "strong"))
    cable("array to controller")
    device(cluster.controller)
    cable("controller to battery")
    bus_y = y + 24
    shapes += [_wire(f"M{x} {y}v48M{x} {bus_y}h70"), element("path", d=f"M14 {bus_y}h84", look="bus")]
    shapes += [text(x - 10, bus_y - 9, cluster.bus_v, "end", "strong"), cluster.bank.at(x + 90, bus_y)]
    shapes += cluster.bank.caption_beside(x + 120, bus_y)
    y += 48
    if cluster.inverter:
        cable("battery to inverter")
        device(cluster.inverter)
        cable("AC loads")
        device(cluster.ac_loads)
    if cluster.dc_loads:
        if cluster.inverter:
            y += 16
            shapes.append(_wire(f"M20 {bus_y}V{y}H{x}"))
        cable("DC loads")
        device(cluster.dc_loads)
    return shapes, y + 8
