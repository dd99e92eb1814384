"""Hybrids that have been tried on one record, or on a sample of it: what each costs, and which will do."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from operator import attrgetter
from typing import TypeVar

import numpy as np

from pvcore.arrays import Ints
from pvcore.design.appraisal import Appraiser, use_of
from pvcore.design.condition import Condition
from pvcore.design.hybrid.sizes import Sizes
from pvcore.design.hybrid.space import Point
from pvcore.reliability.dispatch import Plant
from pvcore.reliability.dispatch_kernels import WIDE_LANES

Key = TypeVar("Key")
_LOLP_PENALTY, _FUEL_PENALTY = 0.2, 0.3
"""A miss counts as the cost times its ratio to this power, which is more than it usually takes to mend it."""
_SLIGHT_DAYS = 0.1
"""The fuel for this much load is added to both sides of the cap's ratio, since the cap may be nothing."""


@dataclass(slots=True)
class Trial:
    point: Point
    plant: Plant
    cost_but_fuel: float
    fuel_l_a_year: float
    lolp: float | None = None
    """Only a cost that could win is worth finding it for."""
    cost: float = math.inf
    merit: float = math.inf
    """Its cost, raised for a miss. A near miss leads the search along the edge of what will do."""
    will_do: bool = False


BY_COST, BY_MERIT = attrgetter("cost"), attrgetter("merit")


class Trials:
    """On these ``days`` of the record, or on all. A new price of fuel takes no new stepping."""

    def __init__(self, sizes: Sizes, days: Ints | None = None) -> None:
        self.space, self.sizes, self._days = sizes.space, sizes, days
        duty = sizes.space.duty
        self._brief = duty.brief
        self._conditions: dict[str, tuple[Condition, Condition]] = {}
        self._slight_l = _SLIGHT_DAYS * self._brief.parts.generator.fuel_l_per_kwh * duty.daily_draw_kwh()
        self.tried: dict[Point, Trial] = {}
        self._fuel_per_l = self._brief.economics.fuel_per_l

    def price_fuel(self, fuel_per_l: float) -> None:
        self._fuel_per_l = fuel_per_l
        self._judge(self.tried.values())

    def _judge(self, trials: Iterable[Trial]) -> None:
        per_l_a_year = self._fuel_per_l * self._brief.economics.annuity
        for trial in trials:
            penalty = self._penalty(trial)
            trial.cost = trial.cost_but_fuel + trial.fuel_l_a_year * per_l_a_year
            trial.merit, trial.will_do = trial.cost * penalty, trial.lolp is not None and penalty == 1

    def _penalty(self, trial: Trial) -> float:
        target, cap, lolp = self._brief.target_lolp, self._brief.fuel_cap_l_a_year, trial.lolp or 0
        penalty = 1.0
        if lolp > target:
            penalty = (lolp / target) ** _LOLP_PENALTY * (1 - target) / max(1 - lolp, 1e-9) * (1 + 1e-9)
        if cap is not None and trial.fuel_l_a_year > cap:
            slight_l = self._slight_l
            penalty *= ((trial.fuel_l_a_year + slight_l) / (cap + slight_l)) ** _FUEL_PENALTY * (1 + 1e-9)
        return penalty

    def best(self) -> Trial | None:
        return min((trial for trial in self.tried.values() if trial.will_do), key=BY_COST, default=None)

    def add(self, points: Iterable[Point]) -> bool:
        """Whether any was new."""
        new = sorted(set(points).difference(self.tried))
        for chemistry, alike in self._by_chemistry(new).items():
            self._run(alike, self._conditions[chemistry][0])
        return bool(new)

    def contenders(self, margin: float) -> list[Trial]:
        """Those whose merit is within this ratio of the least cost that will do, from the best."""
        best = self.best()
        limit = margin * best.cost if best else math.inf
        waiting = [trial for trial in self.tried.values() if trial.lolp is None and trial.merit <= limit]
        waiting.sort(key=BY_MERIT)
        for first in range(0, len(waiting), WIDE_LANES):
            batch = [trial for trial in waiting[first : first + WIDE_LANES] if trial.merit <= limit]
            self._find_lolps(batch)
            limit = min([limit, *(margin * trial.cost for trial in batch if trial.will_do)])
        known = (trial for trial in self.tried.values() if trial.lolp is not None)
        return sorted((trial for trial in known if trial.merit <= limit), key=BY_MERIT)

    def _appraiser(self, point: Point) -> Appraiser:
        return self.space.banks[point.bank].appraiser

    def _by_chemistry(self, points: Sequence[Point]) -> dict[str, list[Point]]:
        groups = _grouped(points, lambda point: self._appraiser(point).kit.battery.chemistry)
        for chemistry in groups.keys() - self._conditions.keys():
            appraiser = self._appraiser(points[groups[chemistry][0]])
            midlife, oldest = appraiser.midlife, appraiser.condition
            if self._days is not None:
                midlife, oldest = midlife.on_days(self._days), oldest.on_days(self._days)
            self._conditions[chemistry] = midlife, oldest
        return {chemistry: [points[place] for place in places] for chemistry, places in groups.items()}

    def _run(self, points: Sequence[Point], midlife: Condition) -> None:
        plants, fixed_costs = zip(*map(self.sizes.of, points), strict=True)
        use = use_of(plants, midlife, self._appraiser(points[0]).kit.battery)
        costs, fuel_l = np.array(fixed_costs), np.zeros(len(points))
        for appraiser, places in _grouped(points, self._appraiser).items():
            strings = np.array([self.space.banks[points[place].bank].strings for place in places])
            costs[places] += appraiser.batteries_cost(strings, appraiser.life_years(use.wear[places])).total
        for rating, places in _grouped(points, lambda point: point.rating).items():
            generator, hours = self.space.generators[rating][0], use.generator_hours[places]
            fuel_l[places] = generator.fuel_l(hours, use.generator_kwh[places])
            costs[places] += generator.costs(self._brief.economics, hours, 0)["generator"].total
        for row in zip(points, plants, costs.tolist(), fuel_l.tolist(), strict=True):
            self.tried[row[0]] = Trial(*row)
        self._judge(self.tried[point] for point in points)

    def _find_lolps(self, trials: Sequence[Trial]) -> None:
        for chemistry, points in self._by_chemistry([trial.point for trial in trials]).items():
            plants, nine = [self.tried[point].plant for point in points], self._brief.nine_years_in_ten
            lolps = self._conditions[chemistry][1].lolps(plants, nine_years_in_ten=nine)
            for point, lolp in zip(points, lolps.tolist(), strict=True):
                self.tried[point].lolp = lolp
        self._judge(trials)


def _grouped(points: Sequence[Point], key: Callable[[Point], Key]) -> dict[Key, list[int]]:
    """Their places."""
    groups = defaultdict(list)
    for place, point in enumerate(points):
        groups[key(point)].append(place)
    return groups
