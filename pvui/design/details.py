"""The tabs under the answer. Which there are follows the option that was picked."""

from pvcore.design import Design, Supply
from pvcore.design.option import GENERATOR, GRID
from pvcore.project.study import Study
from pvui.design import batteries, bill, check, evidence, options
from pvui.frame.sections import once_there, tabs_of_inputs
from pvui.kit.i18n import tr


def tabs(study: Study, option: Design | Supply | None) -> None:
    design = option if isinstance(option, Design) else None
    compared = {tr("Options"): lambda: options.section(study)} if study.build else {}
    to_buy = {tr("Bill"): once_there(bill.section, study, option)}
    money = {tr("Cash flow"): once_there(evidence.money, study, option)}
    if study.build in (GENERATOR, GRID):
        tabs_of_inputs("supply-tab", compared | to_buy | money)
        return
    views = {
        **compared,
        **to_buy,
        tr("Reliability"): once_there(evidence.reliability, study, design),
        tr("Losses"): once_there(evidence.losses, study, design),
        **money,
        tr("Battery types"): lambda: batteries.section(study),
        tr("Check a system"): lambda: check.section(study, design),
        tr("Best tilt"): lambda: evidence.tilt(study),
        tr("All methods"): lambda: evidence.methods(study),
    }
    tabs_of_inputs("options-tab" if study.build else "design-tab", views)
