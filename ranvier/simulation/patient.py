"""A simulated patient, as a stream of µV for the virtual rig."""

import numpy as np

from ranvier.model.recording import Samples
from ranvier.simulation import abr, conduction, eng, needle
from ranvier.simulation.signals import band_noise

_STRETCH_S = 4
_NOISE_UV = {"abr": 0.45, "sensory": 1.5, "motor": 8.0}


class Patient:
    """Normal hearing and median nerve, a muscle with a fibrillation and an endplate, and a nerve that is touched."""

    def __init__(self, test: str, rate_hz: int, strength: float, seed: int = 0) -> None:
        self.test, self.rate_hz = test, rate_hz
        self._rng = np.random.default_rng([seed, round(abs(strength))])
        self._response = self._evoked(strength)
        self._ahead = np.empty(0)
        self._shapes = {
            kind: needle.fibre_shape(kind, np.random.default_rng(1)) for kind in ("fibrillation", "endplate_spike")
        }

    def _evoked(self, strength: float) -> Samples:
        times_ms = np.arange(round(0.04 * self.rate_hz)) * 1000 / self.rate_hz
        if self.test == "abr":
            return abr.Ear(threshold_db=15).response(strength, times_ms)
        recruited = float(np.clip((strength - 4) / 12, 0, 1))
        onset_ms, size_uv, duration_ms = (2.7, 32, 1.4) if self.test == "sensory" else (3.4, 9000, 5.5)
        artefact = conduction.artefact(times_ms, strength * (3 if self.test == "sensory" else 25), 0.8)
        return conduction.evoked_potential(times_ms, onset_ms, recruited * size_uv, duration_ms) + artefact

    def _background(self) -> Samples:
        rng = self._rng
        if self.test == "eng":
            return eng.cuff_signal(rng, _STRETCH_S, [(2, 3)], self.rate_hz)
        if self.test == "needle":
            times_s = {
                "fibrillation": (np.arange(24) + 0.5 + rng.normal(0, 0.01, 24)) / 6,
                "endplate_spike": needle.random_times(rng, _STRETCH_S, 0.008, 0.07),
            }
            return needle.recording(
                [needle.Source(kind, shape, times_s[kind]) for kind, shape in self._shapes.items()], rng, _STRETCH_S
            )
        return _NOISE_UV[self.test] * band_noise(rng, _STRETCH_S * self.rate_hz, self.rate_hz, 100, 2000, tilt=0.5)

    def next_samples(self, count: int, stimulus_at: int | None) -> Samples:
        if len(self._ahead) < count + len(self._response):
            self._ahead = np.concatenate([self._ahead, self._background()])
        if stimulus_at is not None:
            self._ahead[stimulus_at : stimulus_at + len(self._response)] += self._response
        samples, self._ahead = self._ahead[:count], self._ahead[count:]
        return samples
