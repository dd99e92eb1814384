"""The first step: the water that is needed, and the well that it comes from."""

from dataclasses import replace
from typing import Any

import numpy as np
import streamlit as st

from pvcore.messages import MONTHS, Note
from pvcore.project.study import Study
from pvcore.pumping import Consumer, Water
from pvcore.pumping.friction import Head
from pvcore.system.load import MONTH_DAYS
from pvcore.system.water import THIRSTS
from pvui.frame.state import current_study, update
from pvui.kit import refusals, widgets
from pvui.kit.i18n import md, tr
from pvui.kit.inputs import bound, number_field
from pvui.kit.typed import as_typed
from pvui.pumping.state import change, changer, current_well, well_of
from pvui.report.fields import Field
from pvui.report.pumping import fields
from pvui.workspace import forms

_CONSTANT, _MONTHLY, _CONSUMERS = "constant", "monthly", "consumers"
_KEY = "sheet.water"
_FIRST_CONSUMERS = (Consumer("people", 100), Consumer("sheep", 300))
_DAILY, _OTHER = Field("m3_day", Note("Water (m³ a day)")), Field("m3_day", Note("Other uses (m³ a day)"))


def section(study: Study) -> None:
    pumping = well_of(study)
    _need(pumping.water)
    forms.heading(tr("Well and tank"))
    forms.numbers("well", pumping.well, fields.WELL, changer("well"))
    forms.numbers("well", pumping.well, [fields.YIELD], changer("well"), empty=tr("None given"))
    forms.numbers("tank", pumping.tank, [fields.TANK_HEIGHT], changer("tank"))
    forms.heading(tr("Pipe"))
    taken = {"length_m": Head(pumping.lift_m, pumping.pipe).length_m}
    pipe = (
        fields.PIPE_LENGTH,
        fields.PIPE_BORE,
        *([fields.PIPE_ROUGHNESS] if pumping.pipe.diameter_mm else []),
    )
    forms.numbers("pipe", pumping.pipe, pipe, changer("pipe"), taken, empty=tr("None given"))
    forms.heading(tr("To allow for"))
    forms.numbers("tank", pumping.tank, [fields.TANK_DAYS], changer("tank"))
    forms.numbers("need", study, [fields.MARGIN], update)


def _kind(water: Water) -> str:
    return _CONSUMERS if water.consumers else _MONTHLY if water.monthly_m3_day else _CONSTANT


def _need(water: Water) -> None:
    titles = {_CONSTANT: tr("Constant"), _MONTHLY: tr("By month"), _CONSUMERS: tr("People, animals, palms")}
    bound(
        st.pills,
        tr("How much water is needed?"),
        "water.kind",
        _kind(water),
        _choose,
        options=list(titles),
        format_func=titles.get,
        required=True,
        wrap=True,
    )
    if water.consumers:
        _counts(water)
    if water.monthly_m3_day:
        _months(water.monthly_m3_day)
    if water.consumers or water.m3_day:
        forms.numbers("water", water, [_DAILY if _kind(water) == _CONSTANT else _OTHER], changer("water"))
    if water.consumers:
        widgets.folded(tr("Litres a day for each"), "thirsts", lambda: _thirsts(water))


def _choose(kind: str) -> None:
    """Each way keeps what was entered in it. A new one starts from the need as it stands."""
    water, drafts = current_well().water, st.session_state.setdefault("water.drafts", {})
    drafts[_kind(water)] = water
    refusals.discard_all(_KEY)
    by_month = water.by_month_m3_day(current_study().site.latitude_deg)
    if kind in drafts:
        change(water=drafts[kind])
    elif kind == _CONSUMERS:
        change(water=Water(consumers=_FIRST_CONSUMERS))
    elif kind == _MONTHLY:
        change(water=Water(monthly_m3_day=tuple(by_month.round(2))))
    else:
        change(water=Water(max(round(float(np.average(by_month, weights=MONTH_DAYS)), 2), 0.01)))


def _months(by_month: tuple[float, ...]) -> None:
    def field(month: int) -> None:
        def apply(m3_day: float | None) -> None:
            now = current_well().water.monthly_m3_day or by_month
            changer("water")(monthly_m3_day=(*now[:month], m3_day or 0, *now[month + 1 :]))

        number_field(tr(MONTHS[month]), f"{_KEY}.{month}", by_month[month], apply)

    st.caption(md("In m³ a day."))
    for month in range(12):
        field(month)


def _consumer(water: Water, kind: str) -> Consumer:
    """Those of one kind, together."""
    alike = [one for one in water.consumers if one.kind == kind]
    if len(alike) <= 1:
        return alike[0] if alike else Consumer(kind, 0)
    count = sum(one.count for one in alike)
    litres_a_day = sum(one.count * one.each_l_day for one in alike) / count if count else None
    return Consumer(kind, count, litres_a_day=litres_a_day)


def _set_consumer(kind: str, **figures: Any) -> None:
    """A count that could not be cleared, since it was the last, is cleared once there is another."""
    water = current_well().water
    cleared = [other for other in THIRSTS if refusals.entry(f"{_KEY}.{other}") in ("", "0")]
    changes: dict[str, Any] = {other: {"count": 0} for other in cleared} | {kind: figures}
    consumers = (replace(_consumer(water, one), **changes.get(one, {})) for one in THIRSTS)
    kept = tuple(one for one in consumers if one.count or one.litres_a_day)
    changer("water")(consumers=kept or (Consumer(kind, 0),))
    refusals.discard(*(f"{_KEY}.{other}" for other in cleared))


def _counts(water: Water) -> None:
    def field(kind: str) -> None:
        count = _consumer(water, kind).count or None
        label = tr(THIRSTS[kind].title)
        number_field(
            label,
            f"{_KEY}.{kind}",
            count,
            lambda count: _set_consumer(kind, count=count or 0),
            placeholder="0",
        )

    if water.consumers == _FIRST_CONSUMERS:
        st.caption(md("These numbers are an example. Enter your own."))
    for kind in THIRSTS:
        field(kind)


def _thirsts(water: Water) -> None:
    def field(kind: str) -> None:
        number_field(
            tr("{kind}: litres a day each", kind=THIRSTS[kind].title),
            f"{_KEY}.litres.{kind}",
            _consumer(water, kind).litres_a_day,
            lambda litres: _set_consumer(kind, litres_a_day=litres),
            placeholder=as_typed(THIRSTS[kind].litres_a_day),
        )

    st.caption(
        md("These are means over the year. Animals and palms take more in summer, and less in winter.")
    )
    for kind in THIRSTS:
        field(kind)
