"""Rebuild pvcore/data/atlas.npz: ``python -m tools.build_atlas``."""

from dataclasses import replace

import numpy as np

from pvcore.arrays import Floats
from pvcore.calendar import LEAP_YEAR, monthly_mean
from pvcore.data import DATA_DIR
from pvcore.site import Site
from pvcore.weather.atlas import Atlas, annual_ghi_kwh_m2_day
from pvcore.weather.sun import daily_extraterrestrial_wh_m2
from pvcore.weather.synthetic import CLEAREST_DAY

LATITUDES_DEG = np.arange(18.0, 40, 3)
LONGITUDES_DEG = np.arange(-9.0, 13, 3)
QUANTILES = 300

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
    import gsee_climate_data

    source = dict(gsee_climate_data.load())
    levels = (np.arange(QUANTILES) + 0.5) / QUANTILES
    clearness = np.empty((len(LATITUDES_DEG), len(LONGITUDES_DEG), 12, QUANTILES))
    for row, column, month in np.ndindex(clearness.shape[:3]):
        latitude_deg = float(LATITUDES_DEG[row])
        node = (
            list(source["lat"]).index(latitude_deg),
            list(source["lon"]).index(LONGITUDES_DEG[column]),
            month,
        )
        ghi_w_m2, weight = source["xk"][node].astype(float), source["pk"][node].astype(float)
        cumulative = (np.cumsum(weight) - weight / 2) / weight.sum()
        ceiling_w_m2 = monthly_mean(LEAP_YEAR, daily_extraterrestrial_wh_m2(latitude_deg))[month] / 24
        clearness[row, column, month] = np.interp(levels, cumulative, ghi_w_m2) / ceiling_w_m2
    return clearness.clip(0.02, CLEAREST_DAY)


def corrected(atlas: Atlas, reference: dict[Site, float]) -> Atlas:
    """The atlas with one factor, linear in a site's mean clearness, fitted to these annual means."""
    quantiles = {site: atlas.uncorrected_quantiles(site) for site in reference}
    factors = [ghi / annual_ghi_kwh_m2_day(site, quantiles[site]) for site, ghi in reference.items()]
    return replace(atlas, correction=np.polyfit([q.mean() for q in quantiles.values()], factors, 1))


def leave_one_out_errors(atlas: Atlas) -> dict[Site, float]:
    """Each site's relative error in annual GHI, with the correction fitted on the others."""
    errors = {}
    for site, ghi in REFERENCE_GHI.items():
        others = corrected(atlas, {other: mean for other, mean in REFERENCE_GHI.items() if other != site})
        errors[site] = annual_ghi_kwh_m2_day(site, others.quantiles(site)) / ghi - 1
    return errors


def main() -> None:
    clearness = clearness_quantiles().round(4)
    atlas = corrected(Atlas(LATITUDES_DEG, LONGITUDES_DEG, clearness, np.zeros(2)), REFERENCE_GHI)
    np.savez_compressed(DATA_DIR / "atlas.npz", **vars(atlas))


if __name__ == "__main__":
    main()
