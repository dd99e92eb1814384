"""What a search is asked for, beside the weather and the load."""

from collections.abc import Sequence
from dataclasses import dataclass

from pvcore.equipment.batteries import BatterySheet
from pvcore.equipment.circuits import Circuit
from pvcore.equipment.economics import Cost, Economics, example_price
from pvcore.equipment.modules import ModuleSheet
from pvcore.equipment.parts import Parts
from pvcore.system import Prices
from pvcore.system.assumed import given
from pvcore.system.load import LOAD_MARGIN

LOAD_VARIATION = 0.15


@dataclass(frozen=True, kw_only=True)
class Brief:
    target_lolp: float = 0.01
    nine_years_in_ten: bool = False
    """Whether the target must hold that often, and not only on average."""
    load_margin: float = LOAD_MARGIN
    load_variation: float = LOAD_VARIATION
    autonomy_days: float = 0.0
    charge_eff: float | None = None
    discharge_eff: float | None = None
    parts: Parts = Parts()
    prices: Prices = Prices()
    economics: Economics = Economics()
    fuel_cap_l_a_year: float | None = None
    grid_km: float | None = None

    def efficiencies(self, battery: BatterySheet) -> tuple[float, float]:
        """In and out: each the root of the round trip, unless it is given."""
        each_way = battery.round_trip_eff**0.5
        return self.charge_eff or each_way, self.discharge_eff or each_way

    def prices_of(self, module: ModuleSheet, battery: BatterySheet) -> Prices:
        """What these parts cost per kWp and per useful kWh."""
        each_module, each_battery = self.parts.module.price, self.parts.battery.price
        example = example_price(battery.kind.example_eur_per_kwh, self.economics.currency)
        return Prices(
            1000 * each_module / module.power_wp if each_module else self.prices.pv_per_kwp,
            each_battery / battery.useful_kwh
            if each_battery
            else given(self.prices.battery_per_kwh) or example,
        )

    def circuit_costs(self, circuits: Sequence[Circuit], clusters: int) -> dict[str, Cost]:
        """They last as long as the modules."""
        economics, life_years = self.economics, self.parts.module.life_years
        return {
            "cables": economics.over_life(clusters * economics.cables_price(circuits), life_years),
            "fuses": economics.over_life(clusters * economics.fuses_price(circuits), life_years),
        }

    def charger_cost(self, power_w: float) -> dict[str, Cost]:
        """If there is one."""
        economics, price = self.economics, power_w / 1000 * self.economics.charger_per_kw
        return {"charger": economics.over_life(price, economics.electronics_life_years)} if power_w else {}
