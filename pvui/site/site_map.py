"""The map that picks the site: Algeria's, or the world's."""

import streamlit as st

from pvcore.site import Site
from pvcore.site.borders import in_algeria
from pvui.frame.state import set_site
from pvui.kit import algeria_map, world_map
from pvui.kit.i18n import tr
from pvui.kit.inputs import choice

_VIEW, _SEEN = "site-map.view", "site-map.seen"
_HEIGHT_PX = 400


def show(site: Site) -> None:
    is_abroad = not in_algeria(site.latitude_deg, site.longitude_deg)
    if st.session_state.get(_SEEN) != site:
        st.session_state[_SEEN] = site
        is_foreign_town = is_abroad and bool(site.name)
        st.session_state[_VIEW] = "world" if is_foreign_town or not algeria_map.frames(site) else "algeria"
    titles = {"algeria": tr("Algeria"), "world": tr("World")}
    view = choice(st.segmented_control, tr("Map"), _VIEW, titles, required=True, label_visibility="collapsed")
    if view == "algeria":
        algeria_map.show("site-map", site, on_click=set_site, height_px=_HEIGHT_PX)
    else:
        world_map.show(
            "world-map", site, on_click=_stay_on_the_world, zoom_to_site=is_abroad, height_px=_HEIGHT_PX
        )


def _stay_on_the_world(site: Site) -> None:
    st.session_state[_SEEN] = site
    set_site(site)
