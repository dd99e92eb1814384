"""Years of the atlas, to stand for a measured record."""

from dataclasses import replace

from pvcore.site import Site
from pvcore.weather import atlas_record

ALGIERS = Site(36.75, 3.06)


def years_of(site, count=1):
    record = atlas_record(site)
    return replace(record, power_w=record.power_w[: 365 * count], source="file")
