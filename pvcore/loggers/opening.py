"""Which of the tables in a user's files make up the log."""

from collections.abc import Sequence

from pvcore.loggers import vocabulary as words
from pvcore.loggers.formats import as_delimited, with_context
from pvcore.loggers.log import Log, Part
from pvcore.loggers.meaning import SOLAR, Meaning, describe
from pvcore.messages import Caution, Note, Plural, ShamsError
from pvcore.tables.containers import NamedBytes
from pvcore.tables.files import Progress, find_layouts, joint_name
from pvcore.tables.vocabulary import spaced, without_brackets

SAME_SITE_KM = 10
_MOST_NAMED = 5
_OF_A_LOGGER = (*words.FOR_TABLES.subjects, words.TILTED, words.LOAD)


def open_log(
    files: Sequence[NamedBytes],
    progress: Progress = lambda share: None,
    *,
    meanings: tuple[Meaning, ...] = SOLAR,
    columns: Sequence[str | int] = (),
) -> Log:
    """Files without a table, such as an archive's read-me, are passed over when another has one.

    Of different tables in one file, that with one of the ``columns`` is taken, or else the one that best
    gives the ``meanings``.
    """
    found = find_layouts(files, words.FOR_TABLES, rewrite=as_delimited, progress=progress)
    parts = [Part(name, file, *with_context(layout)) for name, file, layouts in found for layout in layouts]
    if not parts:
        raise ShamsError(
            "{name} holds no table of readings. Shams needs rows with a date or time and a number, in a "
            "CSV, text, Excel or JSON file.",
            setting="file",
            name=joint_name(files),
        )
    serving = [part for part in parts if _names_a_reading(part) or _has(part, columns)] or parts
    notes: list[Note] = []
    chosen = _of_one_kind(serving, meanings, columns, notes)
    if len(chosen) > 1:
        notes.append(
            Note(
                Plural(
                    "{count} file or sheet was joined into one record.",
                    "{count} files or sheets were joined into one record.",
                ),
                count=len(chosen),
            )
        )
    used = {part.name for part in serving}
    if passed_over := [name for name, _, _ in found if name not in used]:
        notes.append(
            Caution(
                "Passed over, as holding no sunlight or PV output: {names}.", names=passed_over[:_MOST_NAMED]
            )
        )
    return Log(joint_name(files), chosen, notes)


def _names_a_reading(part: Part) -> bool:
    header = spaced(" ".join(part.layout.names + part.layout.details))
    return any(pattern.search(header) for pattern in _OF_A_LOGGER)


def _has(part: Part, columns: Sequence[str | int]) -> bool:
    names = {spaced(spelling) for name in part.layout.names for spelling in (name, without_brackets(name))}
    return any(spaced(str(column)) in names for column in columns)


def _shape(part: Part) -> tuple[str, str, int]:
    layout = part.layout
    return layout.delimiter, spaced(" ".join(layout.names + layout.details)), len(layout.names)


def _of_one_kind(
    parts: list[Part], meanings: tuple[Meaning, ...], columns: Sequence[str | int], notes: list[Note]
) -> list[Part]:
    kinds: dict[tuple, list[Part]] = {}
    for part in parts:
        kinds.setdefault(_shape(part), []).append(part)
    chosen, *others = kinds.values()
    if others:
        chosen, *others = sorted(
            kinds.values(), key=lambda kind: _merit(kind, meanings, columns), reverse=True
        )
        left = [name for kind in others for name in kind[0].layout.names if name]
        notes.append(
            Note(
                Plural(
                    "The file holds {count} table, and one was read. The others have: {columns}.",
                    "The file holds {count} different tables, and one was read. The others have: {columns}.",
                ),
                count=len(kinds),
                columns=[name for name in left if name not in chosen[0].layout.names][:_MOST_NAMED]
                or left[:1],
            )
        )
    files, here = {part.file for part in chosen}, chosen[0].context.site
    for part in parts:
        there = part.context.site if _shape(part) == _shape(chosen[0]) else None
        if part.file not in files or (here and there and here.distance_km(there) > SAME_SITE_KM):
            first, second = sorted((chosen[0], part), key=parts.index)
            raise ShamsError(
                "{first} and {second} differ in their columns or their site, so they cannot be joined. Give "
                "the files or sheets of one logger only.",
                setting="file",
                first=first.name,
                second=second.name,
            )
    return chosen


def _merit(
    kind: list[Part], meanings: tuple[Meaning, ...], columns: Sequence[str | int]
) -> tuple[bool, int, int]:
    """Horizontal sunlight comes before tilted, and that before PV output. Then the most rows win."""
    log = Log(kind[0].name, kind, [])
    held = {describe(log, index).meaning for index in log.numeric_columns}
    best = next((place for place, meaning in enumerate(meanings) if meaning in held), len(meanings))
    return _has(kind[0], columns), -best, len(log)
