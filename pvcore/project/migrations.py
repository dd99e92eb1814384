"""From a study stored in any version of the format to the latest, one version at a time."""

from collections.abc import Callable
from copy import deepcopy

from pvcore.project.entries import Entries

STEPS: list[Callable[[Entries], None]] = []
"""The first rewrites version 1 as version 2 in place, and so on. A released step is never changed.

Any key that has a default may be absent, as most are from a link. So a step that changes a default writes in
the old one.
"""


def latest_version() -> int:
    return len(STEPS) + 1


def migrated(entries: Entries, version: int) -> Entries:
    if steps := STEPS[version - 1 :]:
        entries = deepcopy(entries)
    for step in steps:
        step(entries)
    return entries
