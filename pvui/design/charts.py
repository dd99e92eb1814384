"""The load, and what tilt and reliability cost."""

import numpy as np
import plotly.graph_objects as go

from pvcore.design.alternatives import TiltSweep
from pvcore.system import Load
from pvui.kit.charts import style
from pvui.kit.i18n import tr


def load_profile(load: Load) -> go.Figure:
    profile_w, names = load.profile_w, style.month_names()
    daily = profile_w.sum(axis=1)
    months = {int(daily.argmax()): style.SHORTAGE, int(daily.argmin()): style.NEUTRAL}
    traces = [
        style.line(
            np.arange(25),
            profile_w[month, np.arange(25) % 24],
            names[month] if len(months) > 1 else tr("Load"),
            colour,
        )
        for month, colour in months.items()
    ]
    x = style.axis(tr("Clock time"), dtick=3)
    return style.figure(traces, x, style.value_axis(tr("Mean load (W)")), height=230).update_traces(
        line_shape="hv"
    )


def tilts(sweep: TiltSweep) -> go.Figure:
    traces = [
        style.line(
            sweep.tilts_deg,
            100 * (sweep.costs / sweep.costs.min() - 1),
            tr("Extra cost to meet the target"),
            style.SIMULATED,
            mode="lines+markers",
        ),
        style.line(
            sweep.tilts_deg,
            100 * (1 - sweep.yields_kwh_kwp_day / sweep.yields_kwh_kwp_day.max()),
            tr("Yield lost"),
            style.SUN,
            mode="lines+markers",
        ),
    ]
    return style.figure(traces, style.axis(tr("Tilt (°)")), style.value_axis(tr("Against the best tilt (%)")))
