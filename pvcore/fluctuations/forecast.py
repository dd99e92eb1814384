"""How large, how long and how frequent tomorrow's swings will be, given its mean clearness."""

import json
from dataclasses import dataclass
from functools import cache

import numpy as np

from pvcore.arrays import Floats, Mask
from pvcore.calendar import DAY_S, HOUR_S
from pvcore.data import DATA_DIR
from pvcore.fluctuations.analysis import CLASS_NAMES, Analysis, day_class
from pvcore.fluctuations.clearness import reference
from pvcore.harvest.array import PERFORMANCE_RATIO
from pvcore.messages import Caution, Note, Plural, ShamsError
from pvcore.site import Site

FEWEST_DAYS_OF_A_CLASS = 8
_SHORTEST_DAY_H = 4


@dataclass(frozen=True)
class ClassModel:
    """For one class of day, a value for each persistence."""

    days: int
    persistences_s: list[float]
    rms_step: list[float]
    p95_step: list[float]
    events_per_h: list[float]


@dataclass(frozen=True)
class Model:
    classes: list[ClassModel | None]
    coverage: list[tuple[float, float]]
    """By persistence: the share of even days' steps within the 95% bands of odd days."""


def _fit_classes(analysis: Analysis, days: Mask, fewest_days: int) -> list[ClassModel | None]:
    classes: list[ClassModel | None] = []
    for index in range(len(CLASS_NAMES)):
        chosen = days & (day_class(analysis.mean_clearness) == index) & (analysis.hours >= _SHORTEST_DAY_H)
        levels = analysis.levels(chosen) if chosen.sum() >= fewest_days else []
        shown = analysis.counts[:, chosen].any(axis=1)
        events_per_h = analysis.events[shown][:, chosen].sum(axis=1) / max(analysis.hours[chosen].sum(), 1)
        columns = (
            [getattr(level, name) for level in levels] for name in ("persistence_s", "rms_step", "p95_step")
        )
        persistences_s, rms_step, p95_step = columns
        classes.append(
            ClassModel(int(chosen.sum()), persistences_s, rms_step, p95_step, events_per_h.tolist())
            if levels
            else None
        )
    return classes


def fit(analysis: Analysis) -> Model:
    odd, classes = np.arange(len(analysis.dates)) % 2 == 0, day_class(analysis.mean_clearness)
    held: dict[float, list[Mask]] = {}
    for index, model in enumerate(_fit_classes(analysis, odd, FEWEST_DAYS_OF_A_CLASS // 2)):
        for persistence_s, band in zip(model.persistences_s, model.p95_step, strict=True) if model else ():
            level = analysis.persistences_s.tolist().index(persistence_s)
            held.setdefault(persistence_s, []).append(
                analysis.sizes_on(level, ~odd & (classes == index)) <= band
            )
    coverage = [
        (seconds, float(within.mean()))
        for seconds in sorted(held)
        if len(within := np.concatenate(held[seconds]))
    ]
    return Model(_fit_classes(analysis, odd | ~odd, FEWEST_DAYS_OF_A_CLASS), coverage)


@cache
def shipped_model() -> Model:
    stored = json.loads((DATA_DIR / "fluctuations.json").read_text(encoding="utf-8"))
    return Model(
        [ClassModel(**model) for model in stored["classes"]], [tuple(pair) for pair in stored["coverage"]]
    )


@dataclass(frozen=True, eq=False)
class Forecast:
    persistences_s: Floats
    typical_w_m2: Floats
    p95_w_m2: Floats
    events_a_day: Floats
    reference_w_m2: float
    coverage: list[tuple[float, float]]
    basis: Note


def plant_kw(irradiance_w_m2: Floats, plant_kwp: float) -> Floats:
    return irradiance_w_m2 / 1000 * plant_kwp * PERFORMANCE_RATIO


def forecast(
    own: Model | None,
    mean_clearness: float,
    site: Site,
    date: np.datetime64,
    clock_h: float,
    plane_deg: tuple[float, float] | None = None,
) -> Forecast:
    index = int(day_class(mean_clearness))
    model = own if own and own.classes[index] else shipped_model()
    fitted = model.classes[index]
    assert fitted is not None
    if model is own:
        basis = Note(
            Plural(
                "Fitted on the {count} day of this class in your record.",
                "Fitted on the {count} days of this class in your record.",
            ),
            count=fitted.days,
        )
    else:
        basis = Caution(
            Plural(
                "Fitted on another desert: a year at Albuquerque, New Mexico (Sandia National Laboratories). "
                "Your own record takes over once it has {count} day of this class.",
                "Fitted on another desert: a year at Albuquerque, New Mexico (Sandia National Laboratories). "
                "Your own record takes over once it has {count} days of this class.",
            ),
            count=FEWEST_DAYS_OF_A_CLASS,
        )
    midnight_utc_s = date.astype("datetime64[D]").astype(float) * DAY_S - site.utc_offset_h * HOUR_S
    reference_w_m2, _, usable = reference(
        site, midnight_utc_s + np.r_[clock_h, np.arange(0, 24, 0.1)] * HOUR_S, plane_deg
    )
    if not usable[0]:
        raise ShamsError(
            "At that time the sun is under 10° high, where the clearness index means little. Choose a time "
            "nearer noon."
        )
    return Forecast(
        np.array(fitted.persistences_s),
        np.array(fitted.rms_step) * reference_w_m2[0],
        np.array(fitted.p95_step) * reference_w_m2[0],
        np.array(fitted.events_per_h) * 0.1 * usable[1:].sum(),
        float(reference_w_m2[0]),
        model.coverage,
        basis,
    )
