"""Bar numbers: counted where a score gives none, and kept when an exercise is written out."""

import re
from collections.abc import Iterator, Sequence

from vocaltrainer.formats.notation.symbols import Measure
from vocaltrainer.formats.score.written import WrittenBar
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.time import EPSILON, Bar, Meter


def figure_of(number: str) -> int | None:
    """Return the figure in a bar number such as "12a"."""
    found = re.match(r"[0-9]{1,9}", number)
    return int(found[0]) if found else None


def bars_within(length: float, meter: Meter | None) -> int:
    """Return how many bars a written one stands for: several if it was typed with no bar lines."""
    if meter is None or length < 2 * meter.length - EPSILON:
        return 1
    return -int((EPSILON - length) // meter.length)


def count_bars(bars: Sequence[WrittenBar]) -> None:
    """Number the bars that have no number. A pickup is 0, and a divided bar counts once."""
    following, lacking = 1, 0.0
    for index, bar in enumerate(bars):
        short = bar.meter.length - float(bar.length) if bar.meter else 0.0
        completes = abs(lacking - float(bar.length)) < EPSILON
        is_pickup = index == 0 and len(bars) > 1 and short > EPSILON
        upbeat = is_pickup or completes
        if not bar.route.number:
            bar.route.number, bar.route.counted = str(max(0, following - upbeat)), True
        if (figure := figure_of(bar.route.number)) is not None:
            following = figure + bars_within(float(bar.length), bar.meter)
        goes_back = bar.route.endings and bar.route.times  # the repeat's own upbeat completes it
        lacking = 0.0 if upbeat or goes_back else short


def named_bars(exercise: Exercise, measures: Sequence[Measure]) -> Iterator[tuple[str, str]]:
    """Yield the number and the mark to write at each measure."""
    own: set[Bar] = set(exercise.bars)  # those added to hold the last notes only copy the last
    following = 0 if measures[0].lead else 1
    for measure in measures:
        number, mark = (measure.bar.number, measure.bar.mark) if measure.bar in own else ("", "")
        number = number or str(following)
        figure = figure_of(number)
        following = following if figure is None else figure + 1
        yield number, mark
