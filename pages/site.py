"""Site: a place, its sun month by month, and its cheapest system."""

import streamlit as st

from pvcore.harvest.climate import climate
from pvcore.messages import MONTHS
from pvui.frame import site_inputs as site
from pvui.frame.navigation import open_page
from pvui.frame.sections import errors_with_remedies
from pvui.kit import cached, terms, widgets
from pvui.kit.i18n import escape_markdown, number, place, tr
from pvui.kit.sizings import cheapest_sentence
from pvui.kit.teaching import how_it_works
from pvui.site import charts, teaching

study = open_page()
st.title(escape_markdown(place(study.site)))
top = st.container()
chooser, months = st.columns([5, 6], gap="large")
with chooser:
    site.picker(study)
    site.offer_atlas(study)

with top, errors_with_remedies():
    harvest, best = cached.harvest(study.weather, study.system), cached.cheapest(study)
    sun = climate(harvest)
    widgets.answer(cheapest_sentence(study, best))
    widgets.figures(
        (tr("Horizontal, a day"), tr("{value:.2f} kWh/m²", value=harvest.ghi_kwh_m2.mean())),
        (tr("Tilted, a day"), tr("{value:.2f} kWh/m²", value=harvest.poa_kwh_m2.mean())),
        (tr("Clearness"), number(sun.mean_clearness, ".2f"), terms.CLEARNESS),
        (tr("Climate zone"), sun.zone, terms.ZONE),
        (tr("Worst month"), tr(MONTHS[sun.worst_month])),
    )
    widgets.provenance(harvest.origin, best.notes)
    with months:
        widgets.chart(charts.irradiation(sun, harvest.tilt_deg))
        widgets.chart(charts.clearness(sun))
        with st.container(horizontal=True, vertical_alignment="center"):
            widgets.csv_button("months", lambda: {"month": range(1, 13), **vars(sun)})
            st.page_link(
                "pages/sizing.py", label=tr("See why this is the cheapest"), icon=":material/line_curve:"
            )

how_it_works(teaching.EXPLANATION)
