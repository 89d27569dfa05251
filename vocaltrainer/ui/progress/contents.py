"""What the Progress page and its printed report both show."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date

import numpy as np

from vocaltrainer.language import mark, tr, tr_count
from vocaltrainer.practice.coach.wording import describe, describe_wrong_notes
from vocaltrainer.practice.review.figures import Progress
from vocaltrainer.ui.history.words import length_of_time
from vocaltrainer.ui.progress import error_charts, trends
from vocaltrainer.ui.progress.canvas import Canvas
from vocaltrainer.ui.widgets.numbers import signed

LATEST_POINTS = 5  # of the chart of scores


@dataclass(frozen=True)
class ProgressChart:
    title: str
    draw: Callable[[Progress, Canvas], None]


@dataclass(frozen=True)
class Figure:
    title: str
    value: str
    remark: str = ""


CHART_ROWS = (
    (ProgressChart(mark("Pitch and rhythm"), trends.scores),),
    (ProgressChart(mark("Where you are flat or sharp"), error_charts.keyboard),),
    (
        ProgressChart(mark("Intervals"), error_charts.intervals),
        ProgressChart(mark("Scale degrees"), error_charts.degrees),
        ProgressChart(mark("Rushing or dragging"), error_charts.timing),
    ),
    (
        ProgressChart(mark("Range"), trends.voice_range),
        ProgressChart(mark("Longest held note"), trends.longest_note),
    ),
)


def figures(progress: Progress) -> list[Figure]:
    takes = tr_count("in {n} take", "in {n} takes", progress.takes) if progress.takes else ""
    streak = progress.streak(date.today())
    in_a_row = tr("{days} in a row", days=streak) if streak > 1 else ""
    gain = progress.gain
    return [
        _score(tr("Pitch"), [p.pitch_score for p in progress.scores], gain.pitch if gain else 0),
        _score(tr("Rhythm"), [p.rhythm_score for p in progress.scores], gain.rhythm if gain else 0),
        Figure(tr("Time singing"), length_of_time(progress.seconds), takes),
        Figure(tr("Days practised"), str(len(progress.days)), in_a_row),
    ]


def findings(progress: Progress) -> str:
    habits = (describe(weakness, progress.singer.naming) for weakness in progress.weaknesses)
    return " ".join([describe_wrong_notes(progress.wrong_notes), *habits]).strip()


def _score(title: str, scores: list[float], gain: float) -> Figure:
    """Return the latest scores' mean, and the gain on exercises that were sung again."""
    if not scores:
        return Figure(title, "–")
    count = max(1, min(LATEST_POINTS, len(scores) // 2))
    change = tr("{change} on the same exercises", change=signed(gain))
    return Figure(title, str(round(np.mean(scores[-count:]))), change if round(gain) else "")
