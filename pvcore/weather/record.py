"""The one type that every source returns and every method takes."""

import hashlib
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from pvcore.arrays import Dates, Floats
from pvcore.calendar import DAY_S, HOUR_S
from pvcore.messages import Note, ShamsError, require_between, require_positive
from pvcore.site import Site
from pvcore.weather.companions import Companions

Quantity = Literal["ghi", "poa", "pv"]
Source = Literal["atlas", "monthly", "file", "download"]
_COARSEST_FOR_CLOUDS_S = 900


@dataclass(frozen=True, eq=False)
class SolarRecord:
    """Sunlight or PV output on a regular step. Two records with the same content are equal.

    Attributes
    ----------
    start : numpy.datetime64
        When the first interval starts, on the record's own clock.
    step_s : float
        The length of each interval, up to a day.
    power_w : numpy.ndarray
        The mean over each interval, in W/m² for sunlight and W for PV output. NaN is missing.
    quantity : {"ghi", "poa", "pv"}
        Horizontal sunlight, sunlight on a tilted plane, or PV output.
    source, name : str
        The kind of source, and the name of the file or the service.
    utc_offset_h : float or None
        The record's clock. None stands for the site's.
    keep_clock : bool
        Whether to keep that clock even if solar noon disagrees with it.
    measured_at : Site or None
        Where the source says that it was measured.
    tilt_deg, azimuth_deg : float or None
        The measured plane, for "poa" and "pv". Azimuth runs clockwise from north; None faces the equator.
    array_kwp : float or None
        The measured array, for "pv".
    notes : tuple
        What the user should know about it.
    companions : Companions or None
        The air temperature, wind, and direct and diffuse sunlight that the source held.
    """

    start: np.datetime64
    step_s: float
    power_w: Floats
    _: KW_ONLY
    quantity: Quantity = "ghi"
    source: Source = "file"
    name: str = ""
    utc_offset_h: float | None = None
    keep_clock: bool = False
    measured_at: Site | None = None
    tilt_deg: float | None = None
    azimuth_deg: float | None = None
    array_kwp: float | None = None
    notes: tuple[Note, ...] = ()
    companions: Companions | None = None

    def __post_init__(self) -> None:
        power_w = np.asarray(self.power_w, dtype=float).view()
        power_w.flags.writeable = False
        object.__setattr__(self, "power_w", power_w)
        object.__setattr__(self, "step_s", float(self.step_s))
        object.__setattr__(self, "start", np.datetime64(self.start).astype("datetime64[ms]"))
        if power_w.ndim != 1 or np.isnan(power_w).all() or np.isinf(power_w).any():
            raise ShamsError("A record needs a series with at least one reading, and none that is infinite.")
        require_between(self.step_s, 0.001, DAY_S, Note("The step, in seconds,"))
        if self.utc_offset_h is not None:
            require_between(self.utc_offset_h, -14, 14, Note("The clock's offset from UTC"), "utc-offset")
        if self.tilt_deg is not None:
            require_between(self.tilt_deg, 0, 90, Note("The measured plane's tilt"), "data-tilt")
        if self.azimuth_deg is not None:
            require_between(self.azimuth_deg, 0, 360, Note("The measured plane's azimuth"), "data-azimuth")
        if self.array_kwp is not None:
            require_positive(self.array_kwp, Note("The measured array's size"), "data-kwp")

    @cached_property
    def fingerprint(self) -> str:
        described = [getattr(self, name) for name in self.__dataclass_fields__ if name != "power_w"]
        digest = hashlib.sha256(repr(described).encode())
        digest.update(np.ascontiguousarray(self.power_w).data)
        return digest.hexdigest()

    def __eq__(self, other: object) -> bool:
        return isinstance(other, SolarRecord) and other.fingerprint == self.fingerprint

    def __hash__(self) -> int:
        return hash(self.fingerprint)

    @property
    def is_daily(self) -> bool:
        return self.step_s == DAY_S

    @property
    def is_synthetic(self) -> bool:
        return self.source in ("atlas", "monthly")

    @property
    def start_s(self) -> float:
        """The start in seconds since 1970, on the record's own clock."""
        return float(self.start.astype("int64")) / 1000

    def start_utc_s(self, site: Site) -> float:
        return self.start_s - (site.utc_offset_h if self.utc_offset_h is None else self.utc_offset_h) * HOUR_S

    def starts_utc_s(self, site: Site) -> Floats:
        return self.start_utc_s(site) + np.arange(len(self.power_w)) * self.step_s

    @property
    def end(self) -> np.datetime64:
        """When the last interval ends."""
        return self.start + np.timedelta64(round(self.step_s * 1000 * len(self.power_w)), "ms")

    @property
    def times(self) -> Dates:
        """When each interval starts."""
        elapsed_ms = np.rint(np.arange(len(self.power_w)) * self.step_s * 1000)
        return self.start + elapsed_ms.astype("timedelta64[ms]")

    @property
    def total_kwh(self) -> float:
        """The energy of the valid readings: kWh/m² for sunlight, kWh for PV output."""
        return float(np.nansum(self.power_w)) * self.step_s / HOUR_S / 1000


def shows_clouds(record: SolarRecord) -> bool:
    """A longer step has averaged their fluctuations away."""
    return record.step_s <= _COARSEST_FOR_CLOUDS_S
