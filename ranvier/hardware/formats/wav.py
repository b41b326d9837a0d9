"""A WAV file, with the events file that Spike Recorder writes beside it. A study gives the size of a count."""

from pathlib import Path

import numpy as np

from ranvier.files.text import MEGABYTE, read_text
from ranvier.hardware.formats.counts import from_counts
from ranvier.hardware.formats.sheet import number
from ranvier.model.errors import RanvierError
from ranvier.model.recording import MOST_SAMPLES, Contents, Event, Trace
from ranvier.model.study import RecordingKeys

NAME = "WAV"
_BITS = {"PCM_U8": 8, "PCM_S8": 8, "PCM_16": 16, "PCM_24": 24, "PCM_32": 32}


def recognises(head: bytes) -> bool:
    return head[:4] in (b"RIFF", b"RIFX", b"RF64") and head[8:12] == b"WAVE"


def events_file(path: Path) -> Path:
    return path.with_name(f"{path.stem}-events.txt")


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
    contents = Contents(NAME, traces)
    if (events := events_file(path)).is_file():
        contents.companions.append(events)
        _read_events(events, contents)
    return contents


def _read_events(path: Path, contents: Contents) -> None:
    text = read_text(path, 20 * MEGABYTE) if path.stat().st_size else ""
    garbled = []
    for at, line in enumerate(text.split("\n"), start=1):
        name, _, time = line.partition(",")
        if line.strip() and not line.lstrip().startswith("#"):
            if (time_s := number(time)) is None:
                garbled.append(at)
            else:
                contents.events.append(Event(name.strip(), time_s))
    if garbled:
        contents.notes.append(f"Warning: {len(garbled)} lines of the events file are garbled, first line {garbled[0]}.")
