from dataclasses import replace

import pytest

from pvcore.equipment import Battery, Economics, Module, Parts
from pvcore.project.study import Study, Weather
from pvcore.system import Load, Prices, System
from tests.pvcore.design.appraisers import SITE


def test_a_currency_restates_every_price_but_not_those_given_in_it(shams):
    study = Study(Weather(SITE), prices=Prices(3000, 200))
    assert study.in_currency("DZD").prices == Prices(450_000, 30_000)
    assert study.in_currency("USD").in_currency("EUR") == study
    dinars = replace(study.in_currency("DZD"), prices=Prices(215_000, 68_000))
    assert dinars.in_currency("EUR").in_currency("USD").in_currency("DZD") == dinars
    euros, dinars = (
        shams.json("design", "--place", "Oran", *flags)
        for flags in (("--pv-price", 600), ("--pv-price", 90_000, "--currency", "DZD"))
    )
    assert dinars["net_present_cost"] == pytest.approx(150 * euros["net_present_cost"])


def test_examples_and_prices_per_part_follow_the_currency():
    parts = Parts(module=Module(price=100), battery=Battery(chemistry="opzv", price=200))
    dinars = Study(Weather(SITE), parts=parts).in_currency("DZD")
    assert (dinars.parts.module.price, dinars.parts.battery.price) == (15_000, 30_000)
    assert (dinars.prices, dinars.economics.per_fuse) == (Prices(120_000, 75_000), 1500)
    assert dinars == Study(Weather(SITE), parts=dinars.parts, economics=Economics(currency="DZD"))


def test_each_chemistry_keeps_its_own_figures_and_price():
    lithium = Study(
        Weather(SITE), prices=Prices(800, 410), parts=Parts(battery=Battery(capacity_ah=120, price=500))
    )
    agm = lithium.with_chemistry("agm")
    assert (agm.parts.battery, agm.prices.battery_per_kwh) == (Battery(chemistry="agm"), 320)
    assert agm.with_chemistry("lifepo4") == lithium
    assert agm.in_currency("DZD").with_chemistry("lifepo4") == lithium.in_currency("DZD")


@pytest.mark.parametrize(
    "change", [{"load": Load(variation=0)}, {"system": System(charge_eff=0.95)}, {"prices": Prices(800, 350)}]
)
def test_a_default_that_is_given_makes_another_study(change):
    """Results are cached by study."""
    assert replace(Study(Weather(SITE)), **change) != Study(Weather(SITE))
