"""The loss diagram: a stream of sunlight that each loss narrows, down to what reaches the load."""

from collections.abc import Iterator
from itertools import accumulate

from markupsafe import Markup

from pvcore.design import Design
from pvui.kit.charts import style
from pvui.kit.i18n import number, tr
from pvui.report.evidence import energy_rows
from pvui.report.markup import element, svg, text

_WIDTH, _STREAM, _ROW = 470, 110, 22
_TIP_X, _SHARE_X, _KWH_X, _NAME_X = 128, 180, 232, 244
_MOST_DEPTH = 52
"""Of a branch where it leaves, so that one large loss does not make the drawing long."""


def loss_diagram(design: Design) -> Markup:
    (first, sunlight_kwh), *losses, (last, served_kwh) = energy_rows(design).items()
    spec = ",.0f" if sunlight_kwh > 1000 else ".1f"
    scale = _STREAM / max(accumulate((kwh for _, kwh in losses), initial=sunlight_kwh))

    def words(y: float, name: str, kwh: float, look: str = "") -> Iterator[Markup]:
        yield text(_SHARE_X, y + 4, number(kwh / design.energy.supplied_kwh, ".1%"), "end", look)
        yield text(_KWH_X, y + 4, number(kwh, spec), "end", look)
        yield text(_NAME_X, y + 4, name, "start", look)

    shapes = [
        text(_KWH_X, 10, tr("kWh a year"), "end", "faint"),
        *words(16 + _ROW / 2, first, sunlight_kwh, "strong"),
    ]
    y, width = 16.0 + _ROW, sunlight_kwh * scale
    edge = [f"M0 16H{width:.1f}"]
    for name, kwh in losses:
        lost = -kwh * scale
        depth = min(abs(lost), _MOST_DEPTH)
        height = max(_ROW, depth + 12)
        bottom = y + height - 6
        if lost > 0:
            shapes.append(_branch(width, lost, y, bottom, depth))
        else:
            shapes.append(_gain(width, bottom, depth, is_diesel=kwh == design.energy.generator_kwh))
        shapes += words(bottom - depth / 2, name, kwh)
        edge.append(f"V{y if lost > 0 else bottom:.1f}h{-lost:.1f}")
        y, width = y + height, width - lost
    edge.append(f"V{y + 6:.1f}L{width / 2:.1f} {y + _ROW + 2:.1f}L0 {y + 6:.1f}z")
    shapes += [
        element("path", d="".join(edge), fill=style.SUN),
        *words(y + _ROW / 2 + 2, last, served_kwh, "strong"),
    ]
    drawn = svg(shapes, _WIDTH, round(y + _ROW + 6), tr("From sunlight to the load"), "losses")
    return element("div", drawn, look="drawing")


def _branch(edge_x: float, lost: float, top: float, bottom: float, depth: float) -> Markup:
    """It leaves the stream's edge and turns aside."""
    left, right, depth = edge_x - lost, edge_x, max(depth, 1)
    outline = (
        f"M{left:.1f} {top:.1f}Q{left:.1f} {bottom:.1f} {right + 8:.1f} {bottom:.1f}H{_TIP_X - 4}"
        f"v2.5L{_TIP_X + 3} {bottom - depth / 2:.1f}L{_TIP_X - 4} {bottom - depth - 2.5:.1f}v2.5"
        f"H{right + 8:.1f}Q{right:.1f} {bottom - depth:.1f} {right:.1f} {top:.1f}z"
    )
    return element("path", d=outline, fill=style.NEUTRAL)


def _gain(edge_x: float, bottom: float, depth: float, *, is_diesel: bool) -> Markup:
    """From cool cells or a generator. It comes in from the side."""
    depth = max(depth, 1)
    outline = f"M{edge_x:.1f} {bottom:.1f}H{_TIP_X + 3}l-6 {-depth / 2:.1f}l6 {-depth / 2:.1f}H{edge_x:.1f}z"
    return element("path", d=outline, fill=style.DIESEL if is_diesel else style.SIMULATED)
