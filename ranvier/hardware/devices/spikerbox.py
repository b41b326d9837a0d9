"""The Backyard Brains SpikerBox family. Channel 1 is the signal; a pulse on channel 2 marks each stimulus."""

import time
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from ranvier.hardware.devices.link import Chunk, Click, DeviceError, Link, Pulse
from ranvier.hardware.devices.p24 import P24
from ranvier.hardware.devices.spikerbox_stream import Framer, Frames, MessageCutter, count_channels

BAUD = 222_222
RATE_CHECK_S = 2.0
_RATE_TOLERANCE = 0.04
# With no counter in the stream, only the clock shows whole frames going missing.
_MOST_BEHIND_S = 0.3
_TRIGGER_SHARE = 0.25
_TRIGGER_PAUSE_S = 0.012


@dataclass(frozen=True)
class Model:
    name: str
    bits: int
    # The maker's sources disagree on some rates, so each candidate is checked against the clock.
    rates_hz: tuple[float, ...]
    shares_rate: bool = False


MODELS = {
    **dict.fromkeys(("MSBPCDC", "MUSCLESB"), Model("Muscle SpikerBox Pro", 10, (10_000, 5_000))),
    **dict.fromkeys(("NSBPCDC", "NEURONSB"), Model("Neuron SpikerBox Pro", 10, (10_000, 5_000))),
    "NRNSBPRO": Model("Neuron SpikerBox Pro MFi", 14, (10_000, 20_000)),
    "UNIBOX": Model("Spike Station", 14, (42_661.5,)),
    "HUMANSB": Model("Human SpikerBox", 14, (5_000, 10_000)),
    "MUSCLESS": Model("Muscle SpikerShield", 10, (10_050,), shares_rate=True),
    "HBLEOSB": Model("Heart and Brain SpikerBox", 10, (10_000,)),
    "HHIBOX": Model("Human-Human Interface", 10, (10_000,)),
    "PLANTSS": Model("Plant SpikerBox", 10, (10_000,)),
}


class SpikerBox:
    signed = False

    def __init__(
        self, link: Link, needs_trigger: bool, uv_per_count: float | None, stimulator: P24 | None = None
    ) -> None:
        self.link, self.uv_per_count, self.stimulator = link, uv_per_count, stimulator
        self._cutter = MessageCutter()
        self._board: str | None = None
        model = self._identify()
        self.name, self.full_scale = model.name, 2 ** (model.bits - 1) - 1
        if model.shares_rate:
            link.send(f"c:{1 + needs_trigger};\n".encode())
        link.send(b"start:;\n")
        channels = self._count_channels()
        if needs_trigger and channels < 2:
            raise DeviceError(f"this {self.name} sends one channel, and the stimulus trigger needs a second", link.name)
        self._framer = Framer(channels, model.bits)
        self._needs_trigger = needs_trigger
        self.rate_hz = self._true_rate([rate / channels if model.shares_rate else rate for rate in model.rates_hz])
        self._since_high = 0
        self._lag_s = self._clock = 0.0

    def _identify(self) -> Model:
        asked = 0.0

        def reply() -> str | None:
            nonlocal asked
            if time.monotonic() - asked > 0.5:  # An Arduino resets when its port opens, and misses the first request.
                self.link.send(b"b:;\n")
                asked = time.monotonic()
            messages = [part for part in self._cutter.feed(self.link.receive()) if isinstance(part, tuple)]
            return next((value.strip() for kind, value in messages if kind == "HWT"), None)

        kind = self.link.wait_for(reply, "SpikerBox identity", 4)
        if kind not in MODELS:
            raise DeviceError(f"unknown SpikerBox type {kind!r}", self.link.name)
        return MODELS[kind]

    def _sample_bytes(self) -> bytes:
        parts = self._cutter.feed(self.link.receive())
        for part in parts:
            if isinstance(part, tuple) and part[0] == "BRD":
                if self._board not in (None, part[1]):
                    raise DeviceError("an expansion board was changed, which alters the channels", self.link.name)
                self._board = part[1]
        return b"".join(part for part in parts if isinstance(part, bytes))

    def _count_channels(self) -> int:
        seen, settled = bytearray(), time.monotonic() + 0.2

        def counted() -> int | None:
            content = self._sample_bytes()
            seen.extend(content if time.monotonic() > settled else b"")
            return count_channels(bytes(seen))

        return self.link.wait_for(counted, "samples")

    def _frames(self) -> list[Frames]:
        return self._framer.feed(self._sample_bytes())

    def _true_rate(self, documented: list[float]) -> float:
        """Frames against the clock, fitted over many arrivals so that USB's bursts average out."""
        arrivals, total = list[tuple[float, int]](), 0
        end = time.monotonic() + RATE_CHECK_S
        while time.monotonic() < end or len(arrivals) < 3:
            total += sum(len(run.counts) for run in self.link.wait_for(lambda: self._frames() or None, "samples"))
            arrivals.append((time.monotonic() - end, total))
        measured = float(np.polyfit([at for at, _ in arrivals], [count for _, count in arrivals], 1)[0])
        nearest = min(documented, key=lambda rate: abs(rate - measured))
        if abs(measured / nearest - 1) > _RATE_TOLERANCE:
            cause = (
                f"the device sends {measured:.0f} samples a second, not {nearest:g}, so latencies could not be trusted"
            )
            raise DeviceError(cause, self.link.name)
        return nearest

    def start(self, stimulus: Pulse | Click | None) -> None:
        """Clicks come from elsewhere. Pulses come from the stimulator, if there is one."""
        if isinstance(stimulus, Pulse) and self.stimulator:
            self.stimulator.start(stimulus)
        self._lag_s, self._clock = 0.0, time.monotonic()

    def read(self) -> list[Chunk]:
        runs = self.link.wait_for(lambda: self._frames() or None, "samples")
        chunks = [Chunk(run.counts[:, 0], self._triggers(run), int(run.after_gap)) for run in runs]
        now = time.monotonic()
        received_s = sum(len(chunk.counts) for chunk in chunks) / self.rate_hz
        self._lag_s = max(self._lag_s + (now - self._clock) * (1 - _RATE_TOLERANCE) - received_s, 0)
        self._clock = now
        if self._lag_s > _MOST_BEHIND_S and received_s < _MOST_BEHIND_S / 3:
            chunks[0].lost, self._lag_s = round(self._lag_s * self.rate_hz), 0.0
        if self.stimulator:  # Only while samples arrive: never stimulate unrecorded.
            self.stimulator.pulse_if_due()
        return chunks

    def _triggers(self, run: Frames) -> list[int]:
        if not self._needs_trigger:
            return []
        high = np.flatnonzero(np.abs(run.counts[:, 1]) >= _TRIGGER_SHARE * self.full_scale)
        before = -1 if run.after_gap else -self._since_high - 1
        rising = high[np.diff(high, prepend=before) > _TRIGGER_PAUSE_S * self.rate_hz]
        self._since_high = len(run.counts) - 1 - (int(high[-1]) if len(high) else before)
        return [int(at) for at in rising]

    def pause(self) -> None:
        if self.stimulator:
            self.stimulator.stop()

    def stop(self) -> None:
        self.pause()
        with suppress(DeviceError):
            self.link.send(b"h:;\n")

    def calibrate(self, signal_uv: float) -> float:
        """µV a count, from a second of a test signal with this peak-to-peak size."""
        self.start(None)
        counts = np.empty(0)
        while len(counts) < self.rate_hz:
            counts = np.concatenate([counts, *(chunk.counts for chunk in self.read())])
        low, high = np.percentile(counts, [1, 99])
        if high - low < 0.04 * self.full_scale or max(high, -low) >= self.full_scale:
            raise DeviceError("the test signal is too small to measure, or is clipped", self.link.name)
        return float(signal_uv / (high - low))
