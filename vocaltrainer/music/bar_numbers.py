"""Bars as a musician counts them: by the numbers that are printed in the score."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import replace

from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.time import EPSILON, Bar

PICKUP = "0"
EARLY_QUARTERS = 0.01  # a note this far ahead of a bar line is on it, but for rounding

_COUNT = re.compile(r"\d{1,9}")


def numbered(bars: Sequence[Bar]) -> tuple[Bar, ...]:
    """Return the bars, each with a number: its printed one, or else counted on from the last."""
    counted, count = list[Bar](), 0
    for index, bar in enumerate(bars):
        if printed := _COUNT.match(bar.number):
            count = int(printed[0])
        elif not bar.number:
            count += not (_is_short(bar) if index == 0 else _completes(bars, index))
        counted.append(bar if bar.number else replace(bar, number=str(count)))
    return tuple(counted)


def has_bar_lines(exercise: Exercise) -> bool:
    """Whether places in it go by bars. Those of a recording or a chant go by the clock."""
    return any(bar.meter or bar.number for bar in exercise.bars)


def bar_at(exercise: Exercise, seconds: float) -> int:
    """Return the index of the performed bar."""
    quarters = exercise.tempos.quarters(seconds) + EARLY_QUARTERS
    return max(0, bisect_right(exercise.bars, quarters, key=lambda bar: bar.start) - 1)


def first_note_from(exercise: Exercise, bar: int) -> int:
    """Return the index of the first note that begins in that performed bar or after it."""
    if bar >= len(exercise.bars):
        return len(exercise.notes)
    start = exercise.tempos.seconds(exercise.bars[bar].start - EARLY_QUARTERS)
    return bisect_left(exercise.notes, start, key=lambda note: note.onset)


def signposts(exercise: Exercise) -> list[tuple[float, str, str]]:
    """Return the seconds, number and mark of each bar, with no number for a part of a bar."""
    bars, by_bars = numbered(exercise.bars), has_bar_lines(exercise)
    return [
        (
            exercise.tempos.seconds(bar.start),
            bar.number if by_bars and bar.number != PICKUP and not goes_on(bars, index) else "",
            bar.mark,
        )
        for index, bar in enumerate(bars)
    ]


def goes_on(bars: Sequence[Bar], index: int) -> bool:
    """Whether a numbered bar is the rest of the one before, as after a double bar line."""
    same = index > 0 and bars[index].number == bars[index - 1].number
    return same and (bars[index].meter is None or _is_short(bars[index]))


def _is_short(bar: Bar) -> bool:
    return bar.meter is not None and bar.length < bar.meter.length - EPSILON


def _completes(bars: Sequence[Bar], index: int) -> bool:
    before, bar = bars[index - 1], bars[index]
    return bar.meter is not None and abs(before.length + bar.length - bar.meter.length) < EPSILON
