"""A plain table: a column of times, and one column a trace."""

import numpy as np

from ranvier.hardware.formats.headings import describe, time_unit_in, words
from ranvier.hardware.formats.sheet import Block, Row, Sheet, number
from ranvier.hardware.formats.time_axis import evenly_spaced, guessed_unit
from ranvier.model.errors import RanvierError
from ranvier.model.recording import Contents, Trace
from ranvier.model.study import RecordingKeys
from ranvier.model.units import MILLISECONDS

NAME = "table"
_TIME_WORDS = {"time", "t", "latency", "timems", "ms", "msec", "seconds"}
# A garbled line is a gap in a long recording, and an error in a short one, where every sample counts.
_LONG_ROWS = 2000
_MOST_GARBLED_SHARE = 0.01


def read(sheet: Sheet, keys: RecordingKeys) -> Contents:
    header, time_column = _header(sheet)
    if len(header.cells) < 2:
        raise RanvierError("there is a time column but no trace", sheet.path, header.line)
    block = sheet.numbers(header.line + 1, len(header.cells))
    notes = _garbled(block, sheet)
    times = block.values[:, time_column]
    if np.isfinite(times).sum() < 2:
        raise RanvierError("the table has fewer than two rows of numbers", sheet.path)
    if not header.cells[time_column]:
        notes.append("The table has no headings, so its first column was taken as time.")
        notes += ["Its first row was taken as each column's stimulus, in mA."] * header.cells[1].endswith("mA")
    if (unit := time_unit_in(header.cells[time_column])) is None:
        unit = guessed_unit(times, sheet, header.line or 1)
        notes.append(f"The times have no unit. They were taken as {unit}, the only unit that gives a possible rate.")
    axis = evenly_spaced(times * MILLISECONDS[unit], block, sheet)
    traces = [
        Trace(heading, axis.values[:, column], axis.rate_hz, axis.start_ms)
        for column, heading in enumerate(header.cells)
        if column != time_column and heading
    ]
    for trace in traces:
        describe(trace)
    contents = Contents(NAME, traces, [*notes, *filter(None, [axis.note])])
    if [trace.label.lower() for trace in traces] == ["c", "r", "avg"]:
        _as_polarity_pair(contents, keys)
    return contents


def _header(sheet: Sheet) -> tuple[Row, int]:
    for row, below in zip(sheet.head, sheet.head[1:], strict=False):
        for column, cell in enumerate(row.cells[: len(below.cells)]):
            if _TIME_WORDS & set(words(cell)[:1]) and number(below.cells[column]) is not None:
                return row, column
    return _made_up_header(sheet), 0


def _made_up_header(sheet: Sheet) -> Row:
    """For a table of numbers alone. A title may stand above it, but a row of headings may not be passed over."""
    numeric = [all(number(cell) is not None for cell in row.cells if cell) for row in sheet.head]
    start = numeric.index(True) if True in numeric else len(numeric)
    rows = sheet.head[start : start + 3]
    if len(rows) < 3 or not all(numeric[start : start + 3]):
        raise RanvierError("no known format, and no 'time_ms' column with numbers under it", sheet.path)
    first, second = rows[:2]
    if len(second.cells) < 2:
        raise RanvierError(
            "there is one column of numbers and no times; add a 'time_ms' column", sheet.path, first.line
        )
    above = sheet.head[start - 1] if start else None
    if above and len(above.cells) == len(second.cells) and not above.cells[0].startswith("#"):
        raise RanvierError("no known format, and none of these headings is 'time_ms'", sheet.path, above.line)
    if len(first.cells) > 2 and number(first.cells[0]) in (None, number(second.cells[0])):
        return Row(first.line, ["", *(f"{number(cell) or 0:g} mA" for cell in first.cells[1:])])
    return Row(first.line - 1, ["", *(f"column {at}" for at in range(2, len(second.cells) + 1))])


def _garbled(block: Block, sheet: Sheet) -> list[str]:
    lines = list(dict.fromkeys(line for line, _ in block.garbled))
    if not lines:
        return []
    if len(block.values) < _LONG_ROWS or len(lines) > _MOST_GARBLED_SHARE * len(block.values):
        raise RanvierError(block.garbled[0][1], sheet.path, lines[0])
    listed = ", ".join(map(str, lines[:10])) + f" and {len(lines) - 10} more" * (len(lines) > 10)
    return [f"Warning: garbled at line {listed}. Each such line is marked as a gap."]


def _as_polarity_pair(contents: Contents, keys: RecordingKeys) -> None:
    """A clinical export of one click response: condensation, rarefaction and their average, in volts."""
    contents.traces.pop()
    contents.notes.append("C and R were taken as condensation and rarefaction. AVG is their mean, and was left out.")
    in_volts = not keys.unit and all(np.nanmax(np.abs(trace.samples)) < 1e-4 for trace in contents.traces)
    contents.notes += [
        "The amplitudes have no unit. They were taken as volts, as in any other they would be impossible."
    ] * in_volts
    for trace, polarity in zip(contents.traces, ("condensation", "rarefaction"), strict=True):
        trace.polarity, trace.unit, trace.keys["test"] = polarity, "V" if in_volts else None, "abr"
