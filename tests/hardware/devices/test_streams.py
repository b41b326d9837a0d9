"""The three wire formats, without a port."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ranvier.hardware.devices import p24_packets as p24
from ranvier.hardware.devices.link import Pulse
from ranvier.hardware.devices.rig_frames import Frame, FrameReader, Kind
from ranvier.hardware.devices.spikerbox_stream import CLOSE, OPEN, Framer, MessageCutter
from tests.hardware.devices.peers import frames
from tests.helpers import ROOT


def pieces(content, size):
    return [content[start : start + size] for start in range(0, len(content), size)]


@pytest.mark.parametrize(
    ("packet", "expected"),
    [
        (p24.packet(p24.DEVICE_ID), "F0 81 55 81 59 81 23 81 82 00 34 0F"),
        (p24.packet(p24.INIT, b"\0"), "F0 81 55 81 58 81 55 81 55 00 00 00 0F"),
        (
            p24.packet(p24.PULSE, p24.pulse_data(Pulse(10, 200, 1))),
            "F0 81 55 81 43 81 31 81 86 00 02 81 D4 0C 85 00 00 0C 84 60 00 0F",
        ),
        (p24.packet(p24.STOP), "F0 81 55 81 59 81 15 81 D1 00 04 0F"),
    ],
)
def test_p24_packets_match_an_independent_implementation(packet, expected):
    assert packet == bytes.fromhex(expected)


@given(st.binary(max_size=40), st.integers(0, 63), st.integers(1, 9))
def test_p24_packets_survive_splitting(data, number, size):
    reader = p24.PacketReader()
    assert [
        found for piece in pieces(b"\x0f\x81" + p24.packet(3, data, number), size) for found in reader.feed(piece)
    ] == [(number, 3, data)]


def decoded(content, size, bits=10):
    cutter, framer, runs, messages = MessageCutter(), Framer(2, bits), [], []
    for part in (part for piece in pieces(content + b"\x84\0", size) for part in cutter.feed(piece)):
        messages += [part] if isinstance(part, tuple) else []
        for run in framer.feed(part) if isinstance(part, bytes) else ():
            runs += [[]] if run.after_gap or not runs else []
            runs[-1] += run.counts.tolist()
    return runs, messages


def test_the_makers_example_frame():
    assert decoded(bytes.fromhex("8400037F"), 9) == ([[[0, -1]]], [])


@pytest.mark.parametrize("size", [1, 2, 5, 1000])
@pytest.mark.parametrize("at", [4, 5, 6])
def test_a_message_inside_a_frame_that_starts_with_ff(size, at):
    rows = [[0, 1], [8191, -8192], [5, 6]]
    content = frames(rows, 14)
    assert decoded(content[:at] + OPEN + b"EVNT:2;BRD:0;" + CLOSE + content[at:], size, 14) == (
        [rows],
        [("EVNT", "2"), ("BRD", "0")],
    )


@pytest.mark.parametrize("size", [1, 3, 1000])
@pytest.mark.parametrize(
    "damage", [b"\x84\x00\x03", b"\x84\x00\x03\x00\x00\x00", b"\xff\x7f\x7f\x7f", OPEN + b"x" * 600]
)
def test_damage_splits_the_stream_and_is_never_joined(size, damage):
    before, after = [[1, 2], [3, 4]], [[5, 6], [7, 8]]
    assert decoded(frames(before) + damage + frames(after), size)[0] == [before, after]


@given(st.binary(max_size=60), st.integers(1, 50), st.integers(0, 20))
def test_rig_frames_survive_garbage_and_a_bad_one_is_dropped(garbage, size, flipped):
    good = [Frame(Kind.DATA, number, bytes(range(200)) * 15) for number in range(3)]
    bad = bytearray(Frame(Kind.DATA, 9, bytes(12)).encode())
    bad[flipped] ^= 1
    reader = FrameReader()
    content = garbage + bad + b"".join(frame.encode() for frame in good)
    assert [frame for piece in pieces(bytes(content), size * 20) for frame in reader.feed(piece)] == good


def test_the_documented_example_frame():
    assert Frame(Kind.HELLO, 1, b"").encode().hex(" ").upper() in (ROOT / "docs/rig-protocol.md").read_text(
        encoding="utf-8"
    )
