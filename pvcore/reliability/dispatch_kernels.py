"""The inner loops of a system with a generator. They trust their arguments, which dispatch.py prepares.

Energies are in kWh at the DC bus, except the generator's and the AC load's, which are on the AC side. The
rules of an hour come first, and the loops after them apply those to one system or to many side by side.
"""

from typing import Any, NamedTuple

import numpy as np

from pvcore.arrays import Floats, Ints
from pvcore.compiling import compiled

WIDE_LANES = 32
"""An hour with a generator is a long chain of steps, so it takes this many to keep a processor busy."""
_KWP, _MOST_PV, _USEFUL, _DISCHARGE, _IDLE, _ACCEPTED, _RATED, _LEAST, _CHARGER, _STOP = range(10)
"""A Plant's fields, as the rows of a table with a column for each lane. The lanes' state follows them."""
_CAPACITY, _CHARGE, _IS_CHARGING, _HOURS, _TOTAL = range(10, 15)
_ROUNDING = 1e-12
_ARITHMETIC: dict[str, Any] = {"error_model": "numpy", "fastmath": {"nnan", "nsz"}}
"""With no NaN to allow for, a least or a greatest is one instruction. No sum is reordered."""
_rule = compiled(forceinline=True, **_ARITHMETIC)


class Efficiencies(NamedTuple):
    charge: float
    discharge: float
    inverter: float
    kept_each_hour: float


@_rule
def _bank_limits(
    charge: float, capacity: float, discharge_kw: float, accepted_kw: float, effs: Efficiencies
) -> tuple[float, float, float]:
    """What it still holds, and the most that it can give and take in this hour."""
    kept = min(charge, capacity) * effs.kept_each_hour
    most_in = min(accepted_kw, (capacity - kept) * (1 / effs.charge))
    return kept, min(discharge_kw, kept * effs.discharge), most_in


@_rule
def _must_run(deficit: float, most_out: float, most_in: float, is_charging: float) -> bool:
    """It starts when the bank cannot cover the hour, and charges on for as long as it has any use."""
    return (deficit - most_out > _ROUNDING) | (is_charging * (deficit + most_in) > _ROUNDING)


@_rule
def _to_relieve(bus_kwh: float, ac: float, eff: float) -> float:
    """From the generator. It spares the inverter's loss on the AC load, and pays it on all the rest."""
    return max(bus_kwh * eff, ac + (bus_kwh - ac * (1 / eff)) * (1 / eff))


@_rule
def _generate(
    generator: tuple[float, float, float, float], needed: float, room: float, ac: float, eff: float
) -> tuple[float, float, float]:
    """What it makes, how much of that is used, and the relief to the bus. The bus can take ``room``."""
    rated, least, charger, stop_share = generator
    most_used = ac + charger
    asked = min(_to_relieve(room if stop_share > 0 else needed, ac, eff), most_used)
    made = min(max(asked, least), rated)
    used = min(made, min(_to_relieve(room, ac, eff), most_used))
    return made, used, min(used * (1 / eff), ac * (1 / eff) + (used - ac) * eff)


@_rule
def _charged(charge: float, flow: float, effs: Efficiencies) -> float:
    return max(charge + min(flow * effs.charge, flow * (1 / effs.discharge)), 0.0)


@_rule
def _charges_on(made: float, charge: float, stop_kwh: float) -> float:
    return 1.0 if (made > 0) & (charge + _ROUNDING < stop_kwh) else 0.0


@_rule
def _unserved_share(lacking: float, used: float, ac: float, dc: float, eff: float) -> float:
    """All loads are served in the same part, which may leave the generator more than the AC load's."""
    if lacking <= _ROUNDING:
        return 0.0
    spare = (1 / eff - eff) * (used - ac)
    with_all_to_ac = (lacking - max(spare, 0.0)) / (ac * (1 / eff) + dc)
    return max(with_all_to_ac, (lacking + min(spare, 0.0)) / (ac * eff + dc))


@compiled(**_ARITHMETIC)
def step_hours(
    sun: Floats, ac: Floats, dc: Floats, capacity_share: Floats, plant: Floats, effs: Efficiencies
) -> Floats:
    """Tables of day × hour for one Plant: the charge, the generator's output and what is used of it, the flow
    into the bank, and the share of the load that is not served."""
    kwp, most_pv, useful, discharge_kw, idle, accepted_kw, rated, least, charger, stop_share = plant
    generator, eff, tables = (rated, least, charger, stop_share), effs.inverter, np.empty((5, *sun.shape))
    charge, is_charging = useful * capacity_share[0], 0.0
    for day in range(len(sun)):
        capacity = useful * capacity_share[day]
        for hour in range(sun.shape[1]):
            ac_kwh, dc_kwh = ac[day, hour], dc[day, hour] + idle
            deficit = ac_kwh * (1 / eff) + dc_kwh - min(kwp * sun[day, hour], most_pv)
            charge, most_out, most_in = _bank_limits(charge, capacity, discharge_kw, accepted_kw, effs)
            if _must_run(deficit, most_out, most_in, is_charging):
                made, used, relief = _generate(generator, deficit - most_out, deficit + most_in, ac_kwh, eff)
                flow = min(max(relief - deficit, -most_out), most_in)
                unserved = _unserved_share(deficit - relief - most_out, used, ac_kwh, dc_kwh, eff)
                charge = _charged(charge, flow, effs)
                is_charging = _charges_on(made, charge, stop_share * capacity)
            else:
                made, used, unserved, is_charging, flow = 0.0, 0.0, 0.0, 0.0, min(-deficit, most_in)
                charge = _charged(charge, flow, effs)
            tables[0, day, hour], tables[1, day, hour], tables[2, day, hour] = charge, made, used
            tables[3, day, hour], tables[4, day, hour] = flow, unserved
    return tables


@compiled(inline="always")
def _lanes_of(plants: Floats, first_share: float) -> Floats:
    """Each bank starts full. One table holds it all, so that the compiler sees that no two rows overlap."""
    lanes = np.zeros((_TOTAL + 1, WIDE_LANES))
    for lane in range(plants.shape[1]):
        for row in range(len(plants)):
            lanes[row, lane] = plants[row, lane]
        lanes[_CHARGE, lane] = plants[_USEFUL, lane] * first_share
    return lanes


@_rule
def _step_lane(
    lanes: Floats, lane: int, light: float, ac: float, dc: float, effs: Efficiencies
) -> tuple[float, float]:
    """One hour as ``step_hours`` has it, with no branch. It gives the output and the share not served."""
    eff, capacity, dc = effs.inverter, lanes[_CAPACITY, lane], dc + lanes[_IDLE, lane]
    deficit = ac * (1 / eff) + dc - min(lanes[_KWP, lane] * light, lanes[_MOST_PV, lane])
    charge, most_out, most_in = _bank_limits(
        lanes[_CHARGE, lane], capacity, lanes[_DISCHARGE, lane], lanes[_ACCEPTED, lane], effs
    )
    generator = lanes[_RATED, lane], lanes[_LEAST, lane], lanes[_CHARGER, lane], lanes[_STOP, lane]
    made, used, relief = _generate(generator, deficit - most_out, deficit + most_in, ac, eff)
    runs = 1.0 if _must_run(deficit, most_out, most_in, lanes[_IS_CHARGING, lane]) else 0.0
    made, surplus = runs * made, runs * relief - deficit
    lanes[_CHARGE, lane] = charge = _charged(charge, min(max(surplus, -most_out), most_in), effs)
    lanes[_IS_CHARGING, lane] = _charges_on(made, charge, lanes[_STOP, lane] * capacity)
    return made, _unserved_share(-surplus - most_out, used, ac, dc, eff)


@compiled(**_ARITHMETIC)
def unserved_by_year(
    sun: Floats,
    ac: Floats,
    dc: Floats,
    capacity_share: Floats,
    year_index: Ints,
    plants: Floats,
    effs: Efficiencies,
) -> Floats:
    """Year × lane. Each column of ``plants`` is a Plant."""
    count, lanes = plants.shape[1], _lanes_of(plants, capacity_share[0])
    unserved = np.zeros((year_index[-1] + 1, count))
    for day in range(len(sun)):
        for lane in range(count):
            lanes[_CAPACITY, lane], lanes[_TOTAL, lane] = lanes[_USEFUL, lane] * capacity_share[day], 0.0
        for hour in range(sun.shape[1]):
            light, ac_kwh, dc_kwh = sun[day, hour], ac[day, hour], dc[day, hour]
            for lane in range(count):
                _, share = _step_lane(lanes, lane, light, ac_kwh, dc_kwh, effs)
                lanes[_TOTAL, lane] += share * (ac_kwh + dc_kwh)
        for lane in range(count):
            unserved[year_index[day], lane] += lanes[_TOTAL, lane]
    return unserved


@compiled(**_ARITHMETIC)
def running_totals(
    sun: Floats,
    ac: Floats,
    dc: Floats,
    capacity_share: Floats,
    plants: Floats,
    effs: Efficiencies,
    depths: Floats,
) -> tuple[Floats, Floats, Floats]:
    """Each lane's generator hours and kWh; and, for each of ``depths``, how far its cycles pass that depth.

    A slack of one depth behind the charge is dragged down by just Σ max(cycle − depth, 0) over the rainflow
    cycles. So Miner's rule needs no list of them. ``depths`` are shares of the bank's useful energy.
    """
    count, lanes = plants.shape[1], _lanes_of(plants, capacity_share[0])
    charges, beyond = np.zeros((sun.shape[1], WIDE_LANES)), np.zeros((len(depths), WIDE_LANES))
    slacks, tops = np.zeros((len(depths), WIDE_LANES)), np.zeros((len(depths), WIDE_LANES))
    for knee in range(len(depths)):
        for lane in range(count):
            slacks[knee, lane], tops[knee, lane] = depths[knee] * lanes[_USEFUL, lane], lanes[_CHARGE, lane]
    for day in range(len(sun)):
        for lane in range(count):
            lanes[_CAPACITY, lane] = lanes[_USEFUL, lane] * capacity_share[day]
        for hour in range(sun.shape[1]):
            light, ac_kwh, dc_kwh = sun[day, hour], ac[day, hour], dc[day, hour]
            for lane in range(count):
                made, _ = _step_lane(lanes, lane, light, ac_kwh, dc_kwh, effs)
                lanes[_HOURS, lane] += 1.0 if made > 0 else 0.0
                lanes[_TOTAL, lane] += made
                charges[hour, lane] = lanes[_CHARGE, lane]
        for knee in range(len(depths)):
            for hour in range(sun.shape[1]):
                for lane in range(count):
                    top = max(tops[knee, lane], charges[hour, lane])
                    tops[knee, lane] = min(top, charges[hour, lane] + slacks[knee, lane])
                    beyond[knee, lane] += top - tops[knee, lane]
    return lanes[_HOURS, :count], lanes[_TOTAL, :count], beyond[:, :count]
