"""Whether a point is clearly out at sea. Lakes and water within about 20 km of a shore count as land."""

from functools import cache

import numpy as np

from pvcore.data import DATA_DIR
from pvcore.site.coordinates import Site, cell_of

CELLS_PER_DEG = 20


@cache
def _land_bits() -> np.ndarray:
    """A bit for each cell and eight to a byte, in rows from the south pole and from 180°W."""
    with np.load(DATA_DIR / "land.npz") as file:
        return file["bits"]


def is_at_sea(site: Site) -> bool:
    row, column = cell_of(site, (180 * CELLS_PER_DEG, 360 * CELLS_PER_DEG))
    return not np.unpackbits(_land_bits()[row])[column]
