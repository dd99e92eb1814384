"""What takes further searches, and so is worked out only when it is shown."""

from pvcore.design import Design
from pvcore.design.designing import completed
from pvcore.design.steps import Step, cost_steps
from pvcore.project.study import Study
from pvui.kit import cached
from pvui.kit.memory import remembered


@remembered
def full_design(study: Study) -> Design:
    design = cached.design(study)
    return design if study.existing else completed(design, study.brief, cached.balance(study))


@remembered
def steps(study: Study) -> list[Step]:
    return [] if study.existing else cost_steps(cached.design(study), study.brief, cached.balance(study))
