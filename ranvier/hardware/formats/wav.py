"""A WAV file. It holds counts; a study gives their size in µV."""

from pathlib import Path

import numpy as np

from ranvier.hardware.formats.counts import from_counts
from ranvier.model.errors import RanvierError
from ranvier.model.recording import MOST_SAMPLES, Contents, Trace
from ranvier.model.study import RecordingKeys

NAME = "WAV"
_BITS = {"PCM_U8": 8, "PCM_S8": 8, "PCM_16": 16, "PCM_24": 24, "PCM_32": 32}


def recognises(head: bytes) -> bool:
    return head[:4] in (b"RIFF", b"RIFX", b"RF64") and head[8:12] == b"WAVE"


def read(path: Path, keys: RecordingKeys) -> Contents:
    import soundfile

    try:
        with path.open("rb") as stream, soundfile.SoundFile(stream) as sound:
            if sound.frames * sound.channels > MOST_SAMPLES:
                raise RanvierError(f"more than {MOST_SAMPLES:,} samples", path)
            bits, rate_hz = _BITS.get(sound.subtype), sound.samplerate
            if bits is None and sound.subtype not in ("FLOAT", "DOUBLE"):
                raise RanvierError(f"the samples are compressed ({sound.subtype}); save them as PCM", path)
            width = 16 if bits and bits <= 16 else 32
            frames = sound.read(dtype=f"int{width}" if bits else "float32", always_2d=True)
    except soundfile.SoundFileError as error:
        raise RanvierError(f"not a readable WAV file: {getattr(error, 'error_string', error)}", path) from None
    if len(frames) < 2:
        raise RanvierError("the WAV file holds no samples", path)
    traces = []
    for channel, samples in enumerate(np.transpose(frames), start=1):
        label = f"channel {channel}"
        traces.append(
            from_counts(label, samples >> (width - bits), rate_hz, bits) if bits else Trace(label, samples, rate_hz)
        )
        traces[-1].keys["channel"] = str(channel)
    return Contents(NAME, traces)
