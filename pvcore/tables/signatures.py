"""Files that are no table, named for what they are."""

import re

from pvcore.messages import Note, ShamsError

PROJECT_FORMAT = "shams-project"
_PROJECT = re.compile(rb'"format"\s*:\s*"%b"' % PROJECT_FORMAT.encode())
_KINDS = (
    (
        re.compile(
            rb"""\x89PNG | \xff\xd8\xff | GIF8[79]a | BM.{4}\0{4} | II\*\0 | MM\0\* | RIFF.{4}WEBP
            | .{4}ftyp(?:hei|mif|avif) | (?:<\?xml[^>]*>)? \s* <svg""",
            re.VERBOSE | re.DOTALL,
        ),
        Note("a picture"),
    ),
    (re.compile(rb"\s*%PDF-"), Note("a PDF")),
    (
        re.compile(
            rb"\{\\rtf | PK\x03\x04.*(?:(?:word|ppt)/(?:doc|_rel|sli)|opendocument\.text)",
            re.VERBOSE | re.DOTALL,
        ),
        Note("a document"),
    ),
    (re.compile(rb"Rar! | 7z\xbc\xaf | \xfd7zXZ | BZh\d1AY", re.VERBOSE), Note("an archive other than zip")),
    (
        re.compile(rb"\x89HDF | CDF[\x01\x02\x05] | PAR1\x15 | MATLAB[ ]\d | SQLite[ ]format", re.VERBOSE),
        Note("a binary data file"),
    ),
    (re.compile(rb"(?:\xef\xbb\xbf)? \s* <[?!a-zA-Z]", re.VERBOSE), Note("XML or a web page")),
)
_TELLING_BYTES = 3000


def is_project(content: bytes) -> bool:
    """A tool that sorts JSON's keys leaves the format first, and one that does not may leave it last."""
    is_json = content[:_TELLING_BYTES].lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"{")
    return is_json and bool(_PROJECT.search(content[:_TELLING_BYTES] + content[-_TELLING_BYTES:]))


def refusal_of(name: str, content: bytes) -> ShamsError | None:
    """None for what may be a table."""
    if is_project(content):
        return ShamsError(
            "{name} is a Shams project, not a table. Open it as a project.", setting="project", name=name
        )
    for signature, kind in _KINDS:
        if signature.match(content[:_TELLING_BYTES]):
            return ShamsError(
                "{name} is {kind}, which Shams cannot take figures from. Give them as CSV, text, Excel or "
                "JSON.",
                setting="file",
                name=name,
                kind=kind,
            )
    return None
