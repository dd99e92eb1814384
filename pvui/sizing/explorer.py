"""The tangent explorer, for a battery."""

from dataclasses import replace

from pvcore.messages import ShamsError
from pvcore.project.study import Study
from pvcore.reliability.curves import Curve
from pvui.kit import cached, explorer
from pvui.kit.explorer import Axes, Explored
from pvui.kit.i18n import md, tr
from pvui.kit.ideal import design_or_none

_KEY = "explorer"


def _trial_price(study: Study) -> float | None:
    return explorer.trial_price(_KEY, study.prices.battery_per_kwh)


def at_the_trial_price(study: Study) -> Study:
    trial = _trial_price(study)
    return replace(study, prices=replace(study.prices, battery_per_kwh=trial)) if trial else study


def second_line(study: Study) -> str:
    """There always is one, or the slider would jump as it is let go."""
    if trial := _trial_price(study):
        return md(
            "That is at the slider's trial price of {trial:n} {currency} per useful kWh. Your study keeps "
            "its {own:n} {currency}.",
            currency=study.economics.currency,
            trial=trial,
            own=study.prices.battery_per_kwh,
        )
    return md("Real parts need more, so buy from the design.")


def show(study: Study) -> tuple[float, float] | None:
    """Draw the explorer, and return the (C_A, C_S) that was last clicked for this weather."""
    balance, design = cached.balance(study), design_or_none(study)
    kwp, kwh = balance.kwp_per_c_a, balance.kwh_per_c_s
    area_m2 = kwp / study.system.module_eff
    explored = Explored(
        plane=cached.plane(study),
        target_lolp=study.target_lolp,
        axes=(
            Axes("C_A–C_S", tr("Battery C_S (days of load)"), tr("Array C_A (× the load)")),
            Axes("m²–Wh", tr("Useful battery (Wh)"), tr("Array area (m²)"), area_m2, 1000 * kwh),
            Axes(tr("kWp–kWh"), tr("Useful battery (kWh)"), tr("Array (kWp)"), kwp, kwh),
        ),
        store_unit="kWh",
        currency=study.economics.currency,
        pv_price=study.prices.pv_per_kwp,
        store_price=study.prices.battery_per_kwh,
        price_label=tr("Try a battery price (per useful kWh)"),
        design=(design.pv_kwp, design.battery_useful_kwh) if design else None,
        is_a_check=bool(study.existing),
        paper=_paper_curve(study),
    )
    return explorer.show(_KEY, explored, study.weather)


def _paper_curve(study: Study) -> Curve | None:
    try:
        return cached.analytical(study).curve
    except ShamsError:
        return None  # The method's own tab gives the reason.
