"""The cheapest plant that reaches a target in the simulated life: the yardstick for a design's cost."""

import math
from functools import cache

import numpy as np
from scipy.optimize import brentq, minimize_scalar

from tests.life.battery import CHEMISTRIES
from tests.life.simulation import Life, Plant, live
from tests.life.weather import Place

ARRAY_STEP = 1.25
BANK_STEP = 1.1
BANK_TOLERANCE = 0.001
# Cost ripples as purchases move through the years, so a walk goes on until it is this far above its best.
GIVE_UP_RATIO = 1.03
LARGEST_BANK_DAYS = 60  # Rated kWh over a day's load.
SMALLEST_BANK_DAYS = 0.001
LARGEST_ARRAY_RATIO = 100  # The array's yield over the load.


def least_cost(
    place: Place,
    load_kwh: np.ndarray,
    chemistry: str,
    inverter_w: float,
    module_kwp: float,
    target_lolp: float = 0.01,
) -> tuple[Plant, Life]:
    """Whole modules, a bank of any size, and a controller limited to the bank's rate of charge."""
    day_kwh = 24 * load_kwh.mean()
    balance_modules = load_kwh.sum() / (module_kwp * place.dc_kwh_per_kwp.sum())
    reaching = []
    edges_kwh = {}

    @cache
    def trial(modules, rated_kwh):
        controller_w = 1000 * CHEMISTRIES[chemistry].charge_per_h * rated_kwh
        plant = Plant(modules * module_kwp, chemistry, float(rated_kwh), inverter_w, float(controller_w))
        life = live(place, plant, load_kwh)
        if life.lolp <= target_lolp:
            reaching.append((plant, life))
        return life

    @cache
    def array_cost_eur(modules):
        def excess_lolp(rated_kwh):
            return trial(modules, rated_kwh).lolp - target_lolp

        def cost_eur(rated_kwh):
            return trial(modules, rated_kwh).lifetime_cost

        nearest = min(edges_kwh, key=lambda other: abs(other - modules), default=None)
        edge_kwh = _smallest_bank_kwh(
            excess_lolp, edges_kwh.get(nearest, LARGEST_BANK_DAYS * day_kwh), day_kwh
        )
        if edge_kwh is None:
            return math.inf
        edges_kwh[modules] = edge_kwh
        return _cheapest_bank_eur(cost_eur, edge_kwh)

    fewest = max(math.ceil(balance_modules * (1 - target_lolp)), 1)
    _search_arrays(array_cost_eur, fewest, max(LARGEST_ARRAY_RATIO * balance_modules, fewest))
    if not reaching:
        raise ValueError(f"No plant with an inverter of {inverter_w} W reaches a LOLP of {target_lolp}.")
    return min(reaching, key=lambda found: found[1].lifetime_cost)


def _smallest_bank_kwh(excess_lolp, guess_kwh, day_kwh):
    """The smallest bank that reaches the target, or None."""
    low_kwh = high_kwh = guess_kwh
    step = BANK_STEP
    while excess_lolp(high_kwh) > 0:
        if high_kwh >= LARGEST_BANK_DAYS * day_kwh:
            return None
        low_kwh, high_kwh, step = high_kwh, high_kwh * step, step**2
    while excess_lolp(low_kwh) <= 0:
        if low_kwh <= SMALLEST_BANK_DAYS * day_kwh:
            return low_kwh
        low_kwh, high_kwh, step = low_kwh / step, low_kwh, step**2
    edge_kwh = brentq(excess_lolp, low_kwh, high_kwh, rtol=BANK_TOLERANCE)
    while excess_lolp(edge_kwh) > 0:
        edge_kwh *= 1 + BANK_TOLERANCE
    return edge_kwh


def _cheapest_bank_eur(cost_eur, edge_kwh):
    """A bank that is larger than it must be wears less, and may cost less over the life."""
    banks_kwh = [edge_kwh]
    while cost_eur(banks_kwh[-1]) < GIVE_UP_RATIO * min(map(cost_eur, banks_kwh)):
        banks_kwh.append(banks_kwh[-1] * BANK_STEP)
    best_kwh = min(banks_kwh, key=cost_eur)
    if best_kwh == edge_kwh and cost_eur(edge_kwh * 1.01) > cost_eur(edge_kwh):
        return cost_eur(edge_kwh)
    bounds_kwh = max(best_kwh / BANK_STEP, edge_kwh), best_kwh * BANK_STEP
    refined = minimize_scalar(cost_eur, bounds=bounds_kwh, options={"xatol": 0.02 * best_kwh})
    return min(refined.fun, cost_eur(best_kwh))


def _search_arrays(cost_eur, fewest, most):
    """Walk up in wide steps until cost rises, then halve the gaps on each side of the best."""
    counts = [fewest]
    while counts[-1] < most and cost_eur(counts[-1]) <= GIVE_UP_RATIO * min(map(cost_eur, counts)):
        counts.append(math.ceil(counts[-1] * ARRAY_STEP))
    while True:
        best = min(counts, key=cost_eur)
        at = counts.index(best)
        between = {(best + neighbour) // 2 for neighbour in counts[max(at - 1, 0) : at + 2]} - set(counts)
        if not between:
            return
        counts = sorted({*counts, *between})
