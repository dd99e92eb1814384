"""The shipped climate: quantiles of daily clearness around Algeria, and air temperature on all land."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from pvcore.arrays import Floats
from pvcore.calendar import LEAP_YEAR, month_index
from pvcore.data import DATA_DIR
from pvcore.messages import ShamsError
from pvcore.site import Site
from pvcore.weather.sun import daily_extraterrestrial_wh_m2

TEMPERATURE_CELL_DEG = 0.25
TEMPERATURE_UNIT_C = 0.5
# The source holds a cell's mean and extremes alone. These shares of half the span between the extremes
# are assumptions, which give 9 and 5 °C on the coast and 11 and 7 °C in the Sahara.
_SEASONAL_SHARE, _DAILY_SHARE = 0.45, 0.27
_WARMEST_DAY, _WARMEST_SOLAR_HOUR = 205, 15


@dataclass(frozen=True)
class Atlas:
    latitudes_deg: Floats
    longitudes_deg: Floats
    clearness: Floats
    """Latitude × longitude × month × quantile, at the middles of equal steps of probability."""
    correction: Floats
    """The slope and intercept of the bias factor against a site's mean clearness."""

    def covers(self, site: Site) -> bool:
        return bool(
            self.latitudes_deg[0] <= site.latitude_deg <= self.latitudes_deg[-1]
            and self.longitudes_deg[0] <= site.longitude_deg <= self.longitudes_deg[-1]
        )

    def uncorrected_quantiles(self, site: Site) -> Floats:
        if not self.covers(site):
            raise ShamsError(
                "{site} is outside the atlas, which covers latitudes {south:g} to {north:g} and longitudes "
                "{west:g} to {east:g}. Upload a file of the site's sunlight, or give its twelve monthly "
                "means.",
                setting="file",
                site=site.coordinates,
                south=self.latitudes_deg[0],
                north=self.latitudes_deg[-1],
                west=self.longitudes_deg[0],
                east=self.longitudes_deg[-1],
            )
        by_latitude = _linear_weights(self.latitudes_deg, site.latitude_deg)
        by_longitude = _linear_weights(self.longitudes_deg, site.longitude_deg)
        return np.einsum("i,j,ijmq->mq", by_latitude, by_longitude, self.clearness)

    def quantiles(self, site: Site) -> Floats:
        """Month × quantile of daily clearness, with the source's excess of sun taken out."""
        quantiles = self.uncorrected_quantiles(site)
        return quantiles * min(1.0, float(np.polyval(self.correction, quantiles.mean())))


def _linear_weights(nodes: Floats, position: float) -> Floats:
    return np.maximum(1 - np.abs(nodes - position) / (nodes[1] - nodes[0]), 0)


@cache
def atlas() -> Atlas:
    with np.load(DATA_DIR / "atlas.npz") as arrays:
        return Atlas(**arrays)


def annual_ghi_kwh_m2_day(site: Site, quantiles: Floats) -> float:
    clearness = quantiles.mean(axis=1)[month_index(LEAP_YEAR)]
    return float(np.mean(clearness * daily_extraterrestrial_wh_m2(site.latitude_deg))) / 1000


@cache
def _temperatures() -> np.ndarray:
    with np.load(DATA_DIR / "temperature.npz") as arrays:
        return arrays["mean_and_span"]


def _mean_and_span_c(site: Site) -> Floats:
    _, rows, columns = _temperatures().shape
    row = min(int((site.latitude_deg + 90) / TEMPERATURE_CELL_DEG), rows - 1)
    column = int((site.longitude_deg + 180) / TEMPERATURE_CELL_DEG) % columns
    return _temperatures()[:, row, column] * TEMPERATURE_UNIT_C


def extreme_air_c(site: Site) -> tuple[float, float]:
    """The coldest and the hottest air, taken to lie equally far from the mean."""
    mean_c, span_c = _mean_and_span_c(site).tolist()
    return mean_c - span_c / 2, mean_c + span_c / 2


def air_temperature_c(site: Site) -> Floats:
    """A typical air temperature for 366 days by 24 hours of the site's clock."""
    mean_c, span_c = _mean_and_span_c(site)
    hemisphere = np.clip(site.latitude_deg / 20, -1, 1)
    season = hemisphere * np.cos(2 * np.pi * (np.arange(366) - _WARMEST_DAY) / 366)
    solar_h = np.arange(24) + 0.5 + site.longitude_deg / 15 - site.utc_offset_h
    day = np.cos(2 * np.pi * (solar_h - _WARMEST_SOLAR_HOUR) / 24)
    return mean_c + span_c / 2 * (_SEASONAL_SHARE * season[:, None] + _DAILY_SHARE * day)
