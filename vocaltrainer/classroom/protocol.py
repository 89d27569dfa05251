"""What the class server and its clients say to each other, besides the files themselves."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Annotated, Literal

from msgspec import Meta

from vocaltrainer.classroom.files.field_types import Id, Name, id_of

API_VERSION = 1
PREFIX = f"/v{API_VERSION}"
SERVICE = "vocaltrainer"
DEFAULT_PORT = 8750

Role = Literal["teacher", "pupil"]
Kind = Literal["assignment", "report", "comments"]
UnixTime = Annotated[float, Meta(ge=0, le=1e11)]  # past the last year that a file may name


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
class Voucher:
    ticket: str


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
    ticket: str = ""  # puts them back on a server that has lost them


@dataclass(frozen=True)
class Removal:
    """A note that something was removed on purpose, and is not merely missing."""

    kind: Literal["assignment", "pupil", "token", "code", "class"]
    id: Id  # a token is named by its pupil's id, and a code by its hash
    moment: UnixTime = 0.0  # an assignment's editions saved later are not withdrawn


@dataclass(frozen=True)
class SchoolClass:
    id: Id
    name: Name
    teacher: Name
    assignments: tuple[Id, ...] = ()
    code: Name = ""  # the code and the pupils are shown to the teacher alone
    pupils: tuple[Pupil, ...] = ()
    removals: tuple[Removal, ...] | None = None  # None from release 1.0.0, which notes none
    ticket: str = ""  # a pupil's own


@dataclass(frozen=True)
class Joined:
    token: str
    pupil: Person
    school_class: SchoolClass


@dataclass(frozen=True)
class Entry:
    """A file that the server holds."""

    number: int  # rises with every file stored or changed, even across a restore
    kind: Kind
    id: Id
    pupil_id: Id | None = None  # None for an assignment
    revision: float | None = None  # of two copies the higher holds; None from release 1.0.0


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


def code_letters(code: str) -> str:
    """Return a class's code as it is stored, from any case, with or without the hyphen."""
    return "".join(filter(str.isalnum, code.upper()))


def retired(code: str) -> Removal:
    return Removal("code", id_of(code_letters(code).encode()))


def forgotten(ours: tuple[Removal, ...], theirs: tuple[Removal, ...] | None) -> list[Removal]:
    """Return those of our removals that the other side does not have."""
    moments = {(each.kind, each.id): each.moment for each in theirs or ()}
    return [each for each in ours if moments.get((each.kind, each.id), -1) < each.moment]


def withdraws(removals: Iterable[Removal], file_id: str, saved: float) -> bool:
    """Return whether any of the removals covers an assignment's edition."""
    return any(
        (each.kind, each.id) == ("assignment", file_id) and saved <= each.moment
        for each in removals
    )


def file_route(class_id: str, kind: str, file_id: str, pupil_id: str | None = None) -> str:
    if kind == "assignment":
        return f"/classes/{class_id}/assignments/{file_id}"
    folder = "reports" if kind == "report" else "comments"
    return f"/classes/{class_id}/pupils/{pupil_id}/{folder}/{file_id}"
