"""Parts and prices under the first years of the atlas at Algiers."""

from dataclasses import replace

from pvcore.design.appraisal import Appraiser
from pvcore.design.brief import Brief
from pvcore.harvest.hourly import hourly_yield
from pvcore.reliability.sizing import Balance
from pvcore.site import Site
from pvcore.system import Load, System
from pvcore.weather import atlas_record

SITE = Site(36.75, 3.06)


def first_years(years):
    record = atlas_record(SITE)
    return replace(record, power_w=record.power_w[: int(365.25 * years)])


def appraiser(years=20, load=Load(), system=System(), **brief):
    return Appraiser(
        Brief(**brief), Balance(hourly_yield(first_years(years), SITE, system=system), load, system)
    )
