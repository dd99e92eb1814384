"""The network behind the Map page: which labels it learns from, and its training, with progress."""

import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable
from dataclasses import replace
from typing import Any

import streamlit as st

from pvcore.arrays import Floats
from pvcore.project.study import Study
from pvcore.rbf.labels import TARGETS, Labels, shipped_labels, simulate_labels
from pvcore.rbf.network import EPOCHS, PAPER_UNITS, PAPER_VALIDATION_SITES
from pvcore.rbf.sizer import Sizer, fit_sizer, is_shipped, shipped_sizer
from pvcore.system import Load, System
from pvui.kit import widgets
from pvui.kit.i18n import md, tr
from pvui.map import charts

_MOST_KEPT = {"labels": 4, "sizers": 64}
_kept: dict[str, OrderedDict[Hashable, Any]] = {kind: OrderedDict() for kind in _MOST_KEPT}
_lock = threading.Lock()
_turns = {kind: threading.Lock() for kind in _MOST_KEPT}
_REDRAW_EVERY_REPORTS = 10


def _remembered(kind: str, key: Hashable, compute: Callable[[], Any]) -> Any:
    """A bounded cache for work that draws its progress, which lru_cache could not leave out of its key."""
    if (found := _kept[kind].get(key)) is None:
        with _turns[kind]:
            # One at a time, or a class would starve its other pages. The one ahead may have done this key.
            return _keep(kind, key, _kept[kind].get(key) or compute())
    return _keep(kind, key, found)


def _keep(kind: str, key: Hashable, found: Any) -> Any:
    with _lock:
        _kept[kind][key] = found
        _kept[kind].move_to_end(key)
        if len(_kept[kind]) > _MOST_KEPT[kind]:
            _kept[kind].popitem(last=False)
    return found


def labels_for(study: Study) -> Labels:
    """The shipped labels, until the user asks for their own system's or sets a target beyond them."""
    usual = (System(), Load())
    own = (replace(study.system, module_eff=System().module_eff), study.load.pattern)
    if own != usual and st.session_state.get("map.system") != own:
        st.warning(
            md(
                "The network learnt the default tilt and losses, and a flat load. Yours differ, so its "
                "answers may miss your target."
            ),
            icon=":material/warning:",
        )
        st.button(
            tr("Recompute for my system (about a minute)"),
            on_click=st.session_state.update,
            args=({"map.system": own},),
        )
        own = usual
    targets = TARGETS if shipped_labels().covers(study.target_lolp) else (study.target_lolp,)
    if (own, targets) == (usual, TARGETS):
        return shipped_labels()
    place = st.empty()

    def show(share: float) -> None:
        place.progress(share, tr("Simulating the 200 sites…"))

    labels = _remembered(
        "labels", (own, targets), lambda: simulate_labels(shipped_labels().points, *own, targets, show)
    )
    place.empty()
    return labels


def sizer_for(
    study: Study,
    labels: Labels,
    units: int = PAPER_UNITS,
    validation_count: int = PAPER_VALIDATION_SITES,
    *,
    watch: bool = False,
) -> Sizer:
    bar, chart = st.empty(), st.empty()

    def show(losses: Floats) -> None:
        if len(losses) % _REDRAW_EVERY_REPORTS == 1:
            bar.progress(float(losses[-1, 0]) / EPOCHS, tr("Training the network…"))
            if watch:
                with chart:
                    widgets.chart(charts.losses(losses), key=f"training-{len(losses)}")

    def fit() -> Sizer:
        return fit_sizer(labels, study.target_lolp, study.prices, units, validation_count, show)

    if is_shipped(labels, study.target_lolp, study.prices, units, validation_count):
        return shipped_sizer()
    bar.progress(0.0, tr("Training the network…"))
    slope = study.prices.pv_per_kwp / study.prices.battery_per_kwh
    sizer = _remembered("sizers", (labels, study.target_lolp, slope, units, validation_count), fit)
    bar.empty()
    chart.empty()
    return sizer
