"""A rig like the papers': stimulator, click generator and converter on one clock."""

import time
from contextlib import suppress

import numpy as np

from ranvier.hardware.devices import rig_frames as wire
from ranvier.hardware.devices.link import Chunk, Click, DeviceError, Link, Pulse
from ranvier.hardware.devices.rig_frames import Frame, Kind
from ranvier.model.errors import RanvierError

BAUD = 2_000_000
# Each test's sampling rate and µV a count.
_CONVERTER = {
    "abr": (20_000, 0.01),
    "sensory": (20_000, 0.05),
    "motor": (10_000, 1.0),
    "needle": (20_000, 0.25),
    "eng": (64_000, 0.002),
}


class Rig:
    signed = True
    full_scale = 32767

    def __init__(self, link: Link, test: str, armed: bool) -> None:
        self.link, self.test, self.armed = link, test, armed
        self.rate_hz: float = _CONVERTER[test][0]
        self.uv_per_count: float | None = _CONVERTER[test][1]
        self._reader = wire.FrameReader()
        self._sequence = self._next_sample = 0
        self._alive = 0.0
        self._arrived: list[Frame] = []
        self._fault: DeviceError | None = None
        self._ask(Kind.STOP)  # Another program may have left it running.
        identity = self._ask(Kind.HELLO)
        if identity[:1] != bytes([wire.VERSION]):
            raise DeviceError(f"the rig speaks another version of the protocol than {wire.VERSION}", link.name)
        self.name = identity[1:].decode("ascii", "replace")
        self._ask(Kind.SELF_TEST)

    def _send(self, kind: Kind, payload: bytes = b"") -> None:
        self._sequence = (self._sequence + 1) % 65536
        self.link.send(Frame(kind, self._sequence, payload).encode())

    def _ask(self, kind: Kind, payload: bytes = b"") -> bytes:
        """What came before the reply belongs to the last run, and is dropped."""
        self._send(kind, payload)
        echo = self._sequence.to_bytes(2, "little")

        def reply() -> bytes | None:
            frames = self._reader.feed(self.link.receive())
            for position, frame in enumerate(frames):
                if frame.kind == Kind.REPLY and frame.payload[:2] == echo and len(frame.payload) > 2:
                    self._arrived = frames[position + 1 :]
                    return frame.payload[2:]
            return None

        answer = self.link.wait_for(reply, f"reply to {kind.name}")
        if answer[0]:
            raise DeviceError(f"the rig refused {kind.name}: {wire.FAULTS.get(answer[0], answer[0])}", self.link.name)
        return answer[1:]

    def start(self, stimulus: Pulse | Click | None) -> None:
        settings: tuple[float, ...] = wire.NO_STIMULUS, 0, 0, 0
        if isinstance(stimulus, Pulse):
            if not self.armed:
                raise RanvierError("a real stimulator must be armed: add --arm")
            settings = wire.CURRENT, stimulus.current_ma, int(stimulus.width_us), stimulus.rate_hz
        elif stimulus:
            settings = wire.CLICK, stimulus.level_db, 100, stimulus.rate_hz
        self._ask(
            Kind.CONFIGURE,
            wire.SETTINGS.pack(wire.TESTS.index(self.test), int(self.rate_hz), self.uv_per_count, *settings),
        )
        if isinstance(stimulus, Pulse):
            self._ask(Kind.ARM)
        self._ask(Kind.START)
        self._next_sample, self._alive = 0, time.monotonic()

    def read(self) -> list[Chunk]:
        return self.link.wait_for(lambda: self._chunks() or None, "samples")

    def _chunks(self) -> list[Chunk]:
        if self._fault:
            raise self._fault
        if time.monotonic() - self._alive > wire.WATCHDOG_S / 4:
            self._send(Kind.KEEP_ALIVE)
            self._alive = time.monotonic()
        frames, self._arrived = self._arrived or self._reader.feed(self.link.receive()), []
        chunks = []
        for frame in frames:
            if frame.kind == Kind.FAULT:
                # Stop at once, but hand on the samples that came before the fault.
                self.stop()
                name = wire.FAULTS.get(int.from_bytes(frame.payload[:1]), "an unknown fault")
                self._fault = DeviceError(f"the rig reported {name}, and stimulation was stopped", self.link.name)
                break
            if frame.kind == Kind.DATA and (chunk := self._chunk(frame.payload)):
                chunks.append(chunk)
        return chunks

    def _chunk(self, payload: bytes) -> Chunk | None:
        if len(payload) <= wire.DATA_HEADER.size or len(payload) % 2:
            return None
        first, stimulus = wire.DATA_HEADER.unpack_from(payload)
        lost = (first - self._next_sample) % 2**32
        if lost > 60 * self.rate_hz:  # A repeat, or a counter gone astray.
            return None
        counts = np.frombuffer(payload, "<i2", offset=wire.DATA_HEADER.size)
        self._next_sample = first + len(counts)
        return Chunk(counts, [stimulus] if 0 <= stimulus < len(counts) else [], lost)

    def stop(self) -> None:
        with suppress(DeviceError):
            self._send(Kind.STOP)

    pause = stop
