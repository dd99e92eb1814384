"""Damaged copies of the tests' small files, from a fixed seed: ``python -m tests.fuzz MINUTES [FIRST_CASE]``.

Each must give a result or a ShamsError. A case depends on its number alone, so it can be run again.
"""

import faulthandler
import itertools
import json
import random
import re
import sys
import time
import traceback
import warnings
from collections import Counter
from functools import cache

from pvcore import ShamsError
from pvcore.loggers import Reading
from pvcore.loggers.load import read_load
from pvcore.loggers.meaning import LOAD
from pvcore.loggers.opening import open_log
from pvcore.loggers.reader import understand
from pvcore.loggers.villages import TEMPLATE, read_villages
from pvcore.quality.summary import summarise
from tests.pvcore.loggers import test_columns, test_formats, test_load, test_monthly, test_stations
from tests.pvcore.tables import test_files, test_json_tables, test_sections
from tests.sunny import ADRAR

HANGS_AFTER_S = 30
LARGEST_SEED_BYTES = 30_000
WORDS = [
    *b"\n \n\n \r , ; \t | \" ' [ ] { } : - . # \0 \xff\xfe \xd8\xa7 / T Z".split(b" "),
    *b"0 -0 1 24 60 1300 9999 -999 65535 1e308 1e-320 nan inf null true [] {} 1676243700 45000.5".split(),
    *b"99999999999999999999 0000-00-00 9999-12-31 1970-01-01 2024-02-30 24:00 23:59:60 +14:00 Jan".split(),
    *b"time date year month hour GHI PV unit value sensor kW/m2 kWh (V) (A) Total latitude \\ud800".split(),
    b" ",
    "²".encode(),
]
ANSWERS = {
    "column": [1, 2, 3, "GHI", (2, 3), (3, 4)],
    "unit": ["W", "kWh", "W/m2", "MJ/m2"],
    "station": ["1", "A7", ("A7", "B9"), ("1", "2"), "shed"],
    "stamps": ["start", "middle", "end"],
    "decimal": ["point", "comma"],
    "date_order": ["dmy", "mdy", "ymd"],
    "utc_offset_h": [-12, 5.5],
}


@cache
def seeds():
    texts = [
        *(make() for name, make in test_files.FILES.items() if "xls" not in name),
        *(text for text, *_ in test_formats.FORMATS.values()),
        *test_formats.INVERTERS.values(),
        *map(json.dumps, test_json_tables.DOCUMENTS.values()),
        *test_monthly.TABLES.values(),
        *test_load.UNDATED.values(),
        test_sections.SITE + "\n".join((test_sections.TEXT, test_sections.WEATHER, test_sections.DAILY)),
        test_stations.long_table("entity_id,state,last_changed", test_stations.HOUSE, "1h"),
        test_stations.long_table("Serial,Power (W),time", {"A7": abs, "B9": abs}, "1h"),
        test_columns.in_shares("PV1 (W),PV2 (W),Barn power (W)", 1, 2, 3),
        test_columns.in_shares("Irradiance A (W/m2),Irradiance B (W/m2),Power (W)", 1.3, 1, 2),
        test_columns.in_shares("PV voltage (V),PV current (A)", 0.1, 0.01),
        TEMPLATE,
        "Village;Wilaya\nTimimoun;\nDjanet;Djanet\n",
    ]
    encoded = (text.encode() if isinstance(text, str) else text for text in texts)
    return [content for content in encoded if len(content) < LARGEST_SEED_BYTES]


def _bytes(chance, content):
    at = chance.randrange(min(len(content), chance.choice([150, len(content)])) + 1)
    patch = chance.choice([chance.choice(WORDS), chance.randbytes(2), b""])
    return content[:at] + patch + content[at + chance.choice([0, 1, 5, 40]) :]


def _cut(chance, content):
    return content[: chance.randrange(len(content) + 1)]


def _lines(chance, content):
    lines = content.split(b"\n")
    first, last = sorted(chance.choices(range(len(lines) + 1), k=2))
    run = lines[first:last]
    lines[first:last] = chance.choice([[], run * 2, run[::-1], run[::7], chance.sample(run, len(run))])
    return b"\n".join(lines)


def _token(chance, content):
    """One word or number, in one place or wherever it stands."""
    tokens = re.findall(rb"[\w.]+|\W", content[: chance.choice([200, len(content)])]) or [b""]
    return content.replace(chance.choice(tokens), chance.choice(WORDS), chance.choice([1, 3, -1]))


def _column(chance, content):
    word, place = chance.choice(WORDS), chance.randrange(-1, 4)
    rows = [re.split(rb"([,;\t])", line) for line in content.split(b"\n")]
    for row in rows[chance.randrange(3) :: chance.choice([1, 1, 2])]:
        row[min(2 * place, len(row) - 1) if place >= 0 else -1] = word
    return b"\n".join(map(b"".join, rows))


def _swollen(chance, content):
    """A long run of one thing, which a careless pattern takes for ever over."""
    at = chance.choice([0, chance.randrange(len(content) + 1)])
    return content[:at] + (chance.choice(WORDS) * 60_000)[:60_000] + content[at:]


def _spliced(chance, content):
    return content + chance.choice([b"", b"\n"]) + chance.choice(seeds())


def case(number):
    chance = random.Random(number)
    content = chance.choice(seeds())
    for _ in range(chance.choice([1, 1, 2, 3, 6])):
        content = chance.choice([_bytes, _bytes, _cut, _lines, _token, _token, _column, _spliced, _swollen])(
            chance, content
        )
    answers = {name: chance.choice(values) for name, values in ANSWERS.items() if chance.random() < 0.1}
    return content[: 4 * LARGEST_SEED_BYTES], Reading(**answers), chance.choice([None, ADRAR])


def as_a_record(content, reading, site):
    understood = understand(open_log([("log", content)], columns=reading.columns), reading, site)
    return summarise(understood.record_at(site), site)


def as_a_load(content, reading, site):
    return read_load(open_log([("log", content)], meanings=LOAD), reading, site)


def as_villages(content, reading, site):
    return read_villages("list", content, 1000, lambda site: None)


def outcome(number):
    """Any other exception, or a warning, passes through. A hang ends the process, with its traceback."""
    reader = {7: as_a_load, 8: as_a_load, 9: as_villages}.get(number % 10, as_a_record)
    faulthandler.dump_traceback_later(HANGS_AFTER_S, exit=True, file=sys.__stderr__)
    try:
        with warnings.catch_warnings(action="error"):
            reader(*case(number))
    except ShamsError as error:
        assert error.setting, error
        return "refused"
    finally:
        faulthandler.cancel_dump_traceback_later()
    return "read"


if __name__ == "__main__":
    stop_s, counts, seen = time.monotonic() + 60 * float(sys.argv[1]), Counter(), set()
    for number in itertools.count(int(sys.argv[2]) if len(sys.argv) > 2 else 0):
        try:
            counts[outcome(number)] += 1
        except Exception as error:
            counts["failed"] += 1
            frames = [
                frame for frame in traceback.extract_tb(error.__traceback__) if "pvcore" in frame.filename
            ]
            if (where := str(frames[-1:])) not in seen:
                seen.add(where)
                print(
                    f"Case {number}: {error!r:.200}\n{''.join(traceback.format_list(frames[-2:]))}",
                    flush=True,
                )
        if time.monotonic() > stop_s:
            break
    print(dict(counts))
    sys.exit(bool(counts["failed"]))
