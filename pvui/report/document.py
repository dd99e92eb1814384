"""A design as one self-contained HTML file that prints on A4."""

import re
from functools import cache
from pathlib import Path

import jinja2
import numpy as np
from markupsafe import Markup, escape

from pvcore.design.alternatives import all_methods
from pvcore.design.appraisal import Design, history_of
from pvcore.harvest.climate import climate
from pvcore.messages import Caution, Note, require_one_of
from pvcore.project.study import Study
from pvcore.reliability.sizing import Balance
from pvui.kit.charts import style
from pvui.kit.i18n import (
    LANGUAGES,
    Translator,
    arabic_font_css,
    date,
    is_right_to_left,
    language,
    number,
    place,
    speaking,
    tr,
)
from pvui.kit.sizings import sizings_table
from pvui.report import tables
from pvui.report.svg import Series, chart
from pvui.report.tables import parts_rows

__all__ = ["parts_rows", "report_html"]

_LIMITS = (
    Note("Shade, snow and faults are not simulated, and the modules do not age."),
    Note(
        "Cables, fuses, mounting and earthing are not sized. Motors may need an inverter with a higher "
        "surge rating."
    ),
    Note(
        "The parts are generic, and the prices are those entered. Check both against data sheets and "
        "quotations."
    ),
)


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


def report_html(study: Study, balance: Balance, design: Design, code: str | None = None) -> str:
    """In the language of that code, or else the visitor's."""
    require_one_of(code or language(), LANGUAGES, "lang")
    with speaking(code or language()):
        return _render(study, balance, design)


def _render(study: Study, balance: Balance, design: Design) -> str:
    harvest, history, sun = (
        balance.harvest,
        history_of(design, study.brief, balance),
        climate(balance.harvest),
    )
    months, week, target = style.short_month_names(), history.worst_week(), 100 * study.target_lolp
    years = design.years - design.years[0] + 1 if harvest.is_synthetic.any() else design.years
    days = [
        f"{day:%d/%m}" if hour == 12 else "" for day in history.dates[week].tolist() for hour in range(24)
    ]
    sunlight = [
        Series(tr("Horizontal"), sun.ghi_kwh_m2_day, style.NEUTRAL),
        Series(tr("Tilted {tilt:.0f}°", tilt=harvest.tilt_deg), sun.poa_kwh_m2_day, style.SUN),
    ]
    worst = [
        Series(tr("Battery charge"), history.charge_kwh[week].ravel(), style.BATTERY, is_line=True),
        Series(tr("Not served"), history.unserved_kwh[week].ravel(), style.SHORTAGE),
    ]
    titles = tables.appliance_titles()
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
        cautions=[note for note in design.notes if isinstance(note, Caution)],
        remarks=[
            Note("Data: {origin}.", origin=harvest.origin),
            *(n for n in design.notes if not isinstance(n, Caution)),
        ],
        parts=tables.parts_list(study, design),
        costs=tables.lifetime_cost(study, design),
        appliances={
            title: [_cell(getattr(item, key)) for item in study.load.appliances]
            for key, title in titles.items()
        }
        if study.load.appliances
        else None,
        methods=sizings_table(
            {tr(name): sizing for name, sizing in all_methods(study.brief, balance).items()}
        ),
        confidence=tables.confidence_sentence(study, design),
        assumptions=_assumptions(study, harvest.tilt_deg, design),
        limits=_LIMITS,
        methods_note=tables.METHODS_NOTE,
        sun_chart=chart(tr("Irradiation (kWh/m² a day)"), months, sunlight),
        load_chart=chart(
            tr("Mean load by clock hour (W)"),
            [str(h) if h % 3 == 0 else "" for h in range(24)],
            [Series("", study.load.profile_w.mean(axis=0), style.NEUTRAL)],
        ),
        month_chart=chart(
            tr("LOLP by month (%)"),
            months,
            [Series("", 100 * history.monthly_lolp(), style.SHORTAGE)],
            target,
        ),
        year_chart=chart(
            tr("LOLP by year (%)"),
            [str(y) if i % (len(years) // 8 + 1) == 0 else "" for i, y in enumerate(years)],
            [Series("", 100 * design.yearly_lolp, style.SHORTAGE)],
            target,
        ),
        week_chart=chart(tr("The worst week, hour by hour (kWh)"), days, worst, width=700),
    )


def _cell(value: str | float) -> str:
    return value if isinstance(value, str) else number(value, "g")


def _assumptions(study: Study, tilt_deg: float, design: Design) -> list[tuple[str, str]]:
    system, battery, economics, load = study.system, study.parts.battery, study.economics, study.load
    criterion = (
        Note("on average, and in nine years out of ten") if study.nine_years_in_ten else Note("on average")
    )
    return [
        (
            tr("Load"),
            tr(
                "{wh:,.0f} Wh a day, varying by {variation:.0%} from day to day",
                wh=load.wh_day,
                variation=load.variation,
            )
            + (f" ({load.name})" if load.name else ""),
        ),
        (
            tr("Target"),
            tr("A LOLP of {target:p}, {criterion}", target=study.target_lolp, criterion=criterion),
        ),
        (
            tr("Plane"),
            tr(
                "Tilt {tilt:.0f}°, azimuth {azimuth:.0f}°",
                tilt=tilt_deg,
                azimuth=system.plane_deg(study.site)[1],
            ),
        ),
        (
            tr("Losses"),
            tr(
                "Heat, hour by hour; dust {dust:p}; wiring {wiring:p}; controller and inverter "
                "{conversion:p}",
                dust=system.dust_loss,
                wiring=system.wiring_loss,
                conversion=system.conversion_loss,
            ),
        ),
        (
            tr("Batteries"),
            tr(
                "Simulated at {aged:p} of their capacity, as at the end of their life. Efficiency "
                "{charge:p} in and {discharge:p} out; rates up to {rate_in:g} C in and {rate_out:g} C out; "
                "self-discharge {leak:p} a month",
                aged=battery.end_of_life_share,
                charge=system.charge_eff,
                discharge=system.discharge_eff,
                rate_in=battery.charge_rate_per_h,
                rate_out=battery.discharge_rate_per_h,
                leak=battery.self_discharge_per_month,
            ),
        ),
        (tr("Battery life (years)"), tr(tables.life_sentence(study, design))),
        (
            tr("Prices"),
            tr(
                "{pv:,.0f} {currency} per kWp and {battery:,.0f} per useful kWh; discounted at {rate:p} a "
                "year; maintenance {upkeep:p} of the capital a year",
                pv=study.prices.pv_per_kwp,
                battery=study.prices.battery_per_kwh,
                currency=economics.currency,
                rate=economics.discount_rate,
                upkeep=economics.maintenance_share,
            ),
        ),
    ]
