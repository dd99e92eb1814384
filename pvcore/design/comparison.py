"""Solar alone, a hybrid, a generator alone and a line from the grid, side by side."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from pvcore.design.brief import Brief
from pvcore.design.checking import Check
from pvcore.design.designing import appraised, completed, solar_choice
from pvcore.design.duty import Duty
from pvcore.design.hybrid.choosing import Hybrids
from pvcore.design.hybrid.search import Progress
from pvcore.design.option import GENERATOR, GRID, HYBRID, KINDS, SOLAR, Option
from pvcore.design.result import Design
from pvcore.design.supplies import Supply, generator_alone, grid_costs, grid_line
from pvcore.equipment.cash_flow import cash_flow
from pvcore.equipment.economics import CURRENCIES, Economics
from pvcore.equipment.generators import require_rated
from pvcore.messages import Caution, Note, Plural, ShamsError
from pvcore.reliability.sizing import Balance

_LIKELY_EUR_PER_L = (0.02, 8)
"""Outside this, a price of fuel was probably meant for another currency."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Comparison:
    """The ways to supply one load, each at its least lifetime cost.

    Attributes
    ----------
    options
        In the order solar, hybrid, generator, grid. The grid is there only if its distance is known, and
        ``notes`` say why any other is missing.
    cheapest
        Over the project's life, of those that meet the target and any cap on fuel, if any does.
    break_even_km
        A line from the grid costs less than all the others if it is shorter than this.
    """

    options: tuple[Design | Supply, ...]
    cheapest: Design | Supply
    break_even_km: float
    notes: tuple[Note, ...]
    obstacles: dict[str, ShamsError]
    """Why a kind cannot be built as it was asked for."""
    ruled_out: frozenset[str]

    def find(self, kind: str) -> Design | Supply | None:
        return next((option for option in self.options if option.kind == kind), None)

    def to_build(self, kind: str) -> Design | Supply:
        if kind in self.obstacles:
            raise self.obstacles[kind].afresh()
        return next(option for option in self.options if option.kind == kind)

    def completed(self, brief: Brief, balance: Balance) -> "Comparison":
        """With each design's stress table and advice."""
        options = tuple(
            completed(one, brief, balance) if isinstance(one, Design) and not one.stress else one
            for one in self.options
        )
        return replace(self, options=options, cheapest=options[self.options.index(self.cheapest)])


def compare(
    brief: Brief, balance: Balance, *, checked: Design | None = None, progress: Progress = lambda share: None
) -> Comparison:
    """A system that is ``checked`` stands in for the design of its kind. Designs are bare of their stress."""
    require_rated(brief.parts.generator)
    duty, obstacles = Duty(brief, balance), dict[str, ShamsError]()
    options: dict[str, Design | Supply] = {checked.kind: checked} if checked else {}

    def attempt(kind: str, design: Callable[[], Design]) -> None:
        try:
            options[kind] = options.get(kind) or design()
        except ShamsError as error:
            obstacles[kind] = error.afresh()

    attempt(SOLAR, lambda: appraised(solar_choice(duty)))
    solar = options.get(SOLAR)
    kit = solar.wiring.kit if isinstance(solar, Design) and not checked else None
    attempt(HYBRID, lambda: appraised(Hybrids(duty, kit).cheapest(brief.economics.fuel_per_l, progress)))
    options[GENERATOR] = diesel = generator_alone(duty)
    if obstacle := _over_the_cap(brief, diesel):
        obstacles[GENERATOR] = obstacle
    if brief.grid_km is None:
        obstacles[GRID] = ShamsError("Give the distance to the grid, in km.", setting="grid-km")
    else:
        options[GRID] = grid_line(duty, brief.grid_km)
    for kind in options.keys() & {SOLAR, HYBRID}:
        options[kind] = replace(options[kind], payback_years=_payback(options[kind], diesel, brief.economics))
    return _ranked(duty, tuple(options[kind] for kind in KINDS if kind in options), obstacles)


def _ranked(duty: Duty, options: tuple[Design | Supply, ...], obstacles: dict[str, ShamsError]) -> Comparison:
    def cost(option: Option) -> tuple[bool, float]:
        return option.kind in ruled_out, option.net_present_cost

    brief = duty.brief
    ruled_out = frozenset(
        one.kind
        for one in options
        if one.kind in obstacles or (isinstance(one, Check) and not one.meets_target)
    )
    off_the_grid = min((option for option in options if option.kind != GRID), key=cost)
    electricity, each_km = grid_costs(duty)
    return Comparison(
        options=options,
        cheapest=min(options, key=cost),
        break_even_km=max(off_the_grid.net_present_cost - electricity, 0) / each_km,
        notes=tuple(_notes(brief, options, obstacles)),
        obstacles=obstacles,
        ruled_out=ruled_out,
    )


def _over_the_cap(brief: Brief, option: Option) -> ShamsError | None:
    cap = brief.fuel_cap_l_a_year
    if cap is None or option.fuel_l_a_year <= cap:
        return None
    return ShamsError(
        "The generator burns {litres:,.0f} L a year, over the cap of {cap:,g} L. It would take a cap above "
        "what it burns.",
        setting="fuel-cap",
        litres=option.fuel_l_a_year,
        cap=cap,
    )


def _notes(brief: Brief, options: tuple[Option, ...], obstacles: dict[str, ShamsError]) -> Iterator[Note]:
    for kind, error in obstacles.items():
        if kind != GRID:
            yield Caution("{type}: {reason}", type=KINDS[kind], reason=error.note)
    diesel = next(option for option in options if option.kind == GENERATOR)
    yield from (note for note in diesel.notes if isinstance(note, Caution))
    if any(isinstance(option, Check) for option in options):
        yield Note("The system that is checked stands in for the design of its kind, which may cost less.")
    price, currency = brief.economics.fuel_per_l, brief.economics.currency
    if price and not _LIKELY_EUR_PER_L[0] <= price / CURRENCIES[currency] <= _LIKELY_EUR_PER_L[1]:
        yield Caution(
            "Fuel at {price:n} {currency} a litre is far from any usual price. Check the currency.",
            price=price,
            currency=currency,
        )
    if brief.autonomy_days:
        yield Note(
            Plural(
                "The autonomy of {days:g} day is asked of the hybrid's bank as well. With a generator "
                "behind it, less may do.",
                "The autonomy of {days:g} days is asked of the hybrid's bank as well. With a generator "
                "behind it, less may do.",
                by="days",
            ),
            days=brief.autonomy_days,
        )


def _payback(option: Option, diesel: Option, economics: Economics) -> float | None:
    """The years after which less has been spent on it than on diesel, for good. They are not discounted."""
    behind = (cash_flow(option, economics).total - cash_flow(diesel, economics).total).cumsum()
    if behind[-1] > 0:
        return None
    if not (behind > 0).any():
        return 0.0
    year = int(np.flatnonzero(behind > 0)[-1])
    return year + float(behind[year] / (behind[year] - behind[year + 1]))
