"""Studies under the first years of the atlas at Algiers, or under a yield that is known exactly."""

from dataclasses import replace
from functools import cache

import numpy as np

from pvcore.design.appraisal import Appraiser
from pvcore.design.designing import cheapest_design
from pvcore.design.duty import Duty
from pvcore.equipment.batteries import battery_sheet
from pvcore.equipment.kit import buses_for
from pvcore.equipment.modules import module_sheet
from pvcore.harvest.hourly import hourly_yield
from pvcore.project import Study, Weather
from pvcore.reliability.sizing import Balance
from pvcore.site import Site
from pvcore.system import Load
from pvcore.weather import atlas_record

SITE = Site(36.75, 3.06)


def first_years(years, site=SITE):
    record = atlas_record(site)
    return replace(record, power_w=record.power_w[: int(365.25 * years)])


@cache
def _harvest(years, site, system):
    return hourly_yield(first_years(years, site), site, system=system)


def problem(years=1, load=Load(), site=SITE, **choices):
    """The brief and the balance."""
    study = Study(Weather(site), load, **choices)
    return study.brief, Balance(_harvest(years, site, study.system), load, study.system)


def designed(years=1, **choices):
    return cheapest_design(*problem(years, **choices))


def under_a_square_sun(**choices):
    """Each kWp gives the controller 1 kW from 9 to 15 o'clock, every day."""
    brief, balance = problem(**choices)
    at_the_bus = np.tile(np.r_[np.zeros(9), np.ones(6), np.zeros(9)], (len(balance.harvest.dates), 1))
    harvest = replace(balance.harvest, kwh_per_kwp=at_the_bus * balance.system.inverter_eff)
    return brief, replace(balance, harvest=harvest)


def appraiser_of(brief, balance):
    """Of the parts as they were given, on the lowest bus that suits."""
    duty, battery = Duty(brief, balance), battery_sheet(brief.parts.battery)
    bus_v = buses_for(brief.parts, battery, balance.load)[0]
    return Appraiser(duty, duty.kit(module_sheet(brief.parts.module), battery, bus_v))
