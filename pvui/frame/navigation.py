"""The navigation, and what surrounds every page."""

import json
from functools import cache

import streamlit as st
from streamlit.runtime.scriptrunner import get_script_run_ctx

from pvcore.project.study import Study
from pvui import APP_DIR
from pvui.frame import address, needs, sidebar, warming
from pvui.frame.sections import errors_with_remedies
from pvui.frame.state import current_study
from pvui.frame.suited import study_for
from pvui.kit import i18n, refusals
from pvui.kit.i18n import tr

_SIDEBAR_PX = 270


def _visitors_language() -> str:
    return st.session_state.get("language", "en") if get_script_run_ctx(suppress_warning=True) else "en"


i18n.follow(_visitors_language)


def _navigation() -> st.Page:
    titles = {
        "site": tr("Site"),
        "data": tr("Data"),
        "sizing": tr("LOLP curves"),
        "storage": tr("Storage"),
        "map": tr("Map"),
        "fluctuations": tr("Fluctuations"),
        "design": tr("Design"),
        "pumping": tr("Pumping"),
    }
    # No page has an icon: Streamlit would fetch it from the internet, to show in the browser's tab.
    pages = [
        st.Page(APP_DIR / "pages" / f"{name}.py", title=title, url_path=name, default=name == "site")
        for name, title in titles.items()
    ]
    return st.navigation(pages, position="top")


@cache
def _asset(name: str) -> str:
    return (APP_DIR / "assets" / name).read_text(encoding="utf-8")


def _style() -> str:
    # Streamlit's own button has no translations, so the style sheet puts ours in its place.
    browse = json.dumps(tr("Choose a file"), ensure_ascii=False)
    css = _asset("style.css") + _asset("lesson.css") + f":root {{ --browse: {browse}; }}"
    return css + i18n.arabic_font_css() + _asset("right-to-left.css") if i18n.is_right_to_left() else css


def run() -> None:
    if "language" not in st.session_state:
        address.start_session()
    page = _navigation()
    st.set_page_config(
        f"{page.title} · Shams", _asset("icon.svg"), layout="wide", initial_sidebar_state=_SIDEBAR_PX
    )
    st.logo(_asset("logo.svg"), size="large", icon_image=_asset("icon.svg"))
    st.html(f"<style>{_style()}</style>")
    # After an entry the answer comes first, since the sidebar is on screen already.
    is_drawn = st.session_state.get("page") == page.url_path
    if is_drawn:
        refusals.enter(page.url_path, needs.of(study_for(page.url_path), page.url_path).inputs)
    else:
        _surround(page.url_path)
    address.show_notes(current_study())
    warming.wait_for("page")
    try:
        with errors_with_remedies("page"):
            page.run()
    except Exception:
        if is_drawn:
            _surround(page.url_path)
        raise
    if is_drawn:
        _surround(page.url_path)


def _surround(page: str) -> None:
    study = study_for(page)
    wanted = needs.of(study, page)
    refusals.enter(None)
    with st.sidebar:
        sidebar.show(study, wanted)
        address.follow(current_study(), page)
    st.session_state["page"] = page
    refusals.enter(page, wanted.inputs)  # A fragment that runs again belongs to the page.


def open_page() -> Study:
    """Each page's first call.

    Until ``st.navigation`` has run once, ``streamlit run`` treats pages/ the old way and runs a deep link's
    script without app.py. Declaring the navigation and starting again puts the frame around it.
    """
    if "language" not in st.session_state:
        _navigation()
        st.rerun()
    return study_for(refusals.current_place() or "")
