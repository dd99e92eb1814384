"""Between the equipment and its stored form, key by key, as conversion.py does for the rest of a study."""

from pvcore.equipment.economics import Economics
from pvcore.equipment.parts import Battery, Controller, Generator, Inverter, Lengths, Module, Parts
from pvcore.project import schema


def store_parts(parts: Parts) -> schema.Parts:
    return schema.Parts(
        module=store_module(parts.module),
        battery=store_battery(parts.battery),
        bus_v=parts.bus_v,
        modules_in_series=parts.modules_in_series,
        controller=_store_controller(parts.controller),
        inverter=_store_inverter(parts.inverter),
        generator=_store_generator(parts.generator),
        lengths=_store_lengths(parts.lengths),
    )


def restore_parts(stored: schema.Parts) -> Parts:
    return Parts(
        module=restore_module(stored.module),
        battery=restore_battery(stored.battery),
        bus_v=stored.bus_v,
        modules_in_series=stored.modules_in_series,
        controller=_restore_controller(stored.controller),
        inverter=_restore_inverter(stored.inverter),
        generator=_restore_generator(stored.generator),
        lengths=_restore_lengths(stored.lengths),
    )


def store_module(module: Module) -> schema.Module:
    return schema.Module(
        power_wp=module.power_wp,
        mpp_voltage_v=module.mpp_voltage_v,
        open_circuit_voltage_v=module.open_circuit_voltage_v,
        short_circuit_a=module.short_circuit_a,
        largest_fuse_a=module.largest_fuse_a,
        life_years=module.life_years,
        yearly_loss=module.yearly_loss,
        price=module.price,
        model=module.model,
    )


def restore_module(stored: schema.Module) -> Module:
    return Module(
        power_wp=stored.power_wp,
        mpp_voltage_v=stored.mpp_voltage_v,
        open_circuit_voltage_v=stored.open_circuit_voltage_v,
        short_circuit_a=stored.short_circuit_a,
        largest_fuse_a=stored.largest_fuse_a,
        life_years=stored.life_years,
        yearly_loss=stored.yearly_loss,
        price=stored.price,
        model=stored.model,
    )


def store_battery(battery: Battery) -> schema.Battery:
    return schema.Battery(
        chemistry=battery.chemistry,
        voltage_v=battery.voltage_v,
        capacity_ah=battery.capacity_ah,
        depth_of_discharge=battery.depth_of_discharge,
        end_of_life_share=battery.end_of_life_share,
        cycle_life=battery.cycle_life,
        calendar_life_years=battery.calendar_life_years,
        round_trip_eff=battery.round_trip_eff,
        share_at_freezing=battery.share_at_freezing,
        charge_rate_per_h=battery.charge_rate_per_h,
        discharge_rate_per_h=battery.discharge_rate_per_h,
        start_rate_per_h=battery.start_rate_per_h,
        self_discharge_per_month=battery.self_discharge_per_month,
        price=battery.price,
        model=battery.model,
    )


def restore_battery(stored: schema.Battery) -> Battery:
    return Battery(
        chemistry=stored.chemistry,
        voltage_v=stored.voltage_v,
        capacity_ah=stored.capacity_ah,
        depth_of_discharge=stored.depth_of_discharge,
        end_of_life_share=stored.end_of_life_share,
        cycle_life=stored.cycle_life,
        calendar_life_years=stored.calendar_life_years,
        round_trip_eff=stored.round_trip_eff,
        share_at_freezing=stored.share_at_freezing,
        charge_rate_per_h=stored.charge_rate_per_h,
        discharge_rate_per_h=stored.discharge_rate_per_h,
        start_rate_per_h=stored.start_rate_per_h,
        self_discharge_per_month=stored.self_discharge_per_month,
        price=stored.price,
        model=stored.model,
    )


def _store_controller(controller: Controller) -> schema.Controller:
    return schema.Controller(
        max_v=controller.max_v,
        rated_a=controller.rated_a,
        efficiency=controller.efficiency,
        price=controller.price,
        model=controller.model,
    )


def _restore_controller(stored: schema.Controller) -> Controller:
    return Controller(
        max_v=stored.max_v,
        rated_a=stored.rated_a,
        efficiency=stored.efficiency,
        price=stored.price,
        model=stored.model,
    )


def _store_inverter(inverter: Inverter) -> schema.Inverter:
    return schema.Inverter(
        power_w=inverter.power_w,
        idle_w=inverter.idle_w,
        surge_multiple=inverter.surge_multiple,
        price=inverter.price,
        model=inverter.model,
    )


def _restore_inverter(stored: schema.Inverter) -> Inverter:
    return Inverter(
        power_w=stored.power_w,
        idle_w=stored.idle_w,
        surge_multiple=stored.surge_multiple,
        price=stored.price,
        model=stored.model,
    )


def _store_generator(generator: Generator) -> schema.Generator:
    return schema.Generator(
        power_kw=generator.power_kw,
        least_output_share=generator.least_output_share,
        idle_l_per_kw_h=generator.idle_l_per_kw_h,
        fuel_l_per_kwh=generator.fuel_l_per_kwh,
        surge_multiple=generator.surge_multiple,
        life_hours=generator.life_hours,
        strategy=generator.strategy,
        stop_charge_share=generator.stop_charge_share,
        is_owned=generator.is_owned,
        price=generator.price,
        model=generator.model,
    )


def _restore_generator(stored: schema.Generator) -> Generator:
    return Generator(
        power_kw=stored.power_kw,
        least_output_share=stored.least_output_share,
        idle_l_per_kw_h=stored.idle_l_per_kw_h,
        fuel_l_per_kwh=stored.fuel_l_per_kwh,
        surge_multiple=stored.surge_multiple,
        life_hours=stored.life_hours,
        strategy=stored.strategy,
        stop_charge_share=stored.stop_charge_share,
        is_owned=stored.is_owned,
        price=stored.price,
        model=stored.model,
    )


def _store_lengths(lengths: Lengths) -> schema.Lengths:
    return schema.Lengths(
        string_m=lengths.string_m,
        array_m=lengths.array_m,
        controller_m=lengths.controller_m,
        inverter_m=lengths.inverter_m,
        loads_m=lengths.loads_m,
        generator_m=lengths.generator_m,
    )


def _restore_lengths(stored: schema.Lengths) -> Lengths:
    return Lengths(
        string_m=stored.string_m,
        array_m=stored.array_m,
        controller_m=stored.controller_m,
        inverter_m=stored.inverter_m,
        loads_m=stored.loads_m,
        generator_m=stored.generator_m,
    )


def store_economics(economics: Economics) -> schema.Economics:
    return schema.Economics(
        currency=economics.currency,
        years=economics.years,
        discount_rate=economics.discount_rate,
        maintenance_share=economics.maintenance_share,
        controller_per_kwp=economics.controller_per_kwp,
        inverter_per_kw=economics.inverter_per_kw,
        cable_per_mm2_m=economics.cable_per_mm2_m,
        per_fuse=economics.per_fuse,
        fuse_per_a=economics.fuse_per_a,
        electronics_life_years=economics.electronics_life_years,
        installation=economics.installation,
        cable_prices=economics.cable_prices,
        fuse_prices=economics.fuse_prices,
        lone_generator_prices=economics.lone_generator_prices,
        lone_installation=economics.lone_installation,
        charger_per_kw=economics.charger_per_kw,
        generator_per_kw=economics.generator_per_kw,
        generator_per_kw_h=economics.generator_per_kw_h,
        fuel_per_l=economics.fuel_per_l,
        line_per_km=economics.line_per_km,
        line_maintenance_share=economics.line_maintenance_share,
        grid_per_kwh=economics.grid_per_kwh,
        per_pump=economics.per_pump,
        pump_per_kw=economics.pump_per_kw,
        tank_per_m3=economics.tank_per_m3,
        pump_installation=economics.pump_installation,
    )


def restore_economics(stored: schema.Economics) -> Economics:
    return Economics(
        currency=stored.currency,
        years=stored.years,
        discount_rate=stored.discount_rate,
        maintenance_share=stored.maintenance_share,
        controller_per_kwp=stored.controller_per_kwp,
        inverter_per_kw=stored.inverter_per_kw,
        cable_per_mm2_m=stored.cable_per_mm2_m,
        per_fuse=stored.per_fuse,
        fuse_per_a=stored.fuse_per_a,
        electronics_life_years=stored.electronics_life_years,
        installation=stored.installation,
        cable_prices=stored.cable_prices,
        fuse_prices=stored.fuse_prices,
        lone_generator_prices=stored.lone_generator_prices,
        lone_installation=stored.lone_installation,
        charger_per_kw=stored.charger_per_kw,
        generator_per_kw=stored.generator_per_kw,
        generator_per_kw_h=stored.generator_per_kw_h,
        fuel_per_l=stored.fuel_per_l,
        line_per_km=stored.line_per_km,
        line_maintenance_share=stored.line_maintenance_share,
        grid_per_kwh=stored.grid_per_kwh,
        per_pump=stored.per_pump,
        pump_per_kw=stored.pump_per_kw,
        tank_per_m3=stored.tank_per_m3,
        pump_installation=stored.pump_installation,
    )
