"""Gaussian units started by k-means, then centres, widths and weights all trained with Rprop."""

from collections.abc import Callable

import numpy as np
import torch
from scipy.cluster.vq import kmeans2

from pvcore.arrays import Floats, Ints
from pvcore.rbf.network import EPOCHS, PAPER_UNITS, Network

_REPORT_EVERY = 20
_DEGREES = 5.0  # Inputs are scaled by about their spread.
_WEIGHT_DECAY = 1e-4
_PULL_OF_THE_SIZES = 16.0
"""Sites are clustered by their sizes too, so that centres gather in the north, where those change fast."""
_SEED = 0
_STARTS = 30

# The tensors are tiny: threads would only slow them, and take cores from other visitors.
torch.set_num_threads(1)


def held_out(site_count: int, validation_count: int) -> Ints:
    return np.sort(np.random.RandomState(_SEED).permutation(site_count)[:validation_count])


def _activations(points: torch.Tensor, centres: torch.Tensor, log_widths: torch.Tensor) -> torch.Tensor:
    return torch.exp(-0.5 * ((points[:, None] - centres) ** 2).sum(dim=2) * torch.exp(-2 * log_widths))


def _starting_parameters(points: torch.Tensor, wanted: torch.Tensor, units: int) -> list[torch.Tensor]:
    """Of several clusterings, that whose weights fit best. Training seldom makes up for a poor one."""
    sites = torch.hstack([points, _PULL_OF_THE_SIZES * wanted]).numpy()
    log_widths = torch.full((units,), np.log(2 / units**0.5), dtype=torch.float64)

    def start(seed: int) -> tuple[float, torch.Tensor, torch.Tensor]:
        centres = torch.tensor(kmeans2(sites, units, iter=30, minit="++", rng=seed)[0][:, :2])
        features = _activations(points, centres, log_widths)
        weights = torch.linalg.solve(features.T @ features + 1e-2 * torch.eye(units), features.T @ wanted)
        return ((features @ weights - wanted) ** 2).mean().item(), centres, weights

    _, centres, weights = min(map(start, range(_STARTS)), key=lambda found: found[0])
    return [
        p.contiguous().requires_grad_() for p in (centres, log_widths, weights, torch.zeros_like(weights[0]))
    ]


def _loss(errors: torch.Tensor) -> torch.Tensor:
    """Errors of one sign count more: those of opposite signs move along the curve, at little cost."""
    return (errors**2).mean() / 2 + (errors.mean(dim=1) ** 2).mean()


def train(
    points: Floats,
    optima: Floats,
    validation_sites: Ints,
    units: int = PAPER_UNITS,
    on_epoch: Callable[[Floats], object] = lambda losses: None,
) -> Network:
    """The same inputs always give the same network. ``on_epoch`` gets the losses so far."""
    is_training = ~np.isin(np.arange(len(points)), validation_sites)
    middle, mean = points[is_training].mean(axis=0), optima[is_training].mean(axis=0)
    spread = optima[is_training].std(axis=0).clip(1e-6)
    inputs, outputs = (points - middle) / _DEGREES, (optima - mean) / spread
    training, validation = (
        (torch.tensor(inputs[sites]), torch.tensor(outputs[sites])) for sites in (is_training, ~is_training)
    )
    centres, log_widths, weights, bias = parameters = _starting_parameters(*training, units)

    def errors_at(where: torch.Tensor, wanted: torch.Tensor) -> torch.Tensor:
        return _activations(where, centres, log_widths) @ weights + bias - wanted

    optimiser, losses = torch.optim.Rprop(parameters, lr=0.005, step_sizes=(1e-7, 0.2)), []
    for epoch in range(EPOCHS + 1):
        optimiser.zero_grad()
        errors = errors_at(*training)
        (_loss(errors) + _WEIGHT_DECAY * (weights**2).sum()).backward()
        optimiser.step()
        if epoch % _REPORT_EVERY == 0:
            losses.append((epoch, (errors**2).mean().item(), (errors_at(*validation) ** 2).mean().item()))
            on_epoch(np.array(losses))
    found = [parameter.detach().numpy() for parameter in parameters]
    return Network(
        found[0] * _DEGREES + middle,
        np.exp(found[1]) * _DEGREES,
        found[2] * spread,
        found[3] * spread + mean,
        np.array(losses),
        validation_sites,
    )
