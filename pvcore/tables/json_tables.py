"""The series of a JSON document as tables: named, with their units, under what else the document says."""

from collections.abc import Iterator
from itertools import islice
from typing import Any

from pvcore.tables.json_blocks import UNIT_KEY, Block, Columns, blocks_in, is_scalar
from pvcore.tables.json_text import parse_json
from pvcore.tables.layout import Layout, layout_of_columns
from pvcore.tables.limits import MOST_COLUMNS, MOST_JSON_VALUES, too_large
from pvcore.tables.time_words import TIME
from pvcore.tables.vocabulary import any_of, spaced

_NO_NAME = any_of("values? val v y state reading amount")
_MOST_TABLES, _MOST_STATEMENTS, _LONGEST_LIST_OF_FACTS, _MOST_FACTS = 12, 300, 8, 60
_SHARED_TIMES = 0.5


def json_layouts(name: str, text: bytes) -> list[Layout]:
    document = parse_json(name, text)
    facts = list(islice(_facts(document, ()), _MOST_STATEMENTS))
    preamble = [f"{_key(path)}: {value}" for path, value in facts]
    layouts = []
    for blocks in _on_shared_times(_pages_joined(name, document))[:_MOST_TABLES]:
        units = [_unit(column, block, facts) for block in blocks for column in _readings(block)]
        names, columns = _side_by_side(name, blocks)
        details = [""] * (len(names) - len(units)) + units
        layouts.append(layout_of_columns(names, columns, details=details, preamble=preamble))
    return layouts


def _pages_joined(name: str, document: Any) -> list[Block]:
    """Blocks with the same origin and columns, such as one for each day, run on. The longest come first."""
    joined: dict[tuple, Block] = {}
    for block in blocks_in(document):
        first = joined.setdefault((block.origin.names, *block.columns), block)
        if first is not block:
            for column, cells in block.columns.items():
                first.columns[column] += cells
        if len(joined) > MOST_COLUMNS:
            raise too_large(name)
    return sorted(joined.values(), key=len, reverse=True)


def _on_shared_times(blocks: list[Block]) -> list[list[Block]]:
    """Those that are dated alike, each time once, belong to one table."""
    tables: list[tuple[set[str], list[Block]]] = []
    for block in blocks:
        times = set(_times(block))
        times = times if len(times) == len(block) else set()
        shared = (
            table for own, table in tables[:_MOST_TABLES] if len(own & times) > _SHARED_TIMES * len(own)
        )
        if table := next(shared, None):
            table.append(block)
        else:
            tables.append((times, [block]))
    return [table for _, table in tables]


def _times(block: Block) -> list[str]:
    return list(map(str, block.columns[block.time])) if block.time else []


def _readings(block: Block) -> Columns:
    return {name: cells for name, cells in block.columns.items() if name != block.time}


def _side_by_side(name: str, blocks: list[Block]) -> tuple[list[str], list[list[Any]]]:
    first = blocks[0]
    names = _names(blocks)
    if first.time:
        names.insert(0, first.time if TIME.search(spaced(first.time)) else f"{first.time} time")
    if len(blocks) == 1:
        return names, [*([_times(first)] if first.time else []), *_readings(first).values()]
    times = list(dict.fromkeys(time for block in blocks for time in _times(block)))
    if len(names) > MOST_COLUMNS or len(names) * len(times) > 2 * MOST_JSON_VALUES:
        raise too_large(name)
    by_time = (
        dict(zip(_times(block), cells, strict=True))
        for block in blocks
        for cells in _readings(block).values()
    )
    return names, [times, *(list(map(cells.get, times)) for cells in by_time)]


def _names(blocks: list[Block]) -> list[str]:
    """A column is also named for where it lies, if its own name says nothing or another has it too."""
    own = [(column, block.origin.names) for block in blocks for column in _readings(block)]
    shared = set.intersection(*(set(block.origin.names) for block in blocks)) if len(blocks) > 1 else set()
    counts = {column: [other for other, _ in own].count(column) for column, _ in own}
    names = []
    for column, origin in own:
        apart = [part for part in origin if part not in shared]
        if len(apart) > 1 and apart[-1] in apart[-2]:  # A group that lists its members, as solar_and_uv does.
            apart = apart[-1:]
        if _NO_NAME.fullmatch(spaced(column)):
            names.append(" ".join(apart[-2:]) or column)
        else:
            names.append(" ".join([*apart[-2:], column]) if counts[column] > 1 else column)
    return names


def _unit(column: str, block: Block, facts: list[tuple[tuple[str, ...], str]]) -> str:
    """Given beside its series, or else elsewhere under the column's name."""
    own = block.origin.names[-1] if block.origin.names and _NO_NAME.fullmatch(spaced(column)) else column
    if block.origin.unit and (len(_readings(block)) == 1 or _NO_NAME.fullmatch(spaced(column))):
        return block.origin.unit
    for path, value in facts:
        if own in path[-2:] and any(UNIT_KEY.search(spaced(key)) for key in path[-2:] if key != own):
            return value
    return ""


def _facts(node: Any, path: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], str]]:
    """The lone values, outside any series."""
    if isinstance(node, dict) and len(node) <= _MOST_FACTS:
        match node:
            case {"type": "Point", "coordinates": [str(east), str(north), *_]}:  # GeoJSON
                yield from ((("latitude",), north), (("longitude",), east))
        for key, item in node.items():
            if not key[:1].isdecimal():
                yield from _facts(item, (*path, key))
    elif isinstance(node, list) and len(node) <= _LONGEST_LIST_OF_FACTS:
        for item in node:
            if not is_scalar(item):
                yield from _facts(item, path)
    elif isinstance(node, str) and path:
        yield path, " ".join(node.split())[:200]


def _key(path: tuple[str, ...]) -> str:
    """The slope's “value” is the slope."""
    return path[-2] if len(path) > 1 and path[-1] in ("value", "longname", "description") else path[-1]
