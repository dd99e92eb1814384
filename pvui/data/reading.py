"""Dropping a file, and correcting what was understood of it."""

from typing import Any

import streamlit as st

from pvcore.loggers.samples import SAMPLES, TEMPLATE
from pvcore.loggers.units import UNITS
from pvcore.messages import Note, ShamsError
from pvcore.project.study import Study
from pvcore.tables.date_order import DATE_ORDERS
from pvcore.tables.numbers import DECIMAL_MARKS
from pvui.data import upload as uploads
from pvui.data.upload import Upload
from pvui.frame import site_inputs
from pvui.kit import cached, widgets
from pvui.kit.i18n import md, number, place, tr
from pvui.kit.inputs import bound, number_field

_AUTOMATIC = ""


def drop_zone() -> None:
    """Each drop replaces the last, so the box is emptied by giving it a new key."""
    turn = st.session_state.setdefault("drops", 0)
    files = st.file_uploader(
        tr(
            "Drop a logger's file as it is: CSV, text, Excel, zip or gzip. Drop several at once to join them."
        ),
        accept_multiple_files=True,
        key=f"drop-{turn}",
    )
    if files:
        st.session_state["drops"] = turn + 1
        _receive([(file.name, file.getvalue()) for file in files])
    if refusal := st.session_state.pop("drop-refusal", None):
        st.error(md("{reason} The previous data is still in use.", reason=refusal), icon=":material/error:")


def _receive(*arguments: Any) -> None:
    try:
        uploads.receive(*arguments)
    except ShamsError as error:
        st.session_state["drop-refusal"] = error.note
    st.rerun()


def samples() -> None:
    st.caption(md("No file at hand? Try one measured by NREL in the United States, or fill in the template."))
    with st.container(horizontal=True, gap="xsmall"):
        chosen = [sample for sample in SAMPLES if st.button(tr(sample.title))]
        widgets.template_button("template", tr("Template"), TEMPLATE)
    if chosen:
        _receive([chosen[0].file()], chosen[0].reading)


def corrections(study: Study) -> None:
    """The open question, if there is one, and every choice that the reader made."""
    upload = uploads.current_upload()
    if upload is None:
        return
    if upload.is_put_aside:
        st.button(
            md("Use {name} again", name=upload.table.name), on_click=uploads.take_up_again, args=(upload,)
        )
        return
    with st.spinner(tr("Reading the file…")):
        if uploads.refresh(upload):
            st.rerun()
    record = upload.understood.record if upload.understood else None
    with st.expander(md("What was understood of {name}", name=upload.table.name), expanded=True):
        if upload.problem:
            st.warning(
                md("{problem} Until then, the previous data stays in use.", problem=upload.problem.note),
                icon=":material/help:",
            )
        _choices(upload)
        if record and not upload.problem:
            with widgets.explained_errors(as_question=True):
                cached.harvest(study.weather, study.system)
        _plane(upload)
        if record and not record.measured_at:
            st.info(
                md(
                    "Where was it measured? The file does not say, so **{site}** is assumed. The design "
                    "depends on it.",
                    site=place(upload.site),
                ),
                icon=":material/location_on:",
            )
        left, right = st.columns(2)
        with left:
            site_inputs.search()
        with right:
            site_inputs.coordinates(upload.site)


def _key(upload: Upload, field: str) -> str:
    return f"reading.{field}.{upload.table.name}.{len(upload.table)}"


def _number(label: str, upload: Upload, field: str, **options: Any) -> None:
    def apply(value: float | None) -> None:
        uploads.correct(upload, **{field: value})

    number_field(label, _key(upload, field), getattr(upload.reading, field), apply, **options)


def _select(label: str, upload: Upload, field: str, titles: dict[Any, str], found: str | None = None) -> None:
    automatic = tr("{found} (detected)", found=found) if found else tr("Automatic")
    titles, given = {_AUTOMATIC: automatic} | titles, getattr(upload.reading, field)
    bound(
        st.selectbox,
        label,
        # A select box keeps showing an option's old title unless its key changes with it.
        f"{_key(upload, field)}.{automatic}",
        _AUTOMATIC if given is None else given,
        lambda value: uploads.correct(upload, **{field: None if value == _AUTOMATIC else value}),
        options=list(titles),
        format_func=titles.get,
    )


def _choices(upload: Upload) -> None:
    table, understood, reading = upload.table, upload.understood, upload.reading
    cells = iter([*st.columns(3), *st.columns(3)])
    with next(cells):
        columns = {
            i + 1: f"{i + 1}. {table.names[i]} ({_example(table.samples[i])})" for i in table.numeric_columns
        }
        found = understood.column.label if understood and reading.column is None else None
        _select(tr("Column"), upload, "column", columns, found)
    with next(cells):
        found = understood.unit.name.replace("2", "²") if understood and reading.unit is None else None
        _select(tr("Unit"), upload, "unit", {name: name.replace("2", "²") for name in UNITS}, found)
    with next(cells):
        hint = tr("Each value is multiplied by this first: a sensor's W/m² per millivolt, for example.")
        _number(tr("Scale"), upload, "scale", help=hint)
    with next(cells):
        clocks = {quarter / 4: f"UTC{number(quarter / 4, '+g')}" for quarter in range(-48, 57)}
        _select(tr("Clock"), upload, "utc_offset_h", clocks)
    with next(cells):
        orders = (Note("Day, month, year"), Note("Month, day, year"), Note("Year, month, day"))
        _select(tr("Date order"), upload, "date_order", dict(zip(DATE_ORDERS, map(tr, orders), strict=True)))
    with next(cells):
        marks = (tr("Point: 1,234.5"), tr("Comma: 1.234,5"))
        _select(tr("Decimal mark"), upload, "decimal", dict(zip(DECIMAL_MARKS, marks, strict=True)))
    asked = upload.problem.choices if upload.problem and upload.problem.setting == "station" else ()
    if stations := asked or (
        understood.stations if understood else [reading.station] if reading.station else ()
    ):
        _select(tr("Site or device"), upload, "station", {name: name for name in stations})


def _example(sample: list[str]) -> str:
    return ", ".join([cell[:12] for cell in dict.fromkeys(sample[len(sample) // 2 :]) if cell][:3])


def _plane(upload: Upload) -> None:
    record = upload.understood.record if upload.understood else None
    inputs = [
        (tr("Tilt of the measured plane (°)"), "tilt_deg"),
        (tr("Its azimuth (°, south is 180)"), "azimuth_deg"),
    ]
    if record and record.quantity == "pv":
        inputs.insert(0, (tr("Size of the measured array (kWp)"), "array_kwp"))
    for column, (label, field) in zip(st.columns(len(inputs)), inputs, strict=True):
        stated = getattr(record, field, None)
        unstated = tr("Horizontal") if record and record.quantity == "ghi" else tr("Not stated")
        with column:
            placeholder = unstated if stated is None else number(stated)
            _number(label, upload, field, placeholder=placeholder)
