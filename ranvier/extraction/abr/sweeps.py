"""Averaging single sweeps: artefact rejection, noise weighting, split buffers and Fmp."""

from dataclasses import dataclass

import numpy as np

from ranvier.model.recording import Samples

# Weights come from blocks, since one sweep's variance is too uncertain and would bias the average.
_BLOCK_SWEEPS = 50


@dataclass
class Average:
    samples: Samples
    buffers: tuple[Samples, Samples]
    accepted: Samples
    weights: Samples


def average_sweeps(sweeps: Samples, reject_above: float | None) -> Average | None:
    """None when fewer than four sweeps are left. `reject_above` is in the sweeps' unit."""
    excursions = np.abs(sweeps - sweeps.mean(axis=1, keepdims=True)).max(axis=1)
    accepted = np.flatnonzero((excursions > 0) & (excursions <= (reject_above or np.inf)))
    if len(accepted) < 4:
        return None
    kept = sweeps[accepted]
    blocks = np.array_split(kept, max(len(kept) // _BLOCK_SWEEPS, 1))
    variances = np.array([block.var(axis=0, ddof=1).mean() for block in blocks])
    weights = np.repeat(1 / np.maximum(variances, 1e-6 * variances.max() + 1e-200), [len(block) for block in blocks])
    weights /= weights.sum()
    # Pairs of sweeps alternate between the buffers, so that alternating polarity cancels within each.
    first = np.arange(len(kept)) // 2 % 2 == 0
    halves = [weights[half] @ kept[half] / weights[half].sum() for half in (first, ~first)]
    return Average(weights @ kept, (halves[0], halves[1]), accepted, weights)


def fmp(sweeps: Samples, weights: Samples) -> float:
    """The variance of the average over time, against the variance that noise alone would leave in it."""
    sweeps = sweeps - sweeps.mean(axis=1, keepdims=True)
    mean = weights @ sweeps
    noise = float(np.square(weights) @ np.square(sweeps - mean).mean(axis=1)) * len(sweeps) / (len(sweeps) - 1)
    return float(mean.var() / noise) if noise > 0 else float("nan")
