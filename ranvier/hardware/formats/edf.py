"""EDF and EDF+."""

import warnings
from pathlib import Path
from typing import Any

import numpy as np

from ranvier.model.errors import RanvierError
from ranvier.model.recording import MOST_SAMPLES, Contents, Trace
from ranvier.model.study import RecordingKeys
from ranvier.model.units import unit_named

NAME = "EDF"


def recognises(head: bytes) -> bool:
    return head[:8] == b"0       " and len(head) >= 256 and head[184:192].strip().isdigit()


def read(path: Path, keys: RecordingKeys) -> Contents:
    import edfio

    if path.stat().st_size > 2 * MOST_SAMPLES:
        raise RanvierError(f"more than {MOST_SAMPLES:,} samples", path)
    try:
        with warnings.catch_warnings(record=True, action="always") as caught:
            edf = edfio.read_edf(path, header_encoding="latin-1")
            if not edf.is_continuous:
                raise RanvierError("the recording has gaps (EDF+D)", path)
            traces = [_trace(signal) for signal in edf.signals]
    except RanvierError:
        raise
    except Exception as error:  # edfio reports a damaged header by whatever fails first.
        raise RanvierError(f"not a readable EDF file: {error}", path) from None
    return Contents(NAME, traces, [f"{path.name}: {warning.message}" for warning in caught])


def _trace(signal: Any) -> Trace:
    digital = signal.digital
    gain = (signal.physical_max - signal.physical_min) / (signal.digital_max - signal.digital_min)
    samples = (digital.astype(np.float32) - signal.digital_min) * np.float32(gain) + np.float32(signal.physical_min)
    trace = Trace(signal.label, samples, signal.sampling_frequency, unit=_unit(signal.physical_dimension))
    trace.keys["channel"] = signal.label
    trace.clipped = int(np.count_nonzero((digital >= signal.digital_max) | (digital <= signal.digital_min)))
    return trace


def _unit(dimension: str) -> str | None:
    """The standard allows only ASCII, but files have a micro sign in Latin-1, UTF-8 or Shift JIS."""
    readings = (dimension.encode("latin-1").decode(encoding, "replace") for encoding in ("latin-1", "utf-8", "cp932"))
    return next(filter(None, map(unit_named, readings)), None)
