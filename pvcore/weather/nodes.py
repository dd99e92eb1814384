"""Grids over the whole Earth, whose nodes run from pole to pole and eastwards from the date line."""

from collections.abc import Iterator

import numpy as np

from pvcore.arrays import Floats
from pvcore.site import Site


def nodes_around(site: Site, rows: int, columns: int) -> Iterator[tuple[int, int, float]]:
    """The row, the column and the weight of each node that has a say."""
    row, north = divmod((site.latitude_deg + 90) * (rows - 1) / 180, 1)
    column, east = divmod((site.longitude_deg + 180) * columns / 360, 1)
    for up, by_latitude in enumerate((1 - north, north)):
        for right, by_longitude in enumerate((1 - east, east)):
            if weight := by_latitude * by_longitude:
                yield int(row) + up, (int(column) + right) % columns, weight


def between_nodes(grid: np.ndarray, site: Site) -> Floats:
    around = nodes_around(site, *grid.shape[:2])
    return np.sum([weight * grid[row, column].astype(float) for row, column, weight in around], axis=0)
