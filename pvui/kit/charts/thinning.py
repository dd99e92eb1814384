"""Fewer points for the browser, with every peak and trough kept."""

import numpy as np

from pvcore.arrays import Floats, Ints

MOST_POINTS = 3000


def extremes(values: Floats, most: int = MOST_POINTS) -> Ints:
    """The positions of the lowest and highest value in each of ``most`` / 2 stretches. A gap stays a gap."""
    if len(values) <= most:
        return np.arange(len(values))
    width = -(-len(values) // (most // 2))
    stretches = np.pad(values, (0, -len(values) % width), mode="edge").reshape(-1, width)
    missing = np.isnan(stretches)
    lowest = np.where(missing, np.inf, stretches).argmin(axis=1)
    highest = np.where(missing, -np.inf, stretches).argmax(axis=1)
    positions = np.column_stack([lowest, highest]) + width * np.arange(len(stretches))[:, None]
    return np.unique(positions.clip(max=len(values) - 1))
