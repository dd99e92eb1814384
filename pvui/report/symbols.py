"""The pieces of a one-line diagram: devices with their captions, and the runs of cable between them."""

from collections.abc import Iterator
from dataclasses import dataclass

from markupsafe import Markup

from pvcore.equipment.circuits import Circuit
from pvui.kit.charts import style
from pvui.kit.i18n import tr
from pvui.report.markup import element, text
from pvui.report.parts import cable_section

HALF, _LINE = 20, 14
"""Of a symbol's side, and a line of text."""
_CONVERTER = "M-20-20h40v40h-40zM-20 20l40-40"
_CIRCLE = "M-20 0a20 20 0 1 0 40 0a20 20 0 1 0-40 0"
_DC_IN, _DC_OUT = "M-15-12h12M-15-7h12", "M3 8h12M3 13h12"
_SYMBOLS = {
    "array": ("M-20-20h40v40h-40zM-7-20v40M7-20v40M-20-7h40M-20 7h40", style.SUN),
    "controller": (_CONVERTER + _DC_IN + _DC_OUT, style.NEUTRAL),
    "inverter": (_CONVERTER + _DC_IN + "M2 11q3.5-8 7 0t7 0", style.NEUTRAL),
    "charger": (_CONVERTER + "M-16-10q3.5-8 7 0t7 0" + _DC_OUT, style.NEUTRAL),
    "bank": ("M-20-13h40v28h-40zM-14-13v-4h8v4M6-13v-4h8v4M-14 1h8M-10-3v8M6 1h8", style.BATTERY),
    "load": (_CIRCLE + "M-14-14l28 28M-14 14l28-28", style.SIMULATED),
    "generator": (_CIRCLE + "M5-10a7 7 0 1 0 2 6h-6M-9 10q4.5-7 9 0t9 0", style.DIESEL),
    "grid": ("M-20-20h40v40h-40zM0-20l20 20l-20 20l-20-20zM-20-20l40 40M-20 20l40-40", style.NEUTRAL),
}


@dataclass(frozen=True)
class Device:
    symbol: str
    name: str
    figures: tuple[str, ...]

    def at(self, x: float, y: float) -> Markup:
        outline, colour = _SYMBOLS[self.symbol]
        place = f"translate({x} {y})"
        return element(
            "path", d=outline, transform=place, look="symbol", style=f"fill:{style.faint(colour, 0.3)}"
        )

    def over_its_caption(self, x: float, y: float) -> Iterator[Markup]:
        yield self.at(x, y)
        yield from self._caption(x, y + HALF + 16, "middle")

    def beside_its_caption(self, x: float, y: float, side: int = 1) -> Iterator[Markup]:
        """The caption is on the right, or with a ``side`` of −1 on the left."""
        yield self.at(x, y)
        top = y + 4 - len(self.figures) * _LINE / 2
        yield from self._caption(x + side * (HALF + 11), top, "start" if side > 0 else "end")

    def _caption(self, x: float, top: float, anchor: str) -> Iterator[Markup]:
        yield text(x, top, self.name, anchor, "strong")
        yield from (text(x, top + row * _LINE, line, anchor) for row, line in enumerate(self.figures, 1))


def wire(path: str) -> Markup:
    return element("path", d=path, look="wire")


def joint(x: float, y: float) -> Markup:
    return element("circle", cx=x, cy=y, r=3.5, look="joint")


def _fuse(x: float, y: float, turn_deg: int = 0) -> Markup:
    return element(
        "path", d="M-11-4.5h22v9h-22z", transform=f"translate({x} {y}) rotate({turn_deg})", look="symbol"
    )


def _words(circuit: Circuit) -> list[str]:
    """Its section, its length, and its fuse if it has one."""
    fuse = [tr("{amps:g} A", amps=circuit.fuse_a)] if circuit.fuse_a else []
    return [
        tr("{section} mm²", section=cable_section(circuit)),
        tr("{metres:g} m", metres=circuit.length_m),
        *fuse,
    ]


def run_across(circuit: Circuit, left: float, right: float, y: float) -> Iterator[Markup]:
    middle, (section, length, *fuse) = (left + right) / 2, _words(circuit)
    yield wire(f"M{left} {y}H{right}")
    yield text(middle, y - 10 - _LINE, length, look="faint")
    yield text(middle, y - 10, section)
    if fuse:
        yield _fuse(middle, y)
        yield text(middle, y + 19, fuse[0])


class Column:
    """Devices and cables one under another, as far down as ``y``."""

    X, WIDTH, _RUN = 56, 310, 46

    def __init__(self) -> None:
        self.shapes: list[Markup] = []
        self.y = 12.0

    def device(self, one: Device) -> None:
        self.shapes += one.beside_its_caption(self.X, self.y + HALF)
        self.y += 2 * HALF

    def cable(self, circuit: Circuit | None = None, words: str = "") -> None:
        middle, words = self.y + self._RUN / 2, " · ".join(_words(circuit)) if circuit else words
        self.shapes.append(wire(f"M{self.X} {self.y}v{self._RUN}"))
        self.shapes += [text(self.X + 32, middle + 4, words, "start", "faint")] if words else []
        self.shapes += [_fuse(self.X, middle, 90)] if circuit and circuit.fuse_a else []
        self.y += self._RUN
