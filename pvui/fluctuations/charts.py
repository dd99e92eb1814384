"""A day's fluctuations, a record's, and tomorrow's."""

import numpy as np
import plotly.graph_objects as go

from pvcore.arrays import Dates, Floats
from pvcore.calendar import describe_duration, month_index, year_of
from pvcore.fluctuations.analysis import CLASS_NAMES, Analysis, day_class
from pvcore.fluctuations.distributions import AIR_MASS_LIMITS, K_EDGES, RAMP_EDGES_W_M2, Distributions
from pvcore.fluctuations.forecast import Forecast
from pvcore.fluctuations.remedies import Day, Smoothing
from pvui.kit.charts import style
from pvui.kit.charts.thinning import extremes
from pvui.kit.i18n import number, tr

_CLASS_COLOURS = (style.NEUTRAL, style.BATTERY, style.PUBLISHED, style.SIMULATED, style.SUN)
_POINTS_A_TRACE = 1200
_SCALOGRAM_COLUMNS = 700


def duration(seconds: float) -> str:
    return tr(describe_duration(seconds))


def _thin(times: Dates, values: Floats, name: str, colour: str, width: float = 1.2, **more: object) -> dict:
    shown = extremes(values, _POINTS_A_TRACE)
    milliseconds = times[shown].astype("int64").astype(float)
    return style.line(milliseconds, values[shown].astype(np.float32), name, colour, width=width) | more


def _clock_axis(**more: object) -> dict:
    return style.axis(tr("Clock time"), type="date", tickformat="%H:%M", hoverformat="%H:%M:%S", **more)


def _persistence_axis(persistences_s: Floats) -> dict:
    ticks = {"tickvals": persistences_s, "ticktext": [duration(seconds) for seconds in persistences_s]}
    return style.log_axis(tr("Persistence"), **ticks)


def day_stack(times: Dates, day: Day, parts: Floats, persistences_s: Floats) -> go.Figure:
    """Sunlight, k and each detail on one time axis. The details share a scale, each about its own line."""
    spacing = max(1.3 * float(np.abs(parts[:-1]).max()), 0.05)
    traces = [
        _thin(times, day.reference_w_m2, tr("Above the atmosphere, G₀"), style.NEUTRAL),
        _thin(times, day.blanked(day.k * day.reference_w_m2), tr("Measured, G"), style.SUN),
        _thin(times, day.blanked(day.k), tr("Clearness index"), style.SIMULATED, yaxis="y2"),
    ]
    for level, detail in enumerate(parts[:-1]):
        quiet = {"yaxis": "y3", "showlegend": False, "hoverinfo": "skip"}
        traces.append(_thin(times, day.blanked(detail) - level * spacing, "", style.BATTERY, 1, **quiet))
    ticks = {
        "tickvals": -spacing * np.arange(len(parts) - 1),
        "ticktext": [duration(s) for s in persistences_s],
    }
    return style.figure(
        traces,
        _clock_axis(anchor="y3"),
        style.value_axis(tr("W/m²"), domain=[0.74, 1]),
        height=640,
        yaxis2=style.value_axis("k", domain=[0.55, 0.71]),
        yaxis3=style.axis(
            tr("Details, {spacing:.2f} of k apart", spacing=spacing),
            domain=[0, 0.52],
            zeroline=False,
            **ticks,
        ),
    )


def scalogram(times: Dates, day: Day, parts: Floats, persistences_s: Floats) -> go.Figure:
    starts = np.arange(0, len(times), len(times) // _SCALOGRAM_COLUMNS + 1)
    peaks = np.fmax.reduceat(day.blanked(np.abs(parts[:-1])), starts, axis=1)
    trace = style.heatmap(
        times[starts], [duration(seconds) for seconds in persistences_s], peaks, tr("Size of the detail of k")
    )
    return style.figure(
        [trace],
        _clock_axis(),
        style.axis(tr("Persistence"), type="category"),
        height=300,
        hovermode="closest",
    )


def rebuilt(times: Dates, day: Day, k: Floats) -> go.Figure:
    traces = [
        _thin(times, day.blanked(day.k), tr("Measured"), style.faint(style.NEUTRAL, 0.6)),
        _thin(times, day.blanked(k), tr("Rebuilt"), style.SIMULATED, 2),
    ]
    return style.figure(traces, _clock_axis(), style.value_axis(tr("Clearness index")), height=280)


def averaged(times: Dates, day: Day, step_s: float) -> go.Figure:
    power_w_m2 = day.k * day.reference_w_m2
    traces = [_thin(times, day.blanked(power_w_m2), tr("Measured"), style.SUN, 1)]
    for seconds, colour in ((600, style.BATTERY), (3600, style.SHORTAGE)):
        if seconds > step_s:
            periods = times.astype("int64") // (1000 * seconds)
            means = np.bincount(periods - periods[0], power_w_m2) / np.bincount(periods - periods[0])
            traces.append(
                _thin(
                    times,
                    day.blanked(means[periods - periods[0]]),
                    tr("Means of {time}", time=duration(seconds)),
                    colour,
                    2,
                )
            )
    return style.figure(traces, _clock_axis(), style.value_axis(tr("Irradiance (W/m²)")), height=320)


def calendar(analysis: Analysis, chosen: np.datetime64) -> go.Figure:
    """The chosen day's year. Markers, unlike a heatmap's cells, report clicks."""
    shown = year_of(analysis.dates) == year_of(np.array([chosen]))
    dates, names = analysis.dates[shown], style.month_names()
    days, months = (dates - dates.astype("datetime64[M]")).astype(int) + 1, month_index(dates)
    marker = {
        "symbol": "square",
        "size": 17,
        "color": analysis.variability[shown],
        "colorscale": "Cividis",
        "cmin": 0,
        "colorbar": {"title": {"text": tr("RMS swing of k"), "side": "right"}, "thickness": 12},
        "line": {"width": 3 * (dates == chosen), "color": style.SHORTAGE},
    }
    look = {
        "marker": marker,
        "unselected": {"marker": {"opacity": 1}},
        "hovertemplate": "%{x} %{y}: %{marker.color:.3f}<extra></extra>",
    }
    trace = (
        style.dots(
            days.tolist(), [names[month] for month in months], "", "", customdata=dates.astype(str).tolist()
        )
        | look
    )
    x = style.axis(tr("Day of the month"), range=[0.3, 31.7], showgrid=False, fixedrange=True)
    y = style.axis(type="category", autorange="reversed", showgrid=False, fixedrange=True)
    return style.figure(
        [trace], x, y, height=max(120 + 23 * len(set(months)), 220), hovermode="closest", dragmode=False
    )


def power_by_class(analysis: Analysis) -> go.Figure:
    classes, traces = day_class(analysis.mean_clearness), []
    for index in np.unique(classes):
        levels = analysis.levels(classes == index)
        name = f"{tr(CLASS_NAMES[index])} ({number(int((classes == index).sum()), ',')})"
        traces.append(
            style.line(
                [row.persistence_s for row in levels],
                [row.power for row in levels],
                name,
                _CLASS_COLOURS[index],
                mode="lines+markers",
            )
        )
    powers = [power for trace in traces for power in trace["y"] if power > 0]
    is_narrow = max(powers, default=0) < 100 * min(powers, default=1)
    y = style.log_axis(tr("Fluctuation power of k"), tickvals=None, dtick="D2" if is_narrow else 1)
    return style.figure(traces, _persistence_axis(analysis.persistences_s), y, showlegend=True)


def ramps(found: Distributions) -> go.Figure:
    traces = [
        style.line(
            RAMP_EDGES_W_M2[above > 0],
            100 * above[above > 0],
            tr("Means of {time}", time=duration(seconds)),
            colour,
        )
        for (seconds, above), colour in zip(found.ramps.items(), style.SERIES, strict=False)
    ]
    y = style.log_axis(tr("Ramps that are larger (%)"), tickvals=None, dtick=1)
    return style.figure(traces, style.axis(tr("Ramp from one mean to the next (W/m²)")), y)


def _densities(rows: Floats, names: list[str]) -> go.Figure:
    middles = (K_EDGES[1:] + K_EDGES[:-1]) / 2
    traces = [
        style.line(middles, row, name, colour)
        for row, name, colour in zip(rows, names, _CLASS_COLOURS, strict=False)
        if not np.isnan(row).all()
    ]
    return style.figure(
        traces,
        style.axis(tr("Clearness index"), hoverformat=".2f"),
        style.value_axis(tr("Probability density")),
        showlegend=True,
    )


def k_by_class(found: Distributions) -> go.Figure:
    return _densities(found.by_class, [tr(name) for name in CLASS_NAMES])


def k_by_air_mass(found: Distributions) -> go.Figure:
    limits = zip((1, *AIR_MASS_LIMITS), (*AIR_MASS_LIMITS, 5.8), strict=True)
    return _densities(
        found.by_air_mass, [tr("Air mass {low:g}–{high:g}", low=low, high=high) for low, high in limits]
    )


def swings(expected: Forecast) -> go.Figure:
    labels = [duration(seconds) for seconds in expected.persistences_s]
    traces = [
        style.bars(labels, expected.typical_w_m2, tr("Typical"), style.SUN),
        style.bars(labels, expected.p95_w_m2, tr("95% of swings are under"), style.SHORTAGE),
    ]
    return style.figure(
        traces,
        style.axis(tr("Persistence"), type="category"),
        style.value_axis(tr("Swing (W/m²)")),
        height=300,
    )


def smoothing(times: Dates, smooth: Smoothing) -> go.Figure:
    traces = [
        _thin(
            times,
            smooth.day.blanked(smooth.point_kw),
            tr("As at the sensor"),
            style.faint(style.NEUTRAL, 0.6),
        ),
        _thin(times, smooth.day.blanked(smooth.plant_kw), tr("Over the plant's area"), style.SUN),
        _thin(times, smooth.day.blanked(smooth.buffered_kw), tr("With the buffer"), style.BATTERY, 2.2),
    ]
    return style.figure(traces, _clock_axis(), style.value_axis(tr("Power (kW)")))
