"""The compiled inner loops. They trust their arguments: engine.py and stepping.py check them."""

import numpy as np

from pvcore.arrays import Floats
from pvcore.compiling import compiled


@compiled()
def discharge_depths(
    pv: Floats, load: Floats, array: float, charge_eff: float, discharge_eff: float
) -> Floats:
    """The rainflow depths of a battery without limits. One of size C lacks Σ max(depth − C, 0)."""
    turns = np.empty(len(pv) + 3)
    depths = np.empty(len(pv) // 2 + 2)
    turns[0] = -np.inf
    top = found = 0
    level, rising = 0.0, True
    draw = 1 / discharge_eff
    for step in range(len(pv) + 1):
        if step < len(pv):
            surplus = array * pv[step] - load[step]
            flow = surplus * (charge_eff if surplus > 0 else draw)
        else:
            flow = -1.0 if rising else 1.0  # A last turn closes the leg that is still open.
        if (flow < 0) if rising else (flow > 0):
            rising = not rising
            top += 1
            turns[top] = level
            while top >= 3:
                middle = abs(turns[top - 1] - turns[top - 2])
                if middle > abs(level - turns[top - 1]) or middle > abs(turns[top - 2] - turns[top - 3]):
                    break
                depths[found] = middle
                found += 1
                top -= 2
                turns[top] = level
        level += flow
    for peak in range(1, top, 2):
        depths[found] = turns[peak] - turns[peak + 1]
        found += 1
    return depths[:found].copy()


@compiled()
def smallest_battery(depths: Floats, allowed: float) -> float:
    """The least C with Σ max(depth − C, 0) ≤ allowed. Newton's method ends exactly on such a curve."""
    return smallest_batteries(depths, np.array([allowed]))[0]


@compiled()
def smallest_batteries(depths: Floats, allowances: Floats) -> Floats:
    """For falling allowances. A battery only grows, so the depths that it has passed are dropped for good."""
    deeper, count = depths.copy(), len(depths)
    sizes, size = np.empty(len(allowances)), 0.0
    for place, allowed in enumerate(allowances):
        while True:
            total, kept = 0.0, 0
            for depth in deeper[:count]:
                deeper[kept] = depth
                total += depth * (depth > size)
                kept += depth > size
            count = kept
            if count == 0 or (total - allowed) / count <= size:
                break
            size = (total - allowed) / count
        sizes[place] = size
    return sizes


@compiled()
def joined_steps(pv: Floats, load: Floats, smallest: float, largest: float) -> tuple[Floats, Floats]:
    """Steps in a row that all charge, or all discharge, for every array in that range, each as one."""
    joined_pv, joined_load = np.empty(len(pv)), np.empty(len(pv))
    last, previous, pv_sum, load_sum = -1, 0, 0.0, 0.0
    for step in range(len(pv)):
        kind = int(smallest * pv[step] > load[step]) - int(largest * pv[step] <= load[step])
        if kind != previous or kind == 0:
            last, pv_sum, load_sum = last + 1, 0.0, 0.0
        pv_sum += pv[step]
        load_sum += load[step]
        joined_pv[last], joined_load[last], previous = pv_sum, load_sum, kind
    return joined_pv[: last + 1].copy(), joined_load[: last + 1].copy()


@compiled()
def step_battery(
    surplus: Floats,
    capacities: Floats,
    charge_eff: float,
    discharge_eff: float,
    most_out: float,
    kept_share: float,
) -> Floats:
    """Four tables of day × hour: the charge, and the energy lacking, spilled and lost in the battery."""
    days, hours = surplus.shape
    history = np.zeros((4, days, hours))
    charge, to_store, to_give = capacities[0], 1 / charge_eff, 1 / discharge_eff
    for day in range(days):
        capacity = capacities[day]
        for hour in range(hours):
            kept = min(charge, capacity) * kept_share
            lost, charge = charge - kept, kept
            if surplus[day, hour] >= 0:
                taken = min(surplus[day, hour], (capacity - charge) * to_store)
                charge = min(charge + taken * charge_eff, capacity)
                history[2, day, hour] = surplus[day, hour] - taken
                lost += taken * (1 - charge_eff)
            else:
                given = min(-surplus[day, hour], most_out, charge * discharge_eff)
                charge = max(charge - given * to_give, 0.0)
                history[1, day, hour] = -surplus[day, hour] - given
                lost += given * (to_give - 1)
            history[0, day, hour] = charge
            history[3, day, hour] = lost
    return history
