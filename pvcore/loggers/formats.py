"""The few formats that say things by their place alone: EPW, TMY2, TMY3, SURFRAD and BSRN."""

import io
import re
from dataclasses import replace

from pvcore.loggers.options import END, MIDDLE
from pvcore.loggers.preamble import (
    DECIMAL,
    Context,
    irradiance_offset_h,
    read_preamble,
    stated_offset_h,
    stated_site,
)
from pvcore.loggers.units import UNITS, Unit
from pvcore.messages import ShamsError
from pvcore.site import Site
from pvcore.tables.layout import Layout
from pvcore.tables.lines import split
from pvcore.tables.vocabulary import spaced

_EPW_NAMES = {
    0: "Year",
    1: "Month",
    2: "Day",
    3: "Hour",
    6: "Dry bulb (C)",
    13: "GHI (Wh/m2)",
    14: "DNI (Wh/m2)",
    15: "DHI (Wh/m2)",
    21: "Wind speed (m/s)",
}
_SURFRAD_NAMES = {
    0: "Year",
    1: "DOY",
    2: "Month",
    3: "Day",
    4: "Hour",
    5: "Minute",
    8: "dw_solar (W/m2)",
    12: "direct_n (W/m2)",
    14: "diffuse (W/m2)",
    38: "temp (C)",
    42: "windspd (m/s)",
}
_BSRN_NAMES = {"ghi": "GHI (W/m2)", "dni": "DNI (W/m2)", "dhi": "DHI (W/m2)", "temp_air": "Air temp (C)"}
_EPW_HOUR = re.compile(rb"^(\d+,\d+,\d+,)(\d\d?),", re.MULTILINE)
_LEGEND = re.compile(r"[*#%!/ ]+ (?:(?i:col(?:umn)?)[ ]?)? (\d{1,3}) [\s.:=)]+ ([^\W\d].*)", re.VERBOSE)
_TMY2_SITE = re.compile(rb" ?\d{5} .{20,30}?(-?\d+) ([NS]) +(\d+) +(\d+) ([EW]) +(\d+) +(\d+) +-?\d+ *\n")
_TMY2_ROW = re.compile(
    rb"""^[ ]? (\d\d)(\d\d)(\d\d)(\d\d) \d{8}  # the time, then what reaches the top of the atmosphere
    (\d{4}).. (\d{4}).. (\d{4})..               # global, direct and diffuse, each with two flags
    .{32} ([-\d]\d\d)(\d) .{24} (\d\d)(\d) .*   # the air and the wind, in tenths
    """,
    re.VERBOSE | re.MULTILINE,
)
_SURFRAD_SITE = re.compile(rf"\s*({DECIMAL})\s+({DECIMAL})\s+\d+ m version")


def as_delimited(name: str, text: bytes) -> bytes:
    if site := _TMY2_SITE.match(text):
        heading = site.expand("Time zone: \\1\nLatitude: \\3°\\4'\\2\nLongitude: \\6°\\7'\\5\n".encode())
        names = b"Year,Month,Day,Hour,GHI (Wh/m2),DNI (Wh/m2),DHI (Wh/m2),Dry bulb (C),Wind speed (m/s)\n"
        return heading + names + _TMY2_ROW.sub(rb"19\1,\2,\3,\4,\5,\6,\7,\8.\9,\10.\11", text[site.end() :])
    return _from_bsrn(name, text) if re.match(rb"\*[UC]0001", text) else text


def _from_bsrn(name: str, text: bytes) -> bytes:
    """Its station-to-archive format spreads a minute over two lines, so pvlib rewrites it."""
    from pvlib.iotools import read_bsrn

    try:
        data, station = read_bsrn(io.StringIO(text.decode()))
        heading = f"Latitude: {station['latitude']:.4f}\nLongitude: {station['longitude']:.4f}\n"
        table = data.reindex(columns=list(_BSRN_NAMES)).rename(columns=_BSRN_NAMES)
        return (heading + table.to_csv(index_label="time", lineterminator="\n")).encode()
    except Exception as error:  # pvlib fails on a damaged file in many ways.
        raise ShamsError(
            "{name} is a damaged BSRN file. Download it again.", setting="file", name=name
        ) from error


def with_context(layout: Layout) -> tuple[Layout, Context]:
    """The layout, with names for a known format that has none, and what the file says of itself."""
    first, second, *_ = *layout.heading, "", ""
    cells = split(first, layout.delimiter)
    if cells[:1] == ["LOCATION"] and len(cells) >= 9:  # EPW
        return _as_epw(layout, stated_site(cells[6], cells[7]), stated_offset_h(cells[8]))
    is_tmy3 = len(cells) >= 7 and re.match(r"Date \(MM/DD|ObservationTime", layout.names[0])
    if is_tmy3 and (site := stated_site(cells[4], cells[5])):
        return layout, Context(site, stated_offset_h(cells[3]), END)
    if surfrad := _SURFRAD_SITE.match(second):
        # The network is all in the western hemisphere, and older files leave out the sign.
        site = stated_site(surfrad[1], "-" + surfrad[2].lstrip("-"))
        return _named(layout, _SURFRAD_NAMES), Context(site, 0, END)
    layout = _named_by_legend(layout)
    context = read_preamble(layout)
    return layout, replace(context, units=_solcast_units(layout) | context.units)


def _named_by_legend(layout: Layout) -> Layout:
    """Comments above a table with no header may list its columns by number."""
    entries = [entry for line in layout.heading if (entry := _LEGEND.fullmatch(line))]
    if any(layout.names) and all(entry[0].split() != [*layout.names] for entry in entries):
        return layout
    names = {int(entry[1]) - 1: " ".join(entry[2].split()) for entry in entries}
    return _named(layout, names) if set(range(len(layout.names))) <= set(names) else layout


def _as_epw(layout: Layout, site: Site | None, clock_h: float | None) -> tuple[Layout, Context]:
    """Hour 1, minute 15 ends at 00:15. At any step, its Wh/m² are an hour's, which makes them W/m²."""
    late_h = irradiance_offset_h("\n".join(layout.heading))
    context = Context(site, clock_h, END, missing_values=(9999,))
    if late_h is not None:  # PVGIS writes UTC, whatever zone it names.
        context = replace(context, utc_offset_h=0, stamp_position=MIDDLE - late_h)
    first, *others = (row.split(b",", 5) for row in bytes(layout.body[:2000]).split(b"\n")[:2])
    if not others or first[:4] != others[0][:4]:
        return _named(layout, _EPW_NAMES), context
    names = {index: name.replace("Wh/", "W/") for index, name in _EPW_NAMES.items()} | {4: "Minute"}
    body = _EPW_HOUR.sub(lambda row: b"%b%d," % (row[1], int(row[2]) - 1), layout.body)
    return _named(replace(layout, body=body), names), context


def _solcast_units(layout: Layout) -> dict[str, Unit]:
    """Its sunlight is always in W/m², and it says so nowhere."""
    names = {spaced(name): name for name in layout.names}
    is_solcast = {"period start", "period end"} & set(names)
    return {names[key]: UNITS["W/m2"] for key in ("ghi", "gti") if is_solcast and key in names}


def _named(layout: Layout, names: dict[int, str]) -> Layout:
    all_names = tuple(names.get(index, "") for index in range(len(layout.names)))
    return replace(layout, names=all_names, details=("",) * len(all_names), header_width=0)
