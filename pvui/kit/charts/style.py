"""One look for every chart. The colours follow Okabe and Ito's, which survive colour blindness."""

from typing import Any

import numpy as np
import plotly.graph_objects as go

from pvcore.messages import MONTHS
from pvui.kit.i18n import language, separators, short_months, tr, with_subscripts

SUN = "#E69F00"
BATTERY = "#2B87C8"
SHORTAGE = "#D55E00"
SIMULATED = "#009E73"
PUBLISHED = "#C76A9E"
NEUTRAL = "#8A8F98"
DIESEL = "#9C7A4B"
HYBRID = "#56B4E9"
EMPTY_TO_FULL = ("#F7E9B8", "#7FBBE3", "#123F66")
"""A battery's charge."""
_LOG_TICKS = [multiple * 10.0**power for power in range(-7, 7) for multiple in (1, 2, 5)]
SERIES = (SUN, BATTERY, SIMULATED, PUBLISHED, SHORTAGE, HYBRID, NEUTRAL, DIESEL)
# Streamlit themes any template in the browser. Its own is large, and would be copied thrice for each chart.
_TEMPLATE = {"layout": {"colorway": list(SERIES)}}


def faint(colour: str, opacity: float = 0.25) -> str:
    red, green, blue = bytes.fromhex(colour[1:])
    return f"rgba({red},{green},{blue},{opacity})"


def _with_subscripts(title: str) -> str:
    return with_subscripts(title, "<sub>{}</sub>")


def line(
    x: Any, y: Any, name: str, colour: str, *, width: float = 2, dash: str = "solid", **more: Any
) -> dict:
    style = {"color": colour, "width": width, "dash": dash}
    return {"type": "scatter", "mode": "lines", "x": x, "y": y, "name": name, "line": style, **more}


def dots(
    x: Any, y: Any, name: str, colour: str, *, size: float = 7, symbol: str = "circle", **more: Any
) -> dict:
    style = {"color": colour, "size": size, "symbol": symbol}
    return {"type": "scatter", "mode": "markers", "x": x, "y": y, "name": name, "marker": style, **more}


def bars(x: Any, y: Any, name: str, colour: Any, **more: Any) -> dict:
    return {"type": "bar", "x": x, "y": y, "name": name, "marker": {"color": colour}, **more}


def band(x: Any, low: Any, high: Any, name: str, colour: str) -> dict:
    outline = np.r_[x, x[::-1]], np.r_[low, high[::-1]]
    return line(
        *outline, name, colour, width=0, fill="toself", fillcolor=faint(colour, 0.2), hoverinfo="skip"
    )


def heatmap(x: Any, y: Any, z: Any, title: str, **more: Any) -> dict:
    bar = {"title": {"text": _with_subscripts(title), "side": "right"}, "thickness": 12}
    hover = "%{x}<br>%{y}<br><b>%{z:,.3~r}</b><extra></extra>"
    look = {"colorscale": "Cividis", "colorbar": bar, "hovertemplate": hover, "hoverongaps": False}
    return {"type": "heatmap", "x": x, "y": y, "z": z.astype("float32"), **look, **more}


def axis(title: str = "", **more: Any) -> dict:
    return {"title": {"text": _with_subscripts(title)}, "automargin": True, **more}


def value_axis(title: str, **more: Any) -> dict:
    return axis(title, **{"rangemode": "tozero", "hoverformat": ",.3~r", **more})


def log_axis(title: str, **more: Any) -> dict:
    return axis(
        title, **{"type": "log", "tickformat": ",~r", "hoverformat": ",.3~r", "tickvals": _LOG_TICKS, **more}
    )


def date_axis(title: str = "", **more: Any) -> dict:
    """In figures alone, since Plotly knows only the English names of months."""
    stops = [
        (0, 6e4, "%H:%M:%S"),
        (6e4, 8e7, "%H:%M<br>%d/%m/%Y"),
        (8e7, "M1", "%d/%m/%Y"),
        ("M1", None, "%m/%Y"),
    ]
    formats = [{"dtickrange": [shortest, longest], "value": value} for shortest, longest, value in stops]
    return axis(
        title, **{"type": "date", "tickformatstops": formats, "hoverformat": "%d/%m/%Y %H:%M", **more}
    )


def month_names() -> list[str]:
    return [tr(month) for month in MONTHS]


def short_month_names() -> list[str]:
    return short_months(language())


def month_axis() -> dict:
    return axis(type="category", tickvals=month_names(), ticktext=short_month_names())


def _with_even_colour_stops(trace: dict) -> dict:
    scale = trace.get("colorscale")
    if not (isinstance(scale, list) and isinstance(scale[0], str)):
        return trace
    return trace | {"colorscale": [[index / (len(scale) - 1), colour] for index, colour in enumerate(scale)]}


def figure(traces: list[dict], x: dict, y: dict, *, height: int = 340, **layout: Any) -> go.Figure:
    """Unchecked, since Plotly's checks cost more than most pages' own work.

    So write what plotly.js takes: a title is ``{"text": …}``, and a named colour scale one of its own.
    """
    defaults = {
        "template": _TEMPLATE,
        "xaxis": x,
        "yaxis": y,
        "height": height,
        "margin": {"l": 56, "r": 8, "t": 30, "b": 30},
        "legend": {"orientation": "h", "x": 0, "y": 1.02, "yanchor": "bottom", "traceorder": "normal"},
        "showlegend": sum(trace.get("showlegend", True) for trace in traces) > 1,
        "separators": separators(),
        "hovermode": "x unified",
        "hoverlabel": {"namelength": -1},
    }
    return go.Figure([*map(_with_even_colour_stops, traces)], defaults | layout, _validate=False)
