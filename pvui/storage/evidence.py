"""The Storage page's tabs: the law, its backtest, the series behind it and the paper's tables."""

import numpy as np
import streamlit as st

from pvcore.storage import evidence, paper
from pvcore.storage.prediction import HORIZON_YEARS, Analysis, in_days
from pvui.kit import widgets
from pvui.kit.i18n import md, number, tr
from pvui.kit.inputs import KEEP
from pvui.storage import charts
from pvui.storage.inputs import Result


def predictions(found: Result) -> None:
    rows = found.analysis.predictions
    widgets.table(
        {
            tr("Years"): [str(row.years) for row in rows],
            tr("Range (kWh)"): [number(row.range_kwh) for row in rows],
            tr("Range (days)"): [number(row.days) for row in rows],
            tr("Predicted ÷ real, median"): [
                number(found.ratios[row.years], ".1f") if row.years in found.ratios else "–" for row in rows
            ],
            tr("Minimised (kWh)"): [number(row.minimised_kwh) for row in rows],
            tr("Minimised (days)"): [number(row.minimised_days) for row in rows],
        }
    )
    law = found.analysis.law
    plot, ranges = st.columns([3, 1])
    with plot:
        widgets.chart(charts.log_log(found.analysis))
    with ranges:
        shown = law.window_days % (10 * (len(law.window_days) // 400 + 1)) == 0
        widgets.table(
            {
                tr("τ (days)"): [number(days, ",") for days in law.window_days[shown]],
                tr("Range (kWh)"): [number(kwh) for kwh in law.mean_range[shown]],
            },
            height=400,
        )


def backtest(found: Result) -> None:
    if trials := evidence.backtest(found.energy, found.period):
        st.markdown(
            md(
                "Each year is fitted alone and predicts the years after it. Dots are single years, and "
                "lines are medians. The real range levels off, because each summer refills what the winter "
                "took."
            )
        )
        widgets.chart(charts.backtest(trials))
    else:
        st.info(
            md(
                "A backtest needs a whole year to fit and another after it. Load a longer record, or try "
                "the atlas."
            )
        )


def really_needed(found: Result) -> None:
    days = evidence.needed_days(found.energy)
    st.markdown(
        md(
            "Never to run short in this record, a demand equal to the mean yield needs **{full}** of "
            "storage. At 80% of it, which is an array a quarter larger, it needs **{eased}**. This "
            "counts whole days and no losses: nights add about half a day.",
            full=in_days(days[-1]),
            eased=in_days(float(np.interp(0.8, evidence.DEMAND_SHARES, days))),
        )
    )
    widgets.chart(charts.needed(days, found.analysis))
    st.page_link(
        "pages/sizing.py",
        label=tr("Trade array against battery on the LOLP curves"),
        icon=":material/line_curve:",
    )


def daily(analysis: Analysis) -> None:
    widgets.chart(charts.daily_series(analysis))
    widgets.side_by_side(charts.histogram(analysis), charts.monthly_means(analysis))


def fractal(analysis: Analysis) -> None:
    st.markdown(
        md(
            "D = {d:.2f} gives a Hurst exponent H = 2 − D = **{h:.2f}**, against E = **{e:.2f}**. The two "
            "agree only for a series that looks alike at every scale. H measures roughness over 1 to 10 "
            "days, which clouds set; E measures drift over months, which the seasons set.",
            d=analysis.fractal_dimension,
            h=2 - analysis.fractal_dimension,
            e=analysis.law.exponent,
        )
    )
    scale_days = st.slider(tr("Scale Δτ (days)"), 1, 10, 5, key="storage.scale", **KEEP)
    widgets.side_by_side(charts.covering(analysis, scale_days), charts.covering_law(analysis))


def paper_tables() -> None:
    titles = {
        "R/S": tr("Table 4: R/S"),
        "R": tr("Table 4: R (kWh)"),
        "days": tr("Table 5: days"),
        "minimised R/S": tr("Table 6: R/S"),
        "minimised R": tr("Table 6: R (kWh)"),
        "minimised days": tr("Table 7: days"),
    }
    st.markdown(
        md(
            "Each cell is the printed value, then ours from the printed parameters. Two look like "
            "misprints: Tahifet's 153.31 in Table 6, and Imehrou's first 5 days in Table 7."
        )
    )
    for site in paper.PAPER_SITES:
        st.markdown(
            md(
                "**{site}**: a = {a}, E = {e}, S = {s} kWh",
                site=site.site.name,
                a=site.a,
                e=site.exponent,
                s=site.greatest_s_kwh,
            )
        )
        ours = site.recomputed()
        cells = {
            title: [
                f"{number(printed, 'g')}\u00a0→ {number(value, '.1f' if 'days' in key else '.2f')}"
                for printed, value in zip(site.printed[key], ours[key], strict=True)
            ]
            for key, title in titles.items()
        }
        widgets.table({tr("Years"): list(map(str, HORIZON_YEARS)), **cells})
