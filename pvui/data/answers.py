"""Every choice that the reader made of a file, for the visitor to overrule."""

from collections.abc import Iterator, Mapping
from typing import Any

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from pvcore.loggers.monthly import MonthlyMeans
from pvcore.loggers.options import STAMP_POSITIONS, Reading
from pvcore.loggers.reader import Understood
from pvcore.loggers.units import UNITS
from pvcore.messages import Note, Plural
from pvcore.tables.date_order import DATE_ORDERS
from pvcore.tables.numbers import DECIMAL_MARKS
from pvui.data import upload as uploads
from pvui.data.upload import Upload
from pvui.kit.i18n import md, number, tr
from pvui.kit.inputs import bound, number_field

_AUTOMATIC = ""
_STAMPS = {
    "start": Note("Start of the interval"),
    "middle": Note("Middle of the interval"),
    "end": Note("End of the interval"),
}
_ORDERS = dict(
    zip(
        DATE_ORDERS,
        (Note("Day, month, year"), Note("Month, day, year"), Note("Year, month, day")),
        strict=True,
    )
)
_MARKS = dict(zip(DECIMAL_MARKS, (Note("Point: 1,234.5"), Note("Comma: 1.234,5")), strict=True))


def _key(upload: Upload, field: str) -> str:
    return f"reading.{field}.{upload.table.name}.{len(upload.table)}"


def number_of(label: str, upload: Upload, field: str, **options: Any) -> None:
    def apply(value: float | None) -> None:
        uploads.correct(upload, **{field: getattr(Reading, field) if value is None else value})

    number_field(label, _key(upload, field), getattr(upload.reading, field), apply, **options)


def _select(label: str, upload: Upload, field: str, titles: dict[Any, str], found: str | None = None) -> None:
    """Of several that are added up, it shows the first."""
    automatic = tr("{found} (detected)", found=found) if found else tr("Automatic")
    titles, given = {_AUTOMATIC: automatic} | titles, getattr(upload.reading, field)
    given = given[0] if isinstance(given, tuple) else given
    bound(
        st.selectbox,
        label,
        _key(upload, field),
        _AUTOMATIC if given is None else given,
        lambda value: uploads.correct(upload, **{field: None if value == _AUTOMATIC else value}),
        options=list(titles),
        format_func=titles.get,
    )


def _add_more(label: str, upload: Upload, field: str, given: tuple, titles: dict[Any, str]) -> None:
    if given and len(titles) > 1:
        bound(
            st.multiselect,
            label,
            f"{_key(upload, field)}.added.{given[0]}",
            list(given[1:]),
            lambda added: uploads.correct(upload, **{field: (given[0], *added)}),
            options=[option for option in titles if option != given[0]],
            format_func=titles.get,
            placeholder=tr("None"),
        )


def choices(upload: Upload) -> None:
    table, understood, reading = upload.table, upload.understood, upload.reading
    _station(upload)
    has_times = not isinstance(understood, MonthlyMeans)
    cells = iter([*st.columns(3), *(st.columns(2) if has_times else ()), *st.columns(2)])
    with next(cells):
        names = {i + 1: f"{i + 1}. {table.names[i]}" for i in table.numeric_columns}
        columns = {n: f"{name} ({_example(table.samples[n - 1])})" for n, name in names.items()}
        found = understood.column.label if understood and reading.column is None else None
        _select(tr("Column"), upload, "column", columns, found)
        _add_more(tr("Columns to add to it"), upload, "column", reading.columns, names)
    with next(cells):
        found = understood.unit.name.replace("2", "²") if understood and reading.unit is None else None
        _select(tr("Unit"), upload, "unit", {name: name.replace("2", "²") for name in UNITS}, found)
    with next(cells):
        hint = tr("Each value is multiplied by this first: a sensor's W/m² per millivolt, for example.")
        number_of(tr("Scale"), upload, "scale", help=hint)
    if has_times:
        _times(upload, cells)
    with next(cells):
        _select(tr("Decimal mark"), upload, "decimal", _translated(_MARKS))


def _translated(titles: Mapping[str, Note]) -> dict[str, str]:
    return {key: tr(title) for key, title in titles.items()}


def _times(upload: Upload, cells: Iterator[DeltaGenerator]) -> None:
    understood, is_open = upload.understood, not upload.reading.stamps
    with next(cells):
        clocks = {quarter / 4: f"UTC{number(quarter / 4, '+g')}" for quarter in range(-48, 57)}
        _select(tr("Clock"), upload, "utc_offset_h", clocks)
    with next(cells):
        found = _stamps_found(understood) if isinstance(understood, Understood) and is_open else None
        _select(tr("Time stamps"), upload, "stamps", _translated(_STAMPS), found)
    with next(cells):
        _select(tr("Date order"), upload, "date_order", _translated(_ORDERS))


def about_the_table(upload: Upload) -> list[Note]:
    """What the visitor has answered, in words."""
    reading, names = upload.reading, upload.table.names
    columns = [names[n - 1] or str(n) if isinstance(n, int) else n for n in reading.columns]
    return _given(
        upload,
        station=Note("the readings of {names}", names=reading.stations),
        column=Note(Plural("column “{names}”", "columns “{names}”"), names=columns, count=len(columns)),
        unit=Note("in {unit}", unit=(reading.unit or "").replace("2", "²")),
        scale=Note("times {scale:,.10g}", scale=reading.scale),
        utc_offset_h=Note("a clock on UTC{offset:+g}", offset=reading.utc_offset_h),
        stamps=_chosen(_STAMPS, reading.stamps),
        date_order=_chosen(_ORDERS, reading.date_order),
        decimal=_chosen(_MARKS, reading.decimal),
    )


def about_the_plane(upload: Upload) -> list[Note]:
    reading = upload.reading
    return _given(
        upload,
        array_kwp=Note("an array of {kwp:,.10g} kWp", kwp=reading.array_kwp),
        tilt_deg=Note("a tilt of {tilt:g}°", tilt=reading.tilt_deg),
        azimuth_deg=Note("an azimuth of {azimuth:g}°", azimuth=reading.azimuth_deg),
    )


def _chosen(titles: Mapping[str, Note], key: str | None) -> Note:
    return Note("as in “{choice}”", choice=titles.get(key or ""))


def _given(upload: Upload, **in_words: Note) -> list[Note]:
    return [
        note
        for field, note in in_words.items()
        if getattr(upload.reading, field) not in (None, getattr(upload.first_reading, field))
    ]


def _stamps_found(understood: Understood) -> str | None:
    """None for a day, and for a stated offset that is none of the three."""
    found = (key for key, position in STAMP_POSITIONS.items() if position == understood.stamp_position)
    return next((tr(_STAMPS[key]) for key in found if not understood.record.is_daily), None)


def _station(upload: Upload) -> None:
    if len(upload.stations) > 1:
        titles = {name: name for name in upload.stations}
        left, right = st.columns(2)
        with left:
            _select(tr("Site or device"), upload, "station", titles)
        with right:
            _add_more(tr("Devices to add to it"), upload, "station", upload.reading.stations, titles)


def _example(sample: list[str]) -> str:
    return ", ".join([cell[:12] for cell in dict.fromkeys(sample[len(sample) // 2 :]) if cell][:3])


def acknowledge(given: list[Note], *, is_settled: bool) -> None:
    if given and is_settled:
        st.success(md("The file is now read as you said: {answers}.", answers=given), icon=":material/check:")
    elif given:
        st.caption(md("Noted so far: {answers}.", answers=given))
