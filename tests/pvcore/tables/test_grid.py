import numpy as np
import pandas as pd
import pytest

from tests.sunny import csv_text, sunlight


def test_a_drifting_step_under_a_second(read):
    times = pd.Timestamp("2024-03-11 12:00") + pd.to_timedelta(np.arange(4000) * 0.5003, "s")
    record = read(csv_text(pd.Series(800 + np.sin(np.arange(4000)), times), stamp="%F %T.%f"))
    assert (record.step_s, record.total_kwh) == (0.5, pytest.approx(0.8 * 2000 / 3600, rel=1e-3))


@pytest.mark.parametrize("as_energy", [False, True])
def test_a_step_that_changes(read, as_energy):
    fine = sunlight(6, "5min")
    parts = [fine[: 288 * 4], fine[288 * 4 :].resample("15min").mean()]
    values = pd.concat([parts[0] / 12, parts[1] / 4] if as_energy else parts)
    record = read(csv_text(values, f"time,GHI ({'Wh' if as_energy else 'W'}/m2)"))
    assert record.total_kwh == pytest.approx(fine.sum() / 12_000, rel=1e-3)


def test_uneven_steps(read):
    fine = sunlight(3, "1min")
    kept = fine.iloc[np.cumsum(np.random.RandomState(0).randint(3, 9, 770))]
    assert read(csv_text(kept)).total_kwh == pytest.approx(fine.sum() / 60_000, rel=0.02)
