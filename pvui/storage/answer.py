"""The storage predicted, and Hurst's reservoir. reservoir.js draws it."""

from pathlib import Path

from pvcore.messages import Note
from pvcore.storage.prediction import Analysis
from pvui.kit import widgets
from pvui.kit.components import mount
from pvui.kit.i18n import md, number, template, tr
from pvui.storage.inputs import Result


def headline(found: Result) -> None:
    law, first, last = found.analysis.law, found.analysis.predictions[0], found.analysis.predictions[-1]
    sentence = md(
        "To deliver all of the array's mean yield, {mean:n} kWh, every day, the rescaled range predicts "
        "**{kwh:n} kWh** of storage (**{days:,.0f} days**) for one year, and {five_kwh:n} kWh "
        "({five_days:,.0f} days) for five.",
        mean=found.analysis.kwh.mean(),
        kwh=first.range_kwh,
        days=first.days,
        five_kwh=last.range_kwh,
        five_days=last.days,
    )
    if found.ratios:
        years = max(found.ratios)
        sentence += " " + md(
            "On this record, its {years}-year prediction is **{ratio:.1f} times** the real range.",
            years=years,
            ratio=found.ratios[years],
        )
    widgets.answer(sentence)
    widgets.figures(
        (
            tr("Exponent E"),
            f"{number(law.exponent, '.2f')} ± {number(found.analysis.exponent_margin, '.2f')}",
            Note("The slope of the log-log line, with its 95% band. A year of white noise gives 0.55."),
        ),
        (tr("Constant a"), number(law.a)),
        (tr("Fit r²"), number(law.r2, ".3f")),
        (
            tr("Fractal dimension D"),
            number(found.analysis.fractal_dimension, ".2f"),
            Note("1 is a smooth curve, and 2 is white noise."),
        ),
        (tr("Mean yield, a day"), tr("{kwh:n} kWh", kwh=found.analysis.kwh.mean())),
    )


def reservoir(analysis: Analysis) -> None:
    text = {
        "chart": tr("The daily energy, and the balance accumulated within a window that you can drag"),
        "energy": tr("kWh a day"),
        "balance": tr("Balance (kWh)"),
        "days": tr("Days into the window"),
        "length": tr("Window length τ (days)"),
        "start": tr("First day of the window"),
        "range": template("Range R = {kwh} kWh, or {days} days"),
    }
    mount(
        Path(__file__).with_name("reservoir.js"),
        key="reservoir",
        data={"kwh": [float(f"{kwh:.5g}") for kwh in analysis.kwh], "text": text},
    )
