import numpy as np
import pytest

from pvcore import ShamsError
from pvcore.reliability import size
from pvcore.storage.daily import daily_energy
from pvcore.storage.prediction import Period, analyse
from pvcore.system import Load
from pvcore.system.load import Appliance
from pvcore.system.presets import PRESETS, preset_load
from pvcore.weather import SolarRecord
from pvcore.weather.synthetic import SYNTHETIC_DATES
from tests.sunny import ADRAR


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
