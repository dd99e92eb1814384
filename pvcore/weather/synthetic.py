"""Synthetic years: monthly quantiles of clearness, driven by a first-order Markov chain."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate

import numpy as np

from pvcore.arrays import Dates, Floats, ratio
from pvcore.calendar import DAY_S, day_index, month_index, monthly_mean
from pvcore.messages import MONTHS, Note, Plural, ShamsError
from pvcore.site import Site
from pvcore.weather.atlas import CLEAREST_DAY, atlas
from pvcore.weather.record import SolarRecord, Source
from pvcore.weather.region import abroad_share
from pvcore.weather.sun import daily_extraterrestrial_wh_m2
from pvcore.weather.trust import notes_on_the_atlas

SYNTHETIC_YEARS = 20
SYNTHETIC_DATES = np.arange("2001-01-01", f"{2001 + SYNTHETIC_YEARS}-01-01", dtype="datetime64[D]")
LAG_ONE_CORRELATION = 0.4
_CLEAREST_MONTH, _DULLEST_MONTH = 0.82, 0.1
_SEED = 0
_FADE_TO_BENDT_DEG = 1


@lru_cache(maxsize=4)
def _chain(days: int) -> Floats:
    shocks = np.random.RandomState(_SEED).standard_normal(days)
    return np.array(list(accumulate(shocks, lambda state, shock: LAG_ONE_CORRELATION * state + shock)))


def synthetic_ghi_wh_m2(site: Site, quantiles: Floats, dates: Dates = SYNTHETIC_DATES) -> Floats:
    """Daily irradiation. The chain is the same at every site, so that neighbours get like weather.

    A day's probability is its rank among the days of its month, which gives each month exactly its
    distribution: sampling then adds no error to the means.
    """
    chain, months = _chain(len(dates)), month_index(dates)
    levels = (np.arange(quantiles.shape[1]) + 0.5) / quantiles.shape[1]
    clearness = np.empty(len(dates))
    for month in range(12):
        ranks = chain[months == month].argsort().argsort()
        clearness[months == month] = np.interp((ranks + 0.5) / len(ranks), levels, quantiles[month])
    return clearness * daily_extraterrestrial_wh_m2(site.latitude_deg)[day_index(dates)]


def _record(ghi_wh_m2: Floats, source: Source, notes: tuple[Note, ...] = ()) -> SolarRecord:
    return SolarRecord(SYNTHETIC_DATES[0], DAY_S, ghi_wh_m2 / 24, source=source, notes=notes)


def atlas_record(site: Site) -> SolarRecord:
    """Twenty synthetic years of daily horizontal sunlight, for a site on land from 57°S to 60°N.

    Away from Algeria it is a first estimate, as its notes say, and what is sized on it carries a margin.
    """
    return _record(
        synthetic_ghi_wh_m2(site, atlas().quantiles(site)), "atlas", tuple(notes_on_the_atlas(site))
    )


def monthly_record(site: Site, ghi_kwh_m2_day: Sequence[float]) -> SolarRecord:
    """Twenty synthetic years with these twelve monthly means of horizontal sunlight, anywhere on Earth."""
    ceiling_wh_m2 = daily_extraterrestrial_wh_m2(site.latitude_deg)[day_index(SYNTHETIC_DATES)]
    wanted_wh_m2 = np.asarray(ghi_kwh_m2_day, dtype=float) * 1000
    clearness = _checked_clearness(wanted_wh_m2, monthly_mean(SYNTHETIC_DATES, ceiling_wh_m2))
    ghi_wh_m2 = synthetic_ghi_wh_m2(site, _shape(site, clearness))
    # Scaling up pushes the clearest days past what is possible, so clip and scale again until it settles.
    for _ in range(40):
        scale = ratio(wanted_wh_m2, monthly_mean(SYNTHETIC_DATES, ghi_wh_m2))
        ghi_wh_m2 = np.minimum(ghi_wh_m2 * scale[month_index(SYNTHETIC_DATES)], CLEAREST_DAY * ceiling_wh_m2)
    return _record(ghi_wh_m2, "monthly")


def _shape(site: Site, clearness: Floats) -> Floats:
    """The atlas's quantiles in its region. Abroad they are too narrow to carry true means with no margin."""
    abroad = abroad_share(site, _FADE_TO_BENDT_DEG)
    if abroad == 1:
        return np.array([_bendt(mean) for mean in clearness])
    own = atlas().quantiles(site)
    if abroad == 0:
        return own
    general = np.array([_bendt(mean, own.shape[1]) for mean in clearness])
    return own + abroad * (general * (own.mean(axis=1) / general.mean(axis=1))[:, None] - own)


def _checked_clearness(wanted_wh_m2: Floats, ceiling_wh_m2: Floats) -> Floats:
    if wanted_wh_m2.shape != (12,):
        raise ShamsError(
            Plural(
                "Give twelve monthly means, January first. There is {count}.",
                "Give twelve monthly means, January first. There are {count}.",
            ),
            setting="monthly",
            count=wanted_wh_m2.size,
        )
    for month, wanted, ceiling in zip(MONTHS, wanted_wh_m2, ceiling_wh_m2, strict=True):
        low, high = (_DULLEST_MONTH * ceiling, _CLEAREST_MONTH * ceiling) if ceiling > 500 else (0, 500)
        if not low <= wanted <= high:
            raise ShamsError(
                "{month}: {value:g} kWh/m² a day is not possible on a horizontal plane at this latitude, "
                "where a month gets {low:.1f} to {high:.1f}. Check the site and the unit (MJ/m² ÷ 3.6 = "
                "kWh/m²).",
                setting="monthly",
                month=month,
                value=wanted / 1000,
                low=low / 1000,
                high=high / 1000,
            )
    return ratio(wanted_wh_m2, ceiling_wh_m2)


def _bendt(mean_clearness: float, count: int = 100) -> Floats:
    """Quantiles of the general distribution of daily clearness of Bendt, Collares-Pereira and Rabl (1981)."""
    mean = float(np.clip(mean_clearness, 0.3, 0.75))
    lowest, highest = 0.05, 0.6313 + 0.267 * mean - 11.9 * (mean - 0.75) ** 8
    levels = (np.arange(count) + 0.5) / count
    rates = np.linspace(-10, 30, 800)[:, None]
    family = lowest + np.log1p(levels * np.expm1(rates * (highest - lowest))) / rates
    return family[np.abs(family.mean(axis=1) - mean).argmin()]
