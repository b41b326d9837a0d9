"""The SpikerBox byte stream: frames of two bytes a channel, with messages cut in anywhere."""

from dataclasses import dataclass

import numpy as np

from ranvier.model.recording import Samples

OPEN, CLOSE = bytes.fromhex("FFFF010180FF"), bytes.fromhex("FFFF010181FF")
_LONGEST_MESSAGE = 512


@dataclass
class Frames:
    """Rows of counts that follow one another; `after_gap` if bytes were lost or garbled before them."""

    counts: Samples
    after_gap: bool


class MessageCutter:
    def __init__(self) -> None:
        self._pending = b""

    def feed(self, content: bytes) -> list[bytes | tuple[str, str]]:
        """Sample bytes and (type, value) messages, in order."""
        parts: list[bytes | tuple[str, str]] = []
        pending = self._pending + content
        while (start := pending.find(OPEN)) >= 0:
            parts.append(pending[:start])
            pending = pending[start:]
            end = pending.find(CLOSE, len(OPEN), _LONGEST_MESSAGE)
            if end < 0 and len(pending) < _LONGEST_MESSAGE:
                self._pending = pending
                return parts
            if end < 0:  # Never closed: one stray start byte makes the framer mark a gap here.
                pending = b"\xff" + pending[len(OPEN) :]
                continue
            items = (item.partition(":") for item in pending[len(OPEN) : end].decode("latin-1").split(";"))
            parts += [(kind.strip(), value) for kind, colon, value in items if colon]
            pending = pending[end + len(CLOSE) :]
        held = next((size for size in range(len(OPEN) - 1, 0, -1) if pending.endswith(OPEN[:size])), 0)
        self._pending = pending[len(pending) - held :]
        return [*parts, pending[: len(pending) - held]]


class Framer:
    """Only a frame's first byte has its top bit set, so a frame is whole when the next one starts on time."""

    def __init__(self, channels: int, bits: int) -> None:
        self.size, self.bits = 2 * channels, bits
        self._pending = b""
        self._damaged = False

    def feed(self, content: bytes) -> list[Frames]:
        data = np.frombuffer(self._pending + content, np.uint8)
        starts = np.flatnonzero(data & 0x80)
        if len(starts) == 0:
            self._damaged |= len(data) > 0
            return []
        self._damaged |= bool(starts[0])
        self._pending = data[starts[-1] : starts[-1] + self.size + 1].tobytes()
        whole = np.diff(starts) == self.size
        pairs = (data[starts[:-1][whole, None] + np.arange(self.size)] & 0x7F).astype(np.int16)
        counts = pairs[:, 0::2] * 128 + pairs[:, 1::2]
        in_range = (counts < 2**self.bits).all(axis=1)
        places = np.flatnonzero(whole)[in_range]
        breaks = np.flatnonzero(np.diff(places) > 1) + 1
        first_damaged = self._damaged or (len(places) > 0 and places[0] > 0)
        runs = np.split(counts[in_range] - 2 ** (self.bits - 1), breaks) if len(places) else []
        self._damaged = places[-1] < len(whole) - 1 if len(places) else self._damaged or len(whole) > 0
        return [Frames(run, bool(first_damaged or position)) for position, run in enumerate(runs)]


def count_channels(content: bytes) -> int | None:
    lengths = np.diff(np.flatnonzero(np.frombuffer(content, np.uint8) & 0x80))
    return max(int(np.bincount(lengths).argmax()) // 2, 1) if len(lengths) >= 50 else None
