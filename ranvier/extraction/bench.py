"""An amplifier's output on the bench, for a test tone or a shorted input."""

import numpy as np
from scipy import optimize, signal

from ranvier.extraction import common, continuous
from ranvier.model.errors import RanvierError
from ranvier.model.facts import Place
from ranvier.model.reasoning import Scope
from ranvier.model.recording import Examination, Recording, Samples

_LONGEST = 1 << 20


def examine(recording: Recording, index: int, study: Scope) -> Examination:
    keys = recording.keys
    if keys.input is None or (keys.input != "shorted") != (keys.input_uv_pp is not None) or not recording.calibrated:
        raise RanvierError(
            "a bench recording needs a unit and 'input': shorted, or differential or common_mode with 'input_uv_pp'"
        )
    label = f"Bench, {keys.input.replace('_', '-')} input"
    scope = study.open("bench_recording", label)
    common.state_recording(scope, recording, index)
    common.refuse_corrections(recording)
    trace = continuous.only_trace(recording, 100, 0.01)
    common.require_whole(trace, -np.inf, np.inf)
    samples = signal.detrend(trace.samples[:_LONGEST].astype(float))
    measured = {
        "input": keys.input,
        "output_rms": common.rms(samples),
        "clipped_share": float(continuous.at_extremes(trace).mean()),
    }
    if keys.input_uv_pp:
        tone_hz, size, left = _tone(samples, trace.rate_hz, keys.input_hz)
        measured |= {
            "hz": tone_hz,
            "gain": 2 * size / keys.input_uv_pp,
            "over_noise": common.ratio(size, left * np.sqrt(2 / len(samples))),
        }
    stated = scope.state("bench_output", Place(index), **measured)
    scope.infer()
    return Examination(label, dict(stated.values))


def _tone(samples: Samples, rate_hz: float, stated_hz: float | None) -> tuple[float, float, float]:
    """The frequency and amplitude of the best-fitting sinusoid, and the RMS that it leaves."""
    times_s = np.arange(len(samples)) / rate_hz
    step_hz = rate_hz / len(samples)

    def fit(hz: float) -> tuple[float, float]:
        basis = np.column_stack([np.sin(2 * np.pi * hz * times_s), np.cos(2 * np.pi * hz * times_s)])
        weights = np.linalg.lstsq(basis, samples)[0]
        return float(np.hypot(*weights)), common.rms(samples - basis @ weights)

    sizes = np.abs(np.fft.rfft(samples * np.hanning(len(samples))))
    if stated_hz:
        sizes *= np.abs(np.arange(len(sizes)) * step_hz - stated_hz) <= max(0.02 * stated_hz, step_hz)
    rough_hz = max(int(np.argmax(sizes)), 1) * step_hz
    bounds = (rough_hz - 0.6 * step_hz, rough_hz + 0.6 * step_hz)
    tone_hz = float(optimize.minimize_scalar(lambda hz: fit(hz)[1], bounds=bounds, options={"xatol": step_hz / 500}).x)
    return tone_hz, *fit(tone_hz)
