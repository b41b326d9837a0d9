"""Simulated devices at the far end of a pseudo-terminal."""

import os
import select
import threading
import time
from contextlib import suppress

import numpy as np
import pytest

from ranvier.hardware.devices import p24_packets as p24
from ranvier.hardware.devices.rig_frames import DATA_HEADER, FrameReader, Kind
from ranvier.hardware.devices.spikerbox_stream import CLOSE, OPEN
from ranvier.simulation.virtual_rig import VirtualRig

needs_terminals = pytest.mark.skipif(os.name != "posix", reason="needs pseudo-terminals")
NEEDLE = ("--test", "needle", "--state", "rest", "--seconds", 4)
SHOCKS = ("--test", "sensory", "--arm", "--current-ma", 20, "--rate-hz", 7)


def said(result):
    return " ".join(result.output.split())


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


def rig(version=2, real_time=False, **options):
    return Cable(VirtualRig(real_time, version), **options)


def frames_changed(change):
    """Damage that passes each of a rig's frames through `change`, which may drop it by returning None."""
    reader = FrameReader()
    return lambda content: [changed.encode() for frame in reader.feed(content) if (changed := change(frame))]


def is_marked(frame):
    return frame.kind == Kind.DATA and DATA_HEADER.unpack_from(frame.payload)[1] >= 0


class StubbornRig(VirtualRig):
    """While it runs, it answers so many STOPs with `answer` (or not at all), and goes on."""

    def __init__(self, stops, answer=None, version=1):
        super().__init__(real_time=True, version=version)
        self.stops, self.answer, self.frames = stops, answer, FrameReader()

    def write(self, content):
        for frame in self.frames.feed(content):
            if frame.kind == Kind.STOP and self.running and self.stops > 0:
                self.stops -= 1
                if self.answer is not None:
                    self._heard = time.monotonic()
                    self._send(Kind.REPLY, frame.sequence.to_bytes(2, "little") + self.answer)
            else:
                super().write(frame.encode())


def frames(rows, bits=10):
    counts = np.asarray(rows, int) + 2 ** (bits - 1)
    high = counts >> 7
    high[:, 0] |= 0x80
    return np.stack([high, counts & 0x7F], axis=2).astype(np.uint8).tobytes()


class Box:
    """A SpikerBox in real time: a square wave of ±100 counts, and a trigger when `marks` says so."""

    def __init__(self, rate_hz=10_000, marks=lambda: False, kind="MSBPCDC", bits=10, answers=None):
        self.rate_hz, self.marks, self.bits = rate_hz, marks, bits
        self.answers = {b"b:;": f"HWT:{kind};".encode(), **(answers or {})}
        self.began, self.sent, self.reply = None, 0, b""

    def write(self, content):
        self.reply += b"".join(OPEN + answer + CLOSE for asked, answer in self.answers.items() if asked in content)
        if b"start:;" in content:
            self.began = time.monotonic()

    def read(self):
        reply, self.reply = self.reply, b""
        due = 0 if self.began is None else int((time.monotonic() - self.began) * self.rate_hz)
        numbers, self.sent = np.arange(self.sent, due), due
        if not len(numbers):
            return reply
        trigger = 400 * (numbers == numbers[0]) * self.marks()
        return reply + frames(np.column_stack([np.where(numbers // 50 % 2, 100, -100), trigger]), self.bits)


class Stimulator:
    """A P24. `instead` maps a command and its number in turn (or None for all) to a reply; None is no reply."""

    def __init__(self, instead=None, state=0):
        self.reader, self.commands, self.reply = p24.PacketReader(), [], b""
        self.instead, self.state = instead or {}, state
        self.currents_ma, self.unmarked = [], False

    def write(self, content):
        for number, command, data in self.reader.feed(content):
            self.commands.append(command)
            if command == p24.PULSE:
                self.currents_ma.append(((int.from_bytes(data[1:5]) >> 10 & 0x3FF) - 300) / 2)
                self.unmarked = True
            keys = [key for key in ((command, self.commands.count(command)), (command, None)) if key in self.instead]
            answer = self.instead[keys[0]] if keys else self._obey(command)
            if answer is not None:
                self.reply += b"\xf0junk" + p24.packet(command + 1, answer, number)

    def _obey(self, command):
        if command == p24.STATUS:
            return bytes([0, self.state, 6 if self.state else 1])
        needed, after = {p24.INIT: ([0], 1), p24.STOP: ([0, 1], 0), p24.STOP_MID_LEVEL: ([2, 3], 0)}.get(
            command, ([self.state], self.state)
        )
        if self.state not in needed:
            return bytes([p24.NOT_INITIALISED])
        self.state = after
        return b"\0"

    def read(self):
        reply, self.reply = self.reply, b""
        return reply

    def just_pulsed(self):
        pulsed, self.unmarked = self.unmarked, False
        return pulsed
