"""A design as a report."""

from typing import Any

from markupsafe import Markup

from pvcore.design import Check, Comparison, Supply
from pvcore.design.alternatives import all_methods
from pvcore.design.fuel_prices import FuelCurves
from pvcore.design.option import GENERATOR, GRID, HYBRID, SOLAR
from pvcore.design.result import Design, history_of, midlife_history_of
from pvcore.design.steps import Step
from pvcore.equipment.cash_flow import CashFlow, cash_flow
from pvcore.messages import Caution, Note
from pvcore.project.study import Study
from pvcore.reliability.sizing import Balance
from pvui.kit.i18n import (
    tr,
)
from pvui.kit.presets import in_language
from pvui.kit.sizings import sizings_table
from pvui.report import (
    assumptions,
    bill,
    charts,
    client,
    costs,
    diagram,
    evidence,
    options,
    page,
    parts,
    tables,
)
from pvui.report.losses import loss_diagram

_KINDS = {
    SOLAR: Note("Stand-alone solar system"),
    HYBRID: Note("Solar and diesel hybrid system"),
    GENERATOR: Note("Diesel generator"),
    GRID: Note("Line from the grid"),
}
_CHECKS = {
    SOLAR: Note("Check of a stand-alone solar system"),
    HYBRID: Note("Check of a solar and diesel hybrid system"),
}


def report_html(
    study: Study,
    balance: Balance,
    design: Design | Supply,
    steps: list[Step],
    code: str | None = None,
    *,
    rivals: tuple[Comparison, FuelCurves] | None = None,
) -> str:
    """Only a solar design has steps."""
    with page.in_language(code):
        flow = cash_flow(design, study.economics)
        return page.render(
            "design.html",
            study,
            kind=(_CHECKS if isinstance(design, Check) else _KINDS)[design.kind],
            **page.of_money(study, design, flow, costs.life_sentences(design)),
            **page.of_notes((*study.notes, *design.notes), balance.harvest.origin),
            **_for_the_client(study, balance, design, flow),
            **_to_build(study, balance, design),
            is_simulated=isinstance(design, Design),
            evidence=_evidence(study, balance, design, steps) if isinstance(design, Design) else None,
            rivals=rivals and _rivals(study, balance, *rivals),
            **_basis(study, balance, design),
        )


def _for_the_client(
    study: Study, balance: Balance, design: Design | Supply, flow: CashFlow
) -> dict[str, Any]:
    return {
        "figures": client.key_figures(study, design),
        "what_it_is": client.what_it_is(design),
        "what_it_serves": client.what_it_powers(in_language(study.load)),
        "what_to_expect": client.what_to_expect(study, design, flow),
        "first_chart": _first_chart(study, balance, design),
    }


def _first_chart(study: Study, balance: Balance, design: Design | Supply) -> Markup:
    if isinstance(design, Supply):
        return charts.mean_day(study.load)
    return charts.short_days(design) if design.short_days_a_year else charts.sunlight(balance.harvest)


def _rivals(study: Study, balance: Balance, comparison: Comparison, curves: FuelCurves) -> dict[str, Any]:
    found = {
        "verdict": list(options.verdict(study, comparison)),
        "table": options.options_table(study, comparison),
        "cautions": [note for note in comparison.notes if isinstance(note, Caution)],
        "basis": options.BASIS,
        "crossings": options.crossing_sentences(curves, study.economics.currency),
        "price_chart": charts.fuel_prices(curves, study.economics) if curves.costs_per_kwh else None,
        "strategy": None,
    }
    if isinstance(hybrid := comparison.find(HYBRID), Design):
        history = midlife_history_of(hybrid, study.brief, balance)
        found["strategy"] = options.strategy_sentence(hybrid)
        found["charts"] = [charts.dispatch_week(history), charts.generator_hours(history)]
    return found


def _to_build(study: Study, balance: Balance, design: Design | Supply) -> dict[str, Any]:
    on_the_data = balance.notes_on_the_data(study.target_lolp)
    notes = [note for note in (*study.notes, *design.notes) if note not in on_the_data]
    has_examples = any(row.is_example for row in bill.bill_rows(study, design))
    return {
        "diagram": diagram.one_line_diagram(design),
        "diagram_key": diagram.KEY if isinstance(design, Design) else None,
        "bill": bill.bill_table(study, design),
        "examples_note": bill.EXAMPLES_NOTE if has_examples else None,
        "circuits": parts.circuits_table(design) if design.circuits else None,
        "advice": [
            *(
                parts.mounting_notes(study, balance.harvest.tilt_deg, design)
                if isinstance(design, Design)
                else ()
            ),
            *(note for note in notes if not isinstance(note, Caution)),
        ],
    }


def _evidence(study: Study, balance: Balance, design: Design, steps: list[Step]) -> dict[str, Any]:
    history, synthetic = history_of(design, study.brief, balance), bool(balance.harvest.is_synthetic.any())
    return {
        "sunlight": evidence.sunlight_sentence(balance.harvest, design),
        "losses": loss_diagram(design),
        "sun_chart": charts.sunlight(balance.harvest),
        "load_chart": charts.mean_day(study.load),
        "charge_chart": charts.charge(evidence.hardest_year(history, design)),
        "reliability": [evidence.condition_sentence(design), evidence.confidence_sentence(study, design)],
        "month_chart": charts.lolp_by_month(history, study.target_lolp) if design.short_days_a_year else None,
        "year_chart": charts.lolp_by_year(history, study.target_lolp, synthetic=synthetic),
        "week_chart": charts.worst_week(history),
        "stress": evidence.stress_table(design),
        "data_notes": [
            note for note in balance.notes_on_the_data(study.target_lolp) if not isinstance(note, Caution)
        ],
        "limits": assumptions.LIMITS,
        "steps": evidence.steps_table(steps, design.currency) if steps else None,
    }


def _basis(study: Study, balance: Balance, design: Design | Supply) -> dict[str, Any]:
    methods = all_methods(study.brief, balance) if study.cover.has_methods else {}
    return {
        "assumptions": assumptions.assumptions(study, balance.harvest, design),
        "sources": assumptions.SOURCES if isinstance(design, Design) else assumptions.SOURCES[:1],
        "appliances": tables.appliances(in_language(study.load)) if study.load.appliances else None,
        "methods": methods
        and sizings_table({tr(name): sizing for name, sizing in methods.items()}, study.economics.currency),
        "methods_note": tables.METHODS_NOTE,
    }
