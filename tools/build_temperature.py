"""Rebuild pvcore/data/temperature.npz: ``python -m tools.build_temperature``.

The source, ``pvcz``, has no months. Their amplitude is inferred from its statistics, and their shape from the
sunlight, which the air follows with a lag. ``python -m tools.check_temperature`` fits the constants.
"""

from functools import cache
from typing import NamedTuple

import numpy as np

from pvcore.arrays import Floats, ratio
from pvcore.data import DATA_DIR
from pvcore.weather.atlas import CLEAREST_DAY
from pvcore.weather.temperature import SEASON_UNIT, UNIT_C
from tools import merra
from tools.gldas import grid

_NODE_LATITUDES_DEG = np.arange(-90.0, 91, 3)
_BOLTZMANN_EV_K = 8.617e-5
_HOT_FROM_C, _LEAST_AMPLITUDE_C = 18, 0.5
_OFFSHORE_CELLS, _BAND_CELLS, _MILDEST_SHARE = 8, 12, 0.02
_SEASONS_OFFSHORE = 0.5
"""Of those on a mild coast: an assumption."""


class Constants(NamedTuple):
    """The first five add up to the seasons' amplitude, in °C."""

    base: float
    per_spread: float
    per_daily_cycling: float
    per_humidity: float
    per_mean: float
    lag_months: float
    ceiling_weight: float
    """Of the sun above the atmosphere, beside that on the ground."""
    excess_when_hot: float
    """The source is too warm by this share of what its mean has over 18 °C."""


FITTED = Constants(-0.5, 1.81, -8.1, -0.28, 0.21, 1.01, 0.46, 0.07)


class Land(NamedTuple):
    mean_c: Floats
    coldest_c: Floats
    hottest_c: Floats
    spread_c: Floats
    """The standard deviation of a module's temperature, from seasons and days together."""
    cycling_c_h: Floats
    """The mean rate at which that changes, which measures the days' part."""
    humidity_g_kg: Floats


@cache
def land() -> Land:
    """Grids, with NaN at sea."""
    # An Arrhenius mean passes the plain one by the variance × the activation energy / 2kT².
    at_01_ev_c, at_03_ev_c = grid("T_equiv_rack_0p1eV"), grid("T_equiv_rack_0p3eV")
    variance = (at_03_ev_c - at_01_ev_c) / 0.2 * 2 * _BOLTZMANN_EV_K * (at_01_ev_c + 273.15) ** 2
    return Land(
        mean_c=grid("T_ambient_mean"),
        coldest_c=grid("T_ambient_min"),
        hottest_c=grid("T_ambient_max"),
        spread_c=np.sqrt(variance),
        cycling_c_h=grid("T_velocity_rack"),
        humidity_g_kg=grid("specific_humidity_mean"),
    )


def mean_and_amplitude_c(cells: Land, fit: Constants) -> tuple[Floats, Floats]:
    amplitude_c = (
        fit.base
        + fit.per_spread * cells.spread_c
        + fit.per_daily_cycling * cells.cycling_c_h
        + fit.per_humidity * cells.humidity_g_kg
        + fit.per_mean * cells.mean_c
    )
    excess_c = fit.excess_when_hot * (cells.mean_c - _HOT_FROM_C).clip(0)
    return cells.mean_c - excess_c, amplitude_c.clip(_LEAST_AMPLITUDE_C)


@cache
def _sun_w_m2() -> tuple[Floats, Floats]:
    """On the ground and above the atmosphere, at every node. MERRA-2's clearness is carried to the poles."""
    latitudes_deg, ceiling_w_m2 = merra.source()["lat"], merra.ceiling_w_m2(_NODE_LATITUDES_DEG)[:, None]
    rows = np.isin(_NODE_LATITUDES_DEG, latitudes_deg)
    clearness = np.full((len(rows), len(merra.source()["lon"]), 12), np.nan)
    clearness[rows] = ratio(merra.mean_w_m2(), ceiling_w_m2[rows]).clip(0, CLEAREST_DAY)
    return merra.from_nearest(clearness) * ceiling_w_m2, ceiling_w_m2


def season(fit: Constants) -> Floats:
    ground_w_m2, ceiling_w_m2 = _sun_w_m2()
    harmonics = np.fft.rfft(ground_w_m2 + fit.ceiling_weight * ceiling_w_m2)
    harmonics[..., 0] = 0
    lagged = np.fft.irfft(harmonics / (1 + 2j * np.pi * np.arange(7) / 12 * fit.lag_months))
    return lagged / (np.sqrt(2) * lagged.std(axis=-1, keepdims=True))


def _daily_range_c() -> Floats:
    """Erbs, Klein and Beckman (1983)."""
    return (25.8 * ratio(*_sun_w_m2()) - 5.21).clip(0)


def _with_the_sea(cells_c: Floats) -> Floats:
    """A coast takes the nearest land's figures, and a far island those of its latitude's mildest land."""
    from scipy.ndimage import distance_transform_edt

    filled = merra.from_nearest(cells_c)
    is_offshore = distance_transform_edt(np.isnan(cells_c[..., 0])) > _OFFSHORE_CELLS
    for row in range(len(cells_c)):
        band = cells_c[max(row - _BAND_CELLS, 0) : row + _BAND_CELLS].reshape(-1, 4)
        if len(band := band[~np.isnan(band[:, 0])]):
            coldest_c = band[:, 2]
            mildest = band[coldest_c >= np.quantile(coldest_c, 1 - _MILDEST_SHARE)]
            filled[row, is_offshore[row]] = mildest.mean(axis=0) * (1, _SEASONS_OFFSHORE, 1, 1)
    return filled


def main() -> None:
    cells_c = np.stack([*mean_and_amplitude_c(land(), FITTED), land().coldest_c, land().hottest_c], axis=-1)
    np.savez_compressed(
        DATA_DIR / "temperature.npz",
        cells=np.rint(np.moveaxis(_with_the_sea(cells_c), -1, 0) / UNIT_C).clip(-127).astype(np.int8),
        season=np.rint(season(FITTED) / SEASON_UNIT).astype(np.int8),
        daily_range=np.rint(_daily_range_c() / UNIT_C).astype(np.int8),
    )


if __name__ == "__main__":
    main()
