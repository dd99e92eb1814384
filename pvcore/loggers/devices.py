"""Columns of several chargers, inverters, strings or phases: their total, their sum, or a question."""

import re
from collections.abc import Callable

import numpy as np

from pvcore.arrays import Floats
from pvcore.loggers import vocabulary as words
from pvcore.loggers.columns import added_up, listed
from pvcore.loggers.device_words import KINDS_OF_DEVICE, WHICH_ONE, family_of, own_words
from pvcore.loggers.log import Log
from pvcore.loggers.meaning import Column
from pvcore.messages import Note, ShamsError

ValuesOf = Callable[[Column], Floats]
_NEAR_RANK = 1.5
# How far two means may differ: of one reading, of one energy before and after an inverter, of a named total.
_SAME_READING, _SAME_ENERGY, _LIKE_THE_SUM = 0.03, 0.12, 0.3
_RISES_AND_FALLS_ALIKE = 0.4


def whole(log: Log, ranked: list[Column], values_of: ValuesOf, notes: list[Note]) -> Column:
    """``ranked`` are the columns that hold anything, best first. Of equals, the plainest name leads."""
    equals = [column for column in ranked if column.rank == ranked[0].rank]
    best = min(equals, key=lambda column: len(own_words(log.words(column.index))))
    alike = [one for one in ranked if one.meaning == best.meaning and _kind(one) == _kind(best)]
    alike = [one for one in alike if one.is_modelled == best.is_modelled]
    family = [one for one in alike if family_of(log.words(one.index)) == family_of(log.words(best.index))]
    outside = [one for one in alike if one not in family]
    family = _without_copies_in_other_units(log, family, values_of)
    if len(family) > 1:
        return _of_a_family(log, sorted(family, key=lambda column: column.index), outside, values_of, notes)
    strangers = [other for other in outside if _may_be_another_device(log, best, other, values_of)]
    if not strangers:
        return best
    group = [best, *strangers]
    is_first_string = len(strangers) == 1 and re.search(r"(?<!\d)1\b", log.words(strangers[0].index))
    if (len(group) > 2 or is_first_string) and (total := _total_among(group, values_of)):
        return total
    if words.TOTAL.search(log.words(best.index)) and not own_words(log.words(best.index)):
        return best
    raise _question(log, group)


def _kind(column: Column) -> object:
    return column.unit and column.unit.kind


def _without_copies_in_other_units(log: Log, family: list[Column], values_of: ValuesOf) -> list[Column]:
    firsts: dict[tuple[str, ...], Column] = {}

    def is_a_copy(column: Column) -> bool:
        first = firsts.setdefault(tuple(WHICH_ONE.findall(log.words(column.index))), column)
        if column.unit == first.unit:
            return False
        return _are_near(_mean(values_of(column)), _mean(values_of(first)), _SAME_READING)

    return [column for column in family if not is_a_copy(column)]


def _of_a_family(
    log: Log, family: list[Column], outside: list[Column], values_of: ValuesOf, notes: list[Note]
) -> Column:
    """Those that no mark tells apart may as well be one inverter's input and output, and models be cases."""
    for other in outside:
        header = log.words(other.index)
        if words.TOTAL.search(header) and not WHICH_ONE.search(header):
            sum_w = sum(_mean(values_of(column)) for column in family)
            if _are_near(_mean(values_of(other)), sum_w, _LIKE_THE_SUM):
                return other
    marks = {tuple(WHICH_ONE.findall(log.words(column.index))) for column in family}
    if len(marks) < len(family) or family[0].is_modelled:
        if len(family) > 2 and (total := _total_among(family, values_of)):
            return total
        raise _question(log, family)
    notes.append(
        Note("These columns were added up, as parts of one whole: {columns}.", columns=listed(log, family))
    )
    return added_up(family)


def _may_be_another_device(log: Log, best: Column, other: Column, values_of: ValuesOf) -> bool:
    """Rather than the same one's input, its mean, or a part of it."""
    names = [family_of(log.words(column.index)).replace("#", "").split() for column in (best, other)]
    own, its = (own_words(log.words(column.index)) for column in (best, other))
    is_near = best.rank - other.rank < _NEAR_RANK or bool(words.PV_NAMED.search(log.words(other.index)))
    if names[0] != names[1] and (own == its or not is_near):
        return False
    if best.meaning != "load" and not _move_together(values_of(best), values_of(other)):
        return False
    best_w, other_w = _mean(values_of(best)), _mean(values_of(other))
    if names[0] == names[1]:  # Only one of them has a number.
        return True
    if not KINDS_OF_DEVICE.sub("", " ".join(own | its)).strip() and _are_near(best_w, other_w, _SAME_READING):
        return False
    if own and its:
        return True
    is_qualified = set(names[0]) < set(names[1]) and best.meaning != "load"
    is_larger = other_w > best_w and not _are_near(best_w, other_w, _SAME_ENERGY)
    return is_qualified or is_larger


def _move_together(first: Floats, second: Floats) -> bool:
    known = ~np.isnan(first + second)
    first, second = first[known], second[known]
    if len(first) < 3 or not (first.std() and second.std()):
        return False
    return bool(np.corrcoef(first, second)[0, 1] > _RISES_AND_FALLS_ALIKE)


def _mean(values: Floats) -> float:
    return float(np.nansum(values)) / max(int((~np.isnan(values)).sum()), 1)


def _are_near(first: float, second: float, share: float) -> bool:
    return abs(first - second) <= share * max(abs(first), abs(second))


def _total_among(columns: list[Column], values_of: ValuesOf) -> Column | None:
    means = [_mean(values_of(column)) for column in columns]
    largest = int(np.argmax(means))
    is_the_sum = _are_near(means[largest], sum(means) - means[largest], 2 * _SAME_READING)
    return columns[largest] if is_the_sum else None


def _question(log: Log, columns: list[Column]) -> ShamsError:
    return ShamsError(
        "These columns could each serve: {columns}. Choose one, or if they are different devices, several to "
        "add them up.",
        setting="column",
        columns=listed(log, sorted(columns, key=lambda column: column.index)),
    )
