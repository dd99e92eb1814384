"""Several sites, devices or sensors whose rows are stacked in one table, told apart."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, pairwise

import numpy as np

from pvcore.arrays import Floats, Ints, Mask, is_rising
from pvcore.loggers import vocabulary as words
from pvcore.loggers.log import Log
from pvcore.tables.timeline import Timeline
from pvcore.tables.vocabulary import spaced

Stations = dict[str, Mask]
_Naming = tuple[list[str], Ints]
"""The names, and each row's place among them."""
_MOST_STATIONS = 200
_MOST_TRIED_COLUMNS = 8
_SELDOM_REPEATED, _TOLD_APART = 0.9, 0.97
_TAKING_TURNS, _SAME_DEVICE = 0.9, 0.8


def stacked(log: Log, timeline: Timeline, readings: int, wanted: Sequence[str]) -> Stations:
    """The rows of each. Empty for a table of one series, unless it has one of the names ``wanted``."""
    seconds, timed = timeline.seconds, ~np.isnan(timeline.seconds)
    columns = [index for index in range(len(log.names)) if index not in (*timeline.columns, readings)]
    labelled = [index for index in columns if words.STATION.search(spaced(log.names[index]))]
    varied = [index for index in columns if _may_name_stations(log.samples[index])]
    tried = sorted({*labelled, *varied}, key=lambda i: (i not in labelled, i in log.numeric_columns, i))
    times_repeat = timeline.distinct <= _SELDOM_REPEATED * timed.sum()
    namings = chain((log.distinct(i) for i in tried[:_MOST_TRIED_COLUMNS]), _together(log, labelled))
    if times_repeat and (found := _by_repeated_times(namings, seconds, timed)):
        return found
    for index in tried[:_MOST_TRIED_COLUMNS]:
        if index in labelled or wanted or not timeline.is_regular:
            naming = log.distinct(index)
            is_asked_for = bool({*map(spaced, wanted)} & {*map(spaced, naming[0][:_MOST_STATIONS])})
            if is_asked_for or _run_side_by_side(naming, timeline, timed, is_labelled=index in labelled):
                return _rows_of(naming, timed)
    is_in_order = is_rising(seconds) or (not times_repeat and timeline.is_regular)
    return {} if is_in_order else _by_pass(log, seconds, timed, readings)


def _may_name_stations(sample: list[str]) -> bool:
    """A few values that come again and again, other than times of day."""
    is_few = 1 < len(set(sample)) <= min(_MOST_STATIONS, 0.6 * len(sample))
    return is_few and not re.match(r"\d\d?:\d\d", sample[0])


def _rows_of(naming: _Naming, timed: Mask) -> Stations:
    names, codes = naming
    used = np.unique(codes[timed])
    return {names[code]: codes == code for code in used} if len(used) <= _MOST_STATIONS else {}


def _together(log: Log, labelled: list[int]) -> Iterator[_Naming]:
    """A device in one column, and which of its sensors in another."""
    varied = [index for index in labelled if len(set(log.samples[index])) > 1][:2]
    if len(varied) == 2:
        (devices, device), (sensors, sensor) = (log.distinct(index) for index in varied)
        pairs, codes = np.unique(device.astype(np.int64) * len(sensors) + sensor, return_inverse=True)
        if len(pairs) <= _MOST_STATIONS:
            yield [f"{devices[pair // len(sensors)]} {sensors[pair % len(sensors)]}" for pair in pairs], codes


def _by_repeated_times(namings: Iterable[_Naming], seconds: Floats, timed: Mask) -> Stations:
    """By the first column within each of whose values the times no longer repeat."""
    _, moments = np.unique(seconds[timed], return_inverse=True)
    for names, codes in namings:
        is_enough = len(np.unique(moments * len(names) + codes[timed])) > _TOLD_APART * timed.sum()
        if is_enough and (found := _rows_of((names, codes), timed)):
            return found
    return {}


def _run_side_by_side(naming: _Naming, timeline: Timeline, timed: Mask, *, is_labelled: bool) -> bool:
    """Devices that log at moments of their own. One device's states keep to its step, and last a while."""
    names, codes = naming
    if not 1 < len(names) <= _MOST_STATIONS:
        return False
    in_time = codes[timed][np.argsort(timeline.seconds[timed], kind="stable")]
    count, changes = len(np.unique(in_time)), np.count_nonzero(np.diff(in_time))
    if count < 2 or len(in_time) < 3 * count:
        return False
    takes_turns = np.mean(in_time[count:] == in_time[:-count]) > _TAKING_TURNS and changes > len(in_time) / 2
    is_on_one_step = timeline.is_regular and timeline.distinct > _TOLD_APART * len(in_time)
    return bool(takes_turns or (is_labelled and changes > 2 * count and not is_on_one_step))


def _by_pass(log: Log, seconds: Floats, timed: Mask, readings: int) -> Stations:
    """With no names, the time starts again for each device. A second copy of one device is no other."""
    rows, gaps_s = np.flatnonzero(timed), np.diff(seconds[timed])
    restarts = gaps_s < 0 if np.sign(gaps_s).sum() > 0 else gaps_s > 0
    passes = np.split(rows, np.flatnonzero(restarts) + 1)
    if not 1 < len(passes) <= _MOST_STATIONS or not all(is_rising(np.sort(seconds[p])[::4]) for p in passes):
        return {}
    ends_s = np.sort([seconds[own[[0, -1]]] for own in passes[:2]])
    if 2 * (ends_s[:, 1].min() - ends_s[:, 0].max()) <= np.ptp(ends_s):
        return {}
    _, first, second = np.intersect1d(seconds[passes[0]], seconds[passes[1]], return_indices=True)
    cells = [log.column(readings, rows).to_pylist() for rows in (passes[0][first], passes[1][second])]
    agreeing = sum(one == other for one, other in zip(*cells, strict=True))
    if 4 * len(first) > min(map(len, passes[:2])) and agreeing > _SAME_DEVICE * len(first):
        return {}
    names = _names_of_passes(log, passes)
    return {name: np.isin(np.arange(len(log)), own) for name, own in zip(names, passes, strict=True)}


def _names_of_passes(log: Log, passes: Sequence[Ints]) -> list[str]:
    """Their files, or the titles above them, or else their numbers."""
    titles = [log.preamble[-1].strip(" \t,;|#") if log.preamble else ""]
    for earlier, own in pairwise(passes):
        between = log.column(0, np.arange(earlier[-1] + 1, own[0])).to_pylist()
        titles.append(next((cell for cell in reversed(between) if cell not in ("", log.names[0])), ""))
    for names in ([log.part_names[log.part_of(int(own[0]))] for own in passes], titles):
        if len(set(names) - {""}) == len(passes):
            return names
    return [str(number) for number in range(1, len(passes) + 1)]
