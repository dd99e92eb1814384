import numpy as np
import pytest

from pvcore.fluctuations.analysis import analyse
from pvcore.fluctuations.distributions import distributions
from pvcore.fluctuations.forecast import fit, forecast, shipped_model
from tests.pvcore.fluctuations.waves import START, record_with, square_wave
from tests.sunny import ADRAR
from tools.build_fluctuations import ALBUQUERQUE, albuquerque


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


def test_albuquerque_bands_hold_on_the_other_days(shared):
    model = fit(analyse(albuquerque(shared / "reference"), ALBUQUERQUE))
    assert all(0.93 <= dict(model.coverage)[60 * minutes] <= 0.97 for minutes in (1, 4, 16, 64))
    for fitted, shipped in zip(model.classes, shipped_model().classes, strict=True):
        assert fitted.p95_step == pytest.approx(shipped.p95_step, rel=1e-3)
