"""The navigation, and what surrounds every page."""

import json
from functools import cache
from pathlib import Path
from urllib.parse import urlencode

import streamlit as st
from streamlit.runtime.scriptrunner import get_script_run_ctx

from pvcore.project import link
from pvcore.project.study import Study
from pvui import APP_DIR
from pvui.frame import sidebar
from pvui.frame.state import current_study, open_study
from pvui.kit import i18n, widgets
from pvui.kit.components import mount
from pvui.kit.i18n import LANGUAGES, tr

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
    }
    # No page has an icon: Streamlit would fetch it from the internet, to show in the browser's tab.
    pages = [
        st.Page(APP_DIR / "pages" / f"{address}.py", title=title, url_path=address, default=address == "site")
        for address, title in titles.items()
    ]
    return st.navigation(pages, position="top")


@cache
def _asset(name: str) -> str:
    return (APP_DIR / "assets" / name).read_text(encoding="utf-8")


def _start_session() -> None:
    """The address is read once. After that it follows the study."""
    query = st.query_params.to_dict()
    wanted = (query.get("lang"), (st.context.locale or "")[:2].lower(), "en")
    st.session_state["language"] = next(code for code in wanted if code in LANGUAGES)
    study, st.session_state["link.notes"] = link.from_query(query)
    st.session_state["link.study"] = study
    open_study(study)


def _style() -> str:
    # Streamlit's own button has no translations, so the style sheet puts ours in its place.
    css = (
        _asset("style.css") + f":root {{ --browse: {json.dumps(tr('Choose a file'), ensure_ascii=False)}; }}"
    )
    return css + i18n.arabic_font_css() + _asset("right-to-left.css") if i18n.is_right_to_left() else css


def run() -> None:
    if "language" not in st.session_state:
        _start_session()
    page, study = _navigation(), current_study()
    st.set_page_config(
        f"{page.title} · Shams", _asset("icon.svg"), layout="wide", initial_sidebar_state=_SIDEBAR_PX
    )
    st.logo(_asset("logo.svg"), size="large", icon_image=_asset("icon.svg"))
    st.html(f"<style>{_style()}</style>")
    query = urlencode(link.to_query(study, i18n.language()))
    mount(
        Path(__file__).with_name("address.js"),
        {"query": query, "language": i18n.language(), "page": page.url_path},
        key="address",
    )
    with st.sidebar:
        sidebar.show(study)
    if study is st.session_state["link.study"]:
        widgets.show_notes(st.session_state["link.notes"])
    with widgets.explained_errors():
        page.run()


def open_page() -> Study:
    """Each page's first call.

    Until ``st.navigation`` has run once, a server treats pages/ the old way and runs a deep link's script
    without app.py. Declaring the navigation and starting again puts the frame around it.
    """
    if "language" not in st.session_state:
        _navigation()
        st.rerun()
    return current_study()
