"""How the network learns, and how well."""

import numpy as np
import plotly.graph_objects as go

from pvcore.arrays import Floats
from pvcore.rbf.sizer import Sizer
from pvui.kit.charts import style
from pvui.kit.i18n import tr


def losses(history: Floats) -> go.Figure:
    epochs, training, validation = history.T
    traces = [
        style.line(epochs, training, tr("Training sites"), style.NEUTRAL),
        style.line(epochs, validation, tr("Validation sites"), style.PUBLISHED),
    ]
    return style.figure(
        traces, style.axis(tr("Epoch")), style.log_axis(tr("Squared error ÷ variance")), height=300
    )


def predicted_against_simulated(sizer: Sizer, output: int) -> go.Figure:
    name = ("C_A", "C_S")[output]
    simulated, predicted = sizer.optima[:, output], sizer.network(sizer.labels.points)[:, output]
    unseen = np.isin(np.arange(len(simulated)), sizer.network.validation_sites)
    ends = [simulated.min(), simulated.max()]
    traces = [
        style.line(ends, ends, "", style.SIMULATED, width=1, showlegend=False, hoverinfo="skip"),
        style.dots(
            simulated[~unseen],
            predicted[~unseen],
            tr("Training sites"),
            style.faint(style.NEUTRAL, 0.5),
            size=5,
        ),
        style.dots(simulated[unseen], predicted[unseen], tr("Validation sites"), style.PUBLISHED, size=9),
    ]
    x, y = (
        style.axis(title, hoverformat=".3f")
        for title in (tr("Simulated {name}", name=name), tr("Predicted {name}", name=name))
    )
    return style.figure(traces, x, y, height=300, hovermode="closest")
