"""Everything that a user chooses once and that then holds for every method."""

from dataclasses import dataclass, replace
from typing import Any

from pvcore.design.brief import Brief
from pvcore.equipment.economics import CURRENCIES, Economics
from pvcore.equipment.parts import Parts
from pvcore.quality.sun_check import against_sun
from pvcore.reliability.curves import require_target
from pvcore.site import Site
from pvcore.system import Load, Prices, System
from pvcore.weather import SolarRecord, atlas_record, monthly_record


@dataclass(frozen=True)
class Weather:
    """Where the sun comes from: a record, else twelve typed means, else the atlas."""

    site: Site
    measured: SolarRecord | None = None
    monthly_kwh_m2_day: tuple[float, ...] | None = None

    def record(self) -> SolarRecord:
        if self.measured:
            return against_sun(self.measured, self.site)
        if self.monthly_kwh_m2_day:
            return monthly_record(self.site, self.monthly_kwh_m2_day)
        return atlas_record(self.site)


@dataclass(frozen=True)
class Study:
    weather: Weather
    load: Load = Load()
    target_lolp: float = 0.01
    prices: Prices = Prices()
    system: System = System()
    parts: Parts = Parts()
    economics: Economics = Economics()
    nine_years_in_ten: bool = False

    def __post_init__(self) -> None:
        require_target(self.target_lolp)

    @property
    def site(self) -> Site:
        return self.weather.site

    @property
    def brief(self) -> Brief:
        return Brief(
            target_lolp=self.target_lolp,
            nine_years_in_ten=self.nine_years_in_ten,
            parts=self.parts,
            prices=self.prices,
            economics=self.economics,
        )

    def in_currency(self, currency: str) -> "Study":
        """Every price restated at a round rate."""
        economics = replace(self.economics, currency=currency)
        rate = CURRENCIES[currency] / CURRENCIES[self.economics.currency]

        def restated(owner: Any, *names: str) -> Any:
            return replace(owner, **{name: float(f"{getattr(owner, name) * rate:.9g}") for name in names})

        return replace(
            self,
            prices=restated(self.prices, "pv_per_kwp", "battery_per_kwh"),
            economics=restated(economics, "controller_per_kwp", "inverter_per_kw", "installation"),
        )
