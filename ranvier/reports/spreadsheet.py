"""CSV that a spreadsheet opens without running anything in it."""

import csv
import io
from collections.abc import Iterable, Iterator, Sequence

from ranvier.model.facts import Value

_FORMULA_STARTS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")


def csv_lines(headings: Sequence[str], rows: Iterable[Sequence[Value]]) -> Iterator[str]:
    # The byte-order mark is what makes Excel read µ as µ.
    yield f"\ufeff{','.join(headings)}\r\n"
    for row in rows:
        text = io.StringIO()
        csv.writer(text, quoting=csv.QUOTE_NONNUMERIC).writerow(map(_inert, row))
        yield text.getvalue()


def _inert(value: Value) -> Value:
    if not isinstance(value, str):
        return value
    text = "".join(letter if letter.isprintable() else " " for letter in value)
    # Where the list separator is a semicolon, a spreadsheet starts a new cell after one.
    pieces = (f"'{piece}" if piece.lstrip(' "').startswith(_FORMULA_STARTS) else piece for piece in text.split(";"))
    return ";".join(pieces)
