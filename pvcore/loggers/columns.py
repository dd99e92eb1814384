"""The columns that could be read: those asked for, those whose headers fit, or a question."""

import re
from collections.abc import Sequence
from dataclasses import replace

from pvcore.loggers import vocabulary as words
from pvcore.loggers.log import Log
from pvcore.loggers.meaning import Column, Meaning, Term, describe
from pvcore.loggers.volts_and_amps import power_from_signals
from pvcore.messages import ShamsError
from pvcore.tables.numbers import BLANK
from pvcore.tables.vocabulary import spaced, without_brackets

_MOST_LISTED = 12


def wanted_column(log: Log, wanted: Sequence[str | int], time_columns: tuple[int, ...]) -> Column:
    """Several are added up. A name that is given twice finds the next column of that name."""
    indexes: list[int] = []
    for one in wanted:
        matches = _matches(log, one)
        indexes.append(next((index for index in matches if index not in indexes), matches[0]))
    columns = [describe(log, index) for index in dict.fromkeys(indexes)]
    if timed := next((column for column in columns if column.index in time_columns), None):
        raise ShamsError(
            "“{column}” holds the time. Choose the column of readings.", setting="column", column=timed.label
        )
    return added_up(columns)


def _matches(log: Log, wanted: str | int) -> list[int]:
    """By its exact name, its number from 1, its name however spelt, or that without its unit."""
    text, names = str(wanted).strip(), dict(enumerate(log.names))
    for matches in (
        [i for i, name in names.items() if name == text and not isinstance(wanted, int)],
        [int(text) - 1] if re.fullmatch(r"[0-9]{1,6}", text) and int(text) - 1 in names else [],
        [i for i, name in names.items() if spaced(name) and spaced(name) == spaced(text)],
        [i for i, name in names.items() if name and spaced(without_brackets(name)) == spaced(text)],
    ):
        if matches:
            return matches
    raise ShamsError(
        "{name} has no column “{column}”. Its columns of numbers are: {columns}.",
        setting="column",
        name=log.name,
        column=text,
        columns=listed(log, [describe(log, index) for index in log.numeric_columns[: _MOST_LISTED + 1]]),
    )


def added_up(columns: list[Column]) -> Column:
    """In the unit of the first that has one."""
    if len(columns) == 1:
        return columns[0]
    units = [column.unit for column in columns if column.unit]
    if stranger := next((unit for unit in units if unit.kind != units[0].kind), None):
        raise ShamsError(
            "Columns in {first} and in {second} cannot be added up. Choose columns of one kind.",
            setting="column",
            first=units[0].name,
            second=stranger.name,
        )
    terms = (Term(column.index, column.unit.si / units[0].si if column.unit else 1) for column in columns)
    label = " + ".join(column.label for column in columns)
    return replace(columns[0], label=label, unit=next(iter(units), None), terms=tuple(terms))


def ranked_columns(log: Log, time_columns: tuple[int, ...], meanings: tuple[Meaning, ...]) -> list[Column]:
    """Those with one of these meanings, best first; else the only one that could serve; else a question."""
    columns = [describe(log, index) for index in log.numeric_columns if index not in time_columns]
    if not columns:
        raise ShamsError(
            "{name} has dates but no column of numbers beside them.", setting="file", name=log.name
        )
    named = [column for column in columns if column.meaning in meanings]
    if filled := _best_first(log, named):
        return filled
    flows = [column for column in columns if words.FLOW_FROM_PV.match(log.words(column.index))]
    if flows and "pv" in meanings:  # To the battery, to the loads and to the grid.
        return [replace(added_up(flows), meaning="pv")]
    if power := power_from_signals(log, [column.index for column in columns], meanings[-1]):
        return [power]
    return named[:1] or [_only_load(log, columns) if "load" in meanings else _only_unexplained(log, columns)]


def _best_first(log: Log, columns: list[Column]) -> list[Column]:
    """Without the empty ones, unless nothing else is named. Fullness settles a near tie."""
    filled = {column: _filled_share(log.samples[column.index]) for column in columns}
    ranked = sorted(columns, key=lambda column: column.rank + filled[column], reverse=True)
    return [column for column in ranked if filled[column] > 0]


def _filled_share(sample: list[str]) -> float:
    """To the nearest tenth. A column of zeros counts as empty."""
    if not any(re.search("[1-9]", cell) for cell in sample):
        return 0
    return round(
        sum(not BLANK.fullmatch(cell) and not cell.startswith("-99") for cell in sample) / len(sample), 1
    )


def _bare_values(log: Log, columns: list[Column]) -> list[Column]:
    """Beside a column called “value”, the others only describe it."""
    return [column for column in columns if words.VALUE.fullmatch(log.words(column.index))] or columns


def _only_load(log: Log, columns: list[Column]) -> Column:
    powers = [column for column in columns if column.unit and not column.unit.is_sunlight]
    unnamed = [one for one in _best_first(log, powers) if not words.PV_NAMED.search(log.words(one.index))]
    totals = [column for column in unnamed if words.TOTAL.search(log.words(column.index))]
    if len(candidates := totals or unnamed or _bare_values(log, columns)) == 1:
        return candidates[0]
    raise ShamsError(
        "Which column holds the load? The columns of numbers are: {columns}.",
        setting="column",
        columns=listed(log, columns),
    )


def _only_unexplained(log: Log, columns: list[Column]) -> Column:
    unexplained = _bare_values(log, [column for column in columns if column.meaning is None])
    if len(unexplained) == 1:
        return unexplained[0]
    if not unexplained and (load := next((column for column in columns if column.meaning == "load"), None)):
        raise ShamsError(
            "“{column}” is a load, and {name} has no column of sunlight or PV output. Give the file of a "
            "sunlight sensor or an inverter.",
            setting="file",
            column=load.label,
            name=log.name,
        )
    raise ShamsError(
        "Which column holds the global sunlight or the PV output? No header says so. The columns of numbers "
        "are: {columns}.",
        setting="column",
        columns=listed(log, columns),
    )


def listed(log: Log, columns: list[Column]) -> list[str]:
    indexes = [column.index for column in columns[:_MOST_LISTED]]
    labels = [f"{i + 1} “{log.names[i]}”" if log.names[i] else str(i + 1) for i in indexes]
    return labels + ["…"] * (len(columns) > _MOST_LISTED)
