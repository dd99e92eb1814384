"""What each page takes from the study. The sidebar shows just that."""

from typing import NamedTuple

from pvcore.project.study import Study
from pvcore.storage.rescaled_range import FEWEST_DAYS as DAYS_FOR_STORAGE
from pvcore.weather.completion import FEWEST_DAYS as DAYS_TO_SIZE

SITE, DATA = "site", "data"
LOAD, TARGET = "load.wh_day", "target_lolp"
PRICES = ("prices.pv_per_kwp", "prices.battery_per_kwh")
PLANE = ("system.tilt_deg", "system.azimuth_deg")
HORIZON = "system.horizon_deg"
_ON_THE_ARRAY = ("system.dust_loss", "system.wiring_loss")
_ARRAY = (*PLANE, HORIZON, *_ON_THE_ARRAY)
_INVERTER = "system.conversion_loss"
_BEHIND_IT = (_INVERTER, "system.charge_eff", "system.discharge_eff")
_AREA = "system.module_eff"
_SIZING = (LOAD, TARGET, *PRICES, *_ARRAY, *_BEHIND_IT)
_IN_THE_RECORD = {"ghi": (), "poa": PLANE, "pv": _ARRAY}
"""What a record of each quantity has measured already, so that setting it would change nothing."""


class Needs(NamedTuple):
    inputs: tuple[str, ...]
    """By the keys of their widgets."""
    fewest_days: int = 0
    """Of a record. The atlas stands in for a shorter one."""
    clouds: bool = False
    """A sample day stands in for a record that does not show them."""
    offers_planes: bool = False
    """The array's is only one of them, and a tilted or a PV record is taken as it is."""
    finds_tilt: bool = False


_OF_PAGES = {
    "": Needs((SITE, DATA, *_SIZING), DAYS_TO_SIZE),
    "data": Needs((SITE, DATA)),
    "sizing": Needs((SITE, DATA, *_SIZING, _AREA), DAYS_TO_SIZE),
    "storage": Needs((SITE, DATA, LOAD, *_ARRAY, _INVERTER), DAYS_FOR_STORAGE, offers_planes=True),
    "map": Needs((SITE, *_SIZING, _AREA)),
    "fluctuations": Needs((SITE, DATA), clouds=True),
    "design": Needs((SITE, DATA, *_SIZING, _AREA), DAYS_TO_SIZE),
    "pumping": Needs((SITE, DATA, TARGET, *_ARRAY), DAYS_TO_SIZE, finds_tilt=True),
}


def of(study: Study, page: str) -> Needs:
    wanted, measured = _OF_PAGES[page], study.weather.measured
    settled = _IN_THE_RECORD[measured.quantity] if measured and DATA in wanted.inputs else ()
    if wanted.offers_planes and settled:
        settled = (*_ARRAY, _INVERTER)
    return wanted._replace(inputs=tuple(key for key in wanted.inputs if key not in settled))
