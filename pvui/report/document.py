"""A design as one self-contained HTML file that prints on A4."""

import re
from functools import cache
from pathlib import Path

import jinja2
import numpy as np
from markupsafe import Markup, escape

from pvcore.design.alternatives import all_methods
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
from pvui.kit.sizings import sizings_table
from pvui.report import charts, evidence, parts, tables
from pvui.report.assumptions import LIMITS, assumptions


class _Html(Translator):
    """Only a template's own ** makes bold: a value's text is escaped, stars and all."""

    def translate(self, template: str) -> str:
        return re.sub(r"\*\*(.+?)\*\*", r"<strong>\1</strong>", str(escape(super().translate(template))))

    def escape(self, value: str) -> str:
        return str(escape(value))


@cache
def _template() -> jinja2.Template:
    source = (Path(__file__).parent / "report.html").read_text(encoding="utf-8")
    return jinja2.Environment(
        autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True
    ).from_string(source)


def report_html(
    study: Study, balance: Balance, design: Design, steps: list[Step], code: str | None = None
) -> str:
    """In the language of that code, or else the visitor's. A check has no steps."""
    require_one_of(code or language(), LANGUAGES, "lang")
    with speaking(code or language()):
        return _render(study, balance, design, steps)


def _render(study: Study, balance: Balance, design: Design, steps: list[Step]) -> str:
    cautions = [note for note in design.notes if isinstance(note, Caution)]
    remarks = [note for note in balance.notes_on_the_data(study.target_lolp) if not isinstance(note, Caution)]
    advice = [note for note in (*study.notes, *design.notes) if note not in (*cautions, *remarks)]
    methods = {tr(name): sizing for name, sizing in all_methods(study.brief, balance).items()}
    return _template().render(
        _=tr,
        rich=lambda note: Markup(_Html().render(note)),
        site=study.site,
        place=place(study.site),
        language=language(),
        font=Markup(arabic_font_css()) if is_right_to_left() else "",
        today=date(np.datetime64("today")),
        answer=tables.design_sentence(study, design),
        figures=tables.headline_figures(study, design),
        cautions=cautions,
        remarks=[Note("Data: {origin}.", origin=balance.harvest.origin), *remarks],
        parts=parts.parts_list(design),
        circuits=parts.circuits_table(design),
        advice=advice,
        condition=evidence.condition_sentence(design),
        stress=evidence.stress_table(design),
        energy=evidence.energy_table(design),
        steps=evidence.steps_table(steps, design.currency) if steps else None,
        costs=tables.lifetime_cost(study, design),
        appliances=tables.appliances(study.load) if study.load.appliances else None,
        methods=sizings_table(methods),
        confidence=tables.confidence_sentence(study, design),
        assumptions=assumptions(study, balance.harvest.tilt_deg, design),
        limits=LIMITS,
        methods_note=tables.METHODS_NOTE,
        **_charts(study, balance, design),
    )


def _charts(study: Study, balance: Balance, design: Design) -> dict[str, Markup]:
    history, synthetic = history_of(design, study.brief, balance), bool(balance.harvest.is_synthetic.any())
    return {
        "sun_chart": charts.sunlight(balance.harvest),
        "load_chart": charts.mean_day(study.load),
        "month_chart": charts.lolp_by_month(history, study.target_lolp),
        "year_chart": charts.lolp_by_year(history, study.target_lolp, synthetic=synthetic),
        "week_chart": charts.worst_week(history),
    }
