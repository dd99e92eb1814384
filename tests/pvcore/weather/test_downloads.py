import numpy as np
import pytest

from pvcore.harvest.hourly import hourly_yield
from pvcore.weather import downloads
from pvcore.weather.sun import daily_extraterrestrial_wh_m2
from tests.services import AIR_C, CLEARNESS, DIFFUSE_SHARE, WIND_M_S
from tests.sunny import ADRAR

pytestmark = pytest.mark.usefixtures("waits_s")


@pytest.mark.parametrize(("name", "years"), [("nasa-power", 20), ("pvgis", 19), ("open-meteo", 20)])
def test_each_service_sizes_a_system(shams, name, years):
    sized = shams.json("size", "--place", "Adrar", "--download", name)
    assert sized["ghi_kwh_m2_day"] == pytest.approx(
        CLEARNESS * daily_extraterrestrial_wh_m2(27.87).mean() / 1000, rel=0.005
    )
    assert sized["years"] == pytest.approx(years, abs=0.1)
    assert not any("clock" in warning or "incomplete" in warning for warning in sized["warnings"])
    assert ("non-commercial" in " ".join(sized["notes"])) == (name == "open-meteo")


def test_busy_is_retried_then_the_cache_serves_and_survives_damage(services, tmp_path):
    services.faults += [(429, {}), (529, "<html>")]
    shares = []
    record = downloads.download("open-meteo", ADRAR, shares.append)
    assert (services.requests, shares) == (6, [0.25, 0.5, 0.75, 1])
    assert downloads.download("open-meteo", ADRAR) == record and services.requests == 6
    next(tmp_path.glob("*.json")).write_text('{"2020-')
    assert downloads.download("open-meteo", ADRAR) == record and services.requests == 7


def test_open_meteo_stays_with_one_model():
    power_w = downloads.download("open-meteo", ADRAR).power_w
    assert np.nanmean(power_w[-1461:]) == pytest.approx(np.nanmean(power_w[:1461]), rel=0.005)


def test_the_sea(shams):
    assert "over the sea" in shams.refusal("size", "--lat", 38, "--lon", 4, "--download", "pvgis")


@pytest.mark.parametrize("name", ["nasa-power", "pvgis", "open-meteo"])
def test_the_air_the_wind_and_the_diffuse_come_too(name):
    record = downloads.download(name, ADRAR)
    means = {series: np.nanmean(values) for series, values in record.companions.series.items()}
    assert (means["air_c"], means["wind_m_s"]) == pytest.approx((AIR_C, WIND_M_S))
    if name != "open-meteo":
        assert means["dhi_w_m2"] == pytest.approx(DIFFUSE_SHARE * np.nanmean(record.power_w), rel=1e-3)
    assert hourly_yield(record, ADRAR).air.daily_c == pytest.approx(AIR_C, abs=0.6)


def test_an_answer_with_sunlight_alone_will_do(services):
    days = {"time": ["2020-01-01", "2020-01-02"], "shortwave_radiation_sum": [8.64, 17.28]}
    services.faults += [(200, {"daily": days})] * 4
    record = downloads.download("open-meteo", ADRAR)
    assert record.power_w == pytest.approx([100, 200]) and record.companions is None


def test_any_negative_sunlight_from_power_is_a_gap_and_a_frost_is_not(services):
    days = [f"2020010{day}" for day in range(1, 6)]
    series = {"ALLSKY_SFC_SW_DWN": [2.4, -1, -99, -999, 4.8], "T2M": [-3, 1, 2, -999, 4]}
    parameter = {name: dict(zip(days, values, strict=True)) for name, values in series.items()}
    services.faults += [(200, {"properties": {"parameter": parameter}})] * 20
    record = downloads.download("nasa-power", ADRAR)
    assert record.power_w == pytest.approx([100, np.nan, np.nan, np.nan, 200], nan_ok=True)
    assert record.companions.series["air_c"] == pytest.approx([-3, np.nan, np.nan, np.nan, 4], nan_ok=True)
