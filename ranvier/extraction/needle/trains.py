"""Joining sorted shapes that are one source, and measuring how a train fires."""

from typing import Any

import numpy as np

from ranvier.extraction.continuous import Gaps
from ranvier.extraction.needle.sorting import Sorted
from ranvier.model.recording import Samples


def joined_trains(found: Sorted, samples_per_ms: float, refractory_ms: float) -> list[Samples]:
    """Largest first. A train that only follows another at a fixed lag is a part of it."""
    order = sorted(range(len(found.trains)), key=lambda index: -len(found.trains[index]))
    groups: list[tuple[Samples, list[Samples]]] = []
    for index in order:
        times, shape = found.trains[index], found.shapes[index]
        for position, (others, shapes) in enumerate(groups):
            if _locked(times, others, samples_per_ms):
                break
            likeness, lag, sizes = max(_compare(shape, other) for other in shapes)
            if _one_source(times + lag, others, likeness, sizes, samples_per_ms, refractory_ms):
                union = np.union1d(times + lag, others)
                groups[position] = (
                    union[np.diff(union, prepend=-1e9) > 3 * samples_per_ms],
                    [*shapes, np.roll(shape, -lag)],
                )
                break
        else:
            groups.append((times, [shape]))
    return [times for times, shapes in sorted(groups, key=lambda group: -np.ptp(group[1][0]))]


def without_remnants(trains_s: list[Samples]) -> list[Samples]:
    """Drop each train that occurs only on top of larger ones: it is what their subtraction left behind."""
    kept: list[Samples] = []
    for times_s in filter(len, trains_s):
        if not kept or np.mean(np.abs(_lags(times_s, np.sort(np.concatenate(kept)))) <= 0.004) < 0.7:
            kept.append(times_s)
    return kept


def _compare(shape: Samples, other: Samples) -> tuple[float, int, float]:
    """The best correlation, the lag that gives it, and the ratio of the larger to the smaller."""
    products = np.correlate(shape, other, "full")
    norms = float(np.linalg.norm(shape)), float(np.linalg.norm(other))
    return (
        float(products.max() / (norms[0] * norms[1])),
        int(products.argmax()) - len(other) + 1,
        max(norms) / min(norms),
    )


def _lags(times: Samples, others: Samples) -> Samples:
    """From each time to the nearest of the others."""
    after = np.clip(np.searchsorted(others, times), 0, len(others) - 1)
    both = np.stack([times - others[after], times - others[np.maximum(after - 1, 0)]])
    return both[np.abs(both).argmin(axis=0), np.arange(len(times))]


def _locked(times: Samples, others: Samples, per_ms: float) -> bool:
    lags = _lags(times, others)
    usual = np.median(lags)
    return bool(abs(usual) <= 50 * per_ms and np.mean(np.abs(lags - usual) <= 0.6 * per_ms) >= 0.7)


def _one_source(
    times: Samples, others: Samples, likeness: float, sizes: float, per_ms: float, refractory_ms: float
) -> bool:
    if likeness < 0.85:
        return False
    distances_ms = np.abs(_lags(times, others)) / per_ms
    if refractory_ms:
        return bool(sizes <= 1.7 and np.mean(distances_ms < refractory_ms) <= 0.12)
    own = _unevenness(np.diff(others))
    if own > 0.45:
        # With no rhythm to go by, err towards joining: a thinned endplate train loses its telltale short intervals.
        return likeness >= 0.9 and sizes <= 1.6
    usual_ms = np.median(np.diff(others)) / per_ms
    fills_its_gaps = np.mean(distances_ms < 0.35 * usual_ms) <= 0.15
    return bool(fills_its_gaps and (sizes <= 1.6 or _unevenness(np.diff(np.union1d(times, others))) <= 0.12))


def _differences(intervals: Samples) -> Samples:
    return np.abs(np.diff(intervals)) / ((intervals[1:] + intervals[:-1]) / 2)


def _unevenness(intervals: Samples) -> float:
    return float(np.median(_differences(intervals))) if len(intervals) > 1 else 1.0


def intervals_ms(times_s: Samples, gaps: Gaps) -> Samples:
    return 1000 * np.diff(times_s)[~gaps.crossed(times_s[:-1], times_s[1:])]


def _repeat_share(times_ms: Samples) -> float:
    """The share of discharges that recur one exact period later, even when a period holds several."""
    lags = np.sort(np.concatenate([times_ms[step:] - times_ms[:-step] for step in range(1, 11)]))
    lags = lags[lags <= 400]
    within = np.searchsorted(lags, lags + np.maximum(0.6, 0.008 * lags)) - np.arange(len(lags))
    return min(float(within.max(initial=0)) / len(times_ms), 1.0)


def rhythm(times_s: Samples, gaps: Gaps) -> dict[str, Any]:
    measured: dict[str, Any] = {"count": len(times_s), "lasts_s": float(np.ptp(times_s))}
    intervals = intervals_ms(times_s, gaps)
    if len(intervals) < 3:
        return measured
    # One stray potential in a train makes two short intervals, so the shortest few are passed over.
    short_ms = float(np.sort(intervals)[len(intervals) // 10])
    slow, usual, fast = np.percentile(intervals, [80, 50, 20])
    return measured | {
        "rate_hz": 1000 / usual,
        "mean_rate_hz": 1000 / intervals.mean(),
        "rate_range": slow / fast,
        "apcid": _differences(intervals).mean(),
        "unevenness": _unevenness(intervals),
        "shortest_ms": intervals.min(),
        "short_ms": short_ms,
        "repeat_share": _repeat_share(1000 * times_s[:400]),
        "missing_short": (len(intervals) * (1 - np.exp(-short_ms / intervals.mean()))) - len(intervals) // 10,
    }
