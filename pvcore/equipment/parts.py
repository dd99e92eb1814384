"""What the user says about the parts. A figure left as None is open, and the catalogue fills it in.

Each figure is checked alone here, so that a data sheet can be entered in any order. Figures that conflict are
refused when a design is asked for. A part's ``model`` is its name in the bill, and changes no figure.
"""

from dataclasses import dataclass

from pvcore.equipment.catalogue import CHEMISTRIES
from pvcore.messages import Note, ShamsError, require_between, require_one_of

BUS_VOLTAGES_V = (12, 24, 48)
PRICED_PARTS = ("module", "battery", "controller", "inverter", "generator")
LOAD_FOLLOWING, CYCLE_CHARGING = "load-following", "cycle-charging"
STRATEGIES = {LOAD_FOLLOWING: Note("Load following"), CYCLE_CHARGING: Note("Cycle charging")}


def require_if_given(
    value: float | None, low: float, high: float, what: Note, setting: str | None = None
) -> None:
    if value is not None:
        require_between(value, low, high, what, setting)


@dataclass(frozen=True, kw_only=True)
class Module:
    """A module's data sheet. ``price`` is one module's, and replaces the price per kWp."""

    power_wp: float | None = None
    mpp_voltage_v: float | None = None
    open_circuit_voltage_v: float | None = None
    short_circuit_a: float | None = None
    largest_fuse_a: float | None = None
    life_years: float = 25.0
    yearly_loss: float = 0.005
    price: float | None = None
    model: str = ""

    def __post_init__(self) -> None:
        require_if_given(self.power_wp, 5, 1000, Note("The module's power, in Wp,"), "module-wp")
        require_if_given(self.mpp_voltage_v, 5, 100, Note("The module's working voltage"), "module-vmp")
        require_if_given(
            self.open_circuit_voltage_v, 5, 120, Note("The module's open-circuit voltage"), "module-voc"
        )
        require_if_given(
            self.short_circuit_a, 0.05, 50, Note("The module's short-circuit current"), "module-isc"
        )
        require_if_given(self.largest_fuse_a, 1, 100, Note("The module's largest fuse, in A,"), "module-fuse")
        require_if_given(self.life_years, 1, 50, Note("The module's life, in years,"))
        require_if_given(self.yearly_loss, 0, 0.015, Note("The module's yearly loss, as a fraction,"))
        require_if_given(self.price, 1e-6, 1e12, Note("A module's price"), "price-per-module")

    @property
    def is_open(self) -> bool:
        """Whether a larger module may take its place: nothing given belongs to one size alone."""
        sized = (self.power_wp, self.mpp_voltage_v, self.open_circuit_voltage_v, self.short_circuit_a)
        return all(figure is None for figure in (*sized, self.price))


@dataclass(frozen=True, kw_only=True)
class Battery:
    """A battery's data sheet. ``price`` is one battery's, and replaces the price per useful kWh.

    ``chemistry`` is lifepo4, lead-acid (gel), agm or opzv. Lives are to ``end_of_life_share`` of the rated
    capacity: ``cycle_life`` at the depth of discharge, and ``calendar_life_years`` at 25 °C. Rates are in C,
    and ``start_rate_per_h`` holds for seconds.
    """

    chemistry: str = "lifepo4"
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
    model: str = ""

    def __post_init__(self) -> None:
        require_one_of(self.chemistry, CHEMISTRIES, "battery")
        require_if_given(self.voltage_v, 1.9, 54, Note("The battery's voltage"), "battery-v")
        require_if_given(self.capacity_ah, 1, 10_000, Note("The battery's capacity, in Ah,"), "battery-ah")
        require_if_given(self.depth_of_discharge, 0.1, 1, Note("The depth of discharge, as a fraction,"))
        require_if_given(
            self.end_of_life_share, 0.5, 1, Note("The capacity at the end of life, as a fraction,")
        )
        require_if_given(self.cycle_life, 50, 1e6, Note("The cycle life"))
        require_if_given(self.calendar_life_years, 1, 50, Note("The calendar life, in years,"))
        require_if_given(self.round_trip_eff, 0.3, 1, Note("The round trip's efficiency, as a fraction,"))
        require_if_given(self.share_at_freezing, 0.3, 1, Note("The capacity at 0 °C, as a fraction,"))
        require_if_given(self.charge_rate_per_h, 0.01, 100, Note("The charge rate"))
        require_if_given(self.discharge_rate_per_h, 0.01, 100, Note("The discharge rate"))
        require_if_given(self.start_rate_per_h, 0.01, 100, Note("The discharge rate for seconds"))
        require_if_given(self.self_discharge_per_month, 0, 0.5, Note("The self-discharge, as a fraction,"))
        require_if_given(self.price, 1e-6, 1e12, Note("A battery's price"), "price-per-battery")

    @property
    def is_open(self) -> bool:
        """Whether a larger battery may take its place."""
        return self.capacity_ah is None and self.price is None


@dataclass(frozen=True, kw_only=True)
class Controller:
    """Each MPPT controller's highest array voltage, rated charging current and efficiency.

    ``price`` is one controller's, and replaces the price per kWp.
    """

    max_v: float | None = None
    rated_a: float | None = None
    efficiency: float = 0.98
    price: float | None = None
    model: str = ""

    def __post_init__(self) -> None:
        require_if_given(self.max_v, 20, 1000, Note("The controller's highest voltage"), "controller-v")
        require_if_given(self.rated_a, 1, 500, Note("The controller's current"), "controller-a")
        require_if_given(self.efficiency, 0.5, 1, Note("The controller's efficiency, as a fraction,"))
        require_if_given(self.price, 0, 1e12, Note("A price"))


@dataclass(frozen=True, kw_only=True)
class Inverter:
    """Continuous and idle watts, of all the clusters together, and the surge as a multiple of the rating.

    ``price`` is one inverter's, and replaces the price per kW.
    """

    power_w: float | None = None
    idle_w: float | None = None
    surge_multiple: float = 2.0
    price: float | None = None
    model: str = ""

    def __post_init__(self) -> None:
        require_if_given(self.power_w, 0, 1e8, Note("The inverter's power, in W,"), "inverter-w")
        require_if_given(self.idle_w, 0, 1e6, Note("The inverter's idle power, in W,"), "inverter-idle-w")
        require_if_given(self.surge_multiple, 1, 10, Note("The inverter's surge, as a multiple,"))
        require_if_given(self.price, 0, 1e12, Note("A price"))


@dataclass(frozen=True, kw_only=True)
class Generator:
    """A diesel generator. Each hour it burns ``idle_l_per_kw_h`` × its rating + ``fuel_l_per_kwh`` × output.

    Attributes
    ----------
    least_output_share, surge_multiple
        Of its rating.
    strategy
        load-following, cycle-charging, or None for whichever costs less.
    stop_charge_share
        Of the bank's useful energy, at which cycle charging stops.
    is_owned
        Whether it is there already, so that only its replacements are bought.
    price
        The whole generator's, in place of the price per kW.
    """

    power_kw: float | None = None
    least_output_share: float = 0.25
    idle_l_per_kw_h: float = 0.08
    fuel_l_per_kwh: float = 0.25
    surge_multiple: float = 2.0
    life_hours: float | None = None
    strategy: str | None = None
    stop_charge_share: float = 0.8
    is_owned: bool = False
    price: float | None = None
    model: str = ""

    def __post_init__(self) -> None:
        require_if_given(self.power_kw, 0.05, 1e5, Note("The generator's rating, in kW,"), "generator-kw")
        require_if_given(self.least_output_share, 0, 1, Note("The generator's least output, as a fraction,"))
        require_if_given(
            self.idle_l_per_kw_h, 0, 1, Note("The fuel for each kW of rating, in litres an hour,")
        )
        require_if_given(self.fuel_l_per_kwh, 0.05, 2, Note("The fuel for each kWh, in litres,"))
        require_if_given(self.surge_multiple, 1, 10, Note("The generator's surge, as a multiple,"))
        require_if_given(self.life_hours, 100, 1e6, Note("The generator's life, in hours,"))
        require_if_given(self.stop_charge_share, 0.1, 1, Note("The charge at which it stops, as a fraction,"))
        require_if_given(self.price, 0, 1e12, Note("A price"))
        if self.strategy is not None:
            require_one_of(self.strategy, STRATEGIES, "strategy")


@dataclass(frozen=True, kw_only=True)
class Lengths:
    """Of each circuit, one way. ``array_m`` runs to the controller, and the next two from the battery."""

    string_m: float = 5.0
    array_m: float = 10.0
    controller_m: float = 2.0
    inverter_m: float = 2.0
    loads_m: float = 15.0
    generator_m: float = 10.0

    def __post_init__(self) -> None:
        for length_m in vars(self).values():
            require_if_given(length_m, 0.1, 2000, Note("A cable's length, in metres,"), "cable-length")


@dataclass(frozen=True, kw_only=True)
class Parts:
    """The equipment, as far as it is known. A ``bus_v`` of None is chosen from the load."""

    module: Module = Module()
    battery: Battery = Battery()
    bus_v: int | None = None
    modules_in_series: int | None = None
    controller: Controller = Controller()
    inverter: Inverter = Inverter()
    generator: Generator = Generator()
    lengths: Lengths = Lengths()

    def __post_init__(self) -> None:
        if self.bus_v is not None and self.bus_v not in BUS_VOLTAGES_V:
            raise ShamsError("The bus must be 12, 24 or 48 V.", setting="bus")
        require_if_given(
            self.modules_in_series, 1, 100, Note("The number of modules in series"), "modules-in-series"
        )
