"""Simulated sweeps, from table to values."""

import numpy as np
import pytest

import ranvier
from ranvier.simulation import conduction as sim
from ranvier.simulation.signals import as_table
from tests.helpers import codes, write

TIMES = sim.SENSORY_TIMES_MS
MEDIAN = {"nerve": "median", "side": "right", "unit": "uV", "negative_up": False}


def sensory(folder, columns, **options):
    path = write(folder, "snap.csv", as_table(TIMES, columns))
    return ranvier.interpret(path, **{"test": "sensory", "distance_mm": 140, **MEDIAN, **options})


def motor(folder, columns, **options):
    path = write(folder, "cmap.csv", as_table(sim.MOTOR_TIMES_MS, columns))
    return ranvier.interpret(path, **{"test": "motor", **MEDIAN, **options})


def checks(report):
    return {
        (fact.values["quantity"], fact.values["order"]): fact.values for fact in report.facts if fact.type == "check"
    }


@pytest.mark.parametrize("artefact_uv", [0, 600, -600])
@pytest.mark.parametrize("dip", [0, 0.2])
@pytest.mark.parametrize("clip_uv", [1e9, 200])
def test_the_onset_survives_artefact_dip_and_clipping(tmp_path, artefact_uv, dip, clip_uv):
    ((_, noise),) = sim.sensory_sweeps(3, 0, count=1, artefact_uv=artefact_uv, noise_uv=0.4)
    sweep = np.clip(noise + sim.evoked_potential(TIMES, 3.0, 20, 1.4, dip), -clip_uv, clip_uv)
    (trace,) = sensory(tmp_path, [("sweep", sweep)]).recordings[0]["traces"]
    assert trace["onset_ms"] == pytest.approx(2.8 if dip else 3.0, abs=0.15)
    assert trace["amplitude"] == pytest.approx(20 * (1 + dip), rel=0.15)


@pytest.mark.parametrize("method", ["tail_fit", "yoo"])
def test_each_sweep_and_the_average(tmp_path, method):
    report = sensory(tmp_path, sim.sensory_sweeps(2.8, 30, artefact_uv=5), method=method, skin_temperature_c=33)
    recording = report.recordings[0]
    assert sorted(trace["velocity_m_s"] for trace in recording["traces"])[:9] == pytest.approx([50] * 9, abs=4)
    assert (recording["average"]["onset_ms"], recording["average"]["peak_ms"]) == pytest.approx((2.8, 3.5), abs=0.1)
    assert 200 < recording["spectrum_peak_hz"] < 400
    velocity = checks(report)["velocity", 0]
    assert velocity["corrected"] - velocity["value"] == pytest.approx(2.8)
    assert codes(report) == {"normal_conduction"}


def test_yoos_threshold_adapts_as_the_paper_says():
    from ranvier.extraction.conduction.deflection import Deflection
    from ranvier.extraction.conduction.yoo import AdaptiveThreshold

    threshold = AdaptiveThreshold({"threshold_share": 0.06, "earlier_weight": 0.8})
    for size in (100, 50):
        sweep = sim.evoked_potential(TIMES, 3, size, 1.4)
        peak = int(np.argmin(sweep))
        threshold.measure(TIMES, sweep, Deflection(TIMES, -sweep, -1, 1, 0, peak, peak, peak, False), adapt=True)
    assert threshold.earlier == pytest.approx([6, (3 + 0.8 * 6) / 2])


@pytest.mark.parametrize("seed", range(10))
def test_noise_on_an_artefact_is_absent_and_has_no_latency(tmp_path, seed):
    report = sensory(tmp_path, sim.sensory_sweeps(3, 0, seed=seed, artefact_uv=60 * (seed - 5)))
    assert all(trace["onset_ms"] is None for trace in report.recordings[0]["traces"])
    assert checks(report)["amplitude", 0]["absent"]


def test_a_noisy_sweep_is_inconclusive_and_a_wrong_unit_is_not_interpreted(tmp_path):
    assert codes(sensory(tmp_path, sim.sensory_sweeps(3, 4, count=1, noise_uv=5))) == {"response_inconclusive"}
    for unit in ("mV", "nV"):
        assert codes(sensory(tmp_path, sim.sensory_sweeps(3, 20), unit=unit)) == {
            "response_inconclusive",
            "likely_unit_error",
        }


def test_a_subthreshold_sweep_cancels_a_ringing_artefact(tmp_path):
    ringing = 300 * np.exp(-TIMES / 1.5) * np.cos(2.5 * TIMES) * (TIMES >= 0)
    ((_, sweep),) = sim.sensory_sweeps(3, 15, count=1, artefact_uv=0, noise_uv=0.3)
    traces = sensory(tmp_path, [("20 mA", sweep + ringing), ("subthreshold", ringing / 5)]).recordings[0]["traces"]
    assert [trace["onset_ms"] for trace in traces] == [pytest.approx(3, abs=0.1), None]


@pytest.mark.parametrize(
    ("size_mv", "duration_ms", "verdict"),
    [(7.6, 5.5, "normal"), (3, 5.5, "conduction_block"), (4.5, 9, "demyelinating")],
)
def test_two_motor_sites(tmp_path, size_mv, duration_ms, verdict):
    columns = [("Wrist", sim.motor_sweep(3.5, 8)), ("Elbow", sim.motor_sweep(7.5, size_mv, duration_ms))]
    write(tmp_path, "cmap.csv", as_table(sim.MOTOR_TIMES_MS, columns))
    recording = {"test": "motor", "file": "cmap.csv", "distances_mm": {"wrist": 80, "elbow": 220}, **MEDIAN}
    report = ranvier.interpret(write(tmp_path, "study.yaml", {"recordings": [recording]}))
    values = {key: check["value"] for key, check in checks(report).items()}
    assert (values["velocity", 1], values["amplitude", 0], values["duration", 0]) == pytest.approx(
        (55, 8, 5.5), rel=0.05
    )
    assert next(fact for fact in report.facts if fact.type == "nerve_result").values["verdict"] == verdict


def test_a_motor_sweep_from_an_unknown_site_is_not_called_slow(tmp_path):
    assert codes(motor(tmp_path, [("sweep", sim.motor_sweep(8.2, 8))])) == {"nerve_not_assessed"}


def test_a_clipped_response_gives_no_amplitude(tmp_path):
    report = motor(tmp_path, [("sweep", np.clip(sim.motor_sweep(3.5, 9), -3000, 3000))], distance_mm=80)
    assert ("amplitude", 0) not in checks(report)
    assert checks(report)["onset", 0]["value"] == pytest.approx(3.5, abs=0.2)


@pytest.mark.parametrize(("latencies", "expected"), [([28, None, 26.5, 29] * 2, 26.5), ([None] * 8, None)])
def test_the_earliest_f_wave(tmp_path, latencies, expected):
    columns = [("sweep", sim.motor_sweep(3.5, 8, seed=seed, late_ms=late)) for seed, late in enumerate(latencies)]
    check = checks(motor(tmp_path, columns, late_response="f_wave"))["f_latency", 0]
    assert check.get("value") == (expected and pytest.approx(expected, abs=0.3))


def cadwell(sweeps, currents):
    rows = ["Test Name,H-Reflex", "Test Item,Left Tibial", "Patient Name,", "Patient ID,", "Test Date,"]
    rows.append("Trace Label," + ",".join(f'"Tr {n} : {ma} mA : 200 µs"' for n, ma in enumerate(currents)))
    rows += ["Sensitivity (µV/Div)" + ",1000" * len(sweeps), "ms/Sample" + ",0.1563" * len(sweeps)]
    times = np.arange(384) / 6.4 - 5
    columns = np.array([np.interp(times, sim.MOTOR_TIMES_MS, sweep) for sweep in sweeps])
    rows += [
        ("" if at else "Trace Data (µV)") + "".join(f",{value:.3f}" for value in row)
        for at, row in enumerate(columns.T)
    ]
    return "\r\n".join(rows).encode("latin-1")


def test_a_cadwell_h_reflex_series_needs_no_study(tmp_path):
    sweeps = [
        np.random.default_rng(0).normal(0, 5, 650),
        sim.motor_sweep(4.5, 1, late_ms=30),
        sim.motor_sweep(4.5, 9, seed=1),
    ]
    report = ranvier.interpret(write(tmp_path, "h.csv", cadwell(sweeps, [0, 10, 40])))
    recording = report.recordings[0]
    assert (recording.side, [trace["response"] for trace in recording["traces"]]) == (
        "left",
        ["absent", "present", "present"],
    )
    assert "puts it at 5 ms" in recording.notes[0]
    assert checks(report)["h_latency", 0]["value"] == pytest.approx(30, abs=0.3)
