import json

import numpy as np
import plotly.graph_objects as go
import pytest

from pvui.kit.charts import style

X, Y = np.arange(3), np.array([1.5, np.nan, 4])


@pytest.mark.parametrize(
    "trace",
    [
        style.line(X.astype("datetime64[D]"), Y, "a", style.SUN, line_shape="hv"),
        style.dots([None], [None], "a", style.SUN, symbol="square"),
        style.bars(["a", "b", "c"], Y, "a", style.SUN),
        style.band(X, Y, 2 * Y, "a", style.SUN),
        style.heatmap(X, X, np.eye(3), "a") | {"colorscale": [*style.EMPTY_TO_FULL], "hovertemplate": None},
    ],
)
def test_an_unchecked_figure_is_what_plotlys_checks_would_have_made(trace):
    axes = {"xaxis": style.date_axis("x"), "yaxis": style.log_axis("y")}
    ours = json.loads(style.figure([dict(trace)], *axes.values()).to_json())
    checked = json.loads(go.Figure([trace], ours["layout"] | axes).to_json())
    assert ours == checked
