"""The browser's address: read once, for the study and the language, and after that kept in step with them."""

from pathlib import Path
from urllib.parse import urlencode

import streamlit as st

from pvcore.messages import Note
from pvcore.project import link
from pvcore.project.study import Study
from pvui.frame.state import open_study
from pvui.kit import widgets
from pvui.kit.components import mount
from pvui.kit.i18n import LANGUAGES, language, tr
from pvui.kit.presets import matching_preset


def to_query(study: Study, code: str) -> dict[str, str]:
    return link.to_query(study, preset=matching_preset(study.load)) | {"lang": code}


def from_query(query: link.Query) -> tuple[Study, list[Note]]:
    study, notes = link.from_query(query, tr)
    return study, notes if query.get("lang", "en") in LANGUAGES else [link.unusable(query, ["lang"]), *notes]


def start_session() -> None:
    query = st.query_params.to_dict()
    wanted = (query.get("lang"), (st.context.locale or "")[:2].lower(), "en")
    st.session_state["language"] = next(code for code in wanted if code in LANGUAGES)
    study, notes = from_query(query)
    st.session_state["link"] = (study, notes)
    open_study(study)


def follow(study: Study, page: str) -> None:
    """The page is sent too, since a change of page clears the query and it must be written again."""
    data = {"query": urlencode(to_query(study, language())), "language": language(), "page": page}
    mount(Path(__file__).with_suffix(".js"), data, key="address")


def show_notes(study: Study) -> None:
    """What was wrong with the link, until its study is changed."""
    opened, notes = st.session_state["link"]
    if study is opened:
        widgets.show_notes(notes)
