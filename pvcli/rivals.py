"""The flags that set a generator and the grid beside solar."""

from dataclasses import dataclass, fields, replace
from typing import TYPE_CHECKING, Annotated

from typer import Option

from pvcli.options import given_flags
from pvcore.messages import ShamsError

if TYPE_CHECKING:
    from pvcore.project import Study

_Figure = float | None


@dataclass
class RivalFlags:
    generator: Annotated[
        bool, Option("--generator", help="Design a hybrid, and compare it with solar, diesel and the grid.")
    ] = False
    build: Annotated[
        str | None, Option(help="Compare them, and describe this one: solar, hybrid, generator or grid.")
    ] = None
    generator_kw: Annotated[_Figure, Option(help="Its rating. [default: chosen]")] = None
    generator_owned: Annotated[
        bool, Option("--generator-owned", help="It is there already, so only its replacements are bought.")
    ] = False
    strategy: Annotated[str | None, Option(help="load-following or cycle-charging. [default: chosen]")] = None
    fuel_cap: Annotated[_Figure, Option(help="The most that it may burn, in litres a year.")] = None
    fuel_price: Annotated[_Figure, Option(help="Of a litre, delivered. [default: 0.60 EUR]")] = None
    generator_price: Annotated[_Figure, Option(help="Per kW. [default: 600 EUR]")] = None
    grid_km: Annotated[_Figure, Option(help="The distance to the grid. It adds a line to the options.")] = (
        None
    )
    line_price: Annotated[_Figure, Option(help="Per km. [default: 30,000 EUR]")] = None
    grid_tariff: Annotated[_Figure, Option(help="Per kWh. [default: 0.04 EUR]")] = None

    def applied(self, study: "Study") -> "Study":
        """To a new study, or over a project's own figures."""
        machine = given_flags(
            power_kw=self.generator_kw,
            is_owned=self.generator_owned or None,
            strategy=self.strategy and self.strategy.lower(),
        )
        prices = given_flags(
            fuel_per_l=self.fuel_price,
            generator_per_kw=self.generator_price,
            line_per_km=self.line_price,
            grid_per_kwh=self.grid_tariff,
        )
        return replace(
            study,
            build=self._build(study),
            parts=replace(study.parts, generator=replace(study.parts.generator, **machine)),
            economics=replace(study.economics, **prices),
            **given_flags(fuel_cap_l_a_year=self.fuel_cap, grid_km=self.grid_km),
        )

    def _build(self, study: "Study") -> str | None:
        if self.build is not None:
            return self.build.lower().replace("diesel", "generator")
        if self.generator:
            return "hybrid"
        if study.build or self.grid_km is not None:
            return study.build or "solar"
        for field in fields(self):
            if getattr(self, field.name) is not field.default:
                raise ShamsError(
                    "This flag is for a comparison, so add --generator or --build.",
                    setting=field.name.replace("_", "-"),
                )
        return None
