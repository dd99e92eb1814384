"""What really happened: the range in the years after a fit, and the storage that avoids every shortage."""

from dataclasses import dataclass

import numpy as np

from pvcore.arrays import Floats
from pvcore.calendar import year_of
from pvcore.storage.daily import DailyEnergy
from pvcore.storage.prediction import HORIZON_YEARS, Analysis, Period, accumulated_balance, horizon_days
from pvcore.storage.rescaled_range import fit_rescaled_range

DEMAND_SHARES = np.linspace(0.5, 1, 51)
_LEAST_PRESENT = 0.93


@dataclass(frozen=True)
class Trial:
    fitted_year: int
    years: int
    predicted_kwh: float
    real_kwh: float


def _whole(energy: DailyEnergy, period: Period, year: int, years: int) -> Floats | None:
    kwh = energy.between(period.start(year), period.start(year + years)).known_kwh
    return (
        kwh if len(kwh) >= _LEAST_PRESENT * horizon_days(years) and np.ptp(kwh) > 1e-6 * kwh.max() else None
    )


def whole_years(energy: DailyEnergy, period: Period) -> list[int]:
    """The years in which twelve nearly complete months start, on the period's day."""
    return [
        int(year)
        for year in np.unique(year_of(energy.dates))
        if year < 9990 and _whole(energy, period, year, 1) is not None
    ]


def backtest(energy: DailyEnergy, period: Period) -> list[Trial]:
    """Fit each year, and set its predictions against the range of the years that followed it."""
    trials = []
    for year in whole_years(energy, period):
        law = fit_rescaled_range(Period(year, period.month, period.day).of(energy).known_kwh)
        for years in HORIZON_YEARS:
            if (following := _whole(energy, period, year + 1, years)) is not None:
                real_kwh = float(np.ptp(accumulated_balance(following)))
                trials.append(Trial(year, years, law.predicted_range(horizon_days(years)), real_kwh))
    return trials


def predicted_over_real(analysis: Analysis, energy: DailyEnergy, period: Period) -> dict[int, float]:
    """The median ratio at each horizon that the record is long enough to show.

    A fit on one year is judged by the backtest. A fit on more has no years after it, so it meets its own.
    """
    if len(analysis.kwh) <= horizon_days(1):
        ratios = [(trial.years, trial.predicted_kwh / trial.real_kwh) for trial in backtest(energy, period)]
    else:
        ratios = [
            (years, analysis.law.predicted_range(days) / real_kwh)
            for years, days in ((years, horizon_days(years)) for years in HORIZON_YEARS)
            for start in range(0, len(analysis.kwh) - days + 2, 365)
            if (real_kwh := float(np.ptp(accumulated_balance(analysis.kwh[start : start + days])))) > 0
        ]
    return {
        years: float(np.median([r for y, r in ratios if y == years]))
        for years in sorted({y for y, _ in ratios})
    }


def needed_days(energy: DailyEnergy) -> Floats:
    """For each share in DEMAND_SHARES of the mean yield, the deepest drawdown in days of that demand."""
    kwh = energy.known_yield_kwh
    demand_kwh = DEMAND_SHARES * kwh.mean()
    balance = np.cumsum(kwh - demand_kwh[:, None] * energy.known_demand, axis=1)
    return (np.maximum.accumulate(balance, axis=1).clip(0) - balance).max(axis=1) / demand_kwh
