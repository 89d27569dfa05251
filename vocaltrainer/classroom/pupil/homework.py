"""A pupil's assignments, and which of their exercises are still to do."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from vocaltrainer.classroom.files.assignment import Assignment, Task, unpack_assignment
from vocaltrainer.classroom.files.field_types import now
from vocaltrainer.classroom.files.terms import Terms
from vocaltrainer.classroom.records import Records, has_records
from vocaltrainer.formats.documents import from_json, to_json
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.store.database import Statement


@dataclass(frozen=True)
class Homework:
    """An exercise for the daily plan."""

    exercise: Exercise
    assignment: str  # its title
    due: datetime | None
    pass_mark: int
    terms: Terms = Terms()


@dataclass(frozen=True)
class Received:
    assignment: Assignment
    link_id: str | None  # None if it came by file


def exercise_id(assignment: Assignment, task: Task) -> str:
    """Return the id by which a take is known as homework."""
    return f"class:{assignment.id}:{task.id}"


def task_exercise(records: Records, assignment: Assignment, task: Task) -> Exercise:
    return records.playable(task.exercise, exercise_id(assignment, task))


def receive_assignment(
    records: Records, singer_id: int, contents: bytes, link_id: str | None = None
) -> tuple[Assignment, bool]:
    """Keep an assignment unless a copy as recent is here, and return whether it was news."""
    assignment, sounds = unpack_assignment(contents)
    key, revision = [singer_id, assignment.id], assignment.saved.timestamp()
    known = records.query(
        "SELECT revision, document FROM received WHERE singer_id = ? AND id = ?", key
    )
    is_news = not known or known[0][0] < revision
    if is_news:
        records.keep_sounds(sounds)
        sql = """INSERT INTO received VALUES (?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET
                 revision = excluded.revision, document = excluded.document"""
        reopened = (
            _reopening(singer_id, from_json(known[0][1], Assignment), assignment) if known else []
        )
        records.write((sql, [*key, revision, link_id, to_json(assignment)]), *reopened)
    if link_id:
        sql = "UPDATE received SET link_id = ? WHERE singer_id = ? AND id = ?"
        records.write((sql, [link_id, *key]))
    return assignment, is_news


def _reopening(singer_id: int, old: Assignment, new: Assignment) -> list[Statement]:
    """What was handed in does not settle a task that now asks for something else."""
    before = {task.id: task.terms for task in old.tasks}
    sql = "UPDATE handed SET overall = NULL WHERE singer_id = ? AND task_id = ?"
    changed = [task for task in new.tasks if before.get(task.id, task.terms) != task.terms]
    return [(sql, [singer_id, task.id]) for task in changed]


def received(records: Records, singer_id: int) -> list[Received]:
    """Return a singer's assignments, the latest first."""
    sql = "SELECT document, link_id FROM received WHERE singer_id = ? ORDER BY revision DESC"
    rows = records.query(sql, [singer_id])
    return [Received(from_json(document, Assignment), link_id) for document, link_id in rows]


def pass_marks(assignments: Sequence[Assignment]) -> dict[str, int]:
    """Return the teacher's pass mark for each homework exercise, by its id."""
    return {exercise_id(each, task): each.pass_mark for each in assignments for task in each.tasks}


def terms_by_id(assignments: Sequence[Assignment]) -> dict[str, Terms]:
    return {exercise_id(each, task): task.terms for each in assignments for task in each.tasks}


def put_away(records: Records, singer_id: int, assignment: Assignment) -> None:
    """Remove an assignment. Its takes stay in the history."""
    sql = "DELETE FROM received WHERE singer_id = ? AND id = ?"
    records.write((sql, [singer_id, assignment.id]))
    records.drop_sounds(assignment)


def handed_scores(records: Records, singer_id: int) -> dict[str, float]:
    """Return the best score handed in for each task id."""
    sql = """SELECT task_id, max(overall) FROM handed
             WHERE singer_id = ? AND task_id IS NOT NULL GROUP BY task_id"""
    return dict(records.query(sql, [singer_id]))


def _is_done(assignment: Assignment, handed: float | None) -> bool:
    return handed is not None and (assignment.passes(handed) or assignment.is_late(now()))


def due(home: Path, singer_id: int) -> list[Homework]:
    """Return the homework that is left, the soonest first.

    An exercise is left until a pass is handed in or, after the due date, any take at all.
    """
    if not has_records(home):
        return []
    records = Records(home)
    handed = handed_scores(records, singer_id)
    assignments = [each.assignment for each in received(records, singer_id)]
    assignments.sort(key=lambda each: (each.due is None, each.due or each.saved))
    return [
        Homework(
            task_exercise(records, each, task), each.title, each.due, each.pass_mark, task.terms
        )
        for each in assignments
        for task in each.tasks
        if not _is_done(each, handed.get(task.id))
    ]
