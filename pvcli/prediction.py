"""``shams predict``."""

from pvcli.options import Json, LoadWh, Lolp, PriceFlags, SiteFlags
from pvcli.output import emit
from pvcore.messages import ShamsError, rounded


def predict(
    where: SiteFlags, prices: PriceFlags, load_wh: LoadWh = 1000, lolp: Lolp = 0.01, json: Json = False
) -> None:
    """Size a site in Algeria with the RBF network, beside the exact simulation."""
    from pvcore.rbf.labels import atlas_balance, shipped_labels, simulate_labels
    from pvcore.rbf.sizer import (
        SHIPPED_TARGET_LOLP,
        CannotTrain,
        can_train,
        fit_sizer,
        require_covered,
        shortfall_notes,
    )
    from pvcore.system import Load

    site, load, price = where.required(), Load(load_wh), prices.prices()
    require_covered(site)
    balance, labels = atlas_balance(site, load=load), shipped_labels()
    exact = balance.cheapest(lolp, price)
    try:
        if not labels.covers(lolp):
            if not can_train():  # Said before a minute of simulation, not after.
                raise CannotTrain
            labels = simulate_labels(labels.points, targets=(lolp,))
        sizes = fit_sizer(labels, lolp, price).at(site, load_wh, price)
    except CannotTrain as error:
        raise ShamsError(
            "The shipped network is for a LOLP of 1% and the default prices, and “shams size” takes "
            "any. {reason}",
            setting="pv-price" if lolp == SHIPPED_TARGET_LOLP else "lolp",
            reason=error.note,
        ) from error
    reached = balance.of_sizes(sizes["pv_kwp"], sizes["battery_useful_kwh"], price)
    result = {key: sizes[key] for key in ("c_a", "c_s", "pv_kwp", "battery_useful_kwh", "cost")} | {
        "lolp": reached.lolp
    }
    rows = [
        ("", "C_A", "C_S", "Array (kWp)", "Useful battery (kWh)", f"Cost ({prices.currency})", "LOLP reached")
    ]
    for name, row in (("Network", result), ("Simulation", vars(exact))):
        c_a, c_s, kwp, kwh, cost = (rounded(row[key]) for key in list(result)[:5])
        rows.append((name, c_a, c_s, kwp, kwh, cost, f"{rounded(100 * row['lolp'])}%"))
    emit(json, result, rows, (*shortfall_notes(reached.lolp, lolp), *exact.notes, *prices.notes))
