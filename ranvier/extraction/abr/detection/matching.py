"""Matched filters on one level, in whitened noise and with the artefacts' shapes taken out."""

import numpy as np

from ranvier.extraction.abr.detection.band import span_of
from ranvier.extraction.abr.detection.noise import Noise
from ranvier.model.recording import Samples

# Beside replicates, what a template leaves of the average counts as this many noise traces. So whatever repeats but is
# no wave V weakens the evidence.
_OWN_WEIGHT = 0.35


class Matcher:
    def __init__(self, average: Samples, noise: Noise, spectrum: Samples, artefacts: Samples) -> None:
        self._scale = 1 / np.sqrt(spectrum)
        self._artefacts = span_of(artefacts * self._scale)
        self._kept = np.clip(1 - np.square(self._artefacts).sum(axis=0), 0.02, 1)
        self.average, self._own = self.whitened(average), self.whitened(noise.own)
        self._power, self._weight = noise.power / spectrum, noise.weight
        self._own_weight = _OWN_WEIGHT if noise.source == "replicates" else 1.0

    def whitened(self, coefficients: Samples) -> Samples:
        white = coefficients * self._scale
        return white - (white @ self._artefacts.T) @ self._artefacts

    @property
    def noise_variance(self) -> float:
        return float(self._power.mean())

    @property
    def over_noise(self) -> float:
        return float(self.average @ self.average / (self._power @ self._kept + 1e-300))

    def sizes(self, templates: Samples) -> Samples:
        """The multiple of each template that fits best."""
        white = self.whitened(templates)
        return white @ self.average / (np.square(white).sum(axis=1) + 1e-300)

    def z(self, templates: Samples) -> Samples:
        return self._z(templates, self._own, self._own_weight, self._weight)

    def z_alone(self, templates: Samples) -> Samples:
        """With all else in the trace taken for noise, which no copy and no steady artefact can flatter."""
        return self._z(templates, self.average, 1.0, 0.0)

    def _z(self, templates: Samples, own: Samples, own_weight: float, weight: float) -> Samples:
        """Each filter's output over the noise that this same filter passes, so a wrong spectrum costs only power."""
        white = self.whitened(templates)
        squared = np.square(white)
        energy = squared.sum(axis=1) + 1e-300
        fitted = own - (white @ own / energy)[:, None] * white
        passed = own_weight * (squared * np.square(fitted)) @ (1 / self._kept) + weight * squared @ self._power
        coefficients = np.square(energy) / (np.square(squared) @ (1 / self._kept) + 1e-300)
        freedom = np.maximum(coefficients * (own_weight + weight) - own_weight, 1)
        output = white @ self.average
        # Student's t, as the normal deviate that is as rare.
        return np.sign(output) * np.sqrt((freedom - 0.5) * np.log1p(output**2 / (passed * coefficients + 1e-300)))
