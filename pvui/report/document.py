"""A design as one self-contained HTML file that prints on A4."""

import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

import jinja2
import numpy as np
from markupsafe import Markup, escape

from pvcore.design import Check
from pvcore.design.alternatives import all_methods
from pvcore.design.cash_flow import CashFlow, cash_flow
from pvcore.design.result import Design, history_of
from pvcore.design.steps import Step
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
from pvui.report import assumptions, bill, charts, client, costs, diagram, evidence, parts, summary, tables
from pvui.report.losses import loss_diagram
from pvui.report.markup import png_address

_HERE = Path(__file__).parent
_MOST_CAUTIONS_IN_FRONT = 3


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
    study: Study, balance: Balance, design: Design, steps: list[Step], code: str | None = None
) -> str:
    """In the language of that code, or else the visitor's. A check has no steps."""
    require_one_of(code or language(), LANGUAGES, "lang")
    with speaking(code or language()):
        flow = cash_flow(design, study.economics)
        return _template().render(
            _=tr,
            rich=_rich,
            **_frame(study, design),
            **_for_the_client(study, balance, design, flow),
            **_to_build(study, balance, design),
            **_evidence(study, balance, design, steps),
            **_costs(study, design, flow),
            **_basis(study, balance, design),
        )


def _frame(study: Study, design: Design) -> dict[str, Any]:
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
        "kind": tr("Check of a stand-alone solar system")
        if isinstance(design, Check)
        else tr("Stand-alone solar system"),
        "cover": study.cover,
        "logo": study.cover.logo and png_address(study.cover.logo),
        "site": study.site,
        "place": place(study.site),
        "today": date(np.datetime64("today")),
    }


def _for_the_client(study: Study, balance: Balance, design: Design, flow: CashFlow) -> dict[str, Any]:
    cautions = [note for note in design.notes if isinstance(note, Caution)]
    if len(cautions) > _MOST_CAUTIONS_IN_FRONT:
        cautions[_MOST_CAUTIONS_IN_FRONT - 1 :] = [Caution("More warnings stand under “For the installer”.")]
    return {
        "figures": client.key_figures(study, design),
        "what_it_is": client.what_it_is(design),
        "what_it_powers": client.what_it_powers(in_language(study.load)),
        "what_to_expect": client.what_to_expect(study, design, flow),
        "first_cautions": cautions,
        "short_days_chart": charts.short_days(design)
        if design.short_days_a_year
        else charts.sunlight(balance.harvest),
        "spending_chart": charts.spending(flow, design.currency),
        "origin": Note("Data: {origin}.", origin=balance.harvest.origin),
    }


def _to_build(study: Study, balance: Balance, design: Design) -> dict[str, Any]:
    on_the_data = balance.notes_on_the_data(study.target_lolp)
    notes = [note for note in (*study.notes, *design.notes) if note not in on_the_data]
    has_examples = any(row.is_example for row in bill.bill_rows(study, design))
    return {
        "diagram": diagram.one_line_diagram(design),
        "diagram_key": diagram.KEY,
        "bill": bill.bill_table(study, design),
        "examples_note": bill.EXAMPLES_NOTE if has_examples else None,
        "circuits": parts.circuits_table(design),
        "cautions": [note for note in design.notes if isinstance(note, Caution)],
        "advice": [
            *parts.mounting_notes(study, balance.harvest.tilt_deg, design),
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
        "steps": evidence.steps_table(steps, design.currency) if steps else None,
    }


def _costs(study: Study, design: Design, flow: CashFlow) -> dict[str, Any]:
    return {
        "cash_flow_sentences": [costs.cash_flow_sentence(study, design, flow), costs.life_sentence(design)],
        "cash_flow_chart": charts.spending(flow, design.currency, is_wide=True),
        "cash_flow": costs.cash_flow_table(flow, design.currency),
        "lifetime_cost": costs.lifetime_cost(design),
    }


def _basis(study: Study, balance: Balance, design: Design) -> dict[str, Any]:
    methods = all_methods(study.brief, balance) if study.cover.has_methods else {}
    return {
        "assumptions": assumptions.assumptions(study, balance.harvest, design),
        "sources": assumptions.SOURCES,
        "appliances": tables.appliances(in_language(study.load)) if study.load.appliances else None,
        "limits": assumptions.LIMITS,
        "methods": methods and sizings_table({tr(name): sizing for name, sizing in methods.items()}),
        "methods_note": tables.METHODS_NOTE,
    }
