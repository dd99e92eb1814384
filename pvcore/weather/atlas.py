"""The shipped sunlight: each month's quantiles of daily clearness, from 57°S to 60°N."""

from dataclasses import dataclass
from functools import cache, lru_cache

import numpy as np

from pvcore.arrays import Floats
from pvcore.calendar import LEAP_YEAR, month_index
from pvcore.data import DATA_DIR
from pvcore.messages import ShamsError
from pvcore.site import Site
from pvcore.site.land import is_at_sea
from pvcore.weather.nodes import between_nodes, nodes_around
from pvcore.weather.region import abroad_share
from pvcore.weather.sun import daily_extraterrestrial_wh_m2

SOUTH_DEG, NORTH_DEG = -57, 60
NODES = (61, 120)
CLEAREST_DAY = 0.85
CLEARNESS_UNIT, FACTOR_UNIT = CLEAREST_DAY / 255, 0.005
_DESERT_CLEARNESS, _FADE_TO_DESERT = 0.64, 0.04
"""A site this clear keeps the source's dull days."""
_DULL_MONTH, _BRIGHT_MONTH = 0.46, 0.6
"""The source has dull days enough in a month of the first clearness, and lacks them most from the second."""
_DULLING_ABROAD = 0.15


@dataclass(frozen=True)
class Atlas:
    correction: tuple[float, float]
    """In the region, the slope and intercept of the bias factor against a site's mean clearness."""
    dulling: float = 0.45
    """In the region's north, the power by which a bright month's dull days are darkened."""

    def covers(self, site: Site) -> bool:
        return _refusal(site) is None

    def quantiles(self, site: Site) -> Floats:
        """Month × quantile, at the middles of equal steps of probability, with the source's faults mended."""
        if refusal := _refusal(site):
            raise refusal
        source, abroad = source_quantiles(site), abroad_share(site)
        factor = min(1.0, float(np.polyval(self.correction, source.mean())))
        means = factor * source.mean(axis=1, keepdims=True)
        northern = np.clip((_DESERT_CLEARNESS - means.mean()) / _FADE_TO_DESERT, 0, 1)
        lacking = np.clip((means - _DULL_MONTH) / (_BRIGHT_MONTH - _DULL_MONTH), 0, 1)
        dulling = (1 - abroad) * self.dulling * northern * lacking + abroad * _DULLING_ABROAD
        if abroad:
            factor += abroad * (FACTOR_UNIT * float(between_nodes(_shipped("factor"), site)) - factor)
        return _with_duller_days(factor * source, dulling)


def _refusal(site: Site) -> ShamsError | None:
    if not SOUTH_DEG <= site.latitude_deg <= NORTH_DEG:
        return ShamsError(
            "{site} is outside the atlas, which reaches from {south:g}°S to {north:g}°N. Upload a file of "
            "the site's sunlight, download it, or give its twelve monthly means.",
            setting="file",
            site=site.coordinates,
            south=-SOUTH_DEG,
            north=NORTH_DEG,
        )
    if abroad_share(site) == 1 and is_at_sea(site):
        return ShamsError(
            "{site} is at sea, where the atlas has no weather. Check the signs and the order of the "
            "coordinates. For a site that is offshore, bring a file, a download or twelve monthly means.",
            setting="lat",
            site=site.coordinates,
        )
    return None


def _with_duller_days(quantiles: Floats, power: Floats) -> Floats:
    """A pyranometer sees darker days than a reanalysis does. Each month keeps its mean."""
    means = quantiles.mean(axis=1, keepdims=True)
    darkened = quantiles * np.minimum(quantiles / means, 1) ** power
    return np.minimum(darkened * means / darkened.mean(axis=1, keepdims=True), CLEAREST_DAY)


@lru_cache(maxsize=16)
def _shipped(name: str) -> np.ndarray:
    """Each row of nodes is stored apart, so that a site unpacks two of them and not the world."""
    with np.load(DATA_DIR / "atlas.npz") as arrays:
        return arrays[name]


def source_quantiles(site: Site) -> Floats:
    """As MERRA-2 has them. They are stored as the steps from each to the next."""
    around = nodes_around(site, *NODES)
    steps = sum(weight * _shipped(f"row{row}")[column] for row, column, weight in around)
    return CLEARNESS_UNIT * np.cumsum(steps, axis=1)


def has_own_node(site: Site) -> bool:
    """Some islands have none, and take the nearest."""
    return bool(between_nodes(_shipped("is_own"), site) > 0)


@cache
def atlas() -> Atlas:
    slope, intercept = _shipped("correction").tolist()
    return Atlas((slope, intercept))


def annual_ghi_kwh_m2_day(site: Site, quantiles: Floats) -> float:
    clearness = quantiles.mean(axis=1)[month_index(LEAP_YEAR)]
    return float(np.mean(clearness * daily_extraterrestrial_wh_m2(site.latitude_deg))) / 1000
