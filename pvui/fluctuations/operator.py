"""For a plant's operator: tomorrow's swings, and what to do about them."""

import datetime

import numpy as np
import streamlit as st

from pvcore.calendar import ONE_DAY
from pvcore.fluctuations import remedies
from pvcore.fluctuations.analysis import CLASS_NAMES, EVENT_THRESHOLD, day_class
from pvcore.fluctuations.forecast import forecast, plant_kw
from pvcore.messages import Note, Plural, ShamsError, require_between
from pvcore.project.study import Study
from pvui.fluctuations import charts
from pvui.fluctuations.charts import duration
from pvui.fluctuations.source import Source
from pvui.kit import widgets
from pvui.kit.i18n import md, number, place, tr
from pvui.kit.inputs import KEEP, number_field
from pvui.kit.memory import remembered


@remembered
def _buffer_needed(shown: Source, plant_kwp: float, speed_m_s: float, levels: int) -> tuple[float, float]:
    return remedies.buffer_needed(shown.analysis, plant_kwp, speed_m_s, levels)


def _plant_kwp() -> float:
    def take(plant_kwp: float | None) -> None:
        if plant_kwp is None:
            raise ShamsError("Type the plant's size, in kWp.")
        require_between(plant_kwp, 0.01, 1e7, Note("The plant's size, in kWp,"))
        st.session_state["plant"] = plant_kwp

    plant_kwp = st.session_state.get("plant", 1000.0)
    number_field(tr("Plant (kWp)"), "plant", plant_kwp, take)
    return plant_kwp


def tomorrow(study: Study, shown: Source) -> None:
    left, middle, right = st.columns(3)
    clearness = left.slider(
        tr("Tomorrow's mean clearness"), 0.2, 0.8, 0.6, 0.01, "localized", key="tomorrow.k", **KEEP
    )
    times = datetime.time(5), datetime.time(20), datetime.time(12, 30), datetime.timedelta(minutes=30)
    time = middle.slider(tr("Clock time"), *times, key="tomorrow.time", **KEEP)
    with right:
        plant_kwp = _plant_kwp()
    own, plane_deg = (None, None) if shown.is_sample else (shown.model, shown.analysis.clearness.plane_deg)
    date = np.datetime64("today") + ONE_DAY
    expected = forecast(own, clearness, study.site, date, time.hour + time.minute / 60, plane_deg)
    level = int(np.abs(np.log(expected.persistences_s / 60)).argmin())
    typical_kw, p95_kw = (plant_kw(swing, plant_kwp) for swing in (expected.typical_w_m2, expected.p95_w_m2))
    st.markdown(
        md(
            "**{kind}** at {site}: swings that last {persistence} will typically be **{typical:,.0f} W/m² "
            "({typical_kw:n} kW)**, and 95% of them under **{high:,.0f} W/m² ({high_kw:n} kW)**. Expect "
            "about **{events:n}** in the day to pass {threshold:.0%} of G₀, which at this hour is "
            "{passing:,.0f} W/m².",
            kind=CLASS_NAMES[day_class(clearness)],
            site=place(study.site),
            persistence=duration(expected.persistences_s[level]),
            typical=expected.typical_w_m2[level],
            typical_kw=typical_kw[level],
            high=expected.p95_w_m2[level],
            high_kw=p95_kw[level],
            events=round(expected.events_a_day[level]),
            threshold=EVENT_THRESHOLD,
            passing=EVENT_THRESHOLD * expected.reference_w_m2,
        )
    )
    widgets.show_notes([expected.basis])
    widgets.chart(charts.swings(expected))
    coverage = dict(expected.coverage)
    widgets.table(
        {
            tr("Persistence"): [duration(seconds) for seconds in expected.persistences_s],
            tr("Typical (W/m²)"): [number(value, ",.0f") for value in expected.typical_w_m2],
            tr("95% (W/m²)"): [number(value, ",.0f") for value in expected.p95_w_m2],
            tr("Typical (kW)"): [number(value) for value in typical_kw],
            tr("95% (kW)"): [number(value) for value in p95_kw],
            tr("Events a day"): [number(value, ".1f") for value in expected.events_a_day],
            tr("Coverage"): [
                number(coverage[s], ".1%") if s in coverage else "–" for s in expected.persistences_s
            ],
        },
        height="content",
    )
    st.caption(
        md(
            "Coverage is the share of swings that the 95% band held on days left out of its fit. The kW are "
            "as at one point: a large plant's area smooths them."
        )
    )


def remedy(shown: Source, chosen: np.datetime64) -> None:
    analysis, step_s = shown.analysis, shown.analysis.clearness.step_s
    left, middle, right = st.columns(3)
    speed_m_s = middle.slider(tr("Speed of the clouds (m/s)"), 2, 30, 10, key="clouds", **KEEP)
    options = range(1, len(analysis.persistences_s))
    usual = min(options, key=lambda levels: abs(np.log(step_s * 2**levels / 960)))
    levels = right.select_slider(
        tr("Remove every swing shorter than"), options, usual, lambda n: duration(step_s * 2**n)
    )
    with left:
        plant_kwp = _plant_kwp()
    smooth = remedies.smooth_day(analysis.clearness, chosen, plant_kwp, speed_m_s, levels)
    buffer_kw, buffer_kwh = _buffer_needed(shown, plant_kwp, speed_m_s, levels)
    st.markdown(
        md(
            "A plant {side:,.0f} m square already makes this day's changes over {step} **{reduction:.0%}** "
            "smaller. To remove every swing shorter than {time} takes a buffer of **{kw:n} kW** and "
            "**{kwh:n} kWh**.",
            side=remedies.plant_side_m(plant_kwp),
            step=duration(step_s),
            reduction=max(smooth.area_reduction, 0),
            time=duration(step_s * 2**levels),
            kw=buffer_kw,
            kwh=buffer_kwh,
        )
    )
    widgets.chart(charts.smoothing(analysis.clearness.clock_times(smooth.day.steps), smooth))
    st.caption(
        md(
            Plural(
                "The buffer is enough for the record's {count} day. It has no losses and knows what is "
                "coming, so a real one must be larger.",
                "The buffer is enough for the record's {count} most variable days. It has no losses and "
                "knows what is coming, so a real one must be larger.",
            ),
            count=min(len(analysis.dates), remedies.WORST_DAYS),
        )
    )
