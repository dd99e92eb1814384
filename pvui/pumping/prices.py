"""The third step: the currency, a quotation's prices, and how they are counted over the years."""

from collections.abc import Callable

import streamlit as st

from pvcore.messages import Note
from pvcore.project.study import Study
from pvcore.pumping import PumpDesign
from pvui.frame.state import update_part
from pvui.kit.i18n import md, tr
from pvui.pumping.state import changer, current_well, well_of
from pvui.report import fields as shared
from pvui.report.fields import Field
from pvui.report.pumping import fields
from pvui.workspace import fixing, forms, money

_MODULE_PRICE = Field("price", Note("Price of one module"))
_PUMP_PRICE = Field("price", Note("Price of the pump and its drive"))
_INSTALLATION = Field(
    "pump_installation",
    Note("Installation, in all"),
    hint=Note("Well, pipe, mounting, cables, transport and labour"),
)
_PER_KWP = Field("pv_per_kwp", Note("Modules (per kWp)"))


def _pricer(part: str, **in_the_bill: float | None) -> Callable[..., None]:
    def change(price: float | None) -> None:
        pumping = current_well()
        if price is None:
            opened = fixing.reopen("pumping.fixed", part, getattr(pumping, part))
            sizes = {} if pumping.is_a_check else opened
        else:
            sizes = fixing.fix("pumping.fixed", part, getattr(pumping, part), in_the_bill)
        changer(part)(price=price, **sizes)

    return change


def section(study: Study, design: PumpDesign | None) -> None:
    pumping, economics = well_of(study), study.economics
    price_module = _pricer("module", power_wp=design.module_wp if design else None)
    price_pump = _pricer("pump", power_w=design.pump_w if design and not pumping.pump.table else None)
    money.currency(study)
    money.heading(tr("From a quotation"), study)
    each = {"price": design.costs["modules"].capital / design.modules} if design else None
    forms.numbers("pump-module", pumping.module, [_MODULE_PRICE], price_module, each)
    whole = {"price": design.costs["pump"].capital} if design else None
    forms.numbers("pump-price", pumping.pump, [_PUMP_PRICE], price_pump, whole)
    forms.numbers("pumping", economics, [_INSTALLATION], money.change_economics)
    st.caption(md("A price is for the part that the bill shows, so the design then keeps to that size."))
    money.heading(tr("Rates, for the rest"), study)
    forms.numbers("pumping", study.prices, [_PER_KWP], lambda **changes: update_part("prices", **changes))
    forms.numbers("pumping", economics, (*fields.PUMP_RATES, fields.TANK_RATE), money.change_economics)
    money.heading(tr("Diesel pump"), study)
    diesel = (shared.fuel_price(economics.currency), *shared.DIESEL_RATES[:2])
    forms.numbers("pumping", economics, diesel, money.change_economics)
    st.caption(md("Until you change them, these rates are only examples."))
    forms.heading(tr("Over the years"))
    forms.numbers("pumping", economics, fields.FINANCE, money.change_economics)
