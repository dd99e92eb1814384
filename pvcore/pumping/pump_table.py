"""A data sheet's rows of head, power and flow, and the flow between them."""

from collections.abc import Iterable, Sequence
from functools import cached_property

import numpy as np

from pvcore.arrays import Floats, Ints
from pvcore.messages import Plural, ShamsError
from pvcore.system.water import LIFT_WH_PER_M3_M

Rows = tuple[tuple[float, float, float], ...]
"""Each in m, W and m³/h."""
_FEWEST_ROWS, _MOST_ROWS = 2, 1000
_LARGEST_FIGURE = 1e8
_BEST_POSSIBLE_EFFICIENCY = 0.9
_LOWER_SPEEDS = np.arange(0.9, 0.35, -0.1)
_DISPLACEMENT_POWER_RISE = 1.3
"""From its lowest head to its highest. A centrifugal pump's power falls, or nearly holds."""
_SETTING = "pump-table"


def best_efficiency(rows: Rows) -> float:
    return max(LIFT_WH_PER_M3_M * head_m * flow_m3_h / power_w for head_m, power_w, flow_m3_h in rows)


def checked_rows(rows: Iterable[Sequence[float]]) -> Rows:
    """Each once, in the order given."""
    distinct = list(dict.fromkeys(tuple(map(float, row)) for row in rows))
    flows: dict[tuple[float, float], float] = {}
    for row in distinct:
        if len(row) != 3 or not row[1] > 0 or not all(0 <= figure < _LARGEST_FIGURE for figure in row):
            raise ShamsError(
                "A pump's row takes a head, a power above zero and a flow, none negative. This one has: "
                "{figures:g}.",
                setting=_SETTING,
                figures=list(row),
            )
        if flows.setdefault((row[0], row[1]), row[2]) != row[2]:
            raise ShamsError(
                "The table gives two flows for {head:g} m and {power:g} W. Keep one.",
                setting=_SETTING,
                head=row[0],
                power=row[1],
            )
    table = tuple((head_m, power_w, flow_m3_h) for (head_m, power_w), flow_m3_h in flows.items())
    if table:
        _require_a_pump(table)
    return table


def _require_a_pump(table: Rows) -> None:
    if not _FEWEST_ROWS <= len(table) <= _MOST_ROWS or not best_efficiency(table):
        raise ShamsError(
            Plural(
                "A pump's table takes {fewest} to {most:,} row, and some must have both a head and a flow. "
                "For one working point, give a generic pump its power and efficiency.",
                "A pump's table takes {fewest} to {most:,} rows, and some must have both a head and a flow. "
                "For one working point, give a generic pump its power and efficiency.",
                by="most",
            ),
            setting=_SETTING,
            fewest=_FEWEST_ROWS,
            most=_MOST_ROWS,
        )
    best = max(table, key=lambda row: best_efficiency((row,)))
    if best_efficiency((best,)) > _BEST_POSSIBLE_EFFICIENCY:
        raise ShamsError(
            "No pump lifts {flow:n} m³/h by {head:g} m on {power:g} W: that is an efficiency of "
            "{efficiency:,.0%}. Check the table's units, and the order of its columns.",
            setting=_SETTING,
            head=best[0],
            power=best[1],
            flow=best[2],
            efficiency=best_efficiency((best,)),
        )


class TablePump:
    """Linear between the rows, over the triangles that they make in the plane of head and power.

    Nothing is taken from beyond them. Under the least power at a head there is no flow, over the most there
    is no more, and a head under the lowest counts as that one.
    """

    def __init__(self, rows: Rows) -> None:
        self.rows = rows
        given = np.array(sorted(rows))
        self.has_one_speed = bool((np.diff(given[:, 0]) > 0).all() and (np.diff(given[:, 2]) <= 0).all())
        points = np.vstack([given, *_at_lower_speeds(given)]) if self.has_one_speed else given
        self._points = np.vstack([points, _at_the_lowest_head(points)])
        self.lowest_head_m, self.highest_head_m = float(given[0, 0]), float(given[-1, 0])

    @cached_property
    def _edges(self) -> Ints:
        """Pairs of points. Those that lie in one line are joined along it."""
        from scipy.spatial import Delaunay, QhullError

        plane = self._points[:, :2] / self._points[:, :2].max(axis=0)
        try:
            corners = Delaunay(plane).simplices
        except QhullError:
            order = np.lexsort(plane.T[::-1])
            return np.column_stack([order[:-1], order[1:]])
        return np.vstack([corners[:, :2], corners[:, 1:], corners[:, ::2]])

    def at_head(self, head_m: float) -> tuple[Floats, Floats]:
        """Rising powers, and the flow at each. More power never gives less, since the drive may leave it."""
        head_m = max(head_m, self.lowest_head_m)
        one, other = self._points[self._edges.T]
        crossing = (one[:, 0] - head_m) * (other[:, 0] - head_m) < 0
        one, along = one[crossing], (other - one)[crossing]
        met = np.vstack(
            [one + along * (head_m - one[:, :1]) / along[:, :1], self._points[self._points[:, 0] == head_m]]
        )
        _, powers_w, flows_m3_h = met[np.argsort(met[:, 1])].T
        return powers_w, np.maximum.accumulate(flows_m3_h)

    def flow_m3_h(self, head_m: float, power_w: float) -> float:
        powers_w, flows_m3_h = self.at_head(head_m)
        return float(np.interp(power_w, powers_w, flows_m3_h, left=0)) if len(powers_w) else 0.0

    def most_flow_m3_h(self, head_m: float) -> float:
        return self.flow_m3_h(head_m, np.inf)

    def power_w(self, heads_m: Floats, flows_m3_h: Floats) -> Floats:
        """The least that gives each flow at its head, or infinity."""
        needed_w = np.full(len(heads_m), np.inf)
        for head_m in np.unique(heads_m[heads_m <= self.highest_head_m]).tolist():
            (powers_w, flows), here = self.at_head(head_m), heads_m == head_m
            needed_w[here] = _first_reached(flows_m3_h[here], flows, powers_w)
        return needed_w


def _first_reached(wanted: Floats, rising: Floats, at: Floats) -> Floats:
    """As np.interp, but where ``rising`` is level it takes the start, or for a zero the end."""
    above = np.searchsorted(rising, np.maximum(wanted, 1e-12))
    high, low = above.clip(max=len(rising) - 1), (above - 1).clip(0, len(rising) - 1)
    share = (wanted - rising[low]) / np.maximum(rising[high] - rising[low], 1e-12)
    return np.where(above < len(rising), at[low] + share * (at[high] - at[low]), np.inf)


def _at_lower_speeds(given: Floats) -> list[Floats]:
    """By the affinity laws. One whose power rises with the head displaces its water, and keeps its head."""
    displaces = given[-1, 1] > _DISPLACEMENT_POWER_RISE * given[0, 1]
    return [given * speed ** np.array((0, 1, 1) if displaces else (2, 3, 1)) for speed in _LOWER_SPEEDS]


def _at_the_lowest_head(points: Floats) -> Floats:
    """Where that head has no row of so little power, or so much, it gets no less flow than a higher one."""
    lowest_m = points[:, 0].min()
    _, own_w, own_m3_h = points[points[:, 0] == lowest_m].T
    weaker = points[:, 1] < own_w.min()
    stronger = (points[:, 1] > own_w.max()) & (points[:, 2] > own_m3_h.max())
    others = points[weaker | stronger]
    others = others[np.lexsort((-others[:, 2], others[:, 1]))]
    _, firsts = np.unique(others[:, 1], return_index=True)
    powers_w, flows_m3_h = others[firsts, 1], np.maximum.accumulate(others[firsts, 2])
    return np.column_stack([np.full(len(firsts), lowest_m), powers_w, flows_m3_h])
