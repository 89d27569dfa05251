"""A pupil's takes on their way to the teacher, and the comments that come back."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from pathlib import Path

from vocaltrainer.classroom.files.assignment import Assignment, Task
from vocaltrainer.classroom.files.comments import Comment, unpack_comments
from vocaltrainer.classroom.files.curve import pack_curve
from vocaltrainer.classroom.files.field_types import id_of, new_id, tidy_name
from vocaltrainer.classroom.files.report import Report, pack_report
from vocaltrainer.classroom.files.sound_coding import encode_sound, sung_abc
from vocaltrainer.classroom.files.terms import Manner
from vocaltrainer.classroom.network import links
from vocaltrainer.classroom.network.links import LinkedClass
from vocaltrainer.classroom.network.outbox import queueing
from vocaltrainer.classroom.protocol import file_route
from vocaltrainer.classroom.pupil.homework import Received, exercise_id, handed_scores, received
from vocaltrainer.classroom.records import Records
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.documents import from_json
from vocaltrainer.formats.files import write_file
from vocaltrainer.language import tr
from vocaltrainer.notes.find import find_notes
from vocaltrainer.store.database import Statement
from vocaltrainer.store.history import Store, Take, TakeFilter


@dataclass(frozen=True)
class Feedback:
    comment: Comment
    take_id: str | None
    task_id: str | None


def pupil_name(records: Records, singer_id: int) -> str:
    """Return the name that the singer last gave for reports, or an empty one."""
    rows = records.query("SELECT name FROM identities WHERE singer_id = ?", [singer_id])
    return rows[0][0] if rows else ""


def _identity(records: Records, singer_id: int, name: str) -> str:
    """Return the random id that tells this singer from another of the same name."""
    sql = "INSERT INTO identities VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET name = ? WHERE ? != ''"
    records.write((sql, [singer_id, new_id(), name, name, name]))
    return records.query("SELECT pupil_id FROM identities WHERE singer_id = ?", [singer_id])[0][0]


def takes_for(store: Store, singer_id: int, assignment: Assignment, task: Task) -> Iterator[Take]:
    """Return the scored takes of a whole task, the best first, with those not as set at the end."""
    rows = store.takes(singer_id, TakeFilter(exercise_id=exercise_id(assignment, task)))
    rows.sort(key=lambda row: -(row.overall or 0))
    takes = (store.take(row.id) for row in rows if row.overall is not None)
    otherwise = []
    for take in takes:
        if counts(take, task):
            yield take
        elif take.exercise and task.is_whole(len(take.exercise.notes)):
            otherwise.append(take)
    yield from otherwise


def counts(take: Take, task: Task) -> bool:
    """Return whether a take of a task is all of it, sung as it was set."""
    if take.exercise is None or take.result is None:
        return False
    manner = Manner.of(take.exercise, take.result)
    return task.is_whole(len(take.exercise.notes)) and task.is_as_set(manner)


def _homework_in(records: Records, take: Take) -> tuple[Received, Task] | None:
    if take.exercise is None or take.result is None:
        return None
    for each in received(records, take.singer_id):
        for task in each.assignment.tasks:
            is_task = take.exercise.id == exercise_id(each.assignment, task)
            if is_task and task.is_whole(len(take.exercise.notes)):
                return each, task
    return None


def still_to_pass(records: Records, take: Take) -> Assignment | None:
    """Return the assignment that a take answers, unless a pass at that task is handed in."""
    if (homework := _homework_in(records, take)) is None or not counts(take, homework[1]):
        return None
    assignment, task = homework[0].assignment, homework[1]
    handed = handed_scores(records, take.singer_id).get(task.id)
    return None if handed is not None and assignment.passes(handed) else assignment


def class_for(records: Records, take: Take) -> LinkedClass | None:
    """Return the class on a server that set this take's exercise."""
    homework = _homework_in(records, take)
    link_id = homework[0].link_id if homework else None
    joined = links.classes(records, take.singer_id)
    return next((each for each in joined if each.link.id == link_id), None)


def make_report(
    records: Records,
    store: Store,
    take: Take,
    *,
    name: str = "",
    audio: bool = False,
) -> Report:
    """Return the report of a take. A `name` is remembered for the singer's later reports."""
    pupil_id = _identity(records, take.singer_id, tidy_name(name))
    pupil = pupil_name(records, take.singer_id) or tidy_name(store.singer(take.singer_id).name)
    if joined := class_for(records, take):
        pupil_id, pupil = joined.link.id, joined.link.name
    track = store.track(take.id)
    report = Report(
        id=id_of(f"{pupil_id} {take.id}".encode()),
        pupil_id=pupil_id,
        pupil=pupil,
        title=tidy_name(take.title),
        created=datetime.fromtimestamp(int(take.created), UTC),
        curve=pack_curve(track),
        exercise=take.exercise,
        result=take.result,
        abc=sung_abc(find_notes(track), take.title, take.exercise, take.result),
        audio=encode_sound(*store.audio(take.id)) if audio else b"",
    )
    if homework := _homework_in(records, take):
        assignment, task = homework[0].assignment, homework[1]
        return replace(
            report, assignment_id=assignment.id, assignment=assignment.title, task_id=task.id
        )
    return report


def _handing(records: Records, report: Report, take: Take) -> Statement:
    homework = _homework_in(records, take)
    as_set = homework is None or counts(take, homework[1])
    overall = report.result.overall if report.result and as_set else None
    values = [report.id, take.singer_id, report.pupil_id, take.id, report.task_id, overall]
    return "INSERT OR REPLACE INTO handed VALUES (?, ?, ?, ?, ?, ?)", values


def save_report(records: Records, report: Report, take: Take, path: Path) -> int:
    """Hand a report in as a file, and return its size in bytes."""
    contents = pack_report(report)
    write_file(path, contents)
    records.write(_handing(records, report, take))
    return len(contents)


def queue_report(records: Records, report: Report, take: Take, joined: LinkedClass) -> None:
    """Hand a report in to a server. It goes with the next sync that gets through."""
    route = file_route(joined.school_class.id, "report", report.id, report.pupil_id)
    queued = queueing(joined.link, route, report.title, pack_report(report))
    records.write(_handing(records, report, take), queued)


def receive_comments(records: Records, contents: bytes) -> int:
    """Keep comments for the singer whose reports they are on, and return how many are new."""
    comments = unpack_comments(contents)
    sql = """SELECT singer_id FROM handed WHERE pupil_id = ?
             UNION SELECT singer_id FROM links WHERE id = ? AND singer_id IS NOT NULL"""
    singers = records.query(sql, [comments.pupil_id] * 2)
    if not singers:
        message = tr(
            "These comments are for {name}, whose reports were not made on this computer.",
            name=tidy_name(comments.pupil),
        )
        raise VocalTrainerError(message)
    owner = singers[0][0]
    return sum(records.keep_comment("feedback", owner, each) for each in comments.comments)


def feedback(records: Records, singer_id: int) -> list[Feedback]:
    """Return the comments that a singer has had, the latest first."""
    sql = """SELECT document, take_id, task_id FROM feedback LEFT JOIN handed USING (report_id)
             WHERE owner = ? ORDER BY revision DESC"""
    rows = records.query(sql, [singer_id])
    found = (Feedback(from_json(document, Comment), *ids) for document, *ids in rows)
    return [each for each in found if each.comment.text]
