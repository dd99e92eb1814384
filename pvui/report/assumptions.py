"""What a design takes for granted, where each figure comes from, and what it leaves out."""

import math
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from pvcore.design import Design, Supply
from pvcore.design.supplies import GRID_CO2_KG_PER_KWH
from pvcore.equipment.catalogue import CHEMISTRIES
from pvcore.equipment.economics import Economics
from pvcore.equipment.generators import CO2_KG_PER_L
from pvcore.equipment.parts import STRATEGIES, Battery, Generator
from pvcore.equipment.wiring import MOST_BATTERY_DROP, MOST_DROP
from pvcore.harvest.hourly import HourlyYield
from pvcore.messages import Note
from pvcore.project.study import Study
from pvcore.system import Load, System
from pvcore.system.assumed import given
from pvcore.system.presets import PRESETS
from pvui.kit.i18n import number, tr
from pvui.kit.presets import matching_preset
from pvui.report import fields
from pvui.report.bill import bill_rows
from pvui.report.fields import Field

LIMITS = (
    Note("Shade, snow and faults are not simulated."),
    Note("Mounting, earthing, lightning protection, isolators and battery strings' own fuses are not sized."),
    Note(
        "Check each typical figure against the part's data sheet, and each example price against a quotation."
    ),
)
SOURCES = (
    Note(
        "“Entered” was given by the report's author. “Chosen” is the design's own result. “Default” and "
        "“Example” are round figures of Shams's, with no other source. “Rule” is after the standards named "
        "for the installer."
    ),
    Note(
        "“Typical” is that of the module's class, or for a battery follows Victron Energy's data sheets. "
        "“Atlas” is NASA's MERRA-2 sunlight, corrected to NASA POWER, and NASA's GLDAS air temperature."
    ),
)
_ENTERED, _CHOSEN, _DEFAULT = Note("Entered"), Note("Chosen"), Note("Default")
_EXAMPLE, _TYPICAL, _ATLAS, _MEASURED = Note("Example"), Note("Typical"), Note("Atlas"), Note("Data")
_RULE = Note("Rule")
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


def assumptions(study: Study, harvest: HourlyYield, design: Design | Supply) -> dict[str, list[Assumption]]:
    """By subject."""
    rivals = (
        {tr("Generator"): list(_generator(study, design)), tr("Diesel and the grid"): list(_rivals(study))}
        if study.build
        else {}
    )
    if isinstance(design, Supply):
        money = list(_against(Economics, study.economics, fields.FINANCE))
        return {
            tr("Load and target"): list(_need(study)),
            tr("Prices ({currency})", currency=design.currency): money,
            **rivals,
        }
    electronics = list(_part(study, design, "controller", fields.CONTROLLER))
    if design.inverter_w:
        electronics += _part(study, design, "inverter", fields.INVERTER)
        electronics += _system(study, "conversion_loss", Note("Inverter loss (%)"))
    return {
        tr("Site and weather"): list(_site(study, harvest, design)),
        tr("Load and target"): list(_need(study)),
        tr("Modules"): [
            *_part(study, design, "module", fields.MODULE),
            *_system(study, "dust_loss", Note("Dust loss (%)")),
            *_system(study, "wiring_loss", Note("Wiring and mismatch loss (%)")),
        ],
        tr("Cables"): [
            *_part(study, design, "lengths", fields.LENGTHS),
            Assumption(tr("Most drop, array and loads (%)"), number(100 * MOST_DROP), _RULE),
            Assumption(tr("Most drop at the battery (%)"), number(100 * MOST_BATTERY_DROP), _RULE),
        ],
        tr("Batteries"): list(_battery(study, design)),
        tr("Controller and inverter"): electronics,
        tr("Prices ({currency})", currency=design.currency): list(_money(study, design)),
        **rivals,
    }


def _figure(field: Field, value: float, source: Note) -> Assumption:
    decimals = 4 if source == _ENTERED else 2
    return Assumption(tr(field.label), number(round(value * field.factor, decimals), ",.10g"), source)


def _against(
    usual: Any, owner: Any, some: Iterable[Field], otherwise: Note = _DEFAULT
) -> Iterator[Assumption]:
    for field in some:
        value = getattr(owner, field.name)
        yield _figure(
            field, value, otherwise if math.isclose(value, getattr(usual, field.name)) else _ENTERED
        )


def _system(study: Study, name: str, label: Note) -> Iterator[Assumption]:
    return _against(System, study.system, [Field(name, label, 100)])


def _part(study: Study, design: Design, part: str, some: Iterable[Field]) -> Iterator[Assumption]:
    return _taken(getattr(study.parts, part), fields.figures_taken(design, part), some)


def _taken(entered: Any, taken: dict[str, Any], some: Iterable[Field]) -> Iterator[Assumption]:
    for field in some:
        usual = getattr(type(entered), field.name)
        if getattr(entered, field.name) != usual:
            source = _ENTERED
        elif field.name in _SIZES:
            source = _CHOSEN
        else:
            source = _TYPICAL if usual is None and field.name not in _WITH_NO_DATA_SHEET else _DEFAULT
        yield _figure(field, taken[field.name], source)


def _site(study: Study, harvest: HourlyYield, design: Design) -> Iterator[Assumption]:
    weather, system, kit = study.weather, study.system, design.wiring.kit
    sun = _MEASURED if weather.measured else _ENTERED if weather.monthly_kwh_m2_day else _ATLAS
    yield Assumption(tr("Weather: {origin}", origin=harvest.origin), "", sun)
    yield Assumption(tr("Sunlight (kWh/m² a day)"), number(harvest.ghi_kwh_m2.mean(), ".2f"), sun)
    yield Assumption(tr("Coldest air (°C)"), number(kit.coldest_air_c, ".0f"), _ATLAS)
    yield Assumption(tr("Hottest air (°C)"), number(kit.hottest_air_c, ".0f"), _ATLAS)
    plane = weather.measured if weather.measured and weather.measured.quantity != "ghi" else system
    tilt_deg, azimuth_deg = System(tilt_deg=plane.tilt_deg, azimuth_deg=plane.azimuth_deg).plane_deg(
        study.site
    )
    for label, angle_deg, entered in (
        (tr("Tilt (°)"), tilt_deg, plane.tilt_deg),
        (tr("Azimuth (°)"), azimuth_deg, plane.azimuth_deg),
    ):
        yield Assumption(label, number(angle_deg, ".0f"), _DEFAULT if entered is None else _ENTERED)


def _need(study: Study) -> Iterator[Assumption]:
    load, preset = study.load, matching_preset(study.load)
    source = _MEASURED if load.name else _EXAMPLE if preset or load == Load() else _ENTERED
    if load.name:
        yield Assumption(tr("Meter: {name}", name=load.name), "", source)
    yield Assumption(tr("Load (Wh a day)"), number(load.wh_day, ",.0f"), source)
    yield Assumption(tr("Peak (W)"), number(load.peak_w, ",.0f"), source)
    variation = _DEFAULT if given(load.variation) is None else _MEASURED if load.name else _ENTERED
    yield Assumption(tr("Day-to-day variation (%)"), number(100 * study.brief.load_variation), variation)
    usual = Study(study.weather, autonomy_days=PRESETS[preset].autonomy_days if preset else 0)
    yield from _against(usual, study, [*fields.MARGINS, Field("target_lolp", Note("LOLP target (%)"), 100)])
    criterion = (
        tr("on average, and in nine years out of ten") if study.nine_years_in_ten else tr("on average")
    )
    yield Assumption(tr("The target holds"), criterion, _ENTERED if study.nine_years_in_ten else _DEFAULT)


def _battery(study: Study, design: Design) -> Iterator[Assumption]:
    asked = study.parts.battery.chemistry
    source = _CHOSEN if design.chemistry != asked else _DEFAULT if asked == Battery.chemistry else _ENTERED
    yield Assumption(tr("Battery type"), tr(CHEMISTRIES[design.chemistry]), source)
    yield Assumption(tr("Bus (V)"), number(design.bus_v), _ENTERED if study.parts.bus_v else _CHOSEN)
    yield from _part(study, design, "battery", (*fields.BATTERY, *fields.BATTERY_DETAILS))
    for name, label in (
        ("charge_eff", Note("Charge efficiency (%)")),
        ("discharge_eff", Note("Discharge efficiency (%)")),
    ):
        if efficiency := getattr(study.brief, name):
            yield _figure(Field(name, label, 100), efficiency, _ENTERED)


def _money(study: Study, design: Design) -> Iterator[Assumption]:
    """A rate is left out where each line that it would price has a price of its own."""
    economics, parts = study.economics, study.parts
    modules, batteries, *_ = bill_rows(study, design)
    for label, row, size in (
        (tr("Modules (per kWp)"), modules, design.pv_kwp),
        (tr("Batteries (per useful kWh)"), batteries, design.battery_useful_kwh),
    ):
        yield Assumption(
            label, number(row.line.total / size, ",.0f"), _EXAMPLE if row.is_example else _ENTERED
        )
    unused = {
        "controller_per_kwp": parts.controller.price is not None,
        "inverter_per_kw": parts.inverter.price is not None or not design.inverter_w,
    }
    rates = [field for field in fields.RATES if not unused.get(field.name)]
    yield from _against(Economics(currency=economics.currency), economics, rates, _EXAMPLE)
    yield from _against(Economics, economics, fields.FINANCE)


def _generator(study: Study, design: Design | Supply) -> Iterator[Assumption]:
    given, generator = study.parts.generator, design.generator
    if generator:
        yield from _taken(
            given, fields.generator_taken(generator), (fields.GENERATOR_RATING, *fields.GENERATOR)
        )
    else:
        yield from _against(Generator, given, (one for one in fields.GENERATOR if one.name != "life_hours"))
    if design.strategy:
        yield Assumption(
            tr("Strategy"), tr(STRATEGIES[design.strategy]), _ENTERED if given.strategy else _CHOSEN
        )
    if generator and generator.stop_share:
        yield from _against(Generator, given, [fields.STOP_CHARGE])


def _rivals(study: Study) -> Iterator[Assumption]:
    economics = study.economics
    for field in (fields.FUEL_CAP, fields.GRID_DISTANCE):
        if (value := getattr(study, field.name)) is not None:
            yield _figure(field, value, _ENTERED)
    rates = (fields.fuel_price(economics.currency), *fields.DIESEL_RATES, *fields.GRID_RATES)
    yield from _against(Economics(currency=economics.currency), economics, rates, _EXAMPLE)
    yield Assumption(tr("CO₂ of diesel (kg per L)"), number(CO2_KG_PER_L), _DEFAULT)
    yield Assumption(tr("CO₂ of the grid (kg per kWh)"), number(GRID_CO2_KG_PER_KWH), _DEFAULT)
