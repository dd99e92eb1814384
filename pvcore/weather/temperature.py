"""The shipped air temperature: a typical year of hours, and the extremes, for any point on land."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from pvcore.arrays import Floats
from pvcore.calendar import LEAP_YEAR, month_index
from pvcore.data import DATA_DIR
from pvcore.site import Site
from pvcore.site.coordinates import cell_of
from pvcore.weather.nodes import between_nodes

UNIT_C = 0.5
SEASON_UNIT = 0.02
_WARMEST_SOLAR_HOUR = 15


@dataclass(frozen=True)
class Temperatures:
    """Grids of latitude × longitude over the whole Earth, from the south-west, as small integers."""

    cells: np.ndarray
    """The mean, the seasons' amplitude, the coldest and the hottest air."""
    season: np.ndarray
    """On coarser nodes, each month's departure from the mean, as a share of the amplitude."""
    daily_range: np.ndarray
    """On those nodes, for each month."""

    def cell_c(self, site: Site) -> Floats:
        return self.cells[(slice(None), *cell_of(site, self.cells.shape[1:]))] * UNIT_C


@cache
def _shipped() -> Temperatures:
    with np.load(DATA_DIR / "temperature.npz") as arrays:
        return Temperatures(**arrays)


def extreme_air_c(site: Site) -> tuple[float, float]:
    """The coldest and the hottest."""
    *_, coldest_c, hottest_c = _shipped().cell_c(site).tolist()
    return coldest_c, hottest_c


def daily_air_c(site: Site) -> Floats:
    """The typical mean of each of 366 days."""
    mean_c, amplitude_c, *_ = _shipped().cell_c(site)
    return _by_day(mean_c + amplitude_c * SEASON_UNIT * between_nodes(_shipped().season, site))


def daily_swing_c(site: Site) -> Floats:
    """How far the air is above its day's mean, for 366 days by 24 hours of the site's clock."""
    range_c = _by_day(UNIT_C * between_nodes(_shipped().daily_range, site))
    solar_h = np.arange(24) + 0.5 + site.longitude_deg / 15 - site.utc_offset_h
    return range_c[:, None] / 2 * np.cos(2 * np.pi * (solar_h - _WARMEST_SOLAR_HOUR) / 24)


def _by_day(monthly: Floats) -> Floats:
    """A line through the months' middles, bent outwards so that each month keeps its mean."""
    months, days = month_index(LEAP_YEAR), np.arange(366)
    middles = np.bincount(months, days) / np.bincount(months)
    bent = monthly - (np.roll(monthly, 1) - 2 * monthly + np.roll(monthly, -1)) / 8
    return np.interp(days, middles, bent, period=366)
