"""What is measured of each candidate peak."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ranvier.extraction.abr import peaks
from ranvier.extraction.abr.grid import STEP_MS, matched_filter, smooth
from ranvier.extraction.abr.levels import Level
from ranvier.extraction.common import correlation, ratio, rms
from ranvier.model.recording import Samples

Candidate = dict[str, Any]


@dataclass
class Reference:
    """Wave V of the last level that had one."""

    level: Level
    latency_ms: float
    fall: float


def measure_candidates(level: Level, method: str, placed_ms: list[float]) -> list[Candidate]:
    """`placed_ms` are a clinician's latencies, measured like any other candidate."""
    settings, grid, average = level.settings, level.grid, level.average
    if method == "choi":
        offered = peaks.filtered_peaks(level.raw)
    elif method == "jung":
        offered = peaks.voted_peaks(level.raw)
    else:
        offered = peaks.peaks_and_shoulders(average, settings["smoothing_ms"])
    offered += [peaks.Peak(min(grid.index(at), grid.size - 1), "clinician", {"latency_ms": at}) for at in placed_ms]
    if not offered:
        return []
    at = np.array([peak.index for peak in offered])
    votes = peaks.rolle_votes(level.raw if method == "jung" else average)
    fall, steep = (peaks.falls(average, at, settings[span]) for span in ("fall_ms", "steep_fall_ms"))
    # The early waves ride on the slow rise to wave V, which would hide their drop.
    fast = average - smooth(average, settings["peak_width_ms"])
    rise = peaks.falls(fast[::-1], grid.size - 1 - at, settings["peak_width_ms"])
    drop = peaks.falls(fast, at, settings["peak_width_ms"])
    lobe = matched_filter(average, peaks.CHOI_FILTERS_HZ[0])[at]
    late = at >= grid.index(settings["response_from_ms"])
    shares = [values / max(np.abs(values[late]).max(initial=0), 1e-300) for values in (fall, steep, lobe)]
    return [
        {
            "id": number,
            "origin": peak.origin,
            "latency_ms": round(_exact_ms(average, peak), 2),
            "amplitude": average[peak.index] - average[peaks.next_trough(average, peak.index)],
            "prominence": np.sqrt(rise[number] * drop[number]),
            "fall": fall[number],
            "fall_share": shares[0][number],
            "steep_share": shares[1][number],
            "lobe_share": shares[2][number],
            "votes": votes[peak.index],
            **peak.measured,
        }
        for number, peak in enumerate(offered)
    ]


def _exact_ms(samples: Samples, peak: peaks.Peak) -> float:
    """A parabola through three samples places a peak between them."""
    offset = 0.0
    if peak.origin == "peak":
        before, top, after = samples[peak.index - 1 : peak.index + 2]
        offset = 0.5 * (before - after) / (before - 2 * top + after)
    return float((peak.index + offset) * STEP_MS)


def add_evidence(level: Level, candidates: list[Candidate], reference: Reference | None) -> None:
    """How each candidate late enough to be wave V stands against the noise and against the level before."""
    settings, grid, average = level.settings, level.grid, level.average
    ripple = average - smooth(average, settings["ripple_ms"])
    whole = smooth(level.with_hum, settings["smoothing_ms"])
    fine_ripple = whole - smooth(whole, settings["ripple_ms"] / 2)
    before_ms, after_ms = settings["shape_before_ms"], settings["shape_after_ms"]
    for candidate in candidates:
        latency_ms = candidate["latency_ms"]
        if latency_ms < settings["response_from_ms"]:
            continue
        window = grid.between(latency_ms - before_ms, latency_ms + after_ms)
        early = grid.between(settings["artefact_until_ms"], latency_ms - settings["waves_span_ms"])
        outside = np.concatenate([ripple[early], ripple[grid.between(latency_ms + after_ms - settings["ripple_ms"])]])
        candidate["over_ripple"] = ratio(candidate["fall"], rms(outside if len(outside) * STEP_MS >= 1 else ripple))
        background = np.concatenate([fine_ripple[early], fine_ripple[grid.between(latency_ms + after_ms - 0.5)]])
        at = np.array([min(grid.index(latency_ms), grid.size - 1)])
        # Hum must not lend wave V its fall, nor its removal.
        steep = min(peaks.falls(samples, at, settings["steep_fall_ms"])[0] for samples in (whole, average))
        candidate["crest"] = ratio(steep, rms(background if len(background) * STEP_MS >= 2 else fine_ripple))
        candidate["variance_ratio"] = ratio(float(average[window].var()), level.noise**2)
        candidate["agreement"] = level.agreement(window)
        if reference is not None:
            here, there = grid.index(latency_ms), grid.index(reference.latency_ms)
            back = min(grid.index(before_ms), here, there)
            ahead = min(grid.index(after_ms), grid.size - max(here, there))
            theirs = reference.level.average[there - back : there + ahead]
            candidate["likeness"] = correlation(average[here - back : here + ahead], theirs)


def add_tracks(levels: list[Level], candidates: list[list[Candidate]], shift: dict[str, Any]) -> None:
    """For each candidate, the mean fall share along the best run of peaks through the quieter levels."""
    totals, weight = np.zeros(0), 0.0
    below: list[Candidate] = []
    below_db = 0.0
    for level, offered in zip(levels[::-1], candidates[::-1], strict=True):
        late = [item for item in offered if item["latency_ms"] >= level.settings["response_from_ms"]]
        if not late or level.level_db is None:
            continue
        own_weight = max(item["fall"] for item in late)
        carried = np.zeros(len(late))
        if below and weight > 0:
            later = np.array([[other["latency_ms"] - item["latency_ms"] for other in below] for item in late])
            latest = shift["slack_ms"] + shift["most_ms_per_db"] * (level.level_db - below_db)
            carried = np.where((later >= -shift["slack_ms"]) & (later <= latest), totals, 0).max(axis=1)
            for item, total in zip(late, carried, strict=True):
                item["track_share"] = total / max(weight, own_weight)
        totals = carried + own_weight * np.array([item["fall_share"] for item in late])
        below, below_db, weight = late, level.level_db, weight + own_weight


def series_likeness(level: Level, following: Level, shift: dict[str, Any]) -> float:
    """The best correlation of two whole traces, when the second may lag as a quieter response would."""
    step_db = abs((level.level_db or 0) - (following.level_db or 0))
    size, start = level.grid.size, level.grid.index(2 * level.settings["artefact_until_ms"])
    most = min(round((shift["slack_ms"] + shift["usual_ms_per_db"] * step_db) / STEP_MS), size // 4)
    first = level.outline[start : size - most]
    lagged = np.lib.stride_tricks.sliding_window_view(following.outline[start:], len(first))
    first, lagged = first - first.mean(), lagged - lagged.mean(axis=1, keepdims=True)
    return float((lagged @ first / np.sqrt(np.square(lagged).sum(axis=1) * (first @ first))).max())
