"""The flags that describe a well, its water and what stands on it. They override a project's."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Option

from pvcli.binding import share_option
from pvcli.options import given_flags, named_numbers
from pvcore.messages import Note, ShamsError, require_between
from pvcore.typed import read_numbers

if TYPE_CHECKING:
    from pvcore.pumping import Pumping, Water

_Figure = float | None


@dataclass
class WaterFlags:
    water_m3: Annotated[_Figure, Option(help="The water needed, in m³ a day.")] = None
    water_monthly: Annotated[
        str | None, Option(metavar="M3_A_DAY", help="Twelve figures, January first.")
    ] = None
    water_for: Annotated[
        list[str] | None,
        Option(
            metavar="KIND=NUMBER",
            help="people, people-with-taps, sheep (or goats), cattle, camels or palms; repeat it.",
        ),
    ] = None

    def water(self) -> "Water | None":
        from pvcore.pumping import Consumer, Water

        if self == WaterFlags():
            return None
        counts: dict[str, float] = {}
        for kind, count in named_numbers(self.water_for, "water-for", "sheep=300"):
            counts[kind] = counts.get(kind, 0) + Consumer(kind, count).count
        monthly = None if self.water_monthly is None else read_numbers(self.water_monthly, "water-monthly")
        return Water(
            self.water_m3 or 0,
            monthly_m3_day=monthly,
            consumers=tuple(map(Consumer, counts, counts.values())),
        )


@dataclass
class WellFlags:
    head_m: Annotated[_Figure, Option(help="The whole lift, without friction. Or give the next three.")] = (
        None
    )
    depth_m: Annotated[_Figure, Option(help="From the ground to the water at rest.")] = None
    drawdown_m: Annotated[_Figure, Option(help="How much lower it stands while pumped. [default: 0]")] = None
    tank_height_m: Annotated[_Figure, Option(help="Of its inlet, over the ground. [default: 0]")] = None
    well_yield: Annotated[_Figure, Option(help="The most that may be drawn, in m³/h.")] = None
    pipe_m: Annotated[_Figure, Option(help="From the pump to the tank. [default: the lift + 10]")] = None
    pipe_mm: Annotated[_Figure, Option(help="Its inner diameter. [default: friction is 5% of the lift]")] = (
        None
    )

    def applied(self, water: "Water | None", pumping: "Pumping | None") -> "Pumping":
        from pvcore.pumping import Pumping, Well

        depth_m, drawdown_m, height_m = self._heights_m()
        if pumping is None:
            if water is None:
                raise ShamsError("How much water is needed? Give it in m³ a day.", setting="water-m3")
            if depth_m is None:
                raise ShamsError("How far must the water be lifted? Give it in metres.", setting="head-m")
            pumping = Pumping(water, Well(depth_m))
        well = given_flags(depth_m=depth_m, drawdown_m=drawdown_m, yield_m3_h=self.well_yield)
        return replace(
            pumping,
            water=water or pumping.water,
            well=replace(pumping.well, **well),
            tank=replace(pumping.tank, **given_flags(height_m=height_m)),
            pipe=replace(pumping.pipe, **given_flags(length_m=self.pipe_m, diameter_mm=self.pipe_mm)),
        )

    def _heights_m(self) -> tuple[_Figure, _Figure, _Figure]:
        heights_m = self.depth_m, self.drawdown_m, self.tank_height_m
        if self.head_m is None:
            return heights_m
        if heights_m != (None, None, None):
            raise ShamsError(
                "Give the whole lift, or else --depth-m, --drawdown-m and --tank-height-m, which add up to "
                "it.",
                setting="head-m",
            )
        require_between(self.head_m, 0.5, 10_000, Note("The lift, in metres,"), "head-m")
        return self.head_m, 0.0, 0.0


@dataclass
class PumpPartFlags:
    modules: Annotated[int | None, Option(help="With a pump and --tank-m3: check this system.")] = None
    module_wp: Annotated[
        _Figure, Option(help="One module's power. [default: 200, or more for a large array]")
    ] = None
    price_per_module: Annotated[_Figure, Option(help="In place of --pv-price.")] = None
    pump_w: Annotated[_Figure, Option(help="A generic pump's rating. [default: chosen]")] = None
    pump_eff: Annotated[_Figure, share_option("A generic pump's efficiency. [default: 0.4]")] = None
    pump_table: Annotated[Path | None, Option(help="A data sheet's rows of head, power and flow.")] = None
    pump_price: Annotated[
        _Figure, Option(help="Of the pump that is given. [default: 400 + 800 EUR a kW]")
    ] = None
    tank_m3: Annotated[_Figure, Option(help="The tank's volume. [default: chosen]")] = None
    tank_days: Annotated[_Figure, Option(help="The least that a chosen tank holds. [default: 1]")] = None

    def applied(self, pumping: "Pumping") -> "tuple[Pumping, list[Note]]":
        from pvcore.loggers.pumps import read_pump_table
        from pvcore.tables.containers import read_files

        pump = replace(
            pumping.pump, **given_flags(power_w=self.pump_w, efficiency=self.pump_eff, price=self.pump_price)
        )
        notes = []
        if self.pump_table:
            rows, note = read_pump_table(*read_files([self.pump_table], setting="pump-table")[0])
            pump, notes = replace(pump, table=rows), [note]
        if pump.table and (self.pump_w, self.pump_eff) != (None, None):
            raise ShamsError(
                "A pump's table gives its power and its efficiency, so leave this flag out.",
                setting="pump-eff" if self.pump_w is None else "pump-w",
            )
        changed = replace(
            pumping,
            pump=pump,
            tank=replace(pumping.tank, **given_flags(volume_m3=self.tank_m3, least_days=self.tank_days)),
            module=replace(
                pumping.module, **given_flags(power_wp=self.module_wp, price=self.price_per_module)
            ),
            **given_flags(modules=self.modules),
        )
        return changed, notes
