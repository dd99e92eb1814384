"""The load, the battery's charge, what a tilt costs, and a generator's work."""

import numpy as np
import plotly.graph_objects as go

from pvcore.design.alternatives import TiltSweep
from pvcore.reliability.dispatch import HybridHistory
from pvcore.system import Load
from pvui.kit.charts import operation, style
from pvui.kit.i18n import tr
from pvui.report.evidence import ChargeYear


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


def charge(year: ChargeYear) -> go.Figure:
    days, hours = np.arange(len(year.dates)), np.arange(24) + 0.5
    dates, names = year.dates.tolist(), style.short_month_names()
    labels = [f"{day:%d/%m}" for day in dates]
    level = style.heatmap(labels, hours, 100 * year.share.T, tr("Charge (%)"), zmin=0, zmax=100)
    short = np.where(year.is_short.T, 1, np.nan)
    traces = [
        level | {"colorscale": list(style.EMPTY_TO_FULL)},
        style.heatmap(labels, hours, short, "", showscale=False, hoverinfo="skip")
        | {"colorscale": [style.SHORTAGE] * 2, "hovertemplate": None},
        style.dots([None], [None], tr("Not served"), style.SHORTAGE, symbol="square", size=11),
    ]
    middles = [day for day in days.tolist() if dates[day].day == 15]
    x = style.axis(
        type="category", tickvals=middles, ticktext=[names[dates[day].month - 1] for day in middles]
    )
    y = style.axis(tr("Clock time"), dtick=6, range=[0, 24], showgrid=False)
    return style.figure(traces, x, y, height=300, hovermode="closest", showlegend=bool(year.is_short.any()))


def dispatch_week(history: HybridHistory, *, synthetic: bool) -> go.Figure:
    week = history.busiest_week()
    supplies = {
        tr("Generator"): (history.generator_kwh, style.DIESEL),
        tr("Array output"): (history.pv_kwh, style.SUN),
        tr("Not served"): (history.unserved_kwh, style.SHORTAGE),
    }
    middles = operation.middles_of_hours(history, week)
    bars = [
        style.bars(middles, kwh[week].ravel(), name, colour)
        for name, (kwh, colour) in supplies.items()
        if kwh[week].any()
    ]
    load = style.line(middles, history.load_kwh[week].ravel(), tr("Load"), style.SIMULATED, width=1.5)
    title = tr("Its busiest week, in clock time")
    return operation.week_under_its_charge(
        history, week, [*bars, load], title, synthetic=synthetic
    ).update_layout(barmode="stack")


def generator_hours(history: HybridHistory) -> go.Figure:
    bars = style.bars(style.month_names(), history.generator_hours_by_month(), tr("Generator"), style.DIESEL)
    return style.figure([bars], style.month_axis(), style.value_axis(tr("Generator hours")), height=240)
