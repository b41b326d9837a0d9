"""For each kind of test, a pack alone changes a label."""

import numpy as np
import pytest

import ranvier
from ranvier.simulation import abr, needle
from ranvier.simulation.signals import as_wav
from tests.helpers import abr_report, amended, codes, write


def test_the_wave_v_window(tmp_path):
    columns = abr.level_series(abr.Ear(), [80])
    moved = amended(tmp_path, "abr.wave_v_window", earliest_ms=6.5)
    usual, late = (abr_report(tmp_path, columns, knowledge=base).recordings[0]["levels"][0] for base in (None, moved))
    assert (usual["response"], usual["waves"]["V"]["latency_ms"]) == ("present", pytest.approx(5.5, abs=0.15))
    assert late["waves"]["V"]["latency_ms"] >= 6.5
    assert (late["response"], late["waves"]["V"]["provisional"]) == ("inconclusive", True)


def test_the_temperature_coefficient(tmp_path):
    row = {"test": "sensory", "nerve": "ulnar", "velocity_m_s": 41, "skin_temperature_c": 30}
    path = write(tmp_path, "s.yaml", {"measurements": [row]})
    assert "unexplained_abnormality" not in codes(ranvier.interpret(path))
    assert "unexplained_abnormality" in codes(
        ranvier.interpret(path, amended(tmp_path, "conduction.temperature", m_s_per_degree=0.5))
    )


def test_the_endplate_ratio(tmp_path):
    rng = np.random.default_rng(2)
    shape = np.concatenate([100 * np.sin(np.linspace(0, np.pi, 30)), -150 * np.sin(np.linspace(0, np.pi, 30))])
    samples = needle.recording([needle.Source("", shape, needle.random_times(rng, 5, 0.008, 0.06))], rng, 5)
    path = write(tmp_path, "site.wav", as_wav(samples, needle.RATE_HZ, 0.25))
    keys = {"test": "needle", "state": "rest", "uv_per_count": 0.25, "negative_up": False}
    packs = (None, amended(tmp_path, "needle.shape", endplate_ratio=1.2))
    assert [ranvier.interpret(path, pack, **keys).recordings[0]["trains"][0]["kind"] for pack in packs] == [
        "indeterminate",
        "endplate_spike",
    ]


def test_turning_a_rule_off(tmp_path):
    write(tmp_path, "pack/off.yaml", "turn_off: [abr.wave-iii]")
    report = abr_report(
        tmp_path, abr.level_series(abr.Ear(), [80]), knowledge=ranvier.load_knowledge(tmp_path / "pack")
    )
    assert "III" not in report.recordings[0]["levels"][0]["waves"]
    assert report.knowledge.turned_off == ["abr.wave-iii"]
