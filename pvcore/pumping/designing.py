"""From a well and a need to what to buy, or to what a given system reaches."""

from dataclasses import replace

from pvcore.equipment.economics import Economics, example_price
from pvcore.harvest.hourly import Exposure
from pvcore.messages import Caution, Note, ShamsError
from pvcore.pumping import costs, limits
from pvcore.pumping.duty import PumpBrief, PumpDuty, Sizes
from pvcore.pumping.installation import Pumping
from pvcore.pumping.result import PumpAddition, PumpDesign, appraise
from pvcore.pumping.search import best_tilt_deg, cheapest_sizes, open_space, with_additions
from pvcore.reliability.curves import require_target
from pvcore.site import Site
from pvcore.system import Prices, System
from pvcore.system.assumed import given
from pvcore.system.load import LOAD_MARGIN, require_margin
from pvcore.weather import SolarRecord, atlas_record


def design_pump(
    site: Site,
    pumping: Pumping,
    *,
    record: SolarRecord | None = None,
    target_lolp: float = 0.01,
    load_margin: float = LOAD_MARGIN,
    prices: Prices = Prices(),
    system: System = System(),
    economics: Economics = Economics(),
) -> PumpDesign:
    """The modules, pump and tank of least lifetime cost for the target, on the record or else on the atlas.

    Sizes that ``pumping`` gives are kept, and with all three that system is checked. The tilt is the best,
    unless ``system`` has one. The target is the share of the water that may go undelivered.
    """
    require_target(target_lolp)
    require_margin(load_margin)
    brief = PumpBrief(
        pumping=pumping,
        target_lolp=target_lolp,
        load_margin=load_margin,
        pv_per_kwp=given(prices.pv_per_kwp) or example_price(Prices.pv_per_kwp, economics.currency),
        economics=economics,
    )
    return pump_design(PumpDuty(brief, Exposure(record or atlas_record(site), site, system)))


def pump_design(duty: PumpDuty) -> PumpDesign:
    limits.require_possible(duty)
    if duty.pumping.is_a_check:
        return _checked(duty)
    if obstacle := limits.lasting_obstacle(duty) or limits.weak_pump(duty):
        raise obstacle
    if sizes := cheapest_sizes(duty, open_space(duty)):
        return appraise(duty, sizes)
    raise _out_of_reach(duty)


def _out_of_reach(duty: PumpDuty) -> ShamsError:
    pumping, target = duty.pumping, duty.brief.target_lolp
    if not (sizes := cheapest_sizes(duty, with_additions(duty))):
        return ShamsError(
            "A target of {target:p} cannot be met at this well, with any array or tank within reason. "
            "Choose a looser target, or check the data for long dark spells.",
            setting="lolp",
            target=target,
        )
    is_given = {"modules": pumping.modules, "tank-m3": pumping.tank.volume_m3, "pump-w": pumping.pump.power_w}
    chosen = (sizes.modules, sizes.tank_m3, sizes.pump_w)
    grown = (
        flag for (flag, size), new in zip(is_given.items(), chosen, strict=True) if size not in (None, new)
    )
    return ShamsError(
        "The sizes that were given cannot meet a target of {target:p}. These would: {modules:,} × {wp:g} "
        "Wp, a pump of {watts:,.0f} W and a tank of {tank:,g} m³. To check a system as it is, give all "
        "three.",
        setting=next(grown, "lolp"),
        target=target,
        modules=sizes.modules,
        wp=duty.module_wp,
        watts=sizes.pump_w,
        tank=sizes.tank_m3,
    )


def _checked(duty: PumpDuty) -> PumpDesign:
    space = open_space(duty)
    sizes = Sizes(space.least_modules, next(iter(space.pumps)), space.least_tank_m3, duty.first_tilt_deg)
    if duty.is_tilt_open:
        sizes = sizes._replace(tilt_deg=best_tilt_deg(duty, sizes))
    design = appraise(duty, sizes)
    if design.meets_target:
        return design
    miss = Caution(
        "This system misses the target: its LOLP is {percent:n}%, against {target:p}.",
        percent=max(100 * design.lolp, 101 * duty.brief.target_lolp),  # Or the two could print alike.
        target=duty.brief.target_lolp,
    )
    if obstacle := limits.lasting_obstacle(duty):
        return replace(design, notes=(miss, obstacle.note.as_caution(), *design.notes))
    addition = _addition(duty, sizes)
    return replace(design, addition=addition, notes=(miss, _advice(duty, addition), *design.notes))


def _addition(duty: PumpDuty, old: Sizes) -> PumpAddition | None:
    if not (new := cheapest_sizes(duty, with_additions(duty), old.tilt_deg)):
        return None
    modules, tank_m3 = new.modules - old.modules, round(new.tank_m3 - old.tank_m3, 6)
    price = costs.module_cost(duty, modules).capital + costs.tank_cost(duty, tank_m3).capital
    if pump_w := new.pump_w * (new.pump_w != old.pump_w):
        price += costs.pump_cost(duty.pumping.pump, pump_w, duty.brief.economics).capital
    return PumpAddition(modules, pump_w, tank_m3, price, duty.lolp(new))


def _advice(duty: PumpDuty, addition: PumpAddition | None) -> Note:
    if not addition:
        return Caution("No more modules or tank within reason would make it meet the target.")
    amounts = {
        Note("{count:,} × {wp:g} Wp more", count=addition.modules, wp=duty.module_wp): addition.modules,
        Note("a pump of {watts:,.0f} W in place of this one", watts=addition.pump_w): addition.pump_w,
        Note("{tank:,g} m³ more of tank", tank=addition.tank_m3): addition.tank_m3,
    }
    return Caution(
        "The cheapest way to meet it costs {price:,.0f} {currency}: {parts}.",
        price=addition.price,
        currency=duty.brief.economics.currency,
        parts=[part for part, amount in amounts.items() if amount],
    )
