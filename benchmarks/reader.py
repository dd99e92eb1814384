"""The reader, told nothing, against pandas told the format: ``python -m benchmarks.reader``."""

import gzip
import subprocess
import sys
import tempfile
from pathlib import Path

import pandas as pd

from benchmarks.minutes import SITE, STAMP, write_minutes
from benchmarks.timing import best_s, report
from pvcore.loggers import read_record

CHILD = """
import resource, sys, time
from pvcore.loggers import read_record
before, start = resource.getrusage(0).ru_maxrss, time.perf_counter()
try:
    read_record(sys.argv[1])
except ValueError:
    pass
print((resource.getrusage(0).ru_maxrss - before) / 1000, time.perf_counter() - start)
"""


def in_a_fresh_process(path):
    """Megabytes of memory, on Linux, and seconds.

    A shell goes between so that our own peak is not inherited.
    """
    command = ["sh", "-c", '"$@"; true', "sh", sys.executable, "-c", CHILD, path]
    return map(float, subprocess.check_output(command).split())


with tempfile.TemporaryDirectory() as folder:
    one, ten = write_minutes(Path(folder, "one.csv"), 1), write_minutes(Path(folder, "ten.csv"), 10)
    day_first_s = best_s(lambda: pd.to_datetime(pd.read_csv(one)["time"], format=STAMP), 3)
    one_s = best_s(lambda: read_record(one, site=SITE))
    report("A year of minutes, checked against the sun", one_s, "s")
    report("  over read_csv and to_datetime", one_s / day_first_s, at_most=2)
    iso = Path(folder, "iso.csv")
    pd.read_csv(one, index_col=0, parse_dates=True, date_format=STAMP).to_csv(iso)
    pandas_s = best_s(lambda: pd.to_datetime(pd.read_csv(iso)["time"], format="%Y-%m-%d %H:%M:%S"))
    report(
        "  the same with ISO stamps, pandas's fastest case",
        best_s(lambda: read_record(iso, site=SITE)) / pandas_s,
        at_most=2,
    )
    ten_s = best_s(lambda: read_record(ten, site=SITE), 2)
    report("Ten years, over twice pandas's time for one", ten_s / (2 * day_first_s), at_most=10)
    report("  over our own time for one", ten_s / one_s, at_most=11)
    (one_mb, _), (ten_mb, _) = in_a_fresh_process(one), in_a_fresh_process(ten)
    report("Ten years over one, in memory", ten_mb / one_mb, at_most=12)
    report("  ten years", ten_mb, "MB", at_most=600)
    rows = ",".join(['{"time":"2024-03-21T12:00","ghi":1}'] * 1_300_000)
    for what, content in (
        ("Refusing 3 GB of gzip", gzip.compress(b"1,2\n" * 25_000_000) * 30),
        ("Refusing 47 MB of JSON with too many values", f"[{rows}]".encode()),
        ("Refusing JSON a million levels deep", b"[" * 1_000_000),
    ):
        (refused := Path(folder, "refused")).write_bytes(content)
        for label, value, unit in zip((what, "  in"), in_a_fresh_process(refused), ("MB", "s"), strict=True):
            report(label, value, unit)
