"""``shams size`` against a bare import of what it computes with: ``python -m benchmarks.command``."""

import os
import statistics
import subprocess
import sys
import time

from benchmarks.timing import report

SIZE = ("-m", "pvcli", "size", "--place", "Algiers")
BARE = ("-c", "import numba, pvlib")
PAIRS = 11


def run_s(arguments):
    """On the clock, and on the processor, which Windows does not report for a child."""
    start_s, before = time.perf_counter(), os.times()
    subprocess.run([sys.executable, *arguments], check=True, stdout=subprocess.DEVNULL)
    clock_s, after = time.perf_counter() - start_s, os.times()
    return (
        clock_s,
        after.children_user + after.children_system - before.children_user - before.children_system,
    )


run_s(SIZE)  # It fills numba's cache.
pairs = [(run_s(SIZE), run_s(BARE)) for _ in range(PAIRS)]
report("shams size, from the command to its exit", statistics.median(size[0] for size, _ in pairs), "s")
report(
    "  over a bare import of numba and pvlib",
    statistics.median(size[0] / bare[0] for size, bare in pairs),
    at_most=1.3,
)
if os.name != "nt":
    report("  the same, in processor time", statistics.median(size[1] / bare[1] for size, bare in pairs))
