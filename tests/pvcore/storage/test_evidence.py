import numpy as np
import pytest

from pvcore.storage.evidence import DEMAND_SHARES, needed_days
from tests.peers import stepped_lolp
from tests.pvcore.storage.years import SEASONAL, energy_of


def test_the_storage_needed_is_just_enough():
    for share, days in list(zip(DEMAND_SHARES, needed_days(energy_of(SEASONAL)), strict=True))[10::10]:
        demand = np.full(365, share * SEASONAL.mean())
        assert stepped_lolp(SEASONAL, demand, 1, days * demand[0], 1, 1) == pytest.approx(0, abs=1e-12)
        assert stepped_lolp(SEASONAL, demand, 1, 0.99 * days * demand[0], 1, 1) > 0
