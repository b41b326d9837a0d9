"""Explaining a signal as a sum of known shapes, overlapping ones included."""

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ranvier.extraction.common import local_maxima
from ranvier.model.recording import Samples

_SMALLEST, _LARGEST = 0.75, 1.3
_FIRST_CHOICES = 6
_MOST_AT_ONCE = 4


@dataclass
class Placed:
    at: int
    shape: int
    scale: float


class Matcher:
    """`shapes` are rows of one length, each with its largest peak at `anchor`."""

    def __init__(self, shapes: Samples, anchor: int, noise: float, samples_per_ms: float) -> None:
        self.shapes, self.anchor, self.noise, self.per_ms = shapes, anchor, noise, samples_per_ms
        self.length = shapes.shape[1]
        self.energies = np.square(shapes).sum(axis=1)
        self.cores = np.abs(shapes) >= 0.1 * np.abs(shapes).max(axis=1, keepdims=True)
        spectra = np.fft.rfft(shapes, 2 * self.length)
        # overlaps[a, lag, b] is the product of shape a with shape b placed `lag` later; negative lags wrap round.
        self.overlaps = np.fft.irfft(spectra[:, None] * spectra[None].conj()).transpose(0, 2, 1).astype(np.float32)

    def peel(self, residual: Samples, threshold: float) -> list[Placed]:
        """Subtract, in place, every shape that fits. The signal needs a margin of one shape at each end."""
        peaks = local_maxima(np.abs(residual))
        peaks = peaks[
            (np.abs(residual[peaks]) >= threshold) & (peaks > self.length) & (peaks < len(residual) - 2 * self.length)
        ]
        slack, longest = round(0.4 * self.per_ms), round(12 * self.per_ms)
        placed = []
        for group in np.split(peaks, np.flatnonzero(np.diff(peaks) > 2.5 * self.per_ms) + 1) if len(peaks) else ():
            for first in range(group[0] - slack, group[-1] + slack, longest):
                placed += self._explain(residual, first, min(first + longest, group[-1] + slack + 1), threshold)
        return [item for item in placed if self._fits(residual, item) or self._restore(residual, item)]

    def _explain(self, residual: Samples, first: int, last: int, threshold: float) -> list[Placed]:
        if np.abs(residual[first:last]).max() < threshold:
            return []
        stretch = residual[first - self.anchor : last - self.anchor + self.length - 1]
        products = np.ascontiguousarray(sliding_window_view(stretch, self.length)) @ self.shapes.T
        gains = self._gains(products)
        # Each further shape must earn its place, or one large potential is read as several small ones.
        charge = 0.04 * float(gains.max())
        gain, best = self._follow(products, gains, int(np.argmax(gains)), charge)
        if float(np.square(residual[first:last]).sum()) - gain > 0.15 * gain or len(best) > 1:
            # Where potentials overlap, the best single fit is often neither of them.
            summits = np.flatnonzero(
                ((gains >= np.roll(gains, 1, 0)) & (gains >= np.roll(gains, -1, 0)) & (gains > 0)).ravel()
            )
            for choice in summits[np.argsort(-gains.ravel()[summits])][1:_FIRST_CHOICES]:
                gain, best = max(
                    (gain, best), self._follow(products, gains, int(choice), charge), key=lambda result: result[0]
                )
        for item in best:
            item.at += first
            self._window(residual, item)[:] -= item.scale * self.shapes[item.shape]
        return best

    def _gains(self, products: Samples) -> Samples:
        """The energy that each shape would remove at each place, less a charge for scaling it."""
        scales = np.minimum(np.maximum(products / self.energies, _SMALLEST), _LARGEST)
        gains = scales * (2 * products - scales * self.energies) - np.square(scales - 1) * self.energies
        return gains * (gains > 0.25 * self.energies)

    def _follow(self, products: Samples, gains: Samples, choice: int, charge: float) -> tuple[float, list[Placed]]:
        products = products.copy()
        places = np.arange(len(products))
        barred = np.zeros(products.shape, np.float32)
        total, chosen = 0.0, list[Placed]()
        while gains.flat[choice] > charge and len(chosen) < _MOST_AT_ONCE:
            at, shape = divmod(choice, len(self.shapes))
            scale = min(max(float(products[at, shape] / self.energies[shape]), _SMALLEST), _LARGEST)
            total += float(gains[at, shape]) - charge
            chosen.append(Placed(at, shape, scale))
            near = slice(max(at - self.length + 1, 0), at + self.length)
            products[near] -= scale * self.overlaps[shape, places[near] - at]
            barred[max(at - round(4 * self.per_ms), 0) : at + round(4 * self.per_ms), shape] = np.inf
            gains = self._gains(products) - barred
            choice = int(np.argmax(gains))
        return total, chosen

    def _window(self, residual: Samples, item: Placed) -> Samples:
        return residual[item.at - self.anchor : item.at - self.anchor + self.length]

    def _fits(self, residual: Samples, item: Placed) -> bool:
        left = self._window(residual, item)[self.cores[item.shape]]
        return bool(left @ left <= 0.4 * item.scale**2 * self.energies[item.shape] + 2 * len(left) * self.noise**2)

    def _restore(self, residual: Samples, item: Placed) -> bool:
        self._window(residual, item)[:] += item.scale * self.shapes[item.shape]
        return False
