"""The Backyard Brains SpikerBox family. Channel 1 is the signal; a pulse on channel 2 marks each stimulus."""

import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from ranvier.hardware.devices.link import Chunk, DeviceError, Link, Pulse, Run, Silence, Stopped
from ranvier.hardware.devices.p24 import P24
from ranvier.hardware.devices.paced_shocks import PacedShocks
from ranvier.hardware.devices.spikerbox_models import MODELS, TOO_SLOW_HZ, Model
from ranvier.hardware.devices.spikerbox_stream import Framer, Frames, MessageCutter, count_channels

BAUDS = (222_222, 500_000)
RATE_CHECK_S = 2.0
IDENTITY_S = 3.0
_RATE_TOLERANCE = 0.04
# With no counter in the stream, only the clock shows whole frames going missing.
_MOST_BEHIND_S = 0.3
_TRIGGER_SHARE = 0.25
_TRIGGER_PAUSE_S = 0.012
# A Spike Station's words for its filters, and EDF's.
_FILTERS = {"hpfilter": "HP", "lpfilter": "LP", "notch": "N"}


@dataclass(frozen=True)
class Setup:
    """`gain` and `high_pass` are 'low' or 'high', and only a Human SpikerBox has them."""

    needs_trigger: bool = False
    uv_per_count: float | None = None
    bauds: Sequence[int] = BAUDS
    gain: str | None = None
    high_pass: str | None = None


class SpikerBox:
    signed = False

    def __init__(self, link: Link, setup: Setup, stimulator: P24 | None = None) -> None:
        self.link, self.uv_per_count, self.stimulator = link, setup.uv_per_count, stimulator
        self.filters, self.notes = "", list(stimulator.notes if stimulator else ())
        self._cutter = MessageCutter()
        self._board: str | None = None
        self._reported: dict[str, str] = {}
        self._settled = False
        self.model = model = self._identify(setup.bauds)
        self.name, self.full_scale = model.name, 2 ** (model.bits - 1) - 1
        self._set_up(setup)
        link.send(b"start:;\n")
        channels = self._count_channels()
        if setup.needs_trigger and channels < 2:
            raise DeviceError(f"this {self.name} sends one channel, and the stimulus trigger needs a second", link.name)
        self._framer = Framer(channels, model.bits)
        self._needs_trigger = setup.needs_trigger
        self.rate_hz = self._true_rate([rate / channels if model.shares_rate else rate for rate in model.rates_hz])
        if model.reports_filters:
            self._record_filters()
        self._settled = True
        self._shocks: PacedShocks | None = None
        self._since_high = 0
        self._lag_s = self._clock = 0.0

    def _identify(self, bauds: Sequence[int]) -> Model:
        asked, streams = 0.0, False

        def reply() -> str | None:
            nonlocal asked, streams
            if time.monotonic() - asked > 0.5:  # An Arduino resets when its port opens, and misses the first request.
                self.link.send(b"b:;\n")
                asked = time.monotonic()
            parts = self._cutter.feed(self.link.receive())
            streams |= any(isinstance(part, bytes) and part for part in parts)
            return next((part[1].strip() for part in parts if isinstance(part, tuple) and part[0] == "HWT"), None)

        for baud in bauds:
            self.link.set_baud(baud)
            with suppress(Silence):
                return self._model(self.link.wait_for(reply, "identity", IDENTITY_S))
        hint = "; it does send data, so its sketch may be one that never says its type" if streams else ""
        tried = " or ".join(map(str, bauds))
        raise DeviceError(f"the device sent no SpikerBox identity at {tried} baud{hint}", self.link.name)

    def _model(self, kind: str) -> Model:
        if kind in TOO_SLOW_HZ:
            cause = f"a {kind} takes {TOO_SLOW_HZ[kind]} samples a second, which is too slow for any of these tests"
            raise DeviceError(cause, self.link.name)
        if kind not in MODELS:
            raise DeviceError(f"unknown SpikerBox type {kind!r}", self.link.name)
        return MODELS[kind]

    def _set_up(self, setup: Setup) -> None:
        if self.model.host_sets_gain:
            # The box cannot be asked, and keeps what the last program set, so both are always set.
            gain, high_pass = setup.gain or "low", setup.high_pass or "low"
            for command, setting in (("gain", gain), ("hpf", high_pass)):
                self.link.send(f"{command}{'on' if setting == 'high' else 'off'}:1;\n".encode())
            self.filters = f"gain:{gain} HP:{high_pass}"
            self.notes.append(
                f"The gain was set {gain} and the high-pass {high_pass}; a calibration holds only if it was made so."
            )
        elif setup.gain or setup.high_pass:
            raise DeviceError(f"the gain and high-pass of a {self.name} cannot be set from here", self.link.name)
        if self.model.reports_filters:
            self.link.send(b"filter?:0;\n")
            self.link.send(b"preset?:0;\n")
        if self.model.shares_rate:
            self.link.send(f"c:{1 + setup.needs_trigger};\n".encode())

    def _record_filters(self) -> None:
        corners = {short: self._reported[word] for word, short in _FILTERS.items() if word in self._reported}
        self.filters = " ".join(f"{short}:{hz}Hz" for short, hz in corners.items() if not hz.startswith("-"))
        described = f"The filters were {self.filters or 'off'}" if corners else "The box did not report its filters"
        preset = f", with the preset {self._reported['preset']}" if "preset" in self._reported else ""
        self.notes.append(f"{described}{preset}.")

    def _sample_bytes(self) -> bytes:
        parts = self._cutter.feed(self.link.receive())
        for part in parts:
            if isinstance(part, tuple):
                self._take_message(*part)
        return b"".join(part for part in parts if isinstance(part, bytes))

    def _take_message(self, kind: str, value: str) -> None:
        if kind == "BRD":
            if self._board not in (None, value):
                raise DeviceError("an expansion board was changed, which alters the channels", self.link.name)
            self._board = value
        elif kind in (*_FILTERS, "preset") and value.startswith("1_"):
            setting = value.removeprefix("1_").strip()[:12]
            if self._settled and self._reported.get(kind, setting) != setting:
                raise DeviceError(f"the box's {kind} was changed to {setting}, which alters the signal", self.link.name)
            self._reported[kind] = setting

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

    def prepare(self, run: Run) -> None:
        """Clicks come from elsewhere. Pulses come from the stimulator, if there is one."""
        if isinstance(run.stimulus, Pulse) and self.stimulator:
            self._shocks = PacedShocks(self.stimulator, run, run.stimulus)
        self._lag_s, self._clock = 0.0, time.monotonic()

    def stimulate(self) -> None:
        if self._shocks:
            self._shocks.give_if_due()

    @property
    def spent(self) -> bool:
        return self._shocks is not None and self._shocks.spent

    def read(self) -> list[Chunk]:
        chunks = [Chunk(run.counts[:, 0], self._triggers(run), int(run.after_gap)) for run in self._frames()]
        if self._shocks:
            self._shocks.follow(chunks, self.rate_hz)
        if chunks:
            self._mark_lost_frames(chunks)
        self.link.require_samples(time.monotonic() - self._clock)
        return chunks

    def _mark_lost_frames(self, chunks: list[Chunk]) -> None:
        now = time.monotonic()
        received_s = sum(len(chunk.counts) for chunk in chunks) / self.rate_hz
        self._lag_s = max(self._lag_s + (now - self._clock) * (1 - _RATE_TOLERANCE) - received_s, 0)
        self._clock = now
        if self._lag_s > _MOST_BEHIND_S and received_s < _MOST_BEHIND_S / 3:
            chunks[0].lost, self._lag_s = round(self._lag_s * self.rate_hz), 0.0

    def _triggers(self, run: Frames) -> list[int]:
        if not self._needs_trigger:
            return []
        high = np.flatnonzero(np.abs(run.counts[:, 1]) >= _TRIGGER_SHARE * self.full_scale)
        before = -1 if run.after_gap else -self._since_high - 1
        rising = high[np.diff(high, prepend=before) > _TRIGGER_PAUSE_S * self.rate_hz]
        self._since_high = len(run.counts) - 1 - (int(high[-1]) if len(high) else before)
        return [int(at) for at in rising]

    def stop(self) -> Stopped:
        stopped = Stopped()
        if self.stimulator:
            stopped = Stopped(unconfirmed=self.stimulator.stop(), shocks=self.stimulator.pulses_sent)
        if self._shocks and self._shocks.stray_marks:
            self.notes.append(f"Marks on the trigger that followed no shock were ignored: {self._shocks.stray_marks}.")
        with suppress(DeviceError):
            self.link.send(b"h:;\n")
        return stopped

    def calibrate(self, signal_uv: float) -> float:
        """µV a count, from a second of a test signal with this peak-to-peak size."""
        self.prepare(Run())
        counts = np.empty(0)
        while len(counts) < self.rate_hz:
            counts = np.concatenate([counts, *(chunk.counts for chunk in self.read())])
        low, high = np.percentile(counts, [1, 99])
        if high - low < 0.04 * self.full_scale or max(high, -low) >= self.full_scale:
            raise DeviceError("the test signal is too small to measure, or is clipped", self.link.name)
        return float(signal_uv / (high - low))
