from pathlib import Path

import numpy as np
import pvlib
import pytest

from pvcore.calendar import LEAP_YEAR, monthly_mean
from pvcore.site import Site
from pvcore.weather.temperature import daily_air_c, daily_swing_c, extreme_air_c
from tools.check_temperature import rms, shipped_errors_c, with_temperature


def months_c(site):
    return monthly_mean(LEAP_YEAR, daily_air_c(site))


def test_months_are_close_to_the_real_records(shared):
    known = with_temperature(shared / "weather")
    errors_c, inside = shipped_errors_c(known), np.array([station.is_in_region for station in known])
    assert (inside.sum(), (~inside).sum()) == (19, 9)
    assert rms(errors_c[inside]) < 1.8
    assert rms(errors_c[~inside]) < 2.5


@pytest.mark.parametrize(("site", "january_c"), [(Site(27.87, -0.29), 11.7), (Site(27.2, 2.48), 12.1)])
def test_the_saharas_january_is_cold(site, january_c):
    """Adrar and In Salah, in NASA POWER's 2020."""
    assert months_c(site)[0] == pytest.approx(january_c, abs=1.5)


@pytest.mark.parametrize("name", ["723170TYA.CSV", "703165TY.csv"])
def test_typical_years_that_were_not_in_the_fit(name):
    hours, station = pvlib.iotools.read_tmy3(Path(pvlib.__file__).parent / "data" / name)
    site, air_c = Site(station["latitude"], station["longitude"]), hours["temp_air"]
    assert rms(months_c(site) - air_c.groupby(air_c.index.month).mean().to_numpy()) < 2.5
    by_hour_c = air_c.groupby(air_c.index.hour).mean()
    assert np.ptp(daily_swing_c(site).mean(axis=0)) == pytest.approx(np.ptp(by_hour_c), abs=3.5)


def test_seasons_follow_the_hemisphere_and_the_monsoon():
    assert months_c(Site(-23.7, 133.9)).argmin() in (5, 6)
    assert months_c(Site(13.5, 2.1)).argmax() in (3, 4)  # Niamey is hottest before its rains.


def test_a_far_island_is_mild():
    st_helena = Site(-15.93, -5.72)
    assert np.ptp(months_c(st_helena)) < 7
    assert extreme_air_c(st_helena)[0] > 10


def test_the_high_plateaus_freeze_and_the_desert_burns():
    assert extreme_air_c(Site(33.68, 1.02))[0] < -5
    assert extreme_air_c(Site(27.2, 2.48))[1] > 45


@pytest.mark.parametrize("site", [Site(90, 180), Site(-90, -180), Site(0, 179.99)])
def test_the_grids_edges(site):
    assert np.abs(daily_air_c(site)[:, None] + daily_swing_c(site)).max() < 70
