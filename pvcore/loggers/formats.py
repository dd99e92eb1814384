"""The few formats that say things by their place alone: EPW, TMY3, SURFRAD and BSRN."""

import io
import re
from dataclasses import replace

from pvcore.loggers.preamble import DECIMAL, END, Context, read_preamble, stated_offset_h, stated_site
from pvcore.messages import ShamsError
from pvcore.tables.layout import Layout
from pvcore.tables.lines import split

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
_SURFRAD_SITE = re.compile(rf"\s*({DECIMAL})\s+({DECIMAL})\s+\d+ m version")


def as_delimited(name: str, text: bytes) -> bytes:
    """BSRN's station-to-archive format spreads a minute over two lines, so pvlib rewrites it."""
    if not re.match(rb"\*[UC]0001", text):
        return text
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
    first, second = layout.first_lines
    cells = split(first, layout.delimiter)
    if cells[:1] == ["LOCATION"] and len(cells) >= 9:  # EPW
        site, clock_h = stated_site(cells[6], cells[7]), stated_offset_h(cells[8])
        return _named(layout, _EPW_NAMES), Context(site, clock_h, END, missing_values=(9999,))
    is_tmy3 = len(cells) >= 7 and layout.names[0].startswith("Date (MM/DD")
    if is_tmy3 and (site := stated_site(cells[4], cells[5])):
        return layout, Context(site, stated_offset_h(cells[3]), END)
    if surfrad := _SURFRAD_SITE.match(second):
        # The network is all in the western hemisphere, and older files leave out the sign.
        site = stated_site(surfrad[1], "-" + surfrad[2].lstrip("-"))
        return _named(layout, _SURFRAD_NAMES), Context(site, 0, END)
    return layout, read_preamble(layout)


def _named(layout: Layout, names: dict[int, str]) -> Layout:
    all_names = tuple(names.get(index, "") for index in range(len(layout.names)))
    return replace(layout, names=all_names, details=("",) * len(all_names), header_width=0)
