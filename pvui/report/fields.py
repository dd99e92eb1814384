"""What a user may give, in a data sheet's order. The page asks for it and the report prints it."""

from typing import Any, NamedTuple

from pvcore.design import Design
from pvcore.equipment.generators import GeneratorSheet
from pvcore.messages import Note


class Field(NamedTuple):
    name: str
    label: Note
    factor: float = 1
    """What it is multiplied by to be shown."""
    hint: Note | None = None


MODULE = (
    Field("power_wp", Note("Module power (Wp)")),
    Field("mpp_voltage_v", Note("Working voltage, Vmp (V)")),
    Field("open_circuit_voltage_v", Note("Open-circuit voltage, Voc (V)")),
    Field("short_circuit_a", Note("Short-circuit current, Isc (A)")),
    Field("largest_fuse_a", Note("Largest series fuse (A)")),
    Field("yearly_loss", Note("Power lost (% a year)"), 100),
    Field("life_years", Note("Module life (years)")),
)
BATTERY = (
    Field("voltage_v", Note("Battery voltage (V)")),
    Field("capacity_ah", Note("Battery capacity (Ah)")),
    Field("depth_of_discharge", Note("Depth of discharge (%)"), 100),
    Field("cycle_life", Note("Cycles at that depth")),
    Field("charge_rate_per_h", Note("Highest charge rate (C)")),
    Field("discharge_rate_per_h", Note("Highest discharge rate (C)")),
)
BATTERY_DETAILS = (
    Field("start_rate_per_h", Note("Discharge rate for seconds (C)")),
    Field("calendar_life_years", Note("Calendar life at 25 °C (years)")),
    Field("end_of_life_share", Note("Capacity at end of life (%)"), 100),
    Field("share_at_freezing", Note("Capacity at 0 °C (%)"), 100),
    Field("round_trip_eff", Note("Round trip (%)"), 100),
    Field("self_discharge_per_month", Note("Self-discharge (% a month)"), 100),
)
CONTROLLER = (
    Field("max_v", Note("Controller's highest voltage (V)")),
    Field("rated_a", Note("Controller's current (A)")),
    Field("efficiency", Note("Controller's efficiency (%)"), 100),
)
INVERTER = (
    Field("power_w", Note("Inverter power (W)")),
    Field("idle_w", Note("Idle power (W)")),
    Field("surge_multiple", Note("Surge (× its power)")),
)
GENERATOR_RATING = Field(
    "power_kw",
    Note("Generator rating (kW)"),
    hint=Note("What it gives for hours on end, in the site's heat."),
)
GENERATOR = (
    Field("least_output_share", Note("Least output (% of rating)"), 100),
    Field("idle_l_per_kw_h", Note("Fuel per kW of rating (L/h)")),
    Field("fuel_l_per_kwh", Note("Fuel per kWh made (L)")),
    Field("surge_multiple", Note("Surge (× its rating)")),
    Field("life_hours", Note("Generator life (hours)")),
)
STOP_CHARGE = Field("stop_charge_share", Note("Cycle charging stops at (%)"), 100)
GENERATOR_CABLE = Field("generator_m", Note("Generator's cable (m)"))
FUEL_CAP = Field("fuel_cap_l_a_year", Note("Cap on fuel (L a year)"))
GRID_DISTANCE = Field("grid_km", Note("Distance to the grid (km)"))
DIESEL_RATES = (
    Field("generator_per_kw", Note("Generator (per kW)")),
    Field("generator_per_kw_h", Note("Its upkeep (per kW and hour run)")),
    Field("charger_per_kw", Note("Charger for DC loads (per kW)")),
)
GRID_RATES = (
    Field("line_per_km", Note("Line (per km)")),
    Field("line_maintenance_share", Note("Its upkeep (% a year)"), 100),
    Field("grid_per_kwh", Note("Grid tariff (per kWh)")),
)
IN_SERIES = Field("modules_in_series", Note("Modules in series"))
LENGTHS = (
    Field("string_m", Note("A string's cable (m)")),
    Field("array_m", Note("Array to controller (m)")),
    Field("controller_m", Note("Controller to battery (m)")),
    Field("inverter_m", Note("Battery to inverter (m)")),
    Field("loads_m", Note("To the loads (m)")),
)
MARGINS = (
    Field(
        "load_margin",
        Note("Margin on the load (%)"),
        100,
        Note("The design serves this much more than the load."),
    ),
    Field(
        "autonomy_days",
        Note("Least autonomy (days)"),
        hint=Note("How long the aged battery must last with no sun. With 0, the target alone decides."),
    ),
)
TARGET = Field("target_lolp", Note("LOLP target (%)"), 100)
FINANCE = (
    Field("years", Note("Project life (years)")),
    Field("discount_rate", Note("Discount rate (%)"), 100),
    Field("maintenance_share", Note("Maintenance (% of capital a year)"), 100),
    Field("electronics_life_years", Note("Electronics life (years)")),
)
RATES = (
    Field("controller_per_kwp", Note("Controller (per kWp)")),
    Field("inverter_per_kw", Note("Inverter (per kW)")),
    Field("cable_per_mm2_m", Note("Conductor (per mm² and m)")),
    Field("per_fuse", Note("Fuse and holder (each)")),
    Field("fuse_per_a", Note("Fuse (per A)")),
)


def fuel_price(currency: str) -> Field:
    return Field("fuel_per_l", Note("Fuel, delivered ({currency} per L)", currency=currency))


def generator_taken(generator: GeneratorSheet) -> dict[str, Any]:
    return vars(generator.given) | {"power_kw": generator.power_kw, "life_hours": generator.life_hours}


def figures_taken(design: Design, part: str) -> dict[str, Any]:
    """By field: what a design took for a part, whether it was given or left open."""
    kit = design.wiring.kit
    chosen = {
        "module": vars(kit.module),
        "battery": vars(kit.battery),
        "controller": {"max_v": design.controller.max_v, "rated_a": design.controller.rated_a},
        "inverter": {"power_w": design.inverter_w, "idle_w": design.inverter_idle_w},
        "generator": generator_taken(design.generator) if design.generator else {},
    }
    return vars(getattr(kit.parts, part)) | chosen.get(part, {})
