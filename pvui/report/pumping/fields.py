"""What a user may give about a well. The page asks for it and the report prints it."""

from pvcore.messages import Note
from pvui.report import fields
from pvui.report.fields import Field

WELL = (
    Field("depth_m", Note("Depth to the water (m)"), hint=Note("From the ground, with the pump at rest.")),
    Field(
        "drawdown_m",
        Note("Drawdown (m)"),
        hint=Note("How much lower the water stands while the pump runs. A pumping test gives it."),
    ),
)
YIELD = Field(
    "yield_m3_h", Note("Well's yield (m³/h)"), hint=Note("The most that may be drawn for hours on end.")
)
TANK_HEIGHT = Field(
    "height_m", Note("Tank's height (m)"), hint=Note("Of its inlet, over the ground at the well.")
)
TANK_DAYS = Field(
    "least_days",
    Note("Least tank (days)"),
    hint=Note("Of the thirstiest month's need. With 0, the target alone decides."),
)
TANK_VOLUME = Field("volume_m3", Note("Tank's volume (m³)"))
TANK_LIFE = Field("life_years", Note("Tank life (years)"))
PIPE_LENGTH = Field(
    "length_m",
    Note("Pipe's length (m)"),
    hint=Note("From the pump to the tank, with some more for its bends and valves."),
)
PIPE_BORE = Field(
    "diameter_mm", Note("Pipe's inner diameter (mm)"), hint=Note("Left empty, friction is 5% of the lift.")
)
PIPE_ROUGHNESS = Field(
    "roughness_mm", Note("Pipe's roughness (mm)"), hint=Note("About 0.007 for plastic, and 0.15 for steel.")
)
PUMP_POWER = Field("power_w", Note("Pump's power (W)"))
GENERIC_PUMP = (
    Field(
        "efficiency", Note("Pump's efficiency (%)"), 100, Note("From the array's power to the water's lift.")
    ),
    Field("start_share", Note("It starts at (% of its power)"), 100),
)
PUMP_LIFE = Field("life_years", Note("Pump life (years)"))
MODULE_POWER, *_, _MODULE_LOSS, _MODULE_LIFE = fields.MODULE
MODULE = (MODULE_POWER, _MODULE_LOSS, _MODULE_LIFE)
MODULES = Field("modules", Note("Number of modules"))
MARGIN = Field(
    "load_margin",
    Note("Margin on the need (%)"),
    100,
    Note("The design delivers this much more than the need."),
)
PUMP_RATES = (
    Field("per_pump", Note("Pump and drive (each)")),
    Field("pump_per_kw", Note("Pump and drive (per kW)")),
)
TANK_RATE = Field("tank_per_m3", Note("Tank (per m³)"))
FINANCE = fields.FINANCE[:-1]
