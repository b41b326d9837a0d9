"""One needle site's signal, cleaned and sorted into trains and lone potentials."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ranvier.extraction import common, continuous
from ranvier.extraction.needle import shape, trains
from ranvier.extraction.needle.sorting import Sorter, snippets
from ranvier.model.recording import Samples, Trace

BEFORE_MS, AFTER_MS = 25, 35
_MOST_AVERAGED = 300


@dataclass
class Train:
    times_s: Samples
    average: Samples
    examples: Samples
    measured: dict[str, Any]


class Site:
    def __init__(self, trace: Trace, voluntary: bool, settings: dict[str, Any], im: dict[str, Any]) -> None:
        self.settings, self.im = settings, im
        samples, self.gaps = continuous.bridged(trace)
        continuous.remove_drift(samples, trace.rate_hz, settings["baseline_s"])
        self.mains_hz, self.mains_rms = continuous.remove_mains(samples, trace.rate_hz)
        self.samples, self.rate_hz = samples, trace.rate_hz
        if not 10_000 <= self.rate_hz <= 30_000:
            self.samples, self.rate_hz = continuous.resampled(
                samples, trace.rate_hz, 10_000 if self.rate_hz < 1e4 else 20_000
            )
        del samples
        self.before, self.after = round(BEFORE_MS * self.rate_hz / 1000), round(AFTER_MS * self.rate_hz / 1000)
        sharp, sharp_hz = continuous.resampled(self.samples, self.rate_hz, settings["sorting_rate_hz"])
        # Near the limit of the original rate, a potential's shape depends on where the samples happened to fall.
        band_hz = min(settings["high_pass_hz"], trace.rate_hz / 12), min(settings["low_pass_hz"], trace.rate_hz / 3)
        sharp = continuous.filtered(sharp, sharp_hz, *band_hz, order=1, causal=not voluntary)
        self.noise = self._noise(sharp, sharp_hz)
        found = Sorter(sharp, sharp_hz, self.noise, settings).sort()
        del sharp
        self.skew = found.residual_skew
        joined = [times / sharp_hz for times in trains.joined_trains(found, sharp_hz / 1000, settings["refractory_ms"])]
        joined = [self._clear_of_gaps(times_s) for times_s in joined]
        if not voluntary:
            joined = trains.without_remnants(joined)
        self.trains = [self.measure(times_s) for times_s in joined if len(times_s) >= settings["fewest_in_train"]]
        few = [times_s for times_s in joined if len(times_s) < settings["fewest_in_train"]]
        self.lone_s = np.sort(np.concatenate([self._clear_of_gaps(found.lone / sharp_hz), *few]))

    def _noise(self, sharp: Samples, rate_hz: float) -> float:
        picks = np.arange(0, len(sharp), len(sharp) // 200_000 + 1)
        known = sharp[picks[~self.gaps.crossed(picks / rate_hz, picks / rate_hz)]]
        return max(common.robust_sd(known), 2e-3 * float(np.percentile(np.abs(known), 99.9)), 1e-12)

    def _clear_of_gaps(self, times_s: Samples) -> Samples:
        return times_s[~self.gaps.crossed(times_s - 0.005, times_s + 0.005)]

    def _rows(self, at: Samples) -> Samples:
        return snippets(self.samples, at[:: len(at) // _MOST_AVERAGED + 1], self.before, self.after)

    def measure(self, times_s: Samples) -> Train:
        at = np.round(times_s * self.rate_hz).astype(int)
        peak, reach = self.before, round(0.004 * self.rate_hz)
        # Sorting found the sharpest part of the potential; its time is that of its largest peak.
        size = np.abs(np.median(self._rows(at), axis=0))
        near = peak - reach + int(np.argmax(size[peak - reach : peak + reach]))
        at += (int(np.argmax(size)) if len(at) > 1 and size.max() > 1.3 * size[near] else near) - peak
        rows = self._rows(at)
        average = np.median(rows, axis=0)
        ends = np.concatenate([average[: self.before // 2], average[-self.before // 8 :]])
        average -= np.median(ends)
        core = slice(peak - reach, peak + reach)
        scales = rows[:, core] @ average[core] / max(float(average[core] @ average[core]), 1e-30)
        floor = common.robust_sd(ends - np.median(ends))
        measured = shape.outline(average, peak, self.rate_hz, floor, self.settings)
        measured |= shape.im_parameters(average, peak, self.rate_hz, self.im)
        times_s = np.maximum(at, 0) / self.rate_hz
        measured |= trains.rhythm(times_s, self.gaps)
        measured["scatter"] = common.ratio(common.robust_sd(rows[:, core] - average[core]), measured["amplitude"])
        measured["size_range"] = common.ratio(*np.percentile(scales, [90, 10]))
        return Train(times_s, average, rows[:: len(rows) // 12 + 1], measured)
