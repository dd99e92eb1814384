"""What every report has: one self-contained HTML file that prints on A4, with its cover and its cash flow."""

import re
from collections.abc import Iterable, Sequence
from contextlib import AbstractContextManager
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from markupsafe import Markup, escape

from pvcore.equipment.cash_flow import CashFlow, Priced
from pvcore.messages import Caution, Note, require_one_of
from pvcore.project.study import Study
from pvcore.quality.whereabouts import cautions_in_order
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
    with_subscripts,
)
from pvui.report import charts, costs, summary
from pvui.report.markup import png_address

if TYPE_CHECKING:
    import jinja2

_HERE = Path(__file__).parent
_MOST_CAUTIONS_IN_FRONT = 3


def _heading(text: str) -> Markup:
    return Markup(with_subscripts(str(escape(text)), "<sub>{}</sub>"))


class _Html(Translator):
    """Only a template's own ** makes bold: a value's text is escaped, stars and all."""

    def marked_up(self, translation: str) -> str:
        return re.sub(r"\*\*(.+?)\*\*", r"<strong>\1</strong>", str(_heading(translation)))

    def escape(self, value: str) -> str:
        return str(escape(value))


def _rich(notes: Note | Iterable[Note]) -> Markup:
    return Markup(" ".join(map(_Html().render, [notes] if isinstance(notes, Note) else notes)))


@cache
def _templates() -> "jinja2.Environment":
    import jinja2

    loader = jinja2.FileSystemLoader(_HERE)
    return jinja2.Environment(
        loader=loader, autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True
    )


def in_language(code: str | None) -> AbstractContextManager[None]:
    """That of the code, or else the visitor's."""
    require_one_of(code or language(), LANGUAGES, "lang")
    return speaking(code or language())


def render(template: str, study: Study, *, kind: Note, **parts: Any) -> str:
    return (
        _templates()
        .get_template(template)
        .render(_=tr, rich=_rich, heading=_heading, kind=tr(kind), **_frame(study), **parts)
    )


def _frame(study: Study) -> dict[str, Any]:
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
        "cover": study.cover,
        "logo": study.cover.logo and png_address(study.cover.logo),
        "site": study.site,
        "place": place(study.site),
        "today": date(np.datetime64("today")),
    }


def of_notes(notes: Sequence[Note], origin: Note) -> dict[str, Any]:
    cautions = cautions_in_order(notes)
    in_front = list(cautions)
    if len(in_front) > _MOST_CAUTIONS_IN_FRONT:
        in_front[_MOST_CAUTIONS_IN_FRONT - 1 :] = [Caution("More warnings stand under “For the installer”.")]
    return {
        "cautions": cautions,
        "first_cautions": in_front,
        "origin": Note("Data: {origin}.", origin=origin),
    }


def of_money(study: Study, system: Priced, flow: CashFlow, lives: Iterable[Note]) -> dict[str, Any]:
    return {
        "spending_chart": charts.spending(flow, system),
        "cash_flow_sentences": [costs.cash_flow_sentence(study, system, flow), *lives],
        "cash_flow_chart": charts.spending(flow, system, is_wide=True),
        "cash_flow": costs.cash_flow_table(flow, system),
        "lifetime_cost": costs.lifetime_cost(system),
    }
