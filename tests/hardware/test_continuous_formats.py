"""WAV, WFDB and EDF, each with the faults that break other readers."""

import struct

import edfio
import numpy as np
import pytest

from ranvier import RanvierError
from ranvier.simulation.signals import as_wav
from tests.helpers import loaded, write

COUNTS = np.round(900 * np.sin(np.arange(2000) / 7))
WAV = as_wav(COUNTS, 10_000, 1)


@pytest.mark.parametrize(
    "content",
    [
        WAV,
        WAV + b"LIST\x04\0\0\0INFO",
        WAV[:36] + b"junk\x03\0\0\0abc\0" + WAV[36:],
        WAV[:4] + struct.pack("<I", 36) + WAV[8:],
        WAV[:4] + struct.pack("<I", 2**31) + WAV[8:],
    ],
    ids=["plain", "trailing chunk", "odd chunk first", "RIFF size too small", "RIFF size too large"],
)
def test_wav(tmp_path, content):
    (trace,) = loaded(write(tmp_path, "site.bin", content), test="needle", uv_per_count=0.5).traces
    assert (trace.rate_hz, trace.samples.tolist()) == (10_000, (COUNTS / 2).tolist())


def record(folder, header, content):
    write(folder, "r.dat", content)
    return write(folder, "r.hea", header)


@pytest.mark.parametrize(
    ("header", "kind"),
    [
        ("r 1 4000 2000\nr.dat 16 500/mv 16 0 0 0 0 EMG\n", "<i2"),
        ("r 1 4000\rr.dat 61 0.5/uV\r# note\r", ">i2"),
        ("a/r 1 4000\na/r.dat 32 500\n", "<i4"),
    ],
)
def test_wfdb(tmp_path, header, kind):
    recording = loaded(record(tmp_path, header.encode(), COUNTS.astype(kind).tobytes()), test="needle")
    assert recording.calibrated
    assert recording.traces[0].samples == pytest.approx(2 * COUNTS, rel=1e-6)


def test_wfdb_format_212(tmp_path):
    first, second = (COUNTS[start::2].astype(int) & 0xFFF for start in (0, 1))
    packed = np.column_stack([first & 255, first >> 8 | second >> 8 << 4, second & 255]).astype(np.uint8).tobytes()
    assert (
        loaded(record(tmp_path, "r 1 4000\nr.dat 212 1/uV\n", packed), test="needle").traces[0].samples.tolist()
        == COUNTS.tolist()
    )


def test_wfdb_with_no_gain_is_uncalibrated(tmp_path):
    recording = loaded(record(tmp_path, "r 1 4000\nr.dat 16\n", COUNTS.astype("<i2").tobytes()), test="needle")
    assert not recording.calibrated
    assert "no gain" in recording.notes[0]


def test_wfdb_shorter_than_its_header(tmp_path):
    with pytest.raises(RanvierError, match=r"r\.hea: r\.dat holds 2000 samples, but the header says 3000"):
        loaded(record(tmp_path, "r 1 4000 3000\nr.dat 16 500/mV\n", COUNTS.astype("<i2").tobytes()), test="needle")


@pytest.mark.parametrize(
    ("unit", "microvolts"),
    [(b"uV ", 1), (b"nV ", 1e-3), (b"\xb5V ", 1), ("µV".encode(), 1), ("μV".encode(), 1), (b"mV ", 1e3)],
)
@pytest.mark.parametrize("record_s", [0.05, 0.2])
def test_edf_units_and_record_lengths(tmp_path, unit, microvolts, record_s):
    signal = edfio.EdfSignal(COUNTS, 10_000, physical_dimension="@@@", physical_range=(-32768, 32767))
    content = edfio.Edf([signal], data_record_duration=record_s).to_bytes().replace(b"@@@", unit)
    recording = loaded(write(tmp_path, "site.edf", content), test="needle")
    assert (recording.calibrated, recording.traces[0].rate_hz) == (True, 10_000)
    assert recording.traces[0].samples == pytest.approx(COUNTS * microvolts, rel=1e-6)


def discontinuous_edf(second_record_at, rate_hz=1000):
    signal = edfio.EdfSignal(
        np.resize(COUNTS, 2 * rate_hz), rate_hz, physical_dimension="uV", physical_range=(-32768, 32767)
    )
    content = edfio.Edf([signal], annotations=[edfio.EdfAnnotation(0.5, None, "room for the stamp")]).to_bytes()
    stamp = b"+1\x14\x14\0\0\0"
    return content.replace(b"EDF+C", b"EDF+D").replace(stamp, f"+{second_record_at}\x14\x14\0".encode())


def test_edf_d_keeps_its_true_record_times(tmp_path):
    (trace,) = loaded(write(tmp_path, "site.edf", discontinuous_edf(3.5)), test="needle").traces
    assert len(trace.samples) == 4500
    assert np.isnan(trace.samples[1000:3500]).all()
    assert trace.samples[3500:] == pytest.approx(COUNTS[1000:], abs=0.01)
    with pytest.raises(RanvierError, match="overlap in time"):
        loaded(write(tmp_path, "site.edf", discontinuous_edf(0.5)), test="needle")
