"""Who may call a route. Each rule is a type that a route names among its parameters.

Somebody else's class or pupil is answered as if it did not exist.
"""

from http import HTTPStatus
from typing import Annotated

from fastapi import Depends, HTTPException, Request
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer

from vocaltrainer.classroom.protocol import Person
from vocaltrainer.classroom.server.school import School
from vocaltrainer.classroom.server.shelf import Shelf

_BEARER = HTTPBearer(auto_error=False, scheme_name="token")


async def _school(request: Request) -> School:
    return request.app.state.school


async def _shelf(request: Request) -> Shelf:
    return request.app.state.shelf


TheSchool = Annotated[School, Depends(_school)]
TheShelf = Annotated[Shelf, Depends(_shelf)]
Credentials = Annotated[HTTPAuthorizationCredentials | None, Depends(_BEARER)]


def signed_in(school: TheSchool, credentials: Credentials) -> Person:
    person = school.person(credentials.credentials) if credentials else None
    if person is None:
        detail = "This needs a valid token."
        raise HTTPException(HTTPStatus.UNAUTHORIZED, detail, {"WWW-Authenticate": "Bearer"})
    return person


Anyone = Annotated[Person, Depends(signed_in)]


async def _teacher(person: Anyone) -> Person:
    if person.role != "teacher":
        raise HTTPException(HTTPStatus.FORBIDDEN, "Only a teacher may do this.")
    return person


def _member(class_id: str, person: Anyone, school: TheSchool) -> Person:
    if class_id not in school.class_ids(person):
        raise HTTPException(HTTPStatus.NOT_FOUND, "You have no such class.")
    return person


AnyTeacher = Annotated[Person, Depends(_teacher)]
Member = Annotated[Person, Depends(_member)]


def _pupil_or_teacher(class_id: str, pupil_id: str, person: Member, school: TheSchool) -> Person:
    teaches = person.role == "teacher" and school.has_pupil(class_id, pupil_id)
    if not teaches and (person.role, person.id) != ("pupil", pupil_id):
        raise HTTPException(HTTPStatus.NOT_FOUND, "You have no such pupil.")
    return person


PupilOrTeacher = Annotated[Person, Depends(_pupil_or_teacher)]


async def _class_teacher(person: Member) -> Person:
    return await _teacher(person)


async def _pupils_teacher(person: PupilOrTeacher) -> Person:
    return await _teacher(person)


async def _that_pupil(person: PupilOrTeacher) -> Person:
    if person.role != "pupil":
        raise HTTPException(HTTPStatus.FORBIDDEN, "Only the pupil may do this.")
    return person


ClassTeacher = Annotated[Person, Depends(_class_teacher)]
PupilsTeacher = Annotated[Person, Depends(_pupils_teacher)]
ThatPupil = Annotated[Person, Depends(_that_pupil)]
