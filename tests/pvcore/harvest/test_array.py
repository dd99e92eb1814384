import numpy as np
import pandas as pd
import pvlib
import pytest

from pvcore.harvest.array import WEAK_LIGHT_LOSS, weak_light_loss
from pvcore.harvest.hourly import hourly_yield
from pvcore.site import Site
from pvcore.system import System
from pvcore.weather import SolarRecord
from pvcore.weather.sun import sun_height
from tests.records import ALGIERS, years_of
from tools import check_yield


@pytest.mark.parametrize("site", [ALGIERS, Site(-33.9, 151.2), Site(35, -106.6)])
def test_hourly_chain_agrees_with_pvlibs_precise_sun(site):
    times = pd.date_range("2021-01-01", periods=8760 * 6, freq="10min", tz="UTC") + pd.Timedelta("5min")
    sun = pvlib.solarposition.get_solarposition(times, site.latitude_deg, site.longitude_deg)
    cos_zenith, _ = sun_height(site, times.as_unit("s").asi8.astype(float))
    assert cos_zenith == pytest.approx(np.cos(np.radians(sun.zenith.to_numpy())), abs=0.012)
    ghi = 0.9 * pvlib.clearsky.haurwitz(sun.apparent_zenith).ghi
    split = pvlib.irradiance.erbs(ghi, sun.zenith, times)
    poa = pvlib.irradiance.get_total_irradiance(
        *System().plane_deg(site), sun.zenith, sun.azimuth, split.dni, ghi, split.dhi,
        dni_extra=pvlib.irradiance.get_extra_radiation(times), albedo=0.2, model="perez",
    ).poa_global  # fmt: skip
    harvest = hourly_yield(
        SolarRecord(np.datetime64("2021-01-01"), 600, ghi.to_numpy(), utc_offset_h=0), site
    )
    assert harvest.ghi_kwh_m2.sum() == pytest.approx(ghi.sum() / 6000, rel=0.003)
    assert harvest.poa_kwh_m2.sum() == pytest.approx(poa.sum() / 6000, rel=0.015)


def test_days_keep_their_totals_and_the_performance_ratio_is_near_08():
    record = years_of(ALGIERS)
    harvest = hourly_yield(record, ALGIERS)
    assert harvest.ghi_kwh_m2 == pytest.approx(record.power_w * 0.024)
    assert harvest.kwh_per_kwp.sum() / harvest.poa_kwh_m2.sum() == pytest.approx(0.8, abs=0.02)
    assert not harvest.kwh_per_kwp[:, [0, 1, 2, 3, 22, 23]].any()
    assert harvest.notes == ()


def assert_agrees_with_pvwatts(year):
    pytest.importorskip("PySAM", reason="NREL-PySAM has no build for this platform")
    for system in (*check_yield.PLANES, System(tilt_deg=20, dust_loss=0.1)):
        whole, months = check_yield.errors(year, system)
        assert abs(whole) < 0.02 and np.abs(months).max() < 0.04, year.site


def test_typical_years_agree_with_pvwatts(tmp_path):
    for year in check_yield.typical_years(tmp_path):
        assert_agrees_with_pvwatts(year)


def test_pvgis_typical_year_agrees_with_pvwatts(shared):
    assert_agrees_with_pvwatts(check_yield.pvgis(shared / "loggers" / "pvgis_tmy_hourly.csv"))


def test_the_glass_reflects_more_of_a_slanting_sun():
    def reflected(tilt_deg):
        harvest = hourly_yield(years_of(ALGIERS), ALGIERS, system=System(tilt_deg=tilt_deg))
        return harvest.reflected_kwh_m2.sum() / harvest.poa_kwh_m2.sum()

    assert 0.015 < reflected(35) < 0.03 < reflected(90) < 0.07


def test_the_loss_in_weak_light_is_pvlibs():
    w_m2 = np.linspace(0, 1300, 131)
    theirs = pvlib.pvsystem.pvwatts_dc(w_m2, 25, 1, 0, k=WEAK_LIGHT_LOSS, cap_adjustment=True)
    assert w_m2 / 1000 - weak_light_loss(w_m2) == pytest.approx(theirs)
