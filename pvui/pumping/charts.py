"""The water by month and by hour, the pump's flow, and what a tilt does."""

import numpy as np
import plotly.graph_objects as go

from pvcore.calendar import monthly_mean
from pvcore.pumping import PumpDesign
from pvcore.pumping.flow import FlowCurve
from pvcore.reliability.stepping import History
from pvui.kit.charts import operation, style
from pvui.kit.i18n import tr
from pvui.report.pumping.charts import WORST_WEEKS

_POINTS_SKIPPED = 16


def months(design: PumpDesign, history: History) -> go.Figure:
    names, could_m3_day = style.month_names(), monthly_mean(history.dates, history.pv_kwh.sum(axis=1))
    traces = [
        style.bars(names, design.delivered_m3_day, tr("Delivered"), style.BATTERY),
        style.bars(
            names, np.subtract(design.needed_m3_day, design.delivered_m3_day), tr("Lacking"), style.SHORTAGE
        ),
        style.line(names, design.needed_m3_day, tr("Need, with its margin"), style.NEUTRAL, dash="dot"),
        style.line(names, could_m3_day, tr("The pump could lift"), style.SUN, mode="lines+markers"),
    ]
    return style.figure(
        traces, style.month_axis(), style.value_axis(tr("m³ a day")), height=300, barmode="stack"
    )


def worst_weeks(history: History, *, synthetic: bool) -> go.Figure:
    weeks = history.worst_week(WORST_WEEKS)
    middles, pumped_m3 = operation.middles_of_hours(history, weeks), history.pv_kwh - history.spilled_kwh
    flows = [
        style.line(middles, pumped_m3[weeks].ravel(), tr("Pumped"), style.SUN, width=1, fill="tozeroy"),
        style.line(
            middles, history.load_kwh[weeks].ravel(), tr("Need, with its margin"), style.NEUTRAL, width=1.5
        ),
        style.bars(middles, history.unserved_kwh[weeks].ravel(), tr("Lacking"), style.SHORTAGE),
    ]
    titles = tr("The worst three weeks"), tr("Flow (m³/h)"), tr("Tank (m³)")
    return operation.under_the_store(
        history, weeks, flows, tr("Water in the tank"), titles, synthetic=synthetic
    )


def flow(curve: FlowCurve) -> go.Figure:
    powers_w = np.r_[0, curve.start_w, curve.powers_w[::_POINTS_SKIPPED], 1.25 * curve.full_w]
    flows_m3_h = np.r_[0, 0, curve.flows_m3_h[::_POINTS_SKIPPED], curve.most_m3_h]
    trace = style.line(powers_w, flows_m3_h, tr("Flow (m³/h)"), style.BATTERY)
    x = style.axis(tr("The array's power (W)"), hoverformat=",.0f")
    return style.figure([trace], x, style.value_axis(tr("Flow (m³/h)")), height=250)


def tilts(lolps: dict[float, float], target_lolp: float) -> go.Figure:
    tilts_deg = list(lolps)
    traces = [
        style.line(
            tilts_deg,
            [100 * lolp for lolp in lolps.values()],
            tr("LOLP"),
            style.SHORTAGE,
            mode="lines+markers",
        ),
        style.line(tilts_deg, [100 * target_lolp] * len(lolps), tr("Target"), style.SIMULATED, dash="dash"),
    ]
    return style.figure(traces, style.axis(tr("Tilt (°)")), style.value_axis(tr("LOLP (%)")), height=250)
