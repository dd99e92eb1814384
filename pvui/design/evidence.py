"""The design's tabs: its parts, its cost, how sure it is, and the alternatives."""

from dataclasses import replace

import streamlit as st

from pvcore.design import alternatives
from pvcore.design.remarks import PROTECTION
from pvcore.design.result import Design, history_of
from pvcore.messages import Note
from pvcore.project.study import Study
from pvcore.reliability import Sizing
from pvui.design import answer, charts
from pvui.frame.state import update_part
from pvui.kit import cached, widgets
from pvui.kit.charts import operation
from pvui.kit.i18n import md, number, tr
from pvui.kit.memory import remembered
from pvui.kit.sizings import sizings_table
from pvui.report import evidence, parts, tables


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


def parts_list(design: Design) -> None:
    widgets.table(parts.parts_list(design))
    widgets.table(parts.circuits_table(design))
    st.caption(md(PROTECTION))


def lifetime_cost(study: Study, design: Design) -> None:
    widgets.table(tables.lifetime_cost(study, design))
    st.caption(md(tables.life_sentence(design)))
    widgets.table(evidence.steps_table(answer.steps(study), design.currency))


def energy(design: Design) -> None:
    widgets.table(evidence.energy_table(design))


def confidence(study: Study, design: Design) -> None:
    balance = cached.balance(study)
    history, synthetic = history_of(design, study.brief, balance), bool(balance.harvest.is_synthetic.any())
    st.markdown(f"{md(evidence.condition_sentence(design))} {md(tables.confidence_sentence(study, design))}")
    widgets.side_by_side(
        operation.lolp_by_year(history, study.target_lolp, synthetic=synthetic),
        operation.lolp_by_month(history, study.target_lolp),
    )
    widgets.table(evidence.stress_table(design))
    with st.spinner(tr("Pricing each extra nine…")):
        nines = _nines(study)
    costs = [one.net_present_cost for one in nines.values()]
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
            tr("Lifetime cost"): [number(cost, ",.0f") for cost in costs],
            tr("Cost of the extra nine"): [
                number(cost - costs[index - 1], "+,.0f") if index else "–" for index, cost in enumerate(costs)
            ],
        }
    )


def tilt(study: Study) -> None:
    with st.spinner(tr("Trying each tilt…")):
        sweep = _tilts(replace(study, system=replace(study.system, tilt_deg=None)))
    st.markdown(
        md(
            "The target is cheapest to meet at **{reliable:.0f}°**, while the year's yield is highest at "
            "{yielding:.0f}°. A small battery is emptied by overcast days, whose light favours a flat "
            "array. A large one is emptied by the winter, which favours a steep one. Under 15°, dust "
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
    widgets.table(sizings_table({tr(name): sizing for name, sizing in _methods(study).items()}))
