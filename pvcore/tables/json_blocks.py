"""The series in a JSON document, wherever they lie and however they are set out."""

import datetime
import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from pvcore.tables.stamps import YEAR_FIRST, parse_stamp
from pvcore.tables.time_words import TIME, month_named
from pvcore.tables.vocabulary import any_of, spaced

Columns = dict[str, list[Any]]
UNIT_KEY = any_of("units? uom unit_of_measure* unite unidad")
_NAME_KEY = re.compile(
    r"(?!result)(?:\w+ )?(?:name|type|label|target|id|serial(?: number)?|sn|parameter|metric)"
)
_NAMES_KEY = re.compile(r"columns|fields|headers?|names|keys")
_START_KEY = re.compile(r"(?:start|begin|from)(?: date| time| at)?")
_NO_NAME = any_of(
    "values? data* results? series items rows records points outputs? body properties parameter"
)
_COUNTED_TIME = re.compile(r"[1-4]\d{9}(?:\d{3}){0,3}(?:\.\d+)?|(?:19|20)\d\d-?[01]\d")
_TRIED = 5
_FEWEST_BARE_VALUES = 12
_MOST_KEYS = 400


@dataclass(frozen=True)
class Origin:
    """What the levels above a series say of it."""

    names: tuple[str, ...] = ()
    unit: str = ""
    start: str = ""
    column_names: tuple[str, ...] = ()

    def within(self, key: str) -> "Origin":
        return self if _NO_NAME.fullmatch(spaced(key)) else replace(self, names=(*self.names, key))


@dataclass
class Block:
    columns: Columns
    origin: Origin
    time: str | None = field(init=False)
    """The column that dates its rows."""

    def __post_init__(self) -> None:
        timed = (name for name, cells in self.columns.items() if _are_times(cells[:_TRIED]))
        self.time = next(timed, None)

    def __len__(self) -> int:
        return max(map(len, self.columns.values()))


def blocks_in(node: Any, origin: Origin = Origin()) -> Iterator[Block]:
    if isinstance(node, dict):
        yield from _in_an_object(node, origin)
    elif isinstance(node, list) and node:
        yield from _in_a_list(node, origin)


def is_scalar(node: Any) -> bool:
    return not isinstance(node, dict | list)


def _is_time(cell: Any) -> bool:
    return isinstance(cell, str) and bool(_COUNTED_TIME.fullmatch(cell) or parse_stamp(cell).kind)


def _are_times(cells: list[Any]) -> bool:
    return all(map(_is_time, cells)) and (len(cells) == 1 or len(set(cells)) > 1 or not cells[0].isdecimal())


def _in_an_object(node: dict[str, Any], origin: Origin) -> Iterator[Block]:
    if by_time := _keyed_by_time(node, origin):
        yield by_time
        return
    origin = _described(node, origin)
    by_length: dict[int, Columns] = {}
    for key, item in node.items():
        if isinstance(item, list) and item and all(map(is_scalar, item)):
            by_length.setdefault(len(item), {})[key] = item
    nested = {key: item for key, item in node.items() if not is_scalar(item)}
    for length, columns in by_length.items():
        block = Block(columns, origin)
        if block.time and len(columns) == 1:  # The readings then lie beside their times, one level down.
            block = Block(columns | _beside(node, length), origin)
        if len(block.columns) > 1 and block.time:
            yield block
            return
        if length >= _FEWEST_BARE_VALUES and not block.time:
            yield _from_its_start(block)
    for key, item in nested.items():
        if isinstance(item, dict) or not all(map(is_scalar, item)):
            yield from blocks_in(item, origin.within(key))


def _described(node: dict[str, Any], origin: Origin) -> Origin:
    for key, item in list(node.items())[:_MOST_KEYS]:
        words = spaced(key)
        if isinstance(item, str) and UNIT_KEY.fullmatch(words):
            origin = replace(origin, unit=item)
        elif isinstance(item, str) and _START_KEY.fullmatch(words) and parse_stamp(item).kind:
            origin = replace(origin, start=item)
        elif isinstance(item, str) and _NAME_KEY.fullmatch(words):
            origin = replace(origin, names=(*origin.names, item))
        elif isinstance(item, dict) and words in ("tags", "labels", "metric"):
            labels = (label for label in item.values() if isinstance(label, str))
            origin = replace(origin, names=(*origin.names, " ".join(labels)))
        elif isinstance(item, list) and _NAMES_KEY.fullmatch(words):
            names = (str(name.get("name") if isinstance(name, dict) else name) for name in item)
            origin = replace(origin, column_names=tuple(names))
    return origin


def _beside(node: dict[str, Any], length: int) -> Columns:
    columns: Columns = {}
    for key, item in node.items():
        if isinstance(item, dict):
            columns |= {name: cells for name, cells in item.items() if _is_column(cells, length)}
        elif _is_column(item, length, of=list):
            columns |= _from_rows(item, _described(node, Origin()).column_names, key)
    return columns


def _is_column(cells: Any, length: int, of: Any = str | None) -> bool:
    return isinstance(cells, list) and len(cells) == length and all(isinstance(cell, of) for cell in cells)


def _keyed_by_time(node: dict[str, Any], origin: Origin) -> Block | None:
    """By stamps, by months' names, or by seconds since a stated start."""
    keys, items = list(node), list(node.values())
    if len(keys) < 2 or any(isinstance(item, list) for item in items[:_TRIED]):
        return None
    if origin.start and all(key.isdecimal() and len(key) < 9 for key in keys):
        times = [_after(origin.start, int(key)) for key in keys]
    elif _are_times(keys[:_TRIED]) or sorted(filter(None, map(month_named, keys[:13]))) == [*range(1, 13)]:
        times = keys
    else:
        return None
    values = _from_records(items) if isinstance(items[0], dict) else {"value": items}
    return Block({"time": times, **{name: values[name] for name in values if name != "time"}}, origin)


def _from_its_start(block: Block) -> Block:
    """Bare values that start on a date, with no time of day, are daily."""
    start = block.origin.start
    if not start or parse_stamp(start).hour >= 0:
        return block
    days = [_after(start, day * 86_400)[:10] for day in range(len(block))]
    return Block({"date": days, **block.columns}, block.origin)


def _after(start: str, seconds: int) -> str:
    stamp = parse_stamp(start)
    if stamp.kind != YEAR_FIRST:
        return ""
    try:
        moment = datetime.datetime.fromisoformat(start)
        return (moment + datetime.timedelta(seconds=seconds)).isoformat()
    except (ValueError, OverflowError):
        return ""


def _in_a_list(node: list[Any], origin: Origin) -> Iterator[Block]:
    if all(map(is_scalar, node)):
        if len(node) >= _FEWEST_BARE_VALUES:
            yield Block({"value": node}, origin)
    elif all(isinstance(row, list) and all(map(is_scalar, row)) for row in node):
        if columns := _from_rows(node, origin.column_names, "value"):
            yield Block(columns, origin)
    else:
        within_the_first = [block for item in node[:_TRIED] for block in blocks_in(item, origin)]
        if any(block.time and len(block) > 1 for block in within_the_first):
            yield from within_the_first
            for item in node[_TRIED:]:
                yield from blocks_in(item, origin)
        elif columns := _from_records(node):
            yield Block(columns, origin)


def _from_rows(rows: list[list[Any]], names: tuple[str, ...], fallback: str) -> Columns:
    """Their names may be given apart, or in their first row."""
    width = min(max(map(len, rows)), _MOST_KEYS)
    if len(rows) > 1 and any(TIME.search(spaced(str(cell))) for cell in rows[0] if not _is_time(cell)):
        names, rows = tuple(map(str, rows[0])), rows[1:]
    columns = [[row[index] if index < len(row) else None for row in rows] for index in range(width)]
    if len(names) != width:
        names = tuple(
            "time" if _are_times(cells[:_TRIED]) else fallback if width <= 2 else f"{fallback} {number}"
            for number, cells in enumerate(columns, 1)
        )
    return dict(zip(names, columns, strict=True))


def _from_records(records: list[Any]) -> Columns:
    rows = [_flat(record) if isinstance(record, dict) else {} for record in records]
    keys = list(dict.fromkeys(key for row in rows for key in row))
    is_sparse = len(keys) * len(rows) > 20 * sum(map(len, rows))
    return {} if is_sparse else {key: [row.get(key) for row in rows] for key in keys[:_MOST_KEYS]}


def _flat(record: dict[str, Any]) -> dict[str, Any]:
    if all(map(is_scalar, record.values())):
        return record
    flat: dict[str, Any] = {}
    for key, item in record.items():
        if isinstance(item, dict):
            flat |= {f"{key} {inner}": cell for inner, cell in _flat(item).items()}
        elif is_scalar(item):
            flat[key] = item
    return flat
