"""Cutting the sweep after each stimulus out of a stream, while it is recorded."""

import numpy as np

from ranvier.hardware.devices.link import Chunk
from ranvier.model.recording import Samples


class SweepCutter:
    def __init__(self, size: int) -> None:
        self.size = size
        self._begun: list[Samples] = []

    def feed(self, chunk: Chunk) -> list[Samples | None]:
        """The sweeps that this chunk completes, with None for each that a gap broke."""
        broken = self._begun if chunk.lost else []
        going_on = [] if chunk.lost else [np.concatenate([sweep, chunk.counts]) for sweep in self._begun]
        sweeps = going_on + [chunk.counts[at:] for at in chunk.stimuli]
        self._begun = [sweep for sweep in sweeps if len(sweep) < self.size]
        return [*(None for _ in broken), *(sweep[: self.size] for sweep in sweeps if len(sweep) >= self.size)]
