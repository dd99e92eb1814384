"""What the pumping tests share, and a plain simulation that takes nothing from the product but the sun."""

from functools import cache

import numpy as np

from pvcore.equipment import Economics
from pvcore.harvest.hourly import Exposure, hourly_yield
from pvcore.pumping.duty import PumpBrief, PumpDuty
from pvcore.site import Site
from pvcore.system import System
from tests.records import years_of

GHARDAIA = Site(32.49, 3.67)


@cache
def exposure(site=GHARDAIA, years=1, tilt_deg=None):
    return Exposure(years_of(site, years), site, System(tilt_deg=tilt_deg))


def duty_of(pumping, site=GHARDAIA, years=1, tilt_deg=None, **brief):
    usual = {"target_lolp": 0.01, "load_margin": 0.1, "pv_per_kwp": 800, "economics": Economics()}
    return PumpDuty(PumpBrief(pumping=pumping, **usual | brief), exposure(site, years, tilt_deg))


def stepped_lolp(flows_m3, needs_m3, tank_m3):
    level_m3, lacking_m3 = tank_m3, 0.0
    for flow_m3, need_m3 in zip(flows_m3, needs_m3, strict=True):
        level_m3 += flow_m3 - need_m3
        lacking_m3 += max(-level_m3, 0)
        level_m3 = min(max(level_m3, 0), tank_m3)
    return lacking_m3 / sum(needs_m3)


def delivered_share(design, site, record, by_month_m3_day, *, aged=0.9):
    """Of a design with a generic pump and no pipe described."""
    harvest = hourly_yield(record, site, system=System(tilt_deg=design.tilt_deg, conversion_loss=0))
    power_w = 1000 * aged * design.pv_kwp * harvest.kwh_per_kwp.ravel()
    taken_w = np.where(power_w >= 0.2 * design.pump_w, np.minimum(power_w, design.pump_w), 0)
    needs_m3 = np.repeat(
        np.asarray(by_month_m3_day)[[day.month - 1 for day in harvest.dates.tolist()]] / 24, 24
    )
    return 1 - stepped_lolp(
        (0.4 * taken_w / 2.725 / design.head_m).tolist(), needs_m3.tolist(), design.tank_m3
    )
