"""One module a format, recognised by content."""

from pathlib import Path

from ranvier.files.text import read_text
from ranvier.hardware.formats import ihs, table
from ranvier.hardware.formats.sheet import Sheet
from ranvier.model.errors import RanvierError
from ranvier.model.recording import Contents
from ranvier.model.study import RecordingKeys

_TEXT_FORMATS = (ihs,)


def read_file(path: Path, keys: RecordingKeys) -> Contents:
    sheet = Sheet(read_text(path), path)
    reader = next((reader for reader in _TEXT_FORMATS if reader.recognises(sheet)), table)
    contents: Contents = reader.read(sheet, keys)
    if not contents.traces:
        raise RanvierError(f"this {contents.format} file holds no trace", path)
    return contents
