"""The design's tabs: how sure it is, its losses, its cash flow, and the alternatives."""

from dataclasses import replace

import streamlit as st

from pvcore.design import alternatives
from pvcore.design.option import Option
from pvcore.design.result import Design, history_of
from pvcore.messages import Note
from pvcore.project.study import Study
from pvcore.reliability import Sizing
from pvui.design import charts, downloads, results
from pvui.frame.state import update_part
from pvui.kit import cached, widgets
from pvui.kit.charts import operation
from pvui.kit.i18n import md, number, tr
from pvui.kit.memory import remembered
from pvui.kit.sizings import sizings_table
from pvui.report import costs, evidence, tables
from pvui.report.losses import loss_diagram
from pvui.workspace.money import over_the_years


@remembered
def _nines(study: Study) -> dict[float, Design]:
    return alternatives.price_of_nines(study.brief, cached.balance(study))


@remembered
def _tilts(study: Study) -> alternatives.TiltSweep:
    return alternatives.sweep_tilts(
        study.brief, cached.record(study.weather), study.site, study.load, study.system
    )


@remembered
def _methods(study: Study) -> dict[Note, Sizing]:
    return alternatives.all_methods(study.brief, cached.balance(study))


def losses(study: Study, design: Design) -> None:
    balance = cached.balance(study)
    st.markdown(md(evidence.sunlight_sentence(balance.harvest, design)))
    widgets.drawing(loss_diagram(design), "losses")
    st.subheader(tr("The battery's charge in the hardest year"))
    widgets.chart(charts.charge(evidence.hardest_year(history_of(design, study.brief, balance), design)))
    downloads.hours_button(study, design)


def money(study: Study, design: Option) -> None:
    over_the_years(study, design, costs.life_sentences(design))


def reliability(study: Study, design: Design) -> None:
    balance = cached.balance(study)
    st.markdown(
        f"{md(evidence.condition_sentence(design))} {md(evidence.confidence_sentence(study, design))}"
    )
    if isinstance(stressed := results.full_design(study), Design):
        widgets.table(evidence.stress_table(stressed))
    if design.short_days_a_year:
        history, synthetic = (
            history_of(design, study.brief, balance),
            bool(balance.harvest.is_synthetic.any()),
        )
        widgets.side_by_side(
            operation.lolp_by_month(history, study.target_lolp),
            operation.lolp_by_year(history, study.target_lolp, synthetic=synthetic),
        )
    if not study.existing and not design.generator:
        st.subheader(tr("What reliability costs"))
        widgets.table(evidence.steps_table(results.steps(study), design.currency))
        widgets.folded(tr("The price of each extra nine"), "nines", lambda: _nines_table(study))


def _nines_table(study: Study) -> None:
    with st.spinner(tr("Pricing each extra nine…")):
        nines = _nines(study)
    currency = study.economics.currency
    totals = [one.net_present_cost for one in nines.values()]
    widgets.table(
        {
            tr("Energy served"): [number(100 * (1 - target), "g") + "%" for target in nines],
            tr("Modules"): [
                tr("{count:,} × {wp:g} Wp", count=one.modules, wp=one.module_wp) for one in nines.values()
            ],
            tr("Batteries"): [
                tr(
                    "{count:,} × {volts:g} V {ah:g} Ah",
                    count=one.batteries,
                    volts=one.battery_v,
                    ah=one.battery_ah,
                )
                for one in nines.values()
            ],
            tr("Lifetime cost ({currency})", currency=currency): [number(cost, ",.0f") for cost in totals],
            tr("Cost of the extra nine ({currency})", currency=currency): [
                number(cost - totals[index - 1], "+,.0f") if index else "–"
                for index, cost in enumerate(totals)
            ],
        }
    )


def tilt(study: Study) -> None:
    with st.spinner(tr("Trying each tilt…")):
        sweep = _tilts(replace(study, system=replace(study.system, tilt_deg=None)))
    st.markdown(
        md(
            "The target is cheapest to meet at **{reliable:.0f}°**, while the year's yield is highest at "
            "{yielding:.0f}°. A small battery is emptied by overcast days, whose light favours a low "
            "tilt. A large one is emptied by the winter, which favours a steep tilt. Under 15°, dust "
            "gathers faster.",
            reliable=sweep.for_reliability_deg,
            yielding=sweep.for_yield_deg,
        )
    )
    widgets.chart(charts.tilts(sweep))
    if st.button(
        tr("Use {tilt:.0f}°", tilt=sweep.for_reliability_deg),
        disabled=study.system.tilt_deg == sweep.for_reliability_deg,
    ):
        update_part("system", tilt_deg=sweep.for_reliability_deg)
        st.rerun()


def methods(study: Study) -> None:
    st.markdown(md(tables.METHODS_NOTE))
    widgets.table(
        sizings_table(
            {tr(name): sizing for name, sizing in _methods(study).items()}, study.economics.currency
        )
    )
