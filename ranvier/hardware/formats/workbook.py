"""An XLSX workbook as tab-separated text, so that one reader serves both."""

import io
import re
import zipfile
from pathlib import Path

from ranvier.files.text import LARGEST_TEXT
from ranvier.model.errors import RanvierError

MOST_CELLS = 20_000_000


def is_workbook(content: bytes) -> bool:
    return content.startswith(b"PK\x03\x04")


def workbook_as_text(content: bytes, path: Path) -> str:
    """The sheets that hold anything, one after another. Line numbers are the first sheet's row numbers."""
    from python_calamine import CalamineWorkbook

    try:
        _check_size(zipfile.ZipFile(io.BytesIO(content)), path)
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = [workbook.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in workbook.sheet_names]
    except (RanvierError, KeyboardInterrupt):
        raise
    except BaseException as error:  # A panic in the Rust reader is no Exception.
        raise RanvierError(f"this is not a readable XLSX workbook ({error})", path) from None
    return "\n".join("\t".join(map(_cell, row)) for rows in sheets for row in rows)


def _check_size(archive: zipfile.ZipFile, path: Path) -> None:
    """The reader builds the whole rectangle up to the farthest cell, so one stray cell could exhaust memory."""
    if sum(member.file_size for member in archive.infolist()) > LARGEST_TEXT:
        raise RanvierError(f"the workbook unpacks to more than {LARGEST_TEXT // 10**6} MB", path)
    for name in archive.namelist():
        if "worksheets/" in name and name.endswith(".xml"):
            columns, rows = 0, 0
            for cell in re.finditer(rb"\br=[\"']([A-Za-z]{1,7})(\d{1,12})", archive.read(name)):
                columns, rows = max(columns, 26 ** len(cell[1]) // 13), max(rows, int(cell[2]))
            if columns * rows > MOST_CELLS:
                raise RanvierError(f"a sheet spans more than {MOST_CELLS:,} cells", path)


def _cell(value: object) -> str:
    text = f"{value:.15g}" if isinstance(value, float) else str(value)
    return re.sub(r"\s", " ", text).replace('"', "'")
