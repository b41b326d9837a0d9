"""A bank of wave V shapes at every latency."""

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from ranvier.extraction.abr.detection.band import Band
from ranvier.model.recording import Samples

LATENCY_STEP_MS = 0.2


@dataclass(frozen=True)
class Shape:
    """A rise to a summit of 1, a fall to `-depth`, and a recovery. `tip` sharpens the summit."""

    template: str
    rise_ms: float
    fall_ms: float
    recovery_ms: float
    depth: float
    tip: float
    iii_before_ms: float

    def at(self, times_ms: Samples) -> Samples:
        knots_ms = [-self.rise_ms, 0, self.fall_ms, self.fall_ms + self.recovery_ms]
        place = np.interp(times_ms, knots_ms, range(4))
        eased = np.floor(place) + (1 - np.cos(np.pi * (place % 1))) / 2
        wave = np.interp(eased, range(4), [0, 1, -self.depth, 0]) + self.tip * _bump(times_ms, 0.3)
        if self.iii_before_ms:
            from_iii_ms = times_ms + self.iii_before_ms
            wave += 0.9 * _bump(from_iii_ms, 0.35) - 0.4 * _bump(from_iii_ms - 0.85, 0.4)
        return wave


def _bump(times_ms: Samples, width_ms: float) -> Samples:
    return np.exp(-0.5 * np.square(times_ms / width_ms))


@dataclass(frozen=True)
class Bank:
    """A row for each shape and latency, with the latency running fastest."""

    latencies_ms: Samples
    coefficients: Samples
    # The same without wave III.
    wave_v: Samples
    heights: Samples


@lru_cache(maxsize=32)
def bank_of(band: Band, shapes: tuple[Shape, ...], earliest_ms: float, latest_ms: float) -> Bank:
    latencies_ms = np.arange(earliest_ms, max(latest_ms, earliest_ms) + 1e-6, LATENCY_STEP_MS)
    times_ms = band.times_ms - latencies_ms[:, None]
    waves = np.concatenate([shape.at(times_ms) for shape in shapes])
    alone = np.concatenate([replace(shape, iii_before_ms=0).at(times_ms) for shape in shapes])
    return Bank(latencies_ms, waves @ band.basis, alone @ band.basis, np.ptp(alone, axis=1))
