"""The stored format: every key of a project file or a link, with its type and its default.

Users' files depend on this module alone, so it takes nothing from the classes that compute. conversion.py
joins the two.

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
    "prices.battery_per_kwh",
    "economics.controller_per_kwp",
    "economics.inverter_per_kw",
    "economics.installation",
)
"""These keys' defaults are in euros, and in another currency are multiplied by its rate."""
RATES = {"EUR": 1.0, "USD": 1.1, "DZD": 150.0}


class Entry(Struct, frozen=True, forbid_unknown_fields=True):
    """An unknown key is refused: passing over it would open another study than the one that was saved."""


class Site(Entry, frozen=True):
    latitude_deg: float
    longitude_deg: float
    name: Text = ""


class Note(Entry, frozen=True):
    text: Text
    warning: bool = False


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


class Load(Entry, frozen=True):
    """With appliances and no shape, the shape, ``wh_day`` and ``peak_to_mean`` are worked out from them."""

    wh_day: float = 1000.0
    shape: tuple[tuple[float, ...], ...] | None = None
    variation: float = 0.0
    peak_to_mean: float | None = None
    appliances: tuple[Appliance, ...] = ()
    name: Text = ""


class Prices(Entry, frozen=True):
    pv_per_kwp: float = 800.0
    battery_per_kwh: float = 350.0


class System(Entry, frozen=True):
    tilt_deg: float | None = None
    azimuth_deg: float | None = None
    dust_loss: float = 0.04
    wiring_loss: float = 0.04
    conversion_loss: float = 0.07
    charge_eff: float = 0.95
    discharge_eff: float = 0.95
    module_eff: float = 0.20


class Module(Entry, frozen=True):
    power_wp: float = 200.0
    mpp_voltage_v: float = 20.0
    open_circuit_voltage_v: float = 24.0
    life_years: float = 25.0


class Battery(Entry, frozen=True):
    chemistry: Text = "lifepo4"
    voltage_v: float = 12.8
    capacity_ah: float = 50.0
    depth_of_discharge: float = 0.8
    end_of_life_share: float = 0.8
    cycle_life: float = 4000.0
    calendar_life_years: float = 15.0
    charge_rate_per_h: float = 0.5
    discharge_rate_per_h: float = 1.0
    self_discharge_per_month: float = 0.02


class Parts(Entry, frozen=True):
    module: Module = Module()
    battery: Battery = Battery()
    bus_v: int | None = None


class Economics(Entry, frozen=True):
    currency: Text = "EUR"
    years: int = 20
    discount_rate: float = 0.06
    maintenance_share: float = 0.015
    controller_per_kwp: float = 150.0
    inverter_per_kw: float = 250.0
    electronics_life_years: float = 10.0
    installation: float = 0.0


class Study(Entry, frozen=True):
    weather: Weather
    load: Load = Load()
    target_lolp: float = 0.01
    prices: Prices = Prices()
    system: System = System()
    parts: Parts = Parts()
    economics: Economics = Economics()
    nine_years_in_ten: bool = False
