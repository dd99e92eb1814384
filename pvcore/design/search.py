"""The whole numbers of modules and batteries that meet the target at the least lifetime cost.

It is a branch and bound on three facts. A cost is never under its floor, which rises with each count. A real
bank is never smaller than the exact engine's, which has no limits. And more batteries never serve less. The
cost itself need not rise with the bank, since a larger one cycles less and lasts longer.
"""

import math
from bisect import bisect_left

from pvcore.design.appraisal import Appraiser, Counts, Design
from pvcore.design.brief import Brief
from pvcore.messages import ShamsError
from pvcore.reliability.curves import LARGEST_C_A, LARGEST_C_S
from pvcore.reliability.sizing import Balance

_EVERY_COUNT_UP_TO = 400
"""Beyond this many, only some counts are tried: for modules, those a quarter of a percent apart."""
_ROUNDING = 1e-6


def cheapest_design(brief: Brief, balance: Balance) -> Design:
    appraiser = Appraiser(brief, balance)
    return appraiser.design(cheapest_counts(appraiser))


def cheapest_counts(appraiser: Appraiser) -> Counts:
    best, best_cost = None, math.inf
    for modules in _arrays(appraiser):
        for strings in _banks(appraiser, modules, best_cost):
            counts = Counts(modules, strings)
            if appraiser.cost_floor(counts) >= best_cost:
                break
            if (cost := appraiser.net_present_cost(counts)) < best_cost:
                best, best_cost = counts, cost
    if best is None:
        raise ShamsError(
            "No whole number of these parts meets the target. Choose a looser target, or check the "
            "battery's rates.",
            setting="lolp",
        )
    return best


def _arrays(appraiser: Appraiser) -> list[int]:
    """Numbers of modules that make equal strings. Those near the ideal come first, to bound the rest."""
    brief, balance = appraiser.brief, appraiser.balance
    modules_per_c_a = balance.kwp_per_c_a / appraiser.module_kwp
    # An array that makes less than the share of the load to be served cannot serve it.
    modules, arrays = max(math.ceil((1 - brief.target_lolp) * modules_per_c_a), 1), list[int]()
    while modules <= LARGEST_C_A * modules_per_c_a or not arrays:
        if appraiser.wiring.modules_in_series(modules):
            arrays.append(modules)
            modules += modules // _EVERY_COUNT_UP_TO
        modules += 1
    ideal_kwp = balance.cheapest(brief.target_lolp, brief.prices).pv_kwp
    return sorted(arrays, key=lambda modules: abs(modules * appraiser.module_kwp - ideal_kwp))


def _banks(appraiser: Appraiser, modules: int, cost_to_beat: float) -> range:
    """Numbers of strings that meet the target with this array, and whose floor is under the cost to beat."""

    def is_too_dear(strings: int) -> bool:
        return appraiser.cost_floor(Counts(modules, strings)) >= cost_to_beat

    def is_enough(strings: int) -> bool:
        return appraiser.meets_target(Counts(modules, strings))

    if is_too_dear(appraiser.fewest_strings):
        return range(0)
    possible = _possible_banks(appraiser, modules)
    affordable = possible[: bisect_left(possible, True, key=is_too_dear)]
    if not affordable or not is_enough(affordable[-1]):
        return range(0)
    enough = affordable[bisect_left(affordable, True, key=is_enough) :]
    return enough if enough[0] <= _EVERY_COUNT_UP_TO else enough[:: len(enough) // _EVERY_COUNT_UP_TO + 1]


def _possible_banks(appraiser: Appraiser, modules: int) -> range:
    """From the exact engine's smallest battery for this array, to the largest that the curves reach."""
    balance = appraiser.balance
    [ideal_c_s] = balance.engine.batteries(appraiser.c_a(modules), (appraiser.brief.target_lolp,))
    ideal, largest = (
        c_s * balance.kwh_per_c_s / appraiser.aged_string_kwh for c_s in (ideal_c_s, LARGEST_C_S)
    )
    fewest = appraiser.fewest_strings
    return range(max(math.ceil(ideal - _ROUNDING), fewest), max(int(largest), fewest) + 1)
