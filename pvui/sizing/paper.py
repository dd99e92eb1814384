"""Kebaïli and Benalla's method beside the simulation, and their table and figures."""

from typing import Any

import numpy as np
import streamlit as st

from pvcore.analytical.case_study import PAPER_SITES, PRICES
from pvcore.messages import Note, Plural
from pvcore.project.study import Study
from pvcore.storage.prediction import in_days
from pvui.kit import cached, widgets
from pvui.kit.i18n import md, number, place, tr
from pvui.kit.sizings import sizings_table
from pvui.sizing import charts


def against_the_paper(study: Study) -> None:
    best, paper = cached.cheapest(study), cached.analytical(study)
    st.markdown(
        md(
            "For the same target and prices, the analytical method asks for **{days}** of battery "
            "where the simulation asks for {best_days}, and costs **{times:.1f} times** as much. "
            "Simulated, its sizes reach a LOLP of {lolp:p}, and {worst:p} in its worst month, which is "
            "the LOLP that the paper means.",
            days=in_days(paper.sizing.c_s),
            best_days=in_days(best.c_s),
            times=paper.sizing.cost / best.cost,
            lolp=paper.sizing.lolp,
            worst=paper.worst_month_lolp,
        )
    )
    by_method = {tr("Simulation"): best, tr("Analytical curve"): paper.sizing}
    widgets.table(sizings_table(by_method, study.economics.currency))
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
            "All {rows} come out within **{worst:p}** of the printed ones, for 1,000 Wh a day and a "
            "LOLP of 1%. The paper gives neither its constants nor its weather, so b is recovered from this "
            "table, and each site's two constants from its first row. Its costs have no unit, and two "
            "misprinted ones are mended.",
            rows=Note(Plural("{count} row", "{count} rows"), count=len(rows)),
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
    widgets.side_by_side(charts.curves(study.target_lolp), charts.cost_against_lolp())
    widgets.side_by_side(
        charts.size_against_load(study.target_lolp, "area_m2", tr("Array area (m²)")),
        charts.size_against_load(study.target_lolp, "battery_wh", tr("Useful battery (Wh)")),
    )
