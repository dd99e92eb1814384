"""The sun's geometry, from pvlib's analytical functions (Spencer, 1971), one value a day."""

from dataclasses import dataclass
from functools import cache, lru_cache

import numpy as np

from pvcore.arrays import Floats, in_blocks, ratio
from pvcore.calendar import DAY_S, HOUR_S, day_index
from pvcore.site import Site

SOLAR_CONSTANT_W_M2 = 1367.0
_SLICES_PER_HOUR = 12


@dataclass(frozen=True)
class Orbit:
    """One value for each of 366 days."""

    declination_rad: Floats
    equation_of_time_s: Floats
    normal_w_m2: Floats


@cache
def orbit() -> Orbit:
    from pvlib import irradiance, solarposition

    days = np.arange(1, 367)
    return Orbit(
        solarposition.declination_spencer71(days),
        solarposition.equation_of_time_spencer71(days) * 60,
        irradiance.get_extra_radiation(days, solar_constant=SOLAR_CONSTANT_W_M2, method="asce"),
    )


def sunset_angle_rad(latitude_deg: float) -> Floats:
    """For each of 366 days: 0 in the polar night and π under the midnight sun."""
    return np.arccos(np.clip(-np.tan(np.radians(latitude_deg)) * np.tan(orbit().declination_rad), -1, 1))


def daily_extraterrestrial_wh_m2(latitude_deg: float) -> Floats:
    """What a horizontal plane above the atmosphere receives on each of 366 days."""
    latitude, declination = np.radians(latitude_deg), orbit().declination_rad
    sunset = sunset_angle_rad(latitude_deg)
    turning = np.cos(latitude) * np.cos(declination) * np.sin(sunset)
    return 24 / np.pi * orbit().normal_w_m2 * (turning + sunset * np.sin(latitude) * np.sin(declination))


def equator_azimuth_deg(site: Site) -> float:
    return 180.0 if site.latitude_deg >= 0 else 0.0


def sun_height(site: Site, utc_s: Floats, plane_deg: tuple[float, float] = (0, 0)) -> tuple[Floats, Floats]:
    """The cosine of the sun's angle to a plane's normal at each instant, and the irradiance
    facing it in W/m².
    """
    mean_solar_days = utc_s / DAY_S + site.longitude_deg / 360
    whole_days = np.floor(mean_solar_days).astype(np.int64)
    first = whole_days.min()
    of_year = day_index(np.arange(first, whole_days.max() + 1).astype("datetime64[D]"))
    day = whole_days - first
    latitude, declination = np.radians(site.latitude_deg), orbit().declination_rad[of_year]
    turns = mean_solar_days - whole_days + (orbit().equation_of_time_s[of_year] / DAY_S - 0.5)[day]
    hour_angle = (2 * np.pi * turns).astype(np.float32)
    tilt, azimuth = np.radians(plane_deg)
    up, north, east = np.cos(tilt), np.sin(tilt) * np.cos(azimuth), np.sin(tilt) * np.sin(azimuth)
    polar, equatorial = (
        up * np.sin(latitude) + north * np.cos(latitude),
        up * np.cos(latitude) - north * np.sin(latitude),
    )
    turning = (
        equatorial * np.cos(hour_angle) - east * np.sin(hour_angle)
        if east
        else equatorial * np.cos(hour_angle)
    )
    return (polar * np.sin(declination))[day] + np.cos(declination)[day] * turning, orbit().normal_w_m2[
        of_year
    ][day]


def extraterrestrial_w_m2(site: Site, starts_utc_s: Floats, step_s: float) -> Floats:
    """The mean on a horizontal plane above the atmosphere over each interval."""
    slices = int(np.ceil(step_s / 900))

    def mean(starts_s: Floats) -> Floats:
        instants = (sun_height(site, starts_s + (part + 0.5) / slices * step_s) for part in range(slices))
        return np.mean(
            [normal_w_m2 * np.maximum(cos_zenith, 0) for cos_zenith, normal_w_m2 in instants], axis=0
        )

    return in_blocks(mean, starts_utc_s)


@dataclass(frozen=True)
class HourlySun:
    """Tables of 366 days by 24 hours of the site's clock. Angles are those of the hour's sunlit part."""

    zenith_deg: Floats
    azimuth_deg: Floats
    sunlit_share: Floats
    extraterrestrial_w_m2: Floats
    share_of_day: Floats
    """How a day's irradiation falls on its hours (Collares-Pereira and Rabl, 1979)."""


def _cos_and_sin_of_hour_angle(site: Site) -> tuple[Floats, Floats]:
    clock_h = ((np.arange(24 * _SLICES_PER_HOUR) + 0.5) / _SLICES_PER_HOUR).reshape(24, -1)
    ahead_h = site.longitude_deg / 15 - site.utc_offset_h + orbit().equation_of_time_s / HOUR_S
    hour_angle = np.radians(15 * (clock_h + ahead_h[:, None, None] - 12))
    return np.cos(hour_angle), np.sin(hour_angle)


def sun_directions(site: Site) -> tuple[Floats, Floats, Floats]:
    """Up, north and east, for 366 days by 24 hours of the site's clock by slices of an hour."""
    return _directions(site, *_cos_and_sin_of_hour_angle(site))


def _directions(site: Site, cos_hour: Floats, sin_hour: Floats) -> tuple[Floats, Floats, Floats]:
    latitude, declination = np.radians(site.latitude_deg), orbit().declination_rad[:, None, None]
    up = np.sin(latitude) * np.sin(declination) + np.cos(latitude) * np.cos(declination) * cos_hour
    north = np.cos(latitude) * np.sin(declination) - np.sin(latitude) * np.cos(declination) * cos_hour
    return up, north, -np.cos(declination) * sin_hour


@lru_cache(maxsize=16)
def hourly_sun(site: Site) -> HourlySun:
    cos_hour, sin_hour = _cos_and_sin_of_hour_angle(site)
    up, north, east = _directions(site, cos_hour, sin_hour)
    sunlit, height = up > 0, np.maximum(up, 0)
    season = np.sin(sunset_angle_rad(site.latitude_deg) - np.pi / 3)[:, None, None]
    weight = (height * np.maximum(0.409 + 0.5016 * season + (0.6609 - 0.4767 * season) * cos_hour, 0)).sum(2)
    return HourlySun(
        zenith_deg=np.degrees(np.arccos(ratio(height.sum(2), sunlit.sum(2)))),
        azimuth_deg=np.degrees(np.arctan2((east * sunlit).sum(2), (north * sunlit).sum(2))) % 360,
        sunlit_share=sunlit.mean(2),
        extraterrestrial_w_m2=orbit().normal_w_m2[:, None] * height.mean(2),
        share_of_day=ratio(weight, weight.sum(1, keepdims=True), otherwise=1 / 24),
    )
