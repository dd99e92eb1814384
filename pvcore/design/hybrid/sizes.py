"""What is known of a hybrid before it is stepped: its plant, and most of its cost."""

from functools import cache, partial

from pvcore.design.hybrid.space import Point, Space
from pvcore.equipment.economics import Cost
from pvcore.equipment.kit import Counts
from pvcore.equipment.wiring import Wiring, generator_circuits
from pvcore.reliability.dispatch import Plant


class Sizes:
    """A point's plant, and the cost of all that does not depend on how it runs. Each piece is found once."""

    def __init__(self, space: Space) -> None:
        self.space = space
        self._solar, self._diesel = cache(partial(_solar, space)), cache(partial(_diesel, space))

    def of(self, point: Point) -> tuple[Plant, float]:
        solar, solar_cost = self._solar(point.bank, point.modules)
        diesel, diesel_cost = self._diesel(point.bank, point.rating)
        stop_share = self.space.generators[point.rating][point.strategy].stop_share
        return Plant._make((*solar, *diesel[:-1], stop_share)), solar_cost + diesel_cost

    def spending(self, point: Point, amount: float) -> Point:
        """With the most modules that add no more than this to its cost. Their wiring makes that uneven."""
        budget = self._solar(point.bank, point.modules)[1] + amount
        arrays = self.space.arrays_bought_by(point, amount)
        within = (modules for modules in arrays if self._solar(point.bank, modules)[1] < budget)
        return point._replace(modules=next(within, arrays[-1]))


def _solar(space: Space, bank: int, modules: int) -> tuple[tuple[float, ...], float]:
    appraiser, strings, clusters = space.banks[bank]
    wiring = Wiring(appraiser.kit, Counts(modules, strings, clusters))
    costs = appraiser.wired_costs(wiring, appraiser.calendar_life_years)
    del costs["batteries"]
    return appraiser.solar_sizes(wiring), _total(costs)


def _diesel(space: Space, bank: int, rating: int) -> tuple[tuple[float, ...], float]:
    solar, strings, clusters = space.banks[bank]
    appraiser = solar.with_generator(space.generators[rating][0])
    kit, brief = appraiser.kit, appraiser.brief
    costs = brief.circuit_costs(generator_circuits(kit, strings, clusters), clusters)
    costs |= brief.charger_cost(kit.charger_w(strings, clusters) if kit.needs_charger else 0)
    return appraiser.generator_sizes(strings, clusters), _total(costs)


def _total(costs: dict[str, Cost]) -> float:
    return float(sum(cost.total for cost in costs.values()))
