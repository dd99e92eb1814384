"""What a map of the world draws: its coasts, and towns to find one's way by."""

import json
from functools import cache

from pvcore.data import DATA_DIR
from pvcore.site.coordinates import Site

WORLD_FILE = DATA_DIR / "world.json"
COAST_STEP_DEG = 0.02


@cache
def _world() -> dict:
    return json.loads(WORLD_FILE.read_text(encoding="utf-8"))


def coasts() -> list[list[int]]:
    """Rings, each as steps east and north in turn, in units of ``COAST_STEP_DEG``, from 0°N 0°E."""
    return _world()["coasts"]


@cache
def landmarks() -> tuple[Site, ...]:
    """The largest first."""
    return tuple(Site(*row) for row in _world()["landmarks"])
