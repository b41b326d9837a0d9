"""Filters for long recordings. They work in single precision and a piece at a time, to keep memory low."""

from dataclasses import dataclass
from fractions import Fraction

import numpy as np
from scipy import signal

from ranvier.extraction import common
from ranvier.model.errors import RanvierError
from ranvier.model.recording import Curve, Recording, Samples, Trace

_PIECE = 1 << 19


@dataclass
class Gaps:
    """Stretches with no samples, as rows of start and end in seconds."""

    spans_s: Samples

    @property
    def total_s(self) -> float:
        return float(np.diff(self.spans_s).sum())

    def crossed(self, starts_s: Samples, ends_s: Samples) -> Samples:
        """Whether each of these spans touches a gap."""
        return np.searchsorted(self.spans_s[:, 0], ends_s) > np.searchsorted(self.spans_s[:, 1], starts_s)


def only_trace(recording: Recording, lowest_rate_hz: float, shortest_s: float) -> Trace:
    if len(recording.traces) > 1:
        labels = ", ".join(trace.label for trace in recording.traces[:6])
        raise RanvierError(f"this test takes one trace a recording, but there are several ({labels}); give 'channel'")
    (trace,) = recording.traces
    common.require_rate(trace, lowest_rate_hz)
    common.require_signal(trace)
    if np.count_nonzero(np.isfinite(trace.samples)) < shortest_s * trace.rate_hz:
        raise RanvierError(f"the window of '{trace.label}' is too short; this test needs {shortest_s:g} s")
    return trace


def at_extremes(trace: Trace) -> Samples:
    """Which samples are saturated. An amplifier can saturate inside the converter's range, so flat tops count too."""
    tops = (trace.samples == np.nanmax(trace.samples)) | (trace.samples == np.nanmin(trace.samples))
    if not trace.clipped:
        tops[1:-1] &= tops[2:] & tops[:-2]
    return tops


def bridged(trace: Trace) -> tuple[Samples, Gaps]:
    """A copy in which a straight line crosses each gap, so that filters do not ring; and where the gaps are."""
    samples = trace.samples.astype(np.float32)
    missing = ~(np.abs(samples) < 1e15)
    edges = np.flatnonzero(np.diff(missing, prepend=False, append=False)).reshape(-1, 2)
    if missing.all():
        raise RanvierError(f"the trace '{trace.label}' holds no numbers of a possible size")
    for start, end in edges:
        before, after = samples[start - 1 if start else end], samples[end if end < len(samples) else start - 1]
        samples[start:end] = np.linspace(before, after, end - start)
    return samples, Gaps(edges / trace.rate_hz)


def filtered(
    samples: Samples, rate_hz: float, low_hz: float | None, high_hz: float | None, order: int = 2, causal: bool = False
) -> Samples:
    """Butterworth. Forwards and backwards, so that nothing moves in time; or causal, so that nothing comes early."""
    high_hz = high_hz if high_hz and high_hz < 0.48 * rate_hz else None
    corners = [(low_hz, "highpass"), (high_hz, "lowpass")]
    parts = [signal.butter(order, hz, kind, fs=rate_hz, output="sos") for hz, kind in corners if hz]
    if not parts:
        return samples.copy()
    sections, margin = np.concatenate(parts), int(6 * rate_hz / (low_hz or high_hz or 1))
    result = np.empty_like(samples)
    for start in range(0, len(samples), _PIECE):
        first = max(start - margin, 0)
        piece = samples[first : start + _PIECE + margin]
        piece = (
            signal.sosfilt(sections, piece)
            if causal
            else signal.sosfiltfilt(sections, piece, padlen=min(margin, len(piece) - 1))
        )
        result[start : start + _PIECE] = piece[start - first :][:_PIECE]
    return result


def resampled(samples: Samples, rate_hz: float, wanted_hz: float) -> tuple[Samples, float]:
    """At a nearby simple ratio; returns the exact new rate."""
    ratio = Fraction(wanted_hz / rate_hz).limit_denominator(max(8, int(rate_hz / wanted_hz) + 1))
    if ratio == 1:
        return samples, rate_hz
    return signal.resample_poly(samples, ratio.numerator, ratio.denominator).astype(np.float32), rate_hz * float(ratio)


def remove_drift(samples: Samples, rate_hz: float, block_s: float = 0.1) -> None:
    """In place. Block medians follow a slow baseline, and unlike a high-pass they add no tail to a potential."""
    size = min(round(block_s * rate_hz), len(samples))
    step = max(size // 400, 1)
    medians = np.median(samples[: len(samples) // size * size].reshape(-1, size)[:, ::step], axis=1)
    centres = (np.arange(len(medians)) + 0.5) * size
    for start in range(0, len(samples), _PIECE):
        piece = samples[start : start + _PIECE]
        piece -= np.interp(np.arange(start, start + len(piece)), centres, medians)


def remove_mains(samples: Samples, rate_hz: float) -> tuple[float | None, float]:
    """In place, if there is a line at 50 or 60 Hz. Returns its frequency and RMS.

    Each second is fitted with potentials clipped off, so that they neither bias the fit nor ring as in a notch filter.
    """
    mains_hz = _mains_line(samples[: int(60 * rate_hz)], rate_hz)
    if mains_hz is None:
        return None, 0.0
    size = min(round(rate_hz), len(samples))
    phases = 2 * np.pi * mains_hz * np.outer(np.arange(size) / rate_hz, [1, 2, 3, 5])
    # The ramps let the frequency wander a little.
    ramp = np.linspace(-1, 1, size)[:, None]
    waves = np.hstack([np.sin(phases), np.cos(phases), ramp * np.sin(phases[:, :1]), ramp * np.cos(phases[:, :1])])
    basis = np.linalg.qr(waves)[0].astype(np.float32)
    powers, hum = [], np.zeros(size, np.float32)
    for start in range(0, len(samples), size):
        first = min(start, len(samples) - size)
        piece = samples[first : first + size] if first == start else _with_hum(samples, first, start, hum)
        hum = np.zeros(size, np.float32)
        for _ in range(3):
            left = piece - hum
            limit = 2.5 * common.robust_sd(left[::7])
            hum += basis @ (np.clip(left, -limit, limit) @ basis)
        samples[start : first + size] -= hum[start - first :]
        powers.append(np.mean(np.square(hum)))
    return mains_hz, float(np.sqrt(np.median(powers)))


def _with_hum(samples: Samples, first: int, start: int, removed: Samples) -> Samples:
    """The last, short block is fitted together with the end of the one before, as it was."""
    piece = samples[first:].copy()
    piece[: start - first] += removed[first - start :]
    return piece


def _mains_line(samples: Samples, rate_hz: float) -> float | None:
    limit = 3 * common.robust_sd(samples[::7])
    frequencies, power = signal.welch(
        np.clip(samples, -limit, limit), rate_hz, nperseg=min(len(samples), int(2 * rate_hz))
    )
    reach = max(0.6, frequencies[1] / 2)
    floor = np.median(power[np.abs(frequencies - 55) <= 20])
    heights = {hz: power[np.abs(frequencies - hz) <= reach].max() for hz in (50.0, 60.0)}
    best = max(heights, key=lambda hz: heights[hz])
    return best if heights[best] > 5 * floor else None


def outline(samples: Samples, rate_hz: float, points: int = 1500) -> Curve:
    """The lowest and highest sample of each stretch in turn, which draws like the whole trace."""
    size = max(len(samples) // points, 1)
    blocks = samples[: len(samples) // size * size].reshape(-1, size)
    times_s = np.repeat((np.arange(len(blocks)) + 0.5) * size / rate_hz, 2)
    return Curve(times_s, np.column_stack([blocks.min(axis=1), blocks.max(axis=1)]).ravel())
