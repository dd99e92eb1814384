"""The inputs that hold on every page."""

import streamlit as st

from pvcore.messages import Note, require_between
from pvcore.project.study import Study
from pvcore.system.parameters import System, parse_horizon
from pvui.frame.state import set_language, setter, update, update_part
from pvui.kit import terms, widgets
from pvui.kit.i18n import LANGUAGES, escape_markdown, language, md, place, tr
from pvui.kit.inputs import bound, number_field
from pvui.kit.typed import as_typed

_OF_THE_ARRAY = ("dust_loss", "wiring_loss", "module_eff")


def show(study: Study, *, is_for_a_pump: bool) -> None:
    """A pump has no load, battery or inverter, and its page has the prices."""
    weather = study.weather
    source = md("Atlas, synthetic")
    if weather.measured:
        source = escape_markdown(weather.measured.name)
    elif weather.monthly_kwh_m2_day:
        source = md("Typed monthly means")
    with st.container(border=True, gap="xsmall"):
        st.page_link(
            "pages/site.py", label=f"**{escape_markdown(place(study.site))}**", icon=":material/location_on:"
        )
        st.page_link("pages/data.py", label=source, icon=":material/sunny:")
    if not is_for_a_pump:
        _load(study)
    bound(
        st.number_input,
        tr("LOLP target (%)"),
        "target_lolp",
        round(100 * study.target_lolp, 8),
        _set_target,
        step=0.1,
        format="%g",
        help=md(terms.LOLP),
    )
    if not is_for_a_pump:
        _prices(study)
    widgets.folded(tr("Tilt and losses"), "system", lambda: _array_inputs(study, is_for_a_pump))
    bound(
        st.segmented_control,
        tr("Language"),
        "switch",
        language(),
        set_language,
        options=list(LANGUAGES),
        format_func=LANGUAGES.get,
        required=True,
        width="stretch",
    )
    st.caption(md("This page's address is a link to this study, without any upload."))
    if language() != "en":
        st.caption(md("This text is model-translated. The English is the reference."))


def _load(study: Study) -> None:
    if study.load.shape is None:
        _number(tr("Load (Wh a day)"), "load", "wh_day", study, step=100.0)
    else:
        label = md("Load: **{wh:,.0f} Wh a day**", wh=study.load.wh_day)
        st.page_link(
            "pages/design.py", label=label, icon=":material/power:", help=tr("Set on the Design page.")
        )


def _prices(study: Study) -> None:
    currency, hint = (
        study.economics.currency,
        tr("The default is only an example. The Design page changes the currency."),
    )
    _number(
        tr("Array price ({currency} per kWp)", currency=currency),
        "prices",
        "pv_per_kwp",
        study,
        step=50.0,
        help=hint,
    )
    if price := study.parts.module.price:
        st.caption(md("For ideal sizes only. The design takes your {price:,.10g} a module.", price=price))
    _number(
        tr("Battery price ({currency} per useful kWh)", currency=currency),
        "prices",
        "battery_per_kwh",
        study,
        step=25.0,
        help=hint,
    )
    if price := study.parts.battery.price:
        st.caption(md("For ideal sizes only. The design takes your {price:,.10g} a battery.", price=price))


def _set_target(percent: float) -> None:
    if percent:
        require_between(percent, 1e-4, 99, Note("The LOLP target, in percent,"))
    update(target_lolp=round(percent / 100, 10))


def _number(label: str, part: str, field: str, study: Study, **options: object) -> None:
    value = getattr(getattr(study, part), field)
    bound(st.number_input, label, f"{part}.{field}", value, setter(part, field), format="%g", **options)


def _array_inputs(study: Study, is_for_a_pump: bool) -> None:
    tilt_deg, azimuth_deg = System().plane_deg(study.site)
    tilt = f"{tilt_deg:.0f}", tr("Left empty, it is the latitude plus 10°.")
    if is_for_a_pump:
        tilt = tr("Automatic"), tr("Left empty, it is the best for this well.")
    azimuth = f"{azimuth_deg:.0f}", tr("180 is south. Left empty, it faces the equator.")
    for label, field, default, hint in (
        (tr("Tilt (°)"), "tilt_deg", *tilt),
        (tr("Azimuth (°)"), "azimuth_deg", *azimuth),
    ):
        angle_deg = getattr(study.system, field)
        number_field(
            label, f"system.{field}", angle_deg, setter("system", field), placeholder=default, help=hint
        )
    _horizon(study)
    own_efficiency = tr("Until you move it, the design takes its battery's own efficiency.")
    for label, field, low, high in (
        (tr("Dust loss (%)"), "dust_loss", 0, 40),
        (tr("Wiring and mismatch loss (%)"), "wiring_loss", 0, 40),
        (tr("Inverter loss (%)"), "conversion_loss", 0, 40),
        (tr("Charge efficiency (%)"), "charge_eff", 50, 100),
        (tr("Discharge efficiency (%)"), "discharge_eff", 50, 100),
        (tr("Module efficiency (%)"), "module_eff", 5, 30),
    ):
        if is_for_a_pump and field not in _OF_THE_ARRAY:
            continue
        percent = round(100 * getattr(study.system, field))
        bound(
            st.slider,
            label,
            f"system.{field}",
            percent,
            setter("system", field, divisor=100),
            min_value=min(low, percent),
            max_value=max(high, percent),
            help=own_efficiency if field.endswith("charge_eff") else None,
        )


def _horizon(study: Study) -> None:
    bound(
        st.text_input,
        tr("Horizon (°)"),
        "system.horizon_deg",
        "; ".join(map(as_typed, study.system.horizon_deg)),
        lambda text: update_part("system", horizon_deg=parse_horizon(text)),
        placeholder=tr("Nothing in the way"),
        autocomplete="off",
        help=md(
            "The height of a cliff or of hills, at equal steps clockwise from north. Eight heights are N, "
            "NE, E, SE, S, SW, W and NW, so a cliff to the south-east may be 0 0 15 25 15 0 0 0. A fist at "
            "arm's length covers about 10°. The Site page draws it."
        ),
    )
