"""Routes for joining, tokens, classes and pupils. Their docstrings are the OpenAPI text."""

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
    SchoolClass,
)
from vocaltrainer.classroom.server.access import (
    Anyone,
    AnyTeacher,
    ClassTeacher,
    PupilsTeacher,
    TheSchool,
)
from vocaltrainer.classroom.server.bodies import JsonBody, senders_fault, takes_json
from vocaltrainer.classroom.server.school import School
from vocaltrainer.classroom.server.throttle import Throttle
from vocaltrainer.formats.documents import from_json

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
