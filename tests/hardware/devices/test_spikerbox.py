"""The SpikerBox driver through pyserial, against simulated boxes."""

import edfio
import numpy as np
import pytest

from ranvier.hardware.devices import link, spikerbox
from tests.hardware.devices import peers
from tests.hardware.devices.peers import NEEDLE, said
from tests.helpers import loaded

pytestmark = peers.needs_terminals
BRIEF = (*NEEDLE[:4], "--seconds", 1)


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


@pytest.mark.parametrize(
    ("kind", "rate_hz"),
    [("MUSCUSB1", 10_000), ("NEURONSS", 10_000), ("HEARTSS", 5025), ("HBLEOSB", 10_050), ("PLANTSS", 10_050)],
)
def test_each_type_is_filed_at_its_true_rate(acquire, out, brief_rate_check, kind, rate_hz):
    with peers.Cable(peers.Box(rate_hz, kind=kind)) as cable:
        assert acquire("spikerbox", cable, *BRIEF).exit_code == 0
    assert loaded(out).traces[0].rate_hz == pytest.approx(rate_hz, abs=0.01)


@pytest.mark.parametrize(("kind", "message"), [("HBSBPRO", "too slow"), ("NEW", "unknown SpikerBox type 'NEW'")])
def test_other_types_are_refused_with_the_reason(acquire, kind, message):
    with peers.Cable(peers.Box(kind=kind)) as cable:
        assert message in said(acquire("spikerbox", cable, *BRIEF))


def test_the_second_baud_rate_is_tried(acquire, brief_rate_check, monkeypatch):
    box = peers.Box(kind="HHIBOX")
    identity = box.answers.pop(b"b:;")
    monkeypatch.setattr(spikerbox, "IDENTITY_S", 1)
    monkeypatch.setattr(
        link.Link, "set_baud", lambda _, baud: baud == 500_000 and box.answers.update({b"b:;": identity})
    )
    with peers.Cable(box) as cable:
        assert "no SpikerBox identity at 222222 baud" in said(acquire("spikerbox", cable, *BRIEF, "--baud", 222_222))
        assert acquire("spikerbox", cable, *BRIEF).exit_code == 0


@pytest.mark.parametrize(
    ("options", "commands", "filed"),
    [
        ((), b"gainoff:1;\nhpfoff:1;", "gain:low HP:low"),
        (("--gain", "high", "--high-pass", "high"), b"gainon:1;\nhpfon:1;", "gain:high HP:high"),
    ],
)
def test_a_human_spikerbox_is_always_set(run, acquire, out, brief_rate_check, options, commands, filed):
    with peers.Cable(peers.Box(5000, kind="HUMANSB", bits=14)) as cable:
        assert acquire("spikerbox", cable, *BRIEF, *options).exit_code == 0
        run("calibrate", "--port", cable.port, "--signal-uv", 100, *options)
    assert cable.heard.count(commands) == 2
    assert edfio.read_edf(out).signals[0].prefiltering == filed


def test_a_gain_that_cannot_be_set_is_refused(acquire):
    with peers.Cable(peers.Box()) as cable:
        assert "cannot be set" in said(acquire("spikerbox", cable, *BRIEF, "--gain", "high"))


def test_a_spike_stations_filters_are_filed(acquire, out, brief_rate_check):
    answers = {
        b"filter?:0;": b"hpfilter:1_70;lpfilter:1_2500.5;notch:1_-1;hpfilter:2_0.1;notch:2_50;",
        b"preset?:0;": b"preset:1_EMG;preset:2_EEG;",
    }
    with peers.Cable(peers.Box(42_661.5, kind="UNIBOX", bits=14, answers=answers)) as cable:
        assert acquire("spikerbox", cable, *BRIEF).exit_code == 0
    assert edfio.read_edf(out).signals[0].prefiltering == "HP:70Hz LP:2500.5Hz"
    assert "The filters were HP:70Hz LP:2500.5Hz, with the preset EMG." in loaded(out).notes
