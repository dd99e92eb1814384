"""Bytes in any usual encoding to UTF-8, with one kind of line end and ASCII digits."""

import codecs
import re
import unicodedata

import numpy as np

from pvcore.text import ASCII_DIGITS

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_HEAD_BYTES = 1 << 16
_ARABIC_CODE_PAGES = ("cp1256", "iso8859-6", "cp720")
_PLAIN_FORMS = (
    ASCII_DIGITS
    | str.maketrans("\u00a0\u202f\u2009؛", "   ;", "\ufeff\u200b")
    | {wide: unicodedata.normalize("NFKC", chr(wide)) for wide in range(0xFF01, 0xFF5F)}
)


def _encoding(content: bytes) -> str:
    head = content[:_HEAD_BYTES]
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    even, odd = head[::2].count(0), head[1::2].count(0)
    if abs(even - odd) > len(head) / 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    text = head.decode("utf-8", "replace")
    broken = text.count("\ufffd")
    if 2 * broken <= len(text) - len(text.encode("ascii", "ignore")):
        return "utf-8"
    # A logger's file has too few words for statistics to tell code pages apart. Accents come singly in
    # French and Spanish, while an Arabic word is a run of high bytes.
    if not re.search(rb"[\x98-\x9f\xa1-\xaf\xc1-\xef]{3}", head):
        return "cp1252"
    return max(_ARABIC_CODE_PAGES, key=lambda page: _likeness_to_arabic(head.decode(page, "replace")))


def _likeness_to_arabic(text: str) -> int:
    """The code pages share the start of the alphabet, and differ in its commonest letters."""
    return sum(map(text.count, "المنوي")) + text.count("ال") - text.count("\ufffd")


def _is_ascii_from(content: bytes, start: int) -> bool:
    return bool(np.frombuffer(content, np.uint8)[start:].max(initial=0) < 0x80)


def to_utf8(content: bytes) -> bytes:
    encoding = _encoding(content)
    if encoding != "utf-8" or not content.isascii():
        # Mostly the header alone needs it, and decoding a large file is slow.
        cut = content.find(b"\n", _HEAD_BYTES) + 1
        if not cut or encoding.startswith(("utf-16", "utf-32")) or not _is_ascii_from(content, cut):
            cut = len(content)
        text = content[:cut].decode(encoding, "replace")
        for character, plain in _PLAIN_FORMS.items():
            if chr(character) in text:
                text = text.replace(chr(character), chr(plain) if isinstance(plain, int) else plain or "")
        if (head := text.encode()) != content[:cut]:
            content = b"".join([head, memoryview(content)[cut:]])
    if b"\r" in content:
        content = content.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    # A power cut leaves runs of NUL on a logger's card. They may hide any amount, so they end the line.
    return re.sub(rb"\0{2,}", b"?\n", content).replace(b"\0", b"?") if b"\0" in content else content
