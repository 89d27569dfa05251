"""Charts over time: scores, range and the longest note."""

import math
from collections.abc import Sequence
from datetime import date
from itertools import groupby, pairwise

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QPolygonF

from vocaltrainer.language import tr
from vocaltrainer.practice.review.figures import Progress
from vocaltrainer.ui.history.words import clock_time, moment_name, short_date, take_title
from vocaltrainer.ui.progress.canvas import Axes, Canvas
from vocaltrainer.ui.theme import tint

MOST_DOTS = 31  # more would hide the line
WIDEST_BAR = 18  # pixels


def scores(progress: Progress, canvas: Canvas) -> None:
    points, colours = progress.scores, canvas.colours
    if not points:
        return canvas.nothing(tr("Sing an exercise to see your scores here."))
    xs = list(range(len(points))) if progress.by_take else [p.when.toordinal() for p in points]
    lowest = min(min(point.pitch_score, point.rhythm_score) for point in points)
    floor, step = (50, 10) if lowest >= 50 else (0, 25)
    axes = canvas.axes(_span(xs), (floor, 100), {y: str(y) for y in range(floor, 101, step)})
    pitch = [axes.point(x, point.pitch_score) for x, point in zip(xs, points, strict=True)]
    rhythm = [axes.point(x, point.rhythm_score) for x, point in zip(xs, points, strict=True)]
    runs = _runs(progress)
    if len(runs) == 1:
        _shade(canvas, axes, pitch)
    for curve, colour, second in (
        (rhythm, colours.series[1], True),
        (pitch, colours.accent, False),
    ):
        for run in runs:
            canvas.line(curve[run], colour, 2, dashed=second)
            for place in curve[run] if run.stop - run.start <= MOST_DOTS else ():
                canvas.dot(place, colour, square=second)
    canvas.legend((tr("Pitch"), colours.accent, False), (tr("Rhythm"), colours.series[1], True))
    canvas.caption(_what_is_drawn(progress))
    one_day = points[0].when.date() == points[-1].when.date()
    names = [clock_time(p.when.timestamp()) if one_day else short_date(p.when) for p in points]
    canvas.labels(axes, zip(xs, names, strict=True))
    for x, point, name in zip(xs, points, names, strict=True):
        text = tr(
            "{when}: pitch {pitch:.0f}, rhythm {rhythm:.0f}",
            when=moment_name(point.when.timestamp()) if progress.by_take else name,
            pitch=point.pitch_score,
            rhythm=point.rhythm_score,
        )
        if point.take and progress.mixed:
            text += f"  ·  {take_title(point.take.title, point.take.task[0])}"
        canvas.tips.append((axes.strip(x, _spacing(axes, xs)), text))


def _runs(progress: Progress) -> list[slice]:
    """Return the points that a line may join. From one exercise to another it would be no trend."""
    runs, first = [], 0
    for _, alike in groupby(progress.scores, lambda point: point.take and point.take.task[0]):
        runs.append(slice(first, first := first + len(list(alike))))
    return runs


def _what_is_drawn(progress: Progress) -> str:
    if progress.by_take:
        return tr("A line joins takes of one exercise") if progress.mixed else tr("Each take")
    return tr("Average of easy and hard exercises") if progress.mixed else tr("Average score")


def voice_range(progress: Progress, canvas: Canvas) -> None:
    sung = [(day.date, day.low, day.high) for day in progress.periods if day.low and day.high]
    if not sung:
        return canvas.nothing(tr("The lowest and highest notes that you hold will show here."))
    name, colours = progress.singer.naming.with_octave, canvas.colours
    xs = [day.toordinal() for day, _, _ in sung]
    first, last = _span(xs)
    set_on = [(max(first, day.toordinal()), known) for day, known in progress.ranges]
    ranges = [(x, known) for x, known in dict(set_on).items() if x <= last]
    pitches = [p for _, *ends in sung for p in ends] + [
        p for _, r in ranges for p in (r.low, r.high)
    ]
    low, high = math.floor(min(pitches)) - 2, math.ceil(max(pitches)) + 2
    named = (0,) if high - low > 30 else (0, 7) if high - low > 14 else (0, 4, 7)
    ticks: dict[float, str] = {p: name(p) for p in range(low, high + 1) if p % 12 in named}
    axes = canvas.axes((first, last), (low, high), ticks)
    for x, (day, lowest, highest) in zip(xs, sung, strict=True):
        canvas.fill(axes.bar(x, _bar_width(axes, xs), lowest, highest), colours.accent)
        text = tr(
            "{when}: {low} to {high}", when=short_date(day), low=name(lowest), high=name(highest)
        )
        canvas.tips.append((axes.strip(x, _spacing(axes, xs)), text))
    ends = [x for x, _ in ranges[1:]] + [last]
    for edge in ("low", "high") if ranges else ():
        steps = zip(ranges, ends, strict=True)
        corners = [
            axes.point(x, getattr(r, edge)) for (start, r), end in steps for x in (start, end)
        ]
        canvas.line(corners, colours.series[1], 1.5, dashed=True)
    if ranges:
        canvas.legend((tr("Range in your profile"), colours.series[1], True))
    canvas.caption(tr("Notes held"))
    _date_labels(canvas, axes, xs)


def longest_note(progress: Progress, canvas: Canvas) -> None:
    held = [(day.date, day.longest) for day in progress.periods if day.longest]
    if not held:
        return canvas.nothing(tr("Hold a long note to see it measured here."))
    xs, best = [day.toordinal() for day, _ in held], max(seconds for _, seconds in held)
    step = math.ceil(best / 4)
    top = step * math.ceil(best / step)
    ticks: dict[float, str] = {y: tr("{seconds} s", seconds=y) for y in range(0, top + 1, step)}
    axes = canvas.axes(_span(xs), (0, top), ticks)
    for x, (day, seconds) in zip(xs, held, strict=True):
        colour = tint(canvas.colours.accent, 1 if seconds == best else 0.5)
        canvas.fill(axes.bar(x, _bar_width(axes, xs), 0, seconds), colour)
        text = tr("{when}: {seconds:.1f} s", when=short_date(day), seconds=seconds)
        canvas.tips.append((axes.strip(x, _spacing(axes, xs)), text))
    canvas.caption(tr("Your best is {seconds:.1f} s", seconds=best))
    _date_labels(canvas, axes, xs)


def _span(xs: Sequence[int]) -> tuple[float, float]:
    margin = max(0.5, (xs[-1] - xs[0]) / 50)
    return xs[0] - margin, xs[-1] + margin


def _spacing(axes: Axes, xs: Sequence[int]) -> float:
    """Return the pixels between close neighbours."""
    gaps = sorted(second - first for first, second in pairwise(xs)) or [1]
    return max(3, axes.x(gaps[len(gaps) // 4]) - axes.x(0))


def _bar_width(axes: Axes, xs: Sequence[int]) -> float:
    return min(WIDEST_BAR, 0.65 * _spacing(axes, xs))


def _date_labels(canvas: Canvas, axes: Axes, xs: Sequence[int]) -> None:
    canvas.labels(axes, ((x, short_date(date.fromordinal(x))) for x in xs))


def _shade(canvas: Canvas, axes: Axes, curve: Sequence[QPointF]) -> None:
    """Shade under a curve, evenly: a gradient would lose its transparency in a PDF."""
    bottom = axes.box.bottom()
    feet = [QPointF(curve[-1].x(), bottom), QPointF(curve[0].x(), bottom)]
    canvas.painter.setPen(Qt.PenStyle.NoPen)
    canvas.painter.setBrush(tint(canvas.colours.accent, 0.08))
    canvas.painter.drawPolygon(QPolygonF([*curve, *feet]))
