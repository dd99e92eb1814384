"""Training the network in class, and the paper's Table 3."""

from functools import cache

import numpy as np
import streamlit as st

from pvcore.arrays import Floats
from pvcore.messages import Note, Plural
from pvcore.project.study import Study
from pvcore.rbf.labels import Labels, atlas_balance
from pvcore.rbf.network import PAPER_UNITS, PAPER_VALIDATION_SITES, Scores, scores, shipped_network
from pvcore.rbf.sizer import NO_TORCH, TABLE_3, Sizer, can_train, is_covered, shipped_sizer
from pvcore.site import Site
from pvcore.system import Prices
from pvui.kit import algeria_map, widgets
from pvui.kit.i18n import md, number, tr
from pvui.kit.inputs import KEEP
from pvui.map import charts, training
from pvui.map.estimates import estimate_at, place_name, sizes_table

_PAPER_CORRELATIONS = np.array([0.979, 0.989])
_OUTPUTS = ("C_A", "C_S")


def lab(study: Study, labels: Labels, maps_sizer: Sizer, point: Site) -> None:
    if can_train():
        sizer = training.sizer_for(study, labels, *_form(), watch=True)
    else:
        st.info(md("This is the shipped network. {reason}", reason=NO_TORCH), icon=":material/info:")
        sizer = shipped_sizer()
    unseen = sizer.network.validation_sites
    found = scores(sizer.network(sizer.labels.points[unseen]), sizer.optima[unseen])
    units = md(
        Plural("This network has {count} unit.", "This network has {count} units."),
        count=len(sizer.network.widths),
    )
    errors = md(
        Plural(
            "On the {count} site that it never saw, it is off by **{c_a:.1%}** in C_A and **{c_s:.1%}** "
            "in C_S on average.",
            "On the {count} sites that it never saw, it is off by **{c_a:.1%}** in C_A and **{c_s:.1%}** "
            "in C_S on average.",
        ),
        count=len(unseen),
        c_a=found.mean_error[0],
        c_s=found.mean_error[1],
    )
    st.markdown(f"{units} {errors}")
    _against_the_maps(study, sizer, maps_sizer, point)
    _table_2(found)
    widgets.side_by_side(
        charts.losses(sizer.network.losses), *(charts.predicted_against_simulated(sizer, i) for i in (0, 1))
    )
    _maps(study, sizer)


def _against_the_maps(study: Study, sizer: Sizer, maps_sizer: Sizer, point: Site) -> None:
    if sizer is maps_sizer:
        st.markdown(md("It is the very network that colours the map and gives the answer above."))
        return
    st.markdown(
        md(
            "It is a second network, for the Lab alone. The map and the answer above keep the paper's 12 "
            "units and 16 validation sites."
        )
    )
    if not is_covered(point.latitude_deg, point.longitude_deg):
        return
    labs, (maps, exact) = estimate_at(study, sizer, point).network, estimate_at(study, maps_sizer, point)
    sizings = {tr("The Lab's network"): labs, tr("The map's network"): maps, tr("Simulation"): exact}
    st.caption(md("Ideal sizes at {site}.", site=place_name(point)))
    widgets.table(sizes_table(study, sizings))


def _table_2(found: Scores) -> None:
    rows = {
        tr("Simulated mean"): (found.simulated_mean, ".3f"),
        tr("Predicted mean"): (found.predicted_mean, ".3f"),
        tr("Variance"): (found.variance, ".4f"),
        tr("Correlation"): (found.correlation, ".1%"),
        tr("The paper's correlation"): (_PAPER_CORRELATIONS, ".1%"),
    }
    figures = {
        name: [number(pair[output], spec) for pair, spec in rows.values()]
        for output, name in enumerate(_OUTPUTS)
    }
    widgets.table({tr("Table 2"): list(rows)} | figures)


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
        shown = Note("Each unit's centre, and a circle of its width.")
        st.caption(md(shown))
        units = np.column_stack([trained.centres, trained.widths]).round(2).tolist()
        algeria_map.picture("units-map", tr(shown), height_px=400, units=units)
    with right:
        shown = Note("The larger error of C_A and C_S around each site. Dots are the validation sites.")
        st.caption(md(shown))
        raster = algeria_map.raster(nearest_error, np.array([0, 15])) | {"title": tr("Error (%)")}
        algeria_map.picture(
            "error-map",
            tr(shown),
            height_px=400,
            raster=raster,
            dots=points[trained.validation_sites].tolist(),
        )


@cache
def _table_3_optima() -> list[tuple[float, float]]:
    sizings = (
        atlas_balance(Site(latitude, longitude)).cheapest(0.01, Prices())
        for latitude, longitude, *_ in TABLE_3
    )
    return [(sizing.c_a, sizing.c_s) for sizing in sizings]


def table_3(maps_sizer: Sizer) -> None:
    st.markdown(
        md(
            "The paper's sites at a LOLP of 1%, with the default system and prices. Its values differ "
            "because its weather, prices and losses were never published, and because a C_A below 1 makes "
            "less than the load, so it cannot reach 1%. A dash is a site outside Algeria."
        )
    )
    if maps_sizer is shipped_sizer():
        st.markdown(md("The network here is the map's."))
    else:
        st.markdown(
            md(
                "The network here is the shipped one, for the paper's 1%. The map's was trained again for "
                "this study, so its answers differ."
            )
        )
    printed = np.array(TABLE_3)
    covered = [is_covered(*point) for point in printed[:, :2]]
    predicted, simulated = shipped_network()(printed[:, :2]), np.array(_table_3_optima())
    for output, (name, side) in enumerate(zip(_OUTPUTS, st.columns(2, gap="large"), strict=True)):
        columns = {
            name: [Site(*point).coordinates for point in printed[:, :2]],
            tr("The paper"): [number(value, ".2f") for value in printed[:, 2 + output]],
            tr("Network"): [
                number(value, ".2f") if inside else "–"
                for value, inside in zip(predicted[:, output], covered, strict=True)
            ],
            tr("Simulation"): [number(value, ".2f") for value in simulated[:, output]],
        }
        with side:
            widgets.table(columns, height="content")
