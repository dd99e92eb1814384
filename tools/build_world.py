"""Rebuild pvcore/data/world.json: ``python -m tools.build_world``, after the towns. It needs npm."""

import json
from collections.abc import Iterator

import numpy as np
import shapely

from pvcore.site import Site
from pvcore.site.search import as_commune
from pvcore.site.towns import towns_starting
from pvcore.site.world import COAST_STEP_DEG, WORLD_FILE
from tools.geography import natural_earth_land

SIMPLIFY_DEG = 0.06
SOUTH_DEG = -60
# The Arctic's fjords would be a third of the file, and no site is chosen there.
ARCTIC_DEG, ARCTIC_SIMPLIFY_DEG = 60, 0.3
SMALLEST_ISLAND_DEG2 = 0.004
LANDMARK_CELL_DEG = 2.5
LEAST_LANDMARK_POPULATION = 3000


def coasts() -> Iterator[list[int]]:
    for land in natural_earth_land():
        if land.area < SMALLEST_ISLAND_DEG2 or land.bounds[3] < SOUTH_DEG:
            continue
        arctic = shapely.box(-180, ARCTIC_DEG, 180, 90)
        if land.intersects(arctic):
            north = (
                land.intersection(arctic).simplify(ARCTIC_SIMPLIFY_DEG).buffer(COAST_STEP_DEG, quad_segs=1)
            )
            land = shapely.union(north.buffer(0), land.difference(arctic))
        for ring in shapely.get_rings(shapely.get_parts(land.simplify(SIMPLIFY_DEG))):
            points = np.rint(shapely.get_coordinates(ring)[:-1] / COAST_STEP_DEG).astype(int)
            yield np.diff(points, axis=0, prepend=[[0, 0]]).ravel().tolist()


def landmarks() -> list[Site]:
    """The largest town of each cell, so that deserts and islands have theirs."""
    by_cell: dict[tuple[float, float], Site] = {}
    for town in towns_starting(""):
        cell = town.latitude_deg // LANDMARK_CELL_DEG, town.longitude_deg // LANDMARK_CELL_DEG
        if cell not in by_cell and town.population >= LEAST_LANDMARK_POPULATION:
            by_cell[cell] = as_commune(town).site
    return list(by_cell.values())


def main() -> None:
    rows = [(site.latitude_deg, site.longitude_deg, site.name) for site in landmarks()]
    world = json.dumps(
        {"coasts": list(coasts()), "landmarks": rows}, separators=(",", ":"), ensure_ascii=False
    )
    WORLD_FILE.write_text(world + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
