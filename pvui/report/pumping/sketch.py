"""The installation in section, with its heights. It is not to scale."""

import math
from collections.abc import Iterator

from markupsafe import Markup

from pvcore.pumping import PumpDesign, Pumping
from pvcore.system.parameters import shown_deg
from pvui.kit.charts import style
from pvui.kit.i18n import tr
from pvui.report.markup import element, svg, text
from pvui.report.symbols import wire

_WIDTH, _HEIGHT, _LINE = 420, 300, 14
_GROUND_Y, _LEVEL_Y, _DRAWDOWN, _BOTTOM_Y = 134, 186, 38, 270
_WELL_X, _WELL_HALF = 166, 13
_TANK_X, _TANK_WIDTH, _TANK_DEPTH, _RAISED_INLET_Y = 214, 62, 42, 46
_RULER_X = 292
_ARRAY_X, _ARRAY_HALF = 68, 40


def sketch(pumping: Pumping, design: PumpDesign) -> Markup:
    """A height of zero closes up, and has no measure."""
    inlet_y = _RAISED_INLET_Y if pumping.tank.height_m else _GROUND_Y - 8
    rest_y = _LEVEL_Y if pumping.well.depth_m else _GROUND_Y
    pumped_y = rest_y + _DRAWDOWN * bool(pumping.well.drawdown_m)
    sum_of_heads = tr(
        "Head {head:,.1f} m: {lift:,g} m of lift and {friction:,.1f} m of friction",
        head=design.head_m,
        lift=pumping.lift_m,
        friction=design.friction_m,
    )
    shapes = [
        _filled(
            f"M0 {_GROUND_Y}H{_RULER_X - 6}V{_BOTTOM_Y + 6}H0z", style.faint(style.DIESEL, 0.16), look=""
        ),
        wire(f"M0 {_GROUND_Y}H{_WELL_X - _WELL_HALF}M{_WELL_X + _WELL_HALF} {_GROUND_Y}H{_RULER_X}"),
        *_well(rest_y, pumped_y),
        *_tank(design, inlet_y),
        _water_line(f"M{_WELL_X} {_BOTTOM_Y - 34}V{_GROUND_Y - 16}H{_TANK_X - 14}V{inlet_y - 5}h24v7"),
        *_pump(design),
        *_array(design),
        *_measure(inlet_y, _GROUND_Y, tr("Tank's height"), pumping.tank.height_m),
        *_measure(_GROUND_Y, rest_y, tr("Depth to the water"), pumping.well.depth_m),
        *_measure(rest_y, pumped_y, tr("Drawdown"), pumping.well.drawdown_m),
        text(_WIDTH / 2, _HEIGHT - 6, sum_of_heads, look="strong"),
    ]
    title = tr("The array, the pump in its well, and the tank. {heads}", heads=sum_of_heads)
    return element("div", svg(shapes, _WIDTH, _HEIGHT, title, "sketch"), look="drawing")


def _filled(outline: str, colour: str, look: str = "symbol") -> Markup:
    return element("path", d=outline, look=look, style=f"fill:{colour}")


def _water_line(path: str, dashes: str = "") -> Markup:
    width = 1.2 if dashes else 3
    return element(
        "path", d=path, fill="none", stroke=style.BATTERY, stroke_width=width, stroke_dasharray=dashes
    )


def _caption(x: float, top: float, anchor: str, name: str, *figures: str) -> Iterator[Markup]:
    yield text(x, top, name, anchor, "strong")
    yield from (text(x, top + row * _LINE, line, anchor) for row, line in enumerate(figures, 1))


def _well(rest_y: float, pumped_y: float) -> Iterator[Markup]:
    left, right = _WELL_X - _WELL_HALF, _WELL_X + _WELL_HALF
    yield _filled(
        f"M{left} {pumped_y}H{right}V{_BOTTOM_Y}H{left}z", style.faint(style.BATTERY, 0.45), look=""
    )
    yield wire(f"M{left} {_GROUND_Y - 6}V{_BOTTOM_Y}H{right}V{_GROUND_Y - 6}")
    yield from (
        _water_line(f"M{left} {y}H{_RULER_X}", "4 3") for y in sorted({rest_y, pumped_y} - {_GROUND_Y})
    )


def _tank(design: PumpDesign, inlet_y: float) -> Iterator[Markup]:
    left, right, floor_y = _TANK_X, _TANK_X + _TANK_WIDTH, inlet_y + _TANK_DEPTH
    yield _filled(
        f"M{left} {inlet_y + 9}H{right}V{floor_y}H{left}z", style.faint(style.BATTERY, 0.45), look=""
    )
    yield wire(f"M{left} {inlet_y}V{floor_y}H{right}V{inlet_y}")
    if floor_y < _GROUND_Y:
        left, right = left + 8, right - 8
        yield wire(f"M{left} {floor_y}V{_GROUND_Y}L{right} {floor_y}V{_GROUND_Y}L{left} {floor_y}")
    volume = tr("{m3:,g} m³", m3=design.tank_m3)
    yield from _caption(_TANK_X + _TANK_WIDTH / 2, inlet_y - 28, "middle", tr("Tank"), volume)


def _pump(design: PumpDesign) -> Iterator[Markup]:
    yield _filled(f"M{_WELL_X - 6} {_BOTTOM_Y - 34}h12v28h-12z", style.NEUTRAL)
    figures = tr("{watts:,.0f} W", watts=design.pump_w), tr("{flow:n} m³/h", flow=design.flow_m3_h)
    yield from _caption(_WELL_X - _WELL_HALF - 10, _BOTTOM_Y - 36, "end", tr("Pump"), *figures)


def _array(design: PumpDesign) -> Iterator[Markup]:
    tilt_deg = design.tilt_deg
    middle_y = round(_GROUND_Y - 14 - _ARRAY_HALF * math.sin(math.radians(tilt_deg)), 1)
    yield wire(f"M{_ARRAY_X} {middle_y}V{_GROUND_Y}")
    cable = f"M{_ARRAY_X} {_GROUND_Y - 9}H{_WELL_X - 8}V{_BOTTOM_Y - 34}"
    yield element("path", d=cable, fill="none", stroke=style.SUN, stroke_width=1.6)
    yield element(
        "path",
        d=f"M-{_ARRAY_HALF} -4h{2 * _ARRAY_HALF}v8h-{2 * _ARRAY_HALF}z",
        transform=f"translate({_ARRAY_X} {middle_y}) rotate({-tilt_deg:.0f})",
        look="symbol",
        style=f"fill:{style.SUN}",
    )
    count = tr("{count:,} × {wp:g} Wp", count=design.modules, wp=design.module_wp)
    top = max(2 * middle_y - _GROUND_Y - 26, _LINE)
    yield from _caption(
        _ARRAY_X, top, "middle", tr("Modules"), count, tr("Tilted {tilt:n}°", tilt=shown_deg(tilt_deg))
    )


def _measure(top: float, bottom: float, name: str, metres: float) -> Iterator[Markup]:
    if metres:
        yield wire(f"M{_RULER_X - 5} {top}h10M{_RULER_X} {top}V{bottom}M{_RULER_X - 5} {bottom}h10")
        middle = (top + bottom) / 2
        yield text(_RULER_X + 10, middle - 3, name, "start", "faint")
        yield text(_RULER_X + 10, middle + 11, tr("{metres:g} m", metres=metres), "start", "strong")
