import numpy as np
import pytest

from pvcore import ShamsError
from pvcore.harvest.hourly import hourly_yield
from pvcore.reliability import check, lolp_grid, size
from pvcore.reliability.curves import cheapest_point, iso_curves, normalised_engine
from pvcore.reliability.sizing import Balance
from pvcore.site import Site
from pvcore.system import Load, Prices, System
from pvcore.weather import atlas_record

ORAN = Site(35.7, -0.63)


@pytest.fixture(scope="module")
def balance():
    return Balance(hourly_yield(atlas_record(ORAN), ORAN), Load(), System())


@pytest.mark.parametrize("prices", [Prices(), Prices(200, 900), Prices(3000, 60)])
def test_no_design_on_a_fine_grid_is_cheaper(balance, prices):
    best = balance.cheapest(0.01, prices)
    arrays, batteries = (
        value * np.linspace(0.7, 1.4, 120) for value in (best.pv_kwp, best.battery_useful_kwh)
    )
    at_the_bus = balance.harvest.kwh_per_kwp.ravel() / 0.93, balance.load_kwh.ravel() / 0.93
    lolp = lolp_grid(*at_the_bus, arrays, batteries, 0.95, 0.95)
    cheapest = prices.cost(arrays[:, None], batteries)[lolp <= 0.01].min()
    assert best.cost == pytest.approx(cheapest, rel=2e-3)
    assert 0.00999 < balance.history(best.pv_kwp, best.battery_useful_kwh).lolp <= 0.01


@pytest.mark.parametrize("price_ratio", [0.01, 0.5, 7, 1e4])
def test_the_optimum_is_the_drawn_curves_tangent(balance, price_ratio):
    [curve] = iso_curves(balance.engine, (0.01,))
    tangent = np.argmin(price_ratio * curve.c_a + curve.c_s)
    assert cheapest_point(balance.engine, 0.01, price_ratio) == pytest.approx(
        (curve.c_a[tangent], curve.c_s[tangent]), rel=1e-9
    )


def test_the_battery_holds_the_inverters_loss_and_c_a_is_net_of_it():
    night = Load(1000, shape=[[1] * 3 + [0] * 21] * 12)
    assert check(ORAN, 100, 0.5, load=night).lolp == pytest.approx(1 - 0.5 * 0.95 * 0.93)
    lossless = check(ORAN, 1, 1, system=System(conversion_loss=0))
    assert check(ORAN, 1, 1).c_a == pytest.approx(0.93 * lossless.c_a)


def test_sizes_scale_with_the_load():
    assert size(ORAN, load=Load(7000)).pv_kwp == pytest.approx(7 * size(ORAN).pv_kwp)


def test_nothing_installed_serves_nothing():
    assert check(ORAN, 0, 0).lolp == pytest.approx(1)


def test_months_and_years_add_up_to_the_whole(balance):
    history = balance.history(0.4, 0.8)
    years, lolp = history.yearly_lolp()
    assert len(years) == 20
    assert lolp.mean() == pytest.approx(history.lolp, rel=0.01)
    assert history.monthly_lolp().mean() == pytest.approx(history.lolp, rel=0.03)
    weekly = np.convolve(history.unserved_kwh.sum(axis=1), np.ones(7))
    assert history.unserved_kwh[history.worst_week()].sum() == pytest.approx(weekly.max(), rel=2e-3)


def test_a_long_darkness_cannot_be_met():
    pv = np.r_[np.ones(200 * 24), np.zeros(165 * 24)]
    with pytest.raises(ShamsError, match="cannot be met"):
        cheapest_point(normalised_engine(pv, np.ones_like(pv), 1, 1), 0.01, 1)


def test_a_strict_target_on_synthetic_weather_is_flagged():
    assert any("rare runs" in str(note) for note in size(ORAN, target_lolp=0.001).notes)
