"""How one design behaves."""

import numpy as np
import plotly.graph_objects as go

from pvcore.arrays import Floats
from pvcore.reliability.stepping import History
from pvui.kit.charts import style
from pvui.kit.i18n import tr


def _lolp_bars(labels: list, lolp: Floats, target_lolp: float, x: dict) -> go.Figure:
    traces = [
        style.bars(labels, 100 * lolp, tr("LOLP"), style.SHORTAGE),
        style.line(labels, [100 * target_lolp] * len(labels), tr("Target"), style.SIMULATED, dash="dash"),
    ]
    return style.figure(traces, x, style.value_axis(tr("LOLP (%)")), height=270)


def lolp_by_month(history: History, target_lolp: float) -> go.Figure:
    return _lolp_bars(style.month_names(), history.monthly_lolp(), target_lolp, style.month_axis())


def lolp_by_year(history: History, target_lolp: float, *, synthetic: bool) -> go.Figure:
    years, lolp = history.yearly_lolp()
    x = style.axis(tr("Synthetic year") if synthetic else tr("Year"), type="category")
    return _lolp_bars((years - years[0] + 1 if synthetic else years).tolist(), lolp, target_lolp, x)


def middles_of_hours(history: History, days: slice) -> np.ndarray:
    hours = history.dates[days][0] + np.arange(history.pv_kwh[days].size).astype("timedelta64[h]")
    return hours + np.timedelta64(30, "m")


def worst_week(history: History, *, synthetic: bool) -> go.Figure:
    week = history.worst_week()
    middles = middles_of_hours(history, week)
    traces = [
        style.line(
            middles, history.pv_kwh[week].ravel(), tr("Array output"), style.SUN, width=1, fill="tozeroy"
        ),
        style.line(middles, history.load_kwh[week].ravel(), tr("Load"), style.NEUTRAL, width=1.5),
        style.bars(middles, history.unserved_kwh[week].ravel(), tr("Not served"), style.SHORTAGE),
    ]
    return week_under_its_charge(
        history, week, traces, tr("The worst week, in clock time"), synthetic=synthetic
    )


def week_under_its_charge(
    history: History, week: slice, powers: list[dict], title: str, *, synthetic: bool
) -> go.Figure:
    titles = title, tr("Power (kW)"), tr("Charge (kWh)")
    return under_the_store(history, week, powers, tr("Battery charge"), titles, synthetic=synthetic)


def under_the_store(
    history: History,
    days: slice,
    flows: list[dict],
    store: str,
    titles: tuple[str, str, str],
    *,
    synthetic: bool,
) -> go.Figure:
    """The ``titles`` are of the time, of the flows and of what is stored."""
    ends = middles_of_hours(history, days) + np.timedelta64(30, "m")
    level = style.line(ends, history.charge_kwh[days].ravel(), store, style.BATTERY, yaxis="y2")
    day = "%d/%m" if synthetic else "%d/%m/%Y"
    return style.figure(
        [*flows, level],
        style.axis(titles[0], tickformat=day, hoverformat=f"{day} %H:%M"),
        style.value_axis(titles[1], domain=[0, 0.46]),
        height=400,
        yaxis2=style.value_axis(titles[2], domain=[0.54, 1]),
        bargap=0,
    )
