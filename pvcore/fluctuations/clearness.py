"""The instantaneous clearness index k = G / G₀, under a sun high enough for it to mean something."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from pvcore.arrays import Dates, Floats, Ints, Mask
from pvcore.calendar import DAY_S, HOUR_S
from pvcore.harvest.array import PERFORMANCE_RATIO
from pvcore.messages import Caution, Note, ShamsError
from pvcore.site import Site
from pvcore.system import System
from pvcore.weather import SolarRecord
from pvcore.weather.record import shows_clouds
from pvcore.weather.sun import sun_height

LOWEST_COSINE = float(np.cos(np.radians(80)))
LONGEST_BRIDGE_STEPS = 2
_SKY_SHARE = 0.15
_BLOCK_STEPS = 100_000


@dataclass(frozen=True, eq=False)
class Daylight:
    """The usable steps of some whole days, in order."""

    steps: Ints
    k: Floats
    reference_w_m2: Floats
    cos_zenith: Floats
    measured: Mask
    """False for a bridged sample."""
    days: Ints
    """Solar days since 1970."""

    @property
    def stretches(self) -> Ints:
        """A number that changes at each night and each gap."""
        return np.cumsum((np.diff(self.steps, prepend=-2) > 1) | (np.diff(self.days, prepend=0) != 0))


class Clearness:
    """A record seen from its site. A PV log is first turned into the sunlight on its plane."""

    def __init__(self, record: SolarRecord, site: Site) -> None:
        if not shows_clouds(record):
            raise ShamsError(
                "Cloud fluctuations need measurements every 15 minutes or finer, and one a minute is best. "
                "Hourly or daily data has averaged them away, and Shams does not make them up.",
                setting="file",
            )
        self.record, self.site, self.step_s = record, site, record.step_s
        self.notes: list[Note] = []
        self._first_middle_utc_s = record.start_utc_s(site) + record.step_s / 2
        self.plane_deg, self._w_m2_per_w = None, 1.0
        if record.quantity != "ghi":
            self.plane_deg = System(tilt_deg=record.tilt_deg, azimuth_deg=record.azimuth_deg).plane_deg(site)
            if record.tilt_deg is None:
                self.notes.append(
                    Caution(
                        "The measured plane is not stated, so a tilt of {tilt:.0f}° was assumed.",
                        tilt=self.plane_deg[0],
                    )
                )
        if record.quantity == "pv":
            array_kwp = record.array_kwp or float(np.nanmax(record.power_w)) / 1000
            self._w_m2_per_w = 1 / (array_kwp * PERFORMANCE_RATIO)
            if record.array_kwp is None:
                self.notes.append(
                    Caution(
                        "The array's size is not stated, so its highest output, {kwp:n} kW, stands for it.",
                        kwp=array_kwp,
                    )
                )

    def _day_at(self, steps: Ints | int) -> Ints:
        solar_s = self._first_middle_utc_s + self.site.longitude_deg * 240 + np.asarray(steps) * self.step_s
        return np.floor(solar_s / DAY_S).astype(np.int64)

    def _first_step_of(self, day: int) -> int:
        elapsed_s = day * DAY_S - self.site.longitude_deg * 240 - self._first_middle_utc_s
        return int(np.clip(np.ceil(elapsed_s / self.step_s), 0, len(self.record.power_w)))

    def blocks(self) -> Iterator[Daylight]:
        """The record a few weeks at a time, so that memory stays level however long it is."""
        days_a_block = max(int(_BLOCK_STEPS * self.step_s / DAY_S), 1)
        for first in range(
            int(self._day_at(0)), int(self._day_at(len(self.record.power_w) - 1)) + 1, days_a_block
        ):
            block = self.daylight(first, first + days_a_block)
            if len(block.steps):
                yield block

    def daylight(self, first_day: int, stop_day: int) -> Daylight:
        steps = np.arange(self._first_step_of(first_day), self._first_step_of(stop_day))
        steps = steps[~np.isnan(self.record.power_w[steps])]
        known_steps = steps
        if len(steps):
            apart = np.diff(steps)
            bridges = [
                steps[:-1][(apart > n) & (apart <= LONGEST_BRIDGE_STEPS + 1)] + n
                for n in range(1, LONGEST_BRIDGE_STEPS + 1)
            ]
            steps = np.sort(np.concatenate([steps, *bridges]), kind="stable")
        reference_w_m2, cos_zenith, usable = reference(
            self.site, self._first_middle_utc_s + steps * self.step_s, self.plane_deg
        )
        steps, reference_w_m2 = steps[usable], reference_w_m2[usable]
        power_w = self.record.power_w[steps]
        measured = ~np.isnan(power_w)
        if not measured.all():
            power_w[~measured] = np.interp(steps[~measured], known_steps, self.record.power_w[known_steps])
        return Daylight(
            steps,
            power_w * self._w_m2_per_w / reference_w_m2,
            reference_w_m2,
            cos_zenith[usable],
            measured,
            self._day_at(steps),
        )

    def clock_times(self, steps: Ints) -> Dates:
        """On the site's clock."""
        seconds = self._first_middle_utc_s + self.site.utc_offset_h * HOUR_S + (steps - 0.5) * self.step_s
        return np.rint(seconds * 1000).astype(np.int64).astype("datetime64[ms]")


def reference(
    site: Site, utc_s: Floats, plane_deg: tuple[float, float] | None = None
) -> tuple[Floats, Floats, Mask]:
    """G₀ in W/m², the cosine of the zenith angle, and whether the sun is within 80° of zenith and plane.

    On a tilted plane part of G₀ is taken to come from the whole sky, or k would soar as the sun leaves it.
    """
    if not len(utc_s):
        return utc_s, utc_s, utc_s > 0
    cos_zenith, normal_w_m2 = sun_height(site, utc_s)
    if plane_deg is None:
        return normal_w_m2 * cos_zenith, cos_zenith, cos_zenith > LOWEST_COSINE
    cos_incidence, _ = sun_height(site, utc_s, plane_deg)
    sky = cos_zenith * (1 + np.cos(np.radians(plane_deg[0]))) / 2
    share = (1 - _SKY_SHARE) * cos_incidence + _SKY_SHARE * sky
    return normal_w_m2 * share, cos_zenith, np.minimum(cos_zenith, cos_incidence) > LOWEST_COSINE
