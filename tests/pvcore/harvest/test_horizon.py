from dataclasses import replace

import numpy as np
import pandas as pd
import pvlib
import pytest

from pvcore import ShamsError
from pvcore.calendar import month_index
from pvcore.harvest.horizon import sky_in_view, sun_in_view
from pvcore.harvest.hourly import hourly_yield
from pvcore.project import Study, Weather
from pvcore.project.link import from_query, to_query
from pvcore.system import System
from pvcore.system.parameters import parse_horizon
from pvcore.weather.sun import hourly_sun
from tests.records import years_of
from tests.sunny import ADRAR

EASTERN_CLIFF = (0, 30, 30, 30, 0, 0, 0, 0)


def behind(horizon, record=None):
    return hourly_yield(record or years_of(ADRAR), ADRAR, system=System(horizon_deg=horizon))


@pytest.mark.parametrize("height_deg", [10, 30, 60])
def test_a_level_plane_in_a_round_pit_sees_the_cosine_squared(height_deg):
    assert sky_in_view((0, 0), (height_deg,)) == pytest.approx(np.cos(np.radians(height_deg)) ** 2, abs=0.002)


def test_hours_of_sun_match_pvlibs_sun_over_the_same_skyline():
    times = pd.date_range("2021-01-01", periods=365 * 24 * 12, freq="5min", tz="UTC")
    sun = pvlib.solarposition.ephemeris(times, ADRAR.latitude_deg, ADRAR.longitude_deg)
    skyline = np.interp(sun.azimuth, np.arange(0, 361, 45), (*EASTERN_CLIFF, 0))
    ours_h = (sun_in_view(ADRAR, EASTERN_CLIFF) * hourly_sun(ADRAR).sunlit_share)[:365].sum()
    assert ours_h == pytest.approx((sun.elevation > skyline).sum() / 12, rel=0.005)


def test_a_cliff_to_the_east_takes_the_morning():
    shaded, whole = (behind(horizon).kwh_per_kwp.sum(axis=0) for horizon in (EASTERN_CLIFF, ()))
    assert shaded[8] < 0.5 * whole[8]
    assert shaded[14:17] == pytest.approx(whole[14:17], rel=0.03)


def test_a_wall_over_the_winter_sun_leaves_only_the_sky_and_says_so():
    """At noon in December the sun stands 39° high."""
    shaded, whole = behind((0, 0, 45, 45, 45, 45, 45, 0)), behind(())
    share = [np.bincount(month_index(each.dates), each.poa_kwh_m2) for each in (shaded, whole)]
    assert (share[0] / share[1])[11] < 0.15 < 0.75 < (share[0] / share[1])[5]
    assert "most in December" in str(shaded.notes[-1]) or "most in January" in str(shaded.notes[-1])


def test_a_flat_horizon_changes_nothing():
    assert np.array_equal(behind((0, 0, 0, 0)).kwh_per_kwp, behind(()).kwh_per_kwp)


def test_an_arrays_own_log_is_not_shaded_twice():
    log = replace(
        years_of(ADRAR), power_w=behind(()).kwh_per_kwp.sum(axis=1) / 0.024, quantity="pv", array_kwp=1
    )
    assert np.array_equal(behind((20,), log).kwh_per_kwp, behind((), log).kwh_per_kwp)
    assert any("not applied" in str(note) for note in behind((20,), log).notes)


@pytest.mark.parametrize(
    ("text", "heights"),
    [
        ("", ()),
        ("12,5", (12.5,)),
        ("15°", (15,)),
        ("0,5,20,0", (0, 5, 20, 0)),
        ("0; 2,5; 20; 0", (0, 2.5, 20, 0)),
    ],
)
def test_typed_heights(text, heights):
    assert parse_horizon(text) == heights


@pytest.mark.parametrize("text", ["10,20", "cliff", "0 0 95 0", "-5", "nan", "1 " * 400])
def test_a_bad_horizon_names_its_flag(text):
    with pytest.raises(ShamsError) as refusal:
        System(horizon_deg=parse_horizon(text))
    assert refusal.value.setting == "horizon"


def test_it_travels_in_a_link_and_a_project_and_costs_more(shams, tmp_path):
    study = Study(Weather(ADRAR), system=System(horizon_deg=EASTERN_CLIFF))
    assert from_query(to_query(study)) == (study, [])
    flags, path = ("design", "--place", "Adrar", "--load-wh", 20_000), tmp_path / "oasis.json"
    shaded = shams.json(*flags, "--horizon", "25", "--save", path)
    assert shaded["net_present_cost"] > 1.1 * shams.json(*flags)["net_present_cost"]
    assert shams.json("design", "--project", path)["net_present_cost"] == shaded["net_present_cost"]
