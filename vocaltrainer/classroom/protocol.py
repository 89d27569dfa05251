"""What the class server and its clients say to each other, besides the files themselves."""

from dataclasses import dataclass
from typing import Literal

from vocaltrainer.classroom.files.field_types import Id, Name

API_VERSION = 1
PREFIX = f"/v{API_VERSION}"
SERVICE = "vocaltrainer"
DEFAULT_PORT = 8750

Role = Literal["teacher", "pupil"]
Kind = Literal["assignment", "report", "comments"]


@dataclass(frozen=True)
class Health:
    service: str
    version: int


@dataclass(frozen=True)
class Problem:
    detail: str


@dataclass(frozen=True)
class JoinRequest:
    code: Name
    name: Name
    tokens: tuple[str, ...] = ()  # held already; if one is for this class, no new pupil is made


@dataclass(frozen=True)
class NewClass:
    name: Name


@dataclass(frozen=True)
class Person:
    id: Id
    name: Name
    role: Role
    class_id: Id | None = None  # a pupil's


@dataclass(frozen=True)
class Pupil:
    id: Id
    name: Name
    revoked: bool = False


@dataclass(frozen=True)
class SchoolClass:
    id: Id
    name: Name
    teacher: Name
    assignments: tuple[Id, ...] = ()
    code: Name = ""  # the code and the pupils are shown to the teacher alone
    pupils: tuple[Pupil, ...] = ()


@dataclass(frozen=True)
class Joined:
    token: str
    pupil: Person
    school_class: SchoolClass


@dataclass(frozen=True)
class Entry:
    """A file that the server holds."""

    number: int  # rises with every file stored or changed
    kind: Kind
    id: Id
    pupil_id: Id | None = None  # None for an assignment


@dataclass(frozen=True)
class Stored:
    changed: bool  # False if the server had the file already


@dataclass(frozen=True)
class SungNote:
    onset: float  # seconds
    offset: float
    pitch: float  # a fractional MIDI number


@dataclass(frozen=True)
class Transcription:
    abc: str
    notes: tuple[SungNote, ...]


def file_route(class_id: str, kind: str, file_id: str, pupil_id: str | None = None) -> str:
    if kind == "assignment":
        return f"/classes/{class_id}/assignments/{file_id}"
    folder = "reports" if kind == "report" else "comments"
    return f"/classes/{class_id}/pupils/{pupil_id}/{folder}/{file_id}"
