"""The battery types side by side, each with its own figures and its own price."""

from dataclasses import replace

import streamlit as st

from pvcore.design import Design
from pvcore.equipment.catalogue import CHEMISTRIES
from pvcore.messages import Plural, ShamsError
from pvcore.project.study import Study
from pvcore.system import Prices
from pvcore.system.assumed import given
from pvui.design import check, parts
from pvui.frame.state import current_study, revise
from pvui.kit import cached, widgets
from pvui.kit.i18n import md, tr
from pvui.kit.inputs import number_field
from pvui.kit.typed import as_typed
from pvui.report import summary


def section(study: Study) -> None:
    if study.existing:
        st.markdown(md("The types are compared for a design, and you are checking a system."))
        check.back_button("back-types")
        return
    studies = {name: study.with_chemistry(name) for name in CHEMISTRIES}
    designs: dict[str, Design] = {}
    with st.spinner(tr("Designing with each type…")):
        for name, one in studies.items():
            try:
                if isinstance(design := cached.design(one), Design):
                    designs[name] = design
            except ShamsError as error:
                st.warning(md("{type}: {reason}", type=CHEMISTRIES[name], reason=error.note))
    if designs:
        st.markdown(
            md(
                Plural(
                    "The cheapest over {years} year is **{to_keep}**, and the cheapest to buy is {to_buy}.",
                    "The cheapest over {years} years is **{to_keep}**, and the cheapest to buy is {to_buy}.",
                    by="years",
                ),
                years=study.economics.years,
                to_keep=CHEMISTRIES[min(designs, key=lambda name: designs[name].net_present_cost)],
                to_buy=CHEMISTRIES[min(designs, key=lambda name: designs[name].capital)],
            )
        )
        widgets.table(
            summary.side_by_side(study, {tr(CHEMISTRIES[name]): one for name, one in designs.items()})
        )
    st.caption(
        md(
            "Each type's price, in {currency} per useful kWh. A grey one is only an example.",
            currency=study.economics.currency,
        )
    )
    with st.container(horizontal=True, key="battery-types"):
        for name, one in studies.items():
            with st.container(gap="xsmall"):
                _price(name, one, designs.get(name))
                is_used = name == study.parts.battery.chemistry
                label = tr("In use") if is_used else tr("Use {type}", type=CHEMISTRIES[name])
                st.button(
                    label,
                    key=f"use-{name}",
                    disabled=is_used,
                    on_click=parts.use_chemistry,
                    args=(name,),
                    width="stretch",
                )


def _price(name: str, study: Study, design: Design | None) -> None:
    def apply(price: float | None) -> None:
        now = current_study()
        other = now.with_chemistry(name)
        prices = replace(other.prices, battery_per_kwh=Prices.battery_per_kwh if price is None else price)
        revise(replace(other, prices=prices).with_chemistry(now.parts.battery.chemistry))

    paid = (
        design.costs["batteries"].capital / design.battery_useful_kwh
        if design
        else study.prices.battery_per_kwh
    )
    is_quoted = study.parts.battery.price is not None
    number_field(
        tr(CHEMISTRIES[name]),
        f"type-price.{name}",
        round(paid, 2) if is_quoted else given(study.prices.battery_per_kwh),
        apply,
        placeholder=as_typed(round(paid, 2)),
        disabled=is_quoted,
        help=tr("It follows from the price that you gave for one battery.") if is_quoted else None,
    )
