"""The record in use: what it is, and how good."""

import datetime
from collections.abc import Iterator

import numpy as np
import streamlit as st

from pvcore.calendar import DAY_S, describe_duration, monthly_mean
from pvcore.harvest.climate import climate
from pvcore.messages import Note
from pvcore.project.study import Study, Weather
from pvcore.quality.summary import QUANTITIES
from pvcore.quality.whereabouts import is_unplaced
from pvcore.weather import SolarRecord
from pvcore.weather.atlas import atlas
from pvcore.weather.record import shows_clouds
from pvui.data import charts, plane, whereabouts
from pvui.frame import needs
from pvui.frame.state import use_atlas
from pvui.frame.suited import is_too_short
from pvui.kit import cached, files, widgets
from pvui.kit.i18n import date, md, number, place, tr


def headline(study: Study) -> None:
    record = cached.record(study.weather)
    if record.is_synthetic:
        origin = cached.harvest(study.weather, study.system).origin
        widgets.answer(
            md(
                "The weather at {site} comes from **{origin}**, with {ghi:.2f} kWh/m² a day on the "
                "horizontal. Bring measurements, and they will take its place.",
                site=place(study.site),
                origin=origin,
                ghi=record.power_w.mean() * 0.024,
            )
        )
        _doubts(study, record.notes)
        widgets.small_print(record.notes)
        return
    summary = cached.summary(study.weather)
    widgets.answer(
        md(
            "Shams now uses **{name}**: {quantity} at {site}, from {first} to {last}.",
            name=record.name,
            quantity=QUANTITIES[record.quantity],
            site=place(study.site),
            first=date(record.start + np.timedelta64(round(500 * record.step_s), "ms")),
            last=date(record.end - np.timedelta64(round(500 * record.step_s), "ms")),
        ),
        *map(md, _pages_that_use_it(study.weather, record)),
    )
    whereabouts.move(study)
    _doubts(study, summary.notes)
    total = (
        Note("{total:n} kWh", total=record.total_kwh)
        if record.quantity == "pv"
        else Note("{total:n} kWh/m²", total=record.total_kwh)
    )
    widgets.figures(
        (tr("Step"), tr(describe_duration(record.step_s))),
        (
            tr("Clock"),
            tr("Local days") if record.is_daily else f"UTC{number(record.utc_offset_h or 0, '+.3g')}",
        ),
        (tr("Readings"), number(int(np.count_nonzero(~np.isnan(record.power_w))), ",")),
        (
            tr("Coverage"),
            number(summary.coverage, ".1%"),
            Note("The share of the record's daylight that has readings."),
        ),
        (tr("Total"), tr(total)),
    )
    widgets.small_print(summary.notes)


def _doubts(study: Study, notes: tuple[Note, ...]) -> None:
    plane.question(study)
    whereabouts.question(study)
    others = (note for note in (*study.notes, *notes) if not is_unplaced([note]))
    widgets.cautions(*others, offer_remedy=False)


def _pages_that_use_it(weather: Weather, record: SolarRecord) -> Iterator[Note]:
    if is_too_short(weather, needs.DAYS_TO_SIZE):
        yield Note("It is too short to size a system, so the pages that do so use the atlas.")
    elif is_too_short(weather, needs.DAYS_FOR_STORAGE):
        yield Note("It is too short for the Storage page, which uses the atlas.")
    else:
        return
    if shows_clouds(record):
        yield Note("The Fluctuations page uses it.")


@st.fragment
def series(study: Study) -> None:
    record, steps = cached.record(study.weather), slice(None)
    first, last = (time.astype("datetime64[D]").item() for time in (record.start, record.end))
    if (last - first).days > 7 and not record.is_daily:
        start, end = st.slider(tr("Days shown"), first, last, (first, last), format="DD/MM/YYYY")
        elapsed_s = (
            (day - first).days * DAY_S - record.start_s % DAY_S
            for day in (start, end + datetime.timedelta(1))
        )
        steps = slice(*(max(int(seconds / record.step_s), 0) for seconds in elapsed_s))
    widgets.chart(charts.series(record, steps))


def carpet(study: Study) -> None:
    widgets.chart(charts.carpet(cached.record(study.weather)))
    st.caption(md("Blank cells are gaps. A step in the edge of the bright band is a clock that jumped."))


def months(study: Study) -> None:
    if is_too_short(study.weather, needs.DAYS_TO_SIZE):
        st.markdown(md("The record is too short for monthly means."))
        return
    harvest, weather = cached.harvest(study.weather, study.system), study.weather
    own = ~harvest.is_synthetic if weather.measured else np.ones(len(harvest.dates), bool)
    reference = None
    if atlas().covers(study.site) and weather != Weather(study.site):
        reference = climate(cached.harvest(Weather(study.site), study.system)).ghi_kwh_m2_day
    means = monthly_mean(harvest.dates[own], harvest.ghi_kwh_m2[own])
    widgets.chart(charts.months_against_atlas(means, reference, tr("In use")))


def actions(study: Study) -> None:
    with st.container(horizontal=True):
        summary = cached.summary(study.weather)
        files.table_buttons("record", summary.cleaned_table, tr("The cleaned record"), len(summary.cleaned_w))
        if study.weather != Weather(study.site):
            st.button(tr("Use the atlas instead"), on_click=use_atlas)
