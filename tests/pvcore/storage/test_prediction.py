import numpy as np
import pytest

from pvcore import ShamsError
from pvcore.storage import fit_rescaled_range
from pvcore.storage.daily import daily_energy
from pvcore.storage.evidence import predicted_over_real
from pvcore.storage.prediction import Period, analyse, kwp_to_meet
from tests.peers import nolds_exponent
from tests.pvcore.storage.years import SEASONAL, energy_of
from tools.real_records import ALGIERS, real_records


def test_the_algiers_record(shared):
    record = real_records(shared / "weather")[ALGIERS]
    energy = daily_energy(record, 1.25, None)
    year = analyse(energy, Period(2004))
    assert (year.law.exponent, year.law.a, year.law.greatest_s) == pytest.approx(
        (1.124937, 0.228320, 1.99132), abs=5e-6
    )
    assert year.fractal_dimension == pytest.approx(1.82, abs=0.005)
    assert year.predictions[1].range_kwh == pytest.approx((0.228320 * 731) ** 1.124937 * 1.99132, rel=1e-4)
    ratios = predicted_over_real(year, energy, Period(2004))
    assert [ratios[years] for years in (1, 2, 5)] == pytest.approx([1.0, 2.1, 5.7], rel=0.07)
    assert fit_rescaled_range(energy.kwh).exponent == pytest.approx(nolds_exponent(record.power_w), abs=1e-9)
    assert fit_rescaled_range(energy.kwh[:7305]).exponent == pytest.approx(0.43, abs=0.01)


def test_the_minimised_range_depends_on_the_first_day():
    energy = energy_of(np.tile(SEASONAL, 2))
    filling, draining = (
        analyse(energy, period).predictions[0] for period in (Period(2021), Period(2021, 7, 2))
    )
    assert filling.minimised_days < 2
    assert draining.minimised_kwh == pytest.approx(2 * 2 * 58.1, rel=0.05)


@pytest.mark.parametrize(
    ("kwh", "message"),
    [
        (SEASONAL[:31], "at least 60"),
        (np.full(200, 3.3), "same energy"),
        (np.r_[SEASONAL[:80], [np.nan] * 150, SEASONAL[:80]], "gap of 150"),
    ],
)
def test_bad_input(kwh, message):
    with pytest.raises(ShamsError, match=message):
        analyse(energy_of(kwh), Period())


def test_the_array_for_a_load_meets_it_in_the_year_that_is_fitted():
    energy = energy_of(np.r_[np.tile([3.0, 5.0], 183)[:365], np.tile([1.0, 2.0, 3.0], 122)[:365]])
    assert kwp_to_meet(6, energy, Period(2021)) == pytest.approx(6 / 4, rel=0.002)
    assert kwp_to_meet(6, energy, Period(2022)) == pytest.approx(6 / 2, rel=0.002)
    with pytest.raises(ShamsError, match="same energy"):
        kwp_to_meet(6, energy_of(np.zeros(365)), Period())
