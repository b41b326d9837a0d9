"""When a rig that shocks at its own pace must be stopped. A mark proves a shock; a missing mark proves nothing."""

import math

from ranvier.hardware.devices.link import Pulse, Run

_JITTER_S = 0.002
# A stop is sent this long before the first shock that was not asked for, where the rate leaves so much room.
_MARGIN_S = 0.1
_FRAME_S = 0.015
_UNMARKED_PERIODS, _UNMARKED_S = 2.5, 1.0


class ShockTrain:
    """Times are seconds from the start. Until a mark says otherwise, the first shock is taken to have come at once."""

    def __init__(self, run: Run, pulse: Pulse) -> None:
        self.asked, self.sweep_s, self.period_s = run.sweeps, run.sweep_s, 1 / pulse.rate_hz
        self._first_s = 0.0
        self._marked_s: float | None = None

    def mark(self, at_s: float, nothing_lost: bool) -> None:
        if self._marked_s is not None:
            # The rig's period is a whole number of samples, so its beat drifts from ours.
            self._first_s = at_s - round((at_s - self._first_s) / self.period_s) * self.period_s
        elif nothing_lost and at_s <= self.period_s + _JITTER_S:
            self._first_s = at_s
        else:
            self._first_s = (at_s + _JITTER_S) % self.period_s - _JITTER_S
        self._marked_s = at_s

    @property
    def _last_s(self) -> float:
        return self._first_s + (self.asked - 1) * self.period_s

    @property
    def deadline_s(self) -> float:
        margin_s = min(_MARGIN_S, self.period_s / 2)
        return self._last_s + max(self.period_s - margin_s, self.sweep_s + _FRAME_S)

    def is_over(self, received_s: float) -> bool:
        """The last response has passed, or two shocks in a row have left no mark."""
        unmarked_s = received_s - (self._marked_s or 0)
        if unmarked_s > max(_UNMARKED_PERIODS * self.period_s, _UNMARKED_S):
            return True
        return received_s >= (self.deadline_s if self._marked_s is None else self._last_s + self.sweep_s + _JITTER_S)

    def most_given(self, elapsed_s: float) -> int:
        return max(math.floor((elapsed_s - self._first_s) / self.period_s) + 1, 0)
