from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from pvcore.loggers import Reading
from pvcore.loggers.load import read_load
from pvcore.loggers.log import open_log
from tests.sunny import ADRAR, csv_text


def test_a_measured_load_moves_to_the_sites_clock():
    times = pd.date_range("2024-01-01", periods=96 * 40, freq="15min")
    text = csv_text(pd.Series(np.where(times.hour == 18, 0.25, 0.025), times), "time (UTC),Consumption (kWh)")
    load, notes = read_load(open_log([("meter.csv", text.encode())]), Reading(), ADRAR)
    assert load.profile_w[6, 18:21] == pytest.approx([100, 1000, 100], rel=1e-4)
    assert replace(load, wh_day=2 * load.wh_day).peak_w == pytest.approx(2000)
    assert "lacks March" in str(notes[-1])


def test_el_espino(shams, shared):
    flags = (
        "size",
        "--place",
        "Adrar",
        "--load-file",
        shared / "loggers" / "load_elespino_minigrid_5min.csv",
    )
    assert "--load-unit" in shams.refusal(*flags)
    sized = shams.json(*flags, "--load-unit", "kW")
    assert sized["battery_useful_kwh"] / sized["c_s"] == pytest.approx(9.72 * 24, rel=0.05)


def test_all_phases_and_a_rare_pump_count_but_self_consumption_does_not():
    times = pd.date_range("2024-01-01", periods=24 * 20, freq="h")
    watts = pd.Series(np.where((times.hour == 9) & (times.day % 2 == 0), 1500, 40), times)
    text = csv_text(
        watts, "time,Self consumption (W),Load L1 (W),Load L2 (W)", number=lambda w: f"9,{w / 4},{3 * w / 4}"
    )
    assert read_load(open_log([("meter.csv", text.encode())]), Reading(), ADRAR)[0].wh_day == pytest.approx(
        1690
    )
