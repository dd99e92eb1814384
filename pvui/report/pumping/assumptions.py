"""What a pumping system takes for granted, and what it leaves out."""

from collections.abc import Iterator

from pvcore.equipment import Economics
from pvcore.harvest.hourly import HourlyYield
from pvcore.messages import Note
from pvcore.project.study import Study
from pvcore.pumping import Pipe, Pump, PumpDesign, Pumping, Tank
from pvcore.pumping.friction import USUAL_FRICTION_SHARE, Head
from pvcore.pumping.installation import EXAMPLE as EXAMPLE_WELL
from pvcore.system.water import THIRSTS
from pvui.kit.i18n import number, tr
from pvui.report import fields as shared
from pvui.report import sources
from pvui.report.assumptions import CHECK_THE_FIGURES, NOT_SIMULATED
from pvui.report.parts import Columns
from pvui.report.pumping import fields, words
from pvui.report.sources import CHOSEN, DEFAULT, ENTERED, EXAMPLE, TYPICAL, Assumption, against, figure

LIMITS = (
    NOT_SIMULATED,
    Note(
        "The drawdown is the same at any flow and in any season, and the water is drawn evenly round the "
        "clock. Leaks, evaporation and the pump's wear are left out."
    ),
    CHECK_THE_FIGURES,
)
SOURCES = Note(
    "“Entered” was given by the report's author. “Chosen” is the design's own result. “Default”, “Typical” "
    "and “Example” are round figures. “Atlas” is NASA's MERRA-2 sunlight, corrected to NASA POWER. The "
    "method follows Bakelli, Hadj Arab and Azoui (2011)."
)


def assumptions(
    study: Study, pumping: Pumping, harvest: HourlyYield, design: PumpDesign
) -> dict[str, list[Assumption]]:
    """By subject."""
    taken = vars(pumping.module) | {"power_wp": design.module_wp}
    return {
        tr("Site and weather"): [
            *sources.of_the_sun(study, harvest),
            *sources.of_the_plane(study, harvest, CHOSEN),
        ],
        tr("Water and target"): list(_need(study, pumping)),
        tr("Well and pipe"): list(_well(pumping)),
        tr("Pump and tank"): list(_pump_and_tank(pumping, design)),
        tr("Modules"): [
            *sources.as_taken(pumping.module, taken, fields.MODULE),
            *sources.of_the_losses(study),
        ],
        tr("Prices ({currency})", currency=design.currency): list(_money(study, pumping, design)),
    }


def _need(study: Study, pumping: Pumping) -> Iterator[Assumption]:
    source = EXAMPLE if pumping.water == EXAMPLE_WELL.water else ENTERED
    yield Assumption(tr("Water needed"), tr(words.need_phrase(study, pumping)), source)
    for one in pumping.water.consumers:
        label = tr("{kind}: litres a day each", kind=THIRSTS[one.kind].title)
        yield Assumption(label, number(one.each_l_day), ENTERED if one.litres_a_day else TYPICAL)
    yield from against(Study, study, [fields.MARGIN, shared.TARGET])


def _well(pumping: Pumping) -> Iterator[Assumption]:
    well, pipe = pumping.well, pumping.pipe
    yield from against(EXAMPLE_WELL.well, well, fields.WELL, EXAMPLE)
    if well.yield_m3_h:
        yield figure(fields.YIELD, well.yield_m3_h, ENTERED)
    yield from against(EXAMPLE_WELL.tank, pumping.tank, [fields.TANK_HEIGHT], EXAMPLE)
    yield figure(
        fields.PIPE_LENGTH, Head(pumping.lift_m, pipe).length_m, ENTERED if pipe.length_m else DEFAULT
    )
    if pipe.diameter_mm:
        yield figure(fields.PIPE_BORE, pipe.diameter_mm, ENTERED)
        is_usual = pipe.roughness_mm == Pipe.roughness_mm
        yield Assumption(
            tr(fields.PIPE_ROUGHNESS.label), number(pipe.roughness_mm), TYPICAL if is_usual else ENTERED
        )
    else:
        yield Assumption(tr("Friction (% of the lift)"), number(100 * USUAL_FRICTION_SHARE), DEFAULT)


def _pump_and_tank(pumping: Pumping, design: PumpDesign) -> Iterator[Assumption]:
    pump, tank = pumping.pump, pumping.tank
    yield figure(fields.PUMP_POWER, design.pump_w, ENTERED if pump.rating_w else CHOSEN)
    yield from against(Pump, pump, [*(() if pump.table else fields.GENERIC_PUMP), fields.PUMP_LIFE])
    yield figure(fields.TANK_VOLUME, design.tank_m3, CHOSEN if tank.volume_m3 is None else ENTERED)
    yield from against(
        Tank, tank, [*([fields.TANK_DAYS] if tank.volume_m3 is None else ()), fields.TANK_LIFE]
    )


def _money(study: Study, pumping: Pumping, design: PumpDesign) -> Iterator[Assumption]:
    economics, (modules, *_) = study.economics, words.bill_rows(study, pumping, design)
    per_kwp = number(modules.line.total / design.pv_kwp, ",.0f")
    yield Assumption(tr("Modules (per kWp)"), per_kwp, EXAMPLE if modules.is_example else ENTERED)
    rates = (
        *fields.PUMP_RATES,
        fields.TANK_RATE,
        shared.fuel_price(economics.currency),
        *shared.DIESEL_RATES[:2],
    )
    yield from against(Economics(currency=economics.currency), economics, rates, EXAMPLE)
    yield from against(Economics, economics, fields.FINANCE)


def data_sheet(pump: Pump) -> Columns:
    titles = tr("Head (m)"), tr("Power (W)"), tr("Flow (m³/h)")
    return {title: [number(row[column]) for row in pump.table] for column, title in enumerate(titles)}
