"""All that the Class screen shows, read in one go so that it can be done off the UI thread."""

from dataclasses import dataclass

from vocaltrainer.classroom.files.assignment import Assignment, Task
from vocaltrainer.classroom.network import links, outbox
from vocaltrainer.classroom.network.links import Link, LinkedClass
from vocaltrainer.classroom.network.outbox import Waiting
from vocaltrainer.classroom.pupil import handing_in, homework
from vocaltrainer.classroom.pupil.handing_in import Feedback
from vocaltrainer.classroom.records import Records
from vocaltrainer.classroom.teacher import markbook, teaching
from vocaltrainer.classroom.teacher.class_table import Table, class_table
from vocaltrainer.classroom.teacher.teaching import SetAssignment
from vocaltrainer.classroom.teacher.trouble import Trouble, troubles
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.store.history import Store

OTHER_TAKES = "other"  # in place of an assignment's id: the reports that answer none


@dataclass(frozen=True)
class TaskState:
    task: Task
    exercise: Exercise  # ready to sing
    best: float | None  # of the takes that are as it was set
    handed: float | None
    feedback: tuple[Feedback, ...]
    sung: bool = False  # as it was set or not


@dataclass(frozen=True)
class AssignmentState:
    assignment: Assignment
    by_server: bool  # and still on it, so that it is the teacher's to remove
    tasks: tuple[TaskState, ...]


@dataclass(frozen=True)
class PupilOverview:
    assignments: tuple[AssignmentState, ...]
    other_feedback: tuple[Feedback, ...]
    classes: tuple[LinkedClass, ...]
    waiting: tuple[Waiting, ...]
    name: str  # as last given for a report; empty if never


@dataclass(frozen=True)
class TeacherOverview:
    settings: tuple[SetAssignment, ...]
    has_other_takes: bool
    shown: SetAssignment | None
    table: Table
    troubles: tuple[Trouble, ...]
    commented: frozenset[str]  # ids of the reports in the table that have a comment
    links: tuple[Link, ...]
    classes: tuple[LinkedClass, ...]
    waiting: tuple[Waiting, ...]


def pupil_overview(records: Records, store: Store, singer_id: int) -> PupilOverview:
    handed = homework.handed_scores(records, singer_id)
    feedback = handing_in.feedback(records, singer_id)

    def state(assignment: Assignment, task: Task) -> TaskState:
        best = next(handing_in.takes_for(store, singer_id, assignment, task), None)
        return TaskState(
            task,
            homework.task_exercise(records, assignment, task),
            best.result.overall if best and best.result and handing_in.counts(best, task) else None,
            handed.get(task.id),
            tuple(each for each in feedback if each.task_id == task.id),
            sung=best is not None,
        )

    classes = tuple(links.classes(records, singer_id))
    on_servers = {(c.link.id, key) for c in classes for key in c.school_class.assignments}
    assignments = tuple(
        AssignmentState(
            each.assignment,
            (each.link_id, each.assignment.id) in on_servers,
            tuple(state(each.assignment, task) for task in each.assignment.tasks),
        )
        for each in homework.received(records, singer_id)
    )
    listed = {state.task.id for each in assignments for state in each.tasks}
    return PupilOverview(
        assignments,
        tuple(each for each in feedback if each.task_id not in listed),
        classes,
        tuple(outbox.waiting(records)),
        handing_in.pupil_name(records, singer_id),
    )


def teacher_overview(records: Records, wanted: str | None) -> TeacherOverview:
    """Show the assignment with the id `wanted`, or OTHER_TAKES, or with None, the latest."""
    settings = teaching.settings(records)
    has_other_takes = bool(markbook.summaries(records, None))
    shown = next((each for each in settings if each.assignment.id == wanted), None)
    if shown is None and settings and not (wanted and has_other_takes):
        shown = settings[0]
    table = class_table(records, shown)
    comments = [markbook.comments_for(records, row.pupil_id or "") for row in table.rows]
    return TeacherOverview(
        tuple(settings),
        has_other_takes,
        shown,
        table,
        tuple(troubles(table)),
        frozenset(key for each in comments for key, comment in each.items() if comment.text),
        tuple(link for link in links.links(records) if link.singer_id is None),
        tuple(links.classes(records)),
        tuple(outbox.waiting(records)),
    )
