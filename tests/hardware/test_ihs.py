import numpy as np
import pytest

from ranvier import RanvierError, interpret
from ranvier.simulation import abr
from tests.helpers import write


def export(ears=("R", "L"), periods_us=(50, 25), zero=100):
    """Two recordings as SmartEP writes them, padded with zeros before the stimulus."""
    rng = np.random.default_rng(0)
    header = {
        "Ear:": ears,
        "Comment:": ("", ""),
        "Intensity:": (80, 80),
        "Sweeps:": (500, 500),
        "Smp. Period:": periods_us,
    }
    header |= {"Stim. Freq.": (0, 0), "Zero Position:": (zero, zero)}
    lines = [f"{key},{','.join(f'{value},,,,,' for value in values)}," for key, values in header.items()]
    lines.append("Data Pnt:," + "Average:,Average(uV):,Buffer1:,Buffer1(uV):,Buffer2:,Buffer2(uV):," * 2)
    rows = np.arange(1, 1025)
    columns = [rows]
    for period in periods_us:
        times = (rows - zero) * period / 1000
        buffers = [(abr.Ear().response(80, times) + 0.02 * abr.eeg_noise(rng, 1024)) * (rows > 60) for _ in range(2)]
        for samples in (np.mean(buffers, axis=0), *buffers):
            columns += [np.round(samples * 1e5), samples]
    return "\r\n".join(lines + [",".join(f"{value:9.4f}" for value in row) + "," for row in np.transpose(columns)])


def test_each_ear_is_read_on_its_own_time_axis_with_its_buffers(tmp_path):
    report = interpret(write(tmp_path, "export.TXT", export()))
    assert [recording.side for recording in report.recordings] == ["right", "left"]
    for recording in report.recordings:
        assert recording["levels"][0]["replicates"] == 2
        assert recording["traces"][0]["waves"]["V"]["latency_ms"] == pytest.approx(5.5, abs=0.08)


def test_a_study_cannot_contradict_the_file_on_the_ear(tmp_path):
    with pytest.raises(RanvierError, match="'side' is given as left, but the file says right"):
        interpret(write(tmp_path, "export.TXT", export(ears="RR")), side="left")
