"""The tangent explorer, for a tank."""

import numpy as np
import streamlit as st

from pvcore.project.study import Study
from pvcore.pumping import PumpDesign
from pvcore.pumping.alternatives import TankPlane
from pvcore.system.parameters import shown_deg
from pvui.kit import explorer, files
from pvui.kit.explorer import Axes, Explored
from pvui.kit.i18n import md, tr
from pvui.pumping import results
from pvui.pumping.state import well_of


def section(study: Study, design: PumpDesign) -> None:
    found, pumping = results.plane(study, design), well_of(study)
    plane, kwp, m3 = found
    if not any(len(curve.c_a) for curve in plane.curves if curve.lolp == study.target_lolp):
        st.info(md("With this pump and this well, no array or tank meets the target, so it has no curve."))
        return
    is_chosen = pumping.tank.volume_m3 is None
    explored = Explored(
        plane=plane,
        target_lolp=study.target_lolp,
        axes=(
            Axes("C_A–C_S", tr("Tank C_S (days of need)"), tr("Array C_A (× the need)")),
            Axes(tr("kWp–m³"), tr("Tank (m³)"), tr("Array (kWp)"), kwp, m3),
        ),
        store_unit="m³",
        currency=design.currency,
        pv_price=design.costs["modules"].capital / design.pv_kwp,
        store_price=study.economics.tank_per_m3,
        price_label=tr("Try a tank price (per m³)"),
        design=(design.pv_kwp, design.tank_m3),
        is_a_check=pumping.is_a_check,
        least_store=is_chosen * pumping.tank.least_days * design.tank_m3 / design.tank_days
        if design.tank_m3
        else 0,
    )
    if picked := explorer.show("tank-explorer", explored, (study.weather, pumping)):
        _clicked(study, design, kwp * picked[0], m3 * picked[1])
    st.caption(
        md(
            "These are the curves of the LOLP curves page, with a tank in place of the battery. They hold "
            "for the pump of {watts:,.0f} W, at {tilt:n}°, with the array at its oldest and the need's "
            "margin. The budget is in {currency}, for the array and the tank alone. The design also keeps "
            "to whole parts and to the least tank.",
            watts=design.pump_w,
            tilt=shown_deg(design.tilt_deg),
            currency=design.currency,
        )
    )
    files.table_buttons("pump-curves", lambda: _columns(found))


def _clicked(study: Study, design: PumpDesign, pv_kwp: float, tank_m3: float) -> None:
    engine = results.duty(study).engine(design.pump_w, design.tilt_deg)
    st.markdown(
        md(
            "You clicked {kwp:n} kWp and {m3:n} m³, which leave **{lolp:p}** of the water undelivered.",
            kwp=pv_kwp,
            m3=tank_m3,
            lolp=float(engine.lolp(pv_kwp, np.array([tank_m3]))[0]),
        )
    )


def _columns(found: TankPlane) -> dict[str, np.ndarray]:
    columns = found.plane.curve_columns()
    return columns | {
        "pv_kwp": found.kwp_per_c_a * columns["c_a"],
        "tank_m3": found.m3_per_c_s * columns["c_s"],
    }
