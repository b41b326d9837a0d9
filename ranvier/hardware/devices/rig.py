"""A rig like the papers': stimulator, click generator and converter on one clock."""

import itertools
import threading
from contextlib import suppress
from dataclasses import dataclass, field
from time import perf_counter

import numpy as np

from ranvier.hardware.devices import rig_frames as wire
from ranvier.hardware.devices.link import Chunk, Click, DeviceError, Link, Pulse, Run, Stopped
from ranvier.hardware.devices.rig_frames import Frame, Kind
from ranvier.hardware.devices.shock_train import ShockTrain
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
# How long each STOP waits for its reply. Every frame feeds the watchdog, so one long silence leaves it room to act.
_STOP_WAITS_S = (0.02, 0.02, 0.02, 0.05, 0.05, 1.2 * wire.WATCHDOG_S, 0.5)
_QUIET_S = 0.05


@dataclass
class _Stream:
    """One run. Times are the host's."""

    train: ShockTrain | None = None
    # No later than the rig's first sample.
    began: float | None = None
    heard_at: float = field(default_factory=perf_counter)
    kept_alive_at: float = 0.0
    next_sample: int = 0
    nothing_lost: bool = True
    marks: int = 0
    chunks: list[Chunk] = field(default_factory=list)
    fault: str = ""
    over: threading.Event = field(default_factory=threading.Event)
    # When the STOP was sent that the rig obeyed, and how many shocks it then reported.
    stopped_at: float | None = None
    reported: int | None = None
    refusal: str = ""


class Rig:
    signed = True
    full_scale = 32767
    filters = ""

    def __init__(self, link: Link, test: str, armed: bool) -> None:
        self.link, self.test, self.armed = link, test, armed
        self.rate_hz: float = _CONVERTER[test][0]
        self.uv_per_count: float | None = _CONVERTER[test][1]
        self.notes: list[str] = []
        self._reader = wire.FrameReader()
        self._numbers = itertools.count(1)
        self._unanswered: dict[int, tuple[Kind, float]] = {}
        self._stream = _Stream()
        if cause := self.stop().unconfirmed:  # Another program may have left it running.
            raise DeviceError(f"no rig confirms a stop ({cause}); if one is stimulating, switch it off", link.name)
        identity = self._ask(Kind.HELLO)
        self.version = int.from_bytes(identity[:1])
        if self.version not in wire.VERSIONS:
            raise DeviceError(f"the rig speaks version {self.version} of the protocol, not 1 or 2", link.name)
        self.name = identity[1:].decode("ascii", "replace")
        self._ask(Kind.SELF_TEST)

    def _send(self, kind: Kind, payload: bytes = b"") -> int:
        number = next(self._numbers) % 65536
        if kind in (Kind.START, Kind.STOP):
            self._unanswered[number] = kind, perf_counter()
        self.link.send(Frame(kind, number, payload).encode())
        return number

    def _ask(self, kind: Kind, payload: bytes = b"") -> bytes:
        """For a rig at rest: anything but the reply is dropped."""
        echo = self._send(kind, payload).to_bytes(2, "little")

        def reply() -> bytes | None:
            replies = (frame.payload for frame in self._reader.feed(self.link.receive()) if frame.kind == Kind.REPLY)
            return next((content[2:] for content in replies if content[:2] == echo and len(content) > 2), None)

        answer = self.link.wait_for(reply, f"reply to {kind.name}")
        if answer[0]:
            raise DeviceError(_refusal(kind, answer[0]), self.link.name)
        return answer[1:]

    def prepare(self, run: Run) -> None:
        stimulus = run.stimulus
        self._stream = _Stream(ShockTrain(run, stimulus) if isinstance(stimulus, Pulse) else None)
        self._unanswered.clear()
        settings: tuple[float, ...] = wire.NO_STIMULUS, 0, 0, 0
        if isinstance(stimulus, Pulse):
            if not self.armed:
                raise RanvierError("a real stimulator must be armed: add --arm")
            settings = wire.CURRENT, stimulus.current_ma, int(stimulus.width_us), stimulus.rate_hz
        elif isinstance(stimulus, Click):
            settings = wire.CLICK, stimulus.level_db, 100, stimulus.rate_hz
        payload = wire.SETTINGS.pack(wire.TESTS.index(self.test), int(self.rate_hz), self.uv_per_count, *settings)
        if self.version > 1:
            payload += wire.SHOCKS.pack(run.sweeps if isinstance(stimulus, Pulse) else 0)
        self._ask(Kind.CONFIGURE, payload)
        if isinstance(stimulus, Pulse):
            self._ask(Kind.ARM)

    def stimulate(self) -> None:
        """START's reply is not waited for: were it lost, the rig would be shocking meanwhile."""
        stream, now = self._stream, perf_counter()
        if stream.began is None:
            stream.began = stream.heard_at = stream.kept_alive_at = now
            self._send(Kind.START)
            if self._deadline() is not None:
                threading.Thread(target=self._stop_on_time, args=[stream], daemon=True).start()
        elif self._needs_keep_alive(now):
            stream.kept_alive_at = now
            self._send(Kind.KEEP_ALIVE)

    def _deadline(self) -> float | None:
        """A rig of version 1 does not count its shocks, so the host's clock must."""
        stream = self._stream
        if self.version > 1 or stream.train is None or stream.began is None:
            return None
        return stream.began + stream.train.deadline_s

    def _needs_keep_alive(self, now: float) -> bool:
        """The last one is timed so that the watchdog acts at the deadline, should every STOP be lost."""
        last, deadline = self._stream.kept_alive_at, self._deadline()
        if deadline is not None and now >= deadline - wire.WATCHDOG_S:
            return last < deadline - wire.WATCHDOG_S
        return now - last > wire.WATCHDOG_S / 4

    def _stop_on_time(self, stream: _Stream) -> None:
        """In a thread of its own, since a terminal or a disk can hold up the main one."""
        while not stream.over.is_set():
            left_s = (self._deadline() or 0) - perf_counter()
            if left_s <= 0:
                with suppress(DeviceError):
                    self._send(Kind.STOP)
                stream.over.set()
            stream.over.wait(min(left_s, 0.02))

    @property
    def spent(self) -> bool:
        stream = self._stream
        return stream.over.is_set() or bool(stream.train and stream.train.is_over(stream.next_sample / self.rate_hz))

    def read(self) -> list[Chunk]:
        """The samples that came before a fault are handed on by `stop`."""
        stream = self._stream
        self._listen()
        if stream.fault:
            raise DeviceError(stream.fault, self.link.name)
        self.link.require_samples(perf_counter() - stream.heard_at)
        chunks, stream.chunks = stream.chunks, []
        return chunks

    def _listen(self) -> None:
        stream = self._stream
        for frame in self._reader.feed(self.link.receive()):
            if frame.kind == Kind.REPLY and len(frame.payload) > 2:
                self._take_reply(frame.payload)
            elif frame.kind == Kind.DATA:
                stream.stopped_at = None  # Whatever it replied, a rig that streams has not stopped.
                self._take_samples(frame.payload)
            elif frame.kind == Kind.FAULT:
                code = int.from_bytes(frame.payload[:1])
                if not (code == wire.WATCHDOG and stream.over.is_set()):
                    stream.fault = f"the rig reported {wire.FAULTS.get(code, f'the unknown fault {code}')}"

    def _take_reply(self, payload: bytes) -> None:
        stream, code, rest = self._stream, payload[2], payload[3:]
        kind, sent_at = self._unanswered.pop(int.from_bytes(payload[:2], "little"), (None, 0.0))
        if kind == Kind.START and code:
            stream.fault, stream.began = _refusal(Kind.START, code), None
        elif kind == Kind.STOP and code:
            stream.refusal = _refusal(Kind.STOP, code)
        elif kind == Kind.STOP and stream.stopped_at is None:
            stream.stopped_at = sent_at
            stream.reported = wire.SHOCKS.unpack(rest)[0] if len(rest) == wire.SHOCKS.size else None

    def _take_samples(self, payload: bytes) -> None:
        stream = self._stream
        if stream.began is None or len(payload) <= wire.DATA_HEADER.size or len(payload) % 2:
            return
        first, place = wire.DATA_HEADER.unpack_from(payload)
        lost = (first - stream.next_sample) % 2**32
        if lost > 60 * self.rate_hz:  # A repeat, or a counter gone astray.
            return
        counts = np.frombuffer(payload, "<i2", offset=wire.DATA_HEADER.size)
        marks = [place] if 0 <= place < len(counts) else []
        stream.nothing_lost &= not lost
        if marks and stream.train:
            stream.marks += 1
            stream.train.mark((stream.next_sample + lost + place) / self.rate_hz, stream.nothing_lost)
        stream.next_sample += lost + len(counts)
        stream.heard_at = perf_counter()
        # The rig's clock may run ahead of ours.
        stream.began = min(stream.began, stream.heard_at - stream.next_sample / self.rate_hz)
        stream.chunks.append(Chunk(counts, marks, lost))

    def stop(self) -> Stopped:
        stream = self._stream
        stream.over.set()
        try:
            confirmed = any(self._obeys_a_stop(seconds) for seconds in _STOP_WAITS_S)
            cause = "" if confirmed else stream.refusal or "the rig did not confirm STOP"
        except DeviceError as error:
            cause = error.cause
        chunks, stream.chunks = stream.chunks, []
        return Stopped(chunks, self._most_shocks(), cause, stream.fault)

    def _obeys_a_stop(self, seconds: float) -> bool:
        stream, until = self._stream, perf_counter() + seconds
        self._send(Kind.STOP)
        while stream.stopped_at is None and perf_counter() < until:
            self._listen()
        until = perf_counter() + _QUIET_S
        while stream.stopped_at is not None and perf_counter() < until:
            self._listen()
        return stream.stopped_at is not None

    def _most_shocks(self) -> int:
        stream = self._stream
        if stream.train is None or stream.began is None:
            return 0
        if self.version > 1:
            return max(stream.marks, stream.train.asked if stream.reported is None else stream.reported)
        unheard_s = max((stream.stopped_at or perf_counter()) - stream.heard_at, 0)
        return max(stream.marks, stream.train.most_given(stream.next_sample / self.rate_hz + unheard_s))


def _refusal(kind: Kind, code: int) -> str:
    return f"the rig refused {kind.name}: {wire.FAULTS.get(code, f'fault {code}')}"
