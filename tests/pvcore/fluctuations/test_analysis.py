from dataclasses import replace

import numpy as np
import pandas as pd
import pvlib
import pytest
import pywt
from hypothesis import given, settings
from hypothesis import strategies as st

from pvcore import ShamsError
from pvcore.data import DATA_DIR
from pvcore.fluctuations import fluctuation_levels
from pvcore.fluctuations.analysis import analyse
from pvcore.fluctuations.distributions import distributions
from pvcore.fluctuations.forecast import fit, forecast, shipped_model
from pvcore.fluctuations.remedies import smooth_day
from pvcore.fluctuations.wavelets import WAVELETS, components, haar_steps
from pvcore.weather import SolarRecord
from pvcore.weather.sun import extraterrestrial_w_m2, sun_height
from pvui.kit.charts.thinning import extremes
from tests.sunny import ADRAR
from tools.build_fluctuations import ALBUQUERQUE, albuquerque, melpitz

START = np.datetime64("2024-06-01")
RANDOM_K = np.random.RandomState(0).uniform(0.2, 0.8, 1024)


def record_with(k):
    """One-minute GHI with this clearness index, from midnight UTC."""
    seconds = START.astype("datetime64[s]").astype(float) + 60 * np.arange(len(k))
    return SolarRecord(START, 60, k * extraterrestrial_w_m2(ADRAR, seconds, 60), utc_offset_h=0)


def square_wave(half_period, days=2):
    return np.where(np.arange(days * 1440) // half_period % 2, 0.2, 0.8)


@pytest.mark.parametrize(("half_period", "powers"), [(1, [0.09, 0, 0]), (4, [0.0225, 0.03375, 0.03375])])
def test_square_waves(half_period, powers):
    levels = fluctuation_levels(record_with(square_wave(half_period)), ADRAR)[:3]
    assert [level.power for level in levels] == pytest.approx(powers, abs=2e-4)
    assert [level.persistence_s for level in levels] == [60, 120, 240]
    assert (levels[0].rms_step, levels[0].p95_step) == pytest.approx((2 * powers[0] ** 0.5, 0.6), abs=2e-3)


def test_steps_are_differences_of_means_and_the_energy_balances():
    twice, power = np.tile(RANDOM_K, 2), 0
    for level, (steps, _) in enumerate(haar_steps(twice, np.zeros(2048, int), 6)):
        means = np.convolve(twice, np.ones(2**level) / 2**level, "valid")
        assert steps == pytest.approx(means[: -(2**level)] - means[2**level :])
        power += np.mean((steps[:1024] / 2) ** 2)
    trend = np.convolve(twice, np.ones(64) / 64, "valid")[:1024]
    assert power + np.mean(trend**2) == pytest.approx(np.mean(RANDOM_K**2))


@pytest.mark.parametrize("wavelet", WAVELETS)
def test_components_are_pywavelets_own_and_add_up(wavelet):
    parts = components(RANDOM_K, 4, wavelet)
    theirs = np.array(pywt.mra(np.r_[RANDOM_K, RANDOM_K[::-1]], wavelet, 4, transform="swt"))[::-1, :1024]
    assert parts == pytest.approx(theirs, abs=1e-9)
    assert parts.sum(axis=0) == pytest.approx(RANDOM_K)


@settings(max_examples=40)
@given(st.integers(500, 4300), st.integers(420, 1000), st.integers(3, 200))
def test_nights_gaps_and_ends_add_nothing(length, gap_start, gap_length):
    k = 0.3 + 0.2 * (np.arange(length) // 1440)
    k[gap_start:] += 0.15
    k[gap_start : gap_start + gap_length] = np.nan
    assert max(level.power for level in fluctuation_levels(record_with(k), ADRAR)) < 1e-12


def test_isolated_missing_samples_bias_no_level():
    random = np.random.RandomState(2)
    k = 0.5 + np.convolve(random.normal(0, 0.02, 1440 * 20), 0.9 ** np.arange(60), "same")
    whole = fluctuation_levels(record_with(k), ADRAR)
    holed = fluctuation_levels(
        record_with(np.where((random.rand(len(k)) < 0.3) & (np.arange(len(k)) % 2), np.nan, k)), ADRAR
    )
    assert [level.rms_step for level in holed] == pytest.approx([level.rms_step for level in whole], rel=0.03)


def test_a_measured_clear_day_has_next_to_no_power(shams):
    clear, cloudy = (
        shams.json("fluctuations", "--file", DATA_DIR / "samples" / f"{name}.csv.gz")["levels"]
        for name in ("tucson-clear-day", "boulder-cloudy-day")
    )
    assert sum(level["power"] for level in clear[:5]) < 0.01 * sum(level["power"] for level in cloudy[:5])
    assert "--file" in shams.refusal("fluctuations", "--place", "Adrar")


def test_a_tilted_record_is_normalised_for_its_own_plane():
    times = pd.date_range("2024-06-01 00:00:30", periods=1440, freq="min", tz="UTC")
    sun = pvlib.solarposition.get_solarposition(times, ADRAR.latitude_deg, ADRAR.longitude_deg)
    projection = pvlib.irradiance.aoi_projection(40, 110, sun.zenith, sun.azimuth).to_numpy()
    assert sun_height(ADRAR, times.as_unit("s").asi8 * 1.0, (40, 110))[0] == pytest.approx(
        projection, abs=0.01
    )
    poa = 850 * projection.clip(0) * (sun.zenith < 90) + 120 * np.cos(np.radians(sun.zenith)).clip(0)
    tilted = SolarRecord(
        START, 60, poa.to_numpy(), quantity="poa", utc_offset_h=0, tilt_deg=40, azimuth_deg=110
    )
    own, flat = (
        fluctuation_levels(record, ADRAR)[-1].rms_step for record in (tilted, replace(tilted, quantity="ghi"))
    )
    assert own < 0.01 < 0.1 < flat
    output = replace(tilted, power_w=tilted.power_w * 2 * 0.8, quantity="pv", array_kwp=2)
    assert fluctuation_levels(output, ADRAR)[-1].rms_step == pytest.approx(own)


def test_coarse_or_dark_records_are_explained():
    with pytest.raises(ShamsError, match="15 minutes or finer"):
        analyse(SolarRecord(START, 3600, np.ones(48)), ADRAR)
    with pytest.raises(ShamsError, match="Check the site and the clock"):
        analyse(record_with(np.ones(100)), ADRAR)


def test_the_forecast_counts_events_and_falls_back_to_albuquerque():
    analysis = analyse(record_with(square_wave(30, days=10)), ADRAR)
    own = forecast(fit(analysis), 0.5, ADRAR, START, 13)
    assert own.events_a_day[[0, 2]] == pytest.approx(2 * analysis.hours.mean(), rel=0.05)
    assert own.typical_w_m2[0] == pytest.approx(0.6 / 30**0.5 * own.reference_w_m2, rel=0.03)
    assert "your record" in str(own.basis) and "Albuquerque" in str(
        forecast(fit(analysis), 0.75, ADRAR, START, 13).basis
    )
    found = distributions(analysis)
    assert found.ramps[60][100] == pytest.approx(1 / 30, rel=0.4)
    assert np.sort(found.by_class[1])[-4:].sum() * 0.02 == pytest.approx(1)


def test_the_buffer_for_a_square_wave():
    smooth = smooth_day(analyse(record_with(square_wave(4)), ADRAR).clearness, START, 1, 10, 3)
    peak_kw = 0.3 * smooth.day.reference_w_m2.max() / 1000 * 0.8
    assert (smooth.buffer_kw, smooth.buffer_kwh) == pytest.approx((peak_kw, peak_kw * 4 / 60), rel=0.05)


def test_albuquerque_bands_hold_on_the_other_days(shared):
    model = fit(analyse(albuquerque(shared / "reference"), ALBUQUERQUE))
    assert all(0.93 <= dict(model.coverage)[60 * minutes] <= 0.97 for minutes in (1, 4, 16, 64))
    for fitted, shipped in zip(model.classes, shipped_model().classes, strict=True):
        assert fitted.p95_step == pytest.approx(shipped.p95_step, rel=1e-3)


def test_the_area_model_against_the_melpitz_sensors(shared):
    _, (one, modelled, real) = melpitz(shared / "reference")
    assert modelled == pytest.approx(real, rel=0.15)
    assert (np.abs(modelled - real) < np.abs(one - real))[:7].all()


def test_peaks_survive_thinning():
    values = np.random.RandomState(0).rand(500_003)
    values[[7, 250_000, 500_002]], values[1000:3000] = (9, -9, 5), np.nan
    kept = extremes(values)
    assert len(kept) <= 3000 and {7, 250_000, 500_002} <= set(kept) and np.isnan(values[kept]).any()
