"""Every hybrid that can be built of one module on one bus, and which of them lie next to each other."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from pvcore.design.appraisal import Appraiser
from pvcore.design.duty import Duty
from pvcore.design.search import arrays_of, banks_of, out_of_reach
from pvcore.design.selection import Choice, battery_ladder
from pvcore.equipment.generators import GeneratorSheet, rating_for, ratings_kw
from pvcore.equipment.kit import Counts, Kit
from pvcore.equipment.parts import STRATEGIES
from pvcore.reliability.curves import LARGEST_C_A

_LARGEST_OVER_ALONE = 2
"""Of the ratings that are tried, over the one that would carry the load alone."""
_ARRAYS_A_SIDE = 3


class Bank(NamedTuple):
    appraiser: Appraiser
    """With no generator."""
    strings: int
    clusters: int

    @property
    def useful_kwh(self) -> float:
        return self.strings * self.appraiser.kit.string_kwh


class Point(NamedTuple):
    """One hybrid. All but ``modules`` are places in the space's lists."""

    rating: int
    strategy: int
    bank: int
    modules: int

    @property
    def generator(self) -> tuple[int, int]:
        return self.rating, self.strategy

    @property
    def generator_and_bank(self) -> tuple[int, int, int]:
        return self.rating, self.strategy, self.bank


def generators_for(duty: Duty) -> list[list[GeneratorSheet]]:
    """By rating and by strategy, as far as the user left each open."""
    given, largest_kw = duty.brief.parts.generator, rating_for(_LARGEST_OVER_ALONE * duty.generator_alone_kw)
    ratings = (
        [given.power_kw] if given.power_kw else [kw for kw in ratings_kw(largest_kw) if kw <= largest_kw]
    )
    strategies = [given.strategy] if given.strategy else list(STRATEGIES)
    return [[GeneratorSheet(given, power_kw, strategy) for strategy in strategies] for power_kw in ratings]


class Space:
    def __init__(self, duty: Duty, kit: Kit, *, only: Bank | None = None) -> None:
        self.duty, self.generators = duty, generators_for(duty)
        self.banks = [only] if only else _banks(duty, kit)
        if not self.banks:
            raise out_of_reach(Appraiser(duty, kit))
        self._banks_kwh = [bank.useful_kwh for bank in self.banks]
        self._module_kwp = kit.module.power_wp / 1000
        most = LARGEST_C_A * duty.daily_draw_kwh() / duty.aged_kwh_per_kwp_day / self._module_kwp
        arrays = arrays_of(kit.array.lengths, most)
        self.arrays = arrays[: max(int(arrays.searchsorted(most)), 2)].tolist()
        """The numbers of modules that a cluster can take."""
        one = Appraiser(duty, kit).main_costs(1, 1, 1, 1)
        self._per_module = float(one["modules"].total + one["controller"].total)
        self._around: dict[tuple[int, int, float], list[tuple[int, int]]] = {}

    def choice(self, point: Point) -> Choice:
        bank, generator = self.banks[point.bank], self.generators[point.rating][point.strategy]
        return Choice(
            bank.appraiser.with_generator(generator), Counts(point.modules, bank.strings, bank.clusters)
        )

    def nearest(self, pv_kwp: float, useful_kwh: float) -> tuple[int, int]:
        """A point's bank and modules."""
        bank = _nearest(self._banks_kwh, useful_kwh)
        clusters = self.banks[bank].clusters
        place = _nearest(self.arrays, pv_kwp / self._module_kwp / clusters)
        return bank, clusters * self.arrays[place]

    def around(self, point: Point, ratio: float) -> Iterator[Point]:
        """With its generator: sizes about this ratio apart, or the very next."""
        if (key := (point.bank, point.modules, ratio)) not in self._around:
            self._around[key] = self._sizes_around(*key)
        return (Point(*point.generator, *sizes) for sizes in self._around[key])

    def with_generators(self, point: Point, *, within: int) -> Iterator[Point]:
        """The same sizes, with each strategy and with so many ratings on each side."""
        ratings = range(max(point.rating - within, 0), min(point.rating + within + 1, len(self.generators)))
        return (
            Point(*generator, point.bank, point.modules)
            for generator in product(ratings, range(len(self.generators[0])))
        )

    def arrays_bought_by(self, point: Point, amount: float) -> list[int]:
        """From the largest: about as many modules as this adds to the point's, or takes from them."""
        clusters = self.banks[point.bank].clusters
        place = bisect_right(self.arrays, (point.modules + amount / self._per_module) / clusters)
        nearby = self.arrays[max(place - _ARRAYS_A_SIDE, 0) : place + _ARRAYS_A_SIDE]
        return [clusters * modules for modules in reversed(nearby)]

    def _sizes_around(self, bank: int, modules: int, ratio: float) -> list[tuple[int, int]]:
        found: list[tuple[int, int]] = []
        for other in _beside(self._banks_kwh, self._banks_kwh[bank], ratio):
            clusters = self.banks[other].clusters
            places = _beside(self.arrays, modules / clusters, ratio)
            found += product([other], (clusters * self.arrays[place] for place in places))
        return found


def _nearest(sizes: Sequence[float], size: float) -> int:
    above = min(bisect_left(sizes, size), len(sizes) - 1)
    return above - 1 if above and size * size < sizes[above - 1] * sizes[above] else above


def _beside(sizes: Sequence[float], size: float, ratio: float) -> set[int]:
    """Its place, and one on each side. Those fall on whole powers of the ratio, so that many are shared."""
    place, power = _nearest(sizes, size), round(math.log(size, ratio))
    below = min(_nearest(sizes, ratio ** (power - 1)), place - 1)
    above = max(_nearest(sizes, ratio ** (power + 1)), place + 1)
    return {max(below, 0), place, min(above, len(sizes) - 1)}


def _banks(duty: Duty, kit: Kit) -> list[Bank]:
    """From small to large. Parts step up as a solar design's do: only past the strings that a bank takes."""
    usual, *larger = ladder = battery_ladder(kit.parts.battery, kit.bus_v, other_chemistries=True)
    by_kwh: dict[float, Bank] = {}
    reached_kwh = 0.0
    chemistries = dict.fromkeys(battery.chemistry for battery in larger)
    for batteries in ([usual], *([one for one in larger if one.chemistry == name] for name in chemistries)):
        for battery in batteries:  # A larger one takes the place of more strings of a smaller.
            appraiser = Appraiser(duty, replace(kit, battery=battery))
            for strings, clusters in banks_of(appraiser, 1, may_split=True):
                if clusters > appraiser.kit.fewest_clusters and battery != ladder[-1]:
                    break
                bank = Bank(appraiser, strings, clusters)
                if bank.useful_kwh > reached_kwh and appraiser.is_large_enough(strings, clusters):
                    by_kwh[round(bank.useful_kwh, 6)] = bank
        reached_kwh = max(by_kwh, default=0.0) + 1e-6
    return [by_kwh[kwh] for kwh in sorted(by_kwh)]
