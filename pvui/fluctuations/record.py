"""The whole record's fluctuations, and what averaging hides of them."""

import numpy as np
import streamlit as st

from pvui.fluctuations import charts
from pvui.fluctuations.day import decomposed
from pvui.fluctuations.source import Source
from pvui.kit import widgets
from pvui.kit.i18n import md


def whole_record(shown: Source, chosen: np.datetime64) -> None:
    analysis, found = shown.analysis, shown.distributions
    widgets.side_by_side(charts.power_by_class(analysis), charts.ramps(found))
    st.markdown(md("Under broken cloud k has two peaks, in shade and in sun, and is seldom at its own mean."))
    widgets.side_by_side(charts.k_by_class(found), charts.k_by_air_mass(found))
    st.markdown(
        md(
            "Averaging to 10 minutes hides **{ten:.0%}** of this record's fluctuation power, and averaging "
            "to an hour hides **{sixty:.0%}**.",
            ten=analysis.share_hidden_by(600),
            sixty=analysis.share_hidden_by(3600),
        )
    )
    times, day, *_ = decomposed(shown, chosen, "haar")
    widgets.chart(charts.averaged(times, day, analysis.clearness.step_s))
