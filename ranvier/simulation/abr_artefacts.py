"""What can pass for an auditory brainstem response. Each function turns two clean replicates into spoiled ones."""

from collections.abc import Callable

import numpy as np
from scipy.ndimage import gaussian_filter1d, uniform_filter1d

from ranvier.model.recording import Samples
from ranvier.simulation.abr import TIMES_MS
from ranvier.simulation.signals import bump

Artefact = Callable[[Samples, np.random.Generator], Samples]


def _harmonics(rng: np.random.Generator) -> Callable[[], Samples]:
    mains_hz, size_uv = rng.choice([50, 60]) * rng.uniform(0.998, 1.002), np.exp(rng.uniform(np.log(0.03), 0))
    numbers = np.arange(1, 8)
    sizes = rng.uniform(0, 1, 7) * np.where(numbers % 2, 1, 0.3 * rng.integers(2)) / numbers ** rng.uniform(0.5, 1.5)
    phases = 2 * np.pi * mains_hz / 1000 * numbers[:, None] * TIMES_MS
    return lambda: size_uv * sizes / sizes.max() @ np.sin(phases + rng.uniform(0, 2 * np.pi, (7, 1)))


def locked_hum(pair: Samples, rng: np.random.Generator) -> Samples:
    """The stimulus rate divides the mains frequency, so the hum is the same in both."""
    return pair + _harmonics(rng)()


def drifting_hum(pair: Samples, rng: np.random.Generator) -> Samples:
    hum = _harmonics(rng)
    return pair + np.array([hum(), hum()])


def smoothed_copy(pair: Samples, rng: np.random.Generator) -> Samples:
    smoothers = (gaussian_filter1d(pair[0], rng.uniform(0.7, 5)), uniform_filter1d(pair[0], int(rng.integers(3, 14))))
    return np.array([pair[0], rng.uniform(0.8, 1.2) * smoothers[rng.integers(2)]])


def shared_sweeps(pair: Samples, rng: np.random.Generator) -> Samples:
    """One average saved twice, the second time with a tenth or so more sweeps."""
    more = rng.uniform(0.03, 0.2)
    return np.array([pair[0], (pair[0] + np.sqrt(more) * pair[1]) / (1 + more)])


def ringing(pair: Samples, rng: np.random.Generator) -> Samples:
    """A cochlear microphonic to clicks of one polarity."""
    cycles = np.sin(2 * np.pi * rng.uniform(0.6, 1.5) * TIMES_MS + rng.uniform(0, 2 * np.pi))
    return pair + rng.uniform(0.1, 1) * cycles * np.exp(-TIMES_MS / rng.uniform(1, 3.5))


def stimulus_tail(pair: Samples, rng: np.random.Generator) -> Samples:
    """The click's own pick-up, and the amplifier's recovery from it."""
    tail = np.exp(-TIMES_MS / rng.uniform(0.3, 1.5)) - 0.2 * np.exp(-TIMES_MS / rng.uniform(2, 5))
    return pair + rng.choice([-1, 1]) * rng.uniform(0.3, 3) * tail


def post_auricular(pair: Samples, rng: np.random.Generator) -> Samples:
    at_ms = rng.uniform(12, 14.5)
    wave = bump(TIMES_MS, at_ms, 1.0) - 0.8 * bump(TIMES_MS, at_ms + 3, 1.2)
    return pair + rng.choice([-1, 1]) * rng.uniform(0.3, 5) * rng.uniform(0.8, 1.2, (2, 1)) * wave


ARTEFACTS: dict[str, Artefact] = {
    "none": lambda pair, _: pair,
    **{
        artefact.__name__: artefact
        for artefact in (locked_hum, drifting_hum, smoothed_copy, shared_sweeps, ringing, stimulus_tail, post_auricular)
    },
}
