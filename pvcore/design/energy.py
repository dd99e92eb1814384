"""Where the sunlight goes, on its way to the load."""

from dataclasses import dataclass

from pvcore.calendar import YEAR_DAYS
from pvcore.design.appraisal import Appraiser
from pvcore.messages import Note
from pvcore.reliability.dispatch import HybridHistory, Plant
from pvcore.reliability.stepping import History

LOSSES = {
    "glass": Note("Reflected by the glass"),
    "heat": Note("Heat and weak light"),
    "margin": Note("The first estimate's margin"),
    "dust": Note("Dust"),
    "wiring": Note("Wiring and mismatch"),
    "ageing": Note("The modules' ageing"),
    "controller": Note("The controller's loss"),
    "clipped": Note("Over the controller's limit"),
    "spilled": Note("Unused, with the battery full"),
    "wasted": Note("Wasted, at the generator's least output"),
    "battery": Note("Lost in the battery"),
    "stored": Note("Left in the battery, less its first charge"),
    "inverter": Note("The inverter's loss"),
    "idle": Note("The inverter's idle draw"),
}


@dataclass(frozen=True)
class EnergyBalance:
    """In kWh a year, in the design condition. ``sunlight_kwh`` is at the modules' rated efficiency."""

    sunlight_kwh: float
    losses_kwh: dict[str, float]
    served_kwh: float
    unserved_kwh: float
    generator_kwh: float

    @property
    def supplied_kwh(self) -> float:
        return self.sunlight_kwh + self.generator_kwh


def energy_balance(appraiser: Appraiser, plant: Plant, history: History) -> EnergyBalance:
    duty, system = appraiser.duty, appraiser.duty.balance.system
    sunlight = plant.pv_kwp * duty.balance.harvest.poa_kwh_m2.sum()
    reflected = plant.pv_kwp * duty.balance.harvest.reflected_kwh_m2.sum()
    wired = plant.pv_kwp * duty.bus_kwh_per_kwp.sum()
    dusty = wired / (1 - system.wiring_loss)
    hot, aged = dusty / (1 - system.dust_loss), wired * duty.aged_array_share
    held_back = plant.pv_kwp * duty.balance.harvest.held_back_kwh_per_kwp / system.delivered_share
    controlled = aged * duty.brief.parts.controller.efficiency
    first_charge = plant.battery_useful_kwh * appraiser.condition.capacity_share[0]
    hybrid = history if isinstance(history, HybridHistory) else None
    losses = {
        "glass": reflected,
        "heat": sunlight - reflected - hot - held_back,
        **({"margin": held_back} if held_back else {}),
        "dust": hot - dusty,
        "wiring": dusty - wired,
        "ageing": wired - aged,
        "controller": aged - controlled,
        "clipped": max(controlled - history.pv_kwh.sum(), 0),
        "spilled": history.spilled_kwh.sum(),
        **({"wasted": hybrid.wasted_kwh.sum()} if hybrid else {}),
        "battery": history.battery_loss_kwh.sum(),
        "stored": history.charge_kwh[-1, -1] - first_charge,
        "inverter": history.inverter_loss_kwh.sum(),
        "idle": history.idle_kwh.sum(),
    }
    unserved, years = history.unserved_kwh.sum(), len(history.dates) / YEAR_DAYS
    return EnergyBalance(
        float(sunlight) / years,
        {name: float(kwh) / years for name, kwh in losses.items()},
        float(history.load_kwh.sum() - unserved) / years,
        float(unserved) / years,
        float(hybrid.generator_kwh.sum()) / years if hybrid else 0.0,
    )
