"""The third step: the currency, a quotation's prices, and how they are counted over the years."""

import streamlit as st

from pvcore.design import Design, Supply
from pvcore.design.bill import Line, bill_of
from pvcore.equipment.parts import PRICED_PARTS
from pvcore.messages import Note
from pvcore.project import quoting
from pvcore.project.study import Study
from pvui.frame.state import current_study, revise, update_part
from pvui.kit.i18n import md, tr
from pvui.kit.inputs import number_field
from pvui.kit.typed import as_typed
from pvui.report import fields
from pvui.report.fields import Field
from pvui.workspace import fixing, forms, money

_UNIT_PRICES = {
    "module": Note("Price of one module"),
    "battery": Note("Price of one battery"),
    "controller": Note("Price of one controller"),
    "inverter": Note("Price of one inverter"),
    "generator": Note("Price of the generator"),
    "installation": Note("Installation, in all"),
    "lone generator": Note("Price of the generator"),
    "lone installation": Note("Installation, in all"),
}
_OF_SOLAR = ("module", "battery", "controller", "inverter")
_PER_SIZE = (
    Field("pv_per_kwp", Note("Modules (per kWp)")),
    Field("battery_per_kwh", Note("Batteries (per useful kWh)")),
)


def section(study: Study, design: Design | Supply | None) -> None:
    money.currency(study)
    money.heading(tr("From a quotation"), study)
    in_the_bill = {line.part: line for line in bill_of(design, study.economics)} if design else {}
    parts = (
        list(in_the_bill)
        if isinstance(design, Supply)
        else [*_OF_SOLAR, *in_the_bill.keys() & {"generator"}, "installation"]
    )
    for part in filter(_UNIT_PRICES.__contains__, parts):
        _unit_price(study, design, part, in_the_bill.get(part))
    st.caption(md("A price is for the part that the bill shows, so the design then keeps to that size."))
    money.heading(tr("Rates, for the rest"), study)
    forms.numbers("prices", study.prices, _PER_SIZE, lambda **changes: update_part("prices", **changes))
    forms.numbers("economics", study.economics, fields.RATES, money.change_economics)
    if study.build:
        money.heading(tr("Diesel and the grid"), study)
        rates = (*fields.DIESEL_RATES, *fields.GRID_RATES)
        forms.numbers("economics", study.economics, rates, money.change_economics)
    st.caption(md("Until you change them, these rates are only examples."))
    forms.heading(tr("Over the years"))
    forms.numbers("economics", study.economics, fields.FINANCE, money.change_economics)


def _unit_price(study: Study, design: Design | Supply | None, part: str, line: Line | None) -> None:
    size = line.size if line else None
    number_field(
        tr(_UNIT_PRICES[part]),
        f"sheet.price.{part}",
        quoting.given_unit_price(study, part, size),
        lambda price: set_unit_price(design, part, size, price),
        placeholder=as_typed(round(line.unit_price, 2) if line else None),
    )


def set_unit_price(
    design: Design | Supply | None, part: str, size: float | None, price: float | None
) -> None:
    study = current_study()
    if part in PRICED_PARTS and price is None:
        opened = fixing.reopen("bill.fixed", part, getattr(study.parts, part))
        study = quoting.with_figures(study, part, **opened)
    elif part in PRICED_PARTS and design and all((sizes := quoting.sizes_in(design, part)).values()):
        fixing.fix("bill.fixed", part, getattr(study.parts, part), sizes)
        study = quoting.with_size_fixed(study, design, part)
    revise(quoting.with_unit_price(study, part, size, price))
