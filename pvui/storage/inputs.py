"""What the Storage page is to fit, and the fit."""

import datetime
from dataclasses import dataclass

import numpy as np
import streamlit as st

from pvcore.harvest.hourly import describe_origin
from pvcore.messages import Note
from pvcore.project.study import Study, Weather
from pvcore.storage import evidence, paper
from pvcore.storage.daily import DailyEnergy, daily_energy
from pvcore.storage.prediction import Analysis, Period, analyse
from pvcore.system import Load, System
from pvcore.weather import SolarRecord
from pvui.frame.state import update
from pvui.kit import cached
from pvui.kit.i18n import tr
from pvui.kit.inputs import KEEP, choice
from pvui.kit.memory import remembered


@dataclass(frozen=True)
class Choice:
    weather: Weather
    plane: System | None
    pv_kwp: float | None
    period: Period
    remove_seasons: bool
    load: Load

    @property
    def is_private(self) -> bool:
        return self.weather.measured is not None


@dataclass(frozen=True)
class Result:
    origin: Note
    energy: DailyEnergy
    period: Period
    analysis: Analysis
    ratios: dict[int, float]
    doubts: tuple[Note, ...]
    """About synthetic weather."""


def _record(weather: Weather) -> SolarRecord:
    """A PV log needs no site, so it is not checked against one."""
    return (
        weather.measured if weather.measured and weather.measured.quantity == "pv" else cached.record(weather)
    )


@remembered
def _energy(weather: Weather, plane: System | None, pv_kwp: float | None) -> DailyEnergy:
    return daily_energy(_record(weather), pv_kwp, (weather.site, plane) if plane else None)


@remembered
def result(chosen: Choice) -> Result:
    energy = _energy(chosen.weather, chosen.plane, chosen.pv_kwp).against(chosen.load)
    analysis = analyse(energy, chosen.period, remove_seasons=chosen.remove_seasons)
    ratios = {} if chosen.remove_seasons else evidence.predicted_over_real(analysis, energy, chosen.period)
    record = _record(chosen.weather)
    return Result(
        describe_origin(record, len(energy.known_kwh)),
        energy,
        chosen.period,
        analysis,
        ratios,
        record.notes if record.is_synthetic else (),
    )


def form(study: Study) -> Choice:
    record = _record(study.weather)
    kind = "synthetic" if record.is_synthetic else record.fingerprint[:12]
    planes = {"own": tr("The record's own"), "array": tr("Your array's"), "paper": tr("10°, as in the paper")}
    size, plane, year, start = st.columns(4)
    pv_kwp = size.number_input(
        tr("Array (kWp)"),
        value=None,
        step=0.1,
        format="%g",
        placeholder=tr("As logged") if record.quantity == "pv" else "1",
        disabled=record.quantity == "pv" and record.array_kwp is None,
        key="storage.kwp",
        **KEEP,
    )
    planes["own"] = tr("Horizontal") if record.quantity == "ghi" else planes["own"]
    with plane:
        usual = "array" if record.is_synthetic else "own"
        chosen_plane = choice(
            st.selectbox,
            tr("Plane"),
            f"storage.plane.{kind}",
            planes,
            usual,
            disabled=record.quantity != "ghi",
        )
    system = {"own": None, "array": study.system, "paper": System(tilt_deg=paper.TILT_DEG)}[chosen_plane]
    dates = _energy(study.weather, None, None).dates
    years = [int(str(year)) for year in np.unique(dates.astype("datetime64[Y]"))]

    def year_title(year: int) -> str:
        if not year:
            return tr("The whole record")
        return tr("Synthetic year {number}", number=year - years[0] + 1) if record.is_synthetic else str(year)

    options = [*years, 0] if record.is_synthetic else [0, *years]
    with year:
        chosen_year = choice(
            st.selectbox, tr("Year fitted"), f"storage.year.{kind}", {one: year_title(one) for one in options}
        )
    days = [datetime.date(2001, 1, 1) + datetime.timedelta(day) for day in range(365)]
    first_day = start.selectbox(
        tr("Starting on (day/month)"),
        days,
        format_func=lambda day: f"{day:%d/%m}",
        disabled=not chosen_year,
        key="storage.start",
        **KEEP,
    )
    with st.container(horizontal=True, vertical_alignment="center"):
        hint = tr(
            "Within a year, E mostly measures the seasons. Without them it measures the weather's own memory."
        )
        remove_seasons = st.toggle(tr("Remove the seasons first"), key="storage.seasons", help=hint, **KEEP)
        for site in paper.PAPER_SITES:
            hint = tr("The paper's site and array, on the atlas: its own measurements were never published.")
            st.button(
                tr("{site}, on the atlas", site=site.site.name), on_click=_use_preset, args=(site,), help=hint
            )
    return Choice(
        study.weather,
        system,
        pv_kwp,
        Period(chosen_year or None, first_day.month, first_day.day),
        remove_seasons,
        study.load.pattern,
    )


def _use_preset(site: paper.PaperSite) -> None:
    update(weather=Weather(site.site))
    st.session_state.update({"storage.kwp": paper.ARRAY_KWP, "storage.plane.synthetic": "paper"})
