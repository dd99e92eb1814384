"""Which column to read: the one asked for, the one whose header fits best, or a question."""

import re
from dataclasses import replace

from pvcore.loggers import vocabulary as words
from pvcore.loggers.log import Log
from pvcore.loggers.meaning import Column, Meaning, describe
from pvcore.messages import ShamsError
from pvcore.tables.numbers import BLANK
from pvcore.tables.vocabulary import spaced, without_brackets

_MOST_LISTED = 12
_PART_NUMBER = re.compile(
    r"""(?<!\d) \d{1,2} (?!\d)   # PV1, L2
    | (?<=phase[ ]) [abc]\b      # phase a
    """,
    re.VERBOSE,
)


def find_column(log: Log, wanted: str | int) -> Column:
    """By its exact name, its number from 1, its name however spelt, or that without its unit."""
    text, names = str(wanted).strip(), dict(enumerate(log.names))
    for matches in (
        [i for i, name in names.items() if name == text and not isinstance(wanted, int)],
        [int(text) - 1] if re.fullmatch(r"[0-9]{1,6}", text) and int(text) - 1 in names else [],
        [i for i, name in names.items() if spaced(name) and spaced(name) == spaced(text)],
        [i for i, name in names.items() if name and spaced(without_brackets(name)) == spaced(text)],
    ):
        if matches:
            return describe(log, matches[0])
    raise ShamsError(
        "{name} has no column “{column}”. Its columns of numbers are: {columns}.",
        setting="column",
        name=log.name,
        column=text,
        columns=_listed(log, log.numeric_columns),
    )


def ranked_columns(log: Log, time_columns: tuple[int, ...], meanings: tuple[Meaning, ...]) -> list[Column]:
    """Those with one of these meanings, best first; else the only one that could serve; else a question."""
    columns = [describe(log, index) for index in log.numeric_columns if index not in time_columns]
    if not columns:
        raise ShamsError(
            "{name} has dates but no column of numbers beside them.", setting="file", name=log.name
        )
    if named := [column for column in columns if column.meaning in meanings]:
        return _best_first(log, named)
    return [_only_load(log, columns) if "load" in meanings else _only_unexplained(log, columns)]


def _best_first(log: Log, columns: list[Column]) -> list[Column]:
    def merit(column: Column) -> tuple[bool, float]:
        """An empty column comes last, whatever its name. Among the others, fullness settles a near tie."""
        filled = _filled_share(log.samples[column.index])
        return filled > 0, column.rank + filled

    best, *others = sorted(columns, key=merit, reverse=True)
    whole = _whole(log, best, others)
    return [whole, *(other for other in others if other.index not in (whole.index, *whole.added))]


def _filled_share(sample: list[str]) -> float:
    """To the nearest tenth. A column of zeros counts as empty."""
    if not any(re.search("[1-9]", cell) for cell in sample):
        return 0
    return round(
        sum(not BLANK.fullmatch(cell) and not cell.startswith("-99") for cell in sample) / len(sample), 1
    )


def _whole(log: Log, best: Column, others: list[Column]) -> Column:
    """Strings or phases, whose names differ by a number or a letter, give way to their total or are added."""

    def family(column: Column) -> tuple:
        return _PART_NUMBER.sub("#", spaced(column.label)), column.unit

    siblings = [other for other in others if family(other) == family(best) and other.label != best.label]
    if siblings and best.meaning in ("pv", "load"):
        label = " + ".join(column.label for column in (best, *siblings))
        best = replace(best, label=label, added=tuple(column.index for column in siblings))
    if not best.added:
        return best
    alike = (other for other in others if (other.meaning, other.unit) == (best.meaning, best.unit))
    return next((other for other in alike if words.TOTAL.search(log.words(other.index))), best)


def _only_load(log: Log, columns: list[Column]) -> Column:
    if len(columns) == 1:
        return columns[0]
    raise ShamsError(
        "Which column holds the load? The columns of numbers are: {columns}.",
        setting="column",
        columns=_listed(log, [column.index for column in columns]),
    )


def _only_unexplained(log: Log, columns: list[Column]) -> Column:
    unexplained = [column for column in columns if column.meaning is None]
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
        columns=_listed(log, [column.index for column in columns]),
    )


def _listed(log: Log, indexes: list[int]) -> list[str]:
    labels = [f"{i + 1} “{log.names[i]}”" if log.names[i] else str(i + 1) for i in indexes[:_MOST_LISTED]]
    return labels + ["…"] * (len(indexes) > _MOST_LISTED)
