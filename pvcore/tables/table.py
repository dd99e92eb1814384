"""One or more files from one logger, as a single table of text."""

from collections.abc import Callable, Sequence
from functools import cached_property

import numpy as np
import pyarrow as pa

from pvcore.arrays import Mask
from pvcore.loggers import vocabulary as words
from pvcore.loggers.formats import Context, as_delimited, understand
from pvcore.loggers.options import MOST_COLUMNS, MOST_ROWS, too_large
from pvcore.messages import Caution, Note, ShamsError
from pvcore.tables.cells import Cells
from pvcore.tables.containers import NamedBytes, Unpacker
from pvcore.tables.decoding import to_utf8
from pvcore.tables.layout import Layout, find_layout
from pvcore.tables.numbers import BLANK, NUMBER, Numbers, parse_numbers, usual_mark

Progress = Callable[[float], object]
_SAMPLE_ROWS = 200


class Table:
    def __init__(self, name: str, layouts: list[Layout], context: Context, notes: list[Note]) -> None:
        first = layouts[0]
        self.name, self.context, self.notes = name, context, notes
        self.names, self.details, self.preamble = first.names, first.details, first.preamble
        self._delimiter, self._header_width = first.delimiter, first.header_width
        self._ends_abruptly = not layouts[-1].body.endswith(b"\n")
        ended = [layout.body if layout.body.endswith(b"\n") else layout.body + b"\n" for layout in layouts]
        self._cells = Cells(b"".join(ended), first.delimiter)
        if self._cells.widths.max() > MOST_COLUMNS:
            raise too_large(name)
        # An irrational stride, so that the sample does not fall on the same hour of every day.
        spread = np.arange(_SAMPLE_ROWS) * 0.6180339887 % 1 * len(self)
        rows = np.unique(spread.astype(int)) if len(self) > _SAMPLE_ROWS else np.arange(len(self))
        self.samples: list[list[str]] = [
            self._cells.column(i, rows).to_pylist() for i in range(len(self.names))
        ]

    def __len__(self) -> int:
        return len(self._cells)

    def column(self, index: int) -> pa.StringArray:
        return self._cells.column(index)

    def label(self, index: int) -> str:
        return self.names[index] or str(index + 1)

    def words(self, index: int) -> str:
        return words.spaced(f"{self.names[index]} {self.details[index]}")

    def numbers(self, index: int, decimal: str | None = None) -> Numbers:
        return parse_numbers(self.column(index), self.samples[index], self._decimal_mark, decimal)

    @cached_property
    def numeric_columns(self) -> list[int]:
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
        cells = [cell for sample in self.samples[:100] for cell in sample[::5] if cell.count(".") < 2]
        return usual_mark(cells) or {";": ",", ",": "."}.get(self._delimiter)

    def misaligned_rows(self, column: int) -> Mask:
        """Rows whose cell in this column cannot be trusted: with cells to spare, too few, or cut short."""
        widths = self._cells.widths
        usual = int(np.bincount(widths).argmax())
        expected = self._header_width or usual
        wrong = np.zeros(len(self), bool)
        for extra in range(expected, min(int(widths.max()), expected + 3)):
            wrong |= np.asarray(self.column(extra).to_numpy(zero_copy_only=False) != "")
        if wrong.mean() > 0.2:
            raise ShamsError(
                "The rows of {name} have more cells than its header has names, so the columns cannot be "
                "matched. If its decimals are commas, save it with semicolons between the columns.",
                setting="file",
                name=self.name,
            )
        short = widths < min(usual, expected)
        if short.mean() < 0.05:
            wrong |= short & (widths > column)
        wrong[-1] |= self._ends_abruptly and short[-1] and widths[-1] == column + 1
        return wrong


def open_table(files: Sequence[NamedBytes], progress: Progress = lambda share: None) -> Table:
    """Files without a table, such as an archive's read-me, are passed over when another has one."""
    if not files:
        raise ShamsError("Give at least one file.", setting="file")
    name = files[0][0] if len(files) == 1 else f"{files[0][0]} (+{len(files) - 1})"
    unpacker, rows = Unpacker(), 0
    found: list[tuple[str, Layout, Context]] = []
    passed_over: list[str] = []
    texts = [text for file in files for text in unpacker.texts(*file)]
    for done, (member, content) in enumerate(texts):
        rows += max(content.count(b"\n"), content.count(b"\r") if b"\r" in content[:100_000] else 0)
        if rows > MOST_ROWS + 100:
            raise too_large(name)
        if layout := find_layout(member, as_delimited(member, to_utf8(content))):
            found.append((member, *understand(layout)))
        else:
            passed_over.append(member)
        progress((done + 1) / len(texts))
    if not found:
        raise ShamsError(
            "{name} holds no table of readings. Shams needs rows with a date or time and a number, in a "
            "CSV, text or Excel file.",
            setting="file",
            name=name,
        )
    chosen = _one_logger(found)
    passed_over += [member for member, *_ in found if member not in {kept for kept, *_ in chosen}]
    notes: list[Note] = []
    if len(chosen) > 1:
        notes.append(Note("Files or sheets joined into one record: {count}.", count=len(chosen)))
    if passed_over:
        notes.append(
            Caution("Passed over, as holding no sunlight or PV output: {names}.", names=passed_over[:5])
        )
    return Table(name, [layout for _, layout, _ in chosen], chosen[0][2], notes)


def _one_logger(found: list[tuple[str, Layout, Context]]) -> list[tuple[str, Layout, Context]]:
    telling = (
        words.GLOBAL_HORIZONTAL,
        words.SUNLIGHT,
        words.TILTED,
        words.PV_NAMED,
        words.ELECTRIC,
        words.LOAD,
    )
    solar = [item for item in found if any(p.search(words.spaced(" ".join(item[1].names))) for p in telling)]
    chosen = solar or found
    name, first, context = chosen[0]

    def shape(layout: Layout) -> tuple:
        return layout.delimiter, words.spaced(" ".join(layout.names + layout.details)), len(layout.names)

    for other_name, other, other_context in chosen[1:]:
        elsewhere = context.site and other_context.site and context.site.distance_km(other_context.site) > 10
        if shape(other) != shape(first) or elsewhere:
            raise ShamsError(
                "{first} and {second} differ in their columns or their site, so they cannot be joined. Give "
                "the files or sheets of one logger only.",
                setting="file",
                first=name,
                second=other_name,
            )
    return chosen
