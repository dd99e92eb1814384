"""The whole numbers of one kit's modules and batteries that meet the target at the least cost.

Each bank that can be built is a row, of all the arrays that can be wired to it. The search is a branch and
bound on two facts: along a row, more modules never serve less; and a cost is never under its floor, which
leaves out circuits not yet sized. Nothing is assumed from one row to the next, since a larger bank lasts
longer and another cluster brings another inverter.
"""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import islice, takewhile
from operator import attrgetter

import numpy as np

from pvcore.arrays import Floats, Ints
from pvcore.design.appraisal import Appraiser
from pvcore.design.kernels import LANES
from pvcore.equipment.economics import Cost
from pvcore.equipment.kit import Counts
from pvcore.equipment.wiring import Wiring, load_circuits
from pvcore.messages import ShamsError
from pvcore.reliability.curves import LARGEST_C_A, LARGEST_C_S

LIFETIME: Callable[[Cost], float] = attrgetter("total")
PURCHASE: Callable[[Cost], float] = attrgetter("capital")
_EVERY_ARRAY_UP_TO, _EVERY_BANK_UP_TO = 400, 50
"""Modules in a cluster, and clusters. Beyond, the counts that are tried are 0.25% and 2% apart."""


@dataclass(frozen=True, eq=False)
class _Row:
    strings: int
    clusters: int
    modules: Ints
    main_costs: Floats

    def counts(self, index: int) -> Counts:
        return Counts(int(self.modules[index]), self.strings, self.clusters)

    def only(self, kept: slice) -> "_Row":
        return replace(self, modules=self.modules[kept], main_costs=self.main_costs[kept])


def cheapest_counts(
    appraiser: Appraiser,
    near_kwh: float,
    *,
    may_split: bool = True,
    at_least: Counts = Counts(1, 1),
    worth: Callable[[Cost], float] = LIFETIME,
) -> Counts:
    """Banks ``near_kwh`` are tried first, which only saves time.

    Unless it ``may_split``, a bank takes any number of strings. That tells whether these batteries will do.
    """
    search = _Search(appraiser, at_least, worth)
    banks = banks_of(appraiser, at_least.strings, may_split=may_split)
    banks.sort(key=lambda bank: abs(math.log(bank[0] * appraiser.kit.string_kwh / near_kwh)))
    rows = filter(None, (search.affordable(*bank) for bank in banks))
    # Until there is a cost to beat, rows are long, so they have all the lanes to themselves.
    while wave := list(islice(rows, LANES if search.best else 1)):
        for row in sorted(_meeting_target(appraiser, wave), key=lambda row: row.main_costs.min()):
            search.consider(row)
    if search.best is None:
        raise out_of_reach(appraiser)
    return search.best


def out_of_reach(appraiser: Appraiser) -> ShamsError:
    inverter, overload = appraiser.kit.inverter, appraiser.duty.demand.overload_share
    if overload > appraiser.brief.target_lolp / 2:
        return ShamsError(
            "With its margin and variation the load reaches {busiest:,.0f} W, so an inverter of "
            "{power:,.0f} W leaves {share:p} of it unserved. Take a larger one, or choose a looser target.",
            setting="inverter-w",
            busiest=inverter.busiest_hour_w,
            power=inverter.least_w,
            share=overload,
        )
    return ShamsError(
        "No whole number of these parts meets the target. Choose a looser target, or check the data for "
        "long dark spells, and the battery's rates.",
        setting="lolp",
    )


class _Search:
    """The best so far, and what could still beat it."""

    def __init__(self, appraiser: Appraiser, at_least: Counts, worth: Callable[[Cost], float]) -> None:
        self.appraiser, self._worth = appraiser, worth
        self.best: Counts | None = None
        self.best_cost = math.inf
        duty, one = appraiser.duty, appraiser.main_costs(1, 1, 1, appraiser.calendar_life_years)
        self._per_module = worth(one["modules"]) + worth(one["controller"])
        self._per_string = worth(one["batteries"])
        self._fewest_modules = max(appraiser.least_kwp / appraiser.module_kwp, at_least.modules)
        largest_kwp = LARGEST_C_A * duty.daily_draw_kwh() / duty.aged_kwh_per_kwp_day
        self._most_modules = max(largest_kwp / appraiser.module_kwp, 2 * self._fewest_modules)
        self._in_a_cluster = arrays_of(appraiser.kit.array.lengths, self._most_modules)
        one_controller = self._sum(appraiser.counted_controllers_cost(1))
        self._array_circuits_costs = np.full(len(self._in_a_cluster), one_controller, dtype=float)
        self._load_circuits_costs: dict[int, float] = {}

    def _sum(self, costs: dict[str, Cost]) -> float:
        return sum(map(self._worth, costs.values()))

    def _known_circuits_costs(self, modules: Ints, clusters: int) -> Floats:
        """At least these: the loads' circuits, and the array's for each that has been wired so far."""
        if clusters not in self._load_circuits_costs:
            circuits = load_circuits(self.appraiser.kit, clusters)
            self._load_circuits_costs[clusters] = self._sum(
                self.appraiser.brief.circuit_costs(circuits, clusters)
            )
        places = np.searchsorted(self._in_a_cluster, modules // clusters)
        return self._load_circuits_costs[clusters] + clusters * self._array_circuits_costs[places]

    def affordable(self, strings: int, clusters: int) -> _Row | None:
        """This bank's arrays, as far as the last whose floor is under the cost to beat."""
        most = (self.best_cost - strings * self._per_string) / self._per_module
        if most < self._fewest_modules or not self.appraiser.is_large_enough(strings, clusters):
            return None
        modules = clusters * self._in_a_cluster
        first = int(np.searchsorted(modules, self._fewest_modules))
        end = max(int(np.searchsorted(modules, self._most_modules)), first + LANES)
        modules = modules[first:end][modules[first:end] <= most]
        life_years = self.appraiser.battery_life_years(modules, strings)
        costs = np.asarray(self._sum(self.appraiser.main_costs(modules, strings, clusters, life_years)))
        cheaper = np.flatnonzero(costs + self._known_circuits_costs(modules, clusters) < self.best_cost)
        return _Row(strings, clusters, modules, costs).only(slice(cheaper[-1] + 1)) if len(cheaper) else None

    def consider(self, row: _Row) -> None:
        """This row starts with the smallest array that meets the target."""
        floors = row.main_costs + self._known_circuits_costs(row.modules, row.clusters)
        for index in floors.argsort():
            if floors[index] >= self.best_cost:
                return
            counts = row.counts(index)
            cost = row.main_costs[index] + self._circuits_cost(counts)
            # A controller that clips can undo the order along a row, so only its first is known to pass.
            if cost < self.best_cost and (index == 0 or self.appraiser.meet_target([counts])[0]):
                self.best, self.best_cost = counts, cost

    def _circuits_cost(self, counts: Counts) -> float:
        """The array's own are the same with any bank, and are kept to raise the floors of later rows."""
        string, onward, *others = Wiring(self.appraiser.kit, counts).circuits
        controllers = self.appraiser.counted_controllers_cost(onward.count)
        array_cost = self._sum(self.appraiser.brief.circuit_costs([string, onward], 1) | controllers)
        place = np.searchsorted(self._in_a_cluster, counts.modules // counts.clusters)
        self._array_circuits_costs[place] = array_cost
        return counts.clusters * (array_cost + self._sum(self.appraiser.brief.circuit_costs(others, 1)))


def _meeting_target(appraiser: Appraiser, rows: list[_Row]) -> list[_Row]:
    """What meets the target of each row, by bisecting them all at once. The last goes first: most fail."""
    low, high = [0] * len(rows), [len(row.modules) for row in rows]
    with_the_last = True
    while unsettled := [place for place in range(len(rows)) if low[place] < high[place]]:
        each = LANES // len(unsettled)
        trials = [
            (place, index)
            for place in unsettled
            for index in _spread(low[place], high[place], each, with_the_last=with_the_last)
        ]
        verdicts = appraiser.meet_target([rows[place].counts(index) for place, index in trials])
        for (place, index), meets in zip(trials, verdicts, strict=True):
            if meets:
                high[place] = min(high[place], index)
            else:
                low[place] = max(low[place], index + 1)
        with_the_last = False
    return [
        row.only(slice(first, None))
        for row, first in zip(rows, high, strict=True)
        if first < len(row.modules)
    ]


def _spread(low: int, high: int, count: int, *, with_the_last: bool) -> set[int]:
    """Indices that cut the range into equal parts."""
    parts = count if with_the_last else count + 1
    return {low + math.ceil((high - low) * part / parts) - 1 for part in range(1, count + 1)}


def arrays_of(lengths: Iterable[int], most: float) -> Ints:
    """Numbers of modules that make equal strings, up to somewhat beyond ``most``."""
    steps = max(math.ceil(_EVERY_ARRAY_UP_TO * math.log(most / _EVERY_ARRAY_UP_TO)), 0)
    beyond = _EVERY_ARRAY_UP_TO * np.exp(np.arange(steps + LANES) / _EVERY_ARRAY_UP_TO)
    wanted = np.concatenate([np.arange(1, _EVERY_ARRAY_UP_TO), beyond.astype(int)])
    return np.unique(np.min([length * np.ceil(wanted / length) for length in lengths], axis=0)).astype(int)


def _counting_up(start: int) -> Iterator[int]:
    while True:
        yield start
        start += 1 + start // _EVERY_BANK_UP_TO


def banks_of(appraiser: Appraiser, fewest: int, *, may_split: bool) -> list[tuple[int, int]]:
    """Strings and clusters of each bank that can be built, up to the largest that the curves reach."""
    kit, least = appraiser.kit, appraiser.kit.fewest_clusters
    if may_split:
        each = range(1, kit.battery.most_strings + 1)
        possible = (
            (strings * clusters, clusters)
            for clusters in _counting_up(least)
            for strings in each
            if kit.clusters_for(strings * clusters) == clusters
        )
    else:
        possible = ((strings * least, least) for strings in _counting_up(1))
    largest = LARGEST_C_S / appraiser.autonomy_days(1, least)
    largest = max(
        largest, 2 * kit.strings_for_currents(least), 2 * fewest, 2 * least * kit.battery.most_strings
    )
    return list(takewhile(lambda bank: bank[0] <= largest, (bank for bank in possible if bank[0] >= fewest)))
