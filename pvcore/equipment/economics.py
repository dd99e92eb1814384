"""What a system costs over its life."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from pvcore.equipment.circuits import Circuit
from pvcore.messages import Note, require_between, require_one_of, require_positive
from pvcore.system.assumed import Assumed

CURRENCIES = {"EUR": 1.0, "USD": 1.1, "DZD": 150.0}
"""Round rates, which serve only to restate prices when the currency is changed."""
_PRICES = (
    "controller_per_kwp",
    "inverter_per_kw",
    "cable_per_mm2_m",
    "per_fuse",
    "fuse_per_a",
    "installation",
    "lone_installation",
    "charger_per_kw",
    "generator_per_kw",
    "generator_per_kw_h",
    "fuel_per_l",
    "line_per_km",
    "grid_per_kwh",
    "per_pump",
    "pump_per_kw",
    "tank_per_m3",
    "pump_installation",
)
_FLAGS = {
    "generator_per_kw": "generator-price",
    "fuel_per_l": "fuel-price",
    "line_per_km": "line-price",
    "grid_per_kwh": "grid-tariff",
    "tank_per_m3": "tank-price",
}
_PRICES_BY_SIZE = ("cable_prices", "fuse_prices", "lone_generator_prices")
_NO_DISCOUNT = 1e-9
PricesBySize = tuple[tuple[float, float], ...]


def restated(price: float, old_currency: str, new_currency: str) -> float:
    """An example stays an example, and a round price comes back round from another currency."""
    exact = price * CURRENCIES[new_currency] / CURRENCIES[old_currency]
    value = float(f"{exact:.9g}")
    value = value if math.isclose(value, exact, rel_tol=1e-12) else exact
    return Assumed(value) if isinstance(price, Assumed) else value


def example_price(euros: float, currency: str) -> float:
    return restated(Assumed(euros), "EUR", currency)


@dataclass(frozen=True)
class Cost:
    """Present values. ``salvage`` is the unused life of the parts at the end, and counts against the rest.

    ``energy`` is fuel or the grid's electricity. A part is bought again at ``price`` every ``life_years``.
    """

    capital: float
    maintenance: float
    replacements: float
    salvage: float
    energy: float = 0.0
    price: float = 0.0
    life_years: float = math.inf

    @property
    def total(self) -> float:
        return self.capital + self.maintenance + self.energy + self.replacements - self.salvage


@dataclass(frozen=True, kw_only=True)
class Economics:
    """The discount rate is net of inflation. Maintenance is a share of the capital, each year.

    Prices that are not given are examples, restated in the currency. A cable's is for one conductor.
    ``cable_prices`` pairs a section in mm² with the price of a metre, and ``fuse_prices`` a rating in A with
    the price of a fuse and its holder. Other sizes are priced by the rates.

    A generator's upkeep, ``generator_per_kw_h``, is for each kW of its rating and each hour that it runs.
    One that stands alone has its own ``lone_installation``. Unless it is the generator that was given,
    ``lone_generator_prices`` pairs its rating in kW with its price.

    A pump with its drive costs ``per_pump`` and ``pump_per_kw`` together. ``pump_installation`` is all else
    that a well needs.
    """

    currency: str = "EUR"
    years: int = 20
    discount_rate: float = 0.06
    maintenance_share: float = 0.015
    controller_per_kwp: float = Assumed(150)
    inverter_per_kw: float = Assumed(250)
    cable_per_mm2_m: float = Assumed(0.25)
    per_fuse: float = Assumed(10)
    fuse_per_a: float = Assumed(0.15)
    electronics_life_years: float = 10.0
    installation: float = 0.0
    cable_prices: PricesBySize = ()
    fuse_prices: PricesBySize = ()
    lone_generator_prices: PricesBySize = ()
    lone_installation: float = 0.0
    charger_per_kw: float = Assumed(250)
    generator_per_kw: float = Assumed(600)
    generator_per_kw_h: float = Assumed(0.03)
    fuel_per_l: float = Assumed(0.6)
    line_per_km: float = Assumed(30_000)
    line_maintenance_share: float = 0.02
    grid_per_kwh: float = Assumed(0.04)
    per_pump: float = Assumed(400)
    pump_per_kw: float = Assumed(800)
    tank_per_m3: float = Assumed(150)
    pump_installation: float = 0.0

    def __post_init__(self) -> None:
        require_one_of(self.currency, CURRENCIES, "currency")
        require_between(self.years, 1, 60, Note("The project's life, in years,"), "project-years")
        require_between(
            self.discount_rate, 0, 0.5, Note("The discount rate, as a fraction,"), "discount-rate"
        )
        require_between(self.maintenance_share, 0, 0.5, Note("The maintenance, as a fraction,"))
        require_between(self.line_maintenance_share, 0, 0.5, Note("The maintenance, as a fraction,"))
        require_between(self.electronics_life_years, 1, 60, Note("The electronics' life, in years,"))
        for name in _PRICES:
            if isinstance(getattr(self, name), Assumed):
                object.__setattr__(self, name, example_price(getattr(Economics, name), self.currency))
            require_between(getattr(self, name), 0, 1e12, Note("A price"), _FLAGS.get(name))
        require_positive(self.line_per_km, Note("The line's price"), "line-price")
        require_positive(self.tank_per_m3, Note("The tank's price"), "tank-price")
        for name in _PRICES_BY_SIZE:
            by_size = dict(getattr(self, name))
            for size, price in by_size.items():
                require_positive(size, Note("A part's size"))
                require_between(price, 0, 1e12, Note("A price"))
            object.__setattr__(self, name, tuple(sorted(by_size.items())))

    def in_currency(self, currency: str) -> "Economics":
        require_one_of(currency, CURRENCIES, "currency")
        prices: dict[str, Any] = {
            name: restated(getattr(self, name), self.currency, currency) for name in _PRICES
        }
        for name in _PRICES_BY_SIZE:
            prices[name] = [
                (size, restated(price, self.currency, currency)) for size, price in getattr(self, name)
            ]
        return replace(self, currency=currency, **prices)

    def metre_price(self, cable_mm2: float) -> float:
        return dict(self.cable_prices).get(cable_mm2, cable_mm2 * self.cable_per_mm2_m)

    def fuse_price(self, fuse_a: float) -> float:
        return dict(self.fuse_prices).get(fuse_a, self.per_fuse + self.fuse_per_a * fuse_a)

    def cables_price(self, circuits: Iterable[Circuit]) -> float:
        return sum(one.conductor_m * self.metre_price(one.cable_mm2) for one in circuits)

    def fuses_price(self, circuits: Iterable[Circuit]) -> float:
        return sum(one.count * self.fuse_price(one.fuse_a) for one in circuits if one.fuse_a)

    @property
    def annuity(self) -> float:
        """The present value of 1 paid at the end of every year."""
        if self.discount_rate < _NO_DISCOUNT:
            return self.years
        return (1 - self.discount(self.years)) / self.discount_rate

    def discount(self, years: Any) -> Any:
        return (1.0 + self.discount_rate) ** -years

    def purchases(self, life_years: Any) -> Any:
        """The first among them."""
        return np.maximum(np.ceil(self.years / life_years - 1e-9), 1)

    def over_life(self, capital: Any, life_years: Any) -> Cost:
        """Of numbers, or of arrays of them."""
        purchases = self.purchases(life_years)
        replacements = purchases - 1
        if self.discount_rate >= _NO_DISCOUNT:
            step = self.discount(life_years)
            replacements = step * (1 - step**replacements) / (1 - step)
        return Cost(
            capital,
            capital * self.maintenance_share * self.annuity,
            capital * replacements,
            capital * (purchases - self.years / life_years) * self.discount(self.years),
            price=capital,
            life_years=life_years,
        )

    def running(self, each_year: Any) -> Cost:
        """Of fuel or electricity."""
        return Cost(0, 0, 0, 0, energy=each_year * self.annuity)
