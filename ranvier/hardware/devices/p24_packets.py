"""The packets of ScienceMode 4, the HASOMED P24's protocol."""

import binascii
import struct

from ranvier.hardware.devices.link import Pulse

# A reply carries its command's number plus one.
INIT, PULSE, STOP, STOP_MID_LEVEL, DEVICE_ID, STATUS = 0, 2, 4, 34, 52, 62
ERRORS = (66, 67)
NOT_INITIALISED = 7
FAULTS = {
    1: "a packet reached it damaged",
    2: "it refused a parameter",
    3: "the stimulation timed out",
    NOT_INITIALISED: "it is not initialised, or is in another mode",
    10: "an electrode has poor contact; check the electrodes",
    11: "it does not know the command",
    16: "the pulse was not on time",
    28: "less current flowed than was set, since 150 V is not enough; lower the current or the width",
}
_START, _END, _ESCAPE, _KEY = 0xF0, 0x0F, 0x81, 0x55
_LONGEST = 1200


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
    """Two equal phases of opposite sign on channel 0, in the device's steps of 0.5 mA."""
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
