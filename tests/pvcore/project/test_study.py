import pytest

from pvcore.project.study import Study, Weather
from pvcore.system import Prices
from tests.pvcore.design.appraisers import SITE


def test_a_currency_restates_every_price_but_not_those_given_in_it(shams):
    study = Study(Weather(SITE), prices=Prices(3000, 200))
    assert study.in_currency("DZD").prices == Prices(450_000, 30_000)
    assert study.in_currency("USD").in_currency("EUR") == study
    euros, dinars = (
        shams.json("design", "--place", "Oran", *flags)
        for flags in (("--pv-price", 600), ("--pv-price", 90_000, "--currency", "DZD"))
    )
    assert dinars["net_present_cost"] == pytest.approx(150 * euros["net_present_cost"])
