"""A record as it was read."""

import numpy as np
import plotly.graph_objects as go

from pvcore.arrays import Floats, ratio
from pvcore.calendar import DAY_S, HOUR_S, LEAP_YEAR, ONE_DAY, calendar_slot, year_of
from pvcore.weather import SolarRecord
from pvui.kit.charts import style
from pvui.kit.charts.thinning import extremes
from pvui.kit.i18n import tr

_MOST_CARPET_DAYS = 1100


def _scale(record: SolarRecord) -> tuple[float, str]:
    """What turns its watts into the unit shown, and that unit's title."""
    if record.is_daily:
        title = tr("Energy (kWh a day)") if record.quantity == "pv" else tr("Irradiation (kWh/m² a day)")
        return 24 / 1000, title
    return 1, tr("Power (W)") if record.quantity == "pv" else tr("Irradiance (W/m²)")


def series(record: SolarRecord, steps: slice = slice(None)) -> go.Figure:
    factor, title = _scale(record)
    shown = extremes(record.power_w[steps]) + (steps.start or 0)
    times = record.start + np.rint(shown * record.step_s * 1000).astype("timedelta64[ms]")
    trace = style.line(times, record.power_w[shown] * factor, title, style.SUN, width=1)
    return style.figure([trace], style.date_axis(), style.value_axis(title))


def carpet(record: SolarRecord) -> go.Figure:
    """Day by hour, or for a daily record date by year. A gap is blank and a clock's jump is a kink."""
    factor, title = _scale(record)
    known = np.flatnonzero(~np.isnan(record.power_w))
    if record.is_daily:
        dates = record.times.astype("datetime64[D]")[known]
        column, row = calendar_slot(dates), year_of(dates) - year_of(dates)[0]
        x, y = LEAP_YEAR, np.arange(row[-1] + 1) + year_of(dates)[0]
        axes = style.axis(tickformat="%d/%m"), style.axis(tr("Year"), tickformat="d", dtick=len(y) // 8 + 1)
    else:
        seconds = record.start_s % DAY_S + (known + 0.5) * record.step_s
        slot_s, merged_days = (
            max(record.step_s, HOUR_S / 2),
            int(seconds[-1] / DAY_S // _MOST_CARPET_DAYS) + 1,
        )
        column, row = (seconds // (DAY_S * merged_days)).astype(int), (seconds % DAY_S // slot_s).astype(int)
        x = record.start.astype("datetime64[D]") + merged_days * ONE_DAY * np.arange(column[-1] + 1)
        y = (np.arange(np.ceil(DAY_S / slot_s)) + 0.5) * slot_s / HOUR_S
        axes = style.date_axis(), style.axis(tr("Hour on the file's clock"), dtick=6)
    sums, counts = (
        np.bincount(row * len(x) + column, w, len(x) * len(y)) for w in (record.power_w[known], None)
    )
    means = factor * ratio(sums, counts, otherwise=np.nan).reshape(len(y), len(x))
    return style.figure([style.heatmap(x, y, means, title)], *axes, hovermode="closest")


def months_against_atlas(
    measured_kwh_m2_day: Floats, atlas_kwh_m2_day: Floats | None, name: str
) -> go.Figure:
    months = style.month_names()
    traces = [style.bars(months, measured_kwh_m2_day, name, style.SUN)]
    if atlas_kwh_m2_day is not None:
        traces.append(style.line(months, atlas_kwh_m2_day, tr("Atlas"), style.NEUTRAL, mode="lines+markers"))
    return style.figure(
        traces, style.month_axis(), style.value_axis(tr("Horizontal irradiation (kWh/m² a day)"))
    )
