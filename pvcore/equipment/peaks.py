"""The highest powers of a load, which an hour's mean hides."""

from dataclasses import dataclass

import numpy as np

from pvcore.system import Load


@dataclass(frozen=True, kw_only=True)
class Peaks:
    """In W. A start lasts seconds, and is the largest motor's on top of all else that may run in its hour."""

    ac_w: float
    ac_start_w: float
    dc_w: float
    bus_w: float
    bus_start_w: float


def peaks_of(load: Load, inverter_eff: float) -> Peaks:
    running_w, starting_w = np.zeros((2, 2, 12, 24))
    if load.appliances:
        scale = load.wh_day / Load.of_appliances(load.appliances).wh_day
        for item in load.appliances:
            side, power_w = int(load.dc or item.dc), scale * item.power_w * item.may_run()
            running_w[side] += item.count * power_w
            starting_w[side] = np.maximum(starting_w[side], (item.start_multiple - 1) * power_w)
    else:
        running_w[int(load.dc)], starting_w[int(load.dc)] = load.peak_w, load.start_to_mean * load.wh_day / 24
    (ac_w, dc_w), (ac_extra_w, dc_extra_w) = running_w, starting_w
    bus_w = ac_w / inverter_eff + dc_w
    return Peaks(
        ac_w=float(ac_w.max()),
        ac_start_w=float((ac_w + ac_extra_w).max()),
        dc_w=float(dc_w.max()),
        bus_w=float(bus_w.max()),
        bus_start_w=float((bus_w + np.maximum(ac_extra_w / inverter_eff, dc_extra_w)).max()),
    )
