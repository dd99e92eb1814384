"""So many modules and batteries as they are wired: controllers, inverter, and each circuit."""

from dataclasses import dataclass
from functools import cached_property

from pvcore.equipment.circuits import Circuit, Run
from pvcore.equipment.inverters import PEAK_MARGIN
from pvcore.equipment.kit import Counts, Kit
from pvcore.equipment.strings import ISC_MARGIN, Layout

MAINS_V = 230
MOST_DROP, MOST_BATTERY_DROP = 0.03, 0.01


@dataclass(frozen=True)
class Controllers:
    """In all the clusters. Each is rated for ``rated_a``, and set to give no more than ``max_a``."""

    count: int
    max_v: float
    max_a: float
    rated_a: float


@dataclass(frozen=True)
class Wiring:
    kit: Kit
    counts: Counts

    @cached_property
    def layout(self) -> Layout:
        given, (modules, _, clusters) = self.kit.given_controllers, self.counts
        return self.kit.array.layout(modules // clusters, given and given // clusters)

    @cached_property
    def controllers(self) -> Controllers:
        """Together they give no more than the banks accept."""
        count, model = self.counts.clusters * self.layout.controllers, self.layout.model
        max_a = min(model.rated_a, self.kit.accepted_a(self.counts.strings) / count)
        return Controllers(count, model.max_v, max_a, model.rated_a)

    @property
    def can_charge(self) -> bool:
        return self.layout.in_series >= self.kit.array.shortest

    @property
    def inverter_w(self) -> float:
        return self.kit.inverter.power_w(self.counts.clusters)

    @property
    def idle_w(self) -> float:
        return self.kit.inverter.idle_w(self.counts.clusters)

    @property
    def charger_w(self) -> float:
        """Of chargers that are bought for the generator, in all. It is 0 where the inverters do that."""
        return self.kit.charger_w(*self.counts[1:]) if self.kit.needs_charger else 0

    @cached_property
    def circuits(self) -> tuple[Circuit, ...]:
        """One cluster's, from the sun to the loads."""
        return (
            *self._array_circuits(),
            self._controller_circuit(),
            *load_circuits(self.kit, self.counts.clusters),
            *generator_circuits(self.kit, *self.counts[1:]),
        )

    def _array_circuits(self) -> tuple[Circuit, Circuit]:
        """The two share one allowance of drop: the string by its length, and the other what is left."""
        kit, layout, lengths = self.kit, self.layout, self.kit.parts.lengths
        voltage_v, in_parallel = layout.in_series * kit.module.mpp_voltage_v, layout.most_on_a_controller
        string_a = ISC_MARGIN * kit.module.short_circuit_a
        string_drop = MOST_DROP * lengths.string_m / (lengths.string_m + lengths.array_m)
        string = Run("string", lengths.string_m, string_drop, kit.hottest_air_c).circuit(
            voltage_v,
            string_a,
            kit.array.string_fuse_a(in_parallel),
            count=layout.strings,
            fault_a=(in_parallel - 1) * string_a,
        )
        onward = Run("array to controller", lengths.array_m, MOST_DROP - string.drop, kit.hottest_air_c)
        return string, onward.fused(voltage_v, in_parallel * string_a, count=layout.controllers)

    def _controller_circuit(self) -> Circuit:
        """Controllers share their limit, so the one with the most strings gives more than the mean."""
        kit, layout, controllers = self.kit, self.layout, self.controllers
        over_mean = layout.most_on_a_controller * layout.controllers / layout.strings
        current_a = min(controllers.max_a * over_mean, controllers.rated_a)
        run = Run(
            "controller to battery", kit.parts.lengths.controller_m, MOST_BATTERY_DROP, kit.hottest_air_c
        )
        return run.fused(kit.bus_v, current_a, count=layout.controllers)


def load_circuits(kit: Kit, clusters: int) -> list[Circuit]:
    """One cluster's circuits behind the battery. What draws on the bus is taken at its lowest voltage."""
    lengths, air_c, lowest_v = kit.parts.lengths, kit.hottest_air_c, kit.lowest_bus_v
    circuits = []
    if inverter_w := kit.inverter.power_w(clusters) / clusters:
        feed = Run("battery to inverter", lengths.inverter_m, MOST_BATTERY_DROP, air_c)
        circuits.append(feed.fused(lowest_v, inverter_w / kit.inverter.efficiency / lowest_v))
        circuits.append(
            Run("AC loads", lengths.loads_m, MOST_DROP, air_c).fused(MAINS_V, inverter_w / MAINS_V)
        )
    if dc_w := PEAK_MARGIN * kit.inverter.peaks.dc_w / clusters:
        circuits.append(Run("DC loads", lengths.loads_m, MOST_DROP, air_c).fused(lowest_v, dc_w / lowest_v))
    return circuits


def generator_circuits(kit: Kit, strings: int, clusters: int) -> list[Circuit]:
    """One cluster's. It takes no more from the generator than its loads and its charger can."""
    if not kit.generator:
        return []
    lengths, air_c, charger_w = kit.parts.lengths, kit.hottest_air_c, kit.charger_w(strings, clusters)
    taken_w = min(1000 * kit.generator.power_kw, kit.inverter.power_w(clusters) + charger_w) / clusters
    circuits = [Run("generator", lengths.generator_m, MOST_DROP, air_c).fused(MAINS_V, taken_w / MAINS_V)]
    if kit.needs_charger:
        charger = Run("charger to battery", lengths.inverter_m, MOST_BATTERY_DROP, air_c)
        circuits.append(charger.fused(kit.lowest_bus_v, charger_w / clusters / kit.lowest_bus_v))
    return circuits
