"""What the user says about a well and what stands on it. A size that is left as None is searched for.

As with a design's parts, each figure is checked alone here, and those that conflict when an answer is asked.
"""

from dataclasses import KW_ONLY, dataclass, replace
from typing import NamedTuple

from pvcore.equipment.parts import Module, require_if_given
from pvcore.messages import Note, ShamsError
from pvcore.pumping.pump_table import Rows, checked_rows
from pvcore.system.water import Water


@dataclass(frozen=True)
class Well:
    """The water stands ``depth_m`` under the ground, and ``drawdown_m`` lower while the pump runs.

    ``yield_m3_h`` is the most that may be drawn.
    """

    depth_m: float
    _: KW_ONLY
    drawdown_m: float = 0.0
    yield_m3_h: float | None = None

    def __post_init__(self) -> None:
        require_if_given(self.depth_m, 0, 10_000, Note("The water's depth, in metres,"), "depth-m")
        require_if_given(self.drawdown_m, 0, 1000, Note("The drawdown, in metres,"), "drawdown-m")
        require_if_given(self.yield_m3_h, 0.001, 1e5, Note("The well's yield, in m³/h,"), "well-yield")


@dataclass(frozen=True, kw_only=True)
class Tank:
    """``height_m`` is its inlet's, over the ground at the well.

    Unless its volume is given, it holds ``least_days`` of the thirstiest month's need, or more.
    """

    height_m: float = 0.0
    least_days: float = 1.0
    volume_m3: float | None = None
    life_years: float = 25.0

    def __post_init__(self) -> None:
        require_if_given(self.height_m, 0, 1000, Note("The tank's height, in metres,"), "tank-height-m")
        require_if_given(self.least_days, 0, 30, Note("The least that the tank holds, in days,"), "tank-days")
        require_if_given(self.volume_m3, 0, 1e6, Note("The tank's volume, in m³,"), "tank-m3")
        require_if_given(self.life_years, 1, 60, Note("The tank's life, in years,"))


@dataclass(frozen=True, kw_only=True)
class Pipe:
    """From the pump to the tank. ``diameter_mm`` is inside it, and without one friction is 5% of the lift.

    A ``length_m`` of None is the lift and 10 m. The roughness is that of plastic.
    """

    length_m: float | None = None
    diameter_mm: float | None = None
    roughness_mm: float = 0.007

    def __post_init__(self) -> None:
        require_if_given(self.length_m, 0.5, 100_000, Note("The pipe's length, in metres,"), "pipe-m")
        require_if_given(self.diameter_mm, 8, 2000, Note("The pipe's inner diameter, in mm,"), "pipe-mm")
        require_if_given(self.roughness_mm, 0, 3, Note("The pipe's roughness, in mm,"))


@dataclass(frozen=True, kw_only=True)
class Pump:
    """A pump with its drive. It is generic, unless it has a ``table``.

    Attributes
    ----------
    power_w, efficiency, start_share
        A generic pump's rating, the share of its input that becomes lift, and the share of its rating at
        which it starts.
    table
        A data sheet's rows, each of head in m, power in W and flow in m³/h.
    price
        In place of the rates in ``Economics``.
    """

    power_w: float | None = None
    efficiency: float = 0.4
    start_share: float = 0.2
    table: Rows = ()
    life_years: float = 10.0
    price: float | None = None
    model: str = ""

    def __post_init__(self) -> None:
        require_if_given(self.power_w, 10, 1e8, Note("The pump's power, in W,"), "pump-w")
        require_if_given(
            self.efficiency, 0.05, 0.9, Note("The pump's efficiency, as a fraction,"), "pump-eff"
        )
        require_if_given(self.start_share, 0, 0.9, Note("The power at which it starts, as a fraction,"))
        require_if_given(self.life_years, 1, 60, Note("The pump's life, in years,"))
        require_if_given(self.price, 0, 1e12, Note("A price"), "pump-price")
        object.__setattr__(self, "table", checked_rows(self.table))

    @property
    def rating_w(self) -> float | None:
        """A table's is its highest power."""
        return max(power_w for _, power_w, _ in self.table) if self.table else self.power_w


@dataclass(frozen=True)
class Pumping:
    """With the number of ``modules``, the pump and the tank's volume all given, that system is checked."""

    water: Water
    well: Well
    _: KW_ONLY
    tank: Tank = Tank()
    pipe: Pipe = Pipe()
    pump: Pump = Pump()
    module: Module = Module()
    modules: int | None = None

    def __post_init__(self) -> None:
        what = Note("The number of modules")
        require_if_given(self.modules, 1, 10_000_000, what, "modules")
        if self.modules is not None and self.modules != int(self.modules):
            raise ShamsError(
                "{what} must be whole, not {value:g}.", setting="modules", what=what, value=self.modules
            )

    @property
    def lift_m(self) -> float:
        """The head without friction."""
        return self.well.depth_m + self.well.drawdown_m + self.tank.height_m

    @property
    def is_a_check(self) -> bool:
        return None not in (self.modules, self.pump.rating_w, self.tank.volume_m3)


class Given(NamedTuple):
    """What tells one system on a well from another: its sizes, and the prices that go with them."""

    modules: int | None = None
    module_wp: float | None = None
    module_price: float | None = None
    pump_w: float | None = None
    pump_price: float | None = None
    tank_m3: float | None = None


def given_sizes(pumping: Pumping) -> Given:
    module, pump = pumping.module, pumping.pump
    return Given(
        pumping.modules, module.power_wp, module.price, pump.power_w, pump.price, pumping.tank.volume_m3
    )


def with_sizes(pumping: Pumping, given: Given) -> Pumping:
    return replace(
        pumping,
        modules=given.modules,
        module=replace(pumping.module, power_wp=given.module_wp, price=given.module_price),
        pump=replace(pumping.pump, power_w=given.pump_w, price=given.pump_price),
        tank=replace(pumping.tank, volume_m3=given.tank_m3),
    )


EXAMPLE = Pumping(Water(47), Well(18, drawdown_m=4), tank=Tank(height_m=3))
"""After a farm at Sebseb, near Ghardaïa, which lifts 47 m³ a day by 25 m. The three heights are made up."""
