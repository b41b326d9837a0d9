"""A plain table: a column of times, and one column a trace."""

import numpy as np

from ranvier.hardware.formats.headings import describe, time_unit_in, words
from ranvier.hardware.formats.sheet import Block, Row, Sheet, number
from ranvier.model.errors import RanvierError
from ranvier.model.recording import Contents, Samples, Trace
from ranvier.model.study import RecordingKeys
from ranvier.model.units import MILLISECONDS

NAME = "table"
_TIME_WORDS = {"time", "t", "latency", "timems", "ms", "msec", "seconds"}


def read(sheet: Sheet, keys: RecordingKeys) -> Contents:
    header, time_column = _header(sheet)
    unit = time_unit_in(header.cells[time_column])
    if unit is None:
        cause = f"the heading {header.cells[time_column]!r} gives no unit; write time_ms or time_s"
        raise RanvierError(cause, sheet.path, header.line)
    if len(header.cells) < 2:
        raise RanvierError("there is a time column but no trace", sheet.path, header.line)
    block = sheet.numbers(header.line + 1, len(header.cells))
    if block.garbled:
        raise RanvierError(block.garbled[0][1], sheet.path, block.garbled[0][0])
    times_ms = block.values[:, time_column] * MILLISECONDS[unit]
    rate_hz = _rate(times_ms, block, sheet)
    traces = [
        Trace(heading, block.values[:, column], rate_hz, float(times_ms[0]))
        for column, heading in enumerate(header.cells)
        if column != time_column and heading
    ]
    for trace in traces:
        describe(trace)
    return Contents(NAME, traces)


def _header(sheet: Sheet) -> tuple[Row, int]:
    for row, below in zip(sheet.head, sheet.head[1:], strict=False):
        for column, cell in enumerate(row.cells[: len(below.cells)]):
            if _TIME_WORDS & set(words(cell)[:1]) and number(below.cells[column]) is not None:
                return row, column
    raise RanvierError("no known format, and no 'time_ms' column with numbers under it", sheet.path)


def _rate(times_ms: Samples, block: Block, sheet: Sheet) -> float:
    if len(times_ms) < 2:
        raise RanvierError("the table has fewer than two rows of numbers", sheet.path)
    steps = np.diff(times_ms)
    uneven = ~(np.abs(steps - np.nanmedian(steps)) <= 0.5 * np.nanmedian(steps))
    if uneven.any() or not steps[0] > 0:
        raise RanvierError("the times do not rise evenly", sheet.path, int(block.lines[np.argmax(uneven) + 1]))
    return float(1000 * len(steps) / (times_ms[-1] - times_ms[0]))
