"""Small SVG charts, so that the report needs no script and prints sharply."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from markupsafe import Markup

from pvcore.arrays import Floats
from pvcore.messages import rounded
from pvui.kit.charts import style
from pvui.kit.i18n import number, tr
from pvui.report.markup import element, png_address, svg, text

_HEIGHT, _TOP, _BOTTOM, _DIGIT_WIDTH = 150, 8, 132, 5.5
_GRID_LINES, _LAST_LABEL_ROOM = 4, 12
_BARS_SHARE = 0.8
"""Of each label's slot."""


@dataclass(frozen=True)
class Series:
    name: str
    values: Floats
    colour: str
    is_line: bool = False


@dataclass(frozen=True)
class Mark:
    """A point, or with no ``value`` an upright line."""

    words: str
    price: float
    value: float | None = None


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
    def left(self) -> float:
        return 8 + _DIGIT_WIDTH * max(len(rounded(self.top)), len(rounded(self.tick)))

    @property
    def slot_width(self) -> float:
        return (self.width - self.left) / self.slots

    def x(self, slot: float) -> float:
        return self.left + slot * self.slot_width

    def y(self, value: float) -> float:
        return round(_BOTTOM - value / self.top * (_BOTTOM - _TOP), 1)

    def rule(self, value: float, look: str) -> Markup:
        return element("path", d=f"M{self.left} {self.y(value)}H{self.width}", look=look)


def chart(
    title: str,
    labels: list[str],
    series: list[Series],
    target: float | None = None,
    *,
    width: int = 340,
    is_stacked: bool = False,
) -> Markup:
    """Each series has a value for each label. An empty label or name is not shown."""
    heights = np.nan_to_num([one.values for one in series])
    stacks = heights[[not one.is_line for one in series]].sum(axis=0) if is_stacked else heights
    highest = max(float(heights.max()), float(stacks.max()), target or 0) or 1
    axes = _Axes.up_to(highest, width, len(labels))
    shapes = [
        *_grid(axes, labels),
        *_bars(axes, [one for one in series if not one.is_line], is_stacked),
        *(_line(axes, one) for one in series if one.is_line),
    ]
    key = {one.name: one.colour for one in series if one.name}
    if target:
        shapes.append(axes.rule(target, "target"))
        key[tr("Target")] = f"{style.SIMULATED};height:2px"
    return _figure(title, key, shapes, width)


def curves(
    title: str, prices: Floats, series: list[Series], highest: float, marks: list[Mark], width: int
) -> Markup:
    """Over a scale of ``prices`` from 0. A curve is cut off where it leaves the chart."""
    axes, step = _Axes.up_to(highest, width - _LAST_LABEL_ROOM, 1), _Axes.up_to(prices[-1], width, 1).tick / 2

    def x(price: float) -> float:
        return round(axes.x(price / prices[-1]), 1)

    shapes = [*_grid(axes, [])]
    shapes += (
        text(x(price), _BOTTOM + 13, number(price)) for price in np.arange(0, 1.001 * prices[-1], step)
    )
    for one in series:
        shown = one.values <= axes.top
        points = " ".join(
            f"{x(price)},{axes.y(cost)}" for price, cost in zip(prices[shown], one.values[shown], strict=True)
        )
        shapes.append(element("polyline", points=points, fill="none", stroke=one.colour, stroke_width=2))
    for mark in marks:
        left, top = x(mark.price), axes.y(mark.value) if mark.value else _TOP
        if mark.value:
            shapes += [element("circle", cx=left, cy=top, r=3), text(left, top - 6, mark.words)]
        else:
            shapes += [
                element("path", d=f"M{left} {_TOP}V{_BOTTOM}", look="target"),
                text(left + 4, _BOTTOM - 4, mark.words, "start"),
            ]
    return _figure(title, {one.name: one.colour for one in series}, shapes, width)


def picture(title: str, labels: list[str], png: bytes, key: dict[str, str], width: int) -> Markup:
    """Of a column for each label, and a row for each hour of the day."""
    axes = _Axes(width, len(labels), 6, 24)
    image = element(
        "image",
        href=png_address(png),
        preserveAspectRatio="none",
        x=axes.left,
        y=_TOP,
        width=width - axes.left,
        height=_BOTTOM - _TOP,
    )
    return _figure(title, key, [*_grid(axes, labels), image], width)


def _figure(title: str, key: dict[str, str], shapes: list[Markup], width: int) -> Markup:
    entries = (
        element("span", element("i", style=f"background:{colour}"), name) for name, colour in key.items()
    )
    return element(
        "figure", element("figcaption", element("b", title), *entries), svg(shapes, width, _HEIGHT, title)
    )


def _grid(axes: _Axes, labels: list[str]) -> Iterator[Markup]:
    for value in np.arange(0, axes.top + axes.tick / 2, axes.tick):
        yield axes.rule(value, "grid")
        yield text(axes.left - 4, axes.y(value) + 3, number(value), "end")
    yield from (text(axes.x(slot + 0.5), _BOTTOM + 13, label) for slot, label in enumerate(labels) if label)


def _bars(axes: _Axes, series: list[Series], is_stacked: bool) -> Iterator[Markup]:
    below = np.zeros(axes.slots)
    for place, one in enumerate(series):
        share = _BARS_SHARE if is_stacked else _BARS_SHARE / len(series)
        for slot in np.flatnonzero(one.values > 0):
            left = axes.x(slot + (1 - _BARS_SHARE) / 2 + (0 if is_stacked else place * share))
            bottom, top = axes.y(below[slot]), axes.y(below[slot] + one.values[slot])
            outline = f"M{left:.1f} {bottom}V{top}h{share * axes.slot_width:.1f}V{bottom}z"
            yield element("path", d=outline, fill=one.colour)
        if is_stacked:
            below += one.values


def _line(axes: _Axes, series: Series) -> Markup:
    """Each value stands at the end of its slot."""
    points = " ".join(f"{axes.x(slot):.1f},{axes.y(value)}" for slot, value in enumerate(series.values, 1))
    return element("polyline", points=points, fill="none", stroke=series.colour, stroke_width=1.5)
