"""One day: choosing it, its answer, and its split by time scale."""

import numpy as np
import streamlit as st

from pvcore.arrays import Dates, Floats
from pvcore.fluctuations.analysis import CLASS_NAMES, day_class
from pvcore.fluctuations.remedies import Day, whole_day
from pvcore.fluctuations.wavelets import WAVELETS, components
from pvcore.messages import Note
from pvui.fluctuations import charts
from pvui.fluctuations.charts import duration
from pvui.fluctuations.source import Source
from pvui.kit import terms, widgets
from pvui.kit.i18n import date, md, number, tr
from pvui.kit.inputs import KEEP, bound
from pvui.kit.memory import remembered


def chosen_day(shown: Source) -> np.datetime64:
    """The day last picked, or else the most variable of the long ones."""
    analysis = shown.analysis
    picked = np.datetime64(st.session_state.get("fluctuations.day", "NaT"), "D")
    return (
        picked
        if picked in analysis.dates
        else analysis.dates[(analysis.variability * analysis.hours).argmax()]
    )


def _pick(day: object) -> None:
    st.session_state["fluctuations.day"] = str(day)


def headline(shown: Source, chosen: np.datetime64) -> None:
    analysis, today = shown.analysis, shown.analysis.dates == chosen
    levels, day = analysis.levels(today), whole_day(analysis.clearness, chosen)
    if not levels:
        widgets.answer(md("On {date} there are too few readings to show a fluctuation.", date=date(chosen)))
        return
    strongest, reference_w_m2 = max(levels, key=lambda level: level.power), day.reference_w_m2.mean()
    widgets.answer(
        md(
            "On {date}, the strongest swings lasted about **{persistence}** and were typically "
            "**{swing:,.0f} W/m²**. Within {finest}, one change in twenty passed **{fast:,.0f} W/m²**.",
            date=date(chosen),
            persistence=duration(strongest.persistence_s),
            swing=strongest.rms_step * reference_w_m2,
            finest=duration(levels[0].persistence_s),
            fast=levels[0].p95_step * reference_w_m2,
        )
    )
    clearness = float(analysis.mean_clearness[today][0])
    widgets.figures(
        (tr("Clearness"), number(clearness, ".2f"), terms.CLEARNESS),
        (tr("Class of day"), tr(CLASS_NAMES[day_class(clearness)])),
        (
            tr("RMS swing of k"),
            number(analysis.variability[today][0], ".3f"),
            Note("Of the swings that last up to a quarter of an hour."),
        ),
        (tr("Step"), duration(analysis.clearness.step_s)),
    )


def day_picker(shown: Source, chosen: np.datetime64) -> None:
    dates = shown.analysis.dates
    if len(dates) == 1:
        return

    def clicked() -> None:
        for point in st.session_state["calendar"].selection.points:
            _pick(np.ravel(point["customdata"])[0])

    left, right = st.columns([1, 4])
    with left:
        options = dates.astype(str).tolist()
        bound(st.selectbox, tr("Day"), "day", str(chosen), _pick, options=options)
        st.caption(md("Or click a day of the calendar. The brighter it is, the more its sunlight swung."))
    with right:
        widgets.chart(
            charts.calendar(shown.analysis, chosen),
            key="calendar",
            on_select=clicked,
            selection_mode="points",
        )


@remembered
def decomposed(shown: Source, chosen: np.datetime64, wavelet: str) -> tuple[Dates, Day, Floats, Floats]:
    """The day's clock times, the day, its components, and their persistences."""
    day = whole_day(shown.analysis.clearness, chosen)
    persistences_s = shown.analysis.persistences_s[: max(int(np.log2(len(day.k))), 1)]
    return (
        shown.analysis.clearness.clock_times(day.steps),
        day,
        components(day.k, len(persistences_s), wavelet),
        persistences_s,
    )


def one_day(shown: Source, chosen: np.datetime64) -> None:
    wavelet = st.segmented_control(
        tr("Wavelet"),
        list(WAVELETS),
        default="haar",
        format_func=WAVELETS.__getitem__,
        required=True,
        key="wavelet",
        **KEEP,
    )
    times, day, parts, persistences_s = decomposed(shown, chosen, wavelet or "haar")
    widgets.chart(charts.day_stack(times, day, parts, persistences_s))
    labels = [*map(duration, persistences_s), tr("Trend")]
    first, last = st.select_slider(
        tr("Rebuild the signal from these scales"),
        range(len(labels)),
        (min(3, len(labels) - 1), len(labels) - 1),
        labels.__getitem__,
    )
    widgets.side_by_side(
        charts.rebuilt(times, day, parts[first : last + 1].sum(axis=0)),
        charts.scalogram(times, day, parts, persistences_s),
    )


def day_columns(shown: Source, chosen: np.datetime64) -> dict[str, np.ndarray]:
    times, day, parts, persistences_s = decomposed(shown, chosen, "haar")
    names = [*(f"detail_{seconds:g}_s" for seconds in persistences_s), "trend"]
    return {
        "time": times,
        "g0_w_m2": day.reference_w_m2,
        "k": day.blanked(day.k),
        **dict(zip(names, day.blanked(parts), strict=True)),
    }
