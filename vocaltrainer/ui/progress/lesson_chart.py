"""How far each visit to Find the note went."""

from collections.abc import Sequence

from vocaltrainer.language import tr
from vocaltrainer.practice.lesson.ladder import RUNGS, STAGES, rung_number
from vocaltrainer.practice.lesson.wording import stage_name, visit_summary
from vocaltrainer.store.lessons import LessonVisit
from vocaltrainer.ui.history.words import moment_name, short_date
from vocaltrainer.ui.progress.canvas import Canvas

MOST_VISITS = 40


def lesson_steps(visits: Sequence[LessonVisit], canvas: Canvas) -> None:
    visits, colour = visits[-MOST_VISITS:], canvas.colours.accent
    ticks: dict[float, str] = {rung_number(stage, 0): stage_name(stage) for stage in STAGES}
    axes = canvas.axes((-0.5, len(visits) - 0.5), (0, len(RUNGS) - 1), ticks)
    points = [axes.point(x, rung_number(v.stage, v.step)) for x, v in enumerate(visits)]
    canvas.line(points, colour, 2)
    for x, visit in enumerate(visits):
        canvas.dot(points[x], colour)
        text = f"{moment_name(visit.created)}: {stage_name(visit.stage)}, {visit_summary(visit)}"
        canvas.tips.append((axes.strip(x, axes.x(1) - axes.x(0)), text))
    canvas.caption(tr("Stage reached"))
    canvas.labels(axes, ((x, short_date(visit.day)) for x, visit in enumerate(visits)))
