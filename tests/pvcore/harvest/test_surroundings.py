from dataclasses import replace

import numpy as np
import pandas as pd
import pvlib
import pytest

from pvcore import ShamsError
from pvcore.equipment import Battery, Parts
from pvcore.harvest.hourly import hourly_yield
from pvcore.project import Study, Weather, open_project, save_project
from pvcore.system import Load, System
from pvcore.weather import SolarRecord
from pvcore.weather.companions import companions_of
from pvcore.weather.temperature import daily_air_c, extreme_air_c
from tests.records import years_of
from tests.sunny import ADRAR

LEAD_ACID = Battery(chemistry="lead-acid", capacity_ah=100)


def beside(record, **series):
    columns = {name: np.full(len(record.power_w), values, float) for name, values in series.items()}
    return replace(record, companions=companions_of(record.start_s, record.step_s, columns))


def output(record):
    return hourly_yield(record, ADRAR).kwh_per_kwp.sum()


@pytest.fixture(scope="module")
def clear():
    """A cloudless year of hours, far less diffuse than Erbs's model takes it to be, and pvlib's plane."""
    times = pd.date_range("2021-01-01 00:30", periods=8760, freq="h", tz="UTC")
    place = pvlib.location.Location(ADRAR.latitude_deg, ADRAR.longitude_deg, altitude=0)
    sun = place.get_solarposition(times, method="ephemeris")
    sky = place.get_clearsky(times, solar_position=sun, linke_turbidity=2)
    poa = pvlib.irradiance.get_total_irradiance(
        *System().plane_deg(ADRAR), sun.zenith, sun.azimuth, sky.dni, sky.ghi, sky.dhi,
        dni_extra=pvlib.irradiance.get_extra_radiation(times), albedo=0.2, model="perez",
    ).poa_global  # fmt: skip
    return SolarRecord(np.datetime64("2021-01-01"), 3600, sky.ghi.to_numpy(), utc_offset_h=0), sky, poa.sum()


@pytest.mark.parametrize("parts", [("dni",), ("dhi",), ("dni", "dhi")])
def test_measured_parts_give_pvlibs_plane(clear, parts):
    record, sky, poa_wh_m2 = clear
    harvest = hourly_yield(beside(record, **{f"{part}_w_m2": sky[part] for part in parts}), ADRAR)
    assert 1000 * harvest.poa_kwh_m2.sum() == pytest.approx(poa_wh_m2, rel=0.005)
    assert not any("does not fit" in str(note) for note in harvest.notes)


@pytest.mark.parametrize("step_h", [3, 24])
@pytest.mark.parametrize("part", ["dni", "dhi"])
def test_longer_steps_of_either_part_do_nearly_as_well(clear, part, step_h):
    record, sky, poa_wh_m2 = clear
    ghi_w_m2, part_w_m2 = (sky[name].to_numpy().reshape(-1, step_h).mean(axis=1) for name in ("ghi", part))
    coarse = beside(replace(record, step_s=3600 * step_h, power_w=ghi_w_m2), **{f"{part}_w_m2": part_w_m2})
    harvest = hourly_yield(coarse, ADRAR)
    assert 1000 * harvest.poa_kwh_m2.sum() == pytest.approx(poa_wh_m2, rel=0.02)
    assert not any("does not fit" in str(note) for note in harvest.notes)


@pytest.mark.parametrize(("parts", "within"), [(("dhi",), 0.025), (("dni", "dhi"), 0.015)])
def test_hours_that_straddle_the_clocks_light_an_east_wall_alike(parts, within):
    """A low sun's beam is less sure when it is only what the diffuse leaves."""
    times = pd.date_range("2021-01-01 00:05", periods=6 * 8761, freq="10min", tz="UTC")
    place = pvlib.location.Location(ADRAR.latitude_deg, ADRAR.longitude_deg, altitude=0)
    sun = place.get_solarposition(times, method="ephemeris")
    sky = place.get_clearsky(times, solar_position=sun, linke_turbidity=3)

    def on_the_wall(late_steps):
        hourly = {name: sky[name].to_numpy()[late_steps:][: 6 * 8760].reshape(-1, 6).mean(1) for name in sky}
        start = np.datetime64("2021-01-01") + np.timedelta64(10 * late_steps, "m")
        record = SolarRecord(start, 3600, hourly["ghi"], utc_offset_h=0)
        record = beside(record, **{f"{part}_w_m2": hourly[part] for part in parts})
        return hourly_yield(record, ADRAR, system=System(tilt_deg=90, azimuth_deg=90)).poa_kwh_m2.sum()

    assert on_the_wall(3) == pytest.approx(on_the_wall(0), rel=within)


@pytest.mark.parametrize(("beam", "diffuse"), [(0, 1), (0.1, 0.01)], ids=["stuck tracker", "wrong unit"])
def test_parts_that_cannot_be_true_give_way_to_the_model(clear, beam, diffuse):
    record, sky, _ = clear
    faulty = beside(record, dni_w_m2=beam * sky.dni, dhi_w_m2=diffuse * sky.ghi)
    assert output(faulty) == pytest.approx(output(record), rel=0.02)
    assert any("does not fit" in str(note) for note in hourly_yield(faulty, ADRAR).notes)


def test_ten_degrees_cost_what_the_data_sheet_says_and_wind_cools():
    record = years_of(ADRAR)
    assert output(beside(record, air_c=20)) / output(beside(record, air_c=10)) == pytest.approx(
        0.963, abs=0.002
    )
    assert output(beside(record, wind_m_s=8)) > 1.05 * output(beside(record, wind_m_s=0.5))


def test_hours_of_air_are_moved_to_the_sites_clock(clear):
    """The record is on UTC, an hour behind Algeria."""
    record, hot_at_noon = clear[0], np.tile(np.where(np.arange(24) == 12, 50, 20), 365)
    hot, mild = (hourly_yield(beside(record, air_c=air_c), ADRAR) for air_c in (hot_at_noon, 20))
    assert np.flatnonzero((hot.kwh_per_kwp != mild.kwh_per_kwp).any(axis=0)).tolist() == [13]


def test_a_gap_in_the_air_takes_the_usual_with_its_months_offset():
    record = years_of(ADRAR, 1)
    warmer_c = daily_air_c(ADRAR)[:365] + 3
    with_gaps = beside(record, air_c=np.where(np.arange(365) % 3, warmer_c, np.nan))
    assert hourly_yield(with_gaps, ADRAR).air.daily_c == pytest.approx(warmer_c, abs=0.01)


def test_measured_cold_shrinks_the_bank_and_raises_the_strings_voltage():
    def checked(air_c):
        weather, parts = Weather(ADRAR, beside(years_of(ADRAR), air_c=air_c)), Parts(battery=LEAD_ACID)
        return Study(weather, Load(2000), parts=parts).check(modules=6, batteries=2)

    cold, mild = checked(-10), checked(25)
    assert cold.lolp > mild.lolp + 0.02
    assert cold.wiring.kit.coldest_air_c < -10 < mild.wiring.kit.coldest_air_c == extreme_air_c(ADRAR)[0]
    assert any("air averages -10 °C, where 26 °C is usual" in str(note) for note in cold.notes)


def test_a_record_can_still_be_cut():
    record = beside(years_of(ADRAR, 2), air_c=np.repeat([10, 30], 365))
    second = replace(record, start=record.start + np.timedelta64(365, "D"), power_w=record.power_w[365:])
    assert hourly_yield(second, ADRAR).air.daily_c == pytest.approx(30)


def test_a_project_keeps_them_and_refuses_what_is_impossible(tmp_path):
    record = beside(years_of(ADRAR, 1), air_c=np.r_[np.nan, np.full(364, 21.25)], wind_m_s=2, dhi_w_m2=50)
    study, path = Study(Weather(ADRAR, record)), tmp_path / "study.json"
    save_project(study, path)
    assert open_project(path) == study != Study(Weather(ADRAR, beside(record, air_c=21.25)))
    path.write_text(path.read_text().replace("21.25", "212.5"))
    with pytest.raises(ShamsError, match=r"damaged.*air temperature"):
        open_project(path)
