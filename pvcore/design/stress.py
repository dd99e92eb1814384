"""What a design stands: its LOLP when one more thing goes wrong, on top of the design condition."""

from dataclasses import replace

from pvcore.design.appraisal import Appraiser
from pvcore.equipment.kit import Counts
from pvcore.equipment.wiring import Wiring
from pvcore.messages import Note
from pvcore.reliability.stress import Stress, dusty_share

CASES = {
    "load +25%": Note("The load 25% higher"),
    "load +50%": Note("The load 50% higher"),
    "dust +10%": Note("Dust left on, 10% more"),
    "worst year": Note("The record's worst year"),
    "module string lost": Note("One string of modules lost"),
    "battery string lost": Note("One string of batteries lost"),
    "generator out": Note("The generator out of service"),
}


def stresses(appraiser: Appraiser, counts: Counts, worst_year_lolp: float) -> tuple[Stress, ...]:
    wiring, plant = Wiring(appraiser.kit, counts), appraiser.plant(counts)
    dusty = plant._replace(pv_kwp=plant.pv_kwp * dusty_share(appraiser.duty.balance.system))
    fewer_modules = plant._replace(pv_kwp=(counts.modules - wiring.layout.in_series) * appraiser.module_kwp)
    # With its only string gone, the bank accepts nothing and the controller gives nothing.
    fewer_batteries = appraiser.plant(counts._replace(strings=counts.strings - 1))
    condition = appraiser.condition
    rated = replace(condition, demand=replace(condition.demand, inverter_kw=wiring.inverter_w / 1000))
    higher = [rated.with_load(factor).lolps([plant])[0] for factor in (1.25, 1.5)]
    dust, modules, batteries = condition.lolps([dusty, fewer_modules, fewer_batteries])
    lolps = (*higher, dust, worst_year_lolp, modules, batteries)
    if plant.generator_kw:
        lolps += (condition.lolps([plant._replace(generator_kw=0)])[0],)
    return tuple(Stress(case, float(lolp)) for case, lolp in zip(CASES, lolps, strict=False))
