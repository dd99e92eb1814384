import numpy as np
import pytest

from pvcore import ShamsError
from pvcore.calendar import day_index, month_index, monthly_mean
from pvcore.site import Site
from pvcore.weather import atlas_record, monthly_record
from pvcore.weather.sun import daily_extraterrestrial_wh_m2


def test_dull_days_come_in_runs():
    record = atlas_record(Site(36.75, 3.06))
    days = record.times.astype("datetime64[D]")
    clearness = record.power_w / daily_extraterrestrial_wh_m2(36.75)[day_index(days)]
    anomaly = clearness - monthly_mean(days, clearness)[month_index(days)]
    assert 0.3 < np.corrcoef(anomaly[1:], anomaly[:-1])[0, 1] < 0.45


def test_neighbours_get_like_weather_and_the_corners_are_covered():
    assert atlas_record(Site(30, 2.99)).power_w == pytest.approx(
        atlas_record(Site(30, 3.01)).power_w, rel=0.01
    )
    assert all(atlas_record(Site(*corner)).power_w.min() > 0 for corner in [(18, -9), (39, 12)])
    with pytest.raises(ShamsError, match=r"outside the atlas.*Upload a file"):
        atlas_record(Site(60.2, 11))


@pytest.mark.parametrize(
    ("site", "means"),
    [
        (Site(36.75, 3.06), [2.9, 3.8, 4.4, 5.5, 6.5, 7.2, 8.2, 6.4, 5.0, 3.7, 2.0, 1.5]),
        (Site(-33.9, 18.4), [8.0, 7.2, 5.8, 4.2, 3.0, 2.5, 2.7, 3.6, 4.9, 6.4, 7.6, 8.2]),
        (Site(69.6, 18.9), [0.01, 0.3, 1.4, 3.1, 4.4, 4.9, 4.3, 3.0, 1.6, 0.6, 0.05, 0]),
    ],
)
def test_typed_means_are_kept(site, means):
    record = monthly_record(site, means)
    assert monthly_mean(record.times.astype("datetime64[D]"), record.power_w * 0.024) == pytest.approx(
        means, abs=0.005
    )


@pytest.mark.parametrize("means", [[20] * 12, [3] * 11, [np.nan] * 12, [0] * 12])
def test_impossible_means(means):
    with pytest.raises(ShamsError, match=r"January"):
        monthly_record(Site(30, 3), means)
