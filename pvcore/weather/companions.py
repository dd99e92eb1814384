"""What a file or a download holds beside its sunlight: the air, the wind, and the sunlight's two parts."""

import hashlib
from dataclasses import KW_ONLY, dataclass, field

import numpy as np

from pvcore.arrays import Floats, binned_mean, blanked, blocks_of
from pvcore.calendar import DAY_S, HOUR_S
from pvcore.messages import Note, ShamsError, require_between

AIR, WIND, DIRECT, DIFFUSE = "air_c", "wind_m_s", "dni_w_m2", "dhi_w_m2"
TITLES = {
    AIR: Note("air temperature"),
    WIND: Note("wind"),
    DIRECT: Note("direct sunlight"),
    DIFFUSE: Note("diffuse sunlight"),
}
POSSIBLE = {AIR: (-75, 60), WIND: (0, 75), DIRECT: (0, 1500), DIFFUSE: (0, 1200)}


@dataclass(frozen=True, eq=False)
class Companions:
    """Means over each step, with NaN for what is missing. Direct sunlight is on a plane that faces the sun.

    They keep their own times, on the record's clock, so that a record can be cut without them.
    """

    start: np.datetime64
    step_s: float
    _: KW_ONLY
    series: dict[str, Floats] = field(repr=False)
    fingerprint: str = field(init=False)

    def __post_init__(self) -> None:
        require_between(self.step_s, HOUR_S, DAY_S, Note("The step, in seconds,"))
        series = {name: np.asarray(self.series[name], float) for name in TITLES if name in self.series}
        if len({values.shape for values in series.values()}) != 1 or not all(map(len, series.values())):
            raise ShamsError("The series beside a record's sunlight must be of one length, and not empty.")
        digest = hashlib.sha256()
        for name, values in series.items():
            for extreme in (np.fmin.reduce(values, initial=0), np.fmax.reduce(values, initial=0)):
                require_between(extreme, *POSSIBLE[name], Note("The record's {what}", what=TITLES[name]))
            digest.update(name.encode() + np.nan_to_num(values + 0.0, nan=np.inf).tobytes())
        object.__setattr__(self, "start", np.datetime64(self.start).astype("datetime64[ms]"))
        object.__setattr__(self, "step_s", float(self.step_s))
        object.__setattr__(self, "series", series)
        object.__setattr__(self, "fingerprint", digest.hexdigest())

    @property
    def start_s(self) -> float:
        return float(self.start.astype("int64")) / 1000

    def at(self, name: str, seconds: Floats) -> Floats:
        """The mean of the step that holds each of these moments."""
        values = np.append(self.series.get(name, ()), np.nan)
        steps = np.floor((seconds - self.start_s) / self.step_s).astype(np.int64)
        return values[np.where((steps >= 0) & (steps < len(values)), steps, -1)]

    def over_hours(self, name: str, starts_s: Floats) -> Floats:
        """The mean over each hour, which may straddle two steps."""
        first, last = self.at(name, starts_s), self.at(name, starts_s + HOUR_S - 1e-3)
        first_share = np.minimum((self.step_s - (starts_s - self.start_s) % self.step_s) / HOUR_S, 1)
        mean = first_share * first + (1 - first_share) * last
        return np.where(np.isnan(mean), np.fmax(first, last), mean)


def possible(name: str, values: Floats) -> Floats:
    lowest, highest = POSSIBLE[name]
    return blanked(values, (values < lowest) | (values > highest))


def companions_of(start_s: float, step_s: float, series: dict[str, Floats]) -> Companions | None:
    """Finer steps are averaged over hours: no model needs more, and minutes would swell a project file."""
    series = {name: values for name, values in series.items() if not np.isnan(values).all()}
    if not series:
        return None
    if step_s < HOUR_S:
        first_s = (start_s + step_s / 2) // HOUR_S * HOUR_S
        hours = np.empty(len(next(iter(series.values()))), np.int32)
        for block in blocks_of(len(hours)):
            hours[block] = (start_s + (np.arange(block.start, block.stop) + 0.5) * step_s - first_s) / HOUR_S
        start_s, step_s = first_s, HOUR_S
        series = {name: binned_mean(hours, values, hours[-1] + 1) for name, values in series.items()}
    rounded = {name: values.round(2) for name, values in series.items()}
    return Companions(np.datetime64(round(1000 * start_s), "ms"), step_s, series=rounded)
