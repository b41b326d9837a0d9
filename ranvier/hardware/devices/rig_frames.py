"""The framed protocol of docs/rig-protocol.md."""

import binascii
import struct
from dataclasses import dataclass
from enum import IntEnum

VERSIONS = (1, 2)
SYNC = b"\xa5\x5a"
LONGEST_PAYLOAD = 4096
WATCHDOG_S = 1.0
_HEADER = struct.Struct("<BHH")
# Test, sampling rate, µV a count, stimulus kind, level or current, width in µs, stimuli a second.
SETTINGS = struct.Struct("<BIfBfHf")
# From version 2: the most shocks of a run, after the settings; and the number given, in the reply to STOP.
SHOCKS = struct.Struct("<H")
# The number of the first sample, and the place of a stimulus among them or -1.
DATA_HEADER = struct.Struct("<Ih")
TESTS = ("abr", "sensory", "motor", "needle", "eng")
NO_STIMULUS, CLICK, CURRENT = range(3)
WATCHDOG, REFUSED, NOT_ARMED = 3, 5, 6
FAULTS = {
    1: "over-current",
    2: "load fault",
    WATCHDOG: "watchdog",
    4: "converter fault",
    REFUSED: "settings refused",
    NOT_ARMED: "not armed",
}


class Kind(IntEnum):
    HELLO = 0x01
    SELF_TEST = 0x02
    CONFIGURE = 0x03
    ARM = 0x04
    START = 0x05
    STOP = 0x06
    KEEP_ALIVE = 0x07
    REPLY = 0x81
    DATA = 0x82
    FAULT = 0x83


@dataclass
class Frame:
    kind: int
    sequence: int
    payload: bytes

    def encode(self) -> bytes:
        body = _HEADER.pack(self.kind, self.sequence % 65536, len(self.payload)) + self.payload
        return SYNC + body + struct.pack("<H", binascii.crc_hqx(body, 0xFFFF))


class FrameReader:
    def __init__(self) -> None:
        self._pending = b""

    def feed(self, content: bytes) -> list[Frame]:
        """Every frame whose CRC holds. After a bad one the search goes on from the next byte."""
        pending, frames, at = self._pending + content, [], 0
        while (start := pending.find(SYNC, at)) >= 0 and len(pending) >= start + 2 + _HEADER.size:
            kind, sequence, length = _HEADER.unpack_from(pending, start + 2)
            end = start + 2 + _HEADER.size + length
            plausible = length <= LONGEST_PAYLOAD and kind in Kind.__members__.values()
            if plausible and len(pending) < end + 2:
                break
            if plausible and binascii.crc_hqx(pending[start + 2 : end], 0xFFFF) == int.from_bytes(
                pending[end : end + 2], "little"
            ):
                frames.append(Frame(kind, sequence, pending[end - length : end]))
                at = end + 2
            else:
                at = start + 1
        self._pending = pending[start if start >= 0 else max(len(pending) - 1, at) :]
        return frames
