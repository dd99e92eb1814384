"""What a far skyline, such as a cliff, hides of the sun and of the sky."""

from functools import lru_cache

import numpy as np

from pvcore.arrays import Floats, ratio
from pvcore.site import Site
from pvcore.weather.sun import sun_directions

Horizon = tuple[float, ...]
"""Heights in degrees, at equal steps clockwise from north."""


def height_deg(horizon: Horizon, azimuth_deg: Floats) -> Floats:
    return np.interp(azimuth_deg, np.linspace(0, 360, len(horizon), endpoint=False), horizon, period=360)


@lru_cache(maxsize=8)
def sun_in_view(site: Site, horizon: Horizon) -> Floats:
    """The share of each hour's sunlit part, for 366 days by 24 hours."""
    up, north, east = sun_directions(site)
    is_clear = np.degrees(np.arcsin(up.clip(-1, 1))) > height_deg(
        horizon, np.degrees(np.arctan2(east, north))
    )
    return ratio(is_clear.sum(axis=2), (up > 0).sum(axis=2))


def sky_in_view(plane_deg: tuple[float, float], horizon: Horizon) -> float:
    """The share of the even sky's light on a plane that comes from above the skyline."""
    tilt, azimuth = np.radians(plane_deg)
    elevation_deg, azimuth_deg = np.arange(0.25, 90, 0.5)[:, None], np.arange(1.0, 360, 2)
    elevation, turn = np.radians(elevation_deg), np.radians(azimuth_deg) - azimuth
    facing = np.sin(elevation) * np.cos(tilt) + np.cos(elevation) * np.sin(tilt) * np.cos(turn)
    weight = facing.clip(0) * np.cos(elevation)
    return float(weight[elevation_deg > height_deg(horizon, azimuth_deg)].sum() / weight.sum())
