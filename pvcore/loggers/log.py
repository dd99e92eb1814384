"""One or more files from one logger, as a single table with what their headers say."""

from typing import NamedTuple

from pvcore.loggers import vocabulary as words
from pvcore.loggers.preamble import Context
from pvcore.messages import Note
from pvcore.tables.layout import Layout
from pvcore.tables.table import Table


class Part(NamedTuple):
    """One table of a file or a sheet."""

    name: str
    file: str
    layout: Layout
    context: Context


class Log(Table):
    def __init__(self, name: str, parts: list[Part], notes: list[Note]) -> None:
        super().__init__(name, [part.layout for part in parts], words.FOR_TABLES)
        self.context, self.notes = parts[0].context, notes
        self.part_names = [part.name for part in parts]
