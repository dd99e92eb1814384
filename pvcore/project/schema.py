"""The stored format: every key of a project file or a link, with its type and its default.

Users' files depend on this module alone, so it takes nothing from the classes that compute. conversion.py
joins the two. Null stands for a figure that the user has not given.

- To add a key, give it a default under which older files mean what they meant. That needs no new version.
- To rename or remove a key, or to change its meaning or its default, add a step to migrations.py.
"""

from datetime import datetime
from typing import Annotated, Literal

from msgspec import Meta, Struct

Text = Annotated[str, Meta(pattern=r"\A[^\ud800-\udfff]*\Z")]
"""JSON can spell half a character, which could not be saved again."""
Moment = Annotated[str, Meta(pattern=r"\A[0-8]\d{3}-\d\d-\d\d([T ][\d:.]+)?\Z")]

PRICES = (
    "prices.pv_per_kwp",
    "economics.controller_per_kwp",
    "economics.inverter_per_kw",
    "economics.cable_per_mm2_m",
    "economics.per_fuse",
    "economics.fuse_per_a",
    "economics.installation",
    "economics.lone_installation",
    "economics.charger_per_kw",
    "economics.generator_per_kw",
    "economics.generator_per_kw_h",
    "economics.fuel_per_l",
    "economics.line_per_km",
    "economics.grid_per_kwh",
    "economics.per_pump",
    "economics.pump_per_kw",
    "economics.tank_per_m3",
    "economics.pump_installation",
)
"""These keys' defaults are in euros, and in another currency are multiplied by its rate."""
RATES = {"EUR": 1.0, "USD": 1.1, "DZD": 150.0}


class Entry(Struct, frozen=True, forbid_unknown_fields=True):
    """An unknown key is refused: passing over it would open another study than the one that was saved."""


class Site(Entry, frozen=True):
    latitude_deg: float
    longitude_deg: float
    name: Text = ""


class Wording(Entry, frozen=True):
    """A template in English, and the values of its fields."""

    template: Text
    values: "dict[Text, int | float | Text | Wording | tuple[int | float | Text | Wording, ...]]"


class Note(Entry, frozen=True):
    text: Text
    """In English. It stands in for a wording that is absent or unknown."""
    warning: bool = False
    wording: Wording | None = None


class Companions(Entry, frozen=True):
    start: Moment
    step_s: float
    series: dict[Literal["air_c", "wind_m_s", "dni_w_m2", "dhi_w_m2"], list[float | None]]

    def __post_init__(self) -> None:
        datetime.fromisoformat(self.start)


class Record(Entry, frozen=True):
    start: Moment
    step_s: float
    power_w: list[float | None]
    quantity: Literal["ghi", "poa", "pv"] = "ghi"
    source: Literal["atlas", "monthly", "file", "download"] = "file"
    name: Text = ""
    utc_offset_h: float | None = None
    keep_clock: bool = False
    measured_at: Site | None = None
    tilt_deg: float | None = None
    azimuth_deg: float | None = None
    array_kwp: float | None = None
    notes: tuple[Note, ...] = ()
    companions: Companions | None = None

    def __post_init__(self) -> None:
        datetime.fromisoformat(self.start)


class Weather(Entry, frozen=True):
    site: Site
    measured: Record | None = None
    monthly_kwh_m2_day: tuple[float, ...] | None = None


class Appliance(Entry, frozen=True):
    """A link writes one as a row of values in this order, so a new key goes last."""

    name: Text
    power_w: float
    count: int
    hours: float
    from_h: float = 0.0
    to_h: float = 24.0
    first_month: int = 1
    last_month: int = 12
    start_multiple: float = 1.0
    dc: bool = False


class Load(Entry, frozen=True):
    """With appliances and no shape, the shape, ``wh_day`` and ``peak_to_mean`` are worked out from them."""

    wh_day: float = 1000.0
    shape: tuple[tuple[float, ...], ...] | None = None
    variation: float | None = None
    dc: bool = False
    peak_to_mean: float | None = None
    start_to_mean: float = 0.0
    appliances: tuple[Appliance, ...] = ()
    name: Text = ""


class Prices(Entry, frozen=True):
    pv_per_kwp: float = 800.0
    battery_per_kwh: float | None = None


class System(Entry, frozen=True):
    tilt_deg: float | None = None
    azimuth_deg: float | None = None
    dust_loss: float = 0.04
    wiring_loss: float = 0.04
    conversion_loss: float = 0.07
    charge_eff: float | None = None
    discharge_eff: float | None = None
    module_eff: float = 0.20
    horizon_deg: tuple[float, ...] = ()


class Module(Entry, frozen=True):
    power_wp: float | None = None
    mpp_voltage_v: float | None = None
    open_circuit_voltage_v: float | None = None
    short_circuit_a: float | None = None
    largest_fuse_a: float | None = None
    life_years: float = 25.0
    yearly_loss: float = 0.005
    price: float | None = None
    model: Text = ""


class Battery(Entry, frozen=True):
    chemistry: Text = "lifepo4"
    voltage_v: float | None = None
    capacity_ah: float | None = None
    depth_of_discharge: float | None = None
    end_of_life_share: float | None = None
    cycle_life: float | None = None
    calendar_life_years: float | None = None
    round_trip_eff: float | None = None
    share_at_freezing: float | None = None
    charge_rate_per_h: float | None = None
    discharge_rate_per_h: float | None = None
    start_rate_per_h: float | None = None
    self_discharge_per_month: float | None = None
    price: float | None = None
    model: Text = ""


class Controller(Entry, frozen=True):
    max_v: float | None = None
    rated_a: float | None = None
    efficiency: float = 0.98
    price: float | None = None
    model: Text = ""


class Inverter(Entry, frozen=True):
    power_w: float | None = None
    idle_w: float | None = None
    surge_multiple: float = 2.0
    price: float | None = None
    model: Text = ""


class Generator(Entry, frozen=True):
    power_kw: float | None = None
    least_output_share: float = 0.25
    idle_l_per_kw_h: float = 0.08
    fuel_l_per_kwh: float = 0.25
    surge_multiple: float = 2.0
    life_hours: float | None = None
    strategy: Text | None = None
    stop_charge_share: float = 0.8
    is_owned: bool = False
    price: float | None = None
    model: Text = ""


class Lengths(Entry, frozen=True):
    string_m: float = 5.0
    array_m: float = 10.0
    controller_m: float = 2.0
    inverter_m: float = 2.0
    loads_m: float = 15.0
    generator_m: float = 10.0


class Parts(Entry, frozen=True):
    module: Module = Module()
    battery: Battery = Battery()
    bus_v: int | None = None
    modules_in_series: int | None = None
    controller: Controller = Controller()
    inverter: Inverter = Inverter()
    generator: Generator = Generator()
    lengths: Lengths = Lengths()


class OtherBattery(Entry, frozen=True):
    """What was entered for a chemistry that is not the one in use."""

    battery: Battery
    price_per_kwh: float | None = None


class Existing(Entry, frozen=True):
    """A system to check, in place of searching."""

    modules: int
    batteries: int
    controllers: int | None = None


class SetAside(Entry, frozen=True):
    """The design's parts while a system is checked, and that system's while it is not."""

    parts: Parts = Parts()
    existing: Existing | None = None
    other_batteries: tuple[OtherBattery, ...] = ()
    battery_per_kwh: float | None = None


class Cover(Entry, frozen=True):
    project: Text = ""
    client: Text = ""
    company: Text = ""
    logo: bytes | None = None
    """A picture, in base64."""
    has_methods: bool = False


class Economics(Entry, frozen=True):
    currency: Text = "EUR"
    years: int = 20
    discount_rate: float = 0.06
    maintenance_share: float = 0.015
    controller_per_kwp: float = 150.0
    inverter_per_kw: float = 250.0
    cable_per_mm2_m: float = 0.25
    per_fuse: float = 10.0
    fuse_per_a: float = 0.15
    electronics_life_years: float = 10.0
    installation: float = 0.0
    cable_prices: tuple[tuple[float, float], ...] = ()
    """Each a section in mm², and the price of a metre."""
    fuse_prices: tuple[tuple[float, float], ...] = ()
    """Each a rating in A, and the price of one."""
    lone_generator_prices: tuple[tuple[float, float], ...] = ()
    """Each a rating in kW, and the price of a generator that stands alone."""
    lone_installation: float = 0.0
    charger_per_kw: float = 250.0
    generator_per_kw: float = 600.0
    generator_per_kw_h: float = 0.03
    fuel_per_l: float = 0.6
    line_per_km: float = 30_000.0
    line_maintenance_share: float = 0.02
    grid_per_kwh: float = 0.04
    per_pump: float = 400.0
    pump_per_kw: float = 800.0
    tank_per_m3: float = 150.0
    pump_installation: float = 0.0


class Consumer(Entry, frozen=True):
    kind: Text
    count: float
    litres_a_day: float | None = None


class Water(Entry, frozen=True):
    """The three add up."""

    m3_day: float = 47.0
    monthly_m3_day: tuple[float, ...] | None = None
    consumers: tuple[Consumer, ...] = ()


class Well(Entry, frozen=True):
    depth_m: float = 25.0
    drawdown_m: float = 0.0
    yield_m3_h: float | None = None


class Tank(Entry, frozen=True):
    height_m: float = 0.0
    least_days: float = 1.0
    volume_m3: float | None = None
    life_years: float = 25.0


class Pipe(Entry, frozen=True):
    length_m: float | None = None
    diameter_mm: float | None = None
    roughness_mm: float = 0.007


class Pump(Entry, frozen=True):
    power_w: float | None = None
    efficiency: float = 0.4
    start_share: float = 0.2
    table: tuple[tuple[float, float, float], ...] = ()
    """Each a head in m, a power in W and a flow in m³/h."""
    life_years: float = 10.0
    price: float | None = None
    model: Text = ""


class Pumping(Entry, frozen=True):
    water: Water = Water()
    well: Well = Well()
    tank: Tank = Tank()
    pipe: Pipe = Pipe()
    pump: Pump = Pump()
    module: Module = Module()
    modules: int | None = None


class Study(Entry, frozen=True):
    weather: Weather
    load: Load = Load()
    target_lolp: float = 0.01
    prices: Prices = Prices()
    system: System = System()
    parts: Parts = Parts()
    economics: Economics = Economics()
    nine_years_in_ten: bool = False
    load_margin: float = 0.1
    autonomy_days: float = 0.0
    build: Text | None = None
    """Null is solar alone, with no comparison."""
    fuel_cap_l_a_year: float | None = None
    grid_km: float | None = None
    pumping: Pumping | None = None
    other_batteries: tuple[OtherBattery, ...] = ()
    existing: Existing | None = None
    set_aside: SetAside | None = None
    cover: Cover = Cover()
