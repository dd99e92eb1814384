"""Horizontal sunlight split into its beam and its diffuse part: as measured, or else by Erbs's model."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from pvcore.arrays import Floats, Ints, ratio
from pvcore.weather.sun import orbit

_CLEAREST_BEAM = 0.8
"""Of the sun above the atmosphere. A clock that is slightly off puts bright readings under a low sun, which
would pass for a huge beam."""
_MOST_MISMATCH = 0.25
# Under a clear sky, light that is all diffuse comes from a tracker or a shade ring that has lost the sun.
_CLEAR_FROM, _ALL_DIFFUSE = 0.65, 0.9


@dataclass(frozen=True, eq=False)
class MeasuredSplit:
    """Day × hour, with NaN for what is missing."""

    dni_w_m2: Floats
    dhi_w_m2: Floats
    by_day: bool
    """Whether the step is so long that only whole days can be compared."""


class Daylight(NamedTuple):
    """The hours that have light. Irradiance is that of each one's sunlit part."""

    hours: Ints
    """Into day × hour, flattened."""
    sunlit_share: Floats
    ghi_w_m2: Floats
    zenith_deg: Floats
    cos_zenith: Floats
    normal_w_m2: Floats


def beam_w_m2(light: Daylight, measured: MeasuredSplit | None) -> tuple[Floats, float]:
    """On a plane that faces the sun, and the share of the sunlight whose measured parts were refused."""
    from pvlib import irradiance

    most_w_m2 = _CLEAREST_BEAM * light.normal_w_m2
    # pvlib would work out each hour's distance from the sun, which is slow. So all are taken to one day's.
    to_one_day = orbit().normal_w_m2[0] / light.normal_w_m2
    modelled = irradiance.erbs(to_one_day * light.ghi_w_m2, light.zenith_deg, 1, max_zenith=85)["dni"]
    modelled = np.minimum(modelled / to_one_day, most_w_m2)
    if measured is None:
        return modelled, 0.0
    groups = light.hours // 24 if measured.by_day else np.arange(len(light.hours))

    def summed(w_m2: Floats) -> Floats:
        return np.bincount(groups, w_m2 * light.sunlit_share).astype(float)[groups]

    dni, dhi = (
        part.sum(axis=1)[groups] if measured.by_day else part.take(light.hours)
        for part in (measured.dni_w_m2, measured.dhi_w_m2)
    )
    shape = _shape_of_the_beam(light, modelled) if measured.by_day else np.ones(len(groups))
    ghi, mean_cos = summed(light.ghi_w_m2), ratio(summed(shape * light.cos_zenith), summed(shape))
    clearness = ratio(ghi, summed(light.normal_w_m2 * light.cos_zenith))
    # A day's direct sunlight does not say how high the sun stood, so its diffuse is the surer.
    direct = np.where(measured.by_day & ~np.isnan(dhi), np.nan, dni * mean_cos)
    share = _beam_share(ghi, direct, dhi, clearness)
    own = ratio(share * ghi * shape, summed(shape * light.cos_zenith))
    own = np.minimum(own, np.minimum(most_w_m2, ratio(light.ghi_w_m2, light.cos_zenith)))
    refused = np.isnan(share) & ~(np.isnan(dni) & np.isnan(dhi))
    energy = light.ghi_w_m2 * light.sunlit_share
    return np.where(np.isnan(share), modelled, own), float(ratio(energy[refused].sum(), energy.sum()))


def _shape_of_the_beam(light: Daylight, modelled_w_m2: Floats) -> Floats:
    """Over a day. The second term shapes a day so dull that the model gives it next to no beam."""
    return modelled_w_m2 + 0.1 * light.ghi_w_m2


def _beam_share(ghi: Floats, direct: Floats, diffuse: Floats, clearness: Floats) -> Floats:
    """Of the horizontal sunlight. One part gives the other. NaN where they are missing, or cannot be true."""
    direct = np.where(np.isnan(direct), (ghi - diffuse).clip(0), direct)
    whole = direct + np.where(np.isnan(diffuse), (ghi - direct).clip(0), diffuse)
    share = ratio(direct, whole, otherwise=np.nan)
    has_lost_the_sun = (clearness > _CLEAR_FROM) & (share < 1 - _ALL_DIFFUSE)
    is_dead = (diffuse == 0) & np.isclose(whole, ghi)
    return np.where((np.abs(whole - ghi) > _MOST_MISMATCH * ghi) | has_lost_the_sun | is_dead, np.nan, share)
