"""Twelve monthly means, typed in."""

from functools import partial

import streamlit as st

from pvcore.harvest.climate import climate
from pvcore.messages import MONTHS
from pvcore.project.study import Study, Weather
from pvcore.system import System
from pvcore.weather import monthly_record
from pvcore.weather.atlas import atlas
from pvui.frame.state import update_part
from pvui.kit import cached, refusals, widgets
from pvui.kit.i18n import md, tr
from pvui.kit.inputs import number_field


@st.fragment
def form(study: Study) -> None:
    st.markdown(
        md(
            "Type the mean horizontal irradiation of each month, in kWh/m² a day. This works anywhere on "
            "Earth."
        )
    )
    typed: dict[int, float | None] = st.session_state.setdefault("monthly.typed", {})
    starting = study.weather.monthly_kwh_m2_day or _atlas_means(study)
    means = [typed.get(month, value) for month, value in enumerate(starting)]
    for month, cell in enumerate(column for _ in range(3) for column in st.columns(4)):
        with cell:
            keep = partial(typed.__setitem__, month)
            number_field(tr(MONTHS[month]), f"monthly.{month}", means[month], keep)
    is_unread = any(refusals.entry(f"monthly.{month}") is not None for month in range(12))
    if st.button(tr("Use these means"), type="primary") and not is_unread:
        with widgets.explained_errors():
            given = tuple(mean for mean in means if mean is not None)
            monthly_record(study.site, given)
            update_part("weather", measured=None, monthly_kwh_m2_day=given)
            st.rerun()


def _atlas_means(study: Study) -> tuple[float | None, ...]:
    if not atlas().covers(study.site):
        return (None,) * 12
    return tuple(climate(cached.harvest(Weather(study.site), System())).ghi_kwh_m2_day.round(2).tolist())
