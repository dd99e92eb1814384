"""Independent answers, for the tests and the benchmarks."""

import warnings

import microgrids
import numpy as np


def microgrid(pv_per_kwp, load, kwp, kwh, loss=0.05, generator_kw=0.0, rates=(1e9, 1e9)):
    """Its battery charges at 1 − loss and discharges at 1 / (1 + loss)."""
    return microgrids.Microgrid(
        microgrids.Project(),
        np.asarray(load, dtype=float),
        microgrids.DispatchableGenerator(generator_kw, 0.08, 0.25, 0.0, 0.0, 0.0, 1.0),
        microgrids.Battery(kwh, 0.0, 0.0, 10.0, 1e9, *rates, loss, SoC_min=0.0, SoC_ini=1.0),
        {"pv": microgrids.Photovoltaic(kwp, np.asarray(pv_per_kwp, dtype=float), 0.0, 0.0, 25.0, 1.0)},
    )


def microgrids_lolp(*arguments, **options):
    return microgrids.sim_operation(microgrid(*arguments, **options)).shed_rate


def nolds_exponent(series):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # It imports a deprecated module.
        import nolds

    windows = range(10, len(series) // 2 + 1)
    return nolds.hurst_rs(series, nvals=windows, fit="poly", corrected=False, unbiased=False)


def stepped_lolp(pv_per_kwp, load, kwp, kwh, charge_eff, discharge_eff):
    charge, unserved, demand = kwh, 0.0, 0.0
    for step in range(len(load)):
        surplus = kwp * pv_per_kwp[step] - load[step]
        demand += load[step]
        if surplus >= 0:
            charge = min(charge + surplus * charge_eff, kwh)
        else:
            charge += surplus / discharge_eff
            if charge < 0:
                unserved -= charge * discharge_eff
                charge = 0.0
    return unserved / demand
