"""The inputs that hold from page to page. Each page shows those that it uses."""

import streamlit as st

from pvcore.messages import Note, require_between
from pvcore.project.study import Study, Weather
from pvcore.system.parameters import System, parse_horizon
from pvcore.weather.record import shows_clouds
from pvui.frame import needs
from pvui.frame.state import set_language, setter, update, update_part
from pvui.kit import terms, widgets
from pvui.kit.i18n import LANGUAGES, escape_markdown, language, md, place, tr
from pvui.kit.inputs import bound, needed_number, number_field
from pvui.kit.typed import as_typed


def show(study: Study, wanted: needs.Needs) -> None:
    used = wanted.inputs
    with st.container(border=True, gap="xsmall"):
        if needs.SITE in used:
            site = escape_markdown(place(study.site))
            st.page_link("pages/site.py", label=f"**{site}**", icon=":material/location_on:")
        if needs.DATA in used:
            st.page_link("pages/data.py", label=_source(study.weather, wanted), icon=":material/sunny:")
    if needs.LOAD in used:
        _load(study)
    if needs.TARGET in used:
        percent = round(100 * study.target_lolp, 8)
        needed_number(tr("LOLP target (%)"), needs.TARGET, percent, _set_target, help=md(terms.LOLP))
    if needs.PRICES[0] in used:
        _prices(study)
    if any(key.startswith("system.") for key in used):
        widgets.folded(tr("Tilt and losses"), "system", lambda: _system(study, wanted))
    _language()


def _source(weather: Weather, wanted: needs.Needs) -> str:
    if wanted.clouds and not (weather.measured and shows_clouds(weather.measured)):
        return md("A sample day")
    if weather.measured:
        return escape_markdown(weather.measured.name)
    return md("Monthly means") if weather.monthly_kwh_m2_day else md("Atlas, synthetic")


def _language() -> None:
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
        needed_number(tr("Load (Wh a day)"), needs.LOAD, study.load.wh_day, setter("load", "wh_day"))
    else:
        label = md("Load: **{wh:,.0f} Wh a day**", wh=study.load.wh_day)
        st.page_link(
            "pages/design.py", label=label, icon=":material/power:", help=tr("Set on the Design page.")
        )


def _prices(study: Study) -> None:
    currency = study.economics.currency
    _price(tr("Array price ({currency} per kWp)", currency=currency), "pv_per_kwp", study)
    if price := study.parts.module.price:
        own = Note(
            "For ideal sizes only. The design takes your {price:,.10g} {currency} a module.",
            price=price,
            currency=currency,
        )
        st.caption(md(own))
    _price(tr("Battery price ({currency} per useful kWh)", currency=currency), "battery_per_kwh", study)
    if price := study.parts.battery.price:
        own = Note(
            "For ideal sizes only. The design takes your {price:,.10g} {currency} a battery.",
            price=price,
            currency=currency,
        )
        st.caption(md(own))


def _price(label: str, field: str, study: Study) -> None:
    hint = tr("The default is only an example. The Design page changes the currency.")
    needed_number(label, f"prices.{field}", getattr(study.prices, field), setter("prices", field), help=hint)


def _set_target(percent: float) -> None:
    if percent:
        require_between(percent, 1e-4, 99, Note("The LOLP target, in percent,"))
    update(target_lolp=round(percent / 100, 10))


def _system(study: Study, wanted: needs.Needs) -> None:
    used = wanted.inputs
    if wanted.offers_planes:
        st.caption(md("These count when the page's plane is your array's."))
    if needs.PLANE[0] in used:
        _plane(study, wanted)
    else:
        st.caption(md("Your record was measured on its own plane, so the tilt is the record's."))
    if needs.HORIZON in used:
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
        if f"system.{field}" not in used:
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


def _plane(study: Study, wanted: needs.Needs) -> None:
    tilt_deg, azimuth_deg = System().plane_deg(study.site)
    tilt = f"{tilt_deg:.0f}", tr("Left empty, it is the latitude plus 10°.")
    if wanted.finds_tilt:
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


def _horizon(study: Study) -> None:
    bound(
        st.text_input,
        tr("Horizon (°)"),
        needs.HORIZON,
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
