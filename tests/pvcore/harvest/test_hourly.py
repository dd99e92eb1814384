from dataclasses import replace

import pytest

from pvcore import ShamsError
from pvcore.harvest.hourly import hourly_yield
from pvcore.reliability import size
from pvcore.system import System
from pvcore.weather import SolarRecord
from tests.records import ALGIERS, years_of


@pytest.mark.parametrize("step_s", [3600, 86400])
def test_pv_output_sizes_like_the_sunlight_behind_it(step_s):
    record = years_of(ALGIERS)
    at_the_battery = hourly_yield(record, ALGIERS, system=System(conversion_loss=0))
    output_w = at_the_battery.kwh_per_kwp.reshape(-1, step_s // 3600).mean(axis=1) * 2500
    logged = SolarRecord(record.start, step_s, output_w, quantity="pv")
    with pytest.raises(ShamsError, match="How large"):
        size(ALGIERS, record=logged)
    with pytest.raises(ShamsError, match="array's size"):
        size(ALGIERS, record=replace(logged, array_kwp=2500))
    logged = replace(logged, array_kwp=2.5)
    assert size(ALGIERS, record=logged).cost == pytest.approx(size(ALGIERS, record=record).cost, rel=0.005)
    assert hourly_yield(logged, ALGIERS).ghi_kwh_m2 == pytest.approx(record.power_w * 0.024, rel=0.02)


def test_tilted_sunlight_is_not_tilted_twice():
    record, system = years_of(ALGIERS), System(tilt_deg=30)
    tilted = replace(
        record, power_w=hourly_yield(record, ALGIERS, system=system).poa_kwh_m2 / 0.024, quantity="poa"
    )
    with pytest.raises(ShamsError, match="sensor's tilt"):
        size(ALGIERS, record=tilted)
    expected = size(ALGIERS, record=record, system=system).cost
    assert size(ALGIERS, record=replace(tilted, tilt_deg=30)).cost == pytest.approx(expected, rel=0.005)
