"""“How it works” and the lesson, at the foot of a page. Each page has its own in its teaching.py."""

from dataclasses import dataclass

import streamlit as st

from pvcore.messages import Note
from pvui.kit.i18n import language, md, tr

Explanation = tuple[Note | str, ...]
"""A method's steps, equations and source. Plain strings are LaTeX."""


@dataclass(frozen=True)
class Lesson:
    """tools/build_lessons.py writes docs/lessons.md from these."""

    title: Note
    address: str
    steps: tuple[Note, Note, Note]
    to_notice: Note


def how_it_works(explanation: Explanation, lesson: Lesson | None = None) -> None:
    with st.expander(tr("How it works"), icon=":material/function:"):
        for part in explanation:
            if isinstance(part, Note):
                st.markdown(md(part))
            else:
                st.latex(part)
    if lesson:
        with st.expander(md("Lesson: {title}", title=lesson.title), icon=":material/school:"):
            st.markdown(f"[{md('Start from this link.')}]({lesson.address}&lang={language()})")
            st.markdown("\n".join(f"1. {md(step)}" for step in lesson.steps))
            st.markdown(md("**What to notice.** {text}", text=lesson.to_notice))
