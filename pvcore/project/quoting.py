"""A quotation in a study: its prices line by line, and its system to check in place of the design."""

import math
from dataclasses import replace
from typing import Any

from pvcore.design.existing import Existing
from pvcore.design.result import Design
from pvcore.design.supplies import Supply
from pvcore.equipment.economics import Economics
from pvcore.project.study import SetAside, Study
from pvcore.system import Prices
from pvcore.system.assumed import given

_SIZED_PRICES = {"cable": "cable_prices", "fuse": "fuse_prices", "lone generator": "lone_generator_prices"}
_BY_A_RATE = {
    "charger": "charger_per_kw",
    "line": "line_per_km",
    "installation": "installation",
    "lone installation": "lone_installation",
}
"""A price in the bill sets the rate itself."""
_OF_THE_KIND = ("chemistry", "voltage_v", "capacity_ah", "max_v", "rated_a")
"""What a check asks for beside a size, and so stays as it is shown."""


def sizes_in(design: Design | Supply, part: str) -> dict[str, float]:
    """The figures that make a part the one that this design takes, and no other."""
    if part == "generator" or isinstance(design, Supply):
        return {"power_kw": design.generator_kw} if part == "generator" else {}
    return {
        "module": {"power_wp": design.module_wp},
        "battery": {"voltage_v": design.battery_v, "capacity_ah": design.battery_ah},
        "controller": {"max_v": design.controller.max_v, "rated_a": design.controller.rated_a},
        "inverter": {"power_w": design.inverter_w},
    }[part]


def with_figures(study: Study, part: str, **figures: Any) -> Study:
    changed: dict[str, Any] = {part: replace(getattr(study.parts, part), **figures)}
    return replace(study, parts=replace(study.parts, **changed))


def with_size_fixed(study: Study, design: Design | Supply, part: str) -> Study:
    """A price or a name is one part's. Left open, another size could take its place and keep them."""
    if part == "battery" and isinstance(design, Design) and design.chemistry != study.parts.battery.chemistry:
        study = study.with_chemistry(design.chemistry)
    given = getattr(study.parts, part)
    sizes = {name: size for name, size in sizes_in(design, part).items() if getattr(given, name) is None}
    return with_figures(study, part, **sizes)


def with_unit_price(study: Study, part: str, size: float | None, price: float | None) -> Study:
    """Of a line of the bill. With None it is priced by its rate again."""
    if rate := _BY_A_RATE.get(part):
        changed: dict[str, Any] = {rate: getattr(Economics, rate) if price is None else price / (size or 1)}
        return replace(study, economics=replace(study.economics, **changed))
    if part not in _SIZED_PRICES:
        return with_figures(study, part, price=price)
    by_size = dict(getattr(study.economics, _SIZED_PRICES[part])) | {size: price}
    kept: dict[str, Any] = {_SIZED_PRICES[part]: [pair for pair in by_size.items() if pair[1] is not None]}
    return replace(study, economics=replace(study.economics, **kept))


def given_unit_price(study: Study, part: str, size: float | None) -> float | None:
    if rate := _BY_A_RATE.get(part):
        price, examples = getattr(study.economics, rate), Economics(currency=study.economics.currency)
        return None if math.isclose(price, getattr(examples, rate)) else price * (size or 1)
    if part in _SIZED_PRICES:
        return dict(getattr(study.economics, _SIZED_PRICES[part])).get(size)
    return getattr(study.parts, part).price


def as_check(study: Study, design: Design | None) -> Study:
    """The system that was last checked, or else this design. The study's own parts are set aside."""
    if study.existing:
        return study
    if study.set_aside and study.set_aside.existing:
        return _swapped(study, study.set_aside)
    checked, existing = study, Existing(1, 1)
    if design:
        checked = with_size_fixed(with_size_fixed(study, design, "module"), design, "battery")
        if design.generator:
            checked = with_size_fixed(checked, design, "generator")
        existing = Existing(design.modules, design.batteries)
    return replace(checked, existing=existing, set_aside=_aside(study))


def with_another_size(study: Study, part: str, **sizes: float | None) -> Study:
    """In a check. That is another part, so it keeps none of the figures that came from the design's."""
    if not study.set_aside:
        return with_figures(study, part, **sizes)
    current, designs = getattr(study.parts, part), as_design(study)
    if part == "battery":
        designs = designs.with_chemistry(current.chemistry)
    own = getattr(designs.parts, part)
    inherited = {
        name: getattr(type(current), name)
        for name, figure in vars(current).items()
        if figure == getattr(own, name) and name not in _OF_THE_KIND
    }
    return with_figures(study, part, **(inherited | sizes))


def as_design(study: Study) -> Study:
    """With the parts that it had before the check, which is set aside in turn."""
    if not study.existing:
        return study
    return _swapped(study, replace(study.set_aside or _aside(study), existing=None))


def _aside(study: Study) -> SetAside:
    return SetAside(study.parts, study.existing, study.other_batteries, given(study.prices.battery_per_kwh))


def _swapped(study: Study, aside: SetAside) -> Study:
    return replace(
        study,
        parts=aside.parts,
        existing=aside.existing,
        other_batteries=aside.other_batteries,
        prices=replace(study.prices, battery_per_kwh=aside.battery_per_kwh or Prices.battery_per_kwh),
        set_aside=_aside(study),
    )
