import pytest

from pvcore import ShamsError
from pvcore.equipment.parts import Battery, Parts
from pvcore.equipment.wiring import Wiring
from pvcore.system import Load


def test_wiring():
    wiring = Wiring.of(Parts(), Load(8000))
    assert (wiring.bus_v, wiring.batteries_in_series, wiring.inverter_w) == (48, 4, 500)
    assert [wiring.modules_in_series(count) for count in (3, 8, 9, 11)] == [None, 4, 9, None]
    assert wiring.controllers(30) == (2, 80, 150)
    with pytest.raises(ShamsError, match="cannot make up a 12 V bus"):
        Wiring.of(Parts(battery=Battery(voltage_v=51.2), bus_v=12), Load())
