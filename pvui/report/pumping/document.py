"""A pumping system as a report."""

from collections.abc import Iterator
from typing import Any

from pvcore.equipment.cash_flow import CashFlow, cash_flow
from pvcore.messages import Caution, Note
from pvcore.project.study import Study
from pvcore.pumping import PumpDesign, Pumping
from pvcore.pumping.duty import PumpDuty
from pvui.kit.i18n import tr
from pvui.report import bill, charts, client, evidence, page, parts
from pvui.report.pumping import assumptions, words
from pvui.report.pumping import charts as water_charts
from pvui.report.pumping.sketch import sketch


def pump_report_html(study: Study, duty: PumpDuty, design: PumpDesign, code: str | None = None) -> str:
    pumping, harvest = duty.pumping, duty.exposure.harvest(design.tilt_deg)
    with page.in_language(code):
        flow, history = cash_flow(design, study.economics), duty.history(design.sizes)
        return page.render(
            "pumping.html",
            study,
            kind=Note("Check of a solar water pump") if pumping.is_a_check else Note("Solar water pump"),
            **page.of_money(study, design, flow, words.life_sentences(design)),
            **page.of_notes((*study.notes, *design.notes), design.origin),
            **_for_the_client(study, pumping, design, flow),
            **_to_build(study, pumping, design),
            is_simulated=True,
            reliability=[words.condition_sentence(design), evidence.confidence_sentence(study, design)],
            sun_chart=charts.sunlight(harvest),
            year_chart=charts.lolp_by_year(
                history, study.target_lolp, synthetic=bool(harvest.is_synthetic.any())
            ),
            weeks_chart=water_charts.worst_weeks(history),
            months=words.months_table(design),
            stress=evidence.stress_table(design),
            limits=assumptions.LIMITS,
            diesel=words.against_diesel(study, design),
            diesel_sentence=words.diesel_sentence(study, design),
            diesel_basis=words.DIESEL_BASIS,
            assumptions=assumptions.assumptions(study, pumping, harvest, design),
            sources=assumptions.SOURCES,
            data_sheet=assumptions.data_sheet(pumping.pump) if pumping.pump.table else None,
        )


def _for_the_client(study: Study, pumping: Pumping, design: PumpDesign, flow: CashFlow) -> dict[str, Any]:
    per_m3 = tr("Per m³ ({currency})", currency=design.currency), words.per_m3(design.cost_per_m3)
    return {
        "figures": [*client.price_figures(study, design), per_m3, client.served_figure(design.lolp)],
        "what_it_is": [
            Note(
                "**{count:,} × {wp:g} Wp** of solar modules, which make the electricity",
                count=design.modules,
                wp=design.module_wp,
            ),
            Note(
                "A pump of **{watts:,.0f} W**, which lifts the water by {lift:,g} m while the sun shines",
                watts=design.pump_w,
                lift=pumping.lift_m,
            ),
            Note("A tank of **{m3:,g} m³**, which stores it for nights and dull days", m3=design.tank_m3),
        ],
        "what_it_serves": words.who_it_serves(study, pumping),
        "what_to_expect": _what_to_expect(study, pumping, design, flow),
        "first_chart": water_charts.months(design),
    }


def _what_to_expect(
    study: Study, pumping: Pumping, design: PumpDesign, flow: CashFlow
) -> Iterator[list[Note]]:
    dry = Note(
        "On such a day, the tank is empty for about {hours:.0f} h.", hours=design.shortages.hours_a_day
    )
    yield [*words.reliability_sentences(pumping, design), *([dry] if design.short_days_a_year else [])]
    yield [client.a_quarter_more(design.stress)]
    yield [words.diesel_sentence(study, design)]
    yield [*words.life_sentences(design), client.upkeep(design, flow)]
    left_out = Note("The price leaves out the well, the pipe, mounting, cables, transport and labour.")
    has_examples = any(row.is_example for row in words.bill_rows(study, pumping, design))
    if (
        caveats := [left_out] * (not study.economics.pump_installation)
        + [client.SOME_EXAMPLES] * has_examples
    ):
        yield caveats


def _to_build(study: Study, pumping: Pumping, design: PumpDesign) -> dict[str, Any]:
    rows = words.bill_rows(study, pumping, design)
    return {
        "sketch": sketch(pumping, design),
        "bill": bill.table_of(rows, design),
        "examples_note": bill.EXAMPLES_NOTE if any(row.is_example for row in rows) else None,
        "advice": [
            parts.tilt_note(study, design.tilt_deg, design.pv_kwp),
            *(note for note in design.notes if not isinstance(note, Caution)),
        ],
    }
