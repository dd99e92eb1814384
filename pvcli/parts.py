"""The flags that describe a design's parts."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated

from typer import Option

from pvcli.options import named_numbers
from pvcore.messages import require_one_of

if TYPE_CHECKING:
    from pvcore.equipment.parts import Lengths, Parts

_CIRCUITS = ("string", "array", "controller", "inverter", "loads", "generator")


@dataclass
class PartFlags:
    module_wp: Annotated[
        float | None, Option(help="One module's power. [default: 200, or more for a large array]")
    ] = None
    module_voc: Annotated[float | None, Option(help="Its open-circuit voltage. [default: typical]")] = None
    module_vmp: Annotated[float | None, Option(help="Its voltage at most power. [default: typical]")] = None
    module_isc: Annotated[float | None, Option(help="Its short-circuit current. [default: typical]")] = None
    module_fuse: Annotated[float | None, Option(help="Its largest series fuse. [default: 20 or 25 A]")] = None
    modules_in_series: Annotated[int | None, Option(help="In each string. [default: chosen]")] = None
    price_per_module: Annotated[float | None, Option(help="In place of --pv-price.")] = None
    battery: Annotated[str, Option(help="lifepo4, lead-acid (gel), agm or opzv.")] = "lifepo4"
    battery_ah: Annotated[
        float | None,
        Option(
            help="One battery's capacity. [default: 50; 100 for lead-acid and agm; or more for a large bank]"
        ),
    ] = None
    battery_v: Annotated[
        float | None, Option(help="Its voltage. [default: 12.8; 12 for lead-acid and agm; 2 for opzv]")
    ] = None
    price_per_battery: Annotated[float | None, Option(help="In place of --battery-price.")] = None
    bus: Annotated[int | None, Option(help="12, 24 or 48 V. [default: from the load]")] = None
    controller_v: Annotated[float | None, Option(help="A controller's highest array voltage.")] = None
    controller_a: Annotated[float | None, Option(help="A controller's rated charging current.")] = None
    inverter_w: Annotated[float | None, Option(help="Continuous, in all. [default: from the load]")] = None
    inverter_idle_w: Annotated[
        float | None, Option(help="With no load, in all. [default: 5 W + 0.5% of each one's rating]")
    ] = None
    cable_length: Annotated[
        list[str] | None,
        Option(
            metavar="CIRCUIT=METRES",
            help="One way; repeat it. [default: string=5 array=10 controller=2 inverter=2 loads=15 "
            "generator=10]",
        ),
    ] = None

    def parts(self) -> "Parts":
        from pvcore.equipment.parts import Battery, Controller, Inverter, Module, Parts

        return Parts(
            module=Module(
                power_wp=self.module_wp,
                mpp_voltage_v=self.module_vmp,
                open_circuit_voltage_v=self.module_voc,
                short_circuit_a=self.module_isc,
                largest_fuse_a=self.module_fuse,
                price=self.price_per_module,
            ),
            battery=Battery(
                chemistry=self.battery.lower(),
                voltage_v=self.battery_v,
                capacity_ah=self.battery_ah,
                price=self.price_per_battery,
            ),
            bus_v=self.bus,
            modules_in_series=self.modules_in_series,
            controller=Controller(max_v=self.controller_v, rated_a=self.controller_a),
            inverter=Inverter(power_w=self.inverter_w, idle_w=self.inverter_idle_w),
            lengths=self._lengths(),
        )

    def _lengths(self) -> "Lengths":
        from pvcore.equipment.parts import Lengths

        lengths_m = dict(named_numbers(self.cable_length, "cable-length", "array=25"))
        for circuit in lengths_m:
            require_one_of(circuit, _CIRCUITS, "cable-length")
        return Lengths(**{f"{circuit}_m": metres for circuit, metres in lengths_m.items()})
