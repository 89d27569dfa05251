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

COMPARED_POINTS = 5  # at each end of the chart of scores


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
    return [
        _score(tr("Pitch"), [point.pitch_score for point in progress.scores]),
        _score(tr("Rhythm"), [point.rhythm_score for point in progress.scores]),
        Figure(tr("Time singing"), length_of_time(progress.seconds), takes),
        Figure(tr("Days practised"), str(len(progress.days)), in_a_row),
    ]


def findings(progress: Progress) -> str:
    habits = (describe(weakness, progress.singer.naming) for weakness in progress.weaknesses)
    return " ".join([describe_wrong_notes(progress.wrong_notes), *habits]).strip()


def _score(title: str, scores: list[float]) -> Figure:
    """Return the latest scores' mean, and how far it is from the first ones'."""
    if not scores:
        return Figure(title, "–")
    count = max(1, min(COMPARED_POINTS, len(scores) // 2))
    first, latest = round(np.mean(scores[:count])), round(np.mean(scores[-count:]))
    change = tr("{change} since the start", change=signed(latest - first))
    return Figure(title, str(latest), change if latest != first else "")
