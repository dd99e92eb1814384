"""Where a system stands: coordinates, place names and Algeria's borders."""

from pvcore.site.coordinates import Site
from pvcore.site.search import find_place

__all__ = ["Site", "find_place"]
