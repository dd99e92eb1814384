"""What takes further searches, and so is worked out only when it is shown."""

from dataclasses import replace

from pvcore.design import Comparison, Design, Supply
from pvcore.design.designing import completed
from pvcore.design.fuel_prices import FuelCurves, Line, fuel_curves, highest_price, hybrid_lines
from pvcore.design.steps import Step, cost_steps
from pvcore.project.study import Study
from pvui.kit import cached
from pvui.kit.i18n import tr
from pvui.kit.memory import remembered
from pvui.kit.waiting import progress_if_slow


@remembered
def full_design(study: Study) -> Design | Supply:
    design = cached.design(study)
    if study.existing or isinstance(design, Supply):
        return design
    return completed(design, study.brief, cached.balance(study))


def curves(study: Study) -> FuelCurves:
    """The hybrids along the range of prices depend on neither the study's own price nor its grid."""
    brief, economics = study.brief, replace(study.economics, fuel_per_l=0, line_per_km=1, grid_per_kwh=0)
    hybrids = _hybrid_lines(
        replace(study, build=None, grid_km=None, economics=economics), highest_price(brief)
    )
    return fuel_curves(brief, cached.balance(study), cached.comparison(study), hybrids)


@remembered
def _hybrid_lines(study: Study, highest_per_l: float) -> list[Line]:
    with progress_if_slow(tr("Designing the hybrid at each price of fuel…")) as progress:
        return hybrid_lines(study.brief, cached.balance(study), highest_per_l, progress)


def rivals(study: Study) -> tuple[Comparison, FuelCurves] | None:
    return (cached.comparison(study), curves(study)) if study.build else None


@remembered
def steps(study: Study) -> list[Step]:
    return [] if study.existing else cost_steps(cached.design(study), study.brief, cached.balance(study))
