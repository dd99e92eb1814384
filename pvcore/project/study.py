"""Everything that a user chooses once and that then holds for every method."""

from dataclasses import KW_ONLY, dataclass, field, replace
from typing import Any

from pvcore.design.brief import LOAD_VARIATION, Brief
from pvcore.design.checking import Check, check_system
from pvcore.design.comparison import Comparison, compare
from pvcore.design.designing import cheapest_design
from pvcore.design.existing import Existing
from pvcore.design.option import GENERATOR, GRID, HYBRID, KINDS, SOLAR
from pvcore.design.result import Design
from pvcore.design.supplies import Supply
from pvcore.equipment.catalogue import catalogue
from pvcore.equipment.economics import Economics, example_price, restated
from pvcore.equipment.parts import PRICED_PARTS, Battery, Parts
from pvcore.harvest.hourly import Exposure, hourly_yield
from pvcore.messages import Note, ShamsError, require_between, require_one_of, require_positive
from pvcore.project.cover import Cover
from pvcore.pumping import PumpDesign, Pumping
from pvcore.pumping.designing import pump_design
from pvcore.pumping.duty import PumpBrief, PumpDuty
from pvcore.quality.sun_check import against_sun
from pvcore.reliability.curves import require_target
from pvcore.reliability.sizing import Balance
from pvcore.site import Site
from pvcore.system import Load, Prices, System
from pvcore.system.assumed import given
from pvcore.system.load import LOAD_MARGIN, require_margin
from pvcore.weather import SolarRecord, atlas_record, monthly_record

_MOST_AUTONOMY_DAYS = 30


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
class OtherBattery:
    """What was entered for a chemistry that is not the one in use."""

    battery: Battery
    price_per_kwh: float | None = None

    def __post_init__(self) -> None:
        if self.price_per_kwh is not None:
            require_positive(self.price_per_kwh, Note("The battery's price"))


@dataclass(frozen=True)
class SetAside:
    """The design's parts while a system is checked, and that system's while it is not."""

    parts: Parts
    existing: Existing | None = None
    other_batteries: tuple[OtherBattery, ...] = ()
    battery_per_kwh: float | None = None

    def __post_init__(self) -> None:
        if self.battery_per_kwh is not None:
            require_positive(self.battery_per_kwh, Note("The battery's price"))
        if self.existing:
            self.existing.require_whole()


@dataclass(frozen=True)
class Study:
    """A site and its weather, a load, a target, and what is known of the parts and their prices.

    Attributes
    ----------
    load_margin : float
        A design serves this share more than the load.
    autonomy_days : float
        The least useful energy of the aged bank, in days of its whole draw.
    build : str or None
        The option to build: solar, hybrid, generator or grid. None is solar too, with no comparison shown.
    fuel_cap_l_a_year, grid_km : float or None
        The most that a generator may burn, and the distance to the grid.
    pumping : Pumping or None
        A well to pump from. It shares the weather, the target, the margin and the prices, but not the load.
    notes : tuple of Note
        What changed when it was opened. They are not stored.
    """

    weather: Weather
    load: Load = Load()
    _: KW_ONLY
    target_lolp: float = 0.01
    prices: Prices = Prices()
    system: System = System()
    parts: Parts = Parts()
    economics: Economics = Economics()
    nine_years_in_ten: bool = False
    load_margin: float = LOAD_MARGIN
    autonomy_days: float = 0.0
    build: str | None = None
    fuel_cap_l_a_year: float | None = None
    grid_km: float | None = None
    pumping: Pumping | None = None
    other_batteries: tuple[OtherBattery, ...] = ()
    existing: Existing | None = None
    set_aside: SetAside | None = None
    cover: Cover = Cover()
    notes: tuple[Note, ...] = field(default=(), compare=False)
    _given: tuple[float | None, ...] = field(init=False, repr=False)
    """A default equals the same number given, but gives another design. This tells such studies apart."""

    def __post_init__(self) -> None:
        require_target(self.target_lolp)
        require_margin(self.load_margin)
        require_between(
            self.autonomy_days, 0, _MOST_AUTONOMY_DAYS, Note("The autonomy, in days,"), "autonomy-days"
        )
        if self.build is not None:
            require_one_of(self.build, KINDS, "build")
        if self.fuel_cap_l_a_year is not None:
            require_between(self.fuel_cap_l_a_year, 0, 1e9, Note("The cap on fuel, in litres,"), "fuel-cap")
        if self.grid_km is not None:
            require_between(self.grid_km, 0, 5000, Note("The distance to the grid, in km,"), "grid-km")
        if self.existing:
            self.existing.require_whole()
        currency, kind = self.economics.currency, catalogue().batteries[self.parts.battery.chemistry]
        prices = Prices(
            given(self.prices.pv_per_kwp) or example_price(Prices.pv_per_kwp, currency),
            given(self.prices.battery_per_kwh) or example_price(kind.example_eur_per_kwh, currency),
        )
        figures = (
            self.load.variation,
            self.system.charge_eff,
            self.system.discharge_eff,
            prices.battery_per_kwh,
        )
        object.__setattr__(self, "prices", prices)
        object.__setattr__(self, "_given", tuple(map(given, figures)))

    @property
    def site(self) -> Site:
        return self.weather.site

    @property
    def brief(self) -> Brief:
        variation = given(self.load.variation)
        return Brief(
            target_lolp=self.target_lolp,
            nine_years_in_ten=self.nine_years_in_ten,
            load_margin=self.load_margin,
            load_variation=LOAD_VARIATION if variation is None else variation,
            autonomy_days=self.autonomy_days,
            charge_eff=given(self.system.charge_eff),
            discharge_eff=given(self.system.discharge_eff),
            parts=self.parts,
            prices=self.prices,
            economics=self.economics,
            fuel_cap_l_a_year=self.fuel_cap_l_a_year,
            grid_km=self.grid_km,
        )

    def balance(self) -> Balance:
        return Balance(
            hourly_yield(self.weather.record(), self.site, system=self.system), self.load, self.system
        )

    def design(self) -> Design | Supply:
        """The option to build, at the least lifetime cost. Only a generator alone or the grid is a Supply."""
        if self.build in (None, SOLAR):
            return cheapest_design(self.brief, self.balance())
        return self.compare().to_build(self.build or SOLAR)

    def compare(self) -> Comparison:
        """Solar alone, a hybrid, a generator alone and the grid, whichever of them is to be built."""
        brief, balance = self.brief, self.balance()
        return compare(brief, balance).completed(brief, balance)

    def check(self, *, modules: int, batteries: int, controllers: int | None = None) -> Check:
        """What so many of the study's parts reach. Parts left open are the usual ones, and never step up.

        It has a generator if a hybrid is to be built.
        """
        is_hybrid = self.build == HYBRID
        return check_system(self.brief, self.balance(), modules, batteries, controllers, is_hybrid=is_hybrid)

    def checked(self, balance: Balance) -> Check | None:
        """The system that the study holds to be checked, if it holds one."""
        if not self.existing:
            return None
        if self.build in (GENERATOR, GRID):
            raise ShamsError(
                "Modules and batteries are checked as solar alone or as a hybrid. Choose one of those.",
                setting="build",
            )
        return check_system(self.brief, balance, *self.existing, is_hybrid=self.build == HYBRID)

    @property
    def pump_brief(self) -> PumpBrief:
        if not self.pumping:
            raise ShamsError(
                "This study has no well. Give the water needed and the head.", setting="water-m3"
            )
        return PumpBrief(
            pumping=self.pumping,
            target_lolp=self.target_lolp,
            load_margin=self.load_margin,
            pv_per_kwp=self.prices.pv_per_kwp,
            economics=self.economics,
            generator=self.parts.generator,
            nine_years_in_ten=self.nine_years_in_ten,
        )

    def pump_duty(self) -> PumpDuty:
        return PumpDuty(self.pump_brief, Exposure(self.weather.record(), self.site, self.system))

    def pump(self) -> PumpDesign:
        """What ``design_pump`` gives for the study's well."""
        return pump_design(self.pump_duty())

    def with_chemistry(self, chemistry: str) -> "Study":
        """Each keeps its own figures and its own price."""
        current = OtherBattery(self.parts.battery, given(self.prices.battery_per_kwh))
        entered = {other.battery.chemistry: other for other in (*self.other_batteries, current)}
        chosen = entered.pop(chemistry, None) or OtherBattery(Battery(chemistry=chemistry))
        return replace(
            self,
            parts=replace(self.parts, battery=chosen.battery),
            prices=replace(self.prices, battery_per_kwh=chosen.price_per_kwh or Prices.battery_per_kwh),
            other_batteries=tuple(
                other for name, other in entered.items() if other != OtherBattery(Battery(chemistry=name))
            ),
        )

    def in_currency(self, currency: str) -> "Study":
        """Every price restated at a round rate."""
        economics = self.economics.in_currency(currency)

        def price(old: float | None) -> Any:
            return old and restated(old, self.economics.currency, currency)

        def part(old: Any) -> Any:
            return replace(old, price=price(old.price))

        def parts(old: Parts) -> Parts:
            return replace(old, **{name: part(getattr(old, name)) for name in PRICED_PARTS})

        def well(old: Pumping) -> Pumping:
            return replace(old, pump=part(old.pump), module=part(old.module))

        def others(old: tuple[OtherBattery, ...]) -> tuple[OtherBattery, ...]:
            return tuple(OtherBattery(part(other.battery), price(other.price_per_kwh)) for other in old)

        def aside(old: SetAside) -> SetAside:
            return SetAside(
                parts(old.parts), old.existing, others(old.other_batteries), price(old.battery_per_kwh)
            )

        return replace(
            self,
            prices=Prices(price(self.prices.pv_per_kwp), price(self.prices.battery_per_kwh)),
            parts=parts(self.parts),
            economics=economics,
            pumping=self.pumping and well(self.pumping),
            set_aside=self.set_aside and aside(self.set_aside),
            other_batteries=others(self.other_batteries),
        )
