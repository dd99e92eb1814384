"""From horizontal sunlight to the light on a plane and behind its glass, with pvlib's models."""

import math
from typing import NamedTuple

import numpy as np

from pvcore.arrays import Floats, Ints
from pvcore.harvest.horizon import Horizon, sky_in_view, sun_in_view
from pvcore.harvest.split import Daylight, MeasuredSplit, beam_w_m2
from pvcore.site import Site
from pvcore.weather.sun import hourly_sun, orbit

ALBEDO = 0.2
_COATING_INDEX = 1.29
"""Of the anti-reflective coating that today's modules have."""
_SPECTRUM = {"A0": 0.918093, "A1": 0.086257, "A2": -0.024459, "A3": 0.002816, "A4": -0.000126}
"""Silicon's response against air mass (De Soto, Klein and Beckman, 2006)."""
_SINGLE = np.float32
"""Precise enough, and twice as quick over twenty years of hours."""
_LOWEST_ZENITH_DEG = 86
_LOWEST_SUN = 0.0872
"""The cosine of 85°, to which Perez holds the sun for the light around it."""


class Light(NamedTuple):
    """Wh/m², day × hour."""

    on_the_plane: Floats
    behind_the_glass: Floats
    useful: Floats
    """That, weighed by how well its colour suits the cells."""


class Sky:
    """Horizontal sunlight, day × hour, in the parts that Perez and others (1990) give it.

    ``days`` count from 1 January. The angles are worked out for one year, since each is alike.
    """

    def __init__(self, site: Site, days: Ints, ghi_wh_m2: Floats, split: MeasuredSplit | None = None) -> None:
        from pvlib import atmosphere, spectrum

        self._site, self._sun, self._ghi_wh_m2 = site, hourly_sun(site), ghi_wh_m2.astype(_SINGLE, order="C")
        sun = self._sun
        lit = np.flatnonzero((sun.sunlit_share[days] > 0) & (ghi_wh_m2 > 0))
        day = days[lit // 24]
        self._hour_of_year = 24 * day + lit % 24
        sunlit_share = self._when_lit(sun.sunlit_share)
        self._light = light = Daylight(
            hours=lit,
            sunlit_share=sunlit_share,
            ghi_w_m2=self._ghi_wh_m2.take(lit) / sunlit_share,
            zenith_deg=self._when_lit(sun.zenith_deg),
            cos_zenith=self._when_lit(np.cos(np.radians(sun.zenith_deg))),
            normal_w_m2=orbit().normal_w_m2.astype(_SINGLE)[day],
        )
        beam, self.refused_share = beam_w_m2(light, split)
        beam = beam.astype(_SINGLE)
        diffuse = (light.ghi_w_m2 - beam * light.cos_zenith).clip(0)
        airmass = atmosphere.get_relative_airmass(sun.zenith_deg.clip(max=_LOWEST_ZENITH_DEG))
        self._colour = self._when_lit(spectrum.spectral_factor_sapm(airmass, _SPECTRUM))
        self._even_w_m2, self._band_w_m2 = self._perez(beam, diffuse, self._when_lit(airmass))
        self._from_the_sun_w_m2 = beam + (diffuse - self._even_w_m2) / light.cos_zenith.clip(_LOWEST_SUN)

    def _when_lit(self, by_day_and_hour: Floats) -> Floats:
        return by_day_and_hour.astype(_SINGLE).take(self._hour_of_year)

    def _perez(self, beam_w_m2: Floats, diffuse_w_m2: Floats, airmass: Floats) -> tuple[Floats, Floats]:
        """The even sky, and the band along the horizon. A wall that faces the sun shows both."""
        from pvlib import irradiance

        light = self._light
        on_a_wall = irradiance.perez(
            90, 0, diffuse_w_m2.clip(1e-6), beam_w_m2, light.normal_w_m2, light.zenith_deg, 0, airmass,
            return_components=True,
        )  # fmt: skip
        half_the_sky, band = (on_a_wall[part].astype(_SINGLE) for part in ("poa_isotropic", "poa_horizon"))
        return 2 * half_the_sky.clip(0), band

    def on_plane(self, plane_deg: tuple[float, float], horizon: Horizon = ()) -> Light:
        """What a horizon hides of the sky counts as ground, which its shade darkens too."""
        from pvlib import irradiance

        sun, light, tilt = self._sun, self._light, math.radians(plane_deg[0])
        facing = irradiance.aoi_projection(*plane_deg, sun.zenith_deg, sun.azimuth_deg).clip(0)
        sky_share, from_the_sun, ground = (1 + math.cos(tilt)) / 2, self._from_the_sun_w_m2, light.ghi_w_m2
        band_share = math.sin(tilt)
        if any(horizon):
            in_view = sky_in_view(plane_deg, horizon)
            sky_share, band_share = in_view * sky_share, in_view * band_share
            hidden = from_the_sun * (1 - self._when_lit(sun_in_view(self._site, horizon)))
            hidden_sky = self._even_w_m2 * (1 - sky_in_view((0, 0), horizon))
            from_the_sun, ground = from_the_sun - hidden, ground - hidden * light.cos_zenith - hidden_sky
        direct = from_the_sun * self._when_lit(facing)
        from_the_sky = np.maximum(self._even_w_m2 * sky_share + self._band_w_m2 * band_share, -direct)
        from_the_ground = ALBEDO * ground.clip(0) * (1 - sky_share)
        passed, sky_passed, ground_passed = _through_the_glass(facing * (sun.sunlit_share > 0), plane_deg[0])
        behind = direct * self._when_lit(passed) + from_the_sky * sky_passed + from_the_ground * ground_passed
        return Light(
            self._all_day(direct + from_the_sky + from_the_ground, sky_share),
            self._all_day(behind.clip(0), sky_share * sky_passed),
            self._all_day(behind.clip(0) * self._colour, sky_share * sky_passed),
        )

    def _all_day(self, when_lit_w_m2: Floats, twilight_share: float) -> Floats:
        wh_m2 = self._ghi_wh_m2 * twilight_share
        wh_m2.reshape(-1)[self._light.hours] = when_lit_w_m2 * self._light.sunlit_share
        return wh_m2


def _through_the_glass(cos_incidence: Floats, tilt_deg: float) -> tuple[Floats, float, float]:
    """The shares of the beam, of the sky's light and of the ground's."""
    from pvlib import iam

    beam, is_struck = np.zeros(cos_incidence.shape), cos_incidence > 0
    angles_deg = np.r_[_diffuse_angles_deg(tilt_deg), np.degrees(np.arccos(cos_incidence[is_struck]))]
    shares = iam.physical(angles_deg, n_ar=_COATING_INDEX)
    beam[is_struck] = shares[2:]
    return beam, float(shares[0]), float(shares[1])


def _diffuse_angles_deg(tilt_deg: float) -> Floats:
    """Those of beams that pass the glass as the sky and the ground do (Brandemuehl and Beckman, 1980)."""
    return np.array([[59.7, -0.1388, 0.001497], [90, -0.5788, 0.002693]]) @ [1, tilt_deg, tilt_deg**2]
