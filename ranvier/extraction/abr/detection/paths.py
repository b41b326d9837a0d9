"""Summing the evidence over every way that a response could run through the levels."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ranvier.model.recording import Samples

# The sizes that a response may have, in standard deviations of the noise, and the z beyond which more is not believed.
_STRENGTHS = np.array([1.5, 2.2, 3.3, 5, 8])
_SUREST_Z = 15
_SHAPE_KEPT = 0.6
# Slopes of latency against level as shares of the steepest, each with its weight.
_SLOPES = ((0.1, 0.3), (0.3, 0.4), (0.6, 0.22), (1.0, 0.08))


def likelihoods(z: Samples) -> Samples:
    """How much likelier each z is with a response than without."""
    clipped = np.clip(z, -_SUREST_Z, _SUREST_Z)[..., None]
    return np.exp(clipped * _STRENGTHS - np.square(_STRENGTHS) / 2).mean(axis=-1)


def moves(latencies_ms: Samples, quieter_db: float, settings: dict[str, Any], steepest_ms_per_db: float) -> Samples:
    """The chance of each latency at the next level, given each at this one. With no step in level it only wanders."""
    later_ms = latencies_ms - latencies_ms[:, None]
    jitter_ms = settings["jitter_ms"] + settings["jitter_ms_per_db"] * quieter_db
    step_ms = latencies_ms[1] - latencies_ms[0] if len(latencies_ms) > 1 else jitter_ms
    chances = np.zeros_like(later_ms)
    for slope, weight in _SLOPES:
        spread_ms = jitter_ms if quieter_db else jitter_ms * max(8 * slope - 1, 1)
        off = (later_ms - slope * steepest_ms_per_db * quieter_db) / spread_ms
        chances += weight * np.exp(-0.5 * np.square(off)) * step_ms / (spread_ms * np.sqrt(2 * np.pi))
    return chances / np.maximum(chances.sum(axis=1, keepdims=True), 1)


@dataclass
class Paths:
    """The odds that the series holds a response at all; and if so, each level's chance of each shape and latency."""

    log10_odds: float
    chances: list[Samples]


def sum_paths(found: list[Samples], start: Samples, steps: list[Samples], settings: dict[str, Any]) -> Paths:
    """`found` are likelihoods by shape and latency. A response starts at the first level and ends below one of them.

    One level may also lack it by mishap, and in monitoring it may come back.
    """
    going_on, missing, returning = settings["going_on"], settings["missing"], settings["returning"]
    seen = [(1 - missing) * likelihood + missing for likelihood in found]
    before, on, off, log10_odds = [], start, 0.0, 0.0
    for at, likelihood in enumerate(seen):
        total = float((on * likelihood).sum()) + off
        log10_odds += np.log10(total)
        before.append((on, total))
        on, off = on * likelihood / total, off / total
        if at < len(steps):
            on, off = (
                going_on * _reshaped(on) @ steps[at] + returning * off * start,
                (1 - going_on) * on.sum() + (1 - returning) * off,
            )
    chances = []
    after_on, after_off = np.ones_like(start), 1.0
    for at in reversed(range(len(seen))):
        on, total = before[at]
        chances.append(on * (1 - missing) * found[at] * after_on / total)
        ahead, after_off = seen[at] * after_on / total, after_off / total
        if at:
            after_on = going_on * _reshaped(ahead) @ steps[at - 1].T + (1 - going_on) * after_off
            after_off = returning * float((start * ahead).sum()) + (1 - returning) * after_off
    return Paths(float(log10_odds), chances[::-1])


def _reshaped(chances: Samples) -> Samples:
    return _SHAPE_KEPT * chances + (1 - _SHAPE_KEPT) * chances.mean(axis=0)
