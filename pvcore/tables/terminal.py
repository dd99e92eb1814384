"""What a serial terminal saves: its own stamp in brackets, then whatever line the logger sent."""

import re

_TELLING_BYTES = 4000
_BRACKETED_STAMP = re.compile(rb"^\[([^\[\]\n]{8,40})\] +(?![,;|\t])", re.MULTILINE)
_PAIR = re.compile(rb"\b([A-Za-z]\w{0,30}) ?[=:] ?(-?\d[^\s,;|]*|nan\b)")
_MOST_NAMES = 100


def as_columns(text: bytes) -> bytes:
    """Any other text comes back as it is."""
    lines = [line for line in text[:_TELLING_BYTES].split(b"\n")[:-1] if line.strip()]
    rests = [line[stamp.end() :] for line in lines if (stamp := _BRACKETED_STAMP.match(line))]
    if 2 * len(rests) <= len(lines):
        return text
    if _PAIR.search(rests[-1]):
        names = dict.fromkeys(name for rest in rests for name, _ in _PAIR.findall(rest))
        return _from_pairs(text, list(names)[:_MOST_NAMES])
    delimiter = re.search(rb"[;\t|]", rests[-1]) or re.search(rb",", rests[-1])
    return _BRACKETED_STAMP.sub(rb"\1" + delimiter[0], text) if delimiter else text


def _from_pairs(text: bytes, names: list[bytes]) -> bytes:
    """From lines such as PV=512W Vbat=25.1V."""
    rows = [[b"time", *names]]
    for line in text.split(b"\n"):
        if (stamp := _BRACKETED_STAMP.match(line)) and (pairs := dict(_PAIR.findall(line, stamp.end()))):
            rows.append([stamp[1], *(pairs.get(name, b"") for name in names)])
    return b"sep=\t\n" + b"".join(b"\t".join(row) + b"\n" for row in rows)
