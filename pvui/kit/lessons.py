"""A page's lesson, a step at a time. assets/lesson.css keeps it beside the chart."""

from dataclasses import dataclass

import streamlit as st

from pvcore.messages import Note
from pvui.kit.i18n import language, md, tr

LINK_KEY = "lesson"


@dataclass(frozen=True)
class Lesson:
    """tools/build_lessons.py writes docs/lessons.md from these."""

    title: Note
    address: str
    steps: tuple[Note, Note, Note]
    to_notice: Note

    @property
    def link(self) -> str:
        return f"{self.address}&{LINK_KEY}=1"


def open_the_first() -> None:
    """That the visitor comes to, as a link may ask."""
    st.session_state["lesson.asked"] = True


def _steps() -> dict[str, int | None]:
    """Where each lesson stands, from 0. None is closed."""
    return st.session_state.setdefault("lesson.steps", {})


def _go(lesson: Lesson, step: int | None) -> None:
    _steps()[lesson.address] = step


def title_with_lesson(title: str, lesson: Lesson) -> None:
    if st.session_state.pop("lesson.asked", False):
        _go(lesson, 0)
    is_open = _steps().get(lesson.address) is not None
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", key="title"):
        st.title(title)
        st.button(
            tr("Lesson"),
            icon=":material/school:",
            key="lesson-switch",
            on_click=_go,
            args=(lesson, None if is_open else 0),
        )
        if is_open:
            with st.container(key="lesson", gap="xsmall"):
                _panel(lesson)


@st.fragment
def _panel(lesson: Lesson) -> None:
    step, count = _steps().get(lesson.address) or 0, len(lesson.steps)
    st.markdown(f"**{md(lesson.title)}**")
    if step < count:
        st.caption(md("Step {step} of {steps}", step=step + 1, steps=count))
        st.markdown(md(lesson.steps[step]))
    else:
        st.caption(md("What to notice"))
        st.markdown(md(lesson.to_notice))
    with st.container(horizontal=True, gap="xsmall"):
        st.button(tr("Back"), on_click=_go, args=(lesson, step - 1), disabled=step == 0)
        st.button(tr("Next"), on_click=_go, args=(lesson, step + 1), disabled=step >= count, type="primary")
        if st.button(tr("Close"), on_click=_go, args=(lesson, None), type="tertiary"):
            st.rerun()
    if step == 0:
        st.markdown(f"[{md('Start from this link.')}]({lesson.link}&lang={language()})")
