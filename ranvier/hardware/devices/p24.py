"""The HASOMED P24 stimulator, one low-level pulse at a time. It never runs a train by itself."""

import math
import time
from dataclasses import replace

from ranvier.hardware.devices import p24_packets as wire
from ranvier.hardware.devices.link import DeviceError, Link, Pulse
from ranvier.model.errors import RanvierError

_IDLE, _MID_LEVEL, _VOLTAGE_OFF = 0, (2, 3), 1
_STOP_TRIES = 4
_REPLY_S = 1.0
# A stop takes the device about 40 ms.
_STOP_REPLY_S = 0.5


def open_link(port: str) -> Link:
    return Link.open(port, 3_000_000, stopbits=2, rtscts=True)


def deliverable(pulse: Pulse) -> Pulse:
    """The current rounded down to the device's step."""
    return replace(pulse, current_ma=math.floor(2 * pulse.current_ma) / 2)


class Fault(DeviceError):
    code: int | None = None


class P24:
    def __init__(self, link: Link, armed: bool) -> None:
        if not armed:
            raise RanvierError("a real stimulator must be armed: add --arm")
        self.link, self._reader = link, wire.PacketReader()
        self.pulses_sent = 0
        self.notes: list[str] = []
        self._number, self._due = -1, 0.0
        self._pulse: Pulse | None = None
        self._state = _IDLE
        if not self._is_off():
            if cause := self.stop():
                raise DeviceError(f"the stimulator was found ACTIVE and MAY STILL BE; unplug it ({cause})", link.name)
            self.notes.append("The stimulator was active when it was connected, and was stopped first.")
        self._ask(wire.DEVICE_ID)

    def _ask(self, command: int, data: bytes = b"", seconds: float = _REPLY_S) -> bytes:
        """What the reply holds after its result. It is sent once: a pulse whose reply was lost may have been given."""

        def reply() -> bytes | None:
            for number, answered, content in self._reader.feed(self.link.receive()):
                if answered in wire.ERRORS:
                    raise self._fault(content)
                if (number, answered) == (self._number, command + 1):
                    return content
            return None

        self._number = (self._number + 1) % 64
        self.link.send(wire.packet(command, data, self._number))
        content = self.link.wait_for(reply, "reply", seconds)
        if content[:1] != b"\0":
            raise self._fault(content)
        return content[1:]

    def _fault(self, content: bytes) -> Fault:
        if not content:
            return Fault("the stimulator sent an empty reply, which is a fault", self.link.name)
        meaning = wire.FAULTS.get(content[0], "its manual does not name this one")
        fault = Fault(f"the stimulator reported fault {content[0]}: {meaning}", self.link.name)
        fault.code = content[0]
        return fault

    def _is_off(self, seconds: float = _REPLY_S) -> bool:
        status = self._ask(wire.STATUS, seconds=seconds)
        if len(status) < 2:
            raise Fault("the stimulator's reply does not say its state", self.link.name)
        self._state = status[0]
        return (status[0], status[1]) == (_IDLE, _VOLTAGE_OFF)

    def prepare(self, pulse: Pulse) -> None:
        """High voltage on."""
        self._ask(wire.INIT, b"\0")
        self._pulse, self._due, self.pulses_sent = pulse, max(self._due, time.perf_counter() + 0.1), 0

    @property
    def due(self) -> bool:
        return self._pulse is not None and time.perf_counter() >= self._due

    def pulse(self) -> None:
        if self._pulse:
            self._due = time.perf_counter() + 1 / self._pulse.rate_hz
            self.pulses_sent += 1
            self._ask(wire.PULSE, wire.pulse_data(self._pulse))

    def stop(self) -> str:
        """High voltage off. A stop gives no shock, so it is repeated. Returns why it is unconfirmed, or nothing."""
        self._pulse, cause = None, ""
        for _ in range(_STOP_TRIES):
            try:
                self._ask_to_stop()
                if self._is_off(_STOP_REPLY_S):
                    return ""
                cause = "the stimulator says that it is still active"
            except DeviceError as error:
                cause = error.cause
        return cause

    def _ask_to_stop(self) -> None:
        try:
            self._ask(wire.STOP_MID_LEVEL if self._state in _MID_LEVEL else wire.STOP, seconds=_STOP_REPLY_S)
        except Fault as fault:
            # It may have stopped already; its status will tell.
            if fault.code != wire.NOT_INITIALISED:
                raise
