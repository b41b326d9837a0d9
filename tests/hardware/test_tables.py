"""Plain tables, study files and rule packs, as people and spreadsheets save them."""

import re

import numpy as np
import pytest

import ranvier
from ranvier import RanvierError
from ranvier.hardware.formats import sheet
from tests.hardware import exports
from tests.helpers import loaded, workbook, write

TABLE = exports.table()
HEADER, BODY = TABLE.split("\n", 1)
IN_SECONDS = re.sub(r"^[\d.]+", lambda time: f"{float(time[0]) / 1000:.6g}", BODY, flags=re.MULTILINE)
FORMS = {
    "bom": TABLE.encode("utf-8-sig"),
    "utf-16": TABLE.encode("utf-16"),
    "utf-16 unmarked": TABLE.encode("utf-16-be"),
    "cp1252": TABLE.encode("cp1252"),
    "korean": ("청성뇌간반응 검사\n" + TABLE.replace("µ", "μ")).encode("cp949"),
    "semicolons": TABLE.replace(",", ";").replace(".", ","),
    "tabs": TABLE.replace(",", "\t").replace("\n", "\r\n"),
    "title": "Hearing clinic, room 2\n\n" + TABLE,
    "blank rows": TABLE.replace("\n", "\n,,,\n\n"),
    "capitals": TABLE.replace("µ", "u").upper(),
    "seconds": HEADER.replace("time_ms", "Time (s)") + "\n" + IN_SECONDS,
    "seconds unstated": HEADER.replace("time_ms", "Time") + "\n" + IN_SECONDS,
    "a row of units": "Time,80 dB,62.5 dB,40 dB\nms,µV,(uV),µV\n" + BODY,
    "a column of remarks": HEADER + ",remark\n" + BODY.replace("\n", ",checked\n"),
    "stray byte": b"\x81\n" + TABLE.encode(),
    "japanese": ("聴性脳幹反応の検査\n" + TABLE.replace("µ", "μ")).encode("cp932"),
    "xlsx": workbook(TABLE),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_of_a_table(tmp_path, form):
    recording = loaded(write(tmp_path, "ear.dat", FORMS[form]), test="abr")
    assert recording.calibrated
    assert [(trace.level_db, round(trace.rate_hz)) for trace in recording.traces] == [
        (level, 20_000) for level in exports.LEVELS
    ]
    assert np.array([trace.samples for trace in recording.traces]) == pytest.approx(exports.MICROVOLTS)


def rows(times):
    return [f"{time:.6f} {np.sin(300 * time):.5f}" for time in times]


def test_garbled_and_missing_lines_of_a_long_file_are_gaps(tmp_path):
    lines = rows(np.arange(6000) / 4000)
    lines[100], lines[4000] = lines[100] + "+\xb00.03", "\x00\x00"
    del lines[5000:5040]
    recording = loaded(write(tmp_path, "emg.txt", "\n".join(lines).encode("latin-1")), test="needle")
    (trace,) = recording.traces
    assert np.flatnonzero(np.isnan(trace.samples)).tolist() == [100, 4000, *range(5000, 5040)]
    assert trace.samples[5999] == pytest.approx(np.sin(300 * 5999 / 4000), abs=1e-4)
    assert "garbled at line 101, 4001" in recording.notes[0]


def test_uneven_and_unordered_times_are_interpolated(tmp_path):
    times = np.arange(200) * 1e-4 + np.random.default_rng(0).uniform(0, 1.5e-4, 200)
    text = "\n".join(rows(times)).replace(" ", ";").replace(".", ",")
    recording = loaded(write(tmp_path, "snap.txt", text), test="sensory")
    assert recording.traces[0].samples == pytest.approx(np.sin(0.3 * recording.traces[0].times_ms), abs=2e-3)
    assert "interpolated" in recording.notes[-1]


def test_a_first_row_of_stimuli(tmp_path):
    traces = loaded(write(tmp_path, "h.csv", "0,1.5,2\n0,7,8\n0.25,9,1\n0.5,2,3\n"), test="motor").traces
    assert [(trace.stimulus_ma, trace.rate_hz, trace.samples[0]) for trace in traces] == [(1.5, 4000, 7), (2, 4000, 8)]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("0,5\n1,6\n2,7\n3,8\n", "step of 1 does not settle it"),
        ("5\n6\n7\n", "one column of numbers and no times"),
        ("size,age\n0.1,2\n0.2,3\n0.3,4\n", "line 1: .* none of these headings is 'time_ms'"),
        (TABLE.replace("\n0,", "\nsoon,"), "line 2: 'soon' is not a number"),
        (TABLE.replace("\n0,", "\n,"), "line 2: this row has no time"),
        (TABLE + BODY, "line 202: the times do not rise"),
        (TABLE + "9e9,1,1,1\n", "line 202: the times leap"),
        ("time_ms" + ",a" * 30_000 + "\n0,1\n", "more than 20000 columns"),
    ],
    ids=range(8),
)
def test_what_is_ambiguous_or_too_large_is_refused(tmp_path, text, message):
    with pytest.raises(RanvierError, match=message):
        loaded(write(tmp_path, "t.csv", text), test="abr")


def test_size_limits(tmp_path, monkeypatch):
    with (tmp_path / "huge.csv").open("wb") as file:
        file.truncate(501_000_000)
    with pytest.raises(RanvierError, match="the limit is 500 MB"):
        loaded(tmp_path / "huge.csv", test="abr")
    monkeypatch.setattr(sheet, "MOST_CELLS", 500)
    with pytest.raises(RanvierError, match="more than 500 values"):
        loaded(write(tmp_path, "t.csv", TABLE), test="abr")


STUDY = """# 신경전도
Subject:
  Name: 검사 대상
  age_years: 34,5
measurements:
- {test: Motor, nerve: median, latency_ms: 3,5, amplitude_mv: 10,25}
"""


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp949"])
def test_a_study_with_decimal_commas(tmp_path, encoding):
    study = ranvier.load_study(write(tmp_path, "s.yaml", STUDY.encode(encoding)))
    (nerve,) = study.measurements
    assert (study.subject.name, study.subject.age_years, nerve.latency_ms, nerve.amplitude_mv) == (
        "검사 대상",
        34.5,
        3.5,
        10.25,
    )


def test_a_comma_that_may_mark_thousands(tmp_path):
    with pytest.raises(RanvierError, match=r"line 6: 10,250 is ambiguous; write 10\.250 or 10250"):
        ranvier.load_study(write(tmp_path, "s.yaml", STUDY.replace("10,25", "10,250")))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp949"])
def test_a_pack_with_decimal_commas(tmp_path, encoding):
    pack = "norms:\n- id: abr.insert_tube\n  title: 삽입형 이어폰\n  source: {cite: ranvier, evidence: project}\n"
    folder = write(tmp_path, "pack/n.yaml", (pack + "  values: {delay_ms: 0,8}\n").encode(encoding)).parent
    path = write(tmp_path, "ear.csv", TABLE)
    report = ranvier.interpret(path, ranvier.load_knowledge(folder), test="abr", tube_delay_removed=False)
    assert "delay of 0.8 ms" in report.recordings[0].notes[0]
