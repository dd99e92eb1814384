"""The options beside solar, by hand."""

from dataclasses import replace

import microgrids
import numpy as np
import pytest

from pvcore import ShamsError
from pvcore.design.bill import bill_of
from pvcore.design.comparison import compare
from pvcore.design.duty import Duty
from pvcore.design.fuel_prices import FuelCurves, fuel_curves, hybrid_lines
from pvcore.design.supplies import generator_alone
from pvcore.equipment import Economics, Generator, Parts
from pvcore.equipment.cash_flow import cash_flow
from pvcore.equipment.generators import GeneratorSheet
from pvcore.system import Appliance, Load
from pvcore.system.presets import preset_load
from tests.pvcore.design.appraisers import problem

ANNUITY = (1 - 1.06**-20) / 0.06
STEADY = Load(48_000, variation=0)
NO_WIRING = {"cable_per_mm2_m": 0, "per_fuse": 0, "fuse_per_a": 0}


def alone(load=STEADY, generator=None, **choices):
    return generator_alone(
        Duty(*problem(load=load, parts=Parts(generator=generator or Generator()), **choices))
    )


def test_a_generator_alone_by_hand():
    """2 kW round the clock takes 2.5 kW, so 3. With no discount it is bought 20 × 8,766 ÷ 8,000 times."""
    diesel = alone(economics=Economics(discount_rate=0, **NO_WIRING))
    fuel_l = 8766 * (0.08 * 3 + 0.25 * 2)
    assert (diesel.generator_kw, diesel.capital, diesel.lolp, diesel.modules) == (3, 1800, 0, 0)
    assert (diesel.generator_hours_a_year, diesel.fuel_l_a_year) == pytest.approx((8766, fuel_l))
    each_year = 1800 * 8766 / 8000 + 0.03 * 3 * 8766 + 0.6 * fuel_l
    assert diesel.net_present_cost == pytest.approx(20 * each_year)
    assert diesel.cost_per_kwh == pytest.approx(each_year / 2 / 8766)


def test_a_generators_costs_equal_those_of_microgrids():
    project = microgrids.Project(20, 0.06)
    peer = microgrids.economics.CostFactors.from_prices(
        project, 15, 20_000 / 3000, 600, 600, 600, 0.03 * 3000, 1000, 0.6
    )
    costs = GeneratorSheet(Generator(), 15).costs(Economics(), 3000, 1000)
    assert costs["generator"].total + costs["fuel"].total == pytest.approx(peer.total)


def test_it_runs_only_under_a_load_and_never_below_its_least_output():
    """A pump of 1 kW starts at 6 kW, which takes 3 kW. The lamp's 0.1 kW then burns as 0.75 kW."""
    table = [Appliance("Pump", 1000, 1, 4, 8, 12, start_multiple=6), Appliance("Lamp", 100, 1, 2, 20, 22)]
    diesel = alone(replace(Load.of_appliances(table), variation=0))
    assert (diesel.generator_kw, diesel.generator_hours_a_year) == (3, pytest.approx(6 * 365.25))
    assert diesel.fuel_l_a_year == pytest.approx(365.25 * (6 * 0.24 + 0.25 * (4 + 2 * 0.75)))


def test_it_meets_the_target_with_the_loads_margin():
    """2 kW and half as much again is 3 kW, of which 2.7 kW leaves a tenth."""
    duty = Duty(*problem(load=STEADY, load_margin=0.5, target_lolp=0.1))
    assert duty.generator_alone_kw == pytest.approx(2.7)
    assert alone(generator=Generator(power_kw=2.85), load_margin=0.5, target_lolp=0.1).lolp == pytest.approx(
        0.05
    )


def test_dc_loads_take_a_charger_and_its_loss():
    diesel = alone(replace(STEADY, dc=True))
    assert diesel.fuel_l_a_year == pytest.approx(8766 * (0.24 + 0.25 * 2 / 0.93))
    assert (diesel.charger_w, diesel.costs["charger"].capital) == (2500, 625)


def test_a_larger_generator_is_taken_where_it_lasts_longer():
    assert alone(Load(180_000, variation=0)).generator_kw == 12  # 10 kW would carry it.


def test_one_that_is_owned_is_not_bought_again_until_it_wears_out():
    bought, owned = (alone(generator=Generator(power_kw=4, is_owned=flag)) for flag in (False, True))
    assert (
        bought.capital - owned.capital
        == bought.net_present_cost - owned.net_present_cost
        == pytest.approx(2400)
    )
    unused = GeneratorSheet(Generator(is_owned=True), 4).costs(Economics(), 0, 0)
    assert unused["generator"].total == 0
    with pytest.raises(ShamsError, match="needs its rating"):
        compare(*problem(parts=Parts(generator=Generator(is_owned=True))))


def test_a_generator_too_small_to_stand_alone_is_told_the_one_that_would():
    found = compare(*problem(load=STEADY, parts=Parts(generator=Generator(power_kw=1))))
    assert [option.generator_kw for option in found.options] == [0, 1, 3]
    assert "takes 2.5 kW or more, so diesel alone is priced with a new one of 3 kW" in str(found.notes[0])
    assert found.notes[0] in found.to_build("generator").notes


def test_a_generator_far_too_large_is_warned_of_and_gets_no_charger_of_its_own_size():
    relay = problem(
        load=preset_load("telecom"), parts=Parts(generator=Generator(power_kw=12)), autonomy_days=3
    )
    _, hybrid, diesel = compare(*relay).options
    assert all("where 1 kW would do" in " ".join(map(str, one.notes)) for one in (hybrid, diesel))
    assert hybrid.charger_w == 1600


def test_diesel_alone_and_the_solar_options_keep_their_own_quotations():
    brief, balance = problem(load=preset_load("village"))
    usual = compare(brief, balance).options
    quoted = Economics(installation=5000, lone_installation=700, lone_generator_prices=[(20, 30_000)])
    solar, hybrid, diesel = compare(replace(brief, economics=quoted), balance).options
    assert solar.capital - usual[0].capital == pytest.approx(5000)
    assert hybrid.costs["installation"].capital - usual[1].costs["installation"].capital == pytest.approx(
        5000
    )
    assert diesel.capital - usual[2].capital == pytest.approx(700 + 30_000 - 20 * 600)


def test_a_price_of_fuel_in_the_wrong_currency_is_warned_of():
    for economics in (Economics(fuel_per_l=31), Economics(currency="DZD", fuel_per_l=0.6)):
        assert "Check the currency" in str(compare(*problem(economics=economics)).notes[0])


def test_an_option_over_the_cap_is_not_the_cheapest():
    brief, balance = problem(
        load=STEADY, economics=Economics(fuel_per_l=0, generator_per_kw=1, generator_per_kw_h=0)
    )
    assert compare(brief, balance).cheapest.kind == "generator"
    capped = compare(replace(brief, fuel_cap_l_a_year=500), balance)
    assert capped.cheapest.kind == "hybrid" and "The generator burns 6,487 L a year" in str(capped.notes[0])


def test_the_grid_and_its_break_even_by_hand():
    brief, balance = problem(load=STEADY, grid_km=3)
    found, kwh = compare(brief, balance), 48 * 365.25
    *others, grid = found.options
    assert grid.net_present_cost == pytest.approx(90_000 + ANNUITY * (1800 + 0.04 * kwh))
    best = min(option.net_present_cost for option in others)
    assert found.break_even_km == pytest.approx((best / ANNUITY - 0.04 * kwh) / (30_000 / ANNUITY + 600))
    even = compare(replace(brief, grid_km=found.break_even_km), balance)
    assert even.find("grid").net_present_cost == pytest.approx(best)
    assert compare(replace(brief, grid_km=0.99 * found.break_even_km), balance).cheapest.kind == "grid"
    with pytest.raises(ShamsError, match="distance"):
        compare(replace(brief, grid_km=None), balance).to_build("grid")


def test_payback_by_hand():
    """With a generator that outlasts the project, solar saves the same each year until its first new part."""
    lasting = Parts(generator=Generator(life_hours=1e6))
    brief, balance = problem(load=STEADY, parts=lasting, economics=Economics(fuel_per_l=3, years=9))
    solar, _, diesel = compare(brief, balance).options
    saved = 3 * diesel.fuel_l_a_year + 0.03 * 3 * 8766 + 0.015 * (diesel.capital - 1800 - solar.capital)
    assert solar.payback_years == pytest.approx((solar.capital - diesel.capital) / saved)
    cheap = replace(brief, economics=Economics(fuel_per_l=0))
    assert compare(cheap, balance).options[0].payback_years is None


@pytest.mark.parametrize("preset", ["village", "telecom"])
def test_each_options_bill_and_cash_flow_add_up(preset):
    brief, balance = problem(load=preset_load(preset), grid_km=2, economics=Economics(installation=900))
    options = compare(brief, balance).options
    assert [option.kind for option in options] == ["solar", "hybrid", "generator", "grid"]
    for option in options:
        assert sum(line.total for line in bill_of(option, brief.economics)) == pytest.approx(option.capital)
        assert cash_flow(option, brief.economics).present_value.sum() == pytest.approx(
            option.net_present_cost
        )
        assert all(one.current_a <= one.fuse_a for one in option.circuits if one.name != "string")


def test_crossings_by_hand():
    costs = {"solar": np.array([0.4, 0.4, 0.4]), "generator": np.array([0.1, 0.5, 0.9])}
    (crossing,) = (curves := FuelCurves(np.array([0.0, 1, 2]), costs)).crossings
    assert curves.always_cheapest is None
    assert replace(curves, costs_per_kwh=costs | {"grid": np.zeros(3)}).always_cheapest == "grid"
    assert crossing == (pytest.approx(0.75), pytest.approx(0.4), "solar", "generator")


def test_the_curves_give_what_a_new_comparison_would_at_each_price():
    brief, balance = problem(load=preset_load("village"), grid_km=3)
    found = compare(brief, balance)
    curves = fuel_curves(brief, balance, found, hybrid_lines(brief, balance, 1.5))
    for price in (0.05, 0.31, 0.6, 1.5):
        for option in compare(replace(brief, economics=Economics(fuel_per_l=price)), balance).options:
            drawn = np.interp(price, curves.prices, curves.costs_per_kwh[option.kind])
            assert drawn == pytest.approx(option.cost_per_kwh, rel=0.01)
    crossing = next(one for one in curves.crossings if (one.cheaper, one.dearer) == ("solar", "generator"))
    solar, _, diesel, _ = compare(
        replace(brief, economics=Economics(fuel_per_l=crossing.fuel_per_l)), balance
    ).options
    assert solar.cost_per_kwh == pytest.approx(diesel.cost_per_kwh)
