"""The water that is needed: the same each day, by month, or by who drinks it."""

from dataclasses import KW_ONLY, dataclass
from typing import NamedTuple

import numpy as np

from pvcore.arrays import Floats
from pvcore.messages import Note, Plural, ShamsError, require_between, require_one_of

LIFT_WH_PER_M3_M = 2.725
"""What it takes to lift a cubic metre by a metre."""
_LEAST_M3_DAY, _MOST_M3_DAY = 0.01, 20_000
_HOTTEST_MONTH = 6


class Thirst(NamedTuple):
    title: Note
    litres_a_day: float
    """Of each, over the year."""
    swing: float = 0.0
    """The share by which midsummer lies above that, and midwinter below."""


THIRSTS = {
    "people": Thirst(Note("People, at a standpipe"), 25),
    "people-with-taps": Thirst(Note("People, with taps at home"), 45),
    "sheep": Thirst(Note("Sheep and goats"), 9, 1 / 9),
    "cattle": Thirst(Note("Cattle"), 57.5, 17.5 / 57.5),
    "camels": Thirst(Note("Camels"), 65, 25 / 65),
    "palms": Thirst(Note("Date palms"), 275, 0.5),
}


@dataclass(frozen=True)
class Consumer:
    """``kind`` is people, people-with-taps, sheep, cattle, camels or palms.

    ``litres_a_day`` is each one's mean over the year, in place of the usual figure.
    """

    kind: str
    count: float
    _: KW_ONLY
    litres_a_day: float | None = None

    def __post_init__(self) -> None:
        require_one_of(self.kind, THIRSTS, "water-for")
        name = THIRSTS[self.kind].title
        require_between(self.count, 0, 1e6, Note("The number of “{name}”", name=name), "water-for")
        if self.litres_a_day is not None:
            require_between(self.litres_a_day, 0.01, 1e4, Note("The water for each, in litres a day,"))

    @property
    def each_l_day(self) -> float:
        return self.litres_a_day or THIRSTS[self.kind].litres_a_day


@dataclass(frozen=True)
class Water:
    """The three add up, and are drawn evenly round the clock. ``monthly_m3_day`` starts with January."""

    m3_day: float = 0.0
    _: KW_ONLY
    monthly_m3_day: tuple[float, ...] | None = None
    consumers: tuple[Consumer, ...] = ()

    def __post_init__(self) -> None:
        what = Note("The water needed, in m³ a day,")
        require_between(self.m3_day, 0, _MOST_M3_DAY, what, "water-m3")
        object.__setattr__(self, "consumers", tuple(self.consumers))
        if self.monthly_m3_day is not None:
            object.__setattr__(self, "monthly_m3_day", tuple(map(float, self.monthly_m3_day)))
            if len(self.monthly_m3_day) != 12:
                raise ShamsError(
                    Plural(
                        "Give the water for twelve months, January first. There is {count}.",
                        "Give the water for twelve months, January first. There are {count}.",
                    ),
                    setting="water-monthly",
                    count=len(self.monthly_m3_day),
                )
            for m3_day in self.monthly_m3_day:
                require_between(m3_day, 0, _MOST_M3_DAY, what, "water-monthly")
        if not (most_m3_day := float(self.by_month_m3_day(0).max())):
            raise ShamsError("No water is needed, so there is nothing to pump.", setting=self.setting)
        require_between(most_m3_day, _LEAST_M3_DAY, _MOST_M3_DAY, what, self.setting)

    @property
    def setting(self) -> str:
        return "water-for" if self.consumers else "water-monthly" if self.monthly_m3_day else "water-m3"

    def by_month_m3_day(self, latitude_deg: float) -> Floats:
        summer = np.cos(2 * np.pi * (np.arange(12) - _HOTTEST_MONTH) / 12) * (-1 if latitude_deg < 0 else 1)
        litres = sum(
            one.count * one.each_l_day * (1 + THIRSTS[one.kind].swing * summer) for one in self.consumers
        )
        return self.m3_day + np.array(self.monthly_m3_day or np.zeros(12)) + litres / 1000
