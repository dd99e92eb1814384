"""The tabs under the answer."""

import numpy as np
import streamlit as st

from pvcore.project.study import Study
from pvcore.pumping import PumpDesign
from pvcore.reliability.stepping import History
from pvui.frame.sections import once_there, tabs_of_inputs
from pvui.kit import files, widgets
from pvui.kit.charts import operation
from pvui.kit.i18n import md, tr
from pvui.pumping import charts, check, curves, results
from pvui.pumping.state import well_of
from pvui.report import bill, evidence
from pvui.report.pumping import words
from pvui.report.tables import hours_of
from pvui.workspace.money import over_the_years


def tabs(study: Study, design: PumpDesign | None) -> None:
    views = {
        tr("LOLP curves"): curves.section,
        tr("Water"): _water,
        tr("Reliability"): _reliability,
        tr("Pump and tilt"): _pump_and_tilt,
        tr("Costs"): _costs,
    }
    shown = {title: once_there(view, study, design) for title, view in views.items()}
    tabs_of_inputs("pumping-tab", shown | {tr("Check a system"): lambda: check.section(study, design)})


def _history(study: Study, design: PumpDesign) -> tuple[History, bool]:
    """And whether its weather is synthetic."""
    duty = results.duty(study)
    return duty.history(design.sizes), bool(duty.exposure.harvest().is_synthetic.any())


def _water(study: Study, design: PumpDesign) -> None:
    history, synthetic = _history(study, design)
    st.markdown(md(words.condition_sentence(design)))
    widgets.chart(charts.months(design, history))
    widgets.chart(charts.worst_weeks(history, synthetic=synthetic))
    months = {
        "month": range(1, 13),
        "needed_m3_day": design.needed_m3_day,
        "delivered_m3_day": design.delivered_m3_day,
    }
    with st.container(horizontal=True, gap="xsmall"):
        files.table_buttons("water-months", lambda: months)
        files.table_buttons("water-hours", lambda: _hours(history), tr("Hourly results"))


def _hours(history: History) -> dict[str, np.ndarray]:
    series = {
        "pumped_m3": history.pv_kwh - history.spilled_kwh,
        "needed_m3": history.load_kwh,
        "lacking_m3": history.unserved_kwh,
        "tank_m3": history.charge_kwh,
    }
    return {"time": hours_of(history)} | {name: m3.ravel().round(6) for name, m3 in series.items()}


def _reliability(study: Study, design: PumpDesign) -> None:
    st.markdown(f"{md(words.condition_sentence(design))} {md(evidence.confidence_sentence(study, design))}")
    widgets.table(evidence.stress_table(design))
    if design.short_days_a_year:
        history, synthetic = _history(study, design)
        widgets.side_by_side(
            operation.lolp_by_month(history, study.target_lolp),
            operation.lolp_by_year(history, study.target_lolp, synthetic=synthetic),
        )


def _pump_and_tilt(study: Study, design: PumpDesign) -> None:
    curve = design.curve
    st.markdown(
        md(
            "On this well the pump starts at {start:,.0f} W, and gives its full **{flow:n} m³/h** from "
            "{full:,.0f} W.",
            start=curve.start_w,
            flow=design.flow_m3_h,
            full=curve.full_w,
        )
    )
    widgets.chart(charts.flow(curve))
    if not (lolps := results.tilts(study)):
        st.caption(md("The record was measured on its own plane, so other tilts cannot be tried on it."))
        return
    best_deg = min([design.tilt_deg, *lolps], key=lolps.__getitem__)
    st.markdown(
        md(
            "The best tilt for this system is **{tilt:.0f}°**. A need that peaks in summer favours a flat "
            "array, and dull winters a steep one. Under 15° dust gathers faster, so that is the flattest "
            "that is chosen.",
            tilt=best_deg,
        )
    )
    widgets.chart(charts.tilts(lolps, study.target_lolp))


def _costs(study: Study, design: PumpDesign) -> None:
    rows = words.bill_rows(study, well_of(study), design)
    with st.container(key="pump-bill"):
        widgets.table(bill.table_of(rows, design))
    if any(row.is_example for row in rows):
        st.caption(md(bill.EXAMPLES_NOTE))
    st.subheader(tr("Against a diesel pump"))
    st.markdown(md(words.diesel_sentence(study, design)))
    if columns := words.against_diesel(study, design):
        widgets.table(columns)
        st.caption(md(words.DIESEL_BASIS))
    st.subheader(tr("Cash flow"))
    over_the_years(study, design, words.life_sentences(design))
