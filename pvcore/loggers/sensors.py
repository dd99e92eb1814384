"""Columns of sunlight that their headers rank alike, compared with each other and with the sun."""

from collections.abc import Callable

import numpy as np

from pvcore.arrays import Floats, binned_mean
from pvcore.calendar import DAY_S, as_dates, day_index
from pvcore.loggers.columns import listed
from pvcore.loggers.log import Log
from pvcore.loggers.meaning import Column, Rank
from pvcore.messages import Caution, Note, ShamsError
from pvcore.site import Site
from pvcore.weather.sun import daily_extraterrestrial_wh_m2

_MOST_COMPARED, _PERIODS = 6, 12
_AGREEING = 0.06
# How far days stray from their neighbours' mean: in a clear-sky model, and under real clouds.
_AS_SMOOTH_AS_A_MODEL, _CLOUDED = 0.008, 0.05
# The clearness of bright days on the horizontal, and how much more a tilted sensor must show.
_LEVEL_FROM, _LEVEL_TO, _TILTED_TIMES = 0.55, 0.8, 1.1
_DEAD_SHARE = 0.05


def surest(
    log: Log,
    best: Column,
    others: list[Column],
    values_of: Callable[[Column], Floats],
    seconds: Floats,
    site: Site | None,
    notes: list[Note],
) -> Column:
    """``values_of`` gives watts where it knows the unit, at these ``seconds``."""
    tied = [one for one in others if one.meaning == best.meaning and best.rank - one.rank <= Rank.HAS_A_UNIT]
    lesser = [one for one in others if one not in tied and one.rank >= Rank.PV][:1]
    if not tied and not lesser:
        return best
    days = (seconds // DAY_S - seconds.min() // DAY_S).astype(np.int64)
    if days.max() > 100 * 366:  # A stray date, which is left out later.
        days = np.unique(days, return_inverse=True)[1]
    daily = {
        column: binned_mean(days, values_of(column).clip(0), days.max() + 1)
        for column in (best, *tied[:_MOST_COMPARED], *lesser)
    }
    if _roughness(daily[best]) < _AS_SMOOTH_AS_A_MODEL:
        _require_no_rougher(log, best, [column for column in daily if _roughness(daily[column]) > _CLOUDED])
    rivals = [column for column in tied if column in daily and not _agree(best, column, daily)]
    if not rivals:
        return best
    dates = as_dates(seconds.min() // DAY_S + np.arange(days.max() + 1))
    group = sorted([best, *rivals], key=lambda column: column.index)
    level = site and best.meaning == "ghi" and _only_level_one(group, daily, day_index(dates), site)
    if not level:
        raise ShamsError(
            "These columns of sunlight disagree, and one may be tilted or modelled: {columns}. Which is to "
            "be read?",
            setting="column",
            columns=listed(log, group),
        )
    notes.append(
        Caution(
            "“{column}” was read, since it fits the sun on a level sensor. These read too high for one, and "
            "are probably tilted: {others}.",
            column=level.label,
            others=listed(log, [column for column in group if column != level]),
        )
    )
    return level


def _roughness(daily: Floats) -> float:
    """NaN, which passes no test, if there are too few days to tell."""
    strays = np.abs(daily[1:-1] - (daily[:-2] + daily[2:]) / 2)
    strays = strays[~np.isnan(strays)]
    mean = np.nanmean(daily) if len(strays) else 0
    return float(strays.mean() / mean) if mean > 0 else np.nan


def _require_no_rougher(log: Log, smooth: Column, rough: list[Column]) -> None:
    if rough:
        raise ShamsError(
            "“{smooth}” is as even from day to day as a model, but “{rough}” shows the weather. Which was "
            "measured? Choose one of: {columns}.",
            setting="column",
            smooth=smooth.label,
            rough=rough[0].label,
            columns=listed(log, [smooth, *rough]),
        )


def _agree(best: Column, other: Column, daily: dict[Column, Floats]) -> bool:
    """Period by period, since a tilt gains in winter what it loses in summer. A dead sensor is no rival."""
    known = ~np.isnan(daily[best] + daily[other])
    first, second = (
        np.array([period.sum() for period in np.array_split(daily[column][known], _PERIODS)])
        for column in (best, other)
    )
    if second.sum() <= _DEAD_SHARE * first.sum():
        return True
    if (best.unit is None) != (other.unit is None):  # Only their shapes can be compared.
        second *= first.sum() / second.sum()
    return bool(np.abs(first - second).sum() <= _AGREEING * first.sum())


def _only_level_one(
    group: list[Column], daily: dict[Column, Floats], days_of_year: np.ndarray, site: Site
) -> Column | None:
    ceiling_w_m2 = daily_extraterrestrial_wh_m2(site.latitude_deg)[days_of_year].clip(1) / 24
    bright = {column: np.nanquantile(daily[column] / ceiling_w_m2, 0.9) for column in group}
    lowest, following, *_ = sorted(group, key=bright.__getitem__)
    is_clear = bright[following] > max(_LEVEL_TO, _TILTED_TIMES * bright[lowest])
    return lowest if is_clear and _LEVEL_FROM <= bright[lowest] <= _LEVEL_TO else None
