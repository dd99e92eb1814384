"""A whole record's fluctuations, by persistence and by day."""

from dataclasses import dataclass

import numpy as np

from pvcore.arrays import Dates, Floats, Ints, Mask, ratio
from pvcore.calendar import HOUR_S
from pvcore.fluctuations.clearness import Clearness, Daylight
from pvcore.fluctuations.wavelets import haar_steps, level_count, persistences_s
from pvcore.messages import Note, Plural, ShamsError
from pvcore.site import Site
from pvcore.weather import SolarRecord

EVENT_THRESHOLD = 0.1
CLASS_LIMITS = (0.4, 0.55, 0.65, 0.72)
CLASS_NAMES = (
    Note("Overcast"),
    Note("Mostly cloudy"),
    Note("Partly cloudy"),
    Note("Mostly clear"),
    Note("Clear"),
)
_LEVELS_OF_MEASURED_SAMPLES_ONLY = 2
_VARIABILITY_UP_TO_S = 1000


@dataclass(frozen=True)
class Level:
    """``power`` is the mean of D², and a step is 2·D, in units of clearness."""

    persistence_s: float
    power: float
    rms_step: float
    p95_step: float


def day_class(mean_clearness: Floats | float) -> Ints:
    return np.asarray(np.searchsorted(CLASS_LIMITS, mean_clearness, side="right"))


@dataclass(frozen=True, eq=False)
class Analysis:
    """The tables are level × day."""

    clearness: Clearness
    dates: Dates
    mean_clearness: Floats
    hours: Floats
    persistences_s: Floats
    counts: Ints
    squares: Floats
    events: Floats
    sizes: list[Floats]
    """For each level, every |step|, in order of day."""
    notes: tuple[Note, ...]

    def sizes_on(self, level: int, days: Mask) -> Floats:
        return self.sizes[level][np.repeat(days, self.counts[level])]

    def levels(self, days: Mask | None = None) -> list[Level]:
        """Those that the chosen days are long enough to show."""
        days = np.ones(len(self.dates), bool) if days is None else days
        found = []
        for level, persistence_s in enumerate(self.persistences_s.tolist()):
            if count := self.counts[level, days].sum():
                mean_square = float(self.squares[level, days].sum() / count)
                found.append(
                    Level(
                        persistence_s,
                        mean_square / 4,
                        mean_square**0.5,
                        float(np.quantile(self.sizes_on(level, days), 0.95)),
                    )
                )
        return found

    @property
    def variability(self) -> Floats:
        """Each day's RMS swing of k, over persistences up to a quarter of an hour."""
        fine = self.persistences_s <= _VARIABILITY_UP_TO_S
        return np.sqrt(ratio(self.squares[fine], self.counts[fine]).sum(axis=0) / 4)

    def share_hidden_by(self, averaging_s: float) -> float:
        """The share of the fluctuation power that lasts less than the averaging time."""
        power = ratio(self.squares.sum(axis=1), self.counts.sum(axis=1))
        return float(ratio(power[self.persistences_s < averaging_s].sum(), power.sum()))


def _analyse_block(block: Daylight, levels: int) -> tuple[Ints, np.ndarray, Floats, list[Floats]]:
    days, day = np.unique(block.days, return_inverse=True)
    sums = np.array(
        [
            np.bincount(day, w)
            for w in (block.k * block.reference_w_m2, block.reference_w_m2, None, ~block.measured)
        ]
    )
    bridged_before = np.r_[0, np.cumsum(~block.measured)]
    tables, sizes = np.zeros((3, levels, len(days))), []
    for level, (steps, inside) in enumerate(haar_steps(block.k, block.stretches, levels)):
        window, first_day = 2 ** (level + 1), day[: len(steps)]
        # One event is one unbroken passage beyond the threshold, however many samples it lasts.
        beyond = (steps > EVENT_THRESHOLD).view(np.int8) - (steps < -EVENT_THRESHOLD).view(np.int8)
        beyond *= inside
        tables[2, level] = np.bincount(
            first_day[(beyond != 0) & (np.diff(beyond, prepend=np.int8(0)) != 0)], minlength=len(days)
        )
        if level < _LEVELS_OF_MEASURED_SAMPLES_ONLY:
            inside &= bridged_before[window:] == bridged_before[: len(steps)]
        kept, kept_day = np.abs(steps[inside]), first_day[inside]
        tables[:2, level] = [np.bincount(kept_day, w, len(days)) for w in (None, kept**2)]
        sizes.append(kept.astype(np.float32))
    return days, sums, tables, sizes


def analyse(record: SolarRecord, site: Site) -> Analysis:
    clearness, levels = Clearness(record, site), level_count(record.step_s)
    parts = [_analyse_block(block, levels) for block in clearness.blocks()]
    if not any(part[2][0].any() for part in parts):
        raise ShamsError(
            "The record has no two readings in a row with the sun over 10° high at {site}. Check the site "
            "and the clock.",
            setting="utc-offset",
            site=site.coordinates,
        )
    days, (energy, ceiling, samples, bridged), (counts, squares, events) = (
        np.concatenate([part[i] for part in parts], axis=-1) for i in range(3)
    )
    notes = clearness.notes
    if bridged.any():
        notes.append(
            Note(
                Plural(
                    "{count:,} isolated missing sample was bridged by a straight line. The two finest "
                    "levels use measured samples only.",
                    "{count:,} isolated missing samples were bridged by a straight line. The two finest "
                    "levels use measured samples only.",
                ),
                count=int(bridged.sum()),
            )
        )
    return Analysis(
        clearness,
        days.astype("datetime64[D]"),
        energy / ceiling,
        samples * record.step_s / HOUR_S,
        persistences_s(record.step_s, levels),
        counts.astype(np.int64),
        squares,
        events,
        [np.concatenate([part[3][level] for part in parts]) for level in range(levels)],
        tuple(notes),
    )


def fluctuation_levels(record: SolarRecord, site: Site) -> list[Level]:
    """The Haar fluctuations of a record of 15 minutes or finer, for each persistence, finest first."""
    return analyse(record, site).levels()
