"""A site's sun, month by month."""

import plotly.graph_objects as go

from pvcore.harvest.climate import ZONE_LIMITS, ZONES, Climate
from pvui.kit.charts import style
from pvui.kit.i18n import tr


def irradiation(sun: Climate, tilt_deg: float) -> go.Figure:
    months, worst = style.month_names(), sun.worst_month
    traces = [
        style.bars(months, sun.ghi_kwh_m2_day, tr("Horizontal"), style.NEUTRAL),
        style.bars(months, sun.poa_kwh_m2_day, tr("Tilted {tilt:.0f}°", tilt=tilt_deg), style.SUN),
    ]
    mark = {
        "x": worst,
        "y": sun.poa_kwh_m2_day[worst],
        "text": tr("Worst month"),
        "ax": -14 if worst > 5 else 14,
    }
    y = style.value_axis(tr("Irradiation (kWh/m² a day)"))
    return style.figure(traces, style.month_axis(), y, height=330, annotations=[mark | {"ay": -42}])


def clearness(sun: Climate) -> go.Figure:
    trace = style.line(style.month_names(), sun.clearness, tr("Clearness"), style.SUN, mode="lines+markers")
    limits = [
        {
            "type": "line",
            "xref": "paper",
            **{"x0": 0, "x1": 1, "y0": limit, "y1": limit},
            "line": {"color": style.NEUTRAL, "width": 1, "dash": "dot"},
            "label": {"text": tr("Zone {zone}", zone=zone), "textposition": "start", "yanchor": "bottom"},
        }
        for limit, zone in zip(ZONE_LIMITS, ZONES[1:], strict=True)
    ]
    y = style.axis(tr("Clearness index"), hoverformat=".2f", showgrid=False)
    return style.figure([trace], style.month_axis(), y, height=250, shapes=limits)
