"""Tables of numbers as people save them: from a spreadsheet, Praat, Sonic Visualiser or by hand."""

import csv
import math
import re
from collections import Counter
from dataclasses import dataclass

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.files import quoted
from vocaltrainer.formats.text import line_error
from vocaltrainer.language import tr

_DELIMITERS = ("\t", ";", "|", ",", " ")  # a comma may be a decimal one, so it comes late
_SAMPLE_LINES = 200
_NO_VALUE = {"", "-", "--", "–", "—", "nan", "na", "n/a", "#n/a", "null", "none", "--undefined--"}
_NUMBER = re.compile(r"[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?")
_GROUPED = re.compile(r"(\d{1,3})([,. ])(\d{3})(?!\2)([.,]\d+)")  # 1,046.5 but not 1,046
_UNIT = re.compile(r"(?<=\d)\s*(s|sec|hz|с|гц)$")
_CLOCK = re.compile(r"(?:(\d+):)?(\d+):(\d\d(?:[.,]\d*)?)")
# A total or a comment, but not a spreadsheet's error such as #REF! or #N/A.
_REMARK = re.compile(r"(?i)(total|sum|mean|average|итого|всего)\b|#(?![\w/]+[!?]$|n/a$)")


@dataclass(frozen=True)
class NumberRow:
    line: int
    cells: list[str]

    def text(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    def number(self, column: int) -> float:
        """Return the cell's value, or NaN where it is blank or says that there is none."""
        value = parse_number(self.text(column))
        if value is None:
            cause = tr("“{text}” is not a number.", text=quoted(self.text(column)))
            raise line_error(self.line, cause)
        return value


@dataclass(frozen=True)
class NumberTable:
    header: list[str]  # in lower case; empty if the file has none
    rows: list[NumberRow]

    def column(self, *names: str) -> int | None:
        """Return the column headed by the earliest of `names`: exactly, or else as one word."""
        words = [re.findall(r"[^\W_]+", heading) for heading in self.header]
        exact = (i for name in names for i, found in enumerate(words) if found == [name])
        partial = (i for name in names for i, found in enumerate(words) if name in found)
        return next(exact, next(partial, None))


def parse_number(text: str) -> float | None:
    text = _UNIT.sub("", text.lower().replace("−", "-").lstrip("'"))
    if text in _NO_VALUE:
        return math.nan
    if grouped := _GROUPED.fullmatch(text):
        text = grouped.expand(r"\1\3\4")
    if clock := _CLOCK.fullmatch(text):
        return (
            3600 * float(clock[1] or 0) + 60 * float(clock[2]) + float(clock[3].replace(",", "."))
        )
    value = float(text.replace(",", ".")) if _NUMBER.fullmatch(text) else math.inf
    return value if math.isfinite(value) else None


def parse_table(text: str) -> NumberTable:
    """Return the rows of numbers and their header, without titles, notes, totals and blanks."""
    lines = [(n, line) for n, line in enumerate(text.split("\n"), 1) if line.strip()]
    delimiter = _delimiter([line for _, line in lines[:_SAMPLE_LINES]])
    rows = [NumberRow(number, _split(line, delimiter)) for number, line in lines]
    rows = [row for row in rows if any(row.cells)]
    numeric = (index for index, row in enumerate(rows) if _is_numeric(row.cells))
    first = next(numeric, None)
    if first is None:
        raise VocalTrainerError(tr("There are no rows of numbers."))
    last = next(i for i in range(len(rows) - 1, -1, -1) if _numbers(rows[i].cells))
    headings = (row for row in reversed(rows[:first]) if sum(map(bool, row.cells)) > 1)
    header = next(headings, NumberRow(0, [])).cells
    body = [row for row in rows[first : last + 1] if row.cells != header and not _is_remark(row)]
    return NumberTable([heading.lower() for heading in header], body)


def _is_remark(row: NumberRow) -> bool:
    opening = next(cell for cell in row.cells if cell)
    return bool(_REMARK.match(opening))


def _numbers(cells: list[str]) -> int:
    values = map(parse_number, cells)
    return sum(value is not None and not math.isnan(value) for value in values)


def _is_numeric(cells: list[str]) -> bool:
    words = sum(parse_number(cell) is None for cell in cells)
    return (
        len(cells) > 1
        and _numbers(cells) >= max(1, words - 1)
        and not _is_remark(NumberRow(0, cells))
    )


def _split(line: str, delimiter: str) -> list[str]:
    if delimiter == " ":
        return line.split()
    try:
        cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
    except csv.Error:
        cells = [line]
    return [cell.strip() for cell in cells]


def _delimiter(lines: list[str]) -> str:
    """Return the delimiter that gives the most rows with numbers and the fewest spoilt cells."""
    points: Counter[str] = Counter()
    for delimiter in _DELIMITERS:
        for cells in (_split(line, delimiter) for line in lines):
            if len(cells) > 1 and _numbers(cells):
                spoilt = any(parse_number(c) is None and re.search(r"\d[\s;|,]", c) for c in cells)
                points[delimiter] += 1 if spoilt else 2
    return max(_DELIMITERS, key=points.__getitem__)
