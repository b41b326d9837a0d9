"""A rig shocks at its own pace. Whatever comes back, it gives no more than were asked for."""

import hashlib
import itertools
import os
import signal
import subprocess
import sys
import time
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ranvier.cli.acquire import _Display
from ranvier.hardware.devices.link import Link, Pulse, Run
from ranvier.hardware.devices.rig import Rig
from ranvier.hardware.devices.rig_frames import Kind
from ranvier.hardware.devices.shock_train import ShockTrain
from ranvier.simulation.virtual_rig import VirtualRig
from tests.hardware.devices import peers
from tests.hardware.devices.peers import SHOCKS, is_marked, said
from tests.helpers import ROOT, loaded

pytestmark = peers.needs_terminals
SLOWER = (*SHOCKS, "--rate-hz", 3)


@given(
    st.floats(0.5, 7),
    st.floats(0, 1),
    st.lists(st.booleans(), min_size=1, max_size=30),
    st.sampled_from([0.021, 0.101]),
)
def test_the_deadline_precedes_the_first_shock_not_asked_for(rate_hz, phase, seen, sweep_s):
    train = ShockTrain(Run(None, len(seen), sweep_s), Pulse(20, 100, rate_hz))
    times_s = [(phase + number) / rate_hz for number in range(len(seen) + 1)]
    for number in itertools.compress(range(len(seen)), seen):
        assert train.deadline_s < times_s[-1] - 0.02
        train.mark(times_s[number], nothing_lost=all(seen[:number]))
    assert train.deadline_s < times_s[-1] - 0.02
    assert not seen[0] or train.deadline_s > times_s[-2] + sweep_s


@pytest.mark.parametrize("version", [1, 2])
@pytest.mark.parametrize(("test", "asked"), [("sensory", 1), ("motor", 3)])
def test_a_clean_link_records_every_shock(acquire, out, version, test, asked):
    with peers.rig(version) as cable:
        assert acquire("rig", cable, *SLOWER, "--test", test, "--sweeps", asked).exit_code == 0
    assert cable.device.stimuli_given == len(loaded(out).traces) == asked


def without_marks(frame):
    return replace(frame, payload=frame.payload[:4] + b"\xff\xff" + frame.payload[6:]) if is_marked(frame) else frame


def losing_marks(count):
    lost = itertools.count()
    return lambda frame: None if is_marked(frame) and next(lost) < count else frame


def silent_after(count, device):
    """The rig still hears, but nothing comes back while it runs."""
    passed = itertools.count()
    return lambda frame: None if device.running and next(passed) >= count else frame


@pytest.mark.parametrize("version", [1, 2])
@pytest.mark.parametrize("asked", [1, 3])
@pytest.mark.parametrize(
    "change",
    [
        lambda device: without_marks,
        lambda device: losing_marks(5),
        lambda device: losing_marks(1),
        lambda device: silent_after(0, device),
        lambda device: silent_after(2, device),
    ],
    ids=["no marks", "five marks lost", "first mark lost", "no reply to START", "silence"],
)
def test_lost_marks_bring_no_more_shocks(acquire, version, asked, change):
    device = VirtualRig(real_time=True, version=version)
    with peers.Cable(device, peers.frames_changed(change(device))) as cable:
        result = acquire("rig", cable, *SLOWER, "--sweeps", asked)
    assert 1 <= device.stimuli_given <= asked
    assert (result.exit_code, device.armed, "done" in said(result)) == (1, False, False)


def test_a_long_run_ends_when_its_shocks_leave_no_mark(acquire):
    with peers.rig(real_time=True, damage=peers.frames_changed(without_marks)) as cable:
        assert "0 left a mark" in said(acquire("rig", cable, *SHOCKS, "--rate-hz", 1, "--sweeps", 100))
    assert cable.device.stimuli_given == 3


def test_a_held_up_terminal_brings_no_more_shocks(acquire, monkeypatch):
    def held_up(display, status):
        while cable.device.running:
            time.sleep(0.01)

    monkeypatch.setattr(_Display, "__call__", held_up)
    with peers.rig(version=1, real_time=True) as cable:
        acquire("rig", cable, *SLOWER, "--sweeps", 2)
    assert cable.device.stimuli_given <= 2


def test_a_lost_stop_is_repeated(acquire):
    with peers.Cable(peers.StubbornRig(stops=2)) as cable:
        assert acquire("rig", cable, *SHOCKS, "--rate-hz", 1, "--sweeps", 1).exit_code == 0
    assert (cable.device.stimuli_given, cable.device.armed) == (1, False)


def test_the_watchdog_is_timed_to_stand_in_for_every_stop(acquire):
    with peers.Cable(peers.StubbornRig(stops=99)) as cable:
        acquire("rig", cable, *SHOCKS, "--rate-hz", 0.8, "--sweeps", 2)
    assert (cable.device.stimuli_given, cable.device.armed) == (2, False)


@pytest.mark.parametrize("answer", [None, b"\x05", b"\0"], ids=["unanswered", "refused", "not obeyed"])
def test_a_stop_that_cannot_be_confirmed_is_said_loudly(acquire, out, answer):
    device = peers.StubbornRig(stops=99, answer=answer)
    device.fail = lambda fault: None
    with peers.Cable(device) as cable:
        result = acquire("rig", cable, *SLOWER, "--sweeps", 2)
    assert (result.exit_code, "MAY STILL BE ACTIVE" in said(result), "done" in said(result)) == (1, True, False)
    assert any("an unknown number given" in note for note in loaded(out).notes)


def test_shocks_given_before_a_late_stop_are_owned_up_to(acquire):
    with peers.Cable(peers.StubbornRig(stops=6, answer=b"\x05")) as cable:
        result = acquire("rig", cable, *SHOCKS, "--sweeps", 2)
    assert cable.device.stimuli_given > 2
    assert (result.exit_code, "stopped late" in said(result)) == (1, True)


def test_ctrl_c_while_the_rig_is_armed_starts_nothing(acquire, monkeypatch):
    prepare = Rig.prepare
    monkeypatch.setattr(Rig, "prepare", lambda rig, run: prepare(rig, run) or signal.raise_signal(signal.SIGINT))
    with peers.rig() as cable:
        assert "interrupted by SIGINT" in said(acquire("rig", cable, *SHOCKS))
    assert (cable.device.stimuli_given, cable.device.armed) == (0, False)


def test_a_rig_of_version_2_keeps_the_count_and_its_watchdog_without_a_host():
    device = VirtualRig()
    rig = Rig(Link(device, "virtual"), "sensory", armed=True)
    rig.prepare(Run(Pulse(20, 100, 7), 3, 0.021))
    rig.stimulate()
    for _ in range(200):
        device.read()
    assert (device.stimuli_given, device.running) == (3, True)
    device.real_time, device._heard = True, device._heard - 2
    assert Kind.FAULT in device.read()
    assert not (device.running or device.armed)


@pytest.fixture
def launcher(tmp_path):
    """The environment in which `./run` finds this Python installed already."""
    home = tmp_path / "venv"
    (home / "bin").mkdir(parents=True)
    (home / "bin/python").write_text(f'#!/bin/sh\nexec "{sys.executable}" "$@"\n')
    (home / "bin/python").chmod(0o755)
    (home / "installed").write_text(hashlib.sha256((ROOT / "pyproject.toml").read_bytes()).hexdigest())
    return {**os.environ, "RANVIER_VENV": str(home)}


@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM", "SIGHUP", "SIGKILL"])
def test_a_signal_to_the_launcher_ends_the_shocks_and_keeps_the_recording(out, launcher, name):
    with peers.rig(version=1, real_time=True) as cable:
        options = ["--device", "rig", "--port", cable.port, "--out", out, *SHOCKS, "--sweeps", 400]
        command = [sys.executable, ROOT / "run", "acquire", *map(str, options)]
        process = subprocess.Popen(command, stderr=subprocess.PIPE, text=True, env=launcher)
        while cable.device.stimuli_given < 18 and process.poll() is None:
            time.sleep(0.02)
        process.send_signal(getattr(signal, name))
        errors = process.communicate(timeout=30)[1]
    recording, cause = loaded(out), "the program was killed" if name == "SIGKILL" else f"interrupted by {name}"
    assert name == "SIGKILL" or (cause in errors and not cable.device.armed)
    assert any(f"ended early: {cause}" in note for note in recording.notes)
    assert len(recording.traces) >= 4
