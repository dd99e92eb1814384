"""What a design takes for granted, where each figure comes from, and what it leaves out."""

from collections.abc import Iterable, Iterator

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
from pvcore.system import Load
from pvcore.system.assumed import given
from pvcore.system.presets import PRESETS
from pvcore.weather.temperature import extreme_air_c
from pvui.kit.i18n import number, tr
from pvui.kit.presets import matching_preset
from pvui.report import fields
from pvui.report.bill import bill_rows
from pvui.report.fields import Field
from pvui.report.sources import (
    ATLAS,
    CHOSEN,
    DEFAULT,
    ENTERED,
    EXAMPLE,
    MEASURED,
    RULE,
    Assumption,
    against,
    as_taken,
    figure,
    of_the_losses,
    of_the_plane,
    of_the_sun,
    of_the_system,
)

NOT_SIMULATED = Note("Shade from nearby objects, snow and faults are not simulated.")
CHECK_THE_FIGURES = Note(
    "Check each typical figure against the part's data sheet, and each example price against a quotation."
)
LIMITS = (
    NOT_SIMULATED,
    Note("Mounting, earthing, lightning protection, isolators and battery strings' own fuses are not sized."),
    CHECK_THE_FIGURES,
)
SOURCES = (
    Note(
        "“Entered” was given by the report's author. “Chosen” is the design's own result. “Default” and "
        "“Example” are round figures of Shams's, with no other source. “Rule” is after the standards named "
        "for the installer."
    ),
    Note(
        "“Typical” is that of the module's class, or for a battery follows Victron Energy's data sheets. "
        "“Atlas” is NASA's MERRA-2 sunlight, corrected around Algeria to NASA POWER, and NASA's GLDAS air "
        "temperature."
    ),
)


def assumptions(study: Study, harvest: HourlyYield, design: Design | Supply) -> dict[str, list[Assumption]]:
    """By subject."""
    rivals = (
        {tr("Generator"): list(_generator(study, design)), tr("Diesel and the grid"): list(_rivals(study))}
        if study.build
        else {}
    )
    if isinstance(design, Supply):
        money = list(against(Economics, study.economics, fields.FINANCE))
        return {
            tr("Load and target"): list(_need(study)),
            tr("Prices ({currency})", currency=design.currency): money,
            **rivals,
        }
    electronics = list(_part(study, design, "controller", fields.CONTROLLER))
    if design.inverter_w:
        electronics += _part(study, design, "inverter", fields.INVERTER)
        electronics += of_the_system(study, "conversion_loss", Note("Inverter loss (%)"))
    return {
        tr("Site and weather"): list(_site(study, harvest)),
        tr("Load and target"): list(_need(study)),
        tr("Modules"): [
            *_part(study, design, "module", fields.MODULE),
            *of_the_losses(study),
        ],
        tr("Cables"): [
            *_part(study, design, "lengths", fields.LENGTHS),
            Assumption(tr("Most drop, array and loads (%)"), number(100 * MOST_DROP), RULE),
            Assumption(tr("Most drop at the battery (%)"), number(100 * MOST_BATTERY_DROP), RULE),
        ],
        tr("Batteries"): list(_battery(study, design)),
        tr("Controller and inverter"): electronics,
        tr("Prices ({currency})", currency=design.currency): list(_money(study, design)),
        **rivals,
    }


def _part(study: Study, design: Design, part: str, some: Iterable[Field]) -> Iterator[Assumption]:
    return as_taken(getattr(study.parts, part), fields.figures_taken(design, part), some)


def _site(study: Study, harvest: HourlyYield) -> Iterator[Assumption]:
    yield from of_the_sun(study, harvest)
    extremes_c = harvest.air.coldest_c, harvest.air.hottest_c
    for label, air_c, usual_c in zip(
        (tr("Coldest air (°C)"), tr("Hottest air (°C)")), extremes_c, extreme_air_c(study.site), strict=True
    ):
        yield Assumption(label, number(air_c, ".0f"), ATLAS if air_c == usual_c else MEASURED)
    source = MEASURED if harvest.air.is_measured else ATLAS
    yield Assumption(tr("Mean air (°C)"), number(harvest.air.daily_c.mean(), ".0f"), source)
    yield from of_the_plane(study, harvest, DEFAULT)


def _need(study: Study) -> Iterator[Assumption]:
    load, preset = study.load, matching_preset(study.load)
    source = MEASURED if load.name else EXAMPLE if preset or load == Load() else ENTERED
    if load.name:
        yield Assumption(tr("Meter: {name}", name=load.name), "", source)
    yield Assumption(tr("Load (Wh a day)"), number(load.wh_day, ",.0f"), source)
    yield Assumption(tr("Peak (W)"), number(load.peak_w, ",.0f"), source)
    variation = DEFAULT if given(load.variation) is None else MEASURED if load.name else ENTERED
    yield Assumption(tr("Day-to-day variation (%)"), number(100 * study.brief.load_variation), variation)
    usual = Study(study.weather, autonomy_days=PRESETS[preset].autonomy_days if preset else 0)
    yield from against(usual, study, [*fields.MARGINS, fields.TARGET])
    criterion = (
        tr("on average, and in nine years out of ten") if study.nine_years_in_ten else tr("on average")
    )
    yield Assumption(tr("The target holds"), criterion, ENTERED if study.nine_years_in_ten else DEFAULT)


def _battery(study: Study, design: Design) -> Iterator[Assumption]:
    asked = study.parts.battery.chemistry
    source = CHOSEN if design.chemistry != asked else DEFAULT if asked == Battery.chemistry else ENTERED
    yield Assumption(tr("Battery type"), tr(CHEMISTRIES[design.chemistry]), source)
    yield Assumption(tr("Bus (V)"), number(design.bus_v), ENTERED if study.parts.bus_v else CHOSEN)
    yield from _part(study, design, "battery", (*fields.BATTERY, *fields.BATTERY_DETAILS))
    for name, label in (
        ("charge_eff", Note("Charge efficiency (%)")),
        ("discharge_eff", Note("Discharge efficiency (%)")),
    ):
        if efficiency := getattr(study.brief, name):
            yield figure(Field(name, label, 100), efficiency, ENTERED)


def _money(study: Study, design: Design) -> Iterator[Assumption]:
    """A rate is left out where each line that it would price has a price of its own."""
    economics, parts = study.economics, study.parts
    modules, batteries, *_ = bill_rows(study, design)
    for label, row, size in (
        (tr("Modules (per kWp)"), modules, design.pv_kwp),
        (tr("Batteries (per useful kWh)"), batteries, design.battery_useful_kwh),
    ):
        yield Assumption(label, number(row.line.total / size, ",.0f"), EXAMPLE if row.is_example else ENTERED)
    unused = {
        "controller_per_kwp": parts.controller.price is not None,
        "inverter_per_kw": parts.inverter.price is not None or not design.inverter_w,
    }
    rates = [field for field in fields.RATES if not unused.get(field.name)]
    yield from against(Economics(currency=economics.currency), economics, rates, EXAMPLE)
    yield from against(Economics, economics, fields.FINANCE)


def _generator(study: Study, design: Design | Supply) -> Iterator[Assumption]:
    given, generator = study.parts.generator, design.generator
    if generator:
        yield from as_taken(
            given, fields.generator_taken(generator), (fields.GENERATOR_RATING, *fields.GENERATOR)
        )
    else:
        yield from against(Generator, given, (one for one in fields.GENERATOR if one.name != "life_hours"))
    if design.strategy:
        yield Assumption(
            tr("Strategy"), tr(STRATEGIES[design.strategy]), ENTERED if given.strategy else CHOSEN
        )
    if generator and generator.stop_share:
        yield from against(Generator, given, [fields.STOP_CHARGE])


def _rivals(study: Study) -> Iterator[Assumption]:
    economics = study.economics
    for field in (fields.FUEL_CAP, fields.GRID_DISTANCE):
        if (value := getattr(study, field.name)) is not None:
            yield figure(field, value, ENTERED)
    rates = (fields.fuel_price(economics.currency), *fields.DIESEL_RATES, *fields.GRID_RATES)
    yield from against(Economics(currency=economics.currency), economics, rates, EXAMPLE)
    yield Assumption(tr("CO₂ of diesel (kg per L)"), number(CO2_KG_PER_L), DEFAULT)
    yield Assumption(tr("CO₂ of the grid (kg per kWh)"), number(GRID_CO2_KG_PER_KWH), DEFAULT)
