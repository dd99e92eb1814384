"""What the page shows. A duty holds the hours of several tilts, so only its results are kept."""

from dataclasses import replace

from pvcore.equipment import Economics
from pvcore.project.study import Study
from pvcore.pumping import PumpDesign
from pvcore.pumping.alternatives import TankPlane, lolp_by_tilt, tank_plane
from pvcore.pumping.designing import pump_design
from pvcore.pumping.duty import PumpDuty
from pvcore.system import Prices
from pvui.kit import cached
from pvui.kit.memory import remembered


def duty(study: Study) -> PumpDuty:
    return PumpDuty(study.pump_brief, cached.exposure(study.weather, study.system))


@remembered
def design(study: Study) -> PumpDesign:
    return pump_design(duty(study))


def plane(study: Study, found: PumpDesign) -> TankPlane:
    """It does not depend on prices."""
    unpriced = replace(study, prices=Prices(), economics=Economics(years=study.economics.years))
    return _plane(unpriced, found.pump_w, found.tilt_deg)


@remembered
def _plane(study: Study, pump_w: float, tilt_deg: float) -> TankPlane:
    return tank_plane(duty(study), pump_w, tilt_deg)


@remembered
def tilts(study: Study) -> dict[float, float]:
    return lolp_by_tilt(duty(study), design(study).sizes)
