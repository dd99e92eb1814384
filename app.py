"""Shams: ``streamlit run app.py``, or ``shams app``."""

from pvui.frame import navigation

navigation.run()
