"""The parts and the prices, folded away until they are wanted."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import streamlit as st

from pvcore.equipment.economics import CURRENCIES
from pvcore.equipment.parts import BATTERIES, BUS_VOLTAGES_V, CHEMISTRIES
from pvcore.project.study import Study
from pvui.frame.state import current_study, update, update_part
from pvui.kit.i18n import md, tr
from pvui.kit.inputs import bound

Field = tuple[str, str, float]
"""A label, the field's name, and what it is multiplied by to be shown."""


def _numbers(owner: Any, key: str, change: Callable[..., None], rows: list[Field]) -> None:
    def apply(field: str, factor: float) -> Callable[[float], None]:
        is_whole = isinstance(getattr(owner, field), int)
        return lambda value: change(**{field: round(value) if is_whole else value / factor})

    columns = [
        column for _ in range(0, len(rows), 4) for column in st.columns(4, vertical_alignment="bottom")
    ]
    for column, (label, field, factor) in zip(columns, rows, strict=False):
        with column:
            shown = round(float(getattr(owner, field)) * factor, 9)
            bound(
                st.number_input, label, f"{key}.{field}", shown, apply(field, factor), format="%g", step=1.0
            )


def _changer(part: str) -> Callable[..., None]:
    return lambda **changes: update_part(
        "parts", **{part: replace(getattr(current_study().parts, part), **changes)}
    )


def parts(study: Study) -> None:
    with st.container(horizontal=True, gap="large"):
        bound(
            st.segmented_control,
            tr("Battery type"),
            "chemistry",
            study.parts.battery.chemistry,
            lambda name: update_part("parts", battery=BATTERIES[name]),
            options=list(CHEMISTRIES),
            format_func=lambda name: tr(CHEMISTRIES[name]),
            required=True,
            help=tr("This fills in typical figures below. Set its price per useful kWh in the sidebar."),
        )
        bound(
            st.segmented_control,
            tr("Bus"),
            "bus",
            study.parts.bus_v or 0,
            lambda volts: update_part("parts", bus_v=volts or None),
            options=[0, *BUS_VOLTAGES_V],
            format_func=lambda volts: f"{volts} V" if volts else tr("Automatic"),
            required=True,
        )
    module = [
        (tr("Module power (Wp)"), "power_wp", 1.0),
        (tr("Working voltage (V)"), "mpp_voltage_v", 1),
        (tr("Open-circuit voltage (V)"), "open_circuit_voltage_v", 1),
        (tr("Module life (years)"), "life_years", 1),
    ]
    _numbers(study.parts.module, "module", _changer("module"), module)
    battery = [
        (tr("Battery capacity (Ah)"), "capacity_ah", 1.0),
        (tr("Battery voltage (V)"), "voltage_v", 1),
        (tr("Depth of discharge (%)"), "depth_of_discharge", 100),
        (tr("Capacity at end of life (%)"), "end_of_life_share", 100),
        (tr("Cycles at that depth"), "cycle_life", 1),
        (tr("Calendar life at 25 °C (years)"), "calendar_life_years", 1),
        (tr("Highest charge rate (C)"), "charge_rate_per_h", 1),
        (tr("Highest discharge rate (C)"), "discharge_rate_per_h", 1),
        (tr("Self-discharge (% a month)"), "self_discharge_per_month", 100),
    ]
    _numbers(study.parts.battery, "battery", _changer("battery"), battery)


def costs(study: Study) -> None:
    st.caption(
        md(
            "Every price is only an example: overwrite it with a quotation. A new currency restates "
            "them all, at 1 EUR = 1.1 USD = 150 DZD."
        )
    )
    bound(
        st.segmented_control,
        tr("Currency"),
        "currency",
        study.economics.currency,
        lambda currency: update(**vars(current_study().in_currency(currency))),
        options=list(CURRENCIES),
        required=True,
    )
    rows = [
        (tr("Controller (per kWp)"), "controller_per_kwp", 1.0),
        (tr("Inverter (per kW)"), "inverter_per_kw", 1),
        (tr("Installation, in all"), "installation", 1),
        (tr("Electronics life (years)"), "electronics_life_years", 1),
        (tr("Project life (years)"), "years", 1),
        (tr("Discount rate (%)"), "discount_rate", 100),
        (tr("Maintenance (% of capital a year)"), "maintenance_share", 100),
    ]
    _numbers(study.economics, "economics", lambda **changes: update_part("economics", **changes), rows)


def criterion(study: Study) -> None:
    bound(
        st.toggle,
        tr("Meet the target in nine years out of ten, not only on average"),
        "nine",
        study.nine_years_in_ten,
        lambda on: update(nine_years_in_ten=on),
    )
