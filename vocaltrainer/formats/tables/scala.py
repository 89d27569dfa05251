"""Scala scale files (.scl): a description, a count, then a pitch a line in cents or as a ratio."""

import math
import re

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.files import AnyPath, naming, quoted
from vocaltrainer.formats.text import line_error, read_text, title_of
from vocaltrainer.language import tr
from vocaltrainer.voice.grids import FINEST_STEP_CENTS, MIDDLE_C, OCTAVE_CENTS, Grid

MOST_DEGREES = 1200  # one for each cent of an octave
WIDEST_CENTS = 20 * OCTAVE_CENTS  # twice the span of hearing

_COUNT = re.compile(r"(\d{1,9})(?![\d.,/])")
# Anything may follow a pitch, as long as it cannot be taken for more of the number.
_CENTS = re.compile(r"([-+]?(?:\d+[.,]\d*|\.\d+))(?![\d.,/])")
_RATIO = re.compile(r"(\d{1,200})(?:\s*/\s*(\d{1,200}))?(?![\d.,:]|\s*/)")


def read_scala(path: AnyPath, *, origin: float = MIDDLE_C) -> Grid:
    """Return the file's scale as a grid whose first degree, 1/1, lies at the pitch `origin`."""
    text = read_text(path)
    with naming(path):
        title, cents = _parse(text)
    period = cents[-1]
    degrees = {0.0, *(round(degree % period, 6) % round(period, 6) for degree in cents[:-1])}
    return Grid(title or title_of(path), origin, tuple(sorted(degrees)), period)


def _parse(text: str) -> tuple[str, list[float]]:
    stripped = enumerate((line.strip().replace("−", "-") for line in text.split("\n")), 1)
    lines = [(number, line) for number, line in stripped if line and not line.startswith("!")]
    # The description may be blank, and may itself begin with a number.
    described = len(lines) > 1 and not _starts_with_count(lines)
    title = lines.pop(0)[1] if described else ""
    counted = _COUNT.match(lines[0][1]) if lines else None
    if not counted:
        raise VocalTrainerError(
            tr("A Scala file needs a description, then the number of pitches, then the pitches.")
        )
    count = int(counted[1])
    if not 0 < count <= MOST_DEGREES:
        cause = tr("A scale needs from 1 to {most} pitches.", most=MOST_DEGREES)
        raise line_error(lines[0][0], cause)
    if len(lines) <= count:
        raise VocalTrainerError(
            tr("It promises {count} pitches but has {found}.", count=count, found=len(lines) - 1)
        )
    cents = [_cents(number, line) for number, line in lines[1 : count + 1]]
    if cents[-1] < FINEST_STEP_CENTS * count:
        cause = tr("The last pitch is where the scale repeats, so it must lie well above 1/1.")
        raise line_error(lines[count][0], cause)
    return title, cents


def _starts_with_count(lines: list[tuple[int, str]]) -> bool:
    first, second = lines[0][1], lines[1][1]
    if not _COUNT.match(second):
        return bool(_COUNT.match(first))
    return first.isdecimal() and first == str(len(lines) - 1) and second != str(len(lines) - 2)


def _cents(number: int, line: str) -> float:
    cents = math.inf
    if match := _CENTS.match(line):
        cents = float(match[1].replace(",", "."))
    elif (match := _RATIO.match(line)) and int(match[1]) and int(match[2] or 1):
        cents = OCTAVE_CENTS * (math.log2(int(match[1])) - math.log2(int(match[2] or 1)))
    if abs(cents) > WIDEST_CENTS:
        cause = tr("“{text}” is not a pitch such as 701.955 or 3/2.", text=quoted(line))
        raise line_error(number, cause)
    return cents
