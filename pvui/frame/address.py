"""The browser's address: read once, for the study and the language, and after that kept in step with them."""

from pathlib import Path
from urllib.parse import urlencode

import streamlit as st

from pvcore.messages import Note
from pvcore.project import link
from pvcore.project.study import Study
from pvui.frame import keeping
from pvui.frame.state import open_study
from pvui.kit import lessons, widgets
from pvui.kit.components import mount
from pvui.kit.i18n import LANGUAGES, language, md, tr
from pvui.kit.presets import matching_preset

_TICKET = "kept"


def to_query(study: Study, code: str) -> dict[str, str]:
    return link.to_query(study, preset=matching_preset(study.load)) | {"lang": code}


def from_query(query: link.Query) -> tuple[Study, list[Note]]:
    study, notes = link.from_query(query, tr)
    return study, notes if query.get("lang", "en") in LANGUAGES else [link.unusable(query, ["lang"]), *notes]


def start_session() -> None:
    query = st.query_params.to_dict()
    wanted = (query.get("lang"), (st.context.locale or "")[:2].lower(), "en")
    st.session_state["language"] = next(code for code in wanted if code in LANGUAGES)
    if lessons.LINK_KEY in query:
        lessons.open_the_first()
    lacks_data = query.pop("lacks", None) is not None
    study, notes = from_query(query)
    if kept := keeping.find(query.get(_TICKET)):
        study = keeping.restored(study, kept)
    st.session_state.update({"link": (study, notes), "lacks": lacks_data})
    open_study(study)
    if kept:
        keeping.take_back(kept, study, query[_TICKET])


def follow(study: Study, page: str) -> None:
    """The page is sent too, since a change of page clears the query and it must be written again."""
    query = to_query(study, language())
    if st.session_state["lacks"]:
        query["lacks"] = "data"
    if ticket := keeping.keep(study):
        query[_TICKET] = ticket
    cookie = f"{keeping.COOKIE}={keeping.visitor()}"
    data = {"query": urlencode(query), "language": language(), "page": page, "cookie": cookie}
    mount(Path(__file__).with_suffix(".js"), data, key="address")


def show_notes(study: Study) -> None:
    """What was wrong with the link, until its study is changed; and a lost file, until that is settled."""
    opened, notes = st.session_state["link"]
    if study is opened:
        widgets.show_notes(notes)
    if study.weather.measured or keeping.is_private(study.load):
        st.session_state["lacks"] = False
    if st.session_state["lacks"]:
        with st.container(horizontal=True, vertical_alignment="center", key="lacks"):
            st.warning(md(link.LACKS_DATA), icon=":material/warning:")
            st.button(tr("Go on without it"), on_click=st.session_state.update, args=({"lacks": False},))
