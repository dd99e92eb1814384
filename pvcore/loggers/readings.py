"""The numbers of a column, row by row: without damage or fill values, and in one unit."""

import numpy as np

from pvcore.arrays import Floats, Mask
from pvcore.loggers import vocabulary as words
from pvcore.loggers.log import Log
from pvcore.loggers.meaning import Column, Term, describe
from pvcore.loggers.units import UNITS, Unit, unit_in
from pvcore.messages import Caution, Note, Plural, ShamsError
from pvcore.quality.fills import without_fill_values, without_lone_peak
from pvcore.tables.cells import distinct
from pvcore.tables.sums import sum_of_parts
from pvcore.tables.vocabulary import spaced

_LONGEST_UNIT = 14


def readings(
    log: Log, column: Column, rows: Mask, decimal: str | None, notes: list[Note], *, is_solar: bool
) -> tuple[Floats, Unit | None]:
    """The values of these rows, with NaN for a bad one, and the unit that the rows themselves give."""
    suffixes = "VA" if any(term.times is not None for term in column.terms) else ""

    def read(index: int) -> tuple[Floats, Unit | None]:
        values, unit = _cleaned(log, index, rows, decimal, notes, is_solar, suffixes)
        return without_lone_peak(values, notes) if is_solar else values, unit

    def part(term: Term) -> tuple[Floats, Unit | None]:
        values, unit = read(term.index)
        if term.times is not None:
            return values * read(term.times)[0] * term.factor, None
        values, unit = (values, unit) if unit else _in_the_unit_beside(log, term.index, rows, values)
        return values if unit or term.factor == 1 else values * term.factor, unit

    (first, common), *others = map(part, column.terms or [Term(column.index)])
    if not others:
        return first, common
    in_common = (values * (unit.si / common.si if unit and common else 1) for values, unit in others)
    return sum_of_parts([first, *in_common], notes), common


def require_two_readings(values: Floats, column: Column) -> None:
    if np.count_nonzero(~np.isnan(values)) < 2:
        raise ShamsError(
            "“{column}” holds fewer than two readings. Choose another column or another file.",
            setting="column",
            column=column.label,
        )


def note_undated_rows(
    log: Log, column: Column, undated: Mask, decimal: str | None, notes: list[Note]
) -> None:
    """A header may repeat, but a logger that was reprogrammed writes a new one over other columns."""
    if not undated.any():
        return
    other_names = {name for name in log.names if name} - {log.names[column.index]}
    if moved := other_names & set(log.column(column.index, np.flatnonzero(undated)).to_pylist()):
        raise ShamsError(
            "The columns change partway through {name}: “{other}” takes the place of “{column}”. Split the "
            "file there.",
            setting="file",
            name=log.name,
            other=min(moved),
            column=column.label,
        )
    if count := np.count_nonzero(~np.isnan(log.numbers(column.index, decimal).values[undated])):
        notes.append(
            Caution(
                Plural(
                    "{rows:,} row without a readable date was left out.",
                    "{rows:,} rows without a readable date were left out.",
                    by="rows",
                ),
                rows=count,
            )
        )


def _cleaned(
    log: Log, index: int, rows: Mask, decimal: str | None, notes: list[Note], is_solar: bool, suffixes: str
) -> tuple[Floats, Unit | None]:
    numbers = log.numbers(index, decimal, suffixes)
    values, damaged = numbers.values, rows & (numbers.unreadable | log.misaligned_rows(index, decimal))
    if damaged.any():
        notes.append(
            Caution(
                Plural(
                    "{count:,} reading that is damaged or not a number, “{example}”, was left out.",
                    "{count:,} readings that are damaged or not numbers, such as “{example}”, were left out.",
                ),
                example=log.column(index, damaged.nonzero()[0][:1])[0].as_py()[:30],
                count=int(damaged.sum()),
            )
        )
        values = np.where(damaged, np.nan, values)
    values = values if rows.all() else values[rows]
    values = without_fill_values(values, log.context.missing_values, notes, may_jump=not is_solar)
    return values, UNITS.get(numbers.unit_name or "")


def _unit_column(log: Log, index: int) -> int | None:
    """That which follows the readings, or else the table's only one, unless it is another column's."""

    def holds_units(other: int) -> bool:
        cells = set(log.samples[other]) - {""}
        is_named = words.UNIT.search(spaced(log.names[other]))
        is_all_units = len(cells) < 4 and all(len(cell) < _LONGEST_UNIT and unit_in(cell) for cell in cells)
        return bool(cells and (is_named or (is_all_units and other == index + 1)))

    found = [i for i in range(len(log.names)) if i not in log.numeric_columns and holds_units(i)]
    if index + 1 in found:
        return index + 1
    if len(found) != 1 or describe(log, index).unit:
        return None
    follows_other_readings = found[0] - 1 in log.numeric_columns and found[0] > index
    return None if follows_other_readings and not words.VALUE.fullmatch(log.words(index)) else found[0]


def _in_the_unit_beside(log: Log, readings: int, rows: Mask, values: Floats) -> tuple[Floats, Unit | None]:
    """Rows may differ, as W and kW do. One in a unit of something else is no reading."""
    index = _unit_column(log, readings)
    if index is None:
        return values, None
    texts, codes = distinct(log.column(index, np.flatnonzero(rows)))
    units = [unit_in(text[:40]) for text in texts]
    counts = np.bincount(codes, ~np.isnan(values), len(texts)) * [bool(text) for text in texts]
    common = units[counts.argmax()] if counts.any() else None
    if common is None:
        return values, None
    factors = [
        unit.si / common.si if unit and unit.kind == common.kind else np.nan if text else 1
        for unit, text in zip(units, texts, strict=True)
    ]
    return values * np.array(factors)[codes], common
