"""Between a well and its stored form, key by key, as conversion.py does for the rest of a study."""

from pvcore.project import schema
from pvcore.project.equipment_conversion import restore_module, store_module
from pvcore.pumping import Consumer, Pipe, Pump, Pumping, Tank, Water, Well


def store_pumping(pumping: Pumping) -> schema.Pumping:
    water, well, tank, pipe, pump = pumping.water, pumping.well, pumping.tank, pumping.pipe, pumping.pump
    consumers = (
        schema.Consumer(kind=one.kind, count=one.count, litres_a_day=one.litres_a_day)
        for one in water.consumers
    )
    return schema.Pumping(
        water=schema.Water(
            m3_day=water.m3_day, monthly_m3_day=water.monthly_m3_day, consumers=tuple(consumers)
        ),
        well=schema.Well(depth_m=well.depth_m, drawdown_m=well.drawdown_m, yield_m3_h=well.yield_m3_h),
        tank=schema.Tank(
            height_m=tank.height_m,
            least_days=tank.least_days,
            volume_m3=tank.volume_m3,
            life_years=tank.life_years,
        ),
        pipe=schema.Pipe(
            length_m=pipe.length_m, diameter_mm=pipe.diameter_mm, roughness_mm=pipe.roughness_mm
        ),
        pump=schema.Pump(
            power_w=pump.power_w,
            efficiency=pump.efficiency,
            start_share=pump.start_share,
            table=pump.table,
            life_years=pump.life_years,
            price=pump.price,
            model=pump.model,
        ),
        module=store_module(pumping.module),
        modules=pumping.modules,
    )


def restore_pumping(stored: schema.Pumping) -> Pumping:
    water, well, tank, pipe, pump = stored.water, stored.well, stored.tank, stored.pipe, stored.pump
    consumers = (
        Consumer(kind=one.kind, count=one.count, litres_a_day=one.litres_a_day) for one in water.consumers
    )
    return Pumping(
        water=Water(m3_day=water.m3_day, monthly_m3_day=water.monthly_m3_day, consumers=tuple(consumers)),
        well=Well(depth_m=well.depth_m, drawdown_m=well.drawdown_m, yield_m3_h=well.yield_m3_h),
        tank=Tank(
            height_m=tank.height_m,
            least_days=tank.least_days,
            volume_m3=tank.volume_m3,
            life_years=tank.life_years,
        ),
        pipe=Pipe(length_m=pipe.length_m, diameter_mm=pipe.diameter_mm, roughness_mm=pipe.roughness_mm),
        pump=Pump(
            power_w=pump.power_w,
            efficiency=pump.efficiency,
            start_share=pump.start_share,
            table=pump.table,
            life_years=pump.life_years,
            price=pump.price,
            model=pump.model,
        ),
        module=restore_module(stored.module),
        modules=stored.modules,
    )
