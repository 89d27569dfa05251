"""Visits to the lesson among a singer's takes and days of practice."""

from collections.abc import Iterable
from dataclasses import replace

from vocaltrainer.language import tr
from vocaltrainer.practice.lesson.wording import LESSON_TITLE, visit_summary
from vocaltrainer.store.lessons import LESSON_ID, LessonVisit
from vocaltrainer.store.saved_take import TakeRow
from vocaltrainer.store.statistics import Day


def with_visits(days: Iterable[Day], visits: Iterable[LessonVisit]) -> list[Day]:
    """Return the days with the lesson's time added, oldest first."""
    by_date = {day.date: day for day in days}
    for visit in visits:
        day = by_date.get(visit.day) or Day(visit.day, 0, 0.0, None, None, None, None, None)
        by_date[visit.day] = replace(day, seconds=day.seconds + visit.seconds)
    return [by_date[date] for date in sorted(by_date)]


def visit_row(visit: LessonVisit, singer_id: int) -> TakeRow:
    """Return a visit as a row for the list of takes."""
    return TakeRow(
        id=f"{LESSON_ID}:{singer_id}:{visit.created}",
        singer_id=singer_id,
        created=visit.created,
        title=tr(LESSON_TITLE),
        exercise_id=LESSON_ID,
        duration=visit.seconds,
        pitch_score=None,
        rhythm_score=None,
        overall=None,
        tempo=None,
        comment=visit_summary(visit),
        recovered=False,
        has_audio=False,
        counts=False,
    )
