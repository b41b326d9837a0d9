"""The SpikerBoxes that the maker's program accepts, by the type that each reports."""

from dataclasses import dataclass

# These boards' timer divides 2 MHz by 199, although the maker's guide says 10 kHz.
_ARDUINO_HZ = 10_050


@dataclass(frozen=True)
class Model:
    name: str
    bits: int
    # The maker's sources disagree on some rates, so each candidate is checked against the clock.
    rates_hz: tuple[float, ...]
    # The host chooses the number of channels, and they share the rate.
    shares_rate: bool = False
    host_sets_gain: bool = False
    reports_filters: bool = False


MODELS = {
    **dict.fromkeys(("MSBPCDC", "MUSCLESB"), Model("Muscle SpikerBox Pro", 10, (10_000, 5_000))),
    **dict.fromkeys(("NSBPCDC", "NEURONSB"), Model("Neuron SpikerBox Pro", 10, (10_000, 5_000))),
    "NRNSBPRO": Model("Neuron SpikerBox Pro MFi", 14, (10_000, 20_000)),
    "UNIBOX": Model("Spike Station", 14, (42_661.5,), reports_filters=True),
    "HUMANSB": Model("Human SpikerBox", 14, (5_000, 10_000), host_sets_gain=True),
    "MUSCLESS": Model("Muscle SpikerShield", 10, (_ARDUINO_HZ,), shares_rate=True),
    "HEARTSS": Model("Heart and Brain SpikerShield", 10, (_ARDUINO_HZ,), shares_rate=True),
    "HBLEOSB": Model("Heart and Brain SpikerBox", 10, (_ARDUINO_HZ,)),
    "PLANTSS": Model("Plant SpikerBox", 10, (_ARDUINO_HZ,)),
    "HHIBOX": Model("Human-Human Interface", 10, (10_000,)),
    "MUSCUSB1": Model("Muscle SpikerBox", 10, (10_000,)),
    "NEURONSS": Model("Neuron SpikerBox", 10, (10_000,)),
}
TOO_SLOW_HZ = {"HBSBPRO": 1000, "EXTCLAW": 896}
