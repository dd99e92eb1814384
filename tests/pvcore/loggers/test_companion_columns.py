from pathlib import Path

import numpy as np
import pandas as pd
import pvlib
import pytest

from pvcore.loggers import Reading, read_record
from pvcore.loggers.companion_words import role_of
from pvcore.quality.summary import summarise
from pvcore.weather.sun import extraterrestrial_w_m2
from tests.sunny import ADRAR

ROLES = {
    "air": "T2M|temperature_2m (°C)|Tamb|AirTC_Avg|Dry-bulb (C)|Température extérieure|temp_air"
    "|درجة حرارة الهواء",
    "some air": "Temperature|temp_c|T (°C)|Temp Media (ºC)|TEMP 10min",
    "hottest": "TMAX|T2M_MAX|Temp Max (ºC)",
    "wind": "WS10M|wind_speed_10m (km/h)|Vitesse du vent|WS_ms_Avg|Velviento (m/s)|سرعة الرياح",
    "normal": "DNI|Gb(n)|direct_normal_irradiance|ALLSKY_SFC_SW_DNI",
    "diffuse": "DHI|Gd(h)|Rayonnement diffus|ALLSKY_SFC_SW_DIFF",
    None: "Temps|PTemp_C|Panel_Temp_C_Avg|Module temperature|Battery temp|Dew-point (C)|T2MDEW"
    "|T2M_RANGE|Soil temp"
    "|apparent_temperature_mean|Wind direction|Wind gust|WS50M|windspeed_10m_max|Wind chill|Wind power (kW)"
    "|Clear sky DHI|CLRSKY_SFC_SW_DNI|DNI source|DH illum (lx)|Diffuse fraction|Direct consumption|Temp_Std",
}


@pytest.mark.parametrize("role", ROLES)
def test_headers(role):
    assert {name: role_of(name, "") for name in ROLES[role].split("|")} == dict.fromkeys(
        ROLES[role].split("|"), role
    )


def logged(tmp_path, columns, *, days=3, step="10min", main="GHI (W/m2)", reading=Reading(), stamps=None):
    times = pd.date_range("2021-03-01", periods=days * 86400 // pd.Timedelta(step).seconds, freq=step)
    ghi = 0.7 * extraterrestrial_w_m2(ADRAR, times.as_unit("s").asi8 - 3600.0, pd.Timedelta(step).seconds)
    table = pd.DataFrame({main: ghi.round(1)}, stamps(times) if stamps else times)
    for name, values in columns.items():
        table[name] = values(times, ghi) if callable(values) else values
    table.to_csv(tmp_path / "log.csv", index_label="time")
    return read_record(tmp_path / "log.csv", site=ADRAR, reading=reading)


@pytest.mark.parametrize(
    ("header", "value", "name", "expected"),
    [
        ("Temp (°F)", 68, "air_c", 20),
        ("Temperature", 293.15, "air_c", 20),
        ("Wind (km/h)", 18, "wind_m_s", 5),
        ("wind_speed_mph", 10, "wind_m_s", 4.47),
        ("Wind speed (kn)", 10, "wind_m_s", 5.14),
    ],
)
def test_units(tmp_path, header, value, name, expected):
    assert logged(tmp_path, {header: value}).companions.series[name] == pytest.approx(expected, abs=0.01)


def test_the_air_is_preferred_to_a_bare_temperature_and_that_to_the_extremes(tmp_path):
    def air_c(columns):
        return logged(tmp_path, columns).companions.series["air_c"].mean()

    assert air_c({"Temperature": 30, "Ambient temp": 20}) == 20
    assert air_c({"Tmax": 30, "Tmin": 10, "Temperature": 18}) == 18
    assert air_c({"Tmax": 30, "Tmin": 10}) == 20


def test_an_inverters_temperature_and_an_absent_sensor_are_passed_over(tmp_path):
    assert logged(tmp_path, {"Temperature": 45}, main="PV power (W)").companions is None
    assert logged(tmp_path, {"Temperature": 0, "Wind speed": -999, "DNI": "n/a"}).companions is None


def test_an_impossible_column_is_named_and_the_sunlight_still_read(tmp_path):
    record = logged(tmp_path, {"Temperature": 88})
    assert record.companions is None and record.total_kwh > 15
    assert any("“Temperature” was left out" in str(note) for note in record.notes)


def test_a_bare_direct_column_counts_only_if_it_faces_the_sun(tmp_path):
    assert logged(tmp_path, {"Direct radiation": lambda _, ghi: 0.8 * ghi}).companions is None
    assert (
        "dni_w_m2" in logged(tmp_path, {"Direct radiation": lambda _, ghi: 800 * (ghi > 0)}).companions.series
    )
    level = logged(tmp_path, {"BHI": lambda _, ghi: 0.8 * ghi})
    assert level.companions.series["dhi_w_m2"].mean() == pytest.approx(0.2 * level.power_w.mean(), rel=0.01)


def test_they_follow_the_sunlight_out_of_daylight_saving(tmp_path):
    def ahead_in_april(times):
        return times + pd.to_timedelta((times.month == 4).astype(int), "h")

    record = logged(tmp_path, {"Tamb": lambda times, _: times.hour + 5}, days=60, stamps=ahead_in_april)
    at_noon_c = record.companions.series["air_c"][12::24]
    assert any("daylight saving" in str(note) for note in record.notes)
    assert at_noon_c == pytest.approx(17)


def test_the_cleaned_record_reads_back_with_them(tmp_path):
    record = logged(
        tmp_path, {"Tamb": lambda times, _: times.hour + 5, "WS": 2, "DHI": lambda _, ghi: ghi / 4}
    )
    summarise(record, ADRAR).cleaned_table().to_csv(tmp_path / "cleaned.csv", index=False)
    assert read_record(tmp_path / "cleaned.csv").companions.fingerprint == record.companions.fingerprint


def test_a_typical_year_matches_pvlibs_reading():
    path = Path(pvlib.__file__).parent / "data" / "723170TYA.CSV"
    series, (hours, _) = read_record(path).companions.series, pvlib.iotools.read_tmy3(path)
    for ours, theirs in zip(series.values(), ("temp_air", "wind_speed", "dni", "dhi"), strict=True):
        assert np.array_equal(ours, hours[theirs].to_numpy())
