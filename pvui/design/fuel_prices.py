"""The cost of a kWh against the price of fuel. fuel_prices.js draws it, and follows the hand."""

from pathlib import Path

import streamlit as st

from pvcore.design.fuel_prices import PUMP_DZD_PER_L, FuelCurves, Line
from pvcore.design.option import KINDS
from pvcore.equipment.economics import restated
from pvcore.project.study import Study
from pvui.frame.state import update_part
from pvui.kit.components import mount
from pvui.kit.i18n import number, tr
from pvui.report import options

_KEY = "fuel-prices"


def chart(study: Study, curves: FuelCurves) -> None:
    currency, price = study.economics.currency, float(study.economics.fuel_per_l)
    up_to = dict(zip(curves.hybrids, curves.prices.tolist(), strict=False))
    data = {
        "prices": curves.prices.tolist(),
        "options": [
            {"kind": kind, "name": tr(KINDS[kind]), "colour": options.COLOURS[kind], "costs": costs.tolist()}
            for kind, costs in curves.costs_per_kwh.items()
        ],
        "crossings": [
            {
                "price": one.fuel_per_l,
                "cost": one.cost_per_kwh,
                "label": number(options.roughly(one.fuel_per_l)),
            }
            for one in curves.crossings
        ],
        "hybrids": [{"upTo": last, "words": _sizes(one)} for one, last in up_to.items()],
        "price": price,
        "pumpPrice": restated(PUMP_DZD_PER_L, "DZD", currency),
        "highest": options.highest_shown(curves, price),
        "text": {
            "chart": tr("Cost per kWh against the price of a litre ({currency})", currency=currency),
            "x": tr("Price of a litre ({currency})", currency=currency),
            "y": tr("Per kWh ({currency})", currency=currency),
            "pump": tr("At Algerian pumps"),
            "use": tr("Design for {price} {currency}", price="{price}", currency=currency),
            "back": tr("Back to {price} {currency}", price="{price}", currency=currency),
        },
    }
    mount(Path(__file__).with_suffix(".js"), data, key=_KEY, on_price_change=_use_the_price)


def _sizes(hybrid: Line) -> str:
    return tr(
        "The hybrid at this price has {kwp:n} kWp, {kwh:n} kWh and {kw:,g} kW. It burns {litres:n} L a year.",
        kwp=hybrid.pv_kwp,
        kwh=hybrid.battery_useful_kwh,
        kw=hybrid.generator_kw,
        litres=options.roughly(hybrid.fuel_l_a_year),
    )


def _use_the_price() -> None:
    if (price := st.session_state[_KEY].get("price")) is not None:
        update_part("economics", fuel_per_l=price)
