"""The currency, and what a system costs year by year."""

from collections.abc import Iterable
from typing import Any

import numpy as np
import plotly.graph_objects as go
import streamlit as st

from pvcore.equipment.cash_flow import CashFlow, Priced, cash_flow
from pvcore.equipment.economics import CURRENCIES
from pvcore.messages import Note
from pvcore.project.study import Study
from pvui.frame.state import current_study, revise, update_part
from pvui.kit import widgets
from pvui.kit.charts import style
from pvui.kit.i18n import md, tr
from pvui.kit.inputs import bound
from pvui.report import costs
from pvui.workspace import forms


def currency(study: Study) -> None:
    bound(
        st.segmented_control,
        tr("Currency"),
        "currency",
        study.economics.currency,
        lambda currency: revise(current_study().in_currency(currency)),
        options=list(CURRENCIES),
        required=True,
        width="stretch",
        help=tr("A new currency restates every price, at 1 EUR = 1.1 USD = 150 DZD. So choose it first."),
    )


def heading(title: str, study: Study) -> None:
    """Over fields that take prices."""
    forms.heading(tr("{title} ({currency})", title=title, currency=study.economics.currency))


def change_economics(**changes: Any) -> None:
    update_part("economics", **changes)


def over_the_years(study: Study, system: Priced, lives: Iterable[Note]) -> None:
    flow = cash_flow(system, study.economics)
    st.markdown(md(costs.cash_flow_sentence(study, system, flow)))
    widgets.chart(_spending(flow, system))
    st.caption(" ".join(map(md, lives)))
    widgets.table(costs.lifetime_cost(system))
    widgets.table(costs.cash_flow_table(flow, system))


def _spending(flow: CashFlow, option: Priced) -> go.Figure:
    years = np.arange(len(flow.total))
    traces = [style.bars(years, one.values, one.name, one.colour) for one in costs.spending(flow, option)]
    y = style.value_axis(tr("Spending by year ({currency})", currency=option.currency), hoverformat=",.0f")
    return style.figure(traces, style.axis(tr("Year")), y, height=300, barmode="stack")
