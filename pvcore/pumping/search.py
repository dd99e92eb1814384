"""The modules, pump, tank and tilt of least lifetime cost that meet the target.

For one pump and tilt, more modules never call for a larger tank. So the tank that some modules need bounds
the cost of all fewer, and branch and bound finds the cheapest for certain. Tilts are walked downhill.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from pvcore.pumping import costs
from pvcore.pumping.duty import FULL_FLOW_SUN, TILTS_DEG, PumpDuty, Sizes
from pvcore.reliability.curves import LARGEST_C_A
from pvcore.reliability.engine import Engine

LARGEST_TANK_DAYS = 30
_SMALLEST_PUMP_SHARE, _LARGEST_PUMP_SHARE = 0.25, 8
"""Of the power that the hardest month needs."""
_USUAL_PUMP_SHARE = 1.4
_ROUNDING = 1e-9


@dataclass(frozen=True, kw_only=True)
class Space:
    """What may be chosen. ``pumps`` has each rating's lifetime cost, the likeliest first."""

    least_modules: int
    most_modules: float
    pumps: dict[float, float]
    least_tank_m3: float
    most_tank_m3: float


def open_space(duty: PumpDuty) -> Space:
    """Each size that was given, and any of the others."""
    pumping, least_m3 = duty.pumping, costs.least_tank_m3(duty)
    return Space(
        least_modules=int(pumping.modules or 1),
        most_modules=pumping.modules or math.inf,
        pumps=_pumps(duty, [pumping.pump.rating_w] if pumping.pump.rating_w else _ratings_w(duty)),
        least_tank_m3=least_m3,
        most_tank_m3=_largest_tank_m3(duty) if pumping.tank.volume_m3 is None else least_m3,
    )


def with_additions(duty: PumpDuty) -> Space:
    """No less than what was given. The pump that is there costs nothing, and a generic one may be changed."""
    given, rating_w = open_space(duty), duty.pumping.pump.rating_w
    return Space(
        least_modules=given.least_modules,
        most_modules=math.inf,
        pumps=_pumps(duty, [] if duty.table else _ratings_w(duty)) | ({rating_w: 0.0} if rating_w else {}),
        least_tank_m3=given.least_tank_m3,
        most_tank_m3=_largest_tank_m3(duty),
    )


def _largest_tank_m3(duty: PumpDuty) -> float:
    return max(
        costs.tank_for_m3(LARGEST_TANK_DAYS * float(duty.entered_m3_day.max())), costs.least_tank_m3(duty)
    )


def _ratings_w(duty: PumpDuty) -> list[float]:
    needed_w = duty.needed_w
    largest_w = costs.rating_for_w(_LARGEST_PUMP_SHARE * needed_w)
    ratings = [
        one for one in costs.ratings_w(largest_w) if _SMALLEST_PUMP_SHARE * needed_w <= one <= largest_w
    ]
    return sorted(ratings, key=lambda one: abs(math.log(one / (_USUAL_PUMP_SHARE * needed_w))))


def _pumps(duty: PumpDuty, ratings_w: list[float]) -> dict[float, float]:
    return {
        one: float(costs.pump_cost(duty.pumping.pump, one, duty.brief.economics).total) for one in ratings_w
    }


def cheapest_sizes(duty: PumpDuty, space: Space, tilt_deg: float | None = None) -> Sizes | None:
    """At this tilt, or else at the best that the duty allows. None if nothing in the space will do."""
    search, ratings_w = _Search(duty, space), list(space.pumps)
    if tilt_deg is not None or not duty.is_tilt_open:
        search.at(duty.first_tilt_deg if tilt_deg is None else tilt_deg, ratings_w)
        return search.best
    search.at(duty.first_tilt_deg, ratings_w[:1])
    for other_deg in (duty.first_tilt_deg, *TILTS_DEG):
        search.at(other_deg, [] if search.best else ratings_w)
    while sizes := search.best:
        best_deg = best_tilt_deg(duty, sizes)
        search.at(best_deg, ratings_w)
        # With a module fewer, another season may be the one that runs short.
        leaner = sizes._replace(modules=max(sizes.modules - 1, space.least_modules), tilt_deg=best_deg)
        for near_deg in (best_tilt_deg(duty, leaner), *_beside(best_deg, TILTS_DEG)):
            search.at(near_deg, [sizes.pump_w, *_beside(sizes.pump_w, sorted(ratings_w))])
        if search.best == sizes:
            return sizes._replace(tilt_deg=best_deg)
    return None


def _beside(one: float, among: Sequence[float]) -> list[float]:
    place = among.index(one)
    return [other for other in among[max(place - 1, 0) : place + 2] if other != one]


def best_tilt_deg(duty: PumpDuty, sizes: Sizes) -> float:
    """Where these parts are least often short, or if they never are, where they could pump the most."""
    ranks: dict[float, tuple[float, float]] = {}

    def rank(tilt_deg: float) -> tuple[float, float]:
        if tilt_deg not in ranks:
            lolp = duty.lolp(sizes._replace(tilt_deg=tilt_deg))
            engine = duty.engine(sizes.pump_w, tilt_deg)
            ranks[tilt_deg] = lolp, 0 if lolp else -engine.with_array(duty.pv_kwp(sizes.modules)).pv.sum()
        return ranks[tilt_deg]

    here = sizes.tilt_deg
    while (better := min([here, *_beside(here, TILTS_DEG)], key=rank)) != here:
        here = better
    return here


class _Search:
    def __init__(self, duty: PumpDuty, space: Space) -> None:
        self._duty, self._space, self._tried = duty, space, set[tuple[float, float]]()
        self._per_module, self._per_m3 = (
            float(costs.module_cost(duty).total),
            float(costs.tank_cost(duty).total),
        )
        self._served_m3 = (1 - duty.brief.target_lolp) * duty.whole_need_m3
        self._least_m3 = self._tank_m3(duty.unlimited_engine(space.most_tank_m3))
        """The nights alone ask for this, whatever the array and the pump."""
        self._cost = math.inf
        self.best: Sizes | None = None

    def at(self, tilt_deg: float, ratings_w: list[float]) -> None:
        for pump_w in ratings_w:
            is_affordable = self._affordable(pump_w, self._least_m3) >= self._space.least_modules
            if is_affordable and (tilt_deg, pump_w) not in self._tried:
                self._tried.add((tilt_deg, pump_w))
                self._with_pump(pump_w, tilt_deg)

    def _affordable(self, pump_w: float, tank_m3: float) -> float:
        """The most modules with which these two would still be cheaper than the best so far."""
        left = self._cost * (1 - _ROUNDING) - self._space.pumps[pump_w] - self._per_m3 * tank_m3
        return left / self._per_module

    def _with_pump(self, pump_w: float, tilt_deg: float) -> None:
        space, cost_before, engine = self._space, self._cost, self._duty.engine(pump_w, tilt_deg)
        if engine.curve.most_m3_h * len(engine.pv) < self._served_m3:
            return
        at_its_best_m3 = self._duty.pv_kwp(1) * float(engine.pv.sum()) * engine.curve.best_m3_per_kwh
        fewest = max(space.least_modules, math.ceil(self._served_m3 / at_its_best_m3))
        # A pump that is far too large for its need still takes an array that can start it.
        at_full_flow = engine.curve.full_w / (FULL_FLOW_SUN * self._duty.module_wp)
        most = min(
            space.most_modules, max(LARGEST_C_A * engine.demand / at_its_best_m3, at_full_flow, fewest)
        )
        pending = [(fewest, int(most), self._least_m3)]
        while pending:
            low, high, least_m3 = pending.pop()
            high = int(min(high, self._affordable(pump_w, least_m3)))
            if low > high:
                continue
            # The top of a range rules out the most, and its middle finds a better system sooner.
            modules = high if self._cost == cost_before else round(math.sqrt(low * high))
            tank_m3 = self._tank_m3(engine.with_array(self._duty.pv_kwp(modules)))
            if tank_m3 <= space.most_tank_m3:
                if modules <= self._affordable(pump_w, tank_m3):
                    self.best = Sizes(modules, pump_w, tank_m3, tilt_deg)
                    self._cost = space.pumps[pump_w] + modules * self._per_module + tank_m3 * self._per_m3
                pending.append((low, modules - 1, tank_m3))
            pending.append((modules + 1, high, least_m3))

    def _tank_m3(self, engine: Engine) -> float:
        if engine.pv.sum() < self._served_m3:  # It would live off the tank's first filling.
            return math.inf
        (needed_m3,) = engine.batteries(1, (self._duty.brief.target_lolp,))
        least_m3 = self._space.least_tank_m3
        return least_m3 if needed_m3 <= least_m3 else costs.tank_for_m3(needed_m3)
