"""Rebuild pvcore/data/atlas.npz: ``python -m tools.build_atlas``."""

from dataclasses import replace
from typing import Any

import numpy as np

from pvcore.arrays import Floats, ratio
from pvcore.data import DATA_DIR
from pvcore.site import Site
from pvcore.weather.atlas import (
    CLEAREST_DAY,
    CLEARNESS_UNIT,
    FACTOR_UNIT,
    NODES,
    NORTH_DEG,
    Atlas,
    annual_ghi_kwh_m2_day,
    source_quantiles,
)
from tools import gldas, merra

QUANTILES = 300
USUAL_FACTOR = 0.93
"""MERRA-2's bias over the world's land."""
_FACTOR_RANGE = (0.75, 1.1)
_NORTH_SOUTH_WEIGHT = 3
"""An island's weather is more like that of its own latitude."""

# Mean GHI in kWh/m² a day, NASA POWER, 2004–2023.
REFERENCE_GHI = {
    Site(36.90, 7.77, "Annaba"): 4.77,
    Site(36.75, 3.06, "Algiers"): 4.85,
    Site(35.70, -0.63, "Oran"): 5.04,
    Site(35.56, 6.17, "Batna"): 5.01,
    Site(35.37, 1.32, "Tiaret"): 5.02,
    Site(34.67, 3.25, "Djelfa"): 5.42,
    Site(33.80, 2.86, "Laghouat"): 5.63,
    Site(33.68, 1.02, "El Bayadh"): 5.58,
    Site(32.49, 3.67, "Ghardaïa"): 5.79,
    Site(31.95, 5.32, "Ouargla"): 5.86,
    Site(31.62, -2.22, "Béchar"): 5.86,
    Site(27.87, -0.28, "Adrar"): 6.08,
    Site(22.79, 5.52, "Tamanrasset"): 6.40,
}


def clearness_quantiles() -> Floats:
    """Latitude × longitude × month × quantile, with NaN far from land."""
    source, levels = merra.source(), (np.arange(QUANTILES) + 0.5) / QUANTILES
    ceiling_w_m2 = merra.ceiling_w_m2(source["lat"][source["lat"] <= NORTH_DEG])
    clearness = np.full((len(ceiling_w_m2), NODES[1], 12, QUANTILES), np.nan)
    for node in np.ndindex(clearness.shape[:3]):
        ghi_w_m2, weight = source["xk"][node].astype(float), source["pk"][node].astype(float)
        if weight.sum() > 0:
            cumulative = (np.cumsum(weight) - weight / 2) / weight.sum()
            clearness[node] = np.interp(levels, cumulative, ghi_w_m2) / ceiling_w_m2[node[0], node[2]]
    return clearness.clip(0.02, CLEAREST_DAY)


def factors_abroad() -> Floats:
    """On nodes of 1°: what takes a year's sun halfway from MERRA-2's, less its usual bias, to GLDAS's.

    The two err apart, so their mean errs less than either.
    """
    from scipy.interpolate import RegularGridInterpolator

    cells = np.roll(np.pad(gldas.grid("GHI_mean"), ((2, 2), (0, 0)), constant_values=np.nan), 2, axis=1)
    blocks = cells.reshape(181, 4, 360, 4)
    gldas_w_m2 = ratio(np.nansum(blocks, (1, 3)), (~np.isnan(blocks)).sum((1, 3)), otherwise=np.nan) / 0.024
    annual_w_m2 = merra.from_nearest(merra.mean_w_m2().mean(axis=2), _NORTH_SOUTH_WEIGHT)
    merra_w_m2 = RegularGridInterpolator(
        (merra.source()["lat"], np.arange(-180, 181, 3)),
        np.c_[annual_w_m2, annual_w_m2[:, 0]],
        bounds_error=False,
    )(tuple(np.mgrid[-90:91, -180:180]))
    factors = np.sqrt(USUAL_FACTOR * gldas_w_m2 / merra_w_m2)
    return np.nan_to_num(factors, nan=USUAL_FACTOR).clip(*_FACTOR_RANGE)


def corrected(atlas: Atlas, reference: dict[Site, float]) -> Atlas:
    """The atlas with one factor, linear in a site's mean clearness, fitted to these annual means."""
    quantiles = {site: source_quantiles(site) for site in reference}
    factors = [ghi / annual_ghi_kwh_m2_day(site, quantiles[site]) for site, ghi in reference.items()]
    slope, intercept = np.polyfit([q.mean() for q in quantiles.values()], factors, 1).tolist()
    return replace(atlas, correction=(slope, intercept))


def leave_one_out_errors(atlas: Atlas) -> dict[Site, float]:
    """Each site's relative error in annual GHI, with the correction fitted on the others."""
    errors = {}
    for site, ghi in REFERENCE_GHI.items():
        others = corrected(atlas, {other: mean for other, mean in REFERENCE_GHI.items() if other != site})
        errors[site] = annual_ghi_kwh_m2_day(site, others.quantiles(site)) / ghi - 1
    return errors


def main() -> None:
    clearness, first_row = clearness_quantiles(), int(merra.source()["lat"][0] + 90) // 3
    is_own = np.zeros(NODES, bool)
    is_own[first_row : first_row + len(clearness)] = ~np.isnan(clearness).any(axis=(2, 3))
    counts = np.rint(merra.from_nearest(clearness, _NORTH_SOUTH_WEIGHT) / CLEARNESS_UNIT)
    steps = np.diff(counts, prepend=0).astype(np.uint8)
    arrays: dict[str, Any] = {f"row{row}": nodes for row, nodes in enumerate(steps, first_row)}
    arrays |= {"is_own": is_own, "factor": np.rint(factors_abroad() / FACTOR_UNIT).astype(np.uint8)}
    # The correction is fitted to the quantiles as they are read back.
    np.savez_compressed(DATA_DIR / "atlas.npz", **arrays)
    correction = corrected(Atlas((0, 1)), REFERENCE_GHI).correction
    np.savez_compressed(DATA_DIR / "atlas.npz", **arrays, correction=correction)


if __name__ == "__main__":
    main()
