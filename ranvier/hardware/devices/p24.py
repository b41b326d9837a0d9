"""The HASOMED P24 stimulator (ScienceMode 4), one low-level pulse at a time. It never runs a train by itself."""

import binascii
import struct
import time
from contextlib import suppress

from ranvier.hardware.devices.link import DeviceError, Link, Pulse
from ranvier.model.errors import RanvierError

INIT, PULSE, STOP, DEVICE_ID = 0, 2, 4, 52
_ERRORS = (66, 67)
_START, _END, _ESCAPE, _KEY = 0xF0, 0x0F, 0x81, 0x55
_LONGEST = 1200


def open_link(port: str) -> Link:
    return Link.open(port, 3_000_000, stopbits=2, rtscts=True)


def _escaped(content: bytes, always: bool = False) -> bytes:
    return b"".join(
        bytes([_ESCAPE, byte ^ _KEY] if always or byte in (_START, _END, _ESCAPE) else [byte]) for byte in content
    )


def _unescaped(content: bytes) -> bytes:
    plain, source = bytearray(), iter(content)
    for byte in source:
        plain.append(next(source, 0) ^ _KEY if byte == _ESCAPE else byte)
    return bytes(plain)


def packet(command: int, data: bytes = b"", number: int = 0) -> bytes:
    body = _escaped(struct.pack(">H", number << 10 | command) + data)
    header = _escaped(struct.pack(">HH", len(body) + 10, binascii.crc_hqx(body, 0)), always=True)
    return bytes([_START]) + header + body + bytes([_END])


def pulse_data(pulse: Pulse) -> bytes:
    """Two equal phases of opposite sign on channel 0. The device's step is 0.5 mA; the current is rounded down."""
    steps = int(2 * pulse.current_ma)
    return b"\x81" + b"".join(
        struct.pack(">I", int(pulse.width_us) << 20 | (300 + step) << 10) for step in (steps, -steps)
    )


class PacketReader:
    def __init__(self) -> None:
        self._pending = b""

    def feed(self, content: bytes) -> list[tuple[int, int, bytes]]:
        """The number, command and data of each whole packet. Anything else is skipped."""
        pending, packets = self._pending + content, []
        while (start := pending.find(_START)) >= 0 and len(pending) >= start + 12:
            pending = pending[start:]
            header = _unescaped(pending[1:9])
            length, crc = struct.unpack(">HH", header) if len(header) == 4 else (0, 0)
            if len(pending) < length <= _LONGEST:
                break
            body = _unescaped(pending[9 : length - 1])
            if 12 <= length <= _LONGEST and len(body) >= 2 and binascii.crc_hqx(pending[9 : length - 1], 0) == crc:
                prefix = int.from_bytes(body[:2])
                packets.append((prefix >> 10, prefix & 0x3FF, body[2:]))
                pending = pending[length:]
            else:
                pending = pending[1:]
        self._pending = pending[-_LONGEST:]
        return packets


class P24:
    def __init__(self, link: Link, armed: bool) -> None:
        if not armed:
            raise RanvierError("a real stimulator must be armed: add --arm")
        self.link, self._reader = link, PacketReader()
        self._number, self._due = -1, 0.0
        self._pulse: Pulse | None = None
        self._ask(DEVICE_ID)

    def _send(self, command: int, data: bytes = b"") -> None:
        self._number = (self._number + 1) % 64
        self.link.send(packet(command, data, self._number))

    def _ask(self, command: int, data: bytes = b"") -> None:
        """Never repeated: a pulse whose reply was lost may well have been given."""

        def reply() -> bytes | None:
            for number, answered, content in self._reader.feed(self.link.receive()):
                if answered in _ERRORS:
                    raise DeviceError(f"the stimulator reported error {answered} ({content.hex()})", self.link.name)
                if (number, answered) == (self._number, command + 1):
                    return content
            return None

        try:
            self._send(command, data)
            result = self.link.wait_for(reply, "reply", 1)
            if result[:1] not in (b"", b"\0"):
                raise DeviceError(f"the stimulator reported fault {result[0]}; check the electrodes", self.link.name)
        except BaseException:
            self.stop()
            raise

    def start(self, pulse: Pulse) -> None:
        self._ask(INIT, b"\0")
        self._pulse, self._due = pulse, max(self._due, time.monotonic() + 0.1)

    def pulse_if_due(self) -> None:
        if self._pulse and time.monotonic() >= self._due:
            self._due = time.monotonic() + 1 / self._pulse.rate_hz
            self._ask(PULSE, pulse_data(self._pulse))

    def stop(self) -> None:
        """High voltage off."""
        self._pulse = None
        with suppress(DeviceError):
            self._send(STOP)
