"""Archives and workbooks, known by their content and not their name, opened to plain text."""

import datetime
import gzip
import io
import re
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from pathlib import Path, PurePosixPath
from typing import IO, Any, NamedTuple

from pvcore.messages import ShamsError
from pvcore.tables.limits import MOST_BYTES, MOST_COLUMNS, too_large
from pvcore.tables.numbers import unmistakable
from pvcore.tables.signatures import refusal_of

NamedBytes = tuple[str, bytes]
_GZIP, _ZIP, _OLD_EXCEL = b"\x1f\x8b", b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_DEEPEST_NESTING = 3
_MOST_MEMBERS = 20_000
_MOST_SHEET_CELLS = 30_000_000
_CHUNK_BYTES = 1 << 22
_DAMAGE = (OSError, EOFError, zlib.error, zipfile.BadZipFile, RuntimeError, ValueError, OverflowError)


class Text(NamedTuple):
    name: str
    content: bytes
    file: str
    """Its workbook, or else its own name."""


def read_files(paths: Iterable[Path], *, setting: str = "file") -> list[NamedBytes]:
    """``setting`` is the flag that gave the paths."""
    files, room_bytes = [], MOST_BYTES
    for path in paths:
        try:
            room_bytes -= path.stat().st_size
            if room_bytes < 0:
                raise too_large(path.name)
            with path.open("rb") as file:
                files.append((path.name, file.read(MOST_BYTES + 1 if not path.is_file() else -1)))
        except OSError as error:
            raise ShamsError(
                "{name} cannot be opened: {reason}. Check the path.",
                setting=setting,
                name=str(path),
                reason=str(error.strerror).lower(),
            ) from error
    return files


class Unpacker:
    """Opens files within one budget of unpacked bytes."""

    def __init__(self) -> None:
        self.room_bytes = MOST_BYTES

    def texts(self, name: str, content: bytes, depth: int = 0, workbook: str = "") -> Iterator[Text]:
        packed = content.startswith((_GZIP, _ZIP, _OLD_EXCEL)) and not refusal_of(name, content)
        if not packed or depth >= _DEEPEST_NESTING:
            self._spend(name, len(content))
            yield Text(name, content, workbook or name)
            return
        try:
            members = list(self._members(name, content))
        except ShamsError:
            raise
        except _DAMAGE as error:
            raise _damaged(name) from error
        for inner, text in members:
            yield from self.texts(inner, text, depth + 1, name if inner.startswith(f"{name} [") else "")

    def _spend(self, name: str, size_bytes: int) -> None:
        self.room_bytes -= size_bytes
        if self.room_bytes < 0:
            raise too_large(name)

    def _require_room(self, name: str, stream: IO[bytes] | gzip.GzipFile) -> None:
        """Measure without keeping, since a small archive can hold gigabytes."""
        size_bytes = 0
        while chunk := stream.read(_CHUNK_BYTES):
            size_bytes += len(chunk)
            if size_bytes > self.room_bytes:
                raise too_large(name)

    def _members(self, name: str, content: bytes) -> Iterator[NamedBytes]:
        if content.startswith(_GZIP):
            self._require_room(name, gzip.GzipFile(fileobj=io.BytesIO(content)))
            yield name, gzip.decompress(content)
        elif content.startswith(_OLD_EXCEL):
            yield from _sheets(name, content)
        else:
            archive = zipfile.ZipFile(io.BytesIO(content))
            entries = sorted(archive.infolist(), key=lambda entry: entry.filename)
            if sum(entry.file_size for entry in entries) > self.room_bytes or len(entries) > _MOST_MEMBERS:
                raise too_large(name)
            if {"xl/workbook.xml", "xl/workbook.bin", "content.xml"} & set(archive.namelist()):
                _require_small_sheets(name, archive)
                yield from _sheets(name, content)
                return
            for entry in entries:
                path = PurePosixPath(entry.filename)
                if not entry.is_dir() and not any(part.startswith((".", "__MACOSX")) for part in path.parts):
                    with archive.open(entry) as member:
                        yield path.name, member.read(entry.file_size)


def _damaged(name: str) -> ShamsError:
    return ShamsError(
        "{name} is damaged, cut short or locked with a password. Save or download it again, or export it as "
        "CSV.",
        setting="file",
        name=name,
    )


def _require_small_sheets(name: str, archive: zipfile.ZipFile) -> None:
    """A sheet is loaded as a full rectangle, so one far cell would fill the memory."""
    for path in archive.namelist():
        if path.startswith("xl/worksheets/") and path.endswith(".xml"):
            sheet = archive.read(path)
            letters = {match[1] for match in re.finditer(rb' r="([A-Z]+)\d', sheet)}
            widest = max(map(_column_number, letters), default=0)
            last_row = max((int(match[1]) for match in re.finditer(rb'row r="(\d+)"', sheet)), default=0)
            if widest > MOST_COLUMNS or widest * last_row > _MOST_SHEET_CELLS:
                raise too_large(name)


def _column_number(letters: bytes) -> int:
    """A is 1, and AA is 27."""
    return sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters)))


def _sheets(name: str, content: bytes) -> Iterator[NamedBytes]:
    from python_calamine import CalamineWorkbook

    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = {title: workbook.get_sheet_by_name(title).to_python() for title in workbook.sheet_names}
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # A panic in calamine's Rust is not an Exception.
        raise _damaged(name) from error
    for title, rows in sheets.items():
        lines = ("\t".join(map(_cell_text, row)) for row in rows)
        yield f"{name} [{title}]", "\n".join(["sep=\t", *lines, ""]).encode()


def _cell_text(cell: Any) -> str:
    if isinstance(cell, float):
        return unmistakable(f"{cell:.15g}")
    if isinstance(cell, datetime.timedelta):
        minutes, seconds = divmod(round(cell.total_seconds()), 60)
        return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}"
    return " ".join(str(cell).replace('"', "").split())
