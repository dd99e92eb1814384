"""Small SVG charts, so that the report needs no script and prints sharply."""

import math
from dataclasses import dataclass

import numpy as np
from markupsafe import Markup

from pvcore.arrays import Floats
from pvui.kit.charts import style
from pvui.kit.i18n import number, tr

_HEIGHT, _LEFT, _TOP, _BOTTOM = 150, 38, 8, 132


@dataclass(frozen=True)
class Series:
    name: str
    values: Floats
    colour: str
    is_line: bool = False


def chart(
    title: str, labels: list[str], series: list[Series], target: float | None = None, width: int = 340
) -> Markup:
    highest = max(*(float(np.nanmax(one.values, initial=0)) for one in series), target or 0) or 1
    decade = 10 ** math.floor(math.log10(highest / 4))
    tick = decade * next(multiple for multiple in (1, 2, 5, 10) if multiple * decade >= highest / 4)
    top, slot = tick * math.ceil(highest / tick), (width - _LEFT) / len(labels)

    def y(value: float) -> float:
        return round(_BOTTOM - value / top * (_BOTTOM - _TOP), 1)

    def rule(value: float, look: str) -> Markup:
        return Markup('<path d="M{} {}H{}" class="{}"/>').format(_LEFT, y(value), width, look)

    shapes = []
    for value in np.arange(0, top + tick / 2, tick):
        shapes += [
            rule(value, "grid"),
            Markup('<text x="{}" y="{}" text-anchor="end">{}</text>').format(
                _LEFT - 4, y(value) + 3, number(value)
            ),
        ]
    bars = [one for one in series if not one.is_line]
    for index, label in enumerate(labels):
        left = _LEFT + index * slot
        if label:
            shapes.append(
                Markup('<text x="{:.1f}" y="{}" text-anchor="middle">{}</text>').format(
                    left + slot / 2, _BOTTOM + 13, label
                )
            )
        for place, one in enumerate(bars):
            if one.values[index] > 0:
                x, bar_width = left + slot * (0.1 + 0.8 * place / len(bars)), 0.8 * slot / len(bars)
                shapes.append(
                    Markup('<path d="M{:.1f} {}V{}h{:.1f}V{}z" fill="{}"/>').format(
                        x, _BOTTOM, y(one.values[index]), bar_width, _BOTTOM, one.colour
                    )
                )
    for one in series:
        if one.is_line:
            points = " ".join(
                f"{_LEFT + (index + 1) * slot:.1f},{y(value)}" for index, value in enumerate(one.values)
            )
            shapes.append(
                Markup('<polyline points="{}" fill="none" stroke="{}" stroke-width="1.5"/>').format(
                    points, one.colour
                )
            )
    keys = [
        Markup('<span><i style="background:{}"></i>{}</span>').format(one.colour, one.name)
        for one in series
        if one.name
    ]
    if target:
        shapes.append(rule(target, "target"))
        keys.append(
            Markup('<span><i style="background:{};height:2px"></i>{}</span>').format(
                style.SIMULATED, tr("Target")
            )
        )
    return Markup(
        "<figure><figcaption><b>{}</b>{}</figcaption>"
        '<svg viewBox="0 0 {} {}" role="img" aria-label="{}">{}</svg></figure>'
    ).format(title, Markup().join(keys), width, _HEIGHT, title, Markup().join(shapes))
