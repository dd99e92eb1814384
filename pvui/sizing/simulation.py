"""What the simulation gives: one design's behaviour, and the curves as a table."""

import numpy as np
import streamlit as st

from pvcore.messages import Note
from pvcore.project.study import Study
from pvcore.reliability import Sizing
from pvui.kit import cached, terms, widgets
from pvui.kit.charts import operation
from pvui.kit.i18n import md, number, tr


def _size_figures(sizing: Sizing, currency: str) -> tuple[widgets.Figure, ...]:
    return (
        (tr("Array (C_A {c_a:.2f})", c_a=sizing.c_a), tr("{kwp:n} kWp", kwp=sizing.pv_kwp), terms.ARRAY),
        (
            tr("Battery (C_S {c_s:.2f})", c_s=sizing.c_s),
            tr("{kwh:n} kWh", kwh=sizing.battery_useful_kwh),
            terms.BATTERY,
        ),
        (tr("Cost ({currency})", currency=currency), number(sizing.cost, ",.0f")),
        (tr("LOLP reached"), number(sizing.lolp, "p"), terms.LOLP),
    )


def behaviour(study: Study, picked: tuple[float, float] | None) -> None:
    balance = cached.balance(study)
    sizing = balance.at(*picked, study.prices) if picked else cached.cheapest(study)
    history = balance.history(sizing.pv_kwp, sizing.battery_useful_kwh)
    synthetic = bool(balance.harvest.is_synthetic.any())
    if picked:
        st.markdown(md("**The sizes that you clicked.** Snap to the tangent to return to the cheapest."))
    else:
        st.markdown(md("**The cheapest ideal sizes.** Click any point of the chart to see others."))
    widgets.figures(
        *_size_figures(sizing, study.economics.currency),
        (tr("Days short a year"), number(history.short_days_a_year, ".1f")),
        (
            tr("Energy spilled"),
            number(history.spilled_share, ".0%"),
            Note("What the array makes while the battery is full."),
        ),
        key="design",
    )
    widgets.side_by_side(
        operation.lolp_by_month(history, study.target_lolp),
        operation.lolp_by_year(history, study.target_lolp, synthetic=synthetic),
    )
    widgets.chart(operation.worst_week(history, synthetic=synthetic))


def curve_columns(study: Study) -> dict[str, np.ndarray]:
    balance, columns = cached.balance(study), cached.plane(study).curve_columns()
    pv_kwp, battery_kwh = columns["c_a"] * balance.kwp_per_c_a, columns["c_s"] * balance.kwh_per_c_s
    return columns | {
        "pv_kwp": pv_kwp,
        "area_m2": pv_kwp / study.system.module_eff,
        "battery_useful_kwh": battery_kwh,
        "cost": pv_kwp * study.prices.pv_per_kwp + battery_kwh * study.prices.battery_per_kwh,
        "currency": np.full(len(pv_kwp), study.economics.currency),
    }
