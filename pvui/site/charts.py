"""A site's sun, month by month and across its sky."""

import numpy as np
import plotly.graph_objects as go

from pvcore.calendar import LEAP_YEAR, month_index
from pvcore.harvest.climate import ZONE_LIMITS, ZONES, Climate
from pvcore.harvest.horizon import Horizon, height_deg
from pvcore.messages import MONTHS
from pvcore.site import Site
from pvcore.system.parameters import shown_deg
from pvcore.weather.sun import equator_azimuth_deg, sun_directions
from pvui.kit.charts import style
from pvui.kit.i18n import tr

_SUNS = {171: "dot", 79: "dash", 354: "solid"}
"""Days of the year."""
_ROOM_AT_THE_RIGHT = {"l": 56, "r": 66, "t": 30, "b": 30}


def irradiation(sun: Climate, tilt_deg: float) -> go.Figure:
    months, worst = style.month_names(), sun.worst_month
    traces = [
        style.bars(months, sun.ghi_kwh_m2_day, tr("Horizontal"), style.NEUTRAL),
        style.bars(months, sun.poa_kwh_m2_day, tr("Tilted {tilt:n}°", tilt=shown_deg(tilt_deg)), style.SUN),
    ]
    mark = {
        "x": worst,
        "y": sun.poa_kwh_m2_day[worst],
        "text": tr("Worst month"),
        "xanchor": "right" if worst > 9 else "left" if worst < 2 else "center",
        **{"ax": 0, "ayref": "y", "ay": 1.08 * np.nanmax([sun.ghi_kwh_m2_day, sun.poa_kwh_m2_day])},
        **{"xshift": 5, "arrowcolor": style.NEUTRAL, "arrowwidth": 1.5},
    }
    y = style.value_axis(tr("Irradiation (kWh/m² a day)"))
    return style.figure(traces, style.month_axis(), y, height=330, annotations=[mark])


def clearness(sun: Climate) -> go.Figure:
    trace = style.line(style.month_names(), sun.clearness, tr("Clearness"), style.SUN, mode="lines+markers")
    limits = [
        {
            "type": "line",
            "xref": "paper",
            **{"x0": 0, "x1": 1, "y0": limit, "y1": limit},
            "line": {"color": style.NEUTRAL, "width": 1, "dash": "dot"},
        }
        for limit in ZONE_LIMITS
    ]
    beside = {"xref": "paper", "x": 1, "xanchor": "left", "yanchor": "bottom", "showarrow": False}
    zones = [
        beside | {"y": limit, "text": tr("Zone {zone}", zone=zone)}
        for limit, zone in zip(ZONE_LIMITS, ZONES[1:], strict=True)
    ]
    y = style.axis(tr("Clearness index"), hoverformat=".2f", showgrid=False)
    return style.figure(
        [trace],
        style.month_axis(),
        y,
        height=250,
        shapes=limits,
        annotations=zones,
        margin=_ROOM_AT_THE_RIGHT,
    )


def skyline(site: Site, horizon: Horizon) -> go.Figure:
    """The sun's path at the solstices and the equinoxes, as seen facing the equator."""
    turn_deg = equator_azimuth_deg(site) - 180
    azimuths_deg = np.arange(turn_deg, turn_deg + 361)
    heights_deg = height_deg(horizon, azimuths_deg)
    shade = style.faint(style.DIESEL, 0.45)
    traces = [
        style.line(azimuths_deg, heights_deg, tr("Horizon"), style.DIESEL, fill="tozeroy", fillcolor=shade)
    ]
    up, north, east = (part.reshape(366, -1) for part in sun_directions(site))
    for day, dash in _SUNS.items():
        azimuth_deg = (np.degrees(np.arctan2(east[day], north[day])) - turn_deg) % 360 + turn_deg
        is_drawn = (up[day] > 0) & (np.abs(np.diff(azimuth_deg, prepend=azimuth_deg[0])) < 180)
        elevation_deg = np.where(is_drawn, np.degrees(np.arcsin(up[day])), np.nan)
        name = tr("Sun in {month}", month=MONTHS[month_index(LEAP_YEAR)[day]])
        traces.append(style.line(azimuth_deg, elevation_deg, name, style.SUN, dash=dash))
    points = np.arange(turn_deg, turn_deg + 361, 90)
    compass = [tr("North"), tr("East"), tr("South"), tr("West")]
    names = [compass[int(point // 90) % 4] for point in points]
    x = style.axis(range=points[[0, -1]], hoverformat=".0f", tickvals=points, ticktext=names)
    y = style.axis(tr("Height (°)"), range=(0, 90), dtick=30, hoverformat=".0f")
    return style.figure(traces, x, y, height=270, hovermode="closest", margin=_ROOM_AT_THE_RIGHT)
