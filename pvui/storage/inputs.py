"""What the Storage page is to fit, and the fit."""

import datetime
import re
from dataclasses import dataclass

import streamlit as st

from pvcore.calendar import year_of
from pvcore.harvest.hourly import describe_origin
from pvcore.messages import Caution, Note, ShamsError, require_positive
from pvcore.project.study import Study, Weather
from pvcore.storage import evidence, paper
from pvcore.storage.daily import DailyEnergy, daily_energy
from pvcore.storage.prediction import Analysis, Period, analyse, kwp_to_meet
from pvcore.system import Load, System
from pvcore.text import ASCII_DIGITS
from pvcore.weather import SolarRecord
from pvui.frame.state import update
from pvui.kit import cached, refusals
from pvui.kit.i18n import place, tr
from pvui.kit.inputs import KEEP, bound, choice, number_field
from pvui.kit.memory import remembered

_KWP, _START = "storage.kwp", "storage.start"
_FIELD_PX = 215
"""Fields wrap at this width, where columns would cut their longest entry short."""


@dataclass(frozen=True)
class Choice:
    """Without ``pv_kwp``, the array is a PV log's own, or else the one whose mean yield meets the load."""

    weather: Weather
    plane: System | None
    pv_kwp: float | None
    period: Period
    remove_seasons: bool
    load: Load

    @property
    def is_private(self) -> bool:
        return self.weather.measured is not None or bool(self.load.name)


@dataclass(frozen=True)
class Result:
    origin: Note
    energy: DailyEnergy
    period: Period
    analysis: Analysis
    ratios: dict[int, float]
    doubts: tuple[Note, ...]
    """About the weather."""
    load_wh_day: float
    kwp_for_the_load: float | None
    """None for an array that was typed or logged."""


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
    record, kwp_for_the_load = _record(chosen.weather), None
    if record.quantity == "pv":
        energy = _energy(chosen.weather, None, chosen.pv_kwp)
    else:
        of_one_kwp = _energy(chosen.weather, chosen.plane, None)
        pv_kwp = chosen.pv_kwp
        if pv_kwp is None:
            pv_kwp = kwp_for_the_load = kwp_to_meet(chosen.load.wh_day / 1000, of_one_kwp, chosen.period)
        energy = of_one_kwp.of_kwp(pv_kwp)
    energy = energy.against(chosen.load)
    analysis = analyse(energy, chosen.period, remove_seasons=chosen.remove_seasons)
    ratios = {} if chosen.remove_seasons else evidence.predicted_over_real(analysis, energy, chosen.period)
    return Result(
        describe_origin(record, len(energy.known_kwh)),
        energy,
        chosen.period,
        analysis,
        ratios,
        tuple(note for note in record.notes if record.is_synthetic or isinstance(note, Caution)),
        chosen.load.wh_day,
        kwp_for_the_load,
    )


def _array_kwp(record: SolarRecord) -> float | None:
    def take(pv_kwp: float | None) -> None:
        if pv_kwp is not None:
            require_positive(pv_kwp, Note("The array's size"))
        st.session_state[_KWP] = pv_kwp

    is_a_log = record.quantity == "pv"
    is_fixed = is_a_log and record.array_kwp is None
    pv_kwp = None if is_fixed else st.session_state.get(_KWP)
    placeholder = tr("As logged") if is_a_log else tr("To meet the load")
    number_field(tr("Array (kWp)"), _KWP, pv_kwp, take, placeholder=placeholder, disabled=is_fixed)
    return pv_kwp


def _read_day(text: str) -> datetime.date:
    """In a leap year, which has them all."""
    try:
        day, month = map(int, re.split(r"[-/.,\s]+", text.translate(ASCII_DIGITS).strip()))
        return datetime.date(2000, month, day)
    except (ValueError, OverflowError):
        raise ShamsError(
            "“{text}” is no day of the year. Write the day and then the month, such as 15/10.", text=text
        ) from None


def _first_day(*, disabled: bool) -> datetime.date:
    day = st.session_state.get(_START, datetime.date(2000, 1, 1))
    bound(
        st.text_input,
        tr("Starting on (day/month)"),
        _START,
        f"{day:%d/%m}",
        lambda text: st.session_state.update({_START: _read_day(text)}),
        autocomplete="off",
        disabled=disabled,
    )
    return day


def form(study: Study) -> Choice:
    record = _record(study.weather)
    kind = "synthetic" if record.is_synthetic else record.fingerprint[:12]
    planes = {"own": tr("The record's own"), "array": tr("Your array's"), "paper": tr("10°, as in the paper")}
    row = st.container(horizontal=True)
    size, plane, year, start = (row.container(width=_FIELD_PX) for _ in range(4))
    with size:
        pv_kwp = _array_kwp(record)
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
    years = range(year_of(dates[:1])[0], year_of(dates[-1:])[0] + 1) if len(dates) else range(0)

    def year_title(year: int) -> str:
        if not year:
            return tr("The whole record")
        return tr("Synthetic year {number}", number=year - years[0] + 1) if record.is_synthetic else str(year)

    options = [*years, 0] if record.is_synthetic else [0, *years]
    with year:
        chosen_year = choice(
            st.selectbox, tr("Year fitted"), f"storage.year.{kind}", {one: year_title(one) for one in options}
        )
    with start:
        first_day = _first_day(disabled=not chosen_year)
    with st.container(horizontal=True, vertical_alignment="center"):
        hint = tr(
            "Within a year, E mostly measures the seasons. Without them it measures the weather's own memory."
        )
        remove_seasons = st.toggle(tr("Remove the seasons first"), key="storage.seasons", help=hint, **KEEP)
        for site in paper.PAPER_SITES:
            hint = tr("The paper's site and array, on the atlas: its own measurements were never published.")
            st.button(
                tr("Move the study to {site}", site=place(site.site)),
                on_click=_use_preset,
                args=(site,),
                help=hint,
            )
    return Choice(
        study.weather,
        system,
        pv_kwp,
        Period(chosen_year or None, first_day.month, first_day.day),
        remove_seasons,
        study.load,
    )


def _use_preset(site: paper.PaperSite) -> None:
    update(weather=Weather(site.site))
    refusals.discard(_KWP)
    st.session_state.update({_KWP: paper.ARRAY_KWP, "storage.plane.synthetic": "paper"})
