"""Shocks that the host asks for one by one, with an amplifier that only sees their marks."""

from ranvier.hardware.devices.link import Chunk, Pulse, Run
from ranvier.hardware.devices.p24 import P24

# How much signal may pass before a shock's mark is given up.
_MARK_WITHIN_S = 0.5


class PacedShocks:
    """They are counted as they are sent. The first must leave a mark; after that, no two in a row may fail to."""

    def __init__(self, stimulator: P24, run: Run, pulse: Pulse) -> None:
        self.stimulator, self.run = stimulator, run
        self.stray_marks = 0
        self._marks = self._unmarked = 0
        self._since_pulse_s = 0.0
        self._recording = False
        stimulator.prepare(pulse)

    def follow(self, chunks: list[Chunk], rate_hz: float) -> None:
        """Count the marks, and take out those that no shock can have made."""
        self._recording = bool(chunks)
        for chunk in chunks:
            self._since_pulse_s += len(chunk.counts) / rate_hz
            true_marks = chunk.stimuli[: self.stimulator.pulses_sent - self._marks] if self._unmarked else []
            self.stray_marks += len(chunk.stimuli) - len(true_marks)
            chunk.stimuli = true_marks
            if true_marks:
                self._marks += len(true_marks)
                self._unmarked = 0

    @property
    def _may_go_on(self) -> bool:
        return self.stimulator.pulses_sent < self.run.sweeps and self._unmarked < (2 if self._marks else 1)

    @property
    def spent(self) -> bool:
        return not self._may_go_on and self._since_pulse_s > self.run.sweep_s + _MARK_WITHIN_S

    def give_if_due(self) -> None:
        if self._recording and self._may_go_on and self.stimulator.due:
            self._unmarked += 1
            self._since_pulse_s = 0.0
            self.stimulator.pulse()
