"""Everything received in one acquisition, and its EDF+ file."""

from datetime import datetime
from pathlib import Path
from typing import Any

import numpy as np

from ranvier.files.writing import replacing
from ranvier.hardware.devices.link import Amplifier, Chunk
from ranvier.hardware.formats.edf import GAP, KEY_PREFIX, NOTE_PREFIX, STIMULUS_PREFIX
from ranvier.model.recording import Samples


class Tape:
    def __init__(self, amplifier: Amplifier) -> None:
        self.amplifier = amplifier
        self.began = datetime.now()
        self.length = 0
        self.gaps: list[tuple[int, int]] = []
        self.stimuli: list[tuple[int, str]] = []
        self._counts = np.zeros(1 << 16, np.int16)

    def add(self, chunk: Chunk, label: str) -> None:
        if self.length:
            self.skip(chunk.lost)
        self.stimuli += [(self.length + at, label) for at in chunk.stimuli]
        self._extend(len(chunk.counts))[:] = chunk.counts

    def skip(self, samples: int) -> None:
        if samples:
            self.gaps.append((self.length, samples))
            self._extend(samples)

    def _extend(self, samples: int) -> Samples:
        while self.length + samples > len(self._counts):
            self._counts = np.concatenate([self._counts, np.zeros_like(self._counts)])
        self.length += samples
        return self._counts[self.length - samples : self.length]

    def unbroken(self, start: int, size: int) -> Samples | None:
        """These samples, unless a gap falls among them."""
        broken = any(at < start + size and start < at + length for at, length in self.gaps[-200:])
        return None if broken else self._counts[start : start + size]

    def write(self, path: Path, keys: dict[str, Any], notes: list[str]) -> None:
        """EDF+C, in which a gap keeps its place as zeros under an annotation."""
        import edfio

        amplifier = self.amplifier
        size, record_s = _record(amplifier.rate_hz)
        padding = -self.length % size
        gaps = [*self.gaps, *[(self.length, padding)] * bool(padding)]
        scale, top = amplifier.uv_per_count or 1.0, amplifier.full_scale
        signal = edfio.EdfSignal.from_digital(
            np.pad(self._counts[: self.length], (0, padding)),
            size / record_s,
            label=str(keys["test"]).upper(),
            physical_dimension="uV" if amplifier.uv_per_count else "",
            physical_range=(-(top + 1) * scale, top * scale),
            digital_range=(-top - 1, top),
        )

        def seconds(samples: int) -> float:
            return round(samples * record_s / size, 7)

        texts = [f"{KEY_PREFIX}{key}={value}" for key, value in keys.items()] + [NOTE_PREFIX + note for note in notes]
        # One a record, since every record is as long as the one with the most text.
        last = (self.length - 1) // size
        annotations = [
            edfio.EdfAnnotation(round(min(at, last) * record_s, 7), None, text) for at, text in enumerate(texts)
        ]
        annotations += [edfio.EdfAnnotation(seconds(at), seconds(length), GAP) for at, length in gaps]
        annotations += [edfio.EdfAnnotation(seconds(at), None, STIMULUS_PREFIX + label) for at, label in self.stimuli]
        equipment = "".join(letter if letter.isascii() and letter.isalnum() else "_" for letter in amplifier.name)[:30]
        edf = edfio.Edf(
            [signal],
            recording=edfio.Recording(startdate=self.began.date(), equipment_code=equipment or "X"),
            starttime=self.began.time().replace(microsecond=0),
            data_record_duration=record_s,
            annotations=annotations,
        )
        with replacing(path) as scratch:
            edf.write(scratch)


def _record(rate_hz: float) -> tuple[int, float]:
    """Samples and seconds a record: within EDF's 61,440 bytes, and as near the true rate as eight characters allow."""
    options = [(size, round(size / rate_hz, 6)) for size in range(round(rate_hz / 4), round(rate_hz / 4) + 400)]
    return min(options, key=lambda option: round(abs(option[0] / option[1] - rate_hz), 6))
