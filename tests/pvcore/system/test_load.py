from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from pvcore import ShamsError
from pvcore.loggers import Reading
from pvcore.loggers.load import read_load
from pvcore.loggers.log import open_log
from pvcore.reliability import size
from pvcore.storage.daily import daily_energy
from pvcore.storage.prediction import Period, analyse
from pvcore.system import Load
from pvcore.system.load import Appliance
from pvcore.system.presets import PRESETS, preset_load
from pvcore.weather import SolarRecord
from pvcore.weather.synthetic import SYNTHETIC_DATES
from tests.sunny import ADRAR, csv_text


def test_appliances_by_hand():
    load = Load.of_appliances(
        [Appliance("lamp", 10, 3, 4, 21.5, 5.5), Appliance("heater", 100, 1, 2, 4, 6, 12, 1)]
    )
    assert load.profile_w[5, [20, 21, 22, 5, 6]] == pytest.approx([0, 7.5, 15, 7.5, 0], abs=1e-4)
    assert load.profile_w.sum(axis=1) == pytest.approx([320] + [120] * 10 + [320], rel=1e-5)
    assert (load.wh_day, load.peak_w) == pytest.approx((120 + 200 * 62 / 365.25, 130))
    with pytest.raises(ShamsError, match="“lamp” cannot run for 9 hours"):
        Appliance("lamp", 10, 1, 9, 18, 23)


def test_variation_keeps_the_mean():
    daily_kwh = Load(2000, variation=0.3).hourly_kwh(SYNTHETIC_DATES).sum(axis=1)
    assert (daily_kwh.mean(), daily_kwh.std()) == pytest.approx((2, 0.6), rel=0.03)


def test_the_profile_drives_the_battery():
    c_s = {name: size(ADRAR, load=preset_load(name)).c_s for name in PRESETS}
    assert max(c_s["pump"], c_s["school"]) < 0.3 < c_s["telecom"] < 1 < c_s["street-light"]


def test_the_profile_drives_the_storage():
    load = Load.of_appliances([Appliance("base", 100, 1, 24), Appliance("summer", 100, 1, 24, 0, 24, 4, 9)])
    demand = load.hourly_kwh(SYNTHETIC_DATES[:365]).sum(axis=1)
    following = SolarRecord(
        SYNTHETIC_DATES[0], 86400, demand * np.random.RandomState(0).normal(1, 0.02, 365), quantity="pv"
    )
    energy = daily_energy(following, None, None)
    assert (
        analyse(energy.against(load), Period()).predictions[0].days
        < 1
        < 10
        < analyse(energy, Period()).predictions[0].days
    )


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
