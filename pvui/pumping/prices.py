"""The third step: the currency, a quotation's prices, and how they are counted over the years."""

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
from pvui.workspace import forms, money

_MODULE_PRICE = Field("price", Note("Price of one module"))
_PUMP_PRICE = Field("price", Note("Price of the pump and its drive"))
_INSTALLATION = Field(
    "pump_installation",
    Note("Installation, in all"),
    hint=Note("Well, pipe, mounting, cables, transport and labour"),
)
_PER_KWP = Field("pv_per_kwp", Note("Modules (per kWp)"))


def section(study: Study, design: PumpDesign | None) -> None:
    pumping, economics = well_of(study), study.economics

    def price_module(price: float | None) -> None:
        is_open = price is not None and current_well().module.power_wp is None
        changer("module")(price=price, **({"power_wp": design.module_wp} if design and is_open else {}))

    def price_pump(price: float | None) -> None:
        is_open = price is not None and not current_well().pump.rating_w
        changer("pump")(price=price, **({"power_w": design.pump_w} if design and is_open else {}))

    money.currency(study)
    forms.heading(tr("From a quotation"))
    each = {"price": design.costs["modules"].capital / design.modules} if design else None
    forms.numbers("pump-module", pumping.module, [_MODULE_PRICE], price_module, each)
    whole = {"price": design.costs["pump"].capital} if design else None
    forms.numbers("pump-price", pumping.pump, [_PUMP_PRICE], price_pump, whole)
    forms.numbers("pumping", economics, [_INSTALLATION], money.change_economics)
    st.caption(md("A price is for the part that the bill shows, so the design then keeps to that size."))
    forms.heading(tr("Rates, for the rest"))
    forms.numbers("pumping", study.prices, [_PER_KWP], lambda **changes: update_part("prices", **changes))
    forms.numbers("pumping", economics, (*fields.PUMP_RATES, fields.TANK_RATE), money.change_economics)
    forms.heading(tr("Diesel pump"))
    diesel = (shared.fuel_price(economics.currency), *shared.DIESEL_RATES[:2])
    forms.numbers("pumping", economics, diesel, money.change_economics)
    st.caption(md("Until you change them, these rates are only examples."))
    forms.heading(tr("Over the years"))
    forms.numbers("pumping", economics, fields.FINANCE, money.change_economics)
