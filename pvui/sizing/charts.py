"""Kebaïli and Benalla's figures, redrawn from the constants of their Table 2."""

from collections.abc import Callable

import numpy as np
import plotly.graph_objects as go
from numpy.typing import ArrayLike

from pvcore.analytical import AnalyticalCurve
from pvcore.analytical.case_study import PAPER_SITES, PRICES, PaperSite
from pvui.kit.charts import style
from pvui.kit.i18n import place, tr


def _by_site(x: ArrayLike, y_of: Callable[[PaperSite], object], x_axis: dict, y_axis: dict) -> go.Figure:
    traces = [
        style.line(x, y_of(paper), place(paper.site), colour, dash="solid" if index < 4 else "dash")
        for index, (paper, colour) in enumerate(zip(PAPER_SITES, style.SERIES, strict=True))
    ]
    return style.figure(traces, x_axis, y_axis, height=380)


def curves(lolp: float) -> go.Figure:
    _, middle_days = AnalyticalCurve(PAPER_SITES[0].k, lolp).tangent(*PRICES[0])
    c_s = np.linspace(0.4, 1.5, 60) * middle_days
    x, y = (
        style.axis(tr("Battery C_S (days of load)"), hoverformat=".1f"),
        style.value_axis(tr("Array C_A (× the load)")),
    )
    return _by_site(c_s, lambda paper: AnalyticalCurve(paper.k, lolp).c_a(c_s), x, y)


def cost_against_lolp() -> go.Figure:
    targets = np.geomspace(0.001, 0.1, 41)
    return _by_site(
        100 * targets,
        lambda paper: [paper.optimum(*PRICES[0], lolp=lolp).cost for lolp in targets],
        style.log_axis(tr("LOLP (%)")),
        style.value_axis(tr("The paper's cost (no unit)")),
    )


def size_against_load(lolp: float, field: str, title: str) -> go.Figure:
    loads_wh_day = range(250, 2001, 250)
    return _by_site(
        list(loads_wh_day),
        lambda paper: [
            getattr(paper.optimum(*PRICES[0], lolp=lolp, load_wh_day=load), field) for load in loads_wh_day
        ],
        style.axis(tr("Load (Wh a day)")),
        style.value_axis(title),
    )
