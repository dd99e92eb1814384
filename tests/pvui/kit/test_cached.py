from dataclasses import replace

import pytest

from pvcore.design.designing import bare_design
from pvcore.equipment import Controller, Economics, Inverter, Parts
from pvcore.project.study import Study, Weather
from pvcore.site import Site
from pvcore.system import Load, Prices, System
from pvcore.weather import SolarRecord
from pvui.kit import cached
from tests.sunny import ADRAR, sunlight


def test_a_price_change_recomputes_no_curve():
    study = Study(Weather(Site(30, 2)))
    dearer = replace(study, prices=Prices(800, 900))
    assert cached.plane(dearer) is cached.plane(study)
    assert cached.cheapest(dearer).c_s < cached.cheapest(study).c_s


def logged(quantity):
    series = sunlight(400)
    record = SolarRecord(
        series.index[0].to_datetime64(), 3600, series.to_numpy(), quantity=quantity, tilt_deg=0, array_kwp=1
    )
    return Weather(ADRAR, record)


@pytest.mark.parametrize(
    "weather", [Weather(Site(36, 3)), logged("poa"), logged("pv")], ids=["atlas", "poa", "pv"]
)
def test_what_is_reused_from_one_edit_to_the_next_changes_no_result(weather):
    """Lead-acid wears out by its cycles, so its life shows how they were counted."""
    study = Study(weather, Load(2000)).with_chemistry("lead-acid")
    dusty = replace(study, system=System(dust_loss=0.3, wiring_loss=0.01))
    balance = cached.balance(dusty)
    for edited in (
        dusty,
        replace(dusty, target_lolp=0.05, economics=Economics(years=10)),
        replace(dusty, parts=replace(dusty.parts, controller=Controller(efficiency=0.8))),
        replace(dusty, parts=replace(dusty.parts, inverter=Inverter(idle_w=40))),
        replace(dusty, parts=Parts()),
    ):
        reused, afresh = bare_design(edited.brief, balance), bare_design(edited.brief, edited.balance())
        for name in (
            "modules",
            "batteries",
            "lolp",
            "cycles_a_year",
            "battery_life_years",
            "net_present_cost",
        ):
            assert getattr(reused, name) == pytest.approx(getattr(afresh, name), rel=1e-6), name
    assert cached.cheapest(dusty).cost == pytest.approx(dusty.balance().cheapest(0.01, dusty.prices).cost)


def test_dust_recomputes_no_engine():
    study = Study(Weather(Site(30, 2)))
    assert cached.balance(replace(study, system=System(dust_loss=0.2))).engine is cached.balance(study).engine
