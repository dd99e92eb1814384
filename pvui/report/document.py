"""A design as one self-contained HTML file that prints on A4."""

import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

import jinja2
import numpy as np
from markupsafe import Markup, escape

from pvcore.design import Check, Comparison, Supply
from pvcore.design.alternatives import all_methods
from pvcore.design.fuel_prices import FuelCurves
from pvcore.design.option import GENERATOR, GRID, HYBRID, SOLAR
from pvcore.design.result import Design, history_of, midlife_history_of
from pvcore.design.steps import Step
from pvcore.equipment.cash_flow import CashFlow, cash_flow
from pvcore.messages import Caution, Note, require_one_of
from pvcore.project.study import Study
from pvcore.reliability.sizing import Balance
from pvui.kit.i18n import (
    LANGUAGES,
    Translator,
    arabic_font_css,
    date,
    is_right_to_left,
    language,
    place,
    speaking,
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
    parts,
    summary,
    tables,
)
from pvui.report.losses import loss_diagram
from pvui.report.markup import png_address

_HERE = Path(__file__).parent
_MOST_CAUTIONS_IN_FRONT = 3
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


class _Html(Translator):
    """Only a template's own ** makes bold: a value's text is escaped, stars and all."""

    def translate(self, template: str) -> str:
        return re.sub(r"\*\*(.+?)\*\*", r"<strong>\1</strong>", str(escape(super().translate(template))))

    def escape(self, value: str) -> str:
        return str(escape(value))


def _rich(notes: Note | Iterable[Note]) -> Markup:
    return Markup(" ".join(map(_Html().render, [notes] if isinstance(notes, Note) else notes)))


@cache
def _template() -> jinja2.Template:
    source = (_HERE / "report.html").read_text(encoding="utf-8")
    return jinja2.Environment(
        autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True
    ).from_string(source)


def report_html(
    study: Study,
    balance: Balance,
    design: Design | Supply,
    steps: list[Step],
    code: str | None = None,
    *,
    rivals: tuple[Comparison, FuelCurves] | None = None,
) -> str:
    """In the language of that code, or else the visitor's. Only a solar design has steps."""
    require_one_of(code or language(), LANGUAGES, "lang")
    with speaking(code or language()):
        flow = cash_flow(design, study.economics)
        return _template().render(
            _=tr,
            rich=_rich,
            **_frame(study, design),
            **_for_the_client(study, balance, design, flow),
            **_to_build(study, balance, design),
            evidence=_evidence(study, balance, design, steps) if isinstance(design, Design) else None,
            rivals=rivals and _rivals(study, balance, *rivals),
            **_costs(study, design, flow),
            **_basis(study, balance, design),
        )


def _frame(study: Study, design: Design | Supply) -> dict[str, Any]:
    name = summary.project_name(study)
    sheets = [_HERE / "report.css", _HERE.parent / "kit" / "drawing.css"]
    # Each letter goes in by its number, so that no name can end the string or the style sheet.
    running_head = "".join(f"\\{ord(letter):06x}" for letter in name)
    style = [
        arabic_font_css() if is_right_to_left() else "",
        *(sheet.read_text(encoding="utf-8") for sheet in sheets),
        f'@page {{ @top-center {{ content: "{running_head}"; }} }}',
        "@page :first { @top-center { content: none; } }",
    ]
    return {
        "language": language(),
        "direction": "rtl" if is_right_to_left() else "ltr",
        "style": Markup("\n".join(style)),
        "name": name,
        "kind": tr((_CHECKS if isinstance(design, Check) else _KINDS)[design.kind]),
        "cover": study.cover,
        "logo": study.cover.logo and png_address(study.cover.logo),
        "site": study.site,
        "place": place(study.site),
        "today": date(np.datetime64("today")),
    }


def _for_the_client(
    study: Study, balance: Balance, design: Design | Supply, flow: CashFlow
) -> dict[str, Any]:
    cautions = [note for note in design.notes if isinstance(note, Caution)]
    if len(cautions) > _MOST_CAUTIONS_IN_FRONT:
        cautions[_MOST_CAUTIONS_IN_FRONT - 1 :] = [Caution("More warnings stand under “For the installer”.")]
    return {
        "figures": client.key_figures(study, design),
        "what_it_is": client.what_it_is(design),
        "what_it_powers": client.what_it_powers(in_language(study.load)),
        "what_to_expect": client.what_to_expect(study, design, flow),
        "first_cautions": cautions,
        "first_chart": _first_chart(study, balance, design),
        "spending_chart": charts.spending(flow, design),
        "origin": Note("Data: {origin}.", origin=balance.harvest.origin),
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
        "cautions": [note for note in design.notes if isinstance(note, Caution)],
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


def _costs(study: Study, design: Design | Supply, flow: CashFlow) -> dict[str, Any]:
    return {
        "cash_flow_sentences": [costs.cash_flow_sentence(study, design, flow), *costs.life_sentences(design)],
        "cash_flow_chart": charts.spending(flow, design, is_wide=True),
        "cash_flow": costs.cash_flow_table(flow, design),
        "lifetime_cost": costs.lifetime_cost(design),
    }


def _basis(study: Study, balance: Balance, design: Design | Supply) -> dict[str, Any]:
    methods = all_methods(study.brief, balance) if study.cover.has_methods else {}
    return {
        "assumptions": assumptions.assumptions(study, balance.harvest, design),
        "sources": assumptions.SOURCES if isinstance(design, Design) else assumptions.SOURCES[:1],
        "appliances": tables.appliances(in_language(study.load)) if study.load.appliances else None,
        "methods": methods and sizings_table({tr(name): sizing for name, sizing in methods.items()}),
        "methods_note": tables.METHODS_NOTE,
    }
