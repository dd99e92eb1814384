import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.linalg import cholesky, toeplitz

from pvcore import ShamsError
from pvcore.storage import fit_rescaled_range, fractal_dimension
from pvcore.storage.daily import daily_energy
from pvcore.storage.evidence import DEMAND_SHARES, needed_days, predicted_over_real
from pvcore.storage.paper import PAPER_SITES
from pvcore.storage.prediction import Period, analyse
from pvcore.storage.seasons import exponent_margin
from pvcore.weather import SolarRecord
from tests.peers import nolds_exponent, stepped_lolp
from tests.sunny import sunlight
from tools.real_records import ALGIERS, real_records

DATES = np.arange("2021-01-01", "2022-01-01", dtype="datetime64[D]")
NOISE = np.random.RandomState(0).standard_normal((100, 365))
SEASONAL = 5 + 2 * np.sin(np.arange(365) / 58.1) + 0.5 * NOISE[0]


def energy_of(kwh):
    return daily_energy(SolarRecord(DATES[0], 86400, np.asarray(kwh) / 0.024, quantity="pv"), None, None)


@settings(max_examples=30)
@given(
    st.integers(0, 10**6),
    st.integers(60, 500),
    st.sampled_from(["noise", "walk", "dark spell"]),
    st.floats(1e-3, 1e6),
)
def test_e_equals_nolds_and_neither_e_nor_d_depends_on_scale(seed, days, kind, scale):
    series = np.random.RandomState(seed).standard_normal(days)
    series = series.cumsum() if kind == "walk" else series + 4
    if kind == "dark spell":
        series[15:45] = 0
    assert fit_rescaled_range(series).exponent == pytest.approx(nolds_exponent(series), abs=1e-9)
    assert fit_rescaled_range(scale * series).exponent == pytest.approx(nolds_exponent(series), abs=1e-9)
    assert fractal_dimension(scale * series) == pytest.approx(fractal_dimension(series), abs=1e-9)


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


@pytest.mark.parametrize("hurst", [0.3, 0.5, 0.7, 0.85])
def test_fractional_noise_gives_back_its_exponent(hurst):
    lags = np.arange(1500.0)
    covariance = 0.5 * ((lags + 1) ** (2 * hurst) - 2 * lags ** (2 * hurst) + np.abs(lags - 1) ** (2 * hurst))
    draws = np.random.RandomState(1).standard_normal((30, 1500)) @ cholesky(toeplitz(covariance))
    assert np.mean([fit_rescaled_range(draw).exponent for draw in draws]) == pytest.approx(hurst, abs=0.08)
    assert np.mean([2 - fractal_dimension(draw.cumsum()) for draw in draws]) == pytest.approx(hurst, abs=0.03)


def test_known_curves():
    assert fractal_dimension(np.arange(2521.0)) == pytest.approx(1)
    assert np.mean([fractal_dimension(noise) for noise in NOISE]) == pytest.approx(2, abs=0.03)
    exponents = [fit_rescaled_range(noise).exponent for noise in NOISE]
    assert (np.mean(exponents), np.std(exponents)) == pytest.approx((0.55, 0.07), abs=0.02)


@pytest.mark.parametrize("swing", [0, 2])
def test_the_band_is_as_wide_as_the_scatter_between_years(swing):
    years = swing * np.sin(np.arange(365) / 58.1) + NOISE
    scatter = 1.96 * np.std([fit_rescaled_range(year).exponent for year in years])
    assert np.mean([exponent_margin(DATES, year) for year in years[:6]]) == pytest.approx(scatter, rel=0.3)


def test_tables_4_to_7():
    misprints = {("Tahifet", "minimised R/S", 2): 158.32, ("Imehrou", "minimised days", 0): 6.4}
    for paper in PAPER_SITES:
        for key, row in paper.recomputed().items():
            expected = [
                misprints.get((paper.site.name, key, i), value) for i, value in enumerate(paper.printed[key])
            ]
            assert row == pytest.approx(expected, **{"abs": 1} if "days" in key else {"rel": 2e-3})


def test_the_minimised_range_depends_on_the_first_day():
    energy = energy_of(np.tile(SEASONAL, 2))
    filling, draining = (
        analyse(energy, period).predictions[0] for period in (Period(2021), Period(2021, 7, 2))
    )
    assert filling.minimised_days < 2
    assert draining.minimised_kwh == pytest.approx(2 * 2 * 58.1, rel=0.05)


def test_removing_the_seasons_leaves_the_weather():
    assert analyse(energy_of(SEASONAL), Period()).law.exponent > 0.9
    assert analyse(energy_of(SEASONAL), Period(), remove_seasons=True).law.exponent < 0.65


def test_the_storage_needed_is_just_enough():
    for share, days in list(zip(DEMAND_SHARES, needed_days(energy_of(SEASONAL)), strict=True))[10::10]:
        demand = np.full(365, share * SEASONAL.mean())
        assert stepped_lolp(SEASONAL, demand, 1, days * demand[0], 1, 1) == pytest.approx(0, abs=1e-12)
        assert stepped_lolp(SEASONAL, demand, 1, 0.99 * days * demand[0], 1, 1) > 0


def test_missing_days_are_counted_and_never_zero():
    gappy = SEASONAL.copy()
    gappy[[20, 21, 90]] = gappy[200:220] = np.nan
    analysis = analyse(energy_of(gappy), Period())
    assert analysis.kwh.min() >= SEASONAL.min() - 1e-9
    assert "3 filled from their neighbours, and 20" in str(analysis.notes[1])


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


def test_days_of_a_log_without_a_site_or_nights_on_a_far_clock():
    power = sunlight(70, "15min", utc_offset_h=-9)
    truth = sunlight(70, "15min", utc_offset_h=0).resample("D").sum().to_numpy() / 4000
    logged = power.where(power > 0).mask((power.index.day == 20) & (power.index.hour == 3))
    energy = daily_energy(
        SolarRecord(power.index[0].to_datetime64(), 900, logged.to_numpy(), quantity="pv"), None, None
    )
    assert energy.kwh[-68:] == pytest.approx(truth[-68:], rel=0.12)
    assert not energy.filled.any()
