import numpy as np
import pytest

import ranvier
from ranvier.simulation import abr
from tests.hardware import exports
from tests.helpers import DATA, abr_report, codes, needs_data, write

LEVELS = [80, 70, 60, 50, 40, 30, 20, 10]


def mouse(folder, threshold_db, seed=0, **options):
    columns = abr.level_series(abr.Mouse(threshold_db), LEVELS, seed, 0.05, 1)
    return abr_report(folder, columns, **{"species": "mouse", "level_scale": "SPL", "age_years": None, **options})


def test_peaks_and_threshold(tmp_path):
    ear = mouse(tmp_path, 35).recordings[0]
    assert ear["threshold_db"] == 40
    for trace in ear["traces"][:4]:
        found = {name: wave["latency_ms"] for name, wave in trace["waves"].items()}
        assert found == pytest.approx(abr.Mouse().latencies(trace["level_db"]), abs=0.1)


@pytest.mark.parametrize("seed", range(8))
def test_noise_is_no_response(tmp_path, seed):
    ear = mouse(tmp_path, 120, seed).recordings[0]
    assert ear["threshold_db"] is None
    assert "present" not in {trace["response"] for trace in ear["traces"]}


def test_a_wrong_unit_is_not_interpreted(tmp_path):
    assert codes(mouse(tmp_path, 35, unit="mV")) == {"likely_unit_error"}


def test_a_response_in_silence_sets_no_threshold(tmp_path):
    path = write(tmp_path, "masked", exports.epl([80, 60, "-Inf"], exports.MICROVOLTS[[0, 1, 0]]))
    assert codes(ranvier.interpret(path, species="mouse")) == {"response_in_silence"}


def test_no_human_criterion_judges_an_animal(demo):
    typed_by_the_examiner = {"denervation", "no_denervation"}
    for path in (demo / "studies").glob("*.yaml"):
        if "bench" not in path.name:
            study = ranvier.load_study(path, species="dog")
            judged = {item.code for item in ranvier.interpret(study).findings if item.status in ("normal", "abnormal")}
            assert judged <= (typed_by_the_examiner if study.muscles else set()), path.name


@needs_data
def test_against_a_published_analysis():
    folder = DATA / "formats" / "epl"
    ear = ranvier.interpret(folder / "ABR-52-3", species="mouse").recordings[0]
    waves = {trace["level_db"]: trace["waves"] for trace in ear["traces"]}
    marked = np.loadtxt(folder / "ABR-52-3-analyzed.txt", skiprows=6)
    errors = [
        abs(waves[row[0]][f"P{at + 1}"]["latency_ms"] - row[3 + 4 * at])
        for row in marked
        if row[0] >= 20
        for at in range(5)
    ]
    assert abs(ear["threshold_db"] - 15) <= 5
    assert np.mean(np.array(errors) <= 0.1) >= 0.9


@needs_data
def test_real_animals_without_a_threshold():
    deaf = ranvier.interpret(DATA / "formats/tdt/biosigrz_deaf.txt", species="mouse").recordings[0]
    assert (deaf["threshold_db"], deaf["threshold"]["relation"], deaf["threshold"]["level_db"]) == (None, ">", 90)
    assert codes(ranvier.interpret(DATA / "formats/epl/ABR-142-10", species="mouse")) == {"response_in_silence"}
