"""Columns of several chargers, inverters, strings or phases: their total, their sum, or a question."""

import re
from collections.abc import Callable

import numpy as np

from pvcore.arrays import Floats
from pvcore.loggers import vocabulary as words
from pvcore.loggers.columns import added_up, listed
from pvcore.loggers.log import Log
from pvcore.loggers.meaning import Column
from pvcore.messages import Note, ShamsError
from pvcore.tables.vocabulary import any_of

_SIDE = any_of(
    "east west north south est ouest nord sud este oeste norte sur ost sued left right شرق* غرب* شمال* جنوب*"
)
_WHICH_ONE = re.compile(
    rf"""\b\w*\d{{5}}\w*                                              # a serial number
    | (?<!\d) \d{{1,3}} (?! \d | [ ]?(?:min|sec|s\b|h\b|hour|d\b|day) )  # PV1, L2, but not 15 min
    | (?<=[ ]) [abc]\b | (?<=phase[ ]) [rst]\b
    | {_SIDE.pattern}
    """,
    re.VERBOSE,
)
_OF_ANY_DEVICE = re.compile(
    "|".join(
        pattern.pattern
        for pattern in (
            words.PV_NAMED,
            words.ELECTRIC,
            words.TOTAL,
            words.RUNNING_TOTAL,
            words.LOAD,
            any_of(
                "[km]?wh? watt* in out input entree sortie active actual real instant* average avg mean moy* "
                "now current today yesterday daily day month* year* hour* min jour* de du d la of the system "
                "overview coupled plant site measured analog smp value del"
            ),
        )
    )
)
_NEAR_RANK = 1.5
_SAME_TOTAL = 0.06
_RISES_AND_FALLS_ALIKE = 0.4


def whole(
    log: Log, best: Column, others: list[Column], values_of: Callable[[Column], Floats], notes: list[Note]
) -> Column:
    """``others`` are the remaining columns that hold anything."""
    alike = [other for other in others if other.meaning == best.meaning and _kind(other) == _kind(best)]
    family = [best, *(other for other in alike if _family(log, other) == _family(log, best))]
    outside = [other for other in alike if other not in family]
    if len(family) > 1:
        family.sort(key=lambda column: column.index)
        return _of_a_family(log, family, outside, values_of, notes)
    strangers = [
        other
        for other in outside
        if _is_another_device(log, best, other)
        and (best.meaning == "load" or _move_together(values_of(best), values_of(other)))
    ]
    if not strangers:
        return best
    group = [best, *strangers]
    is_first_string = len(strangers) == 1 and re.search(r"(?<!\d)1\b", log.words(strangers[0].index))
    if (len(group) > 2 or is_first_string) and (total := _total_among(group, values_of)):
        return total
    if words.TOTAL.search(log.words(best.index)) and not _own_words(log, best):
        return best
    raise _question(log, group)


def _of_a_family(
    log: Log,
    family: list[Column],
    outside: list[Column],
    values_of: Callable[[Column], Floats],
    notes: list[Note],
) -> Column:
    for other in outside:
        header = log.words(other.index)
        is_named_total = words.TOTAL.search(header) and not _WHICH_ONE.search(header)
        if is_named_total and _are_near(
            _mean(values_of(other)), sum(_mean(values_of(one)) for one in family), 0.3
        ):
            return other
    if len({log.words(column.index) for column in family}) == 1:
        if len(family) > 2 and (total := _total_among(family, values_of)):
            return total
        if np.array_equal(values_of(family[0]), values_of(family[1]), equal_nan=True):  # A copy, or a twin.
            raise _question(log, family)
    notes.append(
        Note("These columns were added up, as parts of one whole: {columns}.", columns=listed(log, family))
    )
    return added_up(family)


def _kind(column: Column) -> object:
    return column.unit and column.unit.kind


def _family(log: Log, column: Column) -> str:
    """Its header, without its unit, and with a mark for whatever tells one device from the next."""
    header = re.sub(r"\b[km]?wh?\b", "", log.words(column.index))
    return " ".join(re.sub(r"#(?: ?#)+", "#", _WHICH_ONE.sub("#", header)).split())


def _own_words(log: Log, column: Column) -> set[str]:
    return set(_OF_ANY_DEVICE.sub("", _family(log, column).replace("#", " ")).split())


def _is_another_device(log: Log, best: Column, other: Column) -> bool:
    """Not the same one's input, or its mean: each has a name of its own, or only one has a number."""
    if _family(log, other).replace("#", "").split() == _family(log, best).replace("#", "").split():
        return True
    own, its = _own_words(log, best), _own_words(log, other)
    return bool(own and its and own != its) and best.rank - other.rank < _NEAR_RANK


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


def _total_among(columns: list[Column], values_of: Callable[[Column], Floats]) -> Column | None:
    means = [_mean(values_of(column)) for column in columns]
    largest = int(np.argmax(means))
    return columns[largest] if _are_near(means[largest], sum(means) - means[largest], _SAME_TOTAL) else None


def _question(log: Log, columns: list[Column]) -> ShamsError:
    return ShamsError(
        "These columns may be different devices: {columns}. Choose one, or several to add them up.",
        setting="column",
        columns=listed(log, sorted(columns, key=lambda column: column.index)),
    )
