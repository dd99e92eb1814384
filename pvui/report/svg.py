"""Small SVG charts, so that the report needs no script and prints sharply."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from markupsafe import Markup

from pvcore.arrays import Floats
from pvui.kit.charts import style
from pvui.kit.i18n import number, tr

_HEIGHT, _LEFT, _TOP, _BOTTOM = 150, 38, 8, 132
_GRID_LINES = 4
_BARS_SHARE = 0.8
"""Of each label's slot."""


@dataclass(frozen=True)
class Series:
    name: str
    values: Floats
    colour: str
    is_line: bool = False


@dataclass(frozen=True)
class _Axes:
    width: int
    slots: int
    tick: float
    top: float

    @classmethod
    def up_to(cls, highest: float, width: int, slots: int) -> "_Axes":
        least_tick = highest / _GRID_LINES
        decade = 10 ** math.floor(math.log10(least_tick))
        tick = decade * next(multiple for multiple in (1, 2, 5, 10) if multiple * decade >= least_tick)
        return cls(width, slots, tick, tick * math.ceil(highest / tick))

    @property
    def slot_width(self) -> float:
        return (self.width - _LEFT) / self.slots

    def x(self, slot: float) -> float:
        return _LEFT + slot * self.slot_width

    def y(self, value: float) -> float:
        return round(_BOTTOM - value / self.top * (_BOTTOM - _TOP), 1)

    def rule(self, value: float, look: str) -> Markup:
        return Markup('<path d="M{} {}H{}" class="{}"/>').format(_LEFT, self.y(value), self.width, look)


def chart(
    title: str, labels: list[str], series: list[Series], target: float | None = None, width: int = 340
) -> Markup:
    """Each series has a value for each label. An empty label or name is not shown."""
    highest = max(*(float(np.nanmax(one.values, initial=0)) for one in series), target or 0) or 1
    axes = _Axes.up_to(highest, width, len(labels))
    shapes = [
        *_grid(axes, labels),
        *_bars(axes, [one for one in series if not one.is_line]),
        *(_line(axes, one) for one in series if one.is_line),
    ]
    key = Markup('<span><i style="background:{}"></i>{}</span>')
    keys = [key.format(one.colour, one.name) for one in series if one.name]
    if target:
        shapes.append(axes.rule(target, "target"))
        keys.append(key.format(f"{style.SIMULATED};height:2px", tr("Target")))
    return Markup(
        "<figure><figcaption><b>{}</b>{}</figcaption>"
        '<svg viewBox="0 0 {} {}" role="img" aria-label="{}">{}</svg></figure>'
    ).format(title, Markup().join(keys), width, _HEIGHT, title, Markup().join(shapes))


def _grid(axes: _Axes, labels: list[str]) -> Iterator[Markup]:
    beside = Markup('<text x="{}" y="{}" text-anchor="end">{}</text>')
    under = Markup('<text x="{:.1f}" y="{}" text-anchor="middle">{}</text>')
    for value in np.arange(0, axes.top + axes.tick / 2, axes.tick):
        yield axes.rule(value, "grid")
        yield beside.format(_LEFT - 4, axes.y(value) + 3, number(value))
    yield from (
        under.format(axes.x(slot + 0.5), _BOTTOM + 13, label) for slot, label in enumerate(labels) if label
    )


def _bars(axes: _Axes, series: list[Series]) -> Iterator[Markup]:
    bar = Markup('<path d="M{:.1f} {}V{}h{:.1f}V{}z" fill="{}"/>')
    for place, one in enumerate(series):
        share = _BARS_SHARE / len(series)
        for slot in np.flatnonzero(one.values > 0):
            left = axes.x(slot + (1 - _BARS_SHARE) / 2 + place * share)
            yield bar.format(
                left, _BOTTOM, axes.y(one.values[slot]), share * axes.slot_width, _BOTTOM, one.colour
            )


def _line(axes: _Axes, series: Series) -> Markup:
    """Each value stands at the end of its slot."""
    points = " ".join(f"{axes.x(slot):.1f},{axes.y(value)}" for slot, value in enumerate(series.values, 1))
    return Markup('<polyline points="{}" fill="none" stroke="{}" stroke-width="1.5"/>').format(
        points, series.colour
    )
