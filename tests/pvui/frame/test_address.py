from dataclasses import replace
from urllib.parse import parse_qsl

import pytest

from pvcore.equipment.parts import Battery, Parts
from pvcore.project.study import Study, Weather
from pvcore.site import Site, find_place
from pvcore.system import Load, Prices, System
from pvcore.system.load import Appliance
from pvcore.system.presets import preset_load
from pvcore.weather import atlas_record
from pvui.frame.address import from_query, to_query
from tools.build_lessons import LESSONS

SITE = Site(27.2, 2.48)


@pytest.mark.parametrize(
    "load",
    [
        Load(2500),
        preset_load("pump"),
        replace(Load.of_appliances([Appliance("a&b=é", 9.5, 2, 3)]), variation=0.2),
    ],
)
def test_a_study_survives_its_link(load):
    study = Study(
        Weather(SITE, None, (4.5,) * 12),
        load,
        target_lolp=0.002,
        prices=Prices(9, 7),
        system=System(tilt_deg=20, dust_loss=0.1),
    ).in_currency("DZD")
    study = replace(
        study, parts=Parts(battery=Battery(chemistry="lead-acid"), bus_v=24), nine_years_in_ten=True
    )
    assert from_query(to_query(study, "ar")) == (study, [])


def test_an_upload_never_goes_into_a_link():
    uploaded = Study(
        Weather(SITE, replace(atlas_record(SITE), name="secret.csv")), Load(4321, name="meter.csv")
    )
    assert not any(part in str(to_query(uploaded, "en")) for part in ("secret", "meter", "4321"))


@pytest.mark.parametrize(
    "query",
    [
        "lolp=nan",
        "lat=200&lon=3",
        "lon=3",
        "place=Xqzw",
        "pv-price=-1",
        "preset=x",
        "appliances=[[1]]",
        "appliances=7",
        "monthly=1",
        'design={"parts":{"bus_v":7}}',
        "design=3",
        "lang=de",
        "currency=GBP",
        "tilt=",
        "appliances=[]",
        "design=[]",
        "version=x",
    ],
)
def test_a_bad_value_falls_back_with_a_note(query):
    study, [note] = from_query(dict(parse_qsl(query, keep_blank_values=True)))
    assert study == Study(Weather(find_place("Ghardaïa"))) and query.split("&")[0] in str(note)


def test_every_lesson_starts_from_a_good_link():
    assert [from_query(dict(parse_qsl(lesson.address.partition("?")[2])))[1] for lesson in LESSONS] == [
        []
    ] * 5
