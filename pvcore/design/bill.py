"""A design's bill of materials: each thing to buy, how many, and the price of one."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from pvcore.design.option import Option
from pvcore.design.result import Design
from pvcore.design.supplies import Supply
from pvcore.equipment.economics import Economics


@dataclass(frozen=True)
class Line:
    """``part`` is a module, battery, controller, inverter, generator, charger, cable, fuse, line or
    installation. Diesel alone has a lone installation, and a lone generator unless it takes the one given.

    A cable's ``size`` is its section in mm², and its ``quantity`` metres of one conductor. A fuse's is in A,
    and a charger's or a lone generator's in kW. A line's ``quantity`` is its km.
    """

    part: str
    quantity: float
    unit_price: float
    size: float | None = None

    @property
    def total(self) -> float:
        return self.quantity * self.unit_price


def bill_of(design: Design | Supply, economics: Economics) -> list[Line]:
    """The lines add up to the design's capital."""
    if isinstance(design, Supply) and design.grid_km is not None:
        return [Line("line", design.grid_km, economics.line_per_km)]
    return [
        *_main_lines(design),
        *_circuit_lines(design, economics),
        Line(
            "lone installation" if isinstance(design, Supply) else "installation",
            1,
            design.costs["installation"].capital,
        ),
    ]


def _main_lines(design: Design | Supply) -> Iterator[Line]:
    for part, cost, count in (
        ("module", "modules", design.modules),
        ("battery", "batteries", design.batteries),
        ("controller", "controller", design.controller.count if isinstance(design, Design) else 0),
        ("inverter", "inverter", design.clusters if isinstance(design, Design) and design.inverter_w else 0),
    ):
        if count:
            yield Line(part, count, float(design.costs[cost].capital) / count)
    if generator := design.generator:
        price = float(design.costs["generator"].capital)
        is_lone = isinstance(design, Supply) and generator.given.power_kw is None
        yield Line("lone generator", 1, price, generator.power_kw) if is_lone else Line("generator", 1, price)
    if design.charger_w:
        each_kw = design.charger_w / design.clusters / 1000
        yield Line(
            "charger", design.clusters, float(design.costs["charger"].capital) / design.clusters, each_kw
        )


def _circuit_lines(design: Option, economics: Economics) -> Iterator[Line]:
    metres: dict[float, float] = {}
    fuses: Counter[float] = Counter()
    for circuit in design.circuits:
        metres[circuit.cable_mm2] = metres.get(circuit.cable_mm2, 0) + design.clusters * circuit.conductor_m
        if circuit.fuse_a:
            fuses[circuit.fuse_a] += design.clusters * circuit.count
    for mm2 in sorted(metres):
        yield Line("cable", metres[mm2], economics.metre_price(mm2), mm2)
    for amps in sorted(fuses):
        yield Line("fuse", fuses[amps], economics.fuse_price(amps), amps)
