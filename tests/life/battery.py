"""What a battery can give and take in an hour, and how it wears.

Round trips, rates, cycles, years and cold are those of Victron's data sheets. The kinetic constants of
lithium, both self-discharges, and whatever lies outside the sheets' points are assumptions.
"""

from typing import NamedTuple

import numpy as np
from numba import njit

RATED_AT_C = 25
WORN_OUT_FADE = 0.2
LIFE_HALVES_EVERY_C = 10  # As the gel sheet's 12, 6 and 3 years; assumed for lithium too.


class Chemistry(NamedTuple):
    available_share: float  # The kinetic model's c.
    flow_per_h: float  # Its k.
    depth_of_discharge: float
    round_trip: float
    charge_per_h: float
    discharge_per_h: float
    self_discharge_per_month: float
    capacity_at_0_c: float
    coldest_charge_c: float
    calendar_years: float
    calendar_at_c: float
    curve_depths: np.ndarray
    curve_cycles: np.ndarray


CHEMISTRIES = {
    "lead-acid": Chemistry(
        available_share=0.403,
        flow_per_h=0.827,
        depth_of_discharge=0.5,
        round_trip=0.80,
        charge_per_h=0.2,
        discharge_per_h=0.3,
        self_discharge_per_month=0.02,
        capacity_at_0_c=0.85,
        coldest_charge_c=-np.inf,
        calendar_years=12.0,
        calendar_at_c=20.0,
        curve_depths=np.array([0.3, 0.5, 0.8]),
        curve_cycles=np.array([1800.0, 750.0, 500.0]),
    ),
    "lifepo4": Chemistry(
        # Lithium hardly feels its rate: with these two, it gives 97% of its capacity in one hour.
        available_share=0.9,
        flow_per_h=4.0,
        depth_of_discharge=0.8,
        round_trip=0.92,
        charge_per_h=0.5,
        discharge_per_h=1.0,
        self_discharge_per_month=0.03,  # With its protection circuit.
        capacity_at_0_c=0.80,
        coldest_charge_c=0.0,
        calendar_years=15.0,
        calendar_at_c=25.0,
        curve_depths=np.array([0.5, 0.8]),
        curve_cycles=np.array([5000.0, 2500.0]),
    ),
}


@njit
def kinetic_terms(available_share, flow_per_h):
    """An hour of Manwell and McGowan's two tanks (1993), in which the available charge becomes

    kept × available + levelled × total − drawn × the hour's steady discharge.
    """
    kept = np.exp(-flow_per_h)
    levelled = available_share * (1 - kept)
    drawn = (1 - kept + available_share * (flow_per_h - 1 + kept)) / flow_per_h
    return kept, levelled, drawn


@njit
def cold_share(chemistry, air_c):
    return 1 - (1 - chemistry.capacity_at_0_c) * max(RATED_AT_C - air_c, 0) / RATED_AT_C


@njit
def calendar_wear_a_year(chemistry, air_c):
    """Cool days earn no more than the sheet's longest life."""
    return 2 ** (max(air_c - chemistry.calendar_at_c, 0) / LIFE_HALVES_EVERY_C) / chemistry.calendar_years


@njit
def cycle_wear(depth, curve_depths, curve_cycles):
    """The share of a life that one cycle takes: a power law between the sheet's points.

    Shallower cycles pass the same energy in a life as the sheet's shallowest does.
    """
    if depth <= curve_depths[0]:
        return depth / (curve_depths[0] * curve_cycles[0])
    low = 0
    while low < len(curve_depths) - 2 and depth > curve_depths[low + 1]:
        low += 1
    along = np.log(depth / curve_depths[low]) / np.log(curve_depths[low + 1] / curve_depths[low])
    return (curve_cycles[low] / curve_cycles[low + 1]) ** along / curve_cycles[low]


@njit
def count_turn(turns, count, depth, curve_depths, curve_cycles):
    """Add a turning point to the `count` open ones in `turns`; give their new count and the wear it closes.

    This is rainflow counting with Miner's rule. The first turn is the full bank, so every cycle is whole.
    """
    wear = 0.0
    while count >= 2:
        swing = abs(turns[count - 1] - turns[count - 2])
        if abs(depth - turns[count - 1]) < swing:
            break
        wear += cycle_wear(swing, curve_depths, curve_cycles)
        count -= 2
    turns[count] = depth
    return count + 1, wear
