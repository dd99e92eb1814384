from dataclasses import fields, is_dataclass, replace
from pathlib import Path

import msgspec

from pvcore.design.existing import Existing
from pvcore.equipment import Battery, Inverter, Module, Parts
from pvcore.equipment.economics import CURRENCIES
from pvcore.equipment.parts import Controller, Generator, Lengths
from pvcore.project import open_project, schema
from pvcore.project.conversion import restore, store
from pvcore.project.cover import Cover
from pvcore.project.file import parse_project, project_bytes
from pvcore.project.link import from_query, to_query
from pvcore.project.study import OtherBattery, SetAside, Study, Weather
from pvcore.pumping import Consumer, Pipe, Pump, Pumping, Tank, Water, Well
from pvcore.system import Appliance, Load
from tests.pictures import picture

EVERY_KEY = Path(__file__).parent / "version-1" / "files" / "every-key.shams.json"


def with_every_key():
    """No value is a default, and no two of one part are alike."""
    study = open_project(EVERY_KEY)
    module = replace(
        study.parts.module, short_circuit_a=10.4, largest_fuse_a=15, yearly_loss=0.007, price=99, model="M"
    )
    battery = replace(
        study.parts.battery,
        round_trip_eff=0.83,
        share_at_freezing=0.7,
        start_rate_per_h=1.5,
        price=140,
        model="B",
    )
    parts = Parts(
        module=module, battery=battery, bus_v=24, modules_in_series=2,
        controller=Controller(max_v=145, rated_a=65, efficiency=0.97, price=310, model='C'),
        inverter=Inverter(power_w=900, idle_w=14, surge_multiple=2.5, price=420, model='I'),
        lengths=Lengths(string_m=6, array_m=21, controller_m=1.5, inverter_m=1, loads_m=33, generator_m=17),
        generator=Generator(
            power_kw=7.5, least_output_share=0.3, idle_l_per_kw_h=0.07, fuel_l_per_kwh=0.27,
            surge_multiple=1.5, life_hours=9000, strategy='cycle-charging', stop_charge_share=0.9,
            is_owned=True, price=3100, model='G',
        ),
    )  # fmt: skip
    pumping = Pumping(
        Water(3, monthly_m3_day=range(12), consumers=[Consumer("sheep", 80, litres_a_day=7)]),
        Well(31, drawdown_m=2.5, yield_m3_h=9),
        tank=Tank(height_m=6, least_days=2, volume_m3=40, life_years=30),
        pipe=Pipe(length_m=120, diameter_mm=41, roughness_mm=0.15),
        pump=Pump(
            power_w=900, efficiency=0.45, start_share=0.15, table=[(20, 400, 3), (40, 800, 2.5)],
            life_years=8, price=1300, model="P",
        ),
        module=replace(module, model="N"),
        modules=7,
    )  # fmt: skip
    load = Load.of_appliances([Appliance("Pump", 120, 2, 3, 9, 15, 4, 10, start_multiple=3, dc=True)])
    return replace(
        study,
        load=replace(load, variation=0.0, dc=True),
        parts=parts,
        pumping=pumping,
        economics=replace(
            study.economics,
            cable_per_mm2_m=0.4,
            per_fuse=7,
            fuse_per_a=0.2,
            cable_prices=[(4, 1.2)],
            fuse_prices=[(25, 6), (16, 5)],
            lone_generator_prices=[(20, 9000)],
            lone_installation=350,
            per_pump=310,
            pump_per_kw=720,
            tank_per_m3=95,
            pump_installation=1250,
            charger_per_kw=190,
            generator_per_kw=510,
            generator_per_kw_h=0.05,
            fuel_per_l=0.9,
            line_per_km=21_000,
            line_maintenance_share=0.03,
            grid_per_kwh=0.06,
        ),
        load_margin=0.25,
        autonomy_days=2,
        build="hybrid",
        fuel_cap_l_a_year=800,
        grid_km=12.5,
        other_batteries=(OtherBattery(Battery(capacity_ah=120, price=410), 333),),
        existing=Existing(6, 8, 3),
        set_aside=SetAside(
            replace(parts, bus_v=48), Existing(5, 4, 2), (OtherBattery(Battery(voltage_v=6), 12),), 77
        ),
        cover=Cover(project="P", client="Q", company="R", logo=picture(), has_methods=True),
    )


def count_values(value):
    """Through the first of a table's rows, and taking a series or a note as one value."""
    if is_dataclass(value):
        unstored = ("notes", "_given") if isinstance(value, Study) else ()
        return sum(count_values(getattr(value, f.name)) for f in fields(value) if f.name not in unstored)
    if isinstance(value, msgspec.Struct) and not isinstance(value, schema.Note):
        return sum(map(count_values, msgspec.structs.astuple(value)))
    if isinstance(value, Existing):
        return len(value)
    return count_values(value[0]) if isinstance(value, tuple) and value else 1


def test_no_attribute_of_a_study_lacks_a_stored_key():
    study = with_every_key()
    assert count_values(store(study)) == count_values(study) > 100


def test_every_key_survives_a_file_and_a_link():
    study = with_every_key()
    assert parse_project("p", project_bytes(study)) == study
    linked = replace(study, weather=Weather(study.site))
    assert from_query(to_query(linked)) == (replace(linked, cover=replace(study.cover, logo=None)), [])


def test_the_stored_defaults_are_the_classes_own():
    bare = restore(schema.Study(schema.Weather(schema.Site(27, 2))))
    assert bare == Study(bare.weather) and bare.parts.module == Module()


def test_each_currency_has_a_stored_rate():
    assert set(CURRENCIES) <= set(schema.RATES)
