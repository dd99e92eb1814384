"""The hybrid to buy, and the generator that best suits an array and a bank that are given."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import product

from pvcore.design.appraisal import Appraiser
from pvcore.design.duty import Duty
from pvcore.design.hybrid.search import HybridSearch, Progress
from pvcore.design.hybrid.sizes import Sizes
from pvcore.design.hybrid.space import Bank, Point, Space
from pvcore.design.hybrid.trials import Trial, Trials
from pvcore.design.selection import Choice, workable_kits
from pvcore.equipment.generators import GeneratorSheet
from pvcore.equipment.kit import Kit
from pvcore.equipment.wiring import Wiring
from pvcore.messages import ShamsError


class Hybrids:
    """Of the solar design's module and bus, or of the usual ones if a hybrid is small enough for them."""

    def __init__(self, duty: Duty, solar_kit: Kit | None) -> None:
        self._duty, self._usual_kits = duty, workable_kits(duty)
        self._searches: dict[tuple, HybridSearch] = {}
        self._first = self._search(solar_kit or self._usual_kits[-1])

    def _search(self, kit: Kit) -> HybridSearch:
        if (key := (kit.module, kit.bus_v)) not in self._searches:
            self._searches[key] = HybridSearch(self._duty, kit)
        return self._searches[key]

    def cheapest(self, fuel_per_l: float, progress: Progress = lambda share: None) -> Choice:
        search, best = self._first, self._first.cheapest(fuel_per_l, progress)
        array_w = 1000 * best.plant.pv_kwp
        usual = next(
            (kit for kit in self._usual_kits if array_w <= kit.array.largest.rated_a * kit.bus_v), None
        )
        if usual and (other := self._search(usual)) is not search:
            with suppress(ShamsError):
                rival = other.cheapest(fuel_per_l)
                if rival.cost <= best.cost:
                    search, best = other, rival
        return search.space.choice(best.point)

    def found(self) -> Iterator[Trial]:
        """Each that will do, of all that were tried at any price so far."""
        return (
            one for search in self._searches.values() for one in search.whole.tried.values() if one.will_do
        )


def best_generator(duty: Duty, wiring: Wiring) -> GeneratorSheet:
    """Of the ratings and strategies left open: the cheapest that will do, or else the nearest to it."""
    trials = _with_each_generator(duty, wiring)
    best = trials.best() or trials.contenders(math.inf)[0]
    return trials.space.generators[best.point.rating][best.point.strategy]


def least_rating_kw(duty: Duty, wiring: Wiring) -> float | None:
    """With which this array and bank would meet the target, whatever rating was given."""
    parts = duty.brief.parts
    unrated = replace(parts.generator, power_kw=None, price=None, is_owned=False)
    trials = _with_each_generator(duty.asking(parts=replace(parts, generator=unrated)), wiring)
    meeting = (one for one in trials.contenders(math.inf) if (one.lolp or 0) <= duty.brief.target_lolp)
    return min((one.plant.generator_kw for one in meeting), default=None)


def _with_each_generator(duty: Duty, wiring: Wiring) -> Trials:
    kit, (modules, strings, clusters) = replace(wiring.kit, generator=None), wiring.counts
    space = Space(duty, kit, only=Bank(Appraiser(duty, kit), strings, clusters))
    trials, generators = Trials(Sizes(space)), space.generators
    trials.add(Point(*one, 0, modules) for one in product(range(len(generators)), range(len(generators[0]))))
    trials.contenders(math.inf)
    return trials
