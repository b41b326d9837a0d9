"""Recording from an amplifier into an EDF+ file. However it ends, stimulation stops and the samples are kept."""

import signal
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ranvier.extraction.abr.stopping import RunningAverage
from ranvier.hardware.devices.link import Amplifier, Click, DeviceError, Pulse
from ranvier.hardware.devices.tape import Tape
from ranvier.knowledge.base import Knowledge

_SWEEP_S = {"abr": 0.016, "sensory": 0.021, "motor": 0.101}
# A stimulus that leaves no mark for this long is not being recorded.
NO_TRIGGER_S = 8.0


@dataclass
class Plan:
    """One run for each stimulus, in turn. A run ends after `sweeps` stimuli or, with no stimulus, after `seconds`."""

    test: str
    stimuli: list[Pulse | Click | None]
    sweeps: int
    seconds: float
    keys: dict[str, Any] = field(default_factory=dict)


@dataclass
class Status:
    label: str
    seconds: float = 0.0
    sweeps: int = 0
    rejects: int = 0
    gaps: int = 0
    noise: float = float("nan")
    fmp: float = float("nan")
    ended: str = ""


@contextmanager
def _noting_signals(received: list[str]) -> Iterator[None]:
    """A signal only sets a flag, so that none can cut short the stop command or the saving."""
    names = [name for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGTSTP") if hasattr(signal, name)]
    if threading.current_thread() is not threading.main_thread():
        names = []
    before = {
        name: signal.signal(getattr(signal, name), lambda number, _: received.append(signal.Signals(number).name))
        for name in names
    }
    try:
        yield
    finally:
        for name, handler in before.items():
            signal.signal(getattr(signal, name), handler)


class Acquisition:
    def __init__(self, amplifier: Amplifier, plan: Plan, knowledge: Knowledge, show: Callable[[Status], None]) -> None:
        self.amplifier, self.plan, self.knowledge, self.show = amplifier, plan, knowledge, show
        self.tape = Tape(amplifier)
        self.notes: list[str] = []
        self._signals: list[str] = []

    def record(self, path: Path) -> str:
        """Returns why it ended early, or nothing."""
        problem = "an unexpected error"
        with _noting_signals(self._signals):
            try:
                for stimulus in self.plan.stimuli:
                    self._run(stimulus)
                problem = ""
            except DeviceError as error:
                problem = error.cause
            finally:
                self.amplifier.stop()
                self.notes += [f"The acquisition ended early: {problem}."] * bool(problem)
                if self.tape.length:
                    self.tape.write(path, self._keys(), self.notes)
        return problem

    def _keys(self) -> dict[str, Any]:
        keys = {"test": self.plan.test, **self.plan.keys}
        if self.amplifier.signed and self.plan.test != "abr":
            keys.setdefault("negative_up", False)
        return keys | ({"single_sweeps": True} if self.plan.test == "abr" else {})

    def _run(self, stimulus: Pulse | Click | None) -> None:
        amplifier, tape = self.amplifier, self.tape
        label = (
            f"{stimulus.current_ma:g} mA"
            if isinstance(stimulus, Pulse)
            else f"{stimulus.level_db:g} dB"
            if stimulus
            else self.plan.test
        )
        status, average = Status(label), self._average()
        self._check_signals()
        if tape.length:
            tape.skip(round(0.1 * amplifier.rate_hz))  # The pause between runs.
        first, first_gap, taken = tape.length, len(tape.gaps), len(tape.stimuli)
        size, marked_at, marks = round(_SWEEP_S.get(self.plan.test, 0) * amplifier.rate_hz), time.monotonic(), taken
        amplifier.start(stimulus)
        while not status.ended:
            self._check_signals()
            for chunk in amplifier.read():
                tape.add(chunk, label)
            if len(tape.stimuli) > marks:
                marked_at, marks = time.monotonic(), len(tape.stimuli)
            elif self.plan.test in _SWEEP_S and time.monotonic() - marked_at > NO_TRIGGER_S:
                raise DeviceError(f"no stimulus was marked for {NO_TRIGGER_S:g} s; check the trigger")
            while (
                taken < len(tape.stimuli)
                and tape.stimuli[taken][0] + size <= tape.length
                and not (average and average.stopped)
            ):
                self._count(tape.unbroken(tape.stimuli[taken][0], size), status, average)
                taken += 1
            status.seconds, status.gaps = (tape.length - first) / amplifier.rate_hz, len(tape.gaps) - first_gap
            status.ended = self._ended(status, average)
            if status.ended:
                amplifier.pause()
            self.show(status)
        self.notes += [f"At {label}, averaging stopped after {status.sweeps} sweeps because {status.ended}."] * bool(
            average
        )

    def _check_signals(self) -> None:
        if self._signals:
            raise DeviceError(f"interrupted by {self._signals[0]}")

    def _average(self) -> RunningAverage | None:
        if self.plan.test != "abr":
            return None
        settings = self.knowledge.settings("abr.measuring"), self.knowledge.settings("abr.stopping")
        return RunningAverage(
            self.amplifier.rate_hz, self.amplifier.uv_per_count is not None, *settings, self.plan.sweeps
        )

    def _count(self, sweep: Any, status: Status, average: RunningAverage | None) -> None:
        if sweep is None:
            status.rejects += 1
        elif average is None:
            status.sweeps += 1
        else:
            before = average.rejected
            average.add(sweep * (self.amplifier.uv_per_count or 1.0))
            status.rejects += average.rejected - before
            status.sweeps, status.noise, status.fmp = len(average.sweeps), average.noise, average.fmp

    def _ended(self, status: Status, average: RunningAverage | None) -> str:
        if self.plan.test not in _SWEEP_S:
            return "done" if status.seconds >= self.plan.seconds else ""
        if average:
            return average.stopped or ("too many sweeps were lost" if status.rejects >= self.plan.sweeps else "")
        # Lost sweeps count too: a bad link must not lead to more shocks than were asked for.
        return "done" if status.sweeps + status.rejects >= self.plan.sweeps else ""
