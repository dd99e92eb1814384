"""The user's own tables of appliances, put aside rather than lost when they try another load."""

from dataclasses import replace
from typing import NamedTuple

import streamlit as st

from pvcore.system import Load
from pvui.frame.state import current_study, update
from pvui.kit.i18n import tr
from pvui.kit.presets import in_language, matching_preset

_MOST_KEPT = 5


class _Table(NamedTuple):
    load: Load
    autonomy_days: float


def _kept() -> list[_Table]:
    return st.session_state.setdefault("load.own", [])


def put_aside() -> None:
    study, kept = current_study(), _kept()
    if study.load.appliances and not matching_preset(study.load):
        others = [table for table in kept if table.load.appliances != study.load.appliances]
        kept[:] = [*others, _Table(study.load, study.autonomy_days)][-_MOST_KEPT:]


def take_back_the_last() -> bool:
    """Whether there was one."""
    if not _kept():
        return False
    _use(_kept().pop())
    return True


def _use(table: _Table) -> None:
    load = replace(in_language(table.load), variation=current_study().load.variation)
    update(load=load, autonomy_days=table.autonomy_days)


def _swap_for(table: _Table) -> None:
    if table in _kept():
        _kept().remove(table)
        put_aside()
        _use(table)


def offer_earlier_ones() -> None:
    """An edited preset becomes the user's own table, which would otherwise hide the one before it."""
    for index, table in enumerate(_kept()):
        st.button(
            tr("Back to my earlier table, of {wh:,.0f} Wh a day", wh=table.load.wh_day),
            key=f"earlier-{index}",
            type="tertiary",
            icon=":material/undo:",
            on_click=_swap_for,
            args=(table,),
        )
