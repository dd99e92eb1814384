"""Where in its interval a stamp falls: as stated, as the stamps' own pattern shows, or as the sun does."""

from typing import NamedTuple

import numpy as np

from pvcore.arrays import Floats
from pvcore.calendar import DAY_S, HOUR_S
from pvcore.loggers.log import Log
from pvcore.loggers.options import END, MIDDLE, STAMP_POSITIONS, START, Reading
from pvcore.messages import Note
from pvcore.quality.clock import daily_noons_h
from pvcore.site import Site
from pvcore.site.borders import in_algeria
from pvcore.tables import time_words
from pvcore.tables.grid import Series
from pvcore.tables.timeline import Timeline

_TRIED_STAMPS = 5000
_FINEST_CENTRED_STEP_S = 300
# Clouds move the noon of ten real days by up to the slack, so the sun tells nothing of finer steps.
_FINEST_SHIFT_S, _COARSEST_STEP_S, _SLACK_S = 1800, 3 * HOUR_S, 17 * 60
_FEWEST_DAYS = 4
_READ_AS = {MIDDLE: Note("the middle"), END: Note("the end")}


class Stamping(NamedTuple):
    position: float
    """From 0 at the interval's start to 1 at its end."""
    is_stated: bool = True

    @property
    def notes(self) -> list[Note]:
        if self.is_stated or self.position == START:
            return []
        said = Note(
            "The file does not say, but each stamp appears to mark {where} of its interval, and was read so.",
            where=_READ_AS[self.position],
        )
        return [said]


def stamping_of(log: Log, timeline: Timeline, reading: Reading, seconds: Floats, step_s: float) -> Stamping:
    if reading.stamps:
        return Stamping(STAMP_POSITIONS[reading.stamps])
    if log.context.stamp_position is not None:
        return Stamping(log.context.stamp_position)
    if timeline.ends_interval:
        return Stamping(END)
    header = " ".join(log.words(index) for index in timeline.columns)
    for word, position in ((time_words.INTERVAL_START, START), (time_words.INTERVAL_MIDDLE, MIDDLE)):
        if word.search(header):
            return Stamping(position)
    return Stamping(START if step_s >= DAY_S else _by_pattern(seconds, step_s), is_stated=False)


def _by_pattern(seconds: Floats, step_s: float) -> float:
    """Half past every hour is a middle. Whole days from one step past midnight are ends."""
    phases_s = seconds[:: len(seconds) // _TRIED_STAMPS + 1] % step_s
    if step_s >= _FINEST_CENTRED_STEP_S and np.mean(phases_s == step_s / 2) > 0.9:
        return MIDDLE
    return END if seconds.min() % DAY_S == step_s and seconds.max() % DAY_S == 0 else START


def by_the_sun(stamping: Stamping, series: Series, clock_h: float | None, site: Site | None) -> Stamping:
    """For horizontal sunlight, whose noon comes late if an end was taken for a start."""
    step_s = series.step_s
    if stamping.is_stated or site is None or not _FINEST_SHIFT_S <= step_s <= _COARSEST_STEP_S:
        return stamping
    noons_h, _ = daily_noons_h(series.start_s, step_s, series.values)
    if np.count_nonzero(~np.isnan(noons_h)) < _FEWEST_DAYS:
        return stamping
    noon_clock_s = (np.nanmedian(noons_h) - 12 + site.longitude_deg / 15) * HOUR_S
    for likely_h in _likely_clocks_h(clock_h, site):
        late_s = (noon_clock_s - likely_h * HOUR_S + DAY_S / 2) % DAY_S - DAY_S / 2
        if abs(late_s) < _SLACK_S:
            break
        for position in (START, END, MIDDLE):
            shift_s = (position - stamping.position) * step_s
            if abs(shift_s) >= _FINEST_SHIFT_S and abs(late_s - shift_s) < min(
                _SLACK_S, abs(shift_s) - _SLACK_S
            ):
                return Stamping(position, is_stated=False)
    return stamping


def _likely_clocks_h(clock_h: float | None, site: Site) -> list[float]:
    """Abroad, an unstated clock may be any number of half hours off, which looks the same."""
    if clock_h is not None:
        return [clock_h]
    return [site.utc_offset_h, 0] if in_algeria(site.latitude_deg, site.longitude_deg) else []
