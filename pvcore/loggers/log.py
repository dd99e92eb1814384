"""One or more files from one logger, as a single table with what their headers say."""

from collections.abc import Sequence
from typing import NamedTuple

from pvcore.loggers import vocabulary as words
from pvcore.loggers.formats import as_delimited, with_context
from pvcore.loggers.preamble import Context
from pvcore.messages import Caution, Note, ShamsError
from pvcore.tables.containers import NamedBytes
from pvcore.tables.files import Progress, find_layouts, joint_name
from pvcore.tables.layout import Layout
from pvcore.tables.table import Table
from pvcore.tables.vocabulary import spaced

SAME_SITE_KM = 10
_MOST_NAMED = 5
_OF_A_LOGGER = (*words.FOR_TABLES.subjects, words.TILTED, words.LOAD)


class Log(Table):
    def __init__(self, name: str, layouts: list[Layout], context: Context, notes: list[Note]) -> None:
        super().__init__(name, layouts, words.FOR_TABLES)
        self.context, self.notes = context, notes


class _Part(NamedTuple):
    """One file or sheet."""

    name: str
    layout: Layout
    context: Context

    @property
    def names_a_reading(self) -> bool:
        header = spaced(" ".join(self.layout.names))
        return any(pattern.search(header) for pattern in _OF_A_LOGGER)

    @property
    def shape(self) -> tuple[str, str, int]:
        layout = self.layout
        return layout.delimiter, spaced(" ".join(layout.names + layout.details)), len(layout.names)

    def joins(self, other: "_Part") -> bool:
        here, there = self.context.site, other.context.site
        return self.shape == other.shape and not (here and there and here.distance_km(there) > SAME_SITE_KM)


def open_log(files: Sequence[NamedBytes], progress: Progress = lambda share: None) -> Log:
    """Files without a table, such as an archive's read-me, are passed over when another has one."""
    layouts = find_layouts(files, words.FOR_TABLES, rewrite=as_delimited, progress=progress)
    parts = [_Part(name, *with_context(layout)) for name, layout in layouts if layout]
    if not parts:
        raise ShamsError(
            "{name} holds no table of readings. Shams needs rows with a date or time and a number, in a "
            "CSV, text or Excel file.",
            setting="file",
            name=joint_name(files),
        )
    chosen = [part for part in parts if part.names_a_reading] or parts
    if stranger := next((part for part in chosen[1:] if not chosen[0].joins(part)), None):
        raise ShamsError(
            "{first} and {second} differ in their columns or their site, so they cannot be joined. Give "
            "the files or sheets of one logger only.",
            setting="file",
            first=chosen[0].name,
            second=stranger.name,
        )
    kept = {part.name for part in chosen}
    passed_over = [name for name, layout in layouts if not layout]
    passed_over += [part.name for part in parts if part.name not in kept]
    notes: list[Note] = []
    if len(chosen) > 1:
        notes.append(Note("Files or sheets joined into one record: {count}.", count=len(chosen)))
    if passed_over:
        notes.append(
            Caution(
                "Passed over, as holding no sunlight or PV output: {names}.", names=passed_over[:_MOST_NAMED]
            )
        )
    return Log(joint_name(files), [part.layout for part in chosen], chosen[0].context, notes)
