"""A visitor's study.

It lives under a key of its own, since Streamlit drops a widget's state with its page.
"""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import replace
from typing import Any

import streamlit as st

from pvcore.loggers.samples import SAMPLES
from pvcore.messages import Caution, Note
from pvcore.project.file import parse_project
from pvcore.project.study import Study, Weather
from pvcore.site import Site
from pvcore.weather.atlas import atlas
from pvui.kit import refusals
from pvui.kit.presets import in_language

_DRAFTS = (
    *("monthly.typed", "load.table", "load.wants_file", "load.drafts", "bill.fixed", "build.last"),
    *("water.drafts", "pump.read", "pumping.aside", "pumping.fixed"),
)


def current_study() -> Study:
    return st.session_state["study"]


def revise(study: Study) -> None:
    st.session_state["study"] = study


def update(**changes: Any) -> None:
    revise(replace(current_study(), **changes))


def update_part(part: str, **changes: Any) -> None:
    """Change fields of the study's ``weather``, ``load``, ``prices`` or ``system``."""
    update(**{part: replace(getattr(current_study(), part), **changes)})


def setter(part: str, field: str, *, divisor: float | None = None) -> Callable[[Any], None]:
    return lambda value: update_part(part, **{field: value / divisor if divisor else value})


def open_study(study: Study) -> None:
    """Replace the whole study, and forget the drafts behind the last one."""
    revise(study)
    refusals.discard_all()
    for key in _DRAFTS:
        st.session_state.pop(key, None)


def open_project(name: str, content: bytes) -> None:
    study = parse_project(name, content)
    st.session_state.pop("cautions", None)
    open_study(replace(study, load=in_language(study.load)))


def set_language(code: str) -> None:
    st.session_state["language"] = code
    update(load=in_language(current_study().load))


def own_site() -> Site:
    """The study's site, or if a file has moved it, where the user last had it."""
    before, after = st.session_state.get("moved", (None, None))
    return before if after == current_study().site else current_study().site


def site_for_the_atlas() -> Site:
    """The site in use, unless that is a sample's or one that the atlas lacks."""
    weather = current_study().weather
    is_sample = weather.measured and any(weather.measured.name == sample.file_name for sample in SAMPLES)
    return weather.site if atlas().covers(weather.site) and not is_sample else own_site()


def use_atlas() -> None:
    update(weather=Weather(site_for_the_atlas()))


def keep_cautions(subject: Hashable, notes: Iterable[Note]) -> None:
    """From reading a file that gives no record to hold them: monthly means, or a load by its name."""
    kept = st.session_state.get("cautions", {})
    st.session_state["cautions"] = kept | {subject: [note for note in notes if isinstance(note, Caution)]}


def cautions_about(subject: Hashable) -> list[Note]:
    return st.session_state.get("cautions", {}).get(subject, [])


def set_site(site: Site) -> None:
    update_part("weather", site=site)
