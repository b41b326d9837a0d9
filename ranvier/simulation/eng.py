"""A simulated nerve cuff, at the levels that Song measured."""

import numpy as np

from ranvier.model.recording import Samples
from ranvier.simulation.signals import band_noise


def cuff_signal(
    rng: np.random.Generator,
    duration_s: float,
    bouts: list[tuple[float, float]],
    rate_hz: int = 20_000,
    activity_uv: float = 0.7,
) -> Samples:
    """In µV: 0.7 rms of noise, activity around 1.3 kHz during the bouts, and an interference line."""
    times_s = np.arange(round(duration_s * rate_hz)) / rate_hz
    active = np.zeros(len(times_s))
    for start_s, end_s in bouts:
        active[(times_s >= start_s) & (times_s < end_s)] = 1
    noise, activity = (band_noise(rng, len(times_s), rate_hz, *band) for band in ((300, 4000), (900, 1900)))
    return 0.7 * noise + activity_uv * active * activity + 0.3 * np.sin(2 * np.pi * 1880 * times_s)
