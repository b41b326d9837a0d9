"""Song's amplifier: its noise budget, and the frequency response of its chain."""

import math
from dataclasses import dataclass

import numpy as np

from ranvier.model.recording import Samples

_BOLTZMANN = 1.380649e-23


@dataclass(frozen=True)
class Preamplifier:
    name: str
    voltage_nv_rt_hz: float
    current_pa_rt_hz: float


PAPER_AMPLIFIERS = (Preamplifier("INA121", 20, 0.001), Preamplifier("INA118", 9, 0.3), Preamplifier("AMP01", 10, 0.15))


def noise_nv(
    amplifier: Preamplifier, source_ohm: float, low_hz: float, high_hz: float, temperature_c: float
) -> dict[str, float]:
    """RMS noise at the input. The three sources are uncorrelated, so their squares add."""
    root_band = math.sqrt(high_hz - low_hz)
    parts = {
        "voltage": amplifier.voltage_nv_rt_hz * root_band,
        "current": amplifier.current_pa_rt_hz * 1e-3 * source_ohm * root_band,
        "thermal": 1e9 * math.sqrt(4 * _BOLTZMANN * (temperature_c + 273.15) * source_ohm) * root_band,
    }
    return parts | {"total": math.hypot(*parts.values())}


def chain_gain(
    frequencies_hz: Samples,
    low_hz: float,
    high_hz: float,
    gain: float,
    coupling_hz: float = 159,
    radio_hz: float = 60_000,
) -> Samples:
    """First-order radio filter and coupling, then second-order Butterworth high- and low-passes."""
    f = frequencies_hz
    return gain / np.sqrt(
        (1 + (f / radio_hz) ** 2) * (1 + (coupling_hz / f) ** 2) * (1 + (low_hz / f) ** 4) * (1 + (f / high_hz) ** 4)
    )
