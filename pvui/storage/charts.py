"""The rescaled range, its predictions and what really happened."""

import numpy as np
import plotly.graph_objects as go

from pvcore.arrays import Floats
from pvcore.calendar import monthly_mean
from pvcore.storage.evidence import DEMAND_SHARES, Trial
from pvcore.storage.fractal import covering_areas
from pvcore.storage.prediction import HORIZON_YEARS, Analysis
from pvui.kit.charts import style
from pvui.kit.charts.thinning import extremes
from pvui.kit.i18n import number, tr

_COVERED_DAYS = 120


def _energy_axis() -> dict:
    return style.value_axis(tr("Energy (kWh a day)"))


def daily_series(analysis: Analysis) -> go.Figure:
    shown = extremes(analysis.kwh)
    trace = style.line(
        analysis.dates[shown], analysis.kwh[shown], tr("Energy (kWh a day)"), style.SUN, width=1
    )
    return style.figure([trace], style.date_axis(hoverformat="%d/%m/%Y"), _energy_axis(), height=260)


def histogram(analysis: Analysis) -> go.Figure:
    counts, edges = np.histogram(analysis.kwh, 24)
    trace = style.bars((edges[1:] + edges[:-1]) / 2, counts, tr("Days"), style.SUN)
    return style.figure([trace], _energy_axis(), style.value_axis(tr("Days")), height=260, bargap=0.05)


def monthly_means(analysis: Analysis) -> go.Figure:
    trace = style.bars(style.month_names(), monthly_mean(analysis.dates, analysis.kwh), tr("Mean"), style.SUN)
    return style.figure([trace], style.month_axis(), _energy_axis(), height=260)


def log_log(analysis: Analysis) -> go.Figure:
    law = analysis.law
    shown = np.unique(np.geomspace(1, len(law.window_days), 700).astype(int)) - 1
    days = np.geomspace(law.window_days[0], law.window_days[-1], 30)
    line = np.exp(law.log_intercept) * days**law.exponent
    lever = np.abs(np.log(days) - np.log(law.window_days).mean()) * analysis.exponent_margin
    traces = [
        style.band(
            days, line / np.exp(lever), line * np.exp(lever), tr("95% band on the slope"), style.PUBLISHED
        ),
        style.dots(law.window_days[shown], law.rescaled_range[shown], tr("Mean R/S"), style.BATTERY, size=5),
        style.line(
            days, line, f"R/S = ({number(law.a)} τ)<sup>{number(law.exponent)}</sup>", style.PUBLISHED
        ),
    ]
    return style.figure(
        traces,
        style.log_axis(tr("Window τ (days)")),
        style.log_axis(tr("R/S")),
        height=400,
        hovermode="closest",
    )


def covering(analysis: Analysis, scale_days: int) -> go.Figure:
    kwh = analysis.kwh[: _COVERED_DAYS + 1]
    corners, heights = np.arange(0, len(kwh), scale_days) + 1, kwh[::scale_days]
    gap = np.full(len(corners) - 1, np.nan)
    x = np.column_stack([corners[:-1], corners[1:], corners[1:], corners[:-1], corners[:-1], gap]).ravel()
    y = np.column_stack([heights[:-1], heights[:-1], heights[1:], heights[1:], heights[:-1], gap]).ravel()
    traces = [
        style.line(x, y, tr("Rectangles"), style.PUBLISHED, width=1, fill="toself", hoverinfo="skip"),
        style.line(np.arange(len(kwh)) + 1, kwh, tr("Energy (kWh a day)"), style.SUN),
    ]
    return style.figure(traces, style.axis(tr("Day")), _energy_axis())


def covering_law(analysis: Analysis) -> go.Figure:
    scales, areas = covering_areas(analysis.kwh)
    measure = areas / scales**2
    fitted = np.exp(np.polyval(np.polyfit(np.log(1 / scales), np.log(measure), 1), np.log(1 / scales)))
    traces = [
        style.dots(1 / scales, measure, tr("Covering"), style.BATTERY),
        style.line(
            1 / scales, fitted, tr("Slope D = {d:.2f}", d=analysis.fractal_dimension), style.PUBLISHED
        ),
    ]
    return style.figure(
        traces, style.log_axis(tr("1 / Δτ (per day)")), style.log_axis(tr("Area / Δτ² (kWh per day)"))
    )


def backtest(trials: list[Trial]) -> go.Figure:
    traces = []
    for name, colour, field, shift in (
        (tr("Predicted"), style.PUBLISHED, "predicted_kwh", -0.06),
        (tr("Real"), style.SIMULATED, "real_kwh", 0.06),
    ):
        years, kwh = (np.array([getattr(trial, part) for trial in trials]) for part in ("years", field))
        hover: dict = {
            "customdata": [trial.fitted_year for trial in trials],
            "hovertemplate": "%{customdata}: %{y:,.0f} kWh",
        }
        horizons = np.unique(years)
        traces.append(
            style.dots(years + shift, kwh, name, style.faint(colour, 0.55), showlegend=False, **hover)
        )
        traces.append(
            style.line(horizons + shift, [np.median(kwh[years == h]) for h in horizons], name, colour)
        )
    x = style.axis(tr("Years ahead"), tickvals=HORIZON_YEARS)
    return style.figure(traces, x, style.value_axis(tr("Range R (kWh)")), height=380, hovermode="closest")


def needed(days: Floats, analysis: Analysis) -> go.Figure:
    first = analysis.predictions[0]
    traces = [
        style.line(100 * DEMAND_SHARES, days, tr("Really needed"), style.SIMULATED, width=3),
        style.dots([100], [first.days], tr("The paper's range, one year"), style.PUBLISHED, size=11),
        style.dots(
            [100], [first.minimised_days], tr("Minimised"), style.PUBLISHED, size=11, symbol="diamond-open"
        ),
    ]
    return style.figure(
        traces,
        style.axis(tr("Demand (% of the mean yield)")),
        style.value_axis(tr("Storage (days of demand)")),
        height=380,
    )
