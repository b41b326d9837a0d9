"""Simulated devices at the far end of a pseudo-terminal."""

import os
import select
import threading
import time
from contextlib import suppress

import numpy as np

from ranvier.hardware.devices import p24
from ranvier.hardware.devices.spikerbox_stream import CLOSE, OPEN
from ranvier.simulation.virtual_rig import VirtualRig


class Cable:
    """Serves a device in a thread. `damage` may change, split up or withhold what the device sends."""

    def __init__(self, device, damage=lambda content: [content]):
        import tty

        self.device, self.damage, self.heard = device, damage, b""
        self._near, self._far = os.openpty()
        tty.setraw(self._far)
        os.set_blocking(self._near, False)
        self.port = os.ttyname(self._far)
        self.plugged = True
        self._thread = threading.Thread(target=self._serve, daemon=True)
        self._thread.start()

    def _serve(self):
        while self.plugged:
            self._listen(0.002)
            for piece in self.damage(self.device.read()):
                while piece and self.plugged:
                    with suppress(BlockingIOError):
                        piece = piece[os.write(self._near, piece) :]
                    self._listen(0.002 if piece else 0)
        self._listen(0)
        os.close(self._near)

    def _listen(self, seconds):
        if select.select([self._near], [], [], seconds)[0]:
            content = os.read(self._near, 65536)
            self.heard += content
            self.device.write(content)

    def __enter__(self):
        return self

    def __exit__(self, *error):
        self.plugged = False
        self._thread.join()
        os.close(self._far)


def rig(**options):
    return Cable(VirtualRig(), **options)


def frames(rows, bits=10):
    counts = np.asarray(rows, int) + 2 ** (bits - 1)
    high = counts >> 7
    high[:, 0] |= 0x80
    return np.stack([high, counts & 0x7F], axis=2).astype(np.uint8).tobytes()


class Box:
    """A Muscle SpikerBox Pro in real time: a square wave of ±100 counts, and a trigger when `marks` says so."""

    def __init__(self, rate_hz=10_000, marks=lambda: False):
        self.rate_hz, self.marks = rate_hz, marks
        self.began, self.sent, self.reply = None, 0, b""

    def write(self, content):
        if b"b:;" in content:
            self.reply = OPEN + b"HWT:MSBPCDC;" + CLOSE
        if b"start:;" in content:
            self.began = time.monotonic()

    def read(self):
        reply, self.reply = self.reply, b""
        due = 0 if self.began is None else int((time.monotonic() - self.began) * self.rate_hz)
        numbers, self.sent = np.arange(self.sent, due), due
        if not len(numbers):
            return reply
        trigger = 400 * (numbers == numbers[0]) * self.marks()
        return reply + frames(np.column_stack([np.where(numbers // 50 % 2, 100, -100), trigger]))


class Stimulator:
    """A P24 that answers each packet, and reports an electrode fault at the given pulse."""

    def __init__(self, fault_at=None):
        self.reader, self.commands, self.reply = p24.PacketReader(), [], b""
        self.fault_at, self.unmarked = fault_at, False

    def write(self, content):
        for number, command, _ in self.reader.feed(content):
            self.commands.append(command)
            self.unmarked |= command == p24.PULSE
            fault = command == p24.PULSE and self.commands.count(p24.PULSE) == self.fault_at
            self.reply += b"\xf0junk" + p24.packet(command + 1, bytes([10 * fault]), number)

    def read(self):
        reply, self.reply = self.reply, b""
        return reply

    def just_pulsed(self):
        pulsed, self.unmarked = self.unmarked, False
        return pulsed
