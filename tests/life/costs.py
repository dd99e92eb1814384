"""The present cost of owning a plant, in EUR."""

import numpy as np

from tests.life.weather import YEARS

DISCOUNT_RATE = 0.06
UPKEEP_A_YEAR = 0.015
MODULE_EUR_PER_KWP, MODULE_YEARS = 800, 25
CONTROLLER_EUR_PER_KWP, CONTROLLER_YEARS = 150, 10
INVERTER_EUR_PER_KW, INVERTER_YEARS = 250, 10
BATTERY_EUR_PER_USEFUL_KWH = 350


def lifetime_cost_eur(pv_kwp, inverter_w, useful_kwh, battery_purchases, battery_life_left) -> float:
    return float(
        MODULE_EUR_PER_KWP * pv_kwp * _owning_for(MODULE_YEARS)
        + CONTROLLER_EUR_PER_KWP * pv_kwp * _owning_for(CONTROLLER_YEARS)
        + INVERTER_EUR_PER_KW * inverter_w / 1000 * _owning_for(INVERTER_YEARS)
        + BATTERY_EUR_PER_USEFUL_KWH * useful_kwh * _owning(battery_purchases, battery_life_left)
    )


def _owning_for(life_years):
    purchases = np.arange(0, YEARS, life_years)
    return _owning(purchases, 1 - (YEARS - purchases[-1]) / life_years)


def _owning(purchase_years, life_left):
    """For each EUR of a part's price: its purchases, and upkeep at each year's end, less its salvage."""
    upkeep = UPKEEP_A_YEAR * _present(np.arange(1, YEARS + 1))
    return _present(purchase_years) + upkeep - life_left * _present(YEARS)


def _present(years):
    return np.sum((1 + DISCOUNT_RATE) ** -np.asarray(years, dtype=float))
