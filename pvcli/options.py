"""Flags that several commands share, in groups. A command takes a group by annotating an argument with it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Option

from pvcli.binding import share_option
from pvcli.output import show_progress, show_wait
from pvcore.messages import Note, ShamsError
from pvcore.text import ASCII_DIGITS
from pvcore.typed import ReadsTwoWays, read_number, read_numbers

if TYPE_CHECKING:
    from pvcore.loggers.monthly import MonthlyMeans
    from pvcore.loggers.reader import Understood
    from pvcore.project.study import Weather
    from pvcore.site import Site
    from pvcore.system import Load, Prices, System
    from pvcore.weather import SolarRecord

LoadWh = Annotated[float, Option(help="The load, in Wh a day.")]
Lolp = Annotated[float, share_option("The LOLP target: the share of the need that may go unmet.")]
LoadMargin = Annotated[float, share_option("Design for this much more than the load.")]
Json = Annotated[bool, Option("--json", help="Print one JSON object.")]
_TO_PUMPING = Note(
    "This runs a pump from batteries. One that fills a tank needs none, and usually costs far less: try "
    "shams pump, with --water-m3 and --head-m."
)
_Efficiency = Annotated[
    float | None, share_option("The battery's efficiency. [default: 0.95, or in a design its own]")
]


def given_flags(**values: Any) -> dict[str, Any]:
    return {name: value for name, value in values.items() if value is not None}


def named_numbers(entries: list[str] | None, setting: str, example: str) -> Iterator[tuple[str, float]]:
    for entry in entries or ():
        name, _, digits = (part.strip() for part in entry.lower().partition("="))
        try:
            number = read_number(digits, setting=setting)
        except ReadsTwoWays:
            raise
        except ValueError:
            raise ShamsError(
                "“{entry}” is not a name and a number, such as {example}.",
                setting=setting,
                entry=entry,
                example=example,
            ) from None
        yield name, number


def _numbered(columns: list[str] | None) -> list[str] | None:
    """A column's number may be in Arabic digits."""
    return columns and [one.translate(ASCII_DIGITS) if one.isdecimal() else one for one in columns]


@dataclass
class SiteFlags:
    lat: Annotated[str | None, Option(metavar="DEGREES", help="Latitude: 36.75, 36,75 or 36°45'N.")] = None
    lon: Annotated[str | None, Option(metavar="DEGREES", help="Longitude, east positive.")] = None
    place: Annotated[
        str | None,
        Option(metavar="NAME", help='An Algerian commune or wilaya, "Town, Country", or "27.87, -0.29".'),
    ] = None

    def optional(self) -> "Site | None":
        from pvcore.site import find_place
        from pvcore.site.coordinates import parse_site

        if self.place is not None:
            if self.lat is not None or self.lon is not None:
                raise ShamsError("Give either --place, or --lat and --lon, not both.")
            return find_place(self.place)
        if self.lat is None and self.lon is None:
            return None
        if self.lat is None or self.lon is None:
            raise ShamsError("Give both --lat and --lon.")
        return parse_site(self.lat, self.lon)

    def required(self, otherwise: "Site | None" = None) -> "Site":
        if site := self.optional() or otherwise:
            return site
        raise ShamsError("Where is the site? Give --place NAME, or --lat and --lon.")


@dataclass
class ReadingFlags:
    column: Annotated[
        list[str] | None,
        Option(metavar="NAME_OR_NUMBER", help="The column to read, counted from 1. Repeat it to add up."),
    ] = None
    unit: Annotated[
        str | None, Option(help="W/m2 kW/m2 Wh/m2 kWh/m2 MJ/m2 J/cm2, or for PV output W kW Wh kWh.")
    ] = None
    scale: Annotated[float, Option(help="Multiply each value by this first.")] = 1
    utc_offset: Annotated[float | None, Option(help="The file's clock, in hours from UTC.")] = None
    date_order: Annotated[str | None, Option(help="dmy, mdy or ymd.")] = None
    decimal: Annotated[str | None, Option(help="The decimal mark: point or comma.")] = None
    station: Annotated[
        list[str] | None, Option(help="Which site or device, in a file of several. Repeat it to add up.")
    ] = None
    stamps: Annotated[
        str | None, Option(help="Where a stamp falls in its interval: start, middle or end.")
    ] = None
    data_tilt: Annotated[float | None, Option(help="The tilt of the measured plane; 0 if horizontal.")] = None
    data_azimuth: Annotated[float | None, Option(help="The azimuth of the measured plane.")] = None
    data_kwp: Annotated[float | None, Option(help="The size of the array that a PV log measured.")] = None

    def understand(self, paths: list[Path], site: "Site | None") -> "Understood | MonthlyMeans":
        from pvcore.loggers import Reading
        from pvcore.loggers.opening import open_log
        from pvcore.loggers.reader import understand
        from pvcore.tables.containers import read_files

        reading = Reading(
            column=_numbered(self.column),
            unit=self.unit,
            scale=self.scale,
            utc_offset_h=self.utc_offset,
            date_order=self.date_order,
            decimal=self.decimal,
            station=self.station,
            stamps=self.stamps,
            tilt_deg=self.data_tilt,
            azimuth_deg=self.data_azimuth,
            array_kwp=self.data_kwp,
        )
        return understand(open_log(read_files(paths), columns=reading.columns), reading, site)


@dataclass
class FileFlags(ReadingFlags):
    file: Annotated[list[Path] | None, Option(help="A logger's file. Repeat it to join several.")] = None

    def understood(self, site: "Site | None") -> "Understood | MonthlyMeans | None":
        if self.file:
            return self.understand(self.file, site)
        if any(getattr(self, name) != default for name, default in vars(ReadingFlags()).items()):
            raise ShamsError("These flags describe a file, and none was given.", setting="file")
        return None


@dataclass
class SourceFlags(FileFlags):
    monthly: Annotated[
        str | None, Option(metavar="MEANS", help="Twelve monthly means of GHI in kWh/m² a day: 2.4,3.2,…")
    ] = None
    download: Annotated[
        str | None, Option(help="Fetch real weather from nasa-power, pvgis or open-meteo.")
    ] = None

    def __post_init__(self) -> None:
        if sum(source is not None for source in (self.file or None, self.monthly, self.download)) > 1:
            raise ShamsError("Give one source of weather: --file, --monthly or --download.")

    def checked(self, where: SiteFlags) -> "tuple[SolarRecord, Site | None]":
        """For a method that can do without a site: the record is checked against the sun if there is one."""
        found = self.understood(where.optional())
        if found is None:
            return self.sunlight(where)
        site = where.optional() or found.measured_at
        return found.record_at(site), site

    def sunlight(self, where: SiteFlags) -> "tuple[SolarRecord, Site]":
        """On the atlas it does without the readers of files and the designs, which are slow to import."""
        from pvcore.weather import atlas_record

        if self == SourceFlags():
            site = where.required()
            return atlas_record(site), site
        weather = self.weather(where)
        return weather.record(), weather.site

    def weather(self, where: SiteFlags) -> "Weather":
        from pvcore.loggers.monthly import MonthlyMeans
        from pvcore.project.study import Weather

        found = self.understood(where.optional())
        if isinstance(found, MonthlyMeans):
            return Weather(where.required(found.measured_at), None, found.kwh_m2_day)
        record = found.record if found else None
        if self.download is not None:
            from pvcore.weather.downloads import download

            record = download(self.download, where.required(), show_progress, on_wait=show_wait)
        means = None if self.monthly is None else read_numbers(self.monthly, "monthly", are_small=True)
        return Weather(where.required(record.measured_at if record else None), record, means)


@dataclass
class LoadFlags:
    load_wh: Annotated[
        float | None, Option(help="The load in Wh a day. It rescales a preset or a file. [default: 1000]")
    ] = None
    preset: Annotated[
        str | None, Option(help="home, school, clinic, telecom, pump, street-light or village.")
    ] = None
    load_file: Annotated[Path | None, Option(help="A meter's record of the load.")] = None
    load_column: Annotated[
        list[str] | None, Option(help="Its column, by name or number. Repeat it to add up.")
    ] = None
    load_station: Annotated[
        list[str] | None, Option(help="Which meter, in a file of several. Repeat it to add up.")
    ] = None
    load_unit: Annotated[str | None, Option(help="W, kW, Wh or kWh.")] = None
    load_variation: Annotated[
        float | None,
        share_option("From day to day. [default: a file's own; else 0, or 0.15 in a design]"),
    ] = None

    def load(self, site: "Site | None") -> "tuple[Load, list[Note]]":
        from pvcore.system import Load
        from pvcore.system.presets import preset_load

        load, notes = preset_load(self.preset) if self.preset else Load(), list[Note]()
        if self.load_file and self.preset:
            raise ShamsError("Give one load: --preset or --load-file.")
        if self.preset == "pump":
            notes.append(_TO_PUMPING)
        if self.load_file:
            from pvcore.loggers import Reading
            from pvcore.loggers.load import read_load
            from pvcore.loggers.meaning import LOAD
            from pvcore.loggers.opening import open_log
            from pvcore.tables import containers

            reading = Reading(
                column=_numbered(self.load_column), station=self.load_station, unit=self.load_unit
            )
            files = containers.read_files([self.load_file], setting="load-file")
            load, notes = read_load(open_log(files, meanings=LOAD, columns=reading.columns), reading, site)
        if self.load_wh is not None:
            load = load.rescaled(self.load_wh)
        return load if self.load_variation is None else replace(load, variation=self.load_variation), notes


@dataclass
class PriceFlags:
    pv_price: Annotated[float | None, Option(help="The array's price per kWp. [default: 800]")] = None
    battery_price: Annotated[
        float | None, Option(help="The battery's price per useful kWh. [default: 350, or its type's]")
    ] = None

    def prices(self) -> "Prices":
        from pvcore.system import Prices

        return Prices(**given_flags(pv_per_kwp=self.pv_price, battery_per_kwh=self.battery_price))

    @property
    def currency(self) -> str:
        return "EUR" if None in (self.pv_price, self.battery_price) else "in your currency"

    @property
    def notes(self) -> tuple[Note, ...]:
        if (self.pv_price is None) == (self.battery_price is None):
            return ()
        return (Note("The price that you left out is an example in EUR. For another currency, give both."),)


@dataclass
class ArrayFlags:
    tilt: Annotated[
        float | None, Option(help="The array's tilt in degrees. [default: latitude + 10, or a pump's best]")
    ] = None
    azimuth: Annotated[float | None, Option(help="Degrees from north. [default: facing the equator]")] = None
    horizon: Annotated[
        str | None,
        Option(metavar="HEIGHTS", help="The skyline's degrees, clockwise from north: 0,5,20,25,10,0,0,0"),
    ] = None
    dust_loss: Annotated[float, share_option("What dust takes.")] = 0.04
    wiring_loss: Annotated[float, share_option("What wiring and mismatch take.")] = 0.04

    def system(self) -> "System":
        from pvcore.system.parameters import System, parse_horizon

        fractions = dict(vars(self))
        return System(
            tilt_deg=fractions.pop("tilt"),
            azimuth_deg=fractions.pop("azimuth"),
            horizon_deg=parse_horizon(fractions.pop("horizon") or ""),
            **given_flags(**fractions),
        )


@dataclass
class SystemFlags(ArrayFlags):
    conversion_loss: Annotated[float, share_option("What the inverter takes.")] = 0.07
    charge_eff: _Efficiency = None
    discharge_eff: _Efficiency = None
