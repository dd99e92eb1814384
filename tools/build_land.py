"""Rebuild pvcore/data/land.npz: ``python -m tools.build_land``. It needs npm, to fetch Natural Earth."""

from typing import Any

import numpy as np
import shapely
from global_land_mask import globe
from scipy.spatial import KDTree

from pvcore.arrays import Floats, Mask
from pvcore.data import DATA_DIR
from pvcore.site.coordinates import EARTH_RADIUS_KM
from pvcore.site.land import CELLS_PER_DEG
from tools.geography import geonames_towns, natural_earth_land

SHORE_KM = 20
COAST_STEP_DEG = 0.02
GLOBE_CELLS_PER_DEG = 120
# Inhabited, and in none of the sources: Anuta, Bitra, Niulakita and Palmerston, as longitude and latitude.
UNCHARTED_ISLANDS = [(169.85, -11.61), (72.18, 11.6), (179.47, -10.79), (-163.19, -18.06)]


def middles_deg(span_deg: int, cells_per_deg: int = CELLS_PER_DEG) -> Floats:
    return (np.arange(span_deg * cells_per_deg) + 0.5) / cells_per_deg - span_deg / 2


def in_space_km(longitude_deg: Floats, latitude_deg: Floats) -> Floats:
    east, north = np.radians(longitude_deg), np.radians(latitude_deg)
    across = np.cos(north)
    return EARTH_RADIUS_KM * np.column_stack([across * np.cos(east), across * np.sin(east), np.sin(north)])


def globe_land() -> Floats:
    """The longitude and latitude of each cell in which NOAA's GLOBE, a grid of 1 km, has any land."""
    parts = GLOBE_CELLS_PER_DEG // CELLS_PER_DEG
    longitudes_deg, latitudes_deg = (
        middles_deg(360, GLOBE_CELLS_PER_DEG),
        middles_deg(180, GLOBE_CELLS_PER_DEG),
    )
    dry = [
        globe.is_land(band[:, None], longitudes_deg).reshape(parts, -1, parts).any(axis=(0, 2))
        for band in latitudes_deg.reshape(-1, parts)
    ]
    rows, columns = np.nonzero(dry)
    return np.column_stack([middles_deg(360)[columns], middles_deg(180)[rows]])


def land_cells(land: list[Any]) -> Mask:
    """Cells near land by any source, since each lacks some inhabited atolls."""
    inland = shapely.MultiPolygon([piece for piece in land if piece.area > 0])
    shapely.prepare(inland)
    coast = shapely.get_coordinates(shapely.segmentize(land, COAST_STEP_DEG))
    towns = [(town["longitude"], town["latitude"]) for town in geonames_towns()]
    surveyed = globe_land()
    islets = surveyed[~shapely.intersects_xy(inland, surveyed)]
    dry = KDTree(in_space_km(*np.vstack([coast, towns, islets, UNCHARTED_ISLANDS]).T))

    def row(latitude_deg: float) -> Mask:
        middles = np.broadcast_arrays(middles_deg(360), latitude_deg)
        distance_km, _ = dry.query(in_space_km(*middles), distance_upper_bound=SHORE_KM)
        return np.isfinite(distance_km) | shapely.intersects_xy(inland, *middles)

    return np.array([row(latitude_deg) for latitude_deg in middles_deg(180)])


def main() -> None:
    np.savez_compressed(DATA_DIR / "land.npz", bits=np.packbits(land_cells(natural_earth_land()), axis=1))


if __name__ == "__main__":
    main()
