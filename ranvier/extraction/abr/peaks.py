"""Three ways to offer candidate peaks. None of them chooses."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ranvier.extraction.abr.grid import STEP_MS, matched_filter, smooth
from ranvier.extraction.common import local_maxima, rms
from ranvier.model.recording import Samples

CHOI_STEP_MS = 0.2
CHOI_LOW_PASS_HZ = 1250
CHOI_FILTERS_HZ = (200, 500, 900)
JUNG_STEPS = 10


@dataclass
class Peak:
    index: int
    origin: str
    measured: dict[str, Any] = field(default_factory=dict)


def peaks_and_shoulders(average: Samples, smoothing_ms: float) -> list[Peak]:
    """A shoulder is a bend on a falling flank that never quite becomes a peak."""
    peaks = local_maxima(average)
    bend = -np.gradient(np.gradient(smooth(average, smoothing_ms)))
    bends = local_maxima(bend)
    apart = np.abs(bends[:, None] - peaks).min(axis=1, initial=len(average)) > 3.2 * smoothing_ms / STEP_MS
    bends = bends[apart & (bend[bends] > 0) & (np.gradient(average)[bends] < 0)]
    # The sharpest bend lies just past the corner that the eye marks.
    corners = np.maximum(bends - round(0.7 * smoothing_ms / STEP_MS), 0)
    found = [Peak(int(at), "peak") for at in peaks] + [Peak(int(at), "shoulder") for at in corners]
    return sorted(found, key=lambda peak: peak.index)


def rolle_votes(samples: Samples) -> Samples:
    """Jung's histogram: at each of ten heights, a vote for the highest point between two crossings."""
    votes = np.zeros(len(samples), int)
    for height in np.linspace(samples.min(), samples.max(), JUNG_STEPS, endpoint=False):
        edges = np.flatnonzero(np.diff(samples > height)) + 1
        edges = edges[1:] if samples[0] > height else edges
        for start, end in zip(edges[0::2], edges[1::2], strict=False):
            votes[start + np.argmax(samples[start:end])] += 1
    return votes


def voted_peaks(raw: Samples) -> list[Peak]:
    return [Peak(int(at), "vote") for at in np.flatnonzero(rolle_votes(raw))]


def high_frequency_noise(raw: Samples) -> float:
    """Choi's residual noise: what lies above the smoothing filter."""
    return rms(raw - _low_passed(raw))


def _low_passed(raw: Samples) -> Samples:
    mirrored = np.concatenate([raw, raw[::-1]])
    spectrum = np.fft.rfft(mirrored)
    spectrum[np.fft.rfftfreq(len(mirrored), STEP_MS / 1000) > CHOI_LOW_PASS_HZ] = 0
    return np.fft.irfft(spectrum, len(mirrored))[: len(raw)]


def filtered_peaks(raw: Samples) -> list[Peak]:
    """Choi's steps 1 to 3 and 9: each filter's peaks, and the peak of the smoothed trace nearest to each."""
    smoothed = _low_passed(raw)
    summits = local_maxima(smoothed)
    stride = round(CHOI_STEP_MS / STEP_MS)
    found = []
    for frequency_hz in CHOI_FILTERS_HZ if len(summits) else ():
        output = matched_filter(smoothed[::stride], frequency_hz, CHOI_STEP_MS)
        for at in local_maxima(output):
            measured = {"filter_ms": at * CHOI_STEP_MS, "filter_size": output[at] - output[next_trough(output, at)]}
            nearest = summits[np.argmin(np.abs(summits - at * stride))]
            found.append(Peak(int(nearest), f"filter_{frequency_hz}", measured))
    return found


def next_trough(samples: Samples, index: int) -> int:
    rising = np.flatnonzero(np.diff(samples[index + 1 :]) > 0)
    return index + 1 + int(rising[0]) if len(rising) else len(samples) - 1


def falls(samples: Samples, at: Samples, span_ms: float) -> Samples:
    """How far the trace drops within `span_ms` of each index."""
    ahead = np.minimum(at[:, None] + np.arange(max(round(span_ms / STEP_MS), 1)), len(samples) - 1)
    return samples[at] - samples[ahead].min(axis=1)
