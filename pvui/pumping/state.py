"""The study's well. Until the visitor changes it, it is the example, and no part of their study."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from pvcore.project.study import Study
from pvcore.pumping import Pumping
from pvcore.pumping.installation import EXAMPLE
from pvui.frame.state import current_study, update


def well_of(study: Study) -> Pumping:
    return study.pumping or EXAMPLE


def with_a_well(study: Study) -> Study:
    return replace(study, pumping=well_of(study))


def current_well() -> Pumping:
    return well_of(current_study())


def change(**changes: Any) -> None:
    update(pumping=replace(current_well(), **changes))


def changer(part: str) -> Callable[..., None]:
    """Of the fields of its ``water``, ``well``, ``tank``, ``pipe``, ``pump`` or ``module``."""
    return lambda **figures: change(**{part: replace(getattr(current_well(), part), **figures)})
