"""A visitor's study.

It lives under a key of its own, since Streamlit drops a widget's state with its page.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from typing import Any

import streamlit as st

from pvcore.messages import ShamsError
from pvcore.project.study import Study, Weather
from pvcore.site import Site
from pvcore.system import Load
from pvcore.system.load import Appliance
from pvcore.system.presets import PRESETS, preset_load
from pvcore.weather.atlas import atlas
from pvui.kit.i18n import LANGUAGES, language, md, speaking, tr

KEEP: dict[str, Any] = {"persist_state": "session"}
"""For a widget of one page, so that its value outlasts a visit to another."""


def current_study() -> Study:
    return st.session_state["study"]


def update(**changes: Any) -> None:
    st.session_state["study"] = replace(current_study(), **changes)


def update_part(part: str, **changes: Any) -> None:
    """Change fields of the study's ``weather``, ``load``, ``prices`` or ``system``."""
    update(**{part: replace(getattr(current_study(), part), **changes)})


def setter(part: str, field: str, *, divisor: float | None = None) -> Callable[[Any], None]:
    return lambda value: update_part(part, **{field: value / divisor if divisor else value})


def open_study(study: Study) -> None:
    """Replace the whole study, and forget the drafts behind the last one."""
    st.session_state["study"] = study
    for key in ("monthly.typed", "load.table", "load.wants_file"):
        st.session_state.pop(key, None)


def matching_preset(load: Load) -> str | None:
    """The preset that this table still is, in whichever language it was chosen."""
    return _preset_tables().get(load.appliances) if load.appliances else None


@cache
def _preset_tables() -> dict[tuple[Appliance, ...], str]:
    tables: dict[tuple[Appliance, ...], str] = {}
    for code in LANGUAGES:
        with speaking(code):
            tables |= {preset_load(key, tr).appliances: key for key in PRESETS}
    return tables


def set_language(code: str) -> None:
    st.session_state["language"] = code
    if preset := matching_preset(current_study().load):
        update_part("load", appliances=preset_load(preset, tr).appliances)


def own_site() -> Site:
    """The study's site, or if a file has moved it, where the user last had it."""
    before, after = st.session_state.get("moved", (None, None))
    return before if after == current_study().site else current_study().site


def use_atlas() -> None:
    site = current_study().site
    update(weather=Weather(site if atlas().covers(site) else own_site()))


def set_site(site: Site) -> None:
    update_part("weather", site=site)


def bound(
    widget: Callable[..., Any],
    label: str,
    key: str,
    value: Any,
    apply: Callable[[Any], None],
    /,
    **options: Any,
) -> None:
    """A widget that shows ``value`` and hands each entry to ``apply``.

    An entry that ``apply`` refuses stays in the widget with the reason under it, until ``value`` changes.
    """
    # A widget keeps its options' old titles unless its key changes with them.
    key = f"{key}.{language()}"
    refusal_key = f"{key}.refusal"

    def commit() -> None:
        st.session_state.pop(refusal_key, None)
        try:
            apply(st.session_state[key])
        except ShamsError as error:
            st.session_state[refusal_key] = (value, error.note)

    refused_at, reason = st.session_state.get(refusal_key, (None, None))
    if reason is None or refused_at != value or key not in st.session_state:
        reason = None
        st.session_state.pop(refusal_key, None)
        if key not in st.session_state or st.session_state[key] != value:
            st.session_state[key] = value
    widget(label, key=key, on_change=commit, **options)
    if reason:
        st.error(md("{reason} The results still use the previous value.", reason=reason))


def choice(
    widget: Callable[..., Any],
    label: str,
    key: str,
    titles: dict[Any, str],
    default: Any = None,
    **options: Any,
) -> Any:
    """One of ``titles``, for a single page. It outlasts a visit to another page and a change of language."""
    value = st.session_state.get(key, default)
    value = value if value in titles else next(iter(titles))
    bound(
        widget,
        label,
        key,
        value,
        lambda chosen: st.session_state.update({key: chosen}),
        options=list(titles),
        format_func=titles.get,
        **options,
    )
    return value
