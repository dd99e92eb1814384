"""The network behind the Map page: which labels it learns from, and its training, with progress."""

from collections.abc import Callable
from dataclasses import replace

import streamlit as st

from pvcore.arrays import Floats
from pvcore.messages import Note
from pvcore.project.study import Study
from pvcore.rbf.labels import TARGETS, Labels, shipped_labels, simulate_labels
from pvcore.rbf.network import EPOCHS, PAPER_UNITS, PAPER_VALIDATION_SITES
from pvcore.rbf.sizer import (
    NO_TORCH,
    SHIPPED_TARGET_LOLP,
    CannotTrain,
    Sizer,
    can_train,
    fit_sizer,
    is_shipped,
    shipped_sizer,
)
from pvcore.system import Load, System
from pvui.kit import widgets
from pvui.kit.i18n import md, tr
from pvui.kit.memory import remembered_in_turn
from pvui.map import charts

_REDRAW_EVERY_REPORTS = 10
_trained = remembered_in_turn(most_kept=64)(fit_sizer)


@remembered_in_turn(most_kept=4)
def _simulated(
    system: System, load: Load, targets: tuple[float, ...], *, progress: Callable[[float], None]
) -> Labels:
    return simulate_labels(shipped_labels().points, system, load, targets, progress)


def labels_for(study: Study) -> Labels:
    """The shipped labels, until the user asks for their own system's or sets a target beyond them."""
    usual = (System(), Load())
    own = (replace(study.system, module_eff=System().module_eff), study.load.pattern)
    if own != usual and st.session_state.get("map.system") != own:
        st.warning(
            md(
                "The network learnt the default tilt and losses, and a constant load. Yours differ, so its "
                "answers may miss your target."
            ),
            icon=":material/warning:",
        )
        st.button(
            tr("Recompute for my system (about a minute)"),
            disabled=not can_train(),
            on_click=st.session_state.update,
            args=({"map.system": own},),
        )
        if not can_train():
            st.caption(md(NO_TORCH))
        own = usual
    targets = TARGETS if shipped_labels().covers(study.target_lolp) else (study.target_lolp,)
    if (own, targets) == (usual, TARGETS) or not can_train():
        return shipped_labels()
    place = st.empty()

    def show(share: float) -> None:
        place.progress(share, tr("Simulating the 200 sites…"))

    labels = _simulated(*own, targets, progress=show)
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
    """Where none can be trained, the shipped network stands in, and the page says so."""
    bar, chart = st.empty(), st.empty()

    def show(losses: Floats) -> None:
        if len(losses) % _REDRAW_EVERY_REPORTS == 1:
            bar.progress(float(losses[-1, 0]) / EPOCHS, tr("Training the network…"))
            if watch:
                with chart:
                    widgets.chart(charts.losses(losses), key=f"training-{len(losses)}")

    if is_shipped(labels, study.target_lolp, study.prices, units, validation_count):
        return shipped_sizer()
    bar.progress(0.0, tr("Training the network…"))
    try:
        sizer = _trained(labels, study.target_lolp, study.prices, units, validation_count, on_epoch=show)
    except CannotTrain:
        with bar:
            _warn_of_stand_in()
        return shipped_sizer()
    bar.empty()
    chart.empty()
    return sizer


def which_network(sizer: Sizer) -> Note:
    if sizer is shipped_sizer():
        return Note(
            "It is the shipped network, trained for a LOLP of {target:p}.", target=SHIPPED_TARGET_LOLP
        )
    return Note("It was trained again for this study, so it differs from the shipped network.")


def _warn_of_stand_in() -> None:
    st.warning(
        md(
            "These are the shipped network's answers, for a LOLP of {target:p} and the default prices, and "
            "not for yours. {reason}",
            target=SHIPPED_TARGET_LOLP,
            reason=NO_TORCH,
        ),
        icon=":material/warning:",
    )
