"""Parts of a page that fail alone: bad input shows as a message, and the rest is still drawn."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, TypeVar

import streamlit as st

from pvcore.design.option import SOLAR
from pvcore.equipment import Controller, Inverter
from pvcore.messages import Note, ShamsError
from pvcore.project.study import Study
from pvui.frame.state import current_study, update, update_part, use_atlas
from pvui.kit.i18n import language, md, tr
from pvui.kit.widgets import show_error

Result = TypeVar("Result")
_ABOUT_THE_WEATHER = ("file", "data-", "monthly", "unit", "utc", "lat")
_ABOUT_ANOTHER_OPTION = ("generator-kw", "fuel-cap", "grid-km", "build")
_ABOUT_A_PART: dict[str | None, tuple[Note, dict[str, Any]]] = {
    "inverter-w": (Note("Clear my inverter and its price, and choose one for me"), {"inverter": Inverter()}),
    "controller-v": (
        Note("Clear my controller and its price, and choose one for me"),
        {"controller": Controller()},
    ),
}


@contextmanager
def errors_with_remedies(key: str) -> Iterator[None]:
    """Under a message about the weather or a part that will not do, offer a way out."""
    try:
        yield
    except ShamsError as error:
        show_error(error)
        if (error.setting or "").startswith(_ABOUT_THE_WEATHER):
            with st.container(horizontal=True, vertical_alignment="center"):
                st.page_link("pages/data.py", label=tr("Open the Data page"), icon=":material/upload_file:")
                if current_study().weather.measured:
                    st.button(tr("Use the atlas instead"), key=f"remedy-{key}", on_click=use_atlas)
        elif error.setting in _ABOUT_ANOTHER_OPTION and current_study().build not in (None, SOLAR):
            st.button(
                tr("Go back to solar alone"), key=f"remedy-{key}", on_click=update, kwargs={"build": SOLAR}
            )
        elif error.setting in _ABOUT_A_PART:
            label, open_part = _ABOUT_A_PART[error.setting]
            st.button(tr(label), key=f"remedy-{key}", on_click=update_part, args=("parts",), kwargs=open_part)


@st.fragment
def tabs(key: str, views: dict[str, Callable[[], None]]) -> None:
    """For views that change nothing outside them, so that they redraw without the rest of the page."""
    tabs_of_inputs(key, views)


def tabs_of_inputs(key: str, views: dict[str, Callable[[], None]]) -> None:
    """Only the open one is computed."""
    titles, widget_key = list(views), f"{key}.{language()}"
    if widget_key not in st.session_state:  # A run that restarts, or another language, forgets the open one.
        st.session_state[widget_key] = titles[st.session_state.get(key, 0) % len(titles)]
    drawn = st.tabs(titles, key=widget_key, on_change="rerun")
    for index, (tab, view) in enumerate(zip(drawn, views.values(), strict=True)):
        if tab.open:
            st.session_state[key] = index
            with tab, errors_with_remedies(key):
                view()


def once_there(
    view: Callable[[Study, Result], None], study: Study, result: Result | None
) -> Callable[[], None]:
    def show() -> None:
        if result:
            view(study, result)
        else:
            st.caption(md("This will show once the message above is settled."))

    return show
