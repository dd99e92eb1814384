"""What to know before building a pumping system, whether it was designed here or is being checked."""

import math
from collections.abc import Iterator

from pvcore.calendar import describe_days
from pvcore.harvest.hourly import HourlyYield
from pvcore.messages import Caution, Note, Plural
from pvcore.pumping.duty import PumpDuty, Sizes
from pvcore.pumping.friction import USUAL_FRICTION_SHARE
from pvcore.pumping.pump_table import TablePump, best_efficiency
from pvcore.reliability.sizing import notes_on_the_data
from pvcore.weather.region import in_region

_ON_THE_ATLAS = Note(
    "On real records, pumps designed for 1% from the atlas's synthetic weather delivered 98% of the water or "
    "more. Where lives depend on it, keep a second source."
)
_ABROAD = Note("Pumps have been tried on real records around Algeria alone. Keep a second source of water.")
_ON_AVERAGE = Caution(
    "A pump meets its target on average. “Nine years out of ten” holds for batteries alone."
)
_FOR_THE_INSTALLER = Note(
    "The pump needs a switch that stops it when the tank is full, and one for when the well runs dry. Wire "
    "the strings within its drive's voltages: they, the cables and the protection are not sized here."
)
_MUCH_FRICTION_SHARE = 0.25
_FLATTERED_DAYS = 15
_LEAST_LIKELY_EFFICIENCY = 0.15
_FAR_UNDER_THE_TABLE = 0.8
_MOST_ARRAY_OVER_PUMP = 5
_ROUNDING = 1e-6


def remarks(duty: PumpDuty, sizes: Sizes, harvest: HourlyYield) -> tuple[Note, ...]:
    return (
        *notes_on_the_data(
            harvest, duty.brief.target_lolp, _ON_THE_ATLAS if in_region(harvest.site) else _ABROAD
        ),
        *([_ON_AVERAGE] if duty.brief.nine_years_in_ten else []),
        *_on_the_well(duty, sizes),
        *_on_the_pipe(duty, sizes),
        *(_on_a_table(duty, duty.table, sizes) if duty.table else _on_a_generic_pump(duty, sizes)),
        *_on_the_tank(duty, sizes),
        *_on_the_array(duty, sizes),
        _FOR_THE_INSTALLER,
    )


def _on_the_well(duty: PumpDuty, sizes: Sizes) -> Iterator[Note]:
    yield_m3_h, flow_m3_h = duty.pumping.well.yield_m3_h, duty.curve(sizes.pump_w).most_m3_h
    if yield_m3_h is None:
        yield Note(
            "The well's yield was not given. It must bear {flow:n} m³/h for hours on end: have it tested.",
            flow=flow_m3_h,
        )
    elif flow_m3_h >= yield_m3_h:
        yield Caution(
            "The pump could draw more than the well's {flow:g} m³/h. Limit its drive's speed to that flow.",
            flow=yield_m3_h,
        )


def _on_the_pipe(duty: PumpDuty, sizes: Sizes) -> Iterator[Note]:
    head, flow_m3_h = duty.head, duty.curve(sizes.pump_w).most_m3_h
    bore_mm, friction_m = head.suited_bore_mm(flow_m3_h), float(head.at(flow_m3_h)) - head.lift_m
    if head.pipe.diameter_mm is None:
        yield Note(
            "Friction is taken as {share:.0%} of the lift. Over {length:,.0f} m, that takes a pipe of "
            "{bore:g} mm inside.",
            share=USUAL_FRICTION_SHARE,
            length=head.length_m,
            bore=bore_mm,
        )
        return
    if head.pipe.length_m is None:
        yield Note("The pipe's length was not given, and is taken as {length:,.0f} m.", length=head.length_m)
    if friction_m > _MUCH_FRICTION_SHARE * head.lift_m and bore_mm > head.pipe.diameter_mm:
        yield Caution(
            "Friction takes {friction:n} m at full flow. In a pipe of {bore:g} mm inside it would take "
            "{less:n} m.",
            friction=friction_m,
            bore=bore_mm,
            less=float(head.with_bore(bore_mm).at(flow_m3_h)) - head.lift_m,
        )


def _on_a_generic_pump(duty: PumpDuty, sizes: Sizes) -> Iterator[Note]:
    curve = duty.curve(sizes.pump_w)
    yield Note(
        "The pump is generic. A real one must give {flow:n} m³/h at {head:n} m on {watts:,.0f} W: give its "
        "data sheet's table to be sure.",
        flow=curve.most_m3_h,
        head=float(duty.head.at(curve.most_m3_h)),
        watts=curve.full_w,
    )


def _on_a_table(duty: PumpDuty, table: TablePump, sizes: Sizes) -> Iterator[Note]:
    head_m = float(duty.head.at(duty.curve(sizes.pump_w).most_m3_h))
    if (efficiency := best_efficiency(table.rows)) < _LEAST_LIKELY_EFFICIENCY:
        yield Caution(
            "By its table, this pump is at best {efficiency:p} efficient, where 35% to 60% is usual. Check "
            "the table's units.",
            efficiency=efficiency,
        )
    if table.has_one_speed:
        yield Caution(
            "The table gives one speed, so the flow under a weaker sun is an estimate. Add rows at lower "
            "powers if the data sheet has them."
        )
    if head_m < _FAR_UNDER_THE_TABLE * table.lowest_head_m:
        yield Note(
            "The table starts at {lowest:g} m, so the pump is given only its flow at that head. At {head:n} "
            "m it should give more.",
            lowest=table.lowest_head_m,
            head=head_m,
        )


def _on_the_tank(duty: PumpDuty, sizes: Sizes) -> Iterator[Note]:
    days = sizes.tank_m3 / float(duty.entered_m3_day.max())
    if days < duty.pumping.tank.least_days * (1 - _ROUNDING):
        yield Caution(
            Plural(
                "This tank holds {days:.1f} day of the highest need. A design keeps {least} in reserve "
                "against a breakdown, which the target alone does not ask for.",
                "This tank holds {days:.1f} days of the highest need. A design keeps {least} in reserve "
                "against a breakdown, which the target alone does not ask for.",
                by="days",
            ),
            days=math.floor(10 * days) / 10,
            least=describe_days(duty.pumping.tank.least_days),
        )
    if days > _FLATTERED_DAYS:
        yield Caution(
            Plural(
                "This tank holds {days:,.0f} day of water. The simulation starts it full and leaves out "
                "evaporation, which flatters one so large.",
                "This tank holds {days:,.0f} days of water. The simulation starts it full and leaves out "
                "evaporation, which flatters one so large.",
                by="days",
            ),
            days=days,
        )


def _on_the_array(duty: PumpDuty, sizes: Sizes) -> Iterator[Note]:
    if (times := 1000 * duty.pv_kwp(sizes.modules) / sizes.pump_w) > _MOST_ARRAY_OVER_PUMP:
        yield Note(
            "The array has {times:.0f} times the pump's power. Check that the drive accepts so much.",
            times=times,
        )
    if duty.is_tilt_open and duty.pumping.is_a_check:
        yield Note(
            "The tilt was not given, and is taken to be the best for this system, {tilt:.0f}°.",
            tilt=sizes.tilt_deg,
        )
