"""Site: a place, its sun month by month, and what to buy there."""

import streamlit as st

from pvui.frame.navigation import open_page
from pvui.frame.sections import errors_with_remedies
from pvui.kit.i18n import escape_markdown, place
from pvui.kit.teaching import how_it_works
from pvui.site import sections, teaching

study = open_page()
st.title(escape_markdown(place(study.site)))
top = st.container()
chooser, months = st.columns([5, 6], gap="large")
with top, errors_with_remedies("site"):
    sections.headline(study)
    with months:
        sections.months(study)
with chooser:
    sections.picker(study)
    sections.offer_atlas(study)

how_it_works(teaching.EXPLANATION)
