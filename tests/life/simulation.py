"""A plant's life, hour by hour. It judges the product's designs, so it shares no code with the product."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numba import njit

from tests.life.battery import (
    CHEMISTRIES,
    WORN_OUT_FADE,
    calendar_wear_a_year,
    cold_share,
    count_turn,
    kinetic_terms,
)
from tests.life.costs import lifetime_cost_eur
from tests.life.weather import DAYS_A_YEAR, YEARS, Place

MODULE_LOSS_A_YEAR = 0.005
CONTROLLER_EFFICIENCY = 0.98
IDLE_KW = 0.005
IDLE_SHARE_OF_RATING = 0.005
# Idle apart, these make 94% at a tenth of the rating, 93% at a third and 90% at the whole.
INVERTER_LINEAR_LOSS = 0.06
INVERTER_QUADRATIC_LOSS = 0.05


@dataclass(frozen=True)
class Plant:
    pv_kwp: float
    chemistry: str
    battery_rated_kwh: float
    inverter_w: float
    controller_limit_w: float  # On its output, to the bank and the inverter together.


class Energy(NamedTuple):
    """Sums over the life. All but the last two are taken on the DC bus."""

    offered_kwh: float
    spilled_kwh: float
    charged_kwh: float
    discharged_kwh: float
    inverter_input_kwh: float
    demanded_kwh: float
    unserved_kwh: float


@dataclass(frozen=True)
class Life:
    lolp: float
    battery_purchases: tuple[float, ...]  # In years; the first is 0.
    lifetime_cost: float  # In EUR.
    energy: Energy


def live(place: Place, plant: Plant, load_kwh: np.ndarray) -> Life:
    load_kwh = np.ascontiguousarray(load_kwh, dtype=float)
    # Compiled code checks no index.
    if not load_kwh.shape == place.dc_kwh_per_kwp.shape == (24 * len(place.air_c),) == (8760 * YEARS,):
        raise ValueError(f"The load and the weather must cover every hour of {YEARS} years of 365 days.")
    if not (plant.battery_rated_kwh > 0 and plant.inverter_w > 0):
        raise ValueError("A plant needs a battery and an inverter.")
    chemistry = CHEMISTRIES[plant.chemistry]
    energy, purchases, last_wear = _run(
        place.dc_kwh_per_kwp,
        place.air_c,
        load_kwh,
        float(plant.pv_kwp),
        plant.controller_limit_w / 1000,
        plant.inverter_w / 1000,
        float(plant.battery_rated_kwh),
        chemistry,
    )
    useful_kwh = plant.battery_rated_kwh * chemistry.depth_of_discharge
    cost_eur = lifetime_cost_eur(plant.pv_kwp, plant.inverter_w, useful_kwh, purchases, max(1 - last_wear, 0))
    return Life(energy.unserved_kwh / energy.demanded_kwh, tuple(purchases), cost_eur, energy)


@njit
def inverter_input_kw(output_kw, rating_kw):
    loss_share = INVERTER_LINEAR_LOSS + INVERTER_QUADRATIC_LOSS / rating_kw * output_kw
    return IDLE_KW + IDLE_SHARE_OF_RATING * rating_kw + output_kw * (1 + loss_share)


@njit(error_model="numpy")
def _run(dc_kwh_per_kwp, air_c, load_kwh, pv_kwp, controller_kw, inverter_kw, rated_kwh, chemistry):
    """Steps last an hour, so a kW is a kWh. Ageing, cold and self-discharge move once a day."""
    kept, levelled, drawn = kinetic_terms(chemistry.available_share, chemistry.flow_per_h)
    one_way = np.sqrt(chemistry.round_trip)
    per_drawn, per_one_way = 1 / drawn, 1 / one_way
    held_a_day = 1 - chemistry.self_discharge_per_month * 12 / DAYS_A_YEAR
    most_out_kwh = chemistry.discharge_per_h * rated_kwh * per_one_way
    curve_depths, curve_cycles = chemistry.curve_depths, chemistry.curve_cycles

    offered_kwh = spilled_kwh = charged_kwh = discharged_kwh = input_kwh = unserved_kwh = 0.0
    purchases = []
    turns = np.empty(len(load_kwh) + 1)
    cycle_wear = calendar_wear = 1.0  # So that the first day buys a bank.

    for day in range(len(air_c)):
        if max(cycle_wear, calendar_wear) >= 1:
            purchases.append(day / DAYS_A_YEAR)
            cycle_wear = calendar_wear = 0.0
            stored_kwh, available_kwh = rated_kwh, chemistry.available_share * rated_kwh
            open_turns, charging = 0, True
        capacity_kwh = rated_kwh * (1 - WORN_OUT_FADE * max(cycle_wear, calendar_wear))
        brim_kwh = chemistry.available_share * capacity_kwh
        # The cold puts charge out of reach without destroying it.
        floor_kwh = capacity_kwh * (1 - chemistry.depth_of_discharge * cold_share(chemistry, air_c[day]))
        may_charge = air_c[day] >= chemistry.coldest_charge_c
        most_in_kwh = chemistry.charge_per_h * rated_kwh * one_way if may_charge else 0.0
        working_kwp = pv_kwp * (1 - MODULE_LOSS_A_YEAR * day / DAYS_A_YEAR) * CONTROLLER_EFFICIENCY
        stored_kwh = min(stored_kwh * held_a_day, capacity_kwh)
        available_kwh = min(available_kwh * held_a_day, brim_kwh)

        for hour in range(24 * day, 24 * day + 24):
            solar_kwh = min(working_kwp * dc_kwh_per_kwp[hour], controller_kw)
            output_kwh = min(load_kwh[hour], inverter_kw)
            need_kwh = inverter_input_kw(output_kwh, inverter_kw)
            rested_kwh = kept * available_kwh + levelled * stored_kwh

            if (solar_kwh > need_kwh) != charging:
                charging = not charging
                depth = max(1 - stored_kwh / capacity_kwh, 0.0)
                open_turns, wear = count_turn(turns, open_turns, depth, curve_depths, curve_cycles)
                cycle_wear += wear

            if charging:
                spare_kwh = solar_kwh - need_kwh
                room_kwh = max((brim_kwh - rested_kwh) * per_drawn, 0.0)
                change_kwh = min(spare_kwh * one_way, most_in_kwh, room_kwh)
                charged_kwh += change_kwh * per_one_way
                spilled_kwh += spare_kwh - change_kwh * per_one_way
            else:
                wanted_kwh = (need_kwh - solar_kwh) * per_one_way
                reach_kwh = max(min(rested_kwh * per_drawn, stored_kwh - floor_kwh), 0.0)
                change_kwh = -min(wanted_kwh, most_out_kwh, reach_kwh)
                discharged_kwh -= change_kwh * one_way
                if -change_kwh < wanted_kwh:
                    # The inverter runs for the part of the hour that it has supply for.
                    running = (solar_kwh - change_kwh * one_way) / need_kwh
                    output_kwh *= running
                    need_kwh *= running

            stored_kwh += change_kwh
            available_kwh = rested_kwh + drawn * change_kwh
            offered_kwh += solar_kwh
            input_kwh += need_kwh
            unserved_kwh += load_kwh[hour] - output_kwh

        calendar_wear += calendar_wear_a_year(chemistry, air_c[day]) / DAYS_A_YEAR

    demanded_kwh = load_kwh.sum()
    energy = Energy(
        offered_kwh, spilled_kwh, charged_kwh, discharged_kwh, input_kwh, demanded_kwh, unserved_kwh
    )
    return energy, purchases, max(cycle_wear, calendar_wear)
