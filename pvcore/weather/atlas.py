"""The shipped climate: quantiles of daily clearness around Algeria."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from pvcore.arrays import Floats
from pvcore.calendar import LEAP_YEAR, month_index
from pvcore.data import DATA_DIR
from pvcore.messages import ShamsError
from pvcore.site import Site
from pvcore.weather.sun import daily_extraterrestrial_wh_m2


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
