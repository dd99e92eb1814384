"""The columns beside the one that was read: air temperature, wind, and direct and diffuse sunlight.

They only refine a result, so one that makes no sense is left out with a note, and never stops the reading.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from pvcore.arrays import Floats, binned_mean, blanked, is_rising
from pvcore.loggers.companion_words import Role, is_fahrenheit, m_s_per_unit, role_of
from pvcore.loggers.log import Log
from pvcore.loggers.meaning import describe
from pvcore.loggers.measurement import Measurement
from pvcore.messages import Caution, Note, ShamsError
from pvcore.quality.fills import without_fill_values
from pvcore.weather.companions import AIR, DIFFUSE, DIRECT, TITLES, WIND, possible
from pvcore.weather.record import Quantity

_MOST_IMPOSSIBLE_SHARE = 0.1
_KELVIN_FROM, _ZERO_C_K = 200, 273.15
_NIGHT_OFFSET_W_M2 = 30
_BRIGHT_W_M2, _OFTEN = 50, 0.05


class _Candidate(NamedTuple):
    labels: list[str]
    values: Floats


def read_companions(
    log: Log, found: Measurement, quantity: Quantity, decimal: str | None
) -> dict[str, Floats]:
    """On the steps of ``found.series``. It adds to the notes of ``found``."""
    columns = _Columns(log, found, decimal)
    candidates = {AIR: columns.air_c(must_say_so=quantity == "pv"), WIND: columns.wind_m_s()}
    if quantity == "ghi":
        candidates |= {DIRECT: columns.direct_w_m2(), DIFFUSE: columns.diffuse_w_m2()}
    series, read = {}, []
    for name, options in candidates.items():
        if chosen := _first_possible(name, options, found.notes):
            series[name] = chosen.values
            read.append(Note("{what} from “{column}”", what=TITLES[name], column=" + ".join(chosen.labels)))
    if read:
        found.notes.append(Note("Also read, and used: {columns}.", columns=read))
    return series


def _first_possible(name: str, options: Iterator[_Candidate], notes: list[Note]) -> _Candidate | None:
    refused = []
    for labels, values in options:
        kept, count = possible(name, values), np.count_nonzero(~np.isnan(values))
        if np.count_nonzero(~np.isnan(kept)) >= (1 - _MOST_IMPOSSIBLE_SHARE) * count > 0:
            return _Candidate(labels, kept)
        refused += labels
    if refused:
        notes.append(
            Caution(
                "“{column}” was left out: its values are not possible for {what}. If it has another unit, "
                "write that in its header.",
                column=refused[0],
                what=TITLES[name],
            )
        )
    return None


class _Columns:
    """Each method yields its candidates, best first, and reads a column only when it is asked for."""

    def __init__(self, log: Log, found: Measurement, decimal: str | None) -> None:
        self._log, self._found, self._decimal = log, found, decimal
        self._roles = {
            index: role_of(log.names[index], log.details[index])
            for index in log.numeric_columns
            if index != found.column.index
        }

    def air_c(self, *, must_say_so: bool) -> Iterator[_Candidate]:
        """An inverter's bare “temperature” is its own."""
        yield from self._in_celsius("air")
        if must_say_so:
            return
        yield from self._in_celsius("some air")
        for hottest, coldest in zip(self._in_celsius("hottest"), self._in_celsius("coldest"), strict=False):
            yield _Candidate(hottest.labels + coldest.labels, (hottest.values + coldest.values) / 2)

    def wind_m_s(self) -> Iterator[_Candidate]:
        for index, values in self._read("wind"):
            yield _Candidate([self._log.label(index)], values * m_s_per_unit(self._header(index)))

    def direct_w_m2(self) -> Iterator[_Candidate]:
        """Only a beam that faces the sun can pass the horizontal sunlight, which it often does."""
        yield from self._in_w_m2("normal")
        ghi_w_m2 = self._found.series.values
        for beam in self._in_w_m2("beam"):
            is_bright = beam.values > _BRIGHT_W_M2
            if (is_bright & (beam.values > 1.1 * ghi_w_m2)).sum() > _OFTEN * is_bright.sum():
                yield beam

    def diffuse_w_m2(self) -> Iterator[_Candidate]:
        yield from self._in_w_m2("diffuse")
        for labels, beam_w_m2 in self._in_w_m2("level beam"):
            yield _Candidate(labels, _without_the_nights_offset(self._found.series.values - beam_w_m2))

    def _in_celsius(self, role: Role) -> Iterator[_Candidate]:
        for index, values in self._read(role):
            if is_fahrenheit(self._header(index)):
                values = (values - 32) / 1.8
            elif np.nanmin(values) > _KELVIN_FROM:
                values = values - _ZERO_C_K
            yield _Candidate([self._log.label(index)], values)

    def _in_w_m2(self, role: Role) -> Iterator[_Candidate]:
        """A part that names no unit of sunlight has that of the whole."""
        for index, values in self._read(role):
            own = describe(self._log, index).unit
            unit = own if own and own.is_sunlight else self._found.unit
            w_m2 = values * unit.watts(self._found.series.step_s)
            yield _Candidate([self._log.label(index)], _without_the_nights_offset(w_m2))

    def _header(self, index: int) -> str:
        return f"{self._log.names[index]} {self._log.details[index]}"

    def _read(self, role: Role) -> Iterator[tuple[int, Floats]]:
        """A column of zeros is a sensor that is not there."""
        log, found = self._log, self._found
        for index in (index for index, its in self._roles.items() if its == role):
            try:
                misaligned = log.misaligned_rows(index, self._decimal)
                values = blanked(log.numbers(index, self._decimal).values, misaligned)
            except ShamsError:
                continue
            values = values if found.rows.all() else values[found.rows]
            means = self._on_the_steps(without_fill_values(values, log.context.missing_values, []))
            if (means > 0).any() or (means < 0).any():
                yield index, means

    def _on_the_steps(self, values: Floats) -> Floats:
        starts_s, series = self._found.row_starts_s, self._found.series
        count = len(series.values)
        last_s = series.start_s + (count - 1) * series.step_s
        if (
            len(starts_s) == count
            and (starts_s[0], starts_s[-1]) == (series.start_s, last_s)
            and is_rising(starts_s)
        ):
            return values
        steps = (starts_s - series.start_s) / series.step_s
        inside = (steps >= -0.5) & (steps < count - 0.5)
        return binned_mean(np.rint(steps[inside]).astype(np.int64), values[inside], count)


def _without_the_nights_offset(w_m2: Floats) -> Floats:
    return np.where(w_m2 > -_NIGHT_OFFSET_W_M2, w_m2.clip(0), w_m2)
