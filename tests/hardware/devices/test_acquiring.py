"""`ranvier acquire` through pyserial, against simulated devices on pseudo-terminals."""

import itertools
import os
import signal
import subprocess
import sys
import time
from types import SimpleNamespace

import mne
import numpy as np
import pytest
import serial

import ranvier
from ranvier.hardware.devices import link, p24, spikerbox
from ranvier.hardware.devices.rig import Rig
from ranvier.simulation.virtual_rig import VirtualRig
from ranvier.workflows.acquiring import Acquisition
from tests.hardware.devices import peers
from tests.helpers import codes, loaded

pytestmark = pytest.mark.skipif(os.name != "posix", reason="needs pseudo-terminals")
NEEDLE = ("--test", "needle", "--state", "rest", "--seconds", 4)
SHOCKS = ("--test", "sensory", "--arm", "--current-ma", 20, "--rate-hz", 7)


@pytest.fixture
def out(tmp_path):
    return tmp_path / "recording.edf"


@pytest.fixture
def acquire(run, out):
    return lambda device, cable, *options: run(
        "acquire", "--device", device, "--port", cable.port, "--out", out, *options
    )


@pytest.mark.parametrize(
    ("test", "code"),
    [
        ("abr", "normal_abr"),
        ("sensory", "normal_conduction"),
        ("motor", "normal_conduction"),
        ("needle", "denervation"),
        ("eng", "afferent_activity"),
    ],
)
def test_the_virtual_rig_records_what_interpret_and_mne_can_read(run, out, test, code):
    assert run("acquire", "--device", "virtual", "--test", test, "--out", out).exit_code == 0
    assert code in codes(ranvier.interpret(out))
    raw = mne.io.read_raw_edf(out, verbose="error")
    assert f"Ranvier key test={test}" in raw.annotations.description
    assert 1e-7 < np.abs(raw.get_data()).max() < 0.02
    assert run("acquire", "--device", "virtual", "--test", test, "--out", out).exit_code == 2


def after(count, action):
    """Damage that acts once, after this many pieces of data."""
    counter = itertools.count()
    return lambda content: action(content) if len(content) > 100 and next(counter) == count else [content]


def test_split_reads_and_garbage_lose_nothing(acquire, out):
    with peers.rig(damage=lambda content: [content[:3], content[3:], b"\xa5\xff\x00" * bool(content)]) as cable:
        assert acquire("rig", cable, *NEEDLE).exit_code == 0
    assert np.isfinite(loaded(out).traces[0].samples).all()


@pytest.mark.parametrize(
    "damage", [lambda content: [], lambda content: [content[:50] + b"x" + content[51:]]], ids=["lost", "corrupt"]
)
def test_a_lost_frame_is_a_gap_of_its_true_length(acquire, out, damage):
    with peers.rig(damage=after(100, damage)) as cable:
        acquire("rig", cable, *NEEDLE)
    assert ranvier.interpret(out).recordings[0]["gaps_s"] == [[1.0, 1.01]]


@pytest.mark.parametrize(
    ("mishap", "message"),
    [
        (lambda cable: setattr(cable, "plugged", False), "unplugged"),
        (lambda cable: setattr(cable, "damage", lambda content: []), "sent no samples"),
        (lambda cable: cable.device.fail(1), "over-current"),
        (lambda cable: cable.device.fail(2), "load fault"),
    ],
    ids=["unplugged", "silence", "over-current", "load"],
)
def test_a_mishap_stops_the_shocks_and_keeps_the_recording(acquire, out, mishap, message):
    with peers.rig(damage=after(150, lambda content: [mishap(cable) or content])) as cable:
        result = acquire("rig", cable, *SHOCKS, "--sweeps", 5000)
    assert (result.exit_code, message in " ".join(result.output.split())) == (1, True)
    assert message == "unplugged" or not (cable.device.running or cable.device.armed)
    recording = ranvier.interpret(out).recordings[0]
    assert len(recording["traces"]) >= 3
    assert any("ended early" in note for note in recording.notes)


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_real_signal_to_the_command(out, number):
    with peers.Cable(VirtualRig(real_time=True)) as cable:
        options = ["--device", "rig", "--port", cable.port, "--out", out, *SHOCKS, "--sweeps", 400]
        process = subprocess.Popen(
            [sys.executable, "-m", "ranvier", "acquire", *map(str, options)], stderr=subprocess.PIPE, text=True
        )
        while cable.device.stimuli_given < 4 and process.poll() is None:
            time.sleep(0.02)
        process.send_signal(number)
        assert f"interrupted by {number.name}" in process.communicate()[1]
    assert (cable.device.armed, len(loaded(out).traces) >= 2) == (False, True)


def test_an_exception_stops_the_shocks_and_keeps_the_recording(acquire, out, monkeypatch):
    monkeypatch.setattr(Acquisition, "_count", lambda *arguments: 1 / 0)
    with peers.rig() as cable, pytest.raises(ZeroDivisionError):
        acquire("rig", cable, *SHOCKS)
    assert (cable.device.running, out.exists()) == (False, True)


def test_the_rigs_watchdog_stops_it_when_the_host_goes_quiet():
    device = VirtualRig(real_time=True)
    Rig(link.Link(device, "virtual"), "sensory", armed=True).start(link.Pulse(20, 100, 1))
    device._heard -= 2
    device.read()
    assert not (device.running or device.armed)


@pytest.mark.parametrize(
    "options",
    [
        (*SHOCKS, "--current-ma", 81),
        (*SHOCKS, "--current-ma", 0.5),
        (*SHOCKS, "--current-ma", "nan"),
        (*SHOCKS, "--width-us", 40),
        (*SHOCKS, "--width-us", 1001),
        (*SHOCKS, "--rate-hz", 7.5),
        (*SHOCKS, "--rate-hz", 0),
        ("--test", "sensory", "--current-ma", 20),
        ("--test", "sensory", "--arm"),
    ],
)
def test_unsafe_settings_are_refused_before_a_byte_is_sent(acquire, options):
    with peers.rig() as cable:
        assert acquire("rig", cable, *options).exit_code == 2
    assert cable.heard == b""


def test_devices_opens_no_port(run, monkeypatch):
    port = SimpleNamespace(device="COM9", vid=0x2E73, pid=6, description="USB")
    monkeypatch.setattr("serial.tools.list_ports.comports", lambda: [port])
    monkeypatch.setattr(serial, "Serial", None)
    assert "2E73:0006 USB Muscle SpikerBox Pro" in " ".join(run("devices").output.split())


@pytest.fixture
def brief_rate_check(monkeypatch):
    """A busy test machine is no clock; the rate check has a test of its own."""
    monkeypatch.setattr(spikerbox, "RATE_CHECK_S", 0.3)
    monkeypatch.setattr(spikerbox, "_RATE_TOLERANCE", 0.45)


def test_a_spikerbox_with_split_reads_and_lost_bytes(acquire, out, brief_rate_check):
    def damage(content):
        return [content[:-1]] if 12_000 < box.sent < 12_000 + len(content) else [content[:1], content[1:]]

    box = peers.Box()
    with peers.Cable(box, damage) as cable:
        assert acquire("spikerbox", cable, *NEEDLE[:4], "--seconds", 2, "--uv-per-count", 2).exit_code == 0
    (trace,) = loaded(out).traces
    assert (trace.rate_hz, np.isnan(trace.samples).any()) == (10_000, True)
    assert set(trace.samples[np.isfinite(trace.samples)].round()) == {-200, 200}
    assert b"update" not in cable.heard


@pytest.mark.parametrize(
    ("mishap", "message"), [(("plugged", False), "unplugged"), (("damage", lambda content: []), "sent no samples")]
)
def test_a_dead_spikerbox_keeps_the_recording(acquire, out, brief_rate_check, mishap, message):
    box = peers.Box()
    with peers.Cable(box, lambda content: [setattr(cable, *mishap) or b"" if box.sent > 20_000 else content]) as cable:
        assert message in " ".join(acquire("spikerbox", cable, *NEEDLE).output.split())
    assert len(loaded(out).traces[0].samples) > 2000


def test_a_spikerbox_at_the_wrong_rate_is_refused(acquire, out):
    with peers.Cable(peers.Box(rate_hz=7400)) as cable:
        assert "latencies could not be trusted" in acquire("spikerbox", cable, *NEEDLE).output
    assert not out.exists()


def test_calibration(run, brief_rate_check):
    with peers.Cable(peers.Box()) as cable:
        assert "--uv-per-count 0.5" in run("calibrate", "--port", cable.port, "--signal-uv", 100).output


@pytest.mark.parametrize(("fault_at", "exit_code", "pulses"), [(None, 0, 4), (3, 1, 3)])
def test_a_p24_with_a_spikerbox(acquire, out, brief_rate_check, fault_at, exit_code, pulses):
    stimulator = peers.Stimulator(fault_at)
    with (
        peers.Cable(stimulator, lambda content: [content[:7], content[7:]]) as shocks,
        peers.Cable(peers.Box(marks=stimulator.just_pulsed)) as cable,
    ):
        result = acquire("spikerbox", cable, *SHOCKS, "--rate-hz", 3, "--sweeps", 4, "--stimulator", shocks.port)
    assert result.exit_code == exit_code, result.output
    assert stimulator.commands[: pulses + 3] == [p24.DEVICE_ID, p24.INIT, *[p24.PULSE] * pulses, p24.STOP]
    assert [trace.stimulus_ma for trace in loaded(out).traces][:2] == [20, 20]


@pytest.mark.parametrize(
    ("mishap", "message"), [(("plugged", False), "unplugged"), (("damage", lambda content: []), "sent no reply")]
)
def test_a_dead_p24_is_never_asked_twice(mishap, message):
    stimulator = peers.Stimulator()
    with peers.Cable(stimulator) as cable:
        driver = p24.P24(p24.open_link(cable.port), armed=True)
        driver.start(link.Pulse(10, 200, 7))
        setattr(cable, *mishap)
        with pytest.raises(link.DeviceError, match=message):
            while True:
                driver.pulse_if_due()
        driver.link.close()
    assert stimulator.commands.count(p24.PULSE) <= 2
    assert message == "unplugged" or stimulator.commands[-1] == p24.STOP
