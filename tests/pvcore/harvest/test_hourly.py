from dataclasses import replace

import numpy as np
import pandas as pd
import pvlib
import pytest

from pvcore import ShamsError
from pvcore.calendar import month_index
from pvcore.harvest.climate import climate
from pvcore.harvest.hourly import hourly_yield
from pvcore.messages import Caution
from pvcore.reliability import size
from pvcore.site import Site
from pvcore.system import System
from pvcore.weather import SolarRecord, atlas_record
from pvcore.weather.sun import daily_extraterrestrial_wh_m2, sun_height

ALGIERS = Site(36.75, 3.06)


def years_of(site, count=1):
    record = atlas_record(site)
    return replace(record, power_w=record.power_w[: 365 * count], source="file")


def without(record, missing):
    return replace(record, power_w=np.where(missing, np.nan, record.power_w))


def cautions(harvest):
    return " ".join(str(note) for note in harvest.notes if isinstance(note, Caution))


def test_extraterrestrial_irradiation_is_duffie_and_beckmans():
    assert daily_extraterrestrial_wh_m2(43)[104] * 0.0036 == pytest.approx(33.8, rel=0.005)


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
        dni_extra=pvlib.irradiance.get_extra_radiation(times), albedo=0.2, model="haydavies",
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


@pytest.mark.parametrize("years", [1, 3])
def test_a_gap_is_never_a_dark_day(years):
    record = years_of(ALGIERS, years)
    gappy = without(record, np.arange(365 * years) % 50 > 40)
    harvest = hourly_yield(gappy, ALGIERS)
    assert len(harvest.dates) == 365 * years
    assert harvest.ghi_kwh_m2.min() >= record.power_w.min() * 0.024 * 0.999
    assert "filled" in cautions(harvest)
    assert size(ALGIERS, record=gappy).cost == pytest.approx(size(ALGIERS, record=record).cost, rel=0.08)


def test_a_summer_is_completed_from_the_scaled_atlas():
    record = years_of(ALGIERS)
    summer = without(
        replace(record, power_w=0.9 * record.power_w), ~np.isin(month_index(record.times), [5, 6, 7])
    )
    harvest = hourly_yield(summer, ALGIERS)
    full = climate(hourly_yield(atlas_record(ALGIERS), ALGIERS))
    assert climate(harvest).ghi_kwh_m2_day == pytest.approx(0.9 * full.ghi_kwh_m2_day, rel=0.04)
    assert "December" in cautions(harvest) and "July" not in cautions(harvest)
    assert size(ALGIERS, record=summer).cost > size(ALGIERS).cost


def test_a_second_summer_does_not_outweigh_the_winter():
    record = years_of(ALGIERS, 2)
    harvest = hourly_yield(without(record, (np.arange(730) < 120) | (np.arange(730) > 640)), ALGIERS)
    assert np.bincount(month_index(harvest.dates))[[0, 6]].tolist() == [62, 62]


def test_outside_the_atlas_missing_months_are_named():
    harvest = hourly_yield(
        SolarRecord(np.datetime64("2020-01-01"), 86400, np.full(305, 150.0)), Site(-20, 30)
    )
    assert "November, December" in cautions(harvest)
    assert np.isnan(climate(harvest).ghi_kwh_m2_day[10:]).all()


def test_a_few_days_size_nothing():
    with pytest.raises(ShamsError, match="too few whole days"):
        hourly_yield(SolarRecord(np.datetime64("2020-01-01"), 86400, np.full(3, 100.0)), ALGIERS)


@pytest.mark.parametrize("step_s", [3600, 86400])
def test_pv_output_sizes_like_the_sunlight_behind_it(step_s):
    record = years_of(ALGIERS)
    output_w = hourly_yield(record, ALGIERS).kwh_per_kwp.reshape(-1, step_s // 3600).mean(axis=1) * 2500
    logged = SolarRecord(record.start, step_s, output_w, quantity="pv")
    with pytest.raises(ShamsError, match="How large"):
        size(ALGIERS, record=logged)
    with pytest.raises(ShamsError, match="array's size"):
        size(ALGIERS, record=replace(logged, array_kwp=2500))
    logged = replace(logged, array_kwp=2.5)
    assert size(ALGIERS, record=logged).cost == pytest.approx(size(ALGIERS, record=record).cost, rel=0.005)
    assert hourly_yield(logged, ALGIERS).ghi_kwh_m2 == pytest.approx(record.power_w * 0.024, rel=0.02)


def test_tilted_sunlight_is_not_tilted_twice():
    record, system = years_of(ALGIERS), System(tilt_deg=30)
    tilted = replace(
        record, power_w=hourly_yield(record, ALGIERS, system=system).poa_kwh_m2 / 0.024, quantity="poa"
    )
    with pytest.raises(ShamsError, match="sensor's tilt"):
        size(ALGIERS, record=tilted)
    expected = size(ALGIERS, record=record, system=system).cost
    assert size(ALGIERS, record=replace(tilted, tilt_deg=30)).cost == pytest.approx(expected, rel=0.005)
