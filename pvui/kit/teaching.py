"""“How it works”, at the foot of a page. Each page has its own in its teaching.py."""

import streamlit as st

from pvcore.messages import Note
from pvui.kit.i18n import md, tr

Explanation = tuple[Note | str, ...]
"""A method's steps, equations and source. Plain strings are LaTeX."""


def how_it_works(explanation: Explanation) -> None:
    with st.expander(tr("How it works"), icon=":material/function:"):
        for part in explanation:
            if isinstance(part, Note):
                st.markdown(md(part))
            else:
                st.latex(part)
