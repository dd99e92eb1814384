"""The parts, the prices and the margins, folded away until they are wanted."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import streamlit as st

from pvcore.equipment.batteries import battery_sheet
from pvcore.equipment.catalogue import CHEMISTRIES
from pvcore.equipment.economics import CURRENCIES
from pvcore.equipment.modules import module_sheet
from pvcore.equipment.parts import BUS_VOLTAGES_V
from pvcore.messages import ShamsError
from pvcore.project.study import Study
from pvui.frame.state import current_study, revise, update, update_part
from pvui.kit.i18n import md, number, tr
from pvui.kit.inputs import bound

Field = tuple[str, str, float]
"""A label, the field's name, and what it is multiplied by to be shown."""
Typical = dict[str, float] | None
_SIZES = (
    "power_wp",
    "mpp_voltage_v",
    "open_circuit_voltage_v",
    "short_circuit_a",
    "capacity_ah",
    "voltage_v",
)
_WHOLE = ("years", "modules_in_series")


def _numbers(
    owner: Any, key: str, change: Callable[..., None], rows: list[Field], typical: Typical = None
) -> None:
    """A field that is open stands empty, with the ``typical`` figure showing through."""

    def apply(field: str, factor: float) -> Callable[[float | None], None]:
        def commit(value: float | None) -> None:
            if value is not None:
                change(**{field: round(value) if field in _WHOLE else value / factor})
            elif getattr(type(owner), field) is None:
                change(**{field: None})
            else:
                raise ShamsError("This field needs a number.")

        return commit

    columns = [
        column for _ in range(0, len(rows), 4) for column in st.columns(4, vertical_alignment="bottom")
    ]
    for column, (label, field, factor) in zip(columns, rows, strict=False):
        value, usual = getattr(owner, field), (typical or {}).get(field)
        with column:
            bound(
                st.number_input,
                label,
                f"{key}.{field}",
                None if value is None else round(float(value) * factor, 9),
                apply(field, factor),
                value=None,
                format="%g",
                step=1.0,
                placeholder=tr("Automatic") if usual is None else number(usual * factor),
            )


def _part(study: Study, name: str, rows: list[Field], typical: Typical = None) -> None:
    def change(**changes: Any) -> None:
        update_part("parts", **{name: replace(getattr(current_study().parts, name), **changes)})

    _numbers(getattr(study.parts, name), name, change, rows, typical)


def _typical(sheet: object, may_step_up: bool) -> Typical:
    return {field: value for field, value in vars(sheet).items() if not (may_step_up and field in _SIZES)}


def parts(study: Study) -> None:
    with st.container(horizontal=True, gap="large"):
        bound(
            st.segmented_control,
            tr("Battery type"),
            "chemistry",
            study.parts.battery.chemistry,
            lambda name: revise(current_study().with_chemistry(name)),
            options=list(CHEMISTRIES),
            format_func=lambda name: tr(CHEMISTRIES[name]),
            required=True,
            help=tr("Each type keeps its own figures and its own price."),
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
    st.caption(
        md(
            "An empty field takes the typical figure shown in it, and a large system steps up to larger "
            "parts. A price for one part replaces the sidebar's."
        )
    )
    module: list[Field] = [
        (tr("Module power (Wp)"), "power_wp", 1),
        (tr("Working voltage (V)"), "mpp_voltage_v", 1),
        (tr("Open-circuit voltage (V)"), "open_circuit_voltage_v", 1),
        (tr("Short-circuit current (A)"), "short_circuit_a", 1),
        (tr("Largest fuse (A)"), "largest_fuse_a", 1),
        (tr("Module life (years)"), "life_years", 1),
        (tr("Power lost (% a year)"), "yearly_loss", 100),
        (tr("Price of one module"), "price", 1),
    ]
    _part(study, "module", module, _typical(module_sheet(study.parts.module), study.parts.module.is_open))
    battery: list[Field] = [
        (tr("Battery capacity (Ah)"), "capacity_ah", 1),
        (tr("Battery voltage (V)"), "voltage_v", 1),
        (tr("Depth of discharge (%)"), "depth_of_discharge", 100),
        (tr("Price of one battery"), "price", 1),
        (tr("Cycles at that depth"), "cycle_life", 1),
        (tr("Calendar life at 25 °C (years)"), "calendar_life_years", 1),
        (tr("Capacity at end of life (%)"), "end_of_life_share", 100),
        (tr("Capacity at 0 °C (%)"), "share_at_freezing", 100),
        (tr("Highest charge rate (C)"), "charge_rate_per_h", 1),
        (tr("Highest discharge rate (C)"), "discharge_rate_per_h", 1),
        (tr("Discharge rate for seconds (C)"), "start_rate_per_h", 1),
        (tr("Round trip (%)"), "round_trip_eff", 100),
        (tr("Self-discharge (% a month)"), "self_discharge_per_month", 100),
    ]
    _part(
        study, "battery", battery, _typical(battery_sheet(study.parts.battery), study.parts.battery.is_open)
    )


def wiring(study: Study) -> None:
    controller: list[Field] = [
        (tr("Controller's highest voltage (V)"), "max_v", 1),
        (tr("Controller's current (A)"), "rated_a", 1),
        (tr("Controller's efficiency (%)"), "efficiency", 100),
    ]
    _part(study, "controller", controller)
    inverter: list[Field] = [
        (tr("Inverter power (W)"), "power_w", 1),
        (tr("Idle power (W)"), "idle_w", 1),
        (tr("Surge (× its power)"), "surge_multiple", 1),
    ]
    _part(study, "inverter", inverter)
    lengths: list[Field] = [
        (tr("A string's cable (m)"), "string_m", 1),
        (tr("Array to controller (m)"), "array_m", 1),
        (tr("Controller to battery (m)"), "controller_m", 1),
        (tr("Battery to inverter (m)"), "inverter_m", 1),
        (tr("To the loads (m)"), "loads_m", 1),
    ]
    _part(study, "lengths", lengths)
    series: list[Field] = [(tr("Modules in series"), "modules_in_series", 1)]
    _numbers(study.parts, "parts", lambda **changes: update_part("parts", **changes), series)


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
        lambda currency: revise(current_study().in_currency(currency)),
        options=list(CURRENCIES),
        required=True,
    )
    rows: list[Field] = [
        (tr("Controller (per kWp)"), "controller_per_kwp", 1),
        (tr("Inverter (per kW)"), "inverter_per_kw", 1),
        (tr("Installation, in all"), "installation", 1),
        (tr("Electronics life (years)"), "electronics_life_years", 1),
        (tr("Conductor (per mm² and m)"), "cable_per_mm2_m", 1),
        (tr("Fuse and holder (each)"), "per_fuse", 1),
        (tr("Fuse (per A)"), "fuse_per_a", 1),
        (tr("Project life (years)"), "years", 1),
        (tr("Discount rate (%)"), "discount_rate", 100),
        (tr("Maintenance (% of capital a year)"), "maintenance_share", 100),
    ]
    _numbers(study.economics, "economics", lambda **changes: update_part("economics", **changes), rows)


def criteria(study: Study) -> None:
    margins: list[Field] = [
        (tr("Margin on the load (%)"), "load_margin", 100),
        (tr("Autonomy (days)"), "autonomy_days", 1),
    ]
    _numbers(study, "study", update, margins)
    bound(
        st.toggle,
        tr("Meet the target in nine years out of ten, not only on average"),
        "nine",
        study.nine_years_in_ten,
        lambda on: update(nine_years_in_ten=on),
    )
