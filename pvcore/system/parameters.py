"""What the user chooses about the equipment."""

import re
from dataclasses import dataclass

from pvcore.messages import Note, ShamsError, require_between, require_positive
from pvcore.site import Site
from pvcore.system.assumed import Assumed
from pvcore.typed import read_numbers
from pvcore.weather.sun import equator_azimuth_deg

_HIGHEST_HORIZON_DEG = 85


@dataclass(frozen=True, kw_only=True)
class System:
    """How the array stands and what is lost on the way to the load. Losses and efficiencies are fractions.

    A tilt of None is the latitude plus 10°. Azimuth runs clockwise from north, and None faces the equator.
    ``conversion_loss`` is the inverter's, which stands between the battery and the load. Unless they are
    given, a design takes its battery's own efficiencies. ``horizon_deg`` is the skyline's height at equal
    steps clockwise from north: eight heights are N, NE, E and so on, and a single one holds all round.
    """

    tilt_deg: float | None = None
    azimuth_deg: float | None = None
    dust_loss: float = 0.04
    wiring_loss: float = 0.04
    conversion_loss: float = 0.07
    charge_eff: float = Assumed(0.95)
    discharge_eff: float = Assumed(0.95)
    module_eff: float = 0.20
    horizon_deg: tuple[float, ...] = ()

    def __post_init__(self) -> None:
        if self.tilt_deg is not None:
            require_between(self.tilt_deg, 0, 90, Note("The tilt"), "tilt")
        if self.azimuth_deg is not None:
            require_between(self.azimuth_deg, 0, 360, Note("The azimuth"), "azimuth")
        require_between(self.dust_loss, 0, 0.9, Note("The dust loss, as a fraction,"), "dust-loss")
        require_between(self.wiring_loss, 0, 0.9, Note("The wiring loss, as a fraction,"), "wiring-loss")
        require_between(
            self.conversion_loss, 0, 0.9, Note("The conversion loss, as a fraction,"), "conversion-loss"
        )
        require_between(self.charge_eff, 0.1, 1, Note("The charge efficiency, as a fraction,"), "charge-eff")
        require_between(
            self.discharge_eff, 0.1, 1, Note("The discharge efficiency, as a fraction,"), "discharge-eff"
        )
        require_between(self.module_eff, 0.01, 0.5, Note("The module efficiency, as a fraction,"))
        object.__setattr__(self, "horizon_deg", tuple(map(float, self.horizon_deg)))
        require_between(len(self.horizon_deg), 0, 360, Note("The count of the horizon's heights"), "horizon")
        for height_deg in self.horizon_deg:
            require_between(
                height_deg, 0, _HIGHEST_HORIZON_DEG, Note("The horizon's height, in degrees,"), "horizon"
            )

    def plane_deg(self, site: Site) -> tuple[float, float]:
        """The tilt and the azimuth at this site."""
        return (
            min(abs(site.latitude_deg) + 10, 90) if self.tilt_deg is None else self.tilt_deg,
            equator_azimuth_deg(site) if self.azimuth_deg is None else self.azimuth_deg,
        )

    @property
    def inverter_eff(self) -> float:
        return 1 - self.conversion_loss

    @property
    def delivered_share(self) -> float:
        return (1 - self.dust_loss) * (1 - self.wiring_loss) * self.inverter_eff


def shown_deg(angle_deg: float) -> float:
    """As it was typed, or to a whole degree where it follows from the latitude."""
    return angle_deg if abs(angle_deg - round(angle_deg, 1)) < 1e-9 else round(angle_deg)


def parse_horizon(text: str) -> tuple[float, ...]:
    """Typed heights. “12,5” is one height, and two or three are likelier a slip than a skyline."""
    if re.fullmatch(r"\s*\d+[,،]\d\s*°?\s*", text):
        text = re.sub("[,،]", ".", text)
    heights_deg = read_numbers(text.replace("°", " "), "horizon", are_small=True) if text.strip() else ()
    if len(heights_deg) in (2, 3):
        raise ShamsError(
            "Give one height for the whole horizon, or at least four: north, east, south and west.",
            setting="horizon",
        )
    return heights_deg


@dataclass(frozen=True)
class Prices:
    """In any one currency: per kWp of array, and per kWh that the battery can really give.

    Unless it is given, a design takes the example price of its battery's chemistry.
    """

    pv_per_kwp: float = Assumed(800)
    battery_per_kwh: float = Assumed(350)

    def __post_init__(self) -> None:
        require_positive(self.pv_per_kwp, Note("The array's price"), "pv-price")
        require_positive(self.battery_per_kwh, Note("The battery's price"), "battery-price")

    def cost(self, pv_kwp: float, battery_useful_kwh: float) -> float:
        return self.pv_per_kwp * pv_kwp + self.battery_per_kwh * battery_useful_kwh
