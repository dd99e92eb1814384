"""The tangent explorer's data and words, for a battery or a tank. explorer.js draws it."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import streamlit as st

from pvcore.reliability.curves import Curve, Plane
from pvui.kit.components import mount, packed
from pvui.kit.i18n import number, template, tr


class Axes(NamedTuple):
    """Their button's name, their titles, and what one C_A and one C_S are on them."""

    name: str
    x: str
    y: str
    per_c_a: float = 1
    per_c_s: float = 1


@dataclass(frozen=True, eq=False, kw_only=True)
class Explored:
    """The last of the ``axes`` are in kWp and ``store_unit``, as are the prices and the ``design``."""

    plane: Plane
    target_lolp: float
    axes: tuple[Axes, ...]
    store_unit: str
    currency: str
    pv_price: float
    store_price: float
    price_label: str
    design: tuple[float, float] | None
    is_a_check: bool
    paper: Curve | None = None
    least_store: float = 0

    @property
    def kwp_per_c_a(self) -> float:
        return self.axes[-1].per_c_a

    @property
    def store_per_c_s(self) -> float:
        return self.axes[-1].per_c_s


def trial_price(key: str, own_price: float) -> float | None:
    """The slider's. It is this explorer's alone, and lapses when the study's own price changes."""
    own, trial = st.session_state.get(f"{key}.trial", (None, None))
    return trial if own == own_price != trial else None


def show(key: str, explored: Explored, subject: object) -> tuple[float, float] | None:
    """Draw the explorer, and return the (C_A, C_S) that was last clicked for this subject."""
    clicked_for, picked = st.session_state.get(f"{key}.picked", (None, None))
    picked = picked if clicked_for == subject else None

    def set_price() -> None:
        if price := st.session_state[key].get("price"):
            st.session_state[f"{key}.trial"] = (explored.store_price, float(np.clip(price, 1e-6, 1e12)))

    def pick() -> None:
        if click := st.session_state[key].get("pick"):
            st.session_state[f"{key}.picked"] = (subject, tuple(map(float, click["point"] or ())) or None)

    mount(
        Path(__file__).with_suffix(".js"),
        key=key,
        data=_data(explored) | {"picked": picked, "trialPrice": trial_price(key, explored.store_price)},
        on_price_change=set_price,
        on_pick_change=pick,
    )
    return picked


def _points(curve: Curve) -> dict[str, str]:
    return {"designs": packed(np.column_stack([curve.c_a, curve.c_s]))}


def _data(explored: Explored) -> dict[str, Any]:
    plane, design, kwp, store = explored.plane, explored.design, explored.kwp_per_c_a, explored.store_per_c_s
    return {
        "curves": [
            _points(curve)
            | {"label": number(curve.lolp, "p"), "isTarget": curve.lolp == explored.target_lolp}
            for curve in plane.curves
        ],
        "paper": explored.paper and _points(explored.paper),
        "surface": {
            "c_a": plane.c_a.round(4).tolist(),
            "c_s": plane.c_s.round(4).tolist(),
            "centidecades": packed(np.rint(-100 * np.log10(plane.lolp.clip(1e-6))), "<u2"),
        },
        "axes": [dict(zip(("name", "x", "y", "perCa", "perCs"), row, strict=True)) for row in explored.axes],
        "kwpPerCa": kwp,
        "storePerCs": store,
        "storeUnit": explored.store_unit,
        "currency": explored.currency,
        "pvPrice": explored.pv_price,
        "storePrice": explored.store_price,
        "design": design and {"a": design[0] / kwp, "s": design[1] / store},
        "leastS": explored.least_store / store,
        "targetLolp": explored.target_lolp,
        "text": _words(explored),
    }


def _words(explored: Explored) -> dict[str, Any]:
    return {
        "chart": tr("Curves of equal LOLP, and the line of all sizes that the budget buys"),
        "keys": tr("The arrow keys move the cursor, and Enter chooses these sizes."),
        "axes": tr("Units of the axes"),
        "budget": tr("Budget"),
        "ownPrice": template("Back to my price, {price}"),
        "beyond": template("{name}: {kwp} kWp, {store} {unit}"),
        "price": explored.price_label,
        "design": tr("Your system") if explored.is_a_check else tr("The design"),
        "least": tr("Least tank"),
        "showPaper": tr("Show the paper's analytical curve"),
        "paper": tr("Analytical curve"),
        "snap": tr("Snap to the tangent"),
        "cheapest": tr("Cheapest ideal"),
        "meets": tr("LOLP under {target:p}", target=explored.target_lolp),
        "hover": template("{kwp} kWp, {store} {unit}\nCost {cost}, LOLP about {lolp}"),
        "misses": (
            tr("The line misses the curve"),
            template(
                "The budget is {gap} short. The best that it buys (◆) is {kwp} kWp and {store} {unit}, "
                "with a LOLP of about {lolp}."
            ),
        ),
        "touches": (
            tr("The line touches the curve"),
            template(
                "This is the least budget that meets the target. It buys {kwp} kWp and {store} {unit}. "
                "Drag the line to try another."
            ),
        ),
        "cuts": (
            tr("The line cuts the curve"),
            template(
                "The budget has {gap} to spare, and all its thick stretch meets the target. The best (◆) is "
                "{kwp} kWp and {store} {unit}, with a LOLP of about {lolp}."
            ),
        ),
    }
