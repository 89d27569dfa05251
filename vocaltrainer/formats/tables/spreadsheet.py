"""Tables as CSV files that a spreadsheet opens safely."""

import codecs
import csv
import io
from collections.abc import Iterable, Sequence
from itertools import chain

from vocaltrainer.formats.files import AnyPath, write_file

_FORMULA_STARTS = ("=", "+", "-", "@")


def _cell(value: object) -> object:
    if not isinstance(value, str) or not value.lstrip().startswith(_FORMULA_STARTS):
        return value
    try:
        float(value)
    except ValueError:
        return "'" + value
    return value


def csv_text(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """Return the table, with an apostrophe before any text that would run as a formula."""
    text = io.StringIO()
    csv.writer(text).writerows(map(_cell, row) for row in chain([header], rows))
    return text.getvalue()


def write_csv(path: AnyPath, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Write the table. Excel needs a byte-order mark to read anything beyond ASCII."""
    text = csv_text(header, rows)
    write_file(path, (b"" if text.isascii() else codecs.BOM_UTF8) + text.encode(errors="replace"))
