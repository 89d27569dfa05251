"""Routes for joining, tokens, classes and pupils. Their docstrings are the OpenAPI text."""

from contextlib import suppress
from dataclasses import replace
from http import HTTPStatus

from fastapi import APIRouter, HTTPException, Request

from vocaltrainer.classroom.files import bounds
from vocaltrainer.classroom.files.field_types import tidy_name
from vocaltrainer.classroom.protocol import (
    API_VERSION,
    SERVICE,
    Health,
    Joined,
    JoinRequest,
    NewClass,
    Person,
    Pupil,
    Removal,
    SchoolClass,
    Voucher,
)
from vocaltrainer.classroom.server import returning
from vocaltrainer.classroom.server.access import (
    Anyone,
    AnyTeacher,
    ClassTeacher,
    Credentials,
    PupilsTeacher,
    TheSchool,
    signed_in,
)
from vocaltrainer.classroom.server.bodies import FileBody, JsonBody, senders_fault, takes_json
from vocaltrainer.classroom.server.school import School, hash_of
from vocaltrainer.classroom.server.throttle import Throttle
from vocaltrainer.classroom.server.tickets import is_genuine, read_ticket
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.documents import from_json

_CLASS_SCHEMA = {"schema": {"$ref": "#/components/schemas/SchoolClass"}}
_TAKES_CLASS = {"requestBody": {"required": True, "content": {"application/json": _CLASS_SCHEMA}}}

open_routes = APIRouter(tags=["open"])
routes = APIRouter(tags=["people"])


def _name(text: str) -> str:
    if not (name := tidy_name(text)):
        raise HTTPException(HTTPStatus.UNPROCESSABLE_ENTITY, "The name is empty.")
    return name


def _class_with_code(school: School, throttle: Throttle, address: str, code: str) -> str:
    with throttle.lock:
        if seconds := throttle.wait(address):
            detail = f"Too many wrong codes. Try again in {seconds} seconds."
            raise HTTPException(HTTPStatus.TOO_MANY_REQUESTS, detail, {"Retry-After": str(seconds)})
        if (class_id := school.class_with_code(code)) is None:
            throttle.count(address)
            raise HTTPException(HTTPStatus.NOT_FOUND, "No class has this code.")
    return class_id


@open_routes.get("/health")
async def health() -> Health:
    """Say that this is a class server, and which version of the routes it has."""
    return Health(SERVICE, API_VERSION)


@open_routes.post("/join", status_code=HTTPStatus.CREATED, openapi_extra=takes_json(JoinRequest))
def join(request: Request, school: TheSchool, body: JsonBody) -> Joined:
    """Trade a class's code for a pupil's token. Wrong codes are rate-limited by address."""
    with senders_fault():
        wish = from_json(body, JoinRequest)
    name = _name(wish.name)
    address = request.client.host if request.client else ""
    class_id = _class_with_code(school, request.app.state.throttle, address, wish.code)
    for held in wish.tokens[: bounds.HELD_TOKENS]:
        if (member := school.person(held)) and member.class_id == class_id:
            return Joined(held, member, school.describe(class_id, member))
    if len(school.pupils(class_id)) >= bounds.CLASS_PUPILS:
        raise HTTPException(HTTPStatus.CONFLICT, "The class is full.")
    pupil, token = school.add_pupil(class_id, name)
    return Joined(token, pupil, school.describe(class_id, pupil))


def _honour(school: School, text: str, token: str) -> None:
    if (ticket := read_ticket(text)) is None or ticket.token_hash != hash_of(token):
        return
    class_id, pupil_id = ticket.class_id, ticket.pupil_id
    teacher_id, removals = school.teacher_id(class_id), set(school.removals(class_id))
    if removals & {
        Removal("class", class_id),
        Removal("pupil", pupil_id),
        Removal("token", pupil_id),
    }:
        raise HTTPException(HTTPStatus.GONE, "This pupil is no longer in the class.")
    if teacher_id and is_genuine(text, teacher_id):
        pupil = Pupil(pupil_id, ticket.name, ticket=text)
        school.database.write(returning.admitting(class_id, pupil))


@open_routes.post("/me/token", openapi_extra=takes_json(Voucher))
def put_back_token(school: TheSchool, credentials: Credentials, body: JsonBody) -> Person:
    """Make a pupil's token valid again after a restore, by the ticket that was given for it."""
    ticket = ""
    with suppress(VocalTrainerError):  # with no ticket, the token is judged as on any other route
        ticket = from_json(body, Voucher).ticket
    if credentials:
        _honour(school, ticket, credentials.credentials)
    return signed_in(school, credentials)


@routes.get("/me")
def whose_token(person: Anyone) -> Person:
    """Say whom the token belongs to."""
    return person


@routes.delete("/me/token", status_code=HTTPStatus.NO_CONTENT)
def revoke_own_token(person: Anyone, school: TheSchool) -> None:
    """Revoke the token that makes this request."""
    school.revoke(person.id)


@routes.get("/classes")
def list_classes(person: Anyone, school: TheSchool) -> list[SchoolClass]:
    """List a teacher's classes, or a pupil's one. Only the teacher sees the code and the pupils."""
    return [school.describe(class_id, person) for class_id in school.class_ids(person)]


@routes.post("/classes", status_code=HTTPStatus.CREATED, openapi_extra=takes_json(NewClass))
def create_class(teacher: AnyTeacher, school: TheSchool, body: JsonBody) -> SchoolClass:
    """Create a class, with a code for pupils to join by."""
    with senders_fault():
        wish = from_json(body, NewClass)
    class_id = school.add_class(teacher.id, _name(wish.name))
    return school.describe(class_id, teacher)


@routes.put("/classes/{class_id}", openapi_extra=_TAKES_CLASS)
def put_back_class(
    class_id: str, teacher: AnyTeacher, school: TheSchool, body: FileBody
) -> SchoolClass:
    """Give a class what a restore has lost of it: itself, its code, its pupils and its removals.

    The body is the class as its teacher last saw it. Nothing that was removed comes back.
    """
    with senders_fault():
        known = from_json(body, SchoolClass)
    if known.id != class_id:
        detail = "The id inside the body is not that of the route."
        raise HTTPException(HTTPStatus.UNPROCESSABLE_ENTITY, detail)
    returning.reopen_class(school, teacher.id, replace(known, name=_name(known.name)))
    if Removal("class", class_id) in school.removals(class_id):
        raise HTTPException(HTTPStatus.GONE, "This class was erased.")
    if school.teacher_id(class_id) != teacher.id:
        raise HTTPException(HTTPStatus.NOT_FOUND, "You have no such class.")
    returning.catch_up(school, known)
    return school.describe(class_id, teacher)


@routes.delete("/classes/{class_id}", status_code=HTTPStatus.NO_CONTENT)
def remove_class(class_id: str, _: ClassTeacher, school: TheSchool) -> None:
    """Erase a class, with its pupils and all its files."""
    school.remove_class(class_id)


@routes.post("/classes/{class_id}/code")
def renew_code(class_id: str, teacher: ClassTeacher, school: TheSchool) -> SchoolClass:
    """Replace the class's code. Pupils who have joined stay."""
    school.renew_code(class_id)
    return school.describe(class_id, teacher)


@routes.delete("/classes/{class_id}/pupils/{pupil_id}", status_code=HTTPStatus.NO_CONTENT)
def remove_pupil(pupil_id: str, _: PupilsTeacher, school: TheSchool) -> None:
    """Erase a pupil, with their token, reports and comments."""
    school.remove_pupil(pupil_id)


@routes.delete("/classes/{class_id}/pupils/{pupil_id}/token", status_code=HTTPStatus.NO_CONTENT)
def revoke_pupils_token(pupil_id: str, _: PupilsTeacher, school: TheSchool) -> None:
    """Revoke a pupil's token, and keep their reports."""
    school.revoke(pupil_id)
