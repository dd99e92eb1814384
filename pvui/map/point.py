"""The network's answer at any point of the map."""

from dataclasses import replace

import streamlit as st

from pvcore.arrays import Floats
from pvcore.messages import Note
from pvcore.project.quoting import as_design
from pvcore.project.study import Study, Weather
from pvcore.rbf.sizer import Sizer, is_covered, shortfall_notes
from pvcore.reliability import Sizing
from pvcore.site import Site, find_place
from pvcore.system import Prices
from pvui.frame import site_inputs
from pvui.frame.state import set_site
from pvui.kit import algeria_map, cached, widgets
from pvui.kit.i18n import md, tr
from pvui.kit.ideal import point_to_the_design
from pvui.kit.inputs import choice
from pvui.kit.memory import remembered
from pvui.map import pins, training
from pvui.map.estimates import cost_title, estimate_at, place_name, sizes_table


def current_point(study: Study) -> Site:
    """The last click, until the study moves. A study abroad starts the map at Ghardaïa."""
    study_site, point = st.session_state.get("map.point", (None, None))
    if study_site == study.site:
        return point
    return (
        study.site
        if is_covered(study.site.latitude_deg, study.site.longitude_deg)
        else find_place("Ghardaïa")
    )


def _move(study: Study, point: Site) -> None:
    st.session_state["map.point"] = (study.site, point)


def _layer_titles(study: Study) -> dict[str, str]:
    return {
        "c_a": tr("Array, in days of load"),
        "c_s": tr("Battery, in days of load"),
        "pv_kwp": tr("Array (kWp)"),
        "battery_useful_kwh": tr("Useful battery (kWh)"),
        "cost": cost_title(study),
        "ghi_kwh_m2_day": tr("Sunlight (kWh/m² a day)"),
    }


@remembered
def _raster(sizer: Sizer, load_wh_day: float, prices: Prices, layer: str) -> dict:
    def values(points: Floats) -> Floats:
        return sizer.sizes(points, load_wh_day, prices)[layer]

    return algeria_map.raster(values, values(sizer.labels.points))


def coloured_map(study: Study, sizer: Sizer, point: Site) -> None:
    titles = _layer_titles(study)
    layer = choice(st.selectbox, tr("Colour by"), "map.layer", titles, "cost")
    raster = _raster(sizer, study.load.wh_day, study.prices, layer) | {"title": titles[layer]}
    algeria_map.show(
        "network-map",
        point,
        on_click=lambda site: _move(study, site),
        height_px=520,
        raster=raster,
        pins=[("", pin) for pin in pins.pinned()],
    )


def headline(study: Study, sizer: Sizer, point: Site) -> None:
    network, exact = estimate_at(study, sizer, point)
    if study.weather != Weather(study.site) or not is_covered(
        study.site.latitude_deg, study.site.longitude_deg
    ):
        st.info(
            md("This page covers Algeria and always uses the atlas, whatever the study's own site and data.")
        )
    widgets.answer(
        " ".join(
            (
                md(
                    "At {site}, the RBF network gives ideal sizes of **{kwp:n} kWp** and **{kwh:n} kWh** for "
                    "{load:,.0f} Wh a day.",
                    site=place_name(point),
                    kwp=network.pv_kwp,
                    kwh=network.battery_useful_kwh,
                    load=study.load.wh_day,
                ),
                md(_against_the_optimum(network, exact)),
            )
        )
    )
    widgets.cautions(*study.notes, *_notes(study, network, exact))


def _against_the_optimum(network: Sizing, exact: Sizing) -> Note:
    values = {"share": abs(network.cost / exact.cost - 1), "lolp": network.lolp}
    if network.cost < exact.cost:
        return Note(
            "They cost {share:.1%} less than the simulation's exact optimum, and reach a LOLP of "
            "**{lolp:p}**.",
            **values,
        )
    return Note(
        "They cost {share:.1%} more than the simulation's exact optimum, and reach a LOLP of **{lolp:p}**.",
        **values,
    )


def details(study: Study, sizer: Sizer, point: Site) -> None:
    network, exact = estimate_at(study, sizer, point)
    widgets.table(sizes_table(study, {tr("Network"): network, tr("Simulation"): exact}))
    explanation = (
        Note("C_A is the array's mean daily energy and C_S the useful battery, both in days of load."),
        Note("The simulation works them out for this site, and the network estimates them from other sites."),
        training.which_network(sizer),
    )
    st.caption(" ".join(map(md, explanation)))
    point_to_the_design(study if point == study.site else replace(as_design(study), weather=Weather(point)))
    with st.container(horizontal=True):
        st.button(
            tr("Make this the site"),
            type="primary",
            on_click=set_site,
            args=(point,),
            disabled=point == study.site,
        )
        pins.button(point)
    widgets.provenance(cached.harvest(Weather(point), study.system).origin, _notes(study, network, exact))


def _notes(study: Study, network: Sizing, exact: Sizing) -> tuple[Note, ...]:
    return (*shortfall_notes(network.lolp, study.target_lolp), *exact.notes)


def coordinates(study: Study, point: Site) -> None:
    site_inputs.coordinates(point, lambda site: _move(study, site), key="map.")


def site_columns(study: Study, sizer: Sizer) -> dict[str, Floats | str]:
    points = sizer.labels.points
    simulated = {"simulated_c_a": sizer.optima[:, 0], "simulated_c_s": sizer.optima[:, 1]}
    return {
        "latitude": points[:, 0],
        "longitude": points[:, 1],
        **sizer.sizes(points, study.load.wh_day, study.prices),
        **simulated,
        "currency": study.economics.currency,
    }
