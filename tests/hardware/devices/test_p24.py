"""A simulated P24 beside a simulated SpikerBox: how many shocks are given, and how they stop."""

import itertools
import signal
import time

import pytest

from ranvier.hardware.devices import link, p24, spikerbox
from ranvier.hardware.devices.p24_packets import DEVICE_ID, INIT, PULSE, STATUS, STOP, STOP_MID_LEVEL
from tests.hardware.devices import peers
from tests.hardware.devices.peers import SHOCKS, Stimulator, said
from tests.helpers import loaded

pytestmark = peers.needs_terminals


@pytest.fixture
def shock(acquire, brief_rate_check):
    def shock(stimulator, sweeps, *options, marks=None):
        with (
            peers.Cable(stimulator, lambda content: [content[:7], content[7:]]) as shocks,
            peers.Cable(peers.Box(marks=marks or stimulator.just_pulsed)) as cable,
        ):
            return acquire("spikerbox", cable, *SHOCKS, "--sweeps", sweeps, "--stimulator", shocks.port, *options)

    return shock


def test_a_whole_run_files_the_current_that_was_delivered(shock, out):
    stimulator = Stimulator()
    assert shock(stimulator, 4, "--current-ma", 10.4, "--rate-hz", 3).exit_code == 0
    assert stimulator.commands == [STATUS, DEVICE_ID, INIT, *[PULSE] * 4, STOP, STATUS]
    assert stimulator.currents_ma == [10] * 4
    assert {trace.stimulus_ma for trace in loaded(out).traces} == {10}


@pytest.mark.parametrize(("asked", "marked", "given"), [(1, [], 1), (20, [], 1), (20, [0, 1], 4), (4, [0, 2, 3], 4)])
def test_shocks_that_leave_no_mark_still_count(shock, asked, marked, given):
    stimulator, number = Stimulator(), itertools.count()
    result = shock(stimulator, asked, marks=lambda: stimulator.just_pulsed() and next(number) in marked)
    assert (len(stimulator.currents_ma), stimulator.state, result.exit_code) == (given, 0, 1)
    assert f"at most {given} were given and {len(marked)} left a mark" in said(result)


def test_marks_that_follow_no_shock_make_no_sweeps(shock, out):
    stimulator, reads = Stimulator(), itertools.count()
    shock(stimulator, 3, "--rate-hz", 1, marks=lambda: next(reads) % 20 == 0)
    recording = loaded(out)
    assert len(recording.traces) <= len(stimulator.currents_ma) == 3
    assert any("followed no shock" in note for note in recording.notes)


@pytest.mark.parametrize(
    ("reply", "message"),
    [
        (b"\x0a", "fault 10: an electrode has poor contact"),
        (b"\x1c", "fault 28: less current flowed"),
        (b"\x10", "fault 16: the pulse was not on time"),
        (b"\x63", "fault 99: its manual does not name"),
        (b"", "an empty reply"),
        (None, "sent no reply"),
    ],
)
def test_a_fault_is_named_and_the_pulse_is_never_repeated(shock, reply, message):
    stimulator = Stimulator({(PULSE, 2): reply})
    result = shock(stimulator, 5)
    assert (result.exit_code, message in said(result)) == (1, True)
    assert ("check the electrodes" in said(result)) == (reply == b"\x0a")
    assert (stimulator.commands.count(PULSE), stimulator.state) == (2, 0)


def test_a_lost_stop_is_repeated(shock):
    stimulator = Stimulator({(STOP, 1): None, (STOP, 2): b"\x01"})
    assert (shock(stimulator, 1).exit_code, stimulator.commands.count(STOP), stimulator.state) == (0, 3, 0)


@pytest.mark.parametrize("reply", [None, b"", b"\x02", b"\x07", b"\0"], ids=repr)
def test_a_stop_that_changes_nothing_is_said_loudly(shock, out, reply):
    result = shock(Stimulator({(STOP, None): reply}), 1)
    assert (result.exit_code, "MAY STILL BE ACTIVE" in said(result), "done" in said(result)) == (1, True, False)
    assert any("not confirmed" in note for note in loaded(out).notes)


@pytest.mark.parametrize(("state", "stop"), [(1, STOP), (2, STOP_MID_LEVEL), (3, STOP_MID_LEVEL)])
def test_a_stimulator_that_was_left_active_is_stopped_first(shock, state, stop):
    stimulator = Stimulator(state=state)
    assert "was active when it was connected" in said(shock(stimulator, 1))
    assert stimulator.commands[:5] == [STATUS, stop, STATUS, DEVICE_ID, INIT]


def test_one_that_cannot_be_stopped_is_not_used(shock):
    stimulator = Stimulator({(STOP_MID_LEVEL, None): b"\x02"}, state=3)
    assert "MAY STILL BE" in said(shock(stimulator, 1))
    assert INIT not in stimulator.commands


def test_no_shock_follows_ctrl_c_during_a_stall(shock, monkeypatch):
    stimulator, frames = Stimulator(), spikerbox.SpikerBox._frames

    def stalling(box):
        if box.stimulator.pulses_sent == 2:
            while not box.stimulator.due:
                time.sleep(0.01)
            signal.raise_signal(signal.SIGINT)
        return frames(box)

    monkeypatch.setattr(spikerbox.SpikerBox, "_frames", stalling)
    assert "interrupted by SIGINT" in said(shock(stimulator, 9))
    assert (stimulator.commands.count(PULSE), stimulator.state) == (2, 0)


def test_an_unplugged_stimulator_cannot_confirm_its_stop():
    with peers.Cable(Stimulator()) as cable:
        driver = p24.P24(p24.open_link(cable.port), armed=True)
        driver.prepare(link.Pulse(10, 200, 7))
    assert "unplugged" in driver.stop()
    driver.link.close()
