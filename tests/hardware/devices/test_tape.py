"""A recording is on disk as it arrives, and says when it ended early."""

import errno
import os
import tracemalloc
from types import SimpleNamespace

import mne
import numpy as np
import pytest

from ranvier.hardware.devices.growing_edf import GrowingEdf
from ranvier.hardware.devices.link import Chunk
from ranvier.hardware.devices.sweep_cutter import SweepCutter
from ranvier.hardware.devices.tape import Tape
from tests.hardware.devices import peers
from tests.helpers import loaded, write

RATE_HZ = 10_000
AMPLIFIER = SimpleNamespace(name="Box", rate_hz=RATE_HZ, uv_per_count=1.0, full_scale=32767, filters="")
SECOND = (np.arange(RATE_HZ) % 200 + 1).astype(np.int16)


def taped(path, seconds, test="needle"):
    tape = Tape(path, AMPLIFIER, {"test": test, "side": "left"}, ["Simulated."])
    for _ in range(seconds):
        tape.add(Chunk(SECOND), test)
    return tape


def ended_early(path):
    return any("ended early" in note for note in loaded(path).notes)


def test_a_closed_file_holds_every_sample_and_does_not_say_that_it_ended_early(out):
    tape = taped(out, 2)
    tape.add(Chunk(SECOND[:123]), "needle")
    for number in range(40):
        tape.note(f"Note {number}: " + "é\x14" * 50)
    tape.close("")
    recording = loaded(out)
    assert recording.traces[0].samples.tolist() == [*SECOND, *SECOND, *SECOND[:123]]
    assert (len(recording.notes), ended_early(out)) == (41, False)


@pytest.mark.parametrize("tail", [b"", b"\0" * 50_000, b"\xfe" * 7777], ids=["killed", "zeros", "rubbish"])
def test_a_file_that_was_never_closed_opens_whatever_follows_its_records(out, tmp_path, tail):
    tape = taped(out, 5)
    tape._file.finish_appending()
    left = write(tmp_path, "left.edf", out.read_bytes() + tail)
    tape._file.close(0, b"")
    recording = loaded(left)
    assert recording.traces[0].samples.tolist() == np.tile(SECOND, 5).tolist()
    assert (recording.keys.side, ended_early(left)) == ("left", True)
    if not tail:
        assert any("ended early" in text for text in mne.io.read_raw_edf(left, verbose="error").annotations.description)


def test_the_header_counts_no_record_before_it_is_synced(out, monkeypatch):
    seen = []

    def sync(handle):
        if os.fstat(handle).st_ino == out.stat().st_ino:
            seen.append((int(out.read_bytes()[236:244]), out.stat().st_size))

    monkeypatch.setattr(os, "fsync", sync)
    taped(out, 5).close("")
    record = (out.stat().st_size - 768) // 20
    synced = [(size - 768) // record for _, size in seen]
    assert [count for count, _ in seen[1:]] == synced[:-1]
    assert max(np.diff([0, *synced])) <= 4


def test_a_file_that_was_cut_short_says_so(out, tmp_path):
    taped(out, 5).close("")
    assert ended_early(write(tmp_path, "cut.edf", out.read_bytes()[:-9000]))


def test_more_gaps_than_a_record_can_name_never_pass_for_signal(out):
    tape = taped(out, 1)
    for _ in range(900):
        tape.add(Chunk(SECOND[:7], lost=3), "needle")
    tape.close("")
    samples = loaded(out).traces[0].samples
    assert (np.count_nonzero(samples == 0), np.isfinite(samples[: RATE_HZ - 1]).all()) == (0, True)


def test_every_stimulus_of_a_fast_train_is_filed(out):
    tape = taped(out, 1, "abr")
    for _ in range(3):
        tape.add(Chunk(SECOND, list(range(0, RATE_HZ - 200, 122))), "100 dB")
    tape.close("")
    assert len(loaded(out).traces) == 3 * 81


def test_memory_does_not_grow_with_the_recording(tmp_path):
    def peak(seconds):
        tracemalloc.start()
        tape, cutter = taped(tmp_path / f"{seconds}.edf", 0, "abr"), SweepCutter(160)
        for _ in range(seconds):
            chunk = Chunk(SECOND, list(range(0, RATE_HZ, 270)), lost=5)
            tape.add(chunk, "80 dB")
            cutter.feed(chunk)
        tape.close("")
        try:
            return tracemalloc.get_traced_memory()[0]
        finally:
            tracemalloc.stop()

    peak(1)
    assert peak(200) < peak(10) + 50_000


@peers.needs_terminals
@pytest.mark.parametrize("room", [200_000, 1000])
def test_a_full_disk_stops_the_shocks_and_keeps_what_fitted(acquire, out, monkeypatch, room):
    put = GrowingEdf._put

    def filling(file, offset, content):
        put(file, offset, content[: max(room - offset, 0)])
        if offset + len(content) > room:
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    monkeypatch.setattr(GrowingEdf, "_put", staticmethod(filling))
    with peers.rig() as cable:
        result = acquire("rig", cable, *peers.SHOCKS, "--sweeps", 5000)
    assert (result.exit_code, "No space left" in peers.said(result), cable.device.armed) == (1, True, False)
    assert out.exists() == (room > 1000)
    if out.exists():
        recording = loaded(out)
        assert len(recording.traces) >= 25
        assert any("ended early: the file could not be written (No space" in note for note in recording.notes)
