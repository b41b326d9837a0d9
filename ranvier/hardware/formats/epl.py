"""Eaton-Peabody Laboratories CFTS: header lines that start with a colon, then a column a level, in µV."""

import re

from ranvier.hardware.formats.headings import ear_named
from ranvier.hardware.formats.sheet import Sheet, number
from ranvier.model.errors import RanvierError
from ranvier.model.recording import Contents, Trace
from ranvier.model.study import RecordingKeys

NAME = "EPL CFTS"
# A record of 17 ms is two of 8.5 ms end to end, and only the first is the average.
_SWEEP_MS = 8.5


def recognises(sheet: Sheet) -> bool:
    return bool(re.search(r"^:LEVELS:", sheet.text[:20_000], re.MULTILINE | re.IGNORECASE))


def read(sheet: Sheet, keys: RecordingKeys) -> Contents:
    start = re.search(r"^:DATA\b.*", sheet.text[:100_000], re.MULTILINE | re.IGNORECASE)
    if start is None:
        raise RanvierError("there is no ':DATA' line", sheet.path)
    header = sheet.text[: start.start()]

    def field(name: str) -> str:
        found = re.search(rf"{name}: *([^\t\n]*)", header, re.IGNORECASE)
        return found[1].strip() if found else ""

    period_us = number(field(r"SAMPLE \(.{1,2}sec\)"))
    if not period_us or period_us < 0:
        raise RanvierError("the header gives no usable 'SAMPLE (µsec)'", sheet.path)
    levels = [level.strip() for level in field(":LEVELS").split(";") if level.strip()]
    if not levels or any(number(level) is None and level.lower() != "-inf" for level in levels):
        raise RanvierError("':LEVELS:' must list numbers, or -Inf for silence, with semicolons", sheet.path)
    block = Sheet(sheet.text, sheet.path, " ").numbers(header.count("\n") + 2, len(levels))
    block.refuse_garbled(sheet.path)
    contents, values = Contents(NAME, [], for_animals=True), block.values
    if abs(len(values) * period_us / 1000 - 2 * _SWEEP_MS) < 0.2:
        values = values[: len(values) // 2]
        contents.notes.append(f"Only the first {_SWEEP_MS} ms of each record was read; the rest is not the average.")
    stimulus, khz = field("SW FREQ"), number(field("SW FREQ"))
    if khz is None and "click" not in stimulus.lower():
        contents.notes.append("The stimulus is a sound file of unknown content; it was treated as a click.")
    sweeps = [number(count) for count in (field(":Avgs") or field("# AVERAGES")).split(";") if count.strip()]
    shared = {"test": "abr", "side": ear_named(field("SW EAR")), "level_scale": "SPL"}
    for at, (level, samples) in enumerate(zip(map(number, levels), values.T, strict=True)):
        count = sweeps[min(at, len(sweeps) - 1)] if sweeps else None
        contents.traces.append(
            Trace(
                "silence" if level is None else f"{level:g} dB",
                samples,
                1e6 / period_us,
                unit="uV",
                keys={**shared, "stimulus_hz": khz and 1000 * khz},
                level_db=level,
                silent=level is None,
                sweeps=int(count) if count else None,
            )
        )
    return contents
