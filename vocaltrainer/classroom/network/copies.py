"""This computer's own copies of a class's files: which it has, and how to send one again."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from vocaltrainer.classroom.files.assignment import Assignment, unpack_assignment
from vocaltrainer.classroom.files.comments import Comment, Comments, pack_comments, unpack_comments
from vocaltrainer.classroom.files.report import pack_report, unpack_report
from vocaltrainer.classroom.network.links import Link
from vocaltrainer.classroom.network.outbox import keeping_sent
from vocaltrainer.classroom.protocol import Kind, Pupil, SchoolClass, file_route
from vocaltrainer.classroom.pupil import handing_in, homework
from vocaltrainer.classroom.records import Records
from vocaltrainer.classroom.teacher import markbook, teaching
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.documents import from_json
from vocaltrainer.store.history import Store

Parcel = tuple[str, bytes]  # a title, and the file


class OwnCopy(NamedTuple):
    revision: float
    pack: Callable[[], Parcel | None] | None = None  # None if it is for somebody else to send


def _assignment(records: Records, assignment_id: str) -> Parcel | None:
    for (document,) in records.query(
        "SELECT document FROM assignments WHERE id = ?", [assignment_id]
    ):
        assignment = from_json(document, Assignment)
        return assignment.title, teaching.assignment_file(records, assignment)
    return None


def _comment(pupil: Pupil, document: bytes) -> Parcel:
    comment = from_json(document, Comment)
    return comment.title, pack_comments(Comments(pupil.id, pupil.name, (comment,)))


def _report(records: Records, link: Link, route: str) -> Parcel | None:
    sql = "SELECT title, contents FROM sent WHERE link_id = ? AND route = ?"
    return next(iter(records.query(sql, [link.id, route])), None)


def _remade(records: Records, link: Link, take_id: str) -> Parcel | None:
    """Make a report again, with no audio, if release 1.0.0 sent it and so no copy was kept."""
    store = Store(records.folder.parent)
    with suppress(VocalTrainerError):  # the take has been deleted
        take = store.take(take_id)
        if (joined := handing_in.class_for(records, take)) and joined.link.id == link.id:
            report = handing_in.make_report(records, store, take)
            return report.title, pack_report(report)
    return None


def _teachers(records: Records, school_class: SchoolClass) -> dict[str, OwnCopy]:
    route, copies = partial(file_route, school_class.id), {}
    sql = "SELECT id, revision FROM assignments WHERE class_id = ? ORDER BY rowid"
    for key, revision in records.query(sql, [school_class.id]):
        copies[route("assignment", key)] = OwnCopy(revision, partial(_assignment, records, key))
    sql = "SELECT pupil_id, id, has_audio FROM reports WHERE class_id = ?"
    for pupil_id, key, has_audio in records.query(sql, [school_class.id]):
        copies[route("report", key, pupil_id)] = OwnCopy(has_audio)
    pupils = {pupil.id: pupil for pupil in school_class.pupils}
    for owner, key, revision, document in records.query("SELECT * FROM comments"):
        if owner in pupils:
            pack = partial(_comment, pupils[owner], document)
            copies[route("comments", key, owner)] = OwnCopy(revision, pack)
    return copies


def _pupils(records: Records, link: Link, class_id: str) -> dict[str, OwnCopy]:
    route, copies = partial(file_route, class_id), {}
    sql = "SELECT id, revision FROM received WHERE link_id = ?"
    for key, revision in records.query(sql, [link.id]):
        copies[route("assignment", key)] = OwnCopy(revision)
    sql = "SELECT report_id, revision FROM feedback WHERE owner = ?"
    for key, revision in records.query(sql, [link.singer_id]):
        copies[route("comments", key, link.id)] = OwnCopy(revision)
    sql = "SELECT report_id, take_id FROM handed WHERE pupil_id = ?"
    for key, take_id in records.query(sql, [link.id]):
        copies[route("report", key, link.id)] = OwnCopy(0, partial(_remade, records, link, take_id))
    sql = "SELECT route, has_audio FROM sent WHERE link_id = ? ORDER BY rowid"
    for key, has_audio in records.query(sql, [link.id]):
        copies[key] = OwnCopy(has_audio, partial(_report, records, link, key))
    return copies


def held(records: Records, link: Link, school_class: SchoolClass) -> dict[str, OwnCopy]:
    """Return the files that are here, by their routes."""
    if link.singer_id is None:
        return _teachers(records, school_class)
    return _pupils(records, link, school_class.id)


def revision_of(kind: Kind, contents: bytes) -> float:
    if kind == "assignment":
        return unpack_assignment(contents)[0].saved.timestamp()
    if kind == "report":
        return bool(unpack_report(contents).audio)
    return max((each.written.timestamp() for each in unpack_comments(contents).comments), default=0)


def keep(
    records: Records, link: Link, class_id: str, kind: Kind, route: str, contents: bytes
) -> bool:
    """Keep a file from the server unless a copy as recent is here, and return if it was news."""
    if link.singer_id is None:
        if kind == "assignment":
            return teaching.adopt_assignment(records, contents, class_id)
        if kind == "report":
            return markbook.receive_report(records, contents, class_id)[1]
        return markbook.adopt_comments(records, contents)
    if kind == "assignment":
        homework.receive_assignment(records, link.singer_id, contents, link.id)
        return True
    if kind == "report":  # handed in with release 1.0.0, which kept no copy
        records.write(keeping_sent(link, route, unpack_report(contents).title, contents))
        return False
    return handing_in.receive_comments(records, contents) > 0
