"""From a table's column of times to evenly spaced samples."""

from dataclasses import dataclass

import numpy as np

from ranvier.hardware.formats.sheet import MOST_CELLS, Block, Sheet
from ranvier.model.errors import RanvierError
from ranvier.model.recording import Samples

# The steps at which only one unit gives a rate that any of the tests is recorded at.
_STEP_IN_SECONDS, _STEP_IN_MS = (2e-6, 2e-3), (5e-3, 0.9)
_MOST_STEPS_BACK = 3
_MOST_STEPS_BRIDGED = 12


@dataclass
class Axis:
    values: Samples
    rate_hz: float
    start_ms: float
    note: str | None = None


def guessed_unit(times: Samples, sheet: Sheet, line: int) -> str:
    step = float(np.median(np.abs(np.diff(times[np.isfinite(times)]))))
    for unit, (least, most) in (("s", _STEP_IN_SECONDS), ("ms", _STEP_IN_MS)):
        if least <= step <= most:
            return unit
    cause = f"the times have no unit, and their step of {step:g} does not settle it; head them time_ms or time_s"
    raise RanvierError(cause, sheet.path, line)


def evenly_spaced(times_ms: Samples, block: Block, sheet: Sheet) -> Axis:
    """Missing rows become gaps. Times that are uneven throughout, as in a traced curve, are interpolated."""
    timed = np.isfinite(times_ms)
    times, values, lines = (part if timed.all() else part[timed] for part in (times_ms, block.values, block.lines))
    steps = np.diff(times)
    step = float(np.median(steps))
    if not 1e-4 < step < 1e5:
        raise RanvierError(
            "the times do not rise from row to row, or rise by no possible step", sheet.path, int(lines[1])
        )
    usual = np.abs(steps - step) < 0.5 * step
    if (steps > 0).all() and (~usual).sum() <= max(len(steps) // 50, 1):
        step = float(steps[usual].mean()) if usual.any() else step
        slots = np.concatenate([[0], np.cumsum(np.where(usual, 1, np.round(steps / step)))])
        fitted = (times[-1] - times[0]) / slots[-1]
        if (np.diff(slots) > 0).all() and np.abs(times - times[0] - slots * fitted).max() <= 0.75 * step:
            return _with_gaps(values, slots, Axis(values, 1000 / fitted, float(times[0])), lines, sheet)
    if steps.min() < -_MOST_STEPS_BACK * step:
        cause = "the times do not rise: they jump back here. Give each sweep a column of its own"
        raise RanvierError(cause, sheet.path, int(lines[np.argmin(steps) + 1]))
    return _interpolated(times, values, lines, step, sheet)


def _with_gaps(values: Samples, slots: Samples, axis: Axis, lines: Samples, sheet: Sheet) -> Axis:
    missing = slots[-1] + 1 - len(values)
    if missing:
        line = int(lines[np.argmax(np.diff(slots)) + 1])
        if missing > 10 * len(values) or slots[-1] * values.shape[1] > MOST_CELLS:
            raise RanvierError("the times leap here, by more than the rest of the table spans", sheet.path, line)
        axis.values = np.full((int(slots[-1]) + 1, values.shape[1]), np.nan)
        axis.values[slots.astype(int)] = values
        axis.note = (
            f"Warning: {missing:.0f} samples are missing, the longest run before line {line}. They are marked as gaps."
        )
    return axis


def _interpolated(times: Samples, values: Samples, lines: Samples, step: float, sheet: Sheet) -> Axis:
    order = np.argsort(times, kind="stable")
    times, values = times[order], values[order]
    widest = int(np.argmax(np.diff(times)))
    if times[widest + 1] - times[widest] > _MOST_STEPS_BRIDGED * step:
        raise RanvierError(
            "the times are uneven, and leap too far here to bridge", sheet.path, int(lines[order][widest + 1])
        )
    even = np.linspace(times[0], times[-1], max(round((times[-1] - times[0]) / step), 1) + 1)
    columns = np.column_stack([np.interp(even, times, column) for column in values.T])
    note = f"The times are uneven, so the rows were sorted and interpolated to steps of {even[1] - even[0]:.3g} ms."
    return Axis(columns, 1000 / (even[1] - even[0]), float(times[0]), note)
