"""From a study stored in any version of the format to the latest, one version at a time."""

from collections.abc import Callable
from copy import deepcopy

from pvcore.messages import Note
from pvcore.project.entries import Entries
from pvcore.project.version_1 import to_version_2

STEPS: list[Callable[[Entries], list[Note]]] = [to_version_2]
"""The first rewrites version 1 as version 2 in place, and so on, and says what that changes for the user.
A released step is never changed.

Any key that has a default may be absent, as most are from a link. So a step that changes a default writes in
the old one.
"""


def latest_version() -> int:
    return len(STEPS) + 1


def migrated(entries: Entries, version: int) -> tuple[Entries, list[Note]]:
    if steps := STEPS[version - 1 :]:
        entries = deepcopy(entries)
    notes = [note for step in steps for note in step(entries)]
    return entries, notes
