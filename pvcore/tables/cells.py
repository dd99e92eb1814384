"""Delimited text as columns. Rows may be ragged, and only the columns asked for are ever copied."""

from collections.abc import Iterator

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from pvcore.arrays import Ints, Mask, blocks_of

_NEWLINE, _QUOTE, _SPACE = ord("\n"), ord('"'), ord(" ")
_LONGEST_QUOTED_LINES = 12
_BLOCK_BYTES = 1 << 19


class Cells:
    def __init__(self, body: bytes | memoryview, delimiter: str) -> None:
        """``body`` is UTF-8 and ends with a line end."""
        self._padding = delimiter + "\n\t \"'"
        text = np.frombuffer(body, np.uint8)
        self._offsets, self._first_cells = _starts_of_cells_and_rows(text, ord(delimiter))
        self.widths = np.diff(self._first_cells)
        self._cells = pa.StringArray.from_buffers(
            len(self._offsets) - 1, pa.py_buffer(self._offsets), pa.py_buffer(body)
        )

    def __len__(self) -> int:
        return len(self.widths)

    @property
    def nbytes(self) -> int:
        return self._cells.nbytes + self._first_cells.nbytes + self.widths.nbytes

    def start_of(self, row: int) -> int:
        """In bytes."""
        return int(self._offsets[self._first_cells[row]])

    def column(self, index: int, rows: Ints | slice = slice(None)) -> pa.StringArray:
        """Trimmed, with an empty string where a row is too short."""
        is_short = self.widths[rows] <= index
        places = pa.array(self._first_cells[:-1][rows] + index, mask=is_short if is_short.any() else None)
        taken = self._cells.take(places)
        return pc.ascii_trim(taken, self._padding).fill_null("")

    def blocks(self, index: int) -> Iterator[pa.StringArray]:
        """A column a part at a time, so that millions of rows are never copied at once."""
        return (self.column(index, rows) for rows in blocks_of(len(self)))


def _starts_of_cells_and_rows(text: np.ndarray, delimiter: int) -> tuple[Ints, Ints]:
    """In bytes, and in cells. Each has one more at the end."""
    offsets, first_cells = [np.zeros(1, np.int32)], [np.zeros(1, np.int32)]
    start = cells = 0
    while start < len(text):
        block = text[start : start + _BLOCK_BYTES]
        is_last = start + len(block) == len(text)
        ends = np.flatnonzero((block == delimiter) | (block == _NEWLINE))
        if (block == _QUOTE).any():
            ends = ends[~_inside_quotes(block, ends)]
        row_ends = np.flatnonzero(block[ends] == _NEWLINE)
        if not is_last and len(row_ends) > _LONGEST_QUOTED_LINES:  # A quote in the last rows may close later.
            row_ends = row_ends[:-_LONGEST_QUOTED_LINES]
            ends = ends[: row_ends[-1] + 1]
        offsets.append(ends.astype(np.int32) + (start + 1))
        first_cells.append(row_ends.astype(np.int32) + (cells + 1))
        cells += len(ends)
        start += int(ends[-1]) + 1 if len(row_ends) and not is_last else len(block)
    return np.concatenate(offsets), np.concatenate(first_cells)


def _inside_quotes(text: np.ndarray, ends: Ints) -> Mask:
    """Only a quote that starts a cell and is soon closed hides anything: 30" may be seconds or inches."""
    quotes_before = np.searchsorted(np.flatnonzero(text == _QUOTE), ends)
    odd = np.flatnonzero(np.diff(quotes_before, prepend=0) % 2)
    firsts, lasts = np.where(odd > 0, ends[odd - 1] + 1, 0), ends[odd] - 1
    opens = text[firsts + (text[firsts] == _SPACE)] == _QUOTE
    lines = np.searchsorted(ends[text[ends] == _NEWLINE], ends[odd])
    may_close = text[lasts - (text[lasts] == _SPACE)] == _QUOTE
    is_pair = opens[:-1] & may_close[1:] & (np.diff(lines) < _LONGEST_QUOTED_LINES)
    is_pair[1:] &= ~is_pair[:-1]
    depth = np.zeros(len(ends), np.int8)
    depth[odd[:-1][is_pair]], depth[odd[1:][is_pair]] = 1, -1
    return np.cumsum(depth, dtype=np.int8) > 0


def distinct(column: pa.StringArray) -> tuple[list[str], Ints]:
    """Each different text once, and each row's place in that list. A logger repeats itself a great deal."""
    encoded = column.dictionary_encode()
    return encoded.dictionary.to_pylist(), encoded.indices.to_numpy()


class Distinct:
    """The same for a column that comes in blocks."""

    def __init__(self, count: int) -> None:
        self.rows = np.empty(count, np.int32)
        self._places: dict[str, int] = {}
        self._filled = 0

    @property
    def texts(self) -> list[str]:
        return list(self._places)

    def add(self, block: pa.StringArray) -> None:
        texts, rows = distinct(block)
        places = np.array([self._places.setdefault(text, len(self._places)) for text in texts], np.int32)
        self.rows[self._filled : self._filled + len(rows)] = places[rows]
        self._filled += len(rows)
