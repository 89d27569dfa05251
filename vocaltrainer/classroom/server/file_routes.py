"""Routes that carry assignments, reports and comments. Their docstrings are the OpenAPI text."""

from http import HTTPStatus
from typing import Annotated, Any

from fastapi import APIRouter, Depends, HTTPException, Query, Request, Response

from vocaltrainer.classroom.files import bounds
from vocaltrainer.classroom.files.assignment import unpack_assignment
from vocaltrainer.classroom.files.comments import unpack_comments
from vocaltrainer.classroom.files.field_types import is_id
from vocaltrainer.classroom.files.report import unpack_report
from vocaltrainer.classroom.protocol import Entry, Stored
from vocaltrainer.classroom.server.access import (
    ClassTeacher,
    Member,
    PupilOrTeacher,
    PupilsTeacher,
    ThatPupil,
    TheSchool,
    TheShelf,
)
from vocaltrainer.classroom.server.bodies import (
    BINARY,
    FILE_TYPE,
    FileBody,
    senders_fault,
    stated_size,
    takes_bytes,
    too_large,
)
from vocaltrainer.classroom.server.shelf import Place, Shelf

ASSIGNMENT = "/classes/{class_id}/assignments/{assignment_id}"
REPORT = "/classes/{class_id}/pupils/{pupil_id}/reports/{report_id}"
COMMENTS = "/classes/{class_id}/pupils/{pupil_id}/comments/{report_id}"
UPLOAD: dict[str, Any] = {"openapi_extra": takes_bytes(FILE_TYPE)}
DOWNLOAD: dict[str, Any] = {
    "response_class": Response,
    "responses": {HTTPStatus.OK.value: {"content": {FILE_TYPE: BINARY}}},
}
EntryNumber = Annotated[int, Query(ge=0, le=2**53)]

routes = APIRouter(tags=["files"])


def _download(shelf: Shelf, place: Place) -> Response:
    if (contents := shelf.get(place)) is None:
        raise HTTPException(HTTPStatus.NOT_FOUND, "There is no such file.")
    return Response(contents, media_type=FILE_TYPE)


def _require_ids(inside: tuple[str, ...], in_route: tuple[str | None, ...]) -> None:
    if inside != in_route:
        detail = "The ids inside the file are not those of the route."
        raise HTTPException(HTTPStatus.UNPROCESSABLE_ENTITY, detail)


def _require_room(shelf: Shelf, report: Place, size: int) -> None:
    if shelf.bytes_beside(report) + size > bounds.PUPIL_BYTES:
        raise too_large("This pupil's reports would be", bounds.PUPIL_BYTES)


def _report_place(
    class_id: str, report_id: str, pupil: ThatPupil, shelf: TheShelf, request: Request
) -> Place:
    """Refuse a report for which the pupil has no room, before any of it is read."""
    place = Place(class_id, "report", report_id, pupil.id)
    if (size := stated_size(request)) <= bounds.FILE_BYTES:  # or that is the limit to name
        _require_room(shelf, place, size)
    return place


@routes.get("/classes/{class_id}/files")
def list_files(
    class_id: str, person: Member, shelf: TheShelf, after: EntryNumber = 0
) -> list[Entry]:
    """List the files numbered above `after`, oldest first, 500 at most. Ask until none is left.

    A pupil sees the assignments, and their own reports and comments.
    """
    return shelf.entries(class_id, person, after)


@routes.put(ASSIGNMENT, **UPLOAD)
def put_assignment(
    class_id: str,
    assignment_id: str,
    _: ClassTeacher,
    shelf: TheShelf,
    body: FileBody,
    unless_withdrawn: bool = False,
) -> Stored:
    """Set an assignment. It replaces one with the same id that was saved earlier.

    With `unless_withdrawn`, an edition that was saved before a withdrawal is not stored.
    """
    with senders_fault():
        assignment = unpack_assignment(body)[0]
    _require_ids((assignment.id,), (assignment_id,))
    place = Place(class_id, "assignment", assignment_id)
    saved = assignment.saved.timestamp()
    return Stored(shelf.put(place, saved, body, unless_withdrawn=unless_withdrawn))


@routes.get(ASSIGNMENT, **DOWNLOAD)
def get_assignment(class_id: str, assignment_id: str, _: Member, shelf: TheShelf) -> Response:
    """Return an assignment file."""
    return _download(shelf, Place(class_id, "assignment", assignment_id))


@routes.delete(ASSIGNMENT, status_code=HTTPStatus.NO_CONTENT)
def withdraw_assignment(
    class_id: str, assignment_id: str, _: ClassTeacher, school: TheSchool
) -> None:
    """Withdraw an assignment. The reports on it stay."""
    if is_id(assignment_id):
        school.withdraw(class_id, assignment_id)


@routes.put(REPORT, **UPLOAD)
def put_report(
    place: Annotated[Place, Depends(_report_place)], shelf: TheShelf, body: FileBody
) -> Stored:
    """Hand in a report. Sending it again changes nothing, unless the new copy adds the audio."""
    with senders_fault():
        report = unpack_report(body)
    _require_ids((report.pupil_id, report.id), (place.pupil_id, place.id))
    _require_room(shelf, place, len(body))
    return Stored(shelf.put(place, bool(report.audio), body))


@routes.get(REPORT, **DOWNLOAD)
def get_report(
    class_id: str, pupil_id: str, report_id: str, _: PupilOrTeacher, shelf: TheShelf
) -> Response:
    """Return a report file."""
    return _download(shelf, Place(class_id, "report", report_id, pupil_id))


@routes.put(COMMENTS, **UPLOAD)
def put_comments(
    class_id: str, pupil_id: str, report_id: str, _: PupilsTeacher, shelf: TheShelf, body: FileBody
) -> Stored:
    """Comment on a report, with a comments file that holds that one comment."""
    with senders_fault():
        comments = unpack_comments(body)
    report_ids = [comment.report_id for comment in comments.comments]
    _require_ids((comments.pupil_id, *report_ids), (pupil_id, report_id))
    place = Place(class_id, "comments", report_id, pupil_id)
    return Stored(shelf.put(place, comments.comments[0].written.timestamp(), body))


@routes.get(COMMENTS, **DOWNLOAD)
def get_comments(
    class_id: str, pupil_id: str, report_id: str, _: PupilOrTeacher, shelf: TheShelf
) -> Response:
    """Return the comments file for a report."""
    return _download(shelf, Place(class_id, "comments", report_id, pupil_id))
