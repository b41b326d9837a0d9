"""The rig's side of docs/rig-protocol.md, with a simulated patient. It reads and writes like a serial port."""

import math
import time

import numpy as np

from ranvier.hardware.devices import rig_frames as wire
from ranvier.hardware.devices.link import Click, Pulse
from ranvier.hardware.devices.rig_frames import Frame, Kind
from ranvier.model.errors import RanvierError
from ranvier.simulation.patient import Patient

_FRAME_S = 0.01


class VirtualRig:
    in_waiting = 1

    def __init__(self, real_time: bool = False, version: int = max(wire.VERSIONS)) -> None:
        self.real_time, self.version = real_time, version
        self.running = self.armed = False
        self.stimuli_given = 0
        self._reader = wire.FrameReader()
        self._outgoing = b""
        self._sequence = self._sample = self._given_in_run = 0
        self._most_shocks = math.inf
        self._settings: tuple[int, int, float, int, float, int, float] | None = None
        self._heard = self._began = self._next_stimulus = 0.0

    def write(self, content: bytes) -> None:
        for frame in self._reader.feed(content):
            self._heard = time.monotonic()
            if frame.kind != Kind.KEEP_ALIVE:
                self._send(Kind.REPLY, frame.sequence.to_bytes(2, "little") + self._obey(frame))

    def read(self, size: int = 1) -> bytes:
        # Only in real time can the host be late; otherwise the rig runs when it is read.
        if self.running and self.real_time and time.monotonic() - self._heard > wire.WATCHDOG_S:
            self.fail(wire.WATCHDOG)
        if self.running and self._settings:
            time.sleep(
                max(self._began + self._sample / self._settings[1] - time.monotonic(), 0) if self.real_time else 0
            )
            self._send_data(*self._settings)
        content, self._outgoing = self._outgoing, b""
        return content

    def close(self) -> None:
        self.running = False

    def fail(self, fault: int) -> None:
        self.running = self.armed = False
        self._send(Kind.FAULT, bytes([fault]))

    def _send(self, kind: Kind, payload: bytes) -> None:
        self._sequence += 1
        self._outgoing += Frame(kind, self._sequence, payload).encode()

    def _obey(self, frame: Frame) -> bytes:
        if frame.kind == Kind.HELLO:
            return bytes([0, self.version]) + b"Virtual rig (simulated)"
        if frame.kind in (Kind.STOP, Kind.CONFIGURE):
            self.running = self.armed = False
        if frame.kind == Kind.STOP and self.version > 1:
            return b"\0" + wire.SHOCKS.pack(self._given_in_run)
        if frame.kind == Kind.CONFIGURE:
            return bytes([self._configure(frame.payload)])
        self.armed |= frame.kind == Kind.ARM
        return bytes([self._start() if frame.kind == Kind.START else 0])

    def _configure(self, payload: bytes) -> int:
        self._settings, self._most_shocks, self._given_in_run = None, math.inf, 0
        if len(payload) != wire.SETTINGS.size + (wire.SHOCKS.size if self.version > 1 else 0):
            return wire.REFUSED
        settings = test, _, _, kind, strength, width_us, rate_hz = wire.SETTINGS.unpack_from(payload)
        if kind == wire.CURRENT and self.version > 1:
            (self._most_shocks,) = wire.SHOCKS.unpack_from(payload, wire.SETTINGS.size)
        try:
            if kind:
                Pulse(strength, width_us, rate_hz) if kind == wire.CURRENT else Click(strength, rate_hz)
        except RanvierError:
            return wire.REFUSED
        self._settings = settings if test < len(wire.TESTS) else None
        return 0 if self._settings else wire.REFUSED

    def _start(self) -> int:
        if self._settings is None:
            return wire.REFUSED
        test, rate_hz, _, kind, strength, _, _ = self._settings
        if kind == wire.CURRENT and not self.armed:
            return wire.NOT_ARMED
        self._patient = Patient(wire.TESTS[test], rate_hz, strength)
        self.running, self._sample, self._began, self._next_stimulus = True, 0, time.monotonic(), 0.02 * rate_hz
        return 0

    def _send_data(
        self, test: int, rate_hz: int, uv_per_count: float, kind: int, strength: float, width_us: int, stimuli_hz: float
    ) -> None:
        count, place = round(_FRAME_S * rate_hz), None
        if kind and self._next_stimulus < self._sample + count and self._given_in_run < self._most_shocks:
            place = int(self._next_stimulus) - self._sample
            self._next_stimulus += rate_hz / stimuli_hz
            self.stimuli_given += 1
            self._given_in_run += kind == wire.CURRENT
        counts = np.clip(np.round(self._patient.next_samples(count, place) / uv_per_count), -32768, 32767)
        self._send(
            Kind.DATA,
            wire.DATA_HEADER.pack(self._sample, -1 if place is None else place) + counts.astype("<i2").tobytes(),
        )
        self._sample += count
