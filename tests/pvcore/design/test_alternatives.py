from pvcore.design.alternatives import all_methods, sweep_tilts
from pvcore.design.brief import Brief
from pvcore.system import Load, Prices, System
from tests.pvcore.design.appraisers import SITE, first_years, problem


def test_a_large_battery_wants_a_winter_tilt_and_a_small_one_a_flat_tilt_for_overcast_days():
    large, small = (
        sweep_tilts(Brief(prices=Prices(800, price)), first_years(5), SITE, Load(), System())
        for price in (30, 900)
    )
    assert small.for_reliability_deg < large.for_yield_deg < large.for_reliability_deg


def test_no_other_method_is_both_cheaper_and_reliable_enough():
    *others, simulated = all_methods(*problem(5)).values()
    assert len(others) == 4 and all(other.cost >= simulated.cost or other.lolp > 0.01 for other in others)
