"""Shapes and noise that the simulators share."""

import io
import wave
from collections.abc import Iterable

import numpy as np

from ranvier.model.recording import Samples


def bump(times: Samples, centre: float, width: float) -> Samples:
    return np.exp(-0.5 * np.square((times - centre) / width))


def band_noise(
    rng: np.random.Generator, size: int, rate_hz: float, low_hz: float, high_hz: float, tilt: float = 0
) -> Samples:
    """Gaussian noise of unit RMS between two corners, with amplitude falling as frequency to the power `tilt`."""
    length = max(4 * size if size < 10_000 else size, 64)
    frequencies = np.maximum(np.fft.rfftfreq(length, 1 / rate_hz), 1e-9)
    gain = frequencies**-tilt / np.sqrt((1 + (low_hz / frequencies) ** 4) * (1 + (frequencies / high_hz) ** 4))
    noise = np.fft.irfft(np.fft.rfft(rng.standard_normal(length)) * gain, length)
    return noise[:size] / noise.std()


def as_table(times_ms: Samples, columns: Iterable[tuple[str, Samples]]) -> str:
    headings, values = zip(*columns, strict=True)
    text = io.StringIO()
    header = ",".join(["time_ms", *headings])
    np.savetxt(text, np.column_stack([times_ms, *values]), fmt="%.7g", delimiter=",", header=header, comments="")
    return text.getvalue()


def as_wav(samples: Samples, rate_hz: int, per_count: float) -> bytes:
    content = io.BytesIO()
    with wave.open(content, "wb") as sound:
        sound.setparams((1, 2, rate_hz, 0, "NONE", ""))
        sound.writeframes(np.clip(np.round(samples / per_count), -32768, 32767).astype("<i2").tobytes())
    return content.getvalue()
