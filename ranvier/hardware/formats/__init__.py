"""One module a format, recognised by content."""

from pathlib import Path

from ranvier.hardware.formats import cadwell, ihs, table
from ranvier.hardware.formats.sheet import open_sheet
from ranvier.model.errors import RanvierError
from ranvier.model.recording import Contents
from ranvier.model.study import RecordingKeys

_TEXT_FORMATS = (ihs, cadwell)


def read_file(path: Path, keys: RecordingKeys) -> Contents:
    sheet = open_sheet(path)
    reader = next((reader for reader in _TEXT_FORMATS if reader.recognises(sheet)), table)
    contents: Contents = reader.read(sheet, keys)
    if not contents.traces:
        raise RanvierError(f"this {contents.format} file holds no trace", path)
    return contents
