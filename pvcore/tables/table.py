"""One or more texts of the same layout, as a single table."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from pvcore.arrays import Ints, Mask, share_of
from pvcore.messages import ShamsError
from pvcore.tables.cells import Cells, Distinct
from pvcore.tables.layout import Layout
from pvcore.tables.limits import MOST_COLUMNS, too_large
from pvcore.tables.numbers import (
    BLANK,
    DECIMAL_MARKS,
    NUMBER,
    Numbers,
    parse_numbers,
    plain_numbers,
    usual_mark,
)
from pvcore.tables.vocabulary import Vocabulary, spaced

_SAMPLE_ROWS = 200
_GOLDEN_STRIDE = 0.6180339887
"""Irrational, so that the sample does not fall on the same hour of every day."""
_MOST_OVERFULL_SHARE, _RARE_SHARE = 0.2, 0.05


class Table:
    """Columns count from 0. ``samples`` has some cells of each, spread over the rows."""

    def __init__(self, name: str, layouts: list[Layout], vocabulary: Vocabulary) -> None:
        first = layouts[0]
        self.name, self.vocabulary = name, vocabulary
        self.names, self.details, self.preamble = first.names, first.details, first.preamble
        self._delimiter, self._header_width = first.delimiter, first.header_width
        self._ends_abruptly = layouts[-1].body[-1:] != b"\n"
        ended = [one.body if one.body[-1:] == b"\n" else b"".join([one.body, b"\n"]) for one in layouts]
        self._ends = np.cumsum([len(body) for body in ended])
        self._cells = Cells(b"".join(ended) if len(ended) > 1 else ended[0], first.delimiter)
        if self._cells.widths.max() > MOST_COLUMNS:
            raise too_large(name)
        spread = np.arange(_SAMPLE_ROWS) * _GOLDEN_STRIDE % 1 * len(self)
        rows = np.unique(spread.astype(int)) if len(self) > _SAMPLE_ROWS else np.arange(len(self))
        self.samples: list[list[str]] = [
            self._cells.column(i, rows).to_pylist() for i in range(len(self.names))
        ]

    def __len__(self) -> int:
        return len(self._cells)

    @property
    def nbytes(self) -> int:
        return self._cells.nbytes

    def column(self, index: int, rows: Ints | slice = slice(None)) -> pa.StringArray:
        return self._cells.column(index, rows)

    def blocks(self, index: int) -> Iterator[pa.StringArray]:
        return self._cells.blocks(index)

    def distinct(self, index: int) -> tuple[list[str], Ints]:
        """Each different text of a column once, and each row's place in that list."""
        cells = Distinct(len(self))
        for block in self.blocks(index):
            cells.add(block)
        return cells.texts, cells.rows

    def part_of(self, row: int) -> int:
        """Which of the layouts the row came from."""
        return int(np.searchsorted(self._ends, self._cells.start_of(row), side="right"))

    def label(self, index: int) -> str:
        return self.names[index] or str(index + 1)

    def words(self, index: int) -> str:
        """All that the header says of a column, ready for a vocabulary's patterns."""
        return spaced(f"{self.names[index]} {self.details[index]}")

    def numbers(self, index: int, decimal: str | None = None, suffixes: str = "") -> Numbers:
        """``suffixes`` are letters that may follow each number, and mean nothing more."""
        is_plain = decimal == "point" or (decimal is None and usual_mark(self.samples[index]) == ".")
        if is_plain and (plain := plain_numbers(self.blocks(index), len(self))):
            return plain
        texts, rows = self.distinct(index)
        texts = [text.rstrip(suffixes).rstrip() for text in texts] if suffixes else texts
        return parse_numbers(texts, rows, self._decimal_mark, decimal, self.vocabulary.unit_in)

    @cached_property
    def numeric_columns(self) -> list[int]:
        """Those in which a third of the filled cells, at least, are numbers."""

        def is_numeric(sample: list[str]) -> bool:
            filled = [cell for cell in sample[::3] + sample[:9] if not BLANK.fullmatch(cell)]
            return sum(bool(NUMBER.fullmatch(cell)) for cell in filled) >= len(filled) / 3

        return [
            i
            for i, sample in enumerate(self.samples)
            if (any(sample) or self.names[i]) and is_numeric(sample)
        ]

    @cached_property
    def _decimal_mark(self) -> str | None:
        return self._proven_mark or {";": ",", ",": "."}.get(self._delimiter)

    @cached_property
    def _proven_mark(self) -> str | None:
        cells = [cell for sample in self.samples[:100] for cell in sample[::5] if cell.count(".") < 2]
        return usual_mark(cells)

    @cached_property
    def outgrows_its_header(self) -> bool:
        """Whether the header names only the first columns."""
        width = self._header_width or len(self.names)
        return share_of(self.filled_beyond(width)) > _MOST_OVERFULL_SHARE

    @cached_property
    def _usual_width(self) -> int:
        widths = self._cells.widths
        return int(widths[0] if widths.min() == widths.max() else np.bincount(widths).argmax())

    def misaligned_rows(self, column: int, decimal: str | None = None) -> Mask:
        """Rows whose cell in this column cannot be trusted: with cells to spare, too few, or cut short."""
        widths, usual = self._cells.widths, self._usual_width
        expected = self._header_width or usual
        wrong = self.filled_beyond(max(usual, expected) if self.outgrows_its_header else expected)
        if share_of(wrong) > _MOST_OVERFULL_SHARE or self._may_be_split(column, decimal):
            raise self._overfull()
        short = widths < min(usual, expected)
        if share_of(short) < _RARE_SHARE:  # Or else this logger leaves out its empty cells.
            wrong |= short & (widths > column)
        wrong[-1] |= self._ends_abruptly and short[-1] and widths[-1] == column + 1
        return wrong

    def filled_beyond(self, width: int) -> Mask:
        filled = np.zeros(len(self), bool)
        for extra in range(width, min(int(self._cells.widths.max()), width + 3)):
            filled |= pc.not_equal(self.column(extra), "").to_numpy(zero_copy_only=False)
        return filled

    def _may_be_split(self, column: int, decimal: str | None) -> bool:
        """Between commas, cells to spare may be the halves of numbers with decimal commas."""
        if self._delimiter != "," or "." in (DECIMAL_MARKS.get(decimal or ""), self._proven_mark):
            return False
        return self.outgrows_its_header and any(
            cell.isdigit() for sample in self.samples[column + 1 :] for cell in sample
        )

    def _overfull(self) -> ShamsError:
        if self._delimiter != "," or self.filled_beyond(len(self.names)).mean() > _MOST_OVERFULL_SHARE:
            return ShamsError(
                "The rows of {name} have more cells than its header has names, so the columns cannot be "
                "matched. If its decimals are commas, save it with semicolons between the columns.",
                setting="file",
                name=self.name,
            )
        return ShamsError(
            "The rows of {name} have more cells than its header has names. If its decimals are commas, save "
            "it with semicolons between the columns. If its numbers are whole, answer point, and the cells "
            "to spare are passed over.",
            setting="decimal",
            choices=("point",),
            name=self.name,
        )
