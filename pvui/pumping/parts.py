"""The second step: what is known of the pump, the tank and the modules."""

import re
from typing import Any

import streamlit as st

from pvcore.loggers.pumps import PumpTable, read_pump_table
from pvcore.messages import Note
from pvcore.project.study import Study
from pvcore.pumping import Pump, PumpDesign
from pvui.frame.state import current_study, update_part
from pvui.kit import refusals
from pvui.kit.i18n import Translator, md, tr
from pvui.kit.inputs import bound
from pvui.pumping.state import change, changer, well_of
from pvui.report.fields import Field
from pvui.report.pumping import fields
from pvui.workspace import forms

TILT = Field("tilt_deg", Note("Tilt (°)"), hint=Note("Left empty, it is the best for this well."))
_HEADER = "head (m), power (W), flow (m³/h)"
_READ = "pump.read"


def taken(design: PumpDesign | None) -> dict[str, Any]:
    """By field: the sizes that the design chose."""
    if not design:
        return {}
    sizes = {"power_w": design.pump_w, "volume_m3": design.tank_m3, "power_wp": design.module_wp}
    return sizes | {"modules": design.modules, "tilt_deg": design.tilt_deg}


def _change_system(**changes: Any) -> None:
    update_part("system", **changes)


def section(study: Study, design: PumpDesign | None) -> None:
    pumping, chosen = well_of(study), taken(design)
    st.caption(md("A size that you give is kept. An empty field is chosen, and shows its figure in grey."))
    forms.heading(tr("Pump"))
    forms.model("pump", tr("Pump's make and model"), pumping.pump.model, changer("pump"))
    generic = () if pumping.pump.table else (fields.PUMP_POWER, *fields.GENERIC_PUMP)
    forms.numbers("pump", pumping.pump, (*generic, fields.PUMP_LIFE), changer("pump"), chosen)
    _table(pumping.pump)
    forms.heading(tr("Tank"))
    forms.numbers("tank", pumping.tank, (fields.TANK_VOLUME, fields.TANK_LIFE), changer("tank"), chosen)
    forms.heading(tr("Modules"))
    forms.model("pump-module", tr("Module's make and model"), pumping.module.model, changer("module"))
    forms.numbers("pumping", pumping, [fields.MODULES], change, chosen)
    forms.numbers("pump-module", pumping.module, fields.MODULE, changer("module"), chosen)
    forms.numbers("pumping", study.system, [TILT], _change_system, chosen)


def _table(pump: Pump) -> None:
    """It stays as it was typed. One that came with a project is written out."""
    text, read = st.session_state.get(_READ, ("", None))
    if not read or Pump(table=read.rows).table != pump.table:
        rows = (", ".join(f"{figure:.10g}" for figure in row) for row in pump.table)
        text, read = "\n".join([_HEADER, *rows]) if pump.table else "", None
    bound(
        st.text_area,
        tr("Or a data sheet's table, typed or pasted"),
        "pump-table",
        text,
        _read,
        height=150,
        max_chars=50_000,
        placeholder=_example_table(),
        help=tr(
            "Head, power and flow at each point, in columns or in rows, or a grid of flows by head and "
            "power. Empty it to go back to a generic pump."
        ),
    )
    st.button(tr("Read the table"), help=tr("It is also read when you leave the field."))
    if read:
        st.caption(md(read.note))
    if pump.table and pump.price is not None:
        st.caption(
            md(
                "This pump is billed at {price:,.0f} {currency}, as entered under Prices.",
                price=pump.price,
                currency=current_study().economics.currency,
            )
        )


def _read(text: str) -> None:
    read: PumpTable | None = read_pump_table(tr("“Pump's table”"), text.encode()) if text.strip() else None
    changer("pump")(table=read.rows if read else ())
    st.session_state[_READ] = (text, read)
    refusals.discard_all("sheet.pump.", "sheet.check.pump.")


def _example_table() -> str:
    """It can serve the example well. Each title is set apart, as Arabic's columns run left to right."""
    titles = map(Translator().text, re.split("[,،] ", tr("head (m), power (W), flow (L/min)")))
    return ", ".join(titles) + "\n20, 700, 90\n30, 700, 58\n30, 1600, 135"
