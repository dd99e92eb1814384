"""Between a study's weather and its stored form, key by key."""

import math
from datetime import datetime
from typing import Any

import numpy as np

from pvcore.arrays import Floats
from pvcore.project import schema
from pvcore.project.note_conversion import restore_note, store_note
from pvcore.project.study import Weather
from pvcore.site import Site
from pvcore.weather import SolarRecord
from pvcore.weather.companions import Companions


def store_weather(weather: Weather) -> schema.Weather:
    return schema.Weather(
        site=_store_site(weather.site),
        measured=_store_record(weather.measured) if weather.measured else None,
        monthly_kwh_m2_day=weather.monthly_kwh_m2_day,
    )


def restore_weather(stored: schema.Weather) -> Weather:
    return Weather(
        site=_restore_site(stored.site),
        measured=_restore_record(stored.measured) if stored.measured else None,
        monthly_kwh_m2_day=stored.monthly_kwh_m2_day,
    )


def _store_site(site: Site) -> schema.Site:
    return schema.Site(latitude_deg=site.latitude_deg, longitude_deg=site.longitude_deg, name=site.name)


def _restore_site(stored: schema.Site) -> Site:
    return Site(latitude_deg=stored.latitude_deg, longitude_deg=stored.longitude_deg, name=stored.name)


def _store_record(record: SolarRecord) -> schema.Record:
    return schema.Record(
        start=str(record.start),
        step_s=record.step_s,
        power_w=_with_nulls(record.power_w),
        quantity=record.quantity,
        source=record.source,
        name=record.name,
        utc_offset_h=record.utc_offset_h,
        keep_clock=record.keep_clock,
        measured_at=_store_site(record.measured_at) if record.measured_at else None,
        tilt_deg=record.tilt_deg,
        azimuth_deg=record.azimuth_deg,
        array_kwp=record.array_kwp,
        notes=tuple(map(store_note, record.notes)),
        companions=_store_companions(record.companions) if record.companions else None,
    )


def _restore_record(stored: schema.Record) -> SolarRecord:
    return SolarRecord(
        start=np.datetime64(datetime.fromisoformat(stored.start)),
        step_s=stored.step_s,
        power_w=np.array(stored.power_w, dtype=float),
        quantity=stored.quantity,
        source=stored.source,
        name=stored.name,
        utc_offset_h=stored.utc_offset_h,
        keep_clock=stored.keep_clock,
        measured_at=_restore_site(stored.measured_at) if stored.measured_at else None,
        tilt_deg=stored.tilt_deg,
        azimuth_deg=stored.azimuth_deg,
        array_kwp=stored.array_kwp,
        notes=tuple(map(restore_note, stored.notes)),
        companions=_restore_companions(stored.companions) if stored.companions else None,
    )


def _store_companions(companions: Companions) -> schema.Companions:
    series: dict[Any, Any] = {name: _with_nulls(values) for name, values in companions.series.items()}
    return schema.Companions(start=str(companions.start), step_s=companions.step_s, series=series)


def _restore_companions(stored: schema.Companions) -> Companions:
    return Companions(
        start=np.datetime64(datetime.fromisoformat(stored.start)),
        step_s=stored.step_s,
        series={name: np.array(values, dtype=float) for name, values in stored.series.items()},
    )


def _with_nulls(values: Floats) -> list[float | None]:
    return [None if math.isnan(value) else value for value in values.tolist()]
