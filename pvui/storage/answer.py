"""The storage predicted, its limits, and Hurst's reservoir. reservoir.js draws it."""

from pathlib import Path

import streamlit as st

from pvcore.messages import Note, Plural
from pvcore.storage.prediction import LIMITS, Analysis, in_days
from pvui.kit import widgets
from pvui.kit.components import mount, packed
from pvui.kit.i18n import md, number, tr
from pvui.kit.plural_forms import plural_forms
from pvui.storage.inputs import Result

_NEARLY_ALL = 0.99


def headline(found: Result) -> None:
    first, *_, last = found.analysis.predictions
    values = {
        "load": found.load_wh_day,
        "kwh": first.range_kwh,
        "days": in_days(first.days),
        "five_kwh": last.range_kwh,
        "five_days": in_days(last.days),
    }
    falls_short = False
    if found.kwp_for_the_load:
        sentence = md(
            "For your {load:,.0f} Wh a day, from the {kwp:n} kWp whose mean yield just meets it, the "
            "rescaled range predicts **{kwh:n} kWh** of storage (**{days}**) for one year, and "
            "{five_kwh:n} kWh ({five_days}) for five.",
            kwp=found.kwp_for_the_load,
            **values,
        )
    else:
        mean_wh = 1000 * found.analysis.kwh.mean()
        sentence = md(
            "This array's mean yield is {mean:,.0f} Wh a day, {share:p} of your {load:,.0f} Wh. To deliver "
            "that whole yield, the rescaled range predicts **{kwh:n} kWh** of storage (**{days}** of yield) "
            "for one year, and {five_kwh:n} kWh ({five_days}) for five.",
            mean=mean_wh,
            share=mean_wh / found.load_wh_day,
            **values,
        )
        falls_short = mean_wh < _NEARLY_ALL * found.load_wh_day
    if found.energy.demand is not None:
        sentence += " " + md("That includes your load's own seasons and variation.")
    if falls_short:
        sentence += " " + md("No battery makes up the rest of your load.")
    widgets.answer(
        sentence,
        md("**Do not buy this battery.** An array with energy to spare needs far less: buy from the design."),
    )


def limits(found: Result) -> None:
    lines = [md(limit) for limit in LIMITS]
    if found.ratios:
        years = max(found.ratios)
        lines[0] += " " + md(
            Plural(
                "Over this record's years, a prediction for {count} year is typically **{ratio:.1f} times** "
                "the real range.",
                "Over this record's years, a prediction for {count} years is typically **{ratio:.1f} times** "
                "the real range.",
            ),
            count=years,
            ratio=found.ratios[years],
        )
    st.info("  \n".join(lines), icon=":material/info:")


def figures(analysis: Analysis) -> None:
    widgets.figures(
        (
            tr("Exponent E"),
            f"{number(analysis.law.exponent, '.2f')} ± {number(analysis.exponent_margin, '.2f')}",
            Note("The slope of the log-log line, with its 95% band. A year of white noise gives 0.55."),
        ),
        (tr("Constant a"), number(analysis.law.a)),
        (tr("Fit r²"), number(analysis.law.r2, ".3f")),
        (
            tr("Fractal dimension D"),
            number(analysis.fractal_dimension, ".2f"),
            Note("1 is a smooth curve, and 2 is white noise."),
        ),
        (tr("Mean yield, a day"), tr("{kwh:n} kWh", kwh=analysis.kwh.mean())),
    )


def reservoir(analysis: Analysis) -> None:
    text = {
        "chart": tr("The daily energy, and the balance accumulated within a window that you can drag"),
        "energy": tr("kWh a day"),
        "balance": tr("Balance (kWh)"),
        "days": tr("Days into the window"),
        "length": tr("Window length τ (days)"),
        "start": tr("First day of the window"),
        "range": plural_forms(
            Plural("Range R = {kwh} kWh, or {count} day", "Range R = {kwh} kWh, or {count} days")
        ),
    }
    mount(
        Path(__file__).with_name("reservoir.js"),
        key="reservoir",
        data={"kwh": packed(analysis.kwh, "<f4"), "text": text},
    )
