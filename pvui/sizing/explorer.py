"""The tangent explorer's data and words. explorer.js draws it."""

from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import streamlit as st

from pvcore.messages import ShamsError
from pvcore.project.study import Study
from pvcore.reliability.curves import Curve
from pvui.kit import cached
from pvui.kit.components import mount, packed
from pvui.kit.i18n import md, number, template, tr
from pvui.kit.ideal import design_or_none

_KEY = "explorer"


def _trial_price(study: Study) -> float | None:
    """The slider's. It is this page's alone, and lapses when the study's own price changes."""
    own, trial = st.session_state.get("trial_price", (None, None))
    return trial if own == study.prices.battery_per_kwh != trial else None


def at_the_trial_price(study: Study) -> Study:
    trial = _trial_price(study)
    return replace(study, prices=replace(study.prices, battery_per_kwh=trial)) if trial else study


def second_line(study: Study) -> str:
    """There always is one, or the slider would jump as it is let go."""
    if trial := _trial_price(study):
        return md(
            "That is at the slider's trial price of {trial:n} per useful kWh. Your study keeps its {own:n}.",
            trial=trial,
            own=study.prices.battery_per_kwh,
        )
    return md("Real parts need more, so buy from the design.")


def show(study: Study) -> tuple[float, float] | None:
    """Draw the explorer, and return the (C_A, C_S) that was last clicked for this weather."""
    weather, picked = st.session_state.get("picked", (None, None))
    picked = picked if weather == study.weather else None

    def set_price() -> None:
        if price := st.session_state[_KEY].get("price"):
            st.session_state["trial_price"] = (
                study.prices.battery_per_kwh,
                float(np.clip(price, 1e-6, 1e12)),
            )

    def pick() -> None:
        if click := st.session_state[_KEY].get("pick"):
            st.session_state["picked"] = (study.weather, tuple(map(float, click["point"] or ())) or None)

    mount(
        Path(__file__).with_suffix(".js"),
        key=_KEY,
        data=_data(study) | {"picked": picked},
        on_price_change=set_price,
        on_pick_change=pick,
    )
    return picked


def _points(curve: Curve) -> dict[str, str]:
    return {"designs": packed(np.column_stack([curve.c_a, curve.c_s]))}


def _paper_curve(study: Study) -> dict | None:
    try:
        return _points(cached.analytical(study).curve)
    except ShamsError:
        return None  # The method's own tab gives the reason.


def _data(study: Study) -> dict[str, Any]:
    balance, plane, design = cached.balance(study), cached.plane(study), design_or_none(study)
    kwp, kwh = balance.kwp_per_c_a, balance.kwh_per_c_s
    axes = (
        ("C_A–C_S", tr("Battery C_S (days of load)"), tr("Array C_A (× the load)"), 1, 1),
        (
            "m²–Wh",
            tr("Useful battery (Wh)"),
            tr("Array area (m²)"),
            kwp / study.system.module_eff,
            1000 * kwh,
        ),
        ("kWp–kWh", tr("Useful battery (kWh)"), tr("Array (kWp)"), kwp, kwh),
    )
    return {
        "curves": [
            _points(curve) | {"label": number(curve.lolp, "p"), "isTarget": curve.lolp == study.target_lolp}
            for curve in plane.curves
        ],
        "paper": _paper_curve(study),
        "surface": {
            "c_a": plane.c_a.round(4).tolist(),
            "c_s": plane.c_s.round(4).tolist(),
            "centidecades": packed(np.rint(-100 * np.log10(plane.lolp.clip(1e-6))), "<u2"),
        },
        "axes": [dict(zip(("name", "x", "y", "perCa", "perCs"), row, strict=True)) for row in axes],
        "kwpPerCa": kwp,
        "kwhPerCs": kwh,
        "pvPrice": study.prices.pv_per_kwp,
        "batteryPrice": study.prices.battery_per_kwh,
        "trialPrice": _trial_price(study),
        "design": design and {"a": design.pv_kwp / kwp, "s": design.battery_useful_kwh / kwh},
        "targetLolp": study.target_lolp,
        "text": _words(study),
    }


def _words(study: Study) -> dict[str, Any]:
    return {
        "chart": tr("Curves of equal LOLP, and the line of all sizes that the budget buys"),
        "budget": tr("Budget"),
        "price": tr("Try a battery price (per useful kWh)"),
        "ownPrice": template("Back to my price, {price}"),
        "design": tr("Your system") if study.existing else tr("The design"),
        "beyond": template("{name}: {kwp} kWp, {kwh} kWh"),
        "snap": tr("Snap to the tangent"),
        "showPaper": tr("Show the paper's analytical curve"),
        "cheapest": tr("Cheapest ideal"),
        "paper": tr("Analytical curve"),
        "meets": tr("LOLP under {target:p}", target=study.target_lolp),
        "hover": template("{kwp} kWp, {kwh} kWh\nCost {cost}, LOLP about {lolp}"),
        "misses": (
            tr("The line misses the curve"),
            template(
                "The budget is {gap} short. The best that it buys (◆) is {kwp} kWp and {kwh} kWh, with a "
                "LOLP of about {lolp}."
            ),
        ),
        "touches": (
            tr("The line touches the curve"),
            template(
                "This is the least budget that meets the target. It buys {kwp} kWp and {kwh} kWh. Drag the "
                "line to try another."
            ),
        ),
        "cuts": (
            tr("The line cuts the curve"),
            template(
                "The budget has {gap} to spare, and all its thick stretch meets the target. The best (◆) is "
                "{kwp} kWp and {kwh} kWh, with a LOLP of about {lolp}."
            ),
        ),
    }
