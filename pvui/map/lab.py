"""Training the network in class, and the paper's Table 3."""

from functools import cache

import numpy as np
import streamlit as st

from pvcore.arrays import Floats
from pvcore.project.study import Study
from pvcore.rbf.labels import Labels, atlas_balance
from pvcore.rbf.network import PAPER_UNITS, PAPER_VALIDATION_SITES, scores, shipped_network
from pvcore.rbf.sizer import NO_TORCH, TABLE_3, Sizer, can_train, is_covered, shipped_sizer
from pvcore.site import Site
from pvcore.system import Prices
from pvui.kit import algeria_map, widgets
from pvui.kit.i18n import md, number, tr
from pvui.kit.inputs import KEEP
from pvui.map import charts, training

_PAPER_CORRELATIONS = (0.979, 0.989)


def lab(study: Study, labels: Labels) -> None:
    if can_train():
        sizer = training.sizer_for(study, labels, *_form(), watch=True)
    else:
        st.info(md("This is the shipped network. {reason}", reason=NO_TORCH), icon=":material/info:")
        sizer = shipped_sizer()
    unseen = sizer.network.validation_sites
    found = scores(sizer.network(sizer.labels.points[unseen]), sizer.optima[unseen])
    st.markdown(
        md(
            "Units: {units}. On the {count} sites that it never saw, the network is off by **{c_a:.1%}** in "
            "C_A and **{c_s:.1%}** in C_S on average.",
            units=len(sizer.network.widths),
            count=len(unseen),
            c_a=found.mean_error[0],
            c_s=found.mean_error[1],
        )
    )
    widgets.table(
        {
            tr("Table 2"): ["C_A", "C_S"],
            tr("Simulated mean"): [number(value, ".3f") for value in found.simulated_mean],
            tr("Predicted mean"): [number(value, ".3f") for value in found.predicted_mean],
            tr("Variance"): [number(value, ".4f") for value in found.variance],
            tr("Correlation"): [number(value, ".1%") for value in found.correlation],
            tr("The paper's correlation"): [number(value, ".1%") for value in _PAPER_CORRELATIONS],
        }
    )
    widgets.side_by_side(
        charts.losses(sizer.network.losses), *(charts.predicted_against_simulated(sizer, i) for i in (0, 1))
    )
    _maps(study, sizer)


def _form() -> tuple[int, int]:
    """How many units to train, and how many sites to keep out."""
    with st.form("lab", border=False):
        left, middle, right = st.columns([3, 3, 1], vertical_alignment="bottom")
        units = left.slider(tr("Gaussian units"), 1, 40, PAPER_UNITS, key="lab.units", **KEEP)
        held_out = middle.slider(
            tr("Sites kept for validation, of 200"), 8, 150, PAPER_VALIDATION_SITES, key="lab.split", **KEEP
        )
        right.form_submit_button(tr("Train"), type="primary", width="stretch")
    st.caption(md("Try 2 units to see the network underfit."))
    return units, held_out


def _maps(study: Study, sizer: Sizer) -> None:
    points, trained = sizer.labels.points, sizer.network
    errors = np.abs(trained(points) / sizer.optima.clip(1e-3) - 1).max(axis=1)

    def nearest_error(grid: Floats) -> Floats:
        from scipy.spatial import KDTree

        return 100 * errors[KDTree(points).query(grid)[1]]

    left, right = st.columns(2)
    with left:
        st.caption(md("Each unit's centre, and a circle of its width."))
        units = np.column_stack([trained.centres, trained.widths]).round(2).tolist()
        algeria_map.picture("units-map", tr("Map"), height_px=400, units=units)
    with right:
        st.caption(md("The larger error of C_A and C_S around each site. Dots are the validation sites."))
        raster = algeria_map.raster(nearest_error, np.array([0, 15])) | {"title": tr("Error (%)")}
        algeria_map.picture(
            "error-map", tr("Map"), height_px=400, raster=raster, dots=points[trained.validation_sites].tolist()
        )


@cache
def _table_3_optima() -> list[tuple[float, float]]:
    sizings = (
        atlas_balance(Site(latitude, longitude)).cheapest(0.01, Prices())
        for latitude, longitude, *_ in TABLE_3
    )
    return [(sizing.c_a, sizing.c_s) for sizing in sizings]


def table_3() -> None:
    st.markdown(
        md(
            "The paper's sites at a LOLP of 1%, with the default system and prices. Its values differ "
            "because its weather, prices and losses were never published, and because a C_A below 1 makes "
            "less than the load, so it cannot reach 1%. A dash is a site outside Algeria."
        )
    )
    printed = np.array(TABLE_3)
    covered = [is_covered(*point) for point in printed[:, :2]]
    predicted, simulated = shipped_network()(printed[:, :2]), np.array(_table_3_optima())
    columns = {tr("Site"): [Site(*point).coordinates for point in printed[:, :2]]}
    for output, name in enumerate(("C_A", "C_S")):
        columns[tr("Printed {name}", name=name)] = [number(value, ".2f") for value in printed[:, 2 + output]]
        columns[tr("Predicted {name}", name=name)] = [
            number(value, ".2f") if inside else "–"
            for value, inside in zip(predicted[:, output], covered, strict=True)
        ]
        columns[tr("Simulated {name}", name=name)] = [number(value, ".2f") for value in simulated[:, output]]
    widgets.table(columns, height="content")
