"""Between a study and its stored form, key by key.

Each stored key meets its attribute here or in a sibling for the weather, the equipment or the well, and
nowhere else. Renaming an attribute changes these modules, as the type checker will show, and no user's
file.
"""

from dataclasses import replace

from pvcore.design.existing import Existing
from pvcore.project import schema
from pvcore.project.cover import Cover
from pvcore.project.equipment_conversion import (
    restore_battery,
    restore_economics,
    restore_parts,
    store_battery,
    store_economics,
    store_parts,
)
from pvcore.project.pumping_conversion import restore_pumping, store_pumping
from pvcore.project.study import OtherBattery, SetAside, Study
from pvcore.project.weather_conversion import restore_weather, store_weather
from pvcore.system import Load, Prices, System
from pvcore.system.assumed import given
from pvcore.system.load import Appliance


def store(study: Study) -> schema.Study:
    return schema.Study(
        weather=store_weather(study.weather),
        load=_store_load(study.load),
        target_lolp=study.target_lolp,
        prices=_store_prices(study.prices),
        system=_store_system(study.system),
        parts=store_parts(study.parts),
        economics=store_economics(study.economics),
        nine_years_in_ten=study.nine_years_in_ten,
        load_margin=study.load_margin,
        autonomy_days=study.autonomy_days,
        build=study.build,
        fuel_cap_l_a_year=study.fuel_cap_l_a_year,
        grid_km=study.grid_km,
        pumping=store_pumping(study.pumping) if study.pumping else None,
        other_batteries=tuple(map(_store_other_battery, study.other_batteries)),
        existing=_store_existing(study.existing) if study.existing else None,
        set_aside=_store_set_aside(study.set_aside) if study.set_aside else None,
        cover=_store_cover(study.cover),
    )


def restore(stored: schema.Study) -> Study:
    """Raises ShamsError for a value out of range."""
    return Study(
        weather=restore_weather(stored.weather),
        load=_restore_load(stored.load),
        target_lolp=stored.target_lolp,
        prices=_restore_prices(stored.prices),
        system=_restore_system(stored.system),
        parts=restore_parts(stored.parts),
        economics=restore_economics(stored.economics),
        nine_years_in_ten=stored.nine_years_in_ten,
        load_margin=stored.load_margin,
        autonomy_days=stored.autonomy_days,
        build=stored.build,
        fuel_cap_l_a_year=stored.fuel_cap_l_a_year,
        grid_km=stored.grid_km,
        pumping=restore_pumping(stored.pumping) if stored.pumping else None,
        other_batteries=tuple(map(_restore_other_battery, stored.other_batteries)),
        existing=_restore_existing(stored.existing) if stored.existing else None,
        set_aside=_restore_set_aside(stored.set_aside) if stored.set_aside else None,
        cover=_restore_cover(stored.cover),
    )


def _store_load(load: Load) -> schema.Load:
    return schema.Load(
        wh_day=load.wh_day,
        shape=load.shape,
        variation=given(load.variation),
        dc=load.dc,
        peak_to_mean=load.peak_to_mean,
        start_to_mean=load.start_to_mean,
        appliances=tuple(map(_store_appliance, load.appliances)),
        name=load.name,
    )


def _restore_load(stored: schema.Load) -> Load:
    appliances = tuple(map(_restore_appliance, stored.appliances))
    if appliances and stored.shape is None:
        load = Load.of_appliances(appliances)
    else:
        load = Load(
            stored.wh_day, shape=stored.shape, peak_to_mean=stored.peak_to_mean, appliances=appliances
        )
    return replace(
        load,
        variation=_or_default(stored.variation, Load.variation),
        dc=stored.dc,
        start_to_mean=stored.start_to_mean,
        name=stored.name,
    )


def _store_appliance(appliance: Appliance) -> schema.Appliance:
    return schema.Appliance(
        name=appliance.name,
        power_w=appliance.power_w,
        count=appliance.count,
        hours=appliance.hours,
        from_h=appliance.from_h,
        to_h=appliance.to_h,
        first_month=appliance.first_month,
        last_month=appliance.last_month,
        start_multiple=appliance.start_multiple,
        dc=appliance.dc,
    )


def _restore_appliance(stored: schema.Appliance) -> Appliance:
    return Appliance(
        name=stored.name,
        power_w=stored.power_w,
        count=stored.count,
        hours=stored.hours,
        from_h=stored.from_h,
        to_h=stored.to_h,
        first_month=stored.first_month,
        last_month=stored.last_month,
        start_multiple=stored.start_multiple,
        dc=stored.dc,
    )


def _store_prices(prices: Prices) -> schema.Prices:
    return schema.Prices(pv_per_kwp=prices.pv_per_kwp, battery_per_kwh=given(prices.battery_per_kwh))


def _restore_prices(stored: schema.Prices) -> Prices:
    return Prices(
        pv_per_kwp=stored.pv_per_kwp,
        battery_per_kwh=_or_default(stored.battery_per_kwh, Prices.battery_per_kwh),
    )


def _store_system(system: System) -> schema.System:
    return schema.System(
        tilt_deg=system.tilt_deg,
        azimuth_deg=system.azimuth_deg,
        dust_loss=system.dust_loss,
        wiring_loss=system.wiring_loss,
        conversion_loss=system.conversion_loss,
        charge_eff=given(system.charge_eff),
        discharge_eff=given(system.discharge_eff),
        module_eff=system.module_eff,
        horizon_deg=system.horizon_deg,
    )


def _restore_system(stored: schema.System) -> System:
    return System(
        tilt_deg=stored.tilt_deg,
        azimuth_deg=stored.azimuth_deg,
        dust_loss=stored.dust_loss,
        wiring_loss=stored.wiring_loss,
        conversion_loss=stored.conversion_loss,
        charge_eff=_or_default(stored.charge_eff, System.charge_eff),
        discharge_eff=_or_default(stored.discharge_eff, System.discharge_eff),
        module_eff=stored.module_eff,
        horizon_deg=stored.horizon_deg,
    )


def _store_other_battery(other: OtherBattery) -> schema.OtherBattery:
    return schema.OtherBattery(battery=store_battery(other.battery), price_per_kwh=other.price_per_kwh)


def _restore_other_battery(stored: schema.OtherBattery) -> OtherBattery:
    return OtherBattery(battery=restore_battery(stored.battery), price_per_kwh=stored.price_per_kwh)


def _store_existing(existing: Existing) -> schema.Existing:
    return schema.Existing(
        modules=existing.modules, batteries=existing.batteries, controllers=existing.controllers
    )


def _restore_existing(stored: schema.Existing) -> Existing:
    return Existing(modules=stored.modules, batteries=stored.batteries, controllers=stored.controllers)


def _store_set_aside(aside: SetAside) -> schema.SetAside:
    existing = _store_existing(aside.existing) if aside.existing else None
    return schema.SetAside(
        parts=store_parts(aside.parts),
        existing=existing,
        other_batteries=tuple(map(_store_other_battery, aside.other_batteries)),
        battery_per_kwh=aside.battery_per_kwh,
    )


def _restore_set_aside(stored: schema.SetAside) -> SetAside:
    existing = _restore_existing(stored.existing) if stored.existing else None
    return SetAside(
        parts=restore_parts(stored.parts),
        existing=existing,
        other_batteries=tuple(map(_restore_other_battery, stored.other_batteries)),
        battery_per_kwh=stored.battery_per_kwh,
    )


def _store_cover(cover: Cover) -> schema.Cover:
    return schema.Cover(
        project=cover.project,
        client=cover.client,
        company=cover.company,
        logo=cover.logo,
        has_methods=cover.has_methods,
    )


def _restore_cover(stored: schema.Cover) -> Cover:
    return Cover(
        project=stored.project,
        client=stored.client,
        company=stored.company,
        logo=stored.logo,
        has_methods=stored.has_methods,
    )


def _or_default(stored: float | None, default: float) -> float:
    return default if stored is None else stored
