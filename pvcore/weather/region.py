"""The region in which the atlas is calibrated, and how it fades into the rest of the world."""

import math

from pvcore.site import Site

SOUTH_DEG, NORTH_DEG, WEST_DEG, EAST_DEG = 18, 39, -9, 12
_FADE_DEG = 3
_MARGIN_ABROAD = 0.2


def abroad_share(site: Site, fade_deg: float = _FADE_DEG) -> float:
    """0 inside the region, rising evenly to 1 at ``fade_deg`` outside it."""
    north_south = max(SOUTH_DEG - site.latitude_deg, site.latitude_deg - NORTH_DEG, 0)
    east_west = max(WEST_DEG - site.longitude_deg, site.longitude_deg - EAST_DEG, 0)
    return min(math.hypot(north_south, east_west) / fade_deg, 1)


def in_region(site: Site) -> bool:
    return abroad_share(site) == 0


def atlas_margin(site: Site) -> float:
    """The share of an array's output on the atlas's weather that a design does not count on."""
    return _MARGIN_ABROAD * abroad_share(site)
