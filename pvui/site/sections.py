"""The Site page's answer, its picker and its months."""

import streamlit as st

from pvcore.analytical.case_study import PAPER_SITES
from pvcore.harvest.climate import climate
from pvcore.messages import MONTHS
from pvcore.project.study import Study
from pvcore.storage.paper import PAPER_SITES as STORAGE_SITES
from pvui.frame.sections import errors_with_remedies
from pvui.frame.site_inputs import coordinates, search
from pvui.frame.state import set_site, use_atlas
from pvui.kit import cached, files, terms, widgets
from pvui.kit.i18n import md, number, place, tr
from pvui.kit.inputs import bound
from pvui.report.summary import answer_markdown
from pvui.site import charts, site_map

PRESETS = tuple(paper.site for paper in PAPER_SITES) + tuple(paper.site for paper in STORAGE_SITES)


def picker(study: Study) -> None:
    with st.container():  # However much the search says, the map keeps its place, and so its zoom.
        search()
    site_map.show(study.site)
    coordinates(study.site)
    by_name = {site.name: site for site in PRESETS}
    bound(
        st.pills,
        tr("The papers' sites"),
        "preset",
        next((site.name for site in PRESETS if site == study.site), None),
        lambda name: set_site(by_name[name]) if name else None,
        options=list(by_name),
        format_func=lambda name: place(by_name[name]),
        wrap=True,
    )


def offer_atlas(study: Study) -> None:
    """A file or typed means stay in use when the site moves, which is easy to forget."""
    if study.weather.measured or study.weather.monthly_kwh_m2_day:
        with st.container(horizontal=True, vertical_alignment="center"):
            st.markdown(md("Your own data stays in use if you move the site."))
            st.button(tr("Use the atlas instead"), on_click=use_atlas)


def headline(study: Study) -> None:
    best = cached.cheapest(study)
    notes = (*study.notes, *best.notes)
    with errors_with_remedies("answer"):
        design = cached.design(study)
        widgets.answer(*answer_markdown(study, design))
        notes += design.notes
    widgets.cautions(*notes)
    with st.container(horizontal=True, gap="xsmall"):
        st.page_link(
            "pages/design.py", label=tr("Change the load, the parts or the prices"), icon=":material/tune:"
        )
        st.page_link(
            "pages/sizing.py",
            label=md(
                "The ideal sizes behind it: {kwp:n} kWp and {kwh:n} kWh",
                kwp=best.pv_kwp,
                kwh=best.battery_useful_kwh,
            ),
            icon=":material/line_curve:",
        )
    harvest = cached.harvest(study.weather, study.system)
    sun = climate(harvest)
    widgets.figures(
        (tr("Horizontal, a day"), tr("{value:.2f} kWh/m²", value=harvest.ghi_kwh_m2.mean())),
        (tr("Tilted, a day"), tr("{value:.2f} kWh/m²", value=harvest.poa_kwh_m2.mean())),
        (tr("Clearness"), number(sun.mean_clearness, ".2f"), terms.CLEARNESS),
        (tr("Climate zone"), sun.zone, terms.ZONE),
        (tr("Worst month"), tr(MONTHS[sun.worst_month])),
    )
    widgets.provenance(harvest.origin, best.notes)


def months(study: Study) -> None:
    harvest = cached.harvest(study.weather, study.system)
    sun = climate(harvest)
    widgets.chart(charts.irradiation(sun, harvest.tilt_deg))
    if any(study.system.horizon_deg):
        widgets.chart(charts.skyline(study.site, study.system.horizon_deg))
    widgets.chart(charts.clearness(sun))
    files.table_buttons("months", lambda: {"month": range(1, 13), **vars(sun)})
