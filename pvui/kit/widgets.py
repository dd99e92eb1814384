"""The pieces from which every page is laid out."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import plotly.graph_objects as go
import streamlit as st
from markupsafe import Markup

from pvcore.messages import Caution, Note, ShamsError
from pvcore.quality.whereabouts import cautions_in_order, is_unplaced
from pvcore.weather.trust import is_first_estimate
from pvui.kit import refusals
from pvui.kit.components import mount
from pvui.kit.i18n import escape_markdown, is_right_to_left, md, tr, with_subscripts

Figure = tuple[str, str] | tuple[str, str, Note]
_ARABIC, _RIGHT_TO_LEFT = re.compile("[\u0621-\u064a]"), "\u200f"
_CHART_CONFIG = {
    "displaylogo": False,
    "modeBarButtons": [["toImage", "resetScale2d"]],
    "toImageButtonOptions": {"filename": "shams", "scale": 2},
}


@contextmanager
def explained_errors(*, as_question: bool = False) -> Iterator[None]:
    """Show bad input as its message, in place of what could not be drawn."""
    try:
        yield
    except ShamsError as error:
        if as_question:
            st.info(md(error.note), icon=":material/help:")
        else:
            show_error(error)


def show_error(error: ShamsError) -> None:
    st.error(md(error.note), icon=":material/error:")


def answer(*paragraphs: str) -> None:
    """With a warning, if an entry on the page is not in it."""
    with st.container(key="answer", gap="xsmall"):
        st.markdown("  \n".join(paragraphs))
        if waiting := refusals.on_this_page():
            with st.container(key="stale", horizontal=True, vertical_alignment="center", gap="xsmall"):
                warning = md(
                    "**Out of date.** This answer does not use what you entered in: {fields}.",
                    fields=[refusal.label for refusal in waiting.values()],
                )
                *_, latest = waiting.values()  # Its reason, under its field, may be off the screen.
                st.markdown(f"{warning} {md(latest.reason)}", width="stretch")
                st.button(tr("Discard"), on_click=refusals.give_up, args=(list(waiting),))


def figures(*items: Figure, key: str = "main") -> None:
    """A row of headline numbers: label, value and, for a term of art, its tooltip."""
    with st.container(horizontal=True, key=f"figures-{key}"):
        for label, value, *tooltip in items:
            st.metric(with_subscripts(label), value, help=md(tooltip[0]) if tooltip else None)


def provenance(origin: Note, notes: Iterable[Note] = ()) -> None:
    """Name a result's data, with the notes on it but for its ``cautions``."""
    small_print((Note("Data: {origin}.", origin=origin), *notes))


def cautions(*notes: Note, offer_remedy: bool = True) -> None:
    """Those among the notes. They stand right under the answer that they bear on."""
    doubts = [md(note) for note in cautions_in_order(notes)]
    if offer_remedy and is_unplaced(notes):
        remedy = tr("Say where it was measured"), ":material/location_on:"
    elif offer_remedy and is_first_estimate(notes):
        remedy = tr("Download this site's weather"), ":material/cloud_download:"
    else:
        remedy = None
    if doubts:
        with st.container(gap="xxsmall"):
            listed = "\n".join(f"- {doubt}" for doubt in doubts) if len(doubts) > 1 else doubts[0]
            st.warning(listed, icon=":material/warning:")
            if remedy:
                st.page_link("pages/data.py", label=remedy[0], icon=remedy[1])


def show_notes(notes: Sequence[Note]) -> None:
    cautions(*notes)
    small_print(notes)


def small_print(notes: Iterable[Note]) -> None:
    if remarks := [md(note) for note in notes if not isinstance(note, Caution)]:
        st.caption(" ".join(remarks))


def chart(figure: go.Figure, **options: Any) -> Any:
    return st.plotly_chart(figure, config=_CHART_CONFIG, **options)


def side_by_side(*charts: go.Figure) -> None:
    for column, figure in zip(st.columns(len(charts)), charts, strict=True):
        with column:
            chart(figure)


def drawing(markup: Markup, key: str) -> None:
    mount(Path(__file__).with_name("drawing.js"), {"markup": str(markup)}, key=key)


def table(columns: dict[str, Any], **options: Any) -> None:
    """Real HTML, which wraps on a phone, turns for Arabic and can be read aloud. Its cells stay text."""
    cells = {_cell(title): [_cell(str(cell)) for cell in column] for title, column in columns.items()}
    st.table(cells, border="horizontal", hide_index=True, **options)


def _cell(text: str) -> str:
    """One that holds Arabic runs right to left, even if it starts with a figure and its unit."""
    mark = _RIGHT_TO_LEFT if is_right_to_left() and _ARABIC.search(text) else ""
    return mark + with_subscripts(escape_markdown(text))


def folded(label: str, key: str, view: Callable[[], None], icon: str | None = None) -> None:
    """An expander that is drawn only while it is open, which spares a class's server most widgets."""
    widget_key = f"folded.{key}"
    if widget_key not in st.session_state:  # A run that restarts forgets that it was open.
        st.session_state[widget_key] = st.session_state.get(f"{widget_key}.open", False)
    expander = st.expander(label, key=widget_key, icon=icon, on_change="rerun")
    st.session_state[f"{widget_key}.open"] = bool(expander.open)
    if expander.open:
        with expander:
            view()
