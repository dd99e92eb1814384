"""The cheapest system, one design's behaviour, and the paper beside the simulation."""

from typing import Any

import numpy as np
import streamlit as st

from pvcore.analytical.case_study import PAPER_SITES, PRICES
from pvcore.messages import Note
from pvcore.project.study import Study
from pvcore.reliability import Sizing
from pvui.kit import cached, terms, widgets
from pvui.kit.charts import operation
from pvui.kit.i18n import md, number, place, tr
from pvui.kit.sizings import sizings_table
from pvui.sizing import charts as case_study


def size_figures(sizing: Sizing) -> tuple[widgets.Figure, ...]:
    return (
        (tr("Array (C_A {c_a:.2f})", c_a=sizing.c_a), tr("{kwp:n} kWp", kwp=sizing.pv_kwp), terms.ARRAY),
        (
            tr("Battery (C_S {c_s:.2f})", c_s=sizing.c_s),
            tr("{kwh:n} kWh", kwh=sizing.battery_useful_kwh),
            terms.BATTERY,
        ),
        (tr("Cost"), number(sizing.cost, ",.0f")),
        (tr("LOLP reached"), number(sizing.lolp, "p"), terms.LOLP),
    )


def behaviour(study: Study, picked: tuple[float, float] | None) -> None:
    balance = cached.balance(study)
    sizing = balance.at(*picked, study.prices) if picked else cached.cheapest(study)
    history = balance.history(sizing.pv_kwp, sizing.battery_useful_kwh)
    synthetic = bool(balance.harvest.is_synthetic.any())
    if picked:
        st.markdown(md("**The design that you clicked.** Snap to the tangent to return to the cheapest."))
    else:
        st.markdown(md("**The cheapest design.** Click any point of the chart to see another."))
    widgets.figures(
        *size_figures(sizing),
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


def against_the_paper(study: Study) -> None:
    best, paper = cached.cheapest(study), cached.analytical(study)
    st.markdown(
        md(
            "For the same target and prices, the analytical method asks for **{days:.1f} days** of battery "
            "where the simulation asks for {best_days:.1f}, and costs **{times:.1f} times** as much. "
            "Simulated, its design reaches a LOLP of {lolp:p}, and {worst:p} in its worst month, which is "
            "the LOLP that the paper means.",
            days=paper.sizing.c_s,
            best_days=best.c_s,
            times=paper.sizing.cost / best.cost,
            lolp=paper.sizing.lolp,
            worst=paper.worst_month_lolp,
        )
    )
    widgets.table(sizings_table({tr("Simulation"): best, tr("Analytical curve"): paper.sizing}))
    widgets.show_notes([paper.basis])


def table_2() -> None:
    rows: list[dict[str, Any]] = []
    worst = 0.0
    for paper in PAPER_SITES:
        for (alpha, beta), printed in zip(PRICES, paper.printed, strict=True):
            ours = paper.optimum(alpha, beta)
            worst = max(worst, float(np.abs(np.divide(ours, printed) - 1).max()))
            rows.append(
                {
                    tr("Site"): place(paper.site),
                    "α": number(alpha),
                    "β": number(beta),
                    tr("C_U printed (Wh)"): number(printed.battery_wh, ",.0f"),
                    tr("C_U recomputed (Wh)"): number(ours.battery_wh, ",.0f"),
                    tr("Area printed (m²)"): number(printed.area_m2, ".4f"),
                    tr("Area recomputed (m²)"): number(ours.area_m2, ".4f"),
                    tr("Cost printed"): number(printed.cost, ".4f"),
                    tr("Cost recomputed"): number(ours.cost, ".4f"),
                }
            )
    st.markdown(
        md(
            "All {count} rows come out within **{worst:p}** of the printed ones, for 1,000 Wh a day and a "
            "LOLP of 1%. The paper gives neither its constants nor its weather, so b is recovered from this "
            "table, and each site's two constants from its first row. Two misprinted costs are mended.",
            count=len(rows),
            worst=worst,
        )
    )
    widgets.table({name: [row[name] for row in rows] for name in rows[0]}, height=460)


def eight_sites(study: Study) -> None:
    st.markdown(
        md(
            "The paper's eight sites at a LOLP of {target:p}, with its α = 4 and β = 0.3. Its cost is per "
            "unit of load, which is why it does not grow with the load as the sizes do.",
            target=study.target_lolp,
        )
    )
    widgets.side_by_side(case_study.curves(study.target_lolp), case_study.cost_against_lolp())
    widgets.side_by_side(
        case_study.size_against_load(study.target_lolp, "area_m2", tr("Array area (m²)")),
        case_study.size_against_load(study.target_lolp, "battery_wh", tr("Useful battery (Wh)")),
    )


def curve_columns(study: Study) -> dict[str, np.ndarray]:
    balance, curves = cached.balance(study), cached.plane(study).curves
    c_a, c_s = (np.concatenate([getattr(curve, name) for curve in curves]) for name in ("c_a", "c_s"))
    pv_kwp, battery_kwh = c_a * balance.kwp_per_c_a, c_s * balance.kwh_per_c_s
    return {
        "lolp": np.concatenate([np.full(len(curve.c_a), curve.lolp) for curve in curves]),
        "c_a": c_a,
        "c_s": c_s,
        "pv_kwp": pv_kwp,
        "area_m2": pv_kwp / study.system.module_eff,
        "battery_useful_kwh": battery_kwh,
        "cost": pv_kwp * study.prices.pv_per_kwp + battery_kwh * study.prices.battery_per_kwh,
    }
