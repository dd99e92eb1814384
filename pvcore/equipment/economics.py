"""What a system costs over its life."""

import math
from dataclasses import dataclass

from pvcore.messages import Note, require_between, require_one_of

CURRENCIES = {"EUR": 1.0, "USD": 1.1, "DZD": 150.0}
"""Round rates, which serve only to restate prices when the currency is changed."""


@dataclass(frozen=True)
class Cost:
    """Present values. ``salvage`` is the unused life of the parts at the end, and counts against the rest."""

    capital: float
    maintenance: float
    replacements: float
    salvage: float

    @property
    def total(self) -> float:
        return self.capital + self.maintenance + self.replacements - self.salvage


@dataclass(frozen=True, kw_only=True)
class Economics:
    """The discount rate is net of inflation. Maintenance is a share of the capital, each year."""

    currency: str = "EUR"
    years: int = 20
    discount_rate: float = 0.06
    maintenance_share: float = 0.015
    controller_per_kwp: float = 150.0
    inverter_per_kw: float = 250.0
    electronics_life_years: float = 10.0
    installation: float = 0.0

    def __post_init__(self) -> None:
        require_one_of(self.currency, CURRENCIES, "currency")
        require_between(self.years, 1, 60, Note("The project's life, in years,"), "project-years")
        require_between(
            self.discount_rate, 0, 0.5, Note("The discount rate, as a fraction,"), "discount-rate"
        )
        require_between(self.maintenance_share, 0, 0.5, Note("The maintenance, as a fraction,"))
        require_between(self.electronics_life_years, 1, 60, Note("The electronics' life, in years,"))
        for price in (self.controller_per_kwp, self.inverter_per_kw, self.installation):
            require_between(price, 0, 1e12, Note("A price"))

    @property
    def annuity(self) -> float:
        """The present value of 1 paid at the end of every year."""
        return (
            (1 - self._discount(self.years)) / self.discount_rate if self.discount_rate > 1e-9 else self.years
        )

    def _discount(self, years: float) -> float:
        return (1 + self.discount_rate) ** -years

    def over_life(self, capital: float, life_years: float) -> Cost:
        purchases = max(math.ceil(self.years / life_years - 1e-9), 1)
        return Cost(
            capital,
            capital * self.maintenance_share * self.annuity,
            capital * sum(self._discount(n * life_years) for n in range(1, purchases)),
            capital * (purchases - self.years / life_years) * self._discount(self.years),
        )
