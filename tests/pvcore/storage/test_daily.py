import numpy as np
import pytest

from pvcore.storage.daily import daily_energy
from pvcore.storage.prediction import Period, analyse
from pvcore.weather import SolarRecord
from tests.pvcore.storage.years import SEASONAL, energy_of
from tests.sunny import sunlight


def test_missing_days_are_counted_and_never_zero():
    gappy = SEASONAL.copy()
    gappy[[20, 21, 90]] = gappy[200:220] = np.nan
    analysis = analyse(energy_of(gappy), Period())
    assert analysis.kwh.min() >= SEASONAL.min() - 1e-9
    assert [str(note) for note in analysis.notes[1:]] == [
        "3 missing days were filled from their neighbours.",
        "20 days in long gaps were left out.",
    ]


def test_days_of_a_log_without_a_site_or_nights_on_a_far_clock():
    power = sunlight(70, "15min", utc_offset_h=-9)
    truth = sunlight(70, "15min", utc_offset_h=0).resample("D").sum().to_numpy() / 4000
    logged = power.where(power > 0).mask((power.index.day == 20) & (power.index.hour == 3))
    energy = daily_energy(
        SolarRecord(power.index[0].to_datetime64(), 900, logged.to_numpy(), quantity="pv"), None, None
    )
    assert energy.kwh[-68:] == pytest.approx(truth[-68:], rel=0.12)
    assert not energy.filled.any()
