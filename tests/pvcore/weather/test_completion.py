from dataclasses import replace

import numpy as np
import pytest

from pvcore import ShamsError
from pvcore.calendar import month_index
from pvcore.harvest.climate import climate
from pvcore.harvest.hourly import hourly_yield
from pvcore.messages import Caution
from pvcore.reliability import size
from pvcore.site import Site
from pvcore.weather import SolarRecord, atlas_record
from tests.records import ALGIERS, years_of


def without(record, missing):
    return replace(record, power_w=np.where(missing, np.nan, record.power_w))


def cautions(harvest):
    return " ".join(str(note) for note in harvest.notes if isinstance(note, Caution))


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
    harvest = hourly_yield(SolarRecord(np.datetime64("2020-01-01"), 86400, np.full(305, 50.0)), Site(62, 10))
    assert "November, December" in cautions(harvest)
    assert np.isnan(climate(harvest).ghi_kwh_m2_day[10:]).all()


def test_abroad_the_completed_months_carry_the_margin_and_the_measured_ones_none():
    record = SolarRecord(np.datetime64("2020-01-01"), 86400, np.full(305, 240.0))
    harvest = hourly_yield(record, Site(-20, 30))
    assert "November, December" in cautions(harvest) and "first estimate" in cautions(harvest)
    assert np.array_equal(harvest.margin, 0.2 * (month_index(harvest.dates) >= 10))


def test_a_few_days_size_nothing():
    with pytest.raises(ShamsError, match="3 whole days, too few"):
        hourly_yield(SolarRecord(np.datetime64("2020-01-01"), 86400, np.full(3, 100.0)), ALGIERS)
