"""Solar, diesel, both, or the grid: the switch that brings them in, the choice among them, and their tab."""

from contextlib import suppress

import streamlit as st

from pvcore.design import Comparison, Design
from pvcore.design.option import GENERATOR, GRID, HYBRID, KINDS, SOLAR
from pvcore.design.result import midlife_history_of
from pvcore.messages import Caution, Note, ShamsError
from pvcore.project.study import Study
from pvui.design import charts, fuel_prices, results
from pvui.frame.state import current_study, update
from pvui.kit import cached, files, refusals, widgets
from pvui.kit.i18n import md, tr
from pvui.kit.inputs import bound
from pvui.report import fields, options
from pvui.workspace import forms
from pvui.workspace.money import change_economics

_FIELDS_THAT_GO = (
    "sheet.options.",
    "sheet.generator.",
    "sheet.price.generator",
    "sheet.price.lone",
    "bill.generator",
)
_RATES_THAT_GO = (*fields.DIESEL_RATES, *fields.GRID_RATES)


def switch(study: Study) -> None:
    bound(st.toggle, tr("Compare with diesel and the grid"), "compare", bool(study.build), _turn)
    if not study.build:
        return
    kinds = [
        kind for kind in KINDS if kind == study.build or not study.existing or kind not in (GENERATOR, GRID)
    ]
    bound(
        st.pills,
        tr("What to build"),
        "build",
        study.build,
        lambda kind: update(build=kind),
        options=kinds,
        format_func=lambda kind: tr(KINDS[kind]),
        required=True,
        wrap=True,
    )
    with st.container(gap="xsmall"):
        forms.numbers(
            "options", study.economics, [fields.fuel_price(study.economics.currency)], change_economics
        )
        forms.numbers(
            "options", study, [fields.FUEL_CAP, fields.GRID_DISTANCE], update, empty=tr("None given")
        )
    verdict(study, "narrow")


def _turn(is_on: bool) -> None:
    """Turned off, it keeps every figure, but no entry that waits in a field which is no longer there."""
    refusals.discard_all(*_FIELDS_THAT_GO, *(f"sheet.economics.{field.name}" for field in _RATES_THAT_GO))
    last, st.session_state["build.last"] = st.session_state.get("build.last"), current_study().build
    may_return = last not in (GENERATOR, GRID) or not current_study().existing
    update(build=(last if last and may_return else SOLAR) if is_on else None)


def verdict(study: Study, key: str) -> None:
    """It stands over the diagram, and on a phone under the switch. layout.css shows one of the two."""
    with suppress(ShamsError), st.container(key=f"verdict-{key}"):  # The answer and the tab say why.
        st.markdown(" ".join(map(md, options.verdict(study, cached.comparison(study)))))


def section(study: Study) -> None:
    comparison = cached.comparison(study)
    columns = options.options_table(study, comparison)
    columns.setdefault(tr(KINDS[GRID]), [tr("Give its distance"), *[""] * (len(columns[" "]) - 1)])
    with st.container(key="options"):
        widgets.table(columns)
    widgets.show_notes((*_not_said_above(study, comparison), options.BASIS))
    if comparison.cheapest.kind not in comparison.ruled_out:
        _against_the_price_of_fuel(study)
    _at_work(study, comparison)


def _against_the_price_of_fuel(study: Study) -> None:
    st.subheader(tr("What the price of fuel decides"))
    with st.container():  # A bar of progress may stand here for a while.
        curves = results.curves(study)
    fuel_prices.chart(study, curves)
    st.markdown(
        "\n".join(f"- {md(note)}" for note in options.crossing_sentences(curves, study.economics.currency))
    )
    files.table_buttons("fuel-prices", lambda: {"fuel_per_l": curves.prices, **curves.costs_per_kwh})


def _not_said_above(study: Study, comparison: Comparison) -> list[Note]:
    built, obstacle = comparison.find(study.build or SOLAR), comparison.obstacles.get(study.build or SOLAR)
    said = built.notes if built and not obstacle else ()
    cautions = [note for note in comparison.notes if isinstance(note, Caution) and note not in said]
    return [note for note in cautions if not obstacle or note.values.get("reason") != obstacle.note]


def _at_work(study: Study, comparison: Comparison) -> None:
    if not isinstance(hybrid := comparison.find(HYBRID), Design):
        return
    balance = cached.balance(study)
    history = midlife_history_of(hybrid, study.brief, balance)
    st.subheader(tr("The hybrid at work"))
    st.markdown(md(options.strategy_sentence(hybrid)))
    widgets.chart(charts.dispatch_week(history, synthetic=bool(balance.harvest.is_synthetic.any())))
    widgets.chart(charts.generator_hours(history))
