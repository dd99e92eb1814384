"""The search's inner loop. It trusts its arguments: condition.py checks them."""

import numpy as np

from pvcore.arrays import Floats, Ints
from pvcore.compiling import compiled

LANES = 8
"""Each hour waits on the one before, so a processor steps this many systems nearly as fast as one."""
_LEAST_KWH = 1e-100


@compiled(error_model="numpy")
def unserved_by_year(
    sun: Floats,
    draw: Floats,
    carried: Floats,
    capacity_share: Floats,
    year_index: Ints,
    plants: Floats,
    charge_eff: float,
    discharge_eff: float,
    kept_share: float,
) -> Floats:
    """Year × lane, as reliability.kernels.step_battery has it. Each column of ``plants`` is a Plant."""
    unserved = np.zeros((year_index[-1] + 1, LANES))
    kwp, most_in, useful, most_out, idle = (
        plants[0].copy(), plants[1].copy(), plants[2].copy(), plants[3].copy(), plants[4].copy()
    )  # fmt: skip
    charge, capacity, today = useful * capacity_share[0], np.empty(LANES), np.empty(LANES)
    drain = 1 / discharge_eff
    for day in range(len(sun)):
        for lane in range(len(kwp)):
            capacity[lane] = useful[lane] * capacity_share[day]
            charge[lane] = min(charge[lane], capacity[lane])
            today[lane] = 0.0
        for hour in range(sun.shape[1]):
            light, drawn, asked = sun[day, hour], draw[day, hour], carried[day, hour]
            for lane in range(len(kwp)):
                need = drawn + idle[lane]
                surplus = min(kwp[lane] * light, most_in[lane]) - need
                deficit = max(-surplus, 0.0)
                wanted = min(deficit, most_out[lane])
                level = charge[lane] * kept_share + (max(surplus, 0.0) * charge_eff - wanted * drain)
                charge[lane] = min(max(level, 0.0), capacity[lane])
                lacking = deficit - wanted + max(-level, 0.0) * discharge_eff
                today[lane] += lacking * (asked / (need + _LEAST_KWH))
        for lane in range(len(kwp)):
            unserved[year_index[day], lane] += today[lane]
    return unserved
