"""The reports that a teacher has received, and the comments on them."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from pathlib import Path

from vocaltrainer.classroom.files import bounds
from vocaltrainer.classroom.files.comments import Comment, Comments, pack_comments, unpack_comments
from vocaltrainer.classroom.files.field_types import now, tidy_name
from vocaltrainer.classroom.files.report import Report, unpack_report
from vocaltrainer.classroom.files.terms import Manner
from vocaltrainer.classroom.network import links
from vocaltrainer.classroom.network.links import LinkedClass
from vocaltrainer.classroom.network.outbox import queueing
from vocaltrainer.classroom.protocol import file_route
from vocaltrainer.classroom.records import Records
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.documents import from_json, to_json
from vocaltrainer.formats.files import write_file
from vocaltrainer.language import tr
from vocaltrainer.scoring.result import NoteResult

WEAK_PITCH = 65  # a note's score at 35 cents off, which any listener hears
WEAK_RHYTHM = 50  # half of the note was out of its place


@dataclass(frozen=True)
class Fault:
    kind: str  # missed, flat, sharp, early, late or other
    size: float = 0.0  # cents, or seconds


@dataclass(frozen=True)
class Summary:
    """As much of a report as a table needs."""

    id: str
    pupil_id: str
    pupil: str
    title: str
    created: datetime
    task_id: str | None
    overall: float | None
    notes: tuple[Fault | None, ...]  # None for a note sung well enough
    manner: Manner | None = None


def _fault(note: NoteResult) -> Fault | None:
    if note.sung is None:
        return Fault("missed")
    if note.pitch_score is not None and note.pitch_score < WEAK_PITCH:
        if abs(cents := note.cents or 0.0) < 100 - WEAK_PITCH:
            return Fault("other")  # centred, but not held there
        return Fault("flat" if cents < 0 else "sharp", abs(cents))
    if note.rhythm_score < WEAK_RHYTHM:
        if abs(onset := note.onset_error or 0.0) <= abs(note.length_error or 0.0) / 2:
            return Fault("other")
        return Fault("early" if onset < 0 else "late", abs(onset))
    return None


def _summary(report: Report) -> Summary:
    result = report.result
    return Summary(
        id=report.id,
        pupil_id=report.pupil_id,
        pupil=tidy_name(report.pupil),
        title=tidy_name(report.title),
        created=report.created,
        task_id=report.task_id,
        overall=result.overall if result else None,
        notes=tuple(map(_fault, result.notes)) if result else (),
        manner=Manner.of(report.exercise, result) if report.exercise and result else None,
    )


def receive_report(
    records: Records, contents: bytes, class_id: str | None = None
) -> tuple[Report, bool]:
    """Keep a report, and return whether it was news. A second copy is only if it adds the audio."""
    report = unpack_report(contents)
    key, has_audio = [report.pupil_id, report.id], bool(report.audio)
    sql = """INSERT OR REPLACE INTO reports SELECT ?, ?, ?, ?, ?, ?, ? WHERE NOT EXISTS
             (SELECT 1 FROM reports WHERE pupil_id = ? AND id = ? AND has_audio >= ?)"""
    row = [*key, class_id, report.assignment_id, has_audio, to_json(_summary(report)), contents]
    return report, records.write((sql, [*row, *key, has_audio])) > 0


def summaries(records: Records, assignment_id: str | None) -> list[Summary]:
    """Return the reports on an assignment, or with None, those on no assignment that is here."""
    if assignment_id:
        rows = records.query("SELECT summary FROM reports WHERE assignment_id = ?", [assignment_id])
    else:
        rows = records.query(
            "SELECT summary FROM reports WHERE assignment_id IS NULL "
            "OR assignment_id NOT IN (SELECT id FROM assignments)"
        )
    return sorted((from_json(row, Summary) for (row,) in rows), key=lambda each: each.created)


def open_report(records: Records, summary: Summary) -> Report:
    sql = "SELECT contents FROM reports WHERE pupil_id = ? AND id = ?"
    if not (rows := records.query(sql, [summary.pupil_id, summary.id])):
        raise VocalTrainerError(tr("This report has been removed."))
    return unpack_report(rows[0][0])


def class_of(records: Records, pupil_id: str) -> LinkedClass | None:
    """Return the class on a server that a pupil belongs to."""
    for taught in links.classes(records):
        if any(pupil.id == pupil_id for pupil in taught.school_class.pupils):
            return taught
    return None


def comments_for(records: Records, pupil_id: str) -> dict[str, Comment]:
    """Return the comments written for a pupil, by the id of their report."""
    sql = "SELECT report_id, document FROM comments WHERE owner = ? ORDER BY revision"
    return {key: from_json(row, Comment) for key, row in records.query(sql, [pupil_id])}


def write_comment(records: Records, summary: Summary, text: str, teacher: str = "") -> None:
    """Keep a comment on a report, and queue it if the pupil is on a server."""
    written = now()
    if earlier := comments_for(records, summary.pupil_id).get(summary.id):
        written = max(written, earlier.written + timedelta(milliseconds=1))
    text = text.strip()[: bounds.TEXT_LETTERS]
    comment = Comment(summary.id, summary.title, text, written, tidy_name(teacher))
    if taught := class_of(records, summary.pupil_id):
        route = file_route(taught.school_class.id, "comments", summary.id, summary.pupil_id)
        contents = pack_comments(Comments(summary.pupil_id, summary.pupil, (comment,)))
        records.write(queueing(taught.link, route, summary.title, contents))
    records.keep_comment("comments", summary.pupil_id, comment)


def adopt_comments(records: Records, contents: bytes) -> bool:
    """Keep comments that were written on another computer, and return whether any was news."""
    comments = unpack_comments(contents)
    kept = [records.keep_comment("comments", comments.pupil_id, each) for each in comments.comments]
    return any(kept)


def save_comments(records: Records, pupil_id: str, pupil: str, path: Path) -> None:
    """Write every comment for one pupil as a file."""
    if not (comments := tuple(comments_for(records, pupil_id).values())):
        raise VocalTrainerError(tr("There are no comments for {name} yet.", name=pupil))
    write_file(path, pack_comments(Comments(pupil_id, tidy_name(pupil), comments)))
