"""The array, bank, generator and strategy that meet the target, and any cap on fuel, at the least cost.

Cost is not monotone in any of them: a larger bank can make a generator run longer, and a larger generator
can outlast a smaller. So nothing is bisected. The search scans the whole space coarsely, and then closes in
on every generator and bank that is still in contention, in ever finer steps. A long record is first stood in
for by a sample of its weeks, and then has the last word.
"""

from collections.abc import Callable, Iterator
from itertools import islice, product
from typing import NamedTuple

import numpy as np

from pvcore.arrays import Ints
from pvcore.design.duty import Duty
from pvcore.design.hybrid.sizes import Sizes
from pvcore.design.hybrid.space import Point, Space
from pvcore.design.hybrid.trials import BY_MERIT, Trial, Trials
from pvcore.equipment.kit import Kit
from pvcore.messages import ShamsError
from pvcore.reliability.curves import LARGEST_C_A, LARGEST_C_S

Progress = Callable[[float], None]


class _Round(NamedTuple):
    """Sizes ``ratio`` apart are tried round the leaders, of those within ``margin`` of the best."""

    ratio: float
    margin: float
    leaders: int


_ROUNDS = (
    _Round(2 ** (1 / 2), 1.3, 8),
    _Round(2 ** (1 / 4), 1.2, 10),
    _Round(2 ** (1 / 8), 1.1, 12),
    _Round(2 ** (1 / 16), 1.05, 12),
    _Round(2 ** (1 / 64), 1.03, 12),
)
_LAST_ROUNDS = (_Round(2 ** (1 / 16), 1.02, 2), _Round(2 ** (1 / 64), 1.01, 3))
"""On the whole of a long record, where each trial takes ten times as long."""
_HANDED_ON = 32
_SAMPLE_WEEKS = 104
_SCANNED_ARRAYS, _SCANNED_BANKS_DAYS = (0.25, 0.5, 1, 2), (0.125, 0.25, 0.5, 1, 2)
"""In multiples of the array that would just make the load, and in days of its draw."""


class HybridSearch:
    """It may be asked at one price of fuel after another, and keeps what it has learnt."""

    def __init__(self, duty: Duty, kit: Kit) -> None:
        self.space = Space(duty, kit)
        sizes, days = Sizes(self.space), _sample_of_days(duty)
        self.whole = Trials(sizes)
        self._sample = self.whole if days is None else Trials(sizes, days)

    def cheapest(self, fuel_per_l: float, progress: Progress = lambda share: None) -> Trial:
        self.whole.price_fuel(fuel_per_l)
        self._sample.price_fuel(fuel_per_l)
        self._sample.add(self._scan())
        rounds = len(_ROUNDS) + len(_LAST_ROUNDS)
        for done, one in enumerate(_ROUNDS, 1):
            _close_in(self._sample, one)
            progress(done / rounds)
        if self._sample is not self.whole:
            self.whole.add(_leaders(self._sample, _ROUNDS[-1].margin, _HANDED_ON))
            for done, one in enumerate(_LAST_ROUNDS, len(_ROUNDS) + 1):
                _close_in(self.whole, one)
                progress(done / rounds)
        if not self.whole.best():  # What the sample left out was harder than it.
            self.whole.add(self._largest())
            for one in _ROUNDS:
                _close_in(self.whole, one._replace(leaders=_LAST_ROUNDS[-1].leaders))
        if best := self.whole.best():
            return best
        raise self._out_of_reach()

    def _scan(self) -> Iterator[Point]:
        """Every other rating, since each round tries those beside its leaders."""
        duty, generators = self.space.duty, self.space.generators
        kwp, kwh = duty.daily_draw_kwh() / duty.aged_kwh_per_kwp_day, duty.daily_draw_kwh()
        sizes = {self.space.nearest(a * kwp, b * kwh) for a in _SCANNED_ARRAYS for b in _SCANNED_BANKS_DAYS}
        for rating, strategy in product(range(len(generators))[::-2], range(len(generators[0]))):
            yield from (Point(rating, strategy, *one) for one in sizes)

    def _largest(self) -> Iterator[Point]:
        duty, generators = self.space.duty, self.space.generators
        kwh = duty.daily_draw_kwh()
        sizes = self.space.nearest(LARGEST_C_A * kwh / duty.aged_kwh_per_kwp_day, LARGEST_C_S * kwh)
        for rating, strategy in product(range(len(generators)), range(len(generators[0]))):
            yield Point(rating, strategy, *sizes)

    def _out_of_reach(self) -> ShamsError:
        brief = self.space.duty.brief
        known = self.whole.contenders(np.inf)
        reliable = [trial.fuel_l_a_year for trial in known if (trial.lolp or 0) <= brief.target_lolp]
        if not reliable:
            return ShamsError(
                "No hybrid of these parts meets the target. Take a larger generator or inverter, or choose a "
                "looser target.",
                setting="generator-kw" if brief.parts.generator.power_kw else "lolp",
            )
        return ShamsError(
            "No hybrid stays within {cap:,g} L of fuel a year. The least that any burns is {least:,.0f} L, "
            "so raise the cap to that or more.",
            setting="fuel-cap",
            cap=brief.fuel_cap_l_a_year,
            least=np.ceil(min(reliable)),
        )


def _close_in(trials: Trials, how: _Round) -> None:
    """Until the leaders have no neighbour left untried."""
    while trials.add(list(_worth_trying(trials, how))):
        pass


def _worth_trying(trials: Trials, how: _Round) -> Iterator[Point]:
    space = trials.space
    for point in _leaders(trials, how.margin, how.leaders):
        yield from space.around(point, how.ratio)
        yield from space.with_generators(point, within=1)
    if best := trials.best():
        yield from space.with_generators(best.point, within=how.leaders)
        yield from islice(_just_cheaper(trials, best.cost), 4 * how.leaders)


def _just_cheaper(trials: Trials, to_beat: float) -> Iterator[Point]:
    """Each bank and generator, with as many modules as leave it cheaper. That follows a steep edge."""
    closest: dict[tuple, Trial] = {}
    for trial in sorted(trials.tried.values(), key=lambda trial: abs(trial.cost - to_beat)):
        closest.setdefault(trial.point.generator_and_bank, trial)
    for trial in sorted(closest.values(), key=BY_MERIT):
        yield trials.sizes.spending(trial.point, to_beat - trial.cost)


def _leaders(trials: Trials, margin: float, count: int) -> set[Point]:
    """The best of each generator, of each of its banks, and of all that will do."""
    contenders = trials.contenders(margin)
    by_generator: dict[tuple, Point] = {}
    by_bank: dict[tuple, Point] = {}
    for trial in contenders:
        by_generator.setdefault(trial.point.generator, trial.point)
        by_bank.setdefault(trial.point.generator_and_bank, trial.point)
    sound = (trial.point for trial in contenders if trial.will_do)
    return {
        *islice(by_generator.values(), count),
        *islice(by_bank.values(), count),
        *islice(sound, (count + 1) // 2),
    }


def _sample_of_days(duty: Duty) -> Ints | None:
    """Whole weeks in their order, spread evenly from the hardest to the easiest. None for a short record."""
    weeks = len(duty.bus_kwh_per_kwp) // 7
    if weeks < 2 * _SAMPLE_WEEKS:
        return None
    sun, load = (
        kwh[: 7 * weeks].reshape(weeks, -1).sum(axis=1) / kwh.sum()
        for kwh in (duty.bus_kwh_per_kwp, duty.demand.load_kwh)
    )
    places = ((np.arange(_SAMPLE_WEEKS) + 0.5) * weeks / _SAMPLE_WEEKS).astype(int)
    return (7 * np.sort(np.argsort(sun - load, kind="stable")[places])[:, None] + np.arange(7)).ravel()
