"""From coordinates and a load to sizes, by the network."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec

import numpy as np

from pvcore.arrays import Floats
from pvcore.messages import Caution, Note, ShamsError
from pvcore.rbf.labels import Labels, shipped_labels
from pvcore.rbf.network import PAPER_UNITS, PAPER_VALIDATION_SITES, Network, shipped_network
from pvcore.site import Site
from pvcore.site.borders import in_algeria
from pvcore.system import Prices

SHIPPED_TARGET_LOLP = 0.01
_BORDER_MARGIN_DEG = 0.2
_OVER_TARGET, _FAR_OVER_TARGET = 1.25, 2
"""An error of a few percent in size makes the first. The atlas's own error reaches nearly the second."""
NO_TORCH = Note(
    "Training the network again needs PyTorch (torch), which is not installed. To add it, run "
    "“python tasks.py setup” in the Shams folder, then start Shams again. Intel Macs cannot have it."
)

# Table 3, for a LOLP of 1%: latitude, longitude, C_A and C_S.
TABLE_3 = (
    (36, 0, 1.92, 1.74),
    (35, 8, 2.59, 2.46),
    (34, 2, 1.98, 1.85),
    (33, -1, 1.25, 1.52),
    (32, 9, 0.96, 1.31),
    (31, -4, 0.95, 1.29),
    (30, -3, 0.90, 0.97),
    (29, 5, 0.87, 0.86),
    (28, -2, 0.78, 0.83),
    (27, 10, 0.78, 0.78),
    (26, 2, 0.77, 0.78),
    (25, -2, 0.77, 0.76),
)


class CannotTrain(ShamsError):
    def __init__(self) -> None:
        super().__init__("{reason}", reason=NO_TORCH)


def can_train() -> bool:
    """Whether torch is there, without the seconds that importing it takes."""
    try:
        return find_spec("torch") is not None
    except ImportError:
        return False


def is_covered(latitude_deg: float, longitude_deg: float) -> bool:
    return bool(in_algeria(latitude_deg, longitude_deg, margin_deg=_BORDER_MARGIN_DEG))


def require_covered(site: Site) -> None:
    if is_covered(site.latitude_deg, site.longitude_deg):
        return
    if is_covered(site.longitude_deg, site.latitude_deg):
        raise ShamsError(
            "{site} is outside Algeria, but {swapped} is inside. Are the latitude and the longitude swapped?",
            setting="lat",
            site=site.coordinates,
            swapped=Site(site.longitude_deg, site.latitude_deg).coordinates,
        )
    raise ShamsError(
        "{site} is outside Algeria, where the network was trained, and it does not extrapolate. Choose a "
        "point inside, or size this one by simulation.",
        setting="lat",
        site=site.coordinates,
    )


def shortfall_notes(reached_lolp: float, target_lolp: float) -> list[Note]:
    values = {"lolp": reached_lolp, "target": target_lolp}
    if reached_lolp > _FAR_OVER_TARGET * target_lolp:
        return [
            Caution(
                "The network's sizes reach a LOLP of {lolp:p}, far from the target of {target:p}. Go by "
                "the simulation's.",
                **values,
            )
        ]
    slight = Note(
        "A small error in size is a larger one in LOLP: the network's sizes reach {lolp:p}, for a target "
        "of {target:p}.",
        **values,
    )
    return [slight] if reached_lolp > _OVER_TARGET * target_lolp else []


@dataclass(frozen=True, eq=False)
class Sizer:
    labels: Labels
    optima: Floats
    network: Network

    def sizes(self, points: Floats, load_wh_day: Floats | float, prices: Prices) -> dict[str, Floats]:
        """For each row of (latitude, longitude). The caller sees to it that they are covered."""
        (c_a, c_s), (yield_kwh_kwp_day, ghi) = self.network(points).T, self.labels.sunlight_at(points).T
        pv_kwp, battery_kwh = c_a * load_wh_day / 1000 / yield_kwh_kwp_day, c_s * load_wh_day / 1000
        cost = prices.pv_per_kwp * pv_kwp + prices.battery_per_kwh * battery_kwh
        return {
            "c_a": c_a,
            "c_s": c_s,
            "pv_kwp": pv_kwp,
            "battery_useful_kwh": battery_kwh,
            "cost": cost,
            "ghi_kwh_m2_day": ghi,
        }

    def at(self, site: Site, load_wh_day: float, prices: Prices) -> dict[str, float]:
        require_covered(site)
        sizes = self.sizes(np.array([[site.latitude_deg, site.longitude_deg]]), load_wh_day, prices)
        return {name: float(values[0]) for name, values in sizes.items()}


def is_shipped(labels: Labels, target_lolp: float, prices: Prices, units: int, validation_count: int) -> bool:
    same_slope = np.isclose(
        prices.pv_per_kwp / prices.battery_per_kwh, Prices().pv_per_kwp / Prices().battery_per_kwh
    )
    shipped = (shipped_labels(), SHIPPED_TARGET_LOLP, PAPER_UNITS, PAPER_VALIDATION_SITES)
    return bool(same_slope) and (labels, target_lolp, units, validation_count) == shipped


def fit_sizer(
    labels: Labels,
    target_lolp: float,
    prices: Prices,
    units: int = PAPER_UNITS,
    validation_count: int = PAPER_VALIDATION_SITES,
    on_epoch: Callable[[Floats], object] = lambda losses: None,
) -> Sizer:
    """The shipped weights where they apply. Any other network needs torch, or raises CannotTrain."""
    if is_shipped(labels, target_lolp, prices, units, validation_count):
        return Sizer(labels, labels.optima(target_lolp, prices), shipped_network())
    try:
        from pvcore.rbf.training import held_out, train
    except (ImportError, OSError) as error:  # On Windows, a missing DLL is an OSError.
        raise CannotTrain from error
    optima = labels.optima(target_lolp, prices)
    network = train(labels.points, optima, held_out(len(optima), validation_count), units, on_epoch)
    return Sizer(labels, optima, network)


@cache
def shipped_sizer() -> Sizer:
    return fit_sizer(shipped_labels(), SHIPPED_TARGET_LOLP, Prices())
