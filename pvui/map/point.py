"""The network's answer at any point of the map, and pinned points side by side."""

from dataclasses import replace

import streamlit as st

from pvcore.arrays import Floats
from pvcore.project.quoting import as_design
from pvcore.project.study import Study, Weather
from pvcore.rbf.sizer import Sizer, is_covered, shortfall_notes
from pvcore.reliability import Sizing
from pvcore.site import Site, find_place
from pvcore.site.places import nearest_place
from pvcore.system import Prices
from pvui.frame import site_inputs
from pvui.frame.state import set_site
from pvui.kit import algeria_map, cached, widgets
from pvui.kit.i18n import md, number, place, tr
from pvui.kit.ideal import point_to_the_design
from pvui.kit.inputs import choice
from pvui.kit.memory import remembered

_MOST_PINS = 12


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


def size_titles() -> dict[str, str]:
    return {
        "c_a": "C_A",
        "c_s": "C_S",
        "pv_kwp": tr("Array (kWp)"),
        "battery_useful_kwh": tr("Useful battery (kWh)"),
        "cost": tr("Cost"),
        "ghi_kwh_m2_day": tr("Sunlight (kWh/m² a day)"),
    }


@remembered
def _raster(sizer: Sizer, load_wh_day: float, prices: Prices, layer: str) -> dict:
    def values(points: Floats) -> Floats:
        return sizer.sizes(points, load_wh_day, prices)[layer]

    return algeria_map.raster(values, values(sizer.labels.points))


def coloured_map(study: Study, sizer: Sizer, point: Site) -> None:
    titles = size_titles()
    layer = choice(st.selectbox, tr("Colour by"), "map.layer", titles, "cost")
    raster = _raster(sizer, study.load.wh_day, study.prices, layer) | {"title": titles[layer]}
    pins = [("", pin) for pin in _pins()]
    algeria_map.show(
        "network-map",
        point,
        on_click=lambda site: _move(study, site),
        height_px=520,
        raster=raster,
        pins=pins,
    )


def _both(study: Study, sizer: Sizer, point: Site) -> tuple[Sizing, Sizing]:
    """The network's sizes with the LOLP that they really reach, and the exact optimum, both on the atlas."""
    sizes, there = sizer.at(point, study.load.wh_day, study.prices), replace(study, weather=Weather(point))
    reached = cached.balance(there).of_sizes(sizes["pv_kwp"], sizes["battery_useful_kwh"], study.prices)
    return replace(reached, c_a=sizes["c_a"]), cached.cheapest(there)


def _place_name(point: Site) -> str:
    return (
        place(point)
        if point.name
        else tr(
            "{coordinates}, near {place}",
            coordinates=point.coordinates,
            place=place(nearest_place(point).site),
        )
    )


def headline(study: Study, sizer: Sizer, point: Site) -> None:
    network, exact = _both(study, sizer, point)
    if study.weather != Weather(study.site) or not is_covered(
        study.site.latitude_deg, study.site.longitude_deg
    ):
        st.info(
            md("This page covers Algeria and always uses the atlas, whatever the study's own site and data.")
        )
    widgets.answer(
        md(
            "At {site}, the RBF network gives ideal sizes of **{kwp:n} kWp** and **{kwh:n} kWh** for "
            "{load:,.0f} Wh a day. They reach a LOLP of **{lolp:p}**, and their cost is {difference:+.1%} "
            "from the exact optimum.",
            site=_place_name(point),
            kwp=network.pv_kwp,
            kwh=network.battery_useful_kwh,
            load=study.load.wh_day,
            lolp=network.lolp,
            difference=network.cost / exact.cost - 1,
        )
    )


def _size_cells(study: Study, sizing: Sizing) -> dict[str, str]:
    return {
        "C_A": number(sizing.c_a, ".2f"),
        "C_S": number(sizing.c_s, ".2f"),
        tr("Array (kWp)"): number(sizing.pv_kwp),
        tr("Array area (m²)"): number(sizing.pv_kwp / study.system.module_eff),
        tr("Useful battery (kWh)"): number(sizing.battery_useful_kwh),
        tr("Cost"): number(sizing.cost, ",.0f"),
        tr("LOLP reached"): number(sizing.lolp, "p"),
    }


def details(study: Study, sizer: Sizer, point: Site) -> None:
    network, exact = _both(study, sizer, point)
    ours, theirs = _size_cells(study, network), _size_cells(study, exact)
    widgets.table(
        {" ": list(ours), tr("Network"): list(ours.values()), tr("Simulation"): list(theirs.values())}
    )
    st.caption(md("C_A is the array's mean daily energy and C_S the useful battery, both in days of load."))
    point_to_the_design(study if point == study.site else replace(as_design(study), weather=Weather(point)))
    with st.container(horizontal=True):
        st.button(
            tr("Make this the site"),
            type="primary",
            on_click=set_site,
            args=(point,),
            disabled=point == study.site,
        )
        full = point in _pins() or len(_pins()) >= _MOST_PINS
        st.button(tr("Pin it"), icon=":material/keep:", on_click=_pins().append, args=(point,), disabled=full)
    origin = cached.harvest(Weather(point), study.system).origin
    widgets.provenance(origin, (*shortfall_notes(network.lolp, study.target_lolp), *exact.notes))


def coordinates(study: Study, point: Site) -> None:
    site_inputs.coordinates(point, lambda site: _move(study, site), key="map.")


def _pins() -> list[Site]:
    return st.session_state.setdefault("map.pins", [])


def pinned(study: Study, sizer: Sizer) -> None:
    if not _pins():
        st.markdown(md("Click the map and pin a few sites, and they are compared here."))
        return
    rows = [
        {tr("Site"): f"{n}. {_place_name(pin)}"} | _size_cells(study, _both(study, sizer, pin)[0])
        for n, pin in enumerate(_pins(), 1)
    ]
    widgets.table({name: [row[name] for row in rows] for name in rows[0]})
    if st.button(tr("Clear the pins")):
        _pins().clear()
        st.rerun()


def site_columns(study: Study, sizer: Sizer) -> dict[str, Floats]:
    points = sizer.labels.points
    simulated = {"simulated_c_a": sizer.optima[:, 0], "simulated_c_s": sizer.optima[:, 1]}
    return {
        "latitude": points[:, 0],
        "longitude": points[:, 1],
        **sizer.sizes(points, study.load.wh_day, study.prices),
        **simulated,
    }
