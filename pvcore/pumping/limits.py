"""Why a well, a pipe or a pump cannot give the water, and the figure that would."""

import math
from collections.abc import Callable

import numpy as np

from pvcore.messages import MONTHS, Note, ShamsError
from pvcore.pumping.costs import rating_for_w
from pvcore.pumping.duty import PumpDuty
from pvcore.pumping.friction import Head
from pvcore.pumping.pump_table import TablePump

HIGHEST_GENERIC_HEAD_M = 500
_LEAST_LIFT_M = 0.5
_LEAST_HOURS_A_DAY = 0.1
_HEADS_TRIED = 400


def _in_three_digits(value: float, rounding: Callable[[float], int]) -> float:
    """Rounded the safe way, so that the figure works as it is printed."""
    step = 10.0 ** (math.floor(math.log10(value)) - 2)
    return round(step * rounding(value / step), 12)


def require_possible(duty: PumpDuty) -> None:
    """What rules out a check as well as a design."""
    pumping, head = duty.pumping, duty.head
    if head.lift_m < _LEAST_LIFT_M:
        raise ShamsError(
            "The water must be lifted by {least:g} m or more. Give its depth, or the tank's height.",
            setting="head-m",
            least=_LEAST_LIFT_M,
        )
    if head.length_m < head.lift_m:
        raise ShamsError(
            "A pipe of {length:g} m cannot rise by {lift:g} m. Give its whole length, from the pump to the "
            "tank.",
            setting="pipe-m",
            length=head.length_m,
            lift=head.lift_m,
        )
    if pumping.pump.price is not None and not pumping.pump.rating_w:
        raise ShamsError("A pump with a price of its own needs its power. Give it in W.", setting="pump-w")
    if duty.need.hours_a_day < _LEAST_HOURS_A_DAY:
        raise ShamsError(
            "{month}: the array gets next to no sun, so no solar pump can give that month's water. Check "
            "the tilt and the azimuth, or set that month's need to 0.",
            setting="water-monthly",
            month=MONTHS[duty.need.month],
        )
    if duty.table and not duty.curve(pumping.pump.rating_w or 0).most_m3_h:
        raise _beyond_the_table(duty, duty.table)
    if not duty.table and head.at(0.0) > HIGHEST_GENERIC_HEAD_M:
        raise ShamsError(
            "A lift of {lift:,g} m is beyond any usual solar pump, which reaches {most:,} m once friction is "
            "allowed for. Pump in stages of that or less, or give a pump's table.",
            setting="head-m",
            lift=head.lift_m,
            most=math.floor(head.lift_within_m(HIGHEST_GENERIC_HEAD_M, 0)),
        )


def lasting_obstacle(duty: PumpDuty) -> ShamsError | None:
    """What no more modules, larger tank or other generic pump would mend."""
    return _weak_well(duty) or _narrow_pipe(duty) or (weak_pump(duty) if duty.table else None)


def _on_a_day(duty: PumpDuty, flow_m3_h: float) -> Note:
    need = duty.need
    return Note(
        "{month}: the sun drives a pump for about {hours:.1f} h a day, which makes {given:n} m³ of the "
        "{needed:n} needed with the margin.",
        month=MONTHS[need.month],
        hours=need.hours_a_day,
        given=flow_m3_h * need.hours_a_day,
        needed=need.m3_day,
    )


def _most_m3_day(duty: PumpDuty, flow_m3_h: float) -> float:
    """In the hardest month, as it would be entered."""
    entered_m3_day = float(duty.entered_m3_day[duty.need.month])
    return _in_three_digits(entered_m3_day * flow_m3_h / duty.need.flow_m3_h, math.floor)


def _weak_well(duty: PumpDuty) -> ShamsError | None:
    yield_m3_h = duty.pumping.well.yield_m3_h
    if yield_m3_h is None or yield_m3_h >= duty.need.flow_m3_h:
        return None
    return ShamsError(
        "A well of {given:g} m³/h cannot give this water. {day} It takes a yield of {needed:n} m³/h, or a "
        "need of {most:n} m³ a day or less in that month.",
        setting="well-yield",
        given=yield_m3_h,
        day=_on_a_day(duty, yield_m3_h),
        needed=_in_three_digits(duty.need.flow_m3_h, math.ceil),
        most=_most_m3_day(duty, yield_m3_h),
    )


def _narrow_pipe(duty: PumpDuty) -> ShamsError | None:
    flow_m3_h, bore_mm = duty.need.flow_m3_h, duty.pumping.pipe.diameter_mm

    def is_enough(head: Head) -> bool:
        if duty.table:
            return duty.table.most_flow_m3_h(float(head.at(flow_m3_h))) >= flow_m3_h
        return head.at(flow_m3_h) <= HIGHEST_GENERIC_HEAD_M

    if bore_mm is None or is_enough(duty.head):
        return None
    wider_mm = duty.head.suited_bore_mm(flow_m3_h)
    if wider_mm <= bore_mm or (duty.table and not is_enough(duty.head.with_bore(wider_mm))):
        return None
    return ShamsError(
        "At the {flow:n} m³/h that is needed, friction in a pipe of {bore:g} mm takes {friction:n} m, which "
        "is beyond the pump. Take a pipe of {wider:g} mm inside.",
        setting="pipe-mm",
        flow=flow_m3_h,
        bore=bore_mm,
        friction=float(duty.head.at(flow_m3_h)) - duty.head.lift_m,
        wider=wider_mm,
    )


def weak_pump(duty: PumpDuty) -> ShamsError | None:
    """Of one that was given, on a well that is strong enough."""
    if not (rating_w := duty.pumping.pump.rating_w):
        return None
    most_m3_h = duty.curve(rating_w).most_m3_h
    if most_m3_h >= duty.need.flow_m3_h:
        return None
    generic = Note("Or take a pump of {watts:,.0f} W.", watts=rating_for_w(duty.needed_w))
    return ShamsError(
        "This pump gives at most {flow:n} m³/h here. {day} It would do for {most:n} m³ a day in that month. "
        "{otherwise}",
        setting="pump-table" if duty.table else "pump-w",
        flow=most_m3_h,
        day=_on_a_day(duty, most_m3_h),
        most=_most_m3_day(duty, most_m3_h),
        otherwise=_for_a_table(duty, duty.table) if duty.table else generic,
    )


def _beyond_the_table(duty: PumpDuty, table: TablePump) -> ShamsError:
    return ShamsError(
        "A head of {head:n} m is beyond this pump, whose table gives no flow past {most:n} m. {otherwise}",
        setting="pump-table",
        head=float(duty.head.at(0.0)),
        most=_highest_head_m(table, 0),
        otherwise=_for_a_table(duty, table),
    )


def _highest_head_m(table: TablePump, flow_m3_h: float) -> float:
    """At which it gives more than this."""
    heads_m = np.linspace(table.highest_head_m, 0, _HEADS_TRIED).tolist()
    return next((head_m for head_m in heads_m if table.most_flow_m3_h(head_m) > flow_m3_h), 0.0)


def _for_a_table(duty: PumpDuty, table: TablePump) -> Note:
    flow_m3_h = duty.need.flow_m3_h
    lift_m = duty.head.lift_within_m(_highest_head_m(table, flow_m3_h), flow_m3_h)
    wanted = {
        "flow": _in_three_digits(flow_m3_h, math.ceil),
        "head": _in_three_digits(float(duty.head.at(flow_m3_h)), math.ceil),
    }
    if lift_m < _LEAST_LIFT_M:
        return Note("This need takes a pump that gives {flow:n} m³/h at {head:n} m.", **wanted)
    return Note(
        "It meets this need up to a lift of {lift:n} m, before friction. Or take a pump that gives {flow:n} "
        "m³/h at {head:n} m.",
        lift=_in_three_digits(lift_m, math.floor),
        **wanted,
    )
