import pytest

from pvcore.design.designing import bare_design, completed
from pvcore.equipment import Battery, Inverter, Lengths, Module, Parts
from pvcore.project import Study, Weather
from pvcore.site import Site
from pvcore.system import Load, Prices
from pvcore.system.presets import preset_load
from tests.pvcore.design.appraisers import SITE, designed, first_years

ADRAR = Site(27.87, -0.29)


def words(design):
    return " ".join(map(str, design.notes))


@pytest.mark.parametrize(("chemistry", "capacity_ah"), [("lifepo4", 50), ("lead-acid", 100)])
def test_a_home_keeps_the_usual_parts(chemistry, capacity_ah):
    design = designed(parts=Parts(battery=Battery(chemistry=chemistry)))
    assert (design.module_wp, design.battery_ah, design.bus_v, design.controller.count) == (
        200,
        capacity_ah,
        12,
        1,
    )
    assert "step up" not in words(design)


@pytest.mark.parametrize("load_wh", [700, 1400, 2500, 4000, 6000, 9000, 14_000])
def test_parts_step_up_only_where_the_usual_ones_will_not_do(load_wh):
    design = designed(load=Load(load_wh), site=ADRAR)
    usual = Parts(module=Module(power_wp=200), battery=Battery(capacity_ah=50), bus_v=design.bus_v)
    pinned = designed(load=Load(load_wh), site=ADRAR, parts=usual)
    has_stepped_up = (design.module_wp, design.battery_ah) != (200, 50)
    assert design.clusters == 1 and has_stepped_up == ("step up" in words(design))
    assert design.net_present_cost <= 1.1 * pinned.net_present_cost
    if load_wh <= 2500:
        assert not has_stepped_up
    if pinned.clusters > 1:
        assert design.battery_ah > 50


@pytest.mark.parametrize(
    ("chemistry", "battery", "most_strings"),
    [("lifepo4", ("lifepo4", 51.2, 300), 16), ("lead-acid", ("opzv", 2, 3000), 4)],
)
def test_a_village_gets_large_parts_in_equal_clusters(chemistry, battery, most_strings):
    design = designed(load=Load(2e6), site=ADRAR, parts=Parts(battery=Battery(chemistry=chemistry)))
    assert (design.chemistry, design.battery_v, design.battery_ah) == battery and design.module_wp >= 550
    assert (
        5 < design.clusters < 15
        and design.batteries / design.batteries_in_series / design.clusters <= most_strings
    )
    assert "equal clusters" in words(design) and "Larger batteries" not in words(design)


def test_a_part_that_was_named_or_priced_stays():
    design = designed(
        load=Load(30_000), parts=Parts(module=Module(price=150), battery=Battery(capacity_ah=50))
    )
    assert (design.module_wp, design.battery_ah) == (200, 50) and design.clusters > 1
    assert "Larger batteries, up to LiFePO₄ of 51.2 V and 300 Ah" in words(design)


def test_smaller_parts_are_suggested_where_they_would_save_much():
    usual = designed(load=Load(100, dc=True), site=ADRAR)
    smaller = Parts(module=Module(power_wp=50), battery=Battery(capacity_ah=20))
    suggested = designed(load=Load(100, dc=True), site=ADRAR, parts=smaller)
    saving = 1 - suggested.net_present_cost / usual.net_present_cost
    assert f"{saving:.0%} less: {suggested.modules} × 50 Wp and 1 × 20 Ah" in words(usual)
    assert "Smaller parts" not in words(suggested) + words(designed())


def test_racks_take_the_place_of_the_largest_blocks_where_they_fit_better():
    relay = {"load": preset_load("telecom"), "autonomy_days": 3, "site": ADRAR}
    chosen, blocks = designed(**relay), designed(**relay, parts=Parts(battery=Battery(capacity_ah=200)))
    assert chosen.battery_v == 51.2 and chosen.net_present_cost < 0.9 * blocks.net_present_cost


def test_cells_come_in_the_fewest_strings_and_a_price_given_for_gel_is_flagged():
    gel = Parts(battery=Battery(chemistry="lead-acid"))
    design = designed(
        load=preset_load("telecom"), autonomy_days=3, site=ADRAR, parts=gel, prices=Prices(800, 100)
    )
    assert (design.chemistry, design.batteries, design.battery_ah) == ("opzv", 24, 1200)
    assert "priced at the 100 EUR per useful kWh" in words(design)


def test_a_higher_bus_is_suggested_where_cables_cost_much_and_follows_a_large_inverter():
    far = {"load": preset_load("street-light"), "site": ADRAR}
    low, high = (
        designed(**far, parts=Parts(lengths=Lengths(loads_m=100), bus_v=bus_v)) for bus_v in (None, 24)
    )
    assert f"A 24 V bus would cost {1 - high.net_present_cost / low.net_present_cost:.0%} less" in words(low)
    assert [designed(parts=Parts(inverter=Inverter(power_w=w))).bus_v for w in (800, 3000, 8000)] == [
        12,
        24,
        48,
    ]


def test_days_of_autonomy_are_met_and_priced():
    without, vital = (designed(load=preset_load("clinic"), autonomy_days=days) for days in (0, 3))
    assert without.autonomy_days < 1.5 and 3 <= vital.autonomy_days < 4
    assert f"costs {vital.net_present_cost - without.net_present_cost:,.0f} EUR" in words(vital)
    assert "costs nothing" in words(designed(autonomy_days=0.1))


@pytest.mark.parametrize(
    ("site", "chemistry", "warns"),
    [(Site(35.56, 6.17), "lifepo4", True), (Site(35.56, 6.17), "agm", False), (ADRAR, "lifepo4", False)],
)
def test_lithium_is_warned_of_frost(site, chemistry, warns):
    design = designed(site=site, parts=Parts(battery=Battery(chemistry=chemistry)))
    assert ("below 0 °C" in words(design)) == warns


def test_a_bare_design_once_completed_is_the_whole_design():
    study = Study(Weather(SITE, first_years(2)), preset_load("clinic"), autonomy_days=3)
    whole, bare = study.design(), bare_design(study.brief, study.balance())
    late = completed(bare, study.brief, study.balance())
    assert (bare.wiring.counts, bare.capital, bare.lolp) == (whole.wiring.counts, whole.capital, whole.lolp)
    assert (late.stress, words(late)) == (whole.stress, words(whole)) and words(bare) != words(whole)


@pytest.mark.parametrize(
    ("parts", "warning"),
    [
        (Parts(module=Module(power_wp=55, mpp_voltage_v=40.9, short_circuit_a=14.03)), "works at 1.34 A"),
        (Parts(battery=Battery(capacity_ah=74, charge_rate_per_h=37)), "says 37 A, the rate is 0.5 C"),
        (
            Parts(battery=Battery(capacity_ah=20), bus_v=12, inverter=Inverter(power_w=3000, price=900)),
            "each of 2 inverters of 1,500 W",
        ),
    ],
)
def test_a_likely_slip_gets_a_warning(parts, warning):
    assert warning in words(designed(parts=parts))
