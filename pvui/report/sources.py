"""A figure in a report's assumptions, and where it comes from."""

import math
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from pvcore.harvest.hourly import HourlyYield
from pvcore.messages import Note
from pvcore.project.study import Study
from pvcore.system import System
from pvcore.system.parameters import shown_deg
from pvui.kit.i18n import number, tr
from pvui.report.fields import Field

ENTERED, CHOSEN, DEFAULT = Note("Entered"), Note("Chosen"), Note("Default")
EXAMPLE, TYPICAL, ATLAS, MEASURED = Note("Example"), Note("Typical"), Note("Atlas"), Note("Data")
RULE = Note("Rule")
_SIZES = ("power_wp", "voltage_v", "capacity_ah", "max_v", "rated_a", "power_w", "power_kw")
_WITH_NO_DATA_SHEET = (
    "idle_w",
    "self_discharge_per_month",
    "start_rate_per_h",
    "end_of_life_share",
    "life_hours",
)


class Assumption(NamedTuple):
    label: str
    value: str
    source: Note


def figure(field: Field, value: float, source: Note) -> Assumption:
    decimals = 4 if source == ENTERED else 2
    return Assumption(tr(field.label), number(round(value * field.factor, decimals), ",.10g"), source)


def against(usual: Any, owner: Any, some: Iterable[Field], otherwise: Note = DEFAULT) -> Iterator[Assumption]:
    for field in some:
        value = getattr(owner, field.name)
        yield figure(field, value, otherwise if math.isclose(value, getattr(usual, field.name)) else ENTERED)


def of_the_system(study: Study, name: str, label: Note) -> Iterator[Assumption]:
    return against(System, study.system, [Field(name, label, 100)])


def as_taken(entered: Any, taken: dict[str, Any], some: Iterable[Field]) -> Iterator[Assumption]:
    for field in some:
        usual = getattr(type(entered), field.name)
        if getattr(entered, field.name) != usual:
            source = ENTERED
        elif field.name in _SIZES:
            source = CHOSEN
        else:
            source = TYPICAL if usual is None and field.name not in _WITH_NO_DATA_SHEET else DEFAULT
        yield figure(field, taken[field.name], source)


def of_the_sun(study: Study, harvest: HourlyYield) -> Iterator[Assumption]:
    weather = study.weather
    source = MEASURED if weather.measured else ENTERED if weather.monthly_kwh_m2_day else ATLAS
    yield Assumption(tr("Weather: {origin}", origin=harvest.origin), "", source)
    yield Assumption(tr("Sunlight (kWh/m² a day)"), number(harvest.ghi_kwh_m2.mean(), ".2f"), source)
    if margin := harvest.margin.max():
        yield Assumption(tr("Margin on the atlas's sun (%)"), number(100 * margin, ".0f"), DEFAULT)


def of_the_plane(study: Study, harvest: HourlyYield, open_tilt: Note) -> Iterator[Assumption]:
    """``open_tilt`` is the source of a tilt that was not given."""
    measured = study.weather.measured
    plane = measured if measured and measured.quantity != "ghi" else study.system
    _, azimuth_deg = System(azimuth_deg=plane.azimuth_deg).plane_deg(study.site)
    yield Assumption(
        tr("Tilt (°)"), number(shown_deg(harvest.tilt_deg)), open_tilt if plane.tilt_deg is None else ENTERED
    )
    yield Assumption(
        tr("Azimuth (°)"), number(azimuth_deg, ".0f"), DEFAULT if plane.azimuth_deg is None else ENTERED
    )
    if any(heights_deg := study.system.horizon_deg):
        listed = " · ".join(number(height_deg, ".3g") for height_deg in heights_deg)
        yield Assumption(tr("Horizon from north, clockwise (°): {heights}", heights=listed), "", ENTERED)


def of_the_losses(study: Study) -> Iterator[Assumption]:
    yield from of_the_system(study, "dust_loss", Note("Dust loss (%)"))
    yield from of_the_system(study, "wiring_loss", Note("Wiring and mismatch loss (%)"))
