"""Delimited text as columns. Rows may be ragged, and only the columns asked for are ever copied."""

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from pvcore.arrays import Ints, Mask

_NEWLINE, _QUOTE, _SPACE = ord("\n"), ord('"'), ord(" ")
_LONGEST_QUOTED_LINES = 12
_BLOCK_BYTES = 1 << 19


class Cells:
    def __init__(self, body: bytes, delimiter: str) -> None:
        """``body`` is UTF-8 and ends with a line end."""
        self._padding = delimiter + "\n\t \"'"
        text = np.frombuffer(body, np.uint8)
        blocks = ((start, text[start : start + _BLOCK_BYTES]) for start in range(0, len(text), _BLOCK_BYTES))
        ends = np.concatenate(
            [
                np.flatnonzero((b == ord(delimiter)) | (b == _NEWLINE)).astype(np.int32) + start
                for start, b in blocks
            ]
        )
        if b'"' in body:
            ends = ends[~_inside_quotes(text, ends)]
        last_cells = np.flatnonzero(text[ends] == _NEWLINE).astype(np.int32)
        self.widths = np.diff(last_cells, prepend=np.int32(-1))
        self._first_cells = last_cells - self.widths + 1
        self._offsets = offsets = np.zeros(len(ends) + 1, np.int32)
        np.add(ends, 1, out=offsets[1:], casting="unsafe")
        self._cells = pa.StringArray.from_buffers(len(ends), pa.py_buffer(offsets), pa.py_buffer(body))

    def __len__(self) -> int:
        return len(self.widths)

    def start_of(self, row: int) -> int:
        """In bytes."""
        return int(self._offsets[self._first_cells[row]])

    def column(self, index: int, rows: Ints | slice = slice(None)) -> pa.StringArray:
        """Trimmed, with an empty string where a row is too short."""
        is_short = self.widths[rows] <= index
        places = pa.array(self._first_cells[rows] + index, mask=is_short if is_short.any() else None)
        taken = self._cells.take(places)
        return pc.ascii_trim(taken, self._padding).fill_null("")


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
