"""Links to class servers. Until the user makes one here, the app sends nothing anywhere."""

import ssl
from contextlib import suppress
from dataclasses import astuple, dataclass, field, replace
from http import HTTPStatus
from pathlib import Path
from typing import Literal

from vocaltrainer.classroom.files import bounds
from vocaltrainer.classroom.files.assignment import Assignment
from vocaltrainer.classroom.files.field_types import tidy_name
from vocaltrainer.classroom.network.client import Client, Refused, full_address
from vocaltrainer.classroom.network.removals import remembering
from vocaltrainer.classroom.protocol import (
    Joined,
    JoinRequest,
    NewClass,
    Person,
    SchoolClass,
    Voucher,
    retired,
)
from vocaltrainer.classroom.records import WIPE, Records
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.documents import from_json, to_json
from vocaltrainer.formats.files import read_bytes
from vocaltrainer.language import mark, tr
from vocaltrainer.store.database import Statement

_JOIN_REFUSALS: dict[int, str] = {
    HTTPStatus.NOT_FOUND: mark("No class has this code. Check it with your teacher."),
    HTTPStatus.TOO_MANY_REQUESTS: mark("Too many wrong codes. Try again in five minutes."),
    HTTPStatus.CONFLICT: mark("The class is full."),
}

# What the server last made of a token. It is kept and tried again, whatever that was.
Standing = Literal["accepted", "unknown", "ended"]


@dataclass(frozen=True)
class Link:
    id: str  # the person's id on the server
    singer_id: int | None  # None for a teacher
    name: str
    address: str
    token: str = field(repr=False)  # empty if release 1.0.0 threw it away
    certificate: str = field(repr=False)
    standing: Standing = "accepted"

    @property
    def client(self) -> Client:
        return Client(self.address, self.token, self.certificate)


@dataclass(frozen=True)
class LinkedClass:
    link: Link
    school_class: SchoolClass

    @property
    def route(self) -> str:
        return f"/classes/{self.school_class.id}"


def links(records: Records) -> list[Link]:
    return [Link(*row) for row in records.query("SELECT * FROM links ORDER BY rowid")]


def classes(records: Records, singer_id: int | None = None) -> list[LinkedClass]:
    """Return the classes that a singer has joined, or with no singer, those that are taught."""
    sql = """SELECT document, links.* FROM classes JOIN links ON links.id = link_id
             WHERE singer_id IS ? ORDER BY classes.rowid"""
    rows = records.query(sql, [singer_id])
    return [LinkedClass(Link(*link), from_json(row, SchoolClass)) for row, *link in rows]


def taught_class(records: Records, class_id: str | None) -> LinkedClass | None:
    return next((each for each in classes(records) if each.school_class.id == class_id), None)


def keeping_class(link: Link, school_class: SchoolClass) -> Statement:
    sql = """INSERT INTO classes (link_id, id, document) VALUES (?, ?, ?)
             ON CONFLICT DO UPDATE SET document = excluded.document"""
    return sql, [link.id, school_class.id, to_json(school_class)]


def _keeping_link(link: Link) -> Statement:
    sql = """INSERT INTO links VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET
             address = excluded.address, token = excluded.token,
             certificate = excluded.certificate, standing = excluded.standing"""
    return sql, astuple(link)


def _trusted(certificate: Path | None) -> str:
    if certificate is None:
        return ""
    text = read_bytes(certificate, bounds.MEGABYTE).decode("ascii", errors="ignore")
    try:
        ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT).load_verify_locations(cadata=text)
    except (ssl.SSLError, ValueError) as error:
        message = tr("{name} is not a certificate in PEM form.", name=certificate.name)
        raise VocalTrainerError(message) from error
    return text


def show_ticket(joined: LinkedClass) -> Standing:
    """Ask a server that does not know a pupil's token to take them back."""
    if not joined.school_class.ticket:
        return "unknown"
    try:
        joined.link.client.ask("POST", "/me/token", Person, Voucher(joined.school_class.ticket))
    except Refused as refusal:
        return "ended" if refusal.status == HTTPStatus.GONE else "unknown"
    return "accepted"


def join_class(
    records: Records,
    singer_id: int,
    address: str,
    code: str,
    name: str,
    certificate: Path | None = None,
) -> LinkedClass:
    client = Client(full_address(address), "", _trusted(certificate))
    client.check_health()
    for earlier in classes(records, singer_id):
        if earlier.link.address == client.address:
            show_ticket(earlier)  # or a pupil whom the server has lost would be made twice
    here = [each for each in links(records) if each.address == client.address]
    held = tuple(each.token for each in here if each.singer_id == singer_id and each.token)
    wish = JoinRequest(tidy_name(code), tidy_name(name), held[-bounds.HELD_TOKENS :])
    try:
        joined = client.ask("POST", "/join", Joined, wish)
    except Refused as refusal:
        if refusal.status not in _JOIN_REFUSALS:
            raise
        raise VocalTrainerError(tr(_JOIN_REFUSALS[refusal.status])) from refusal
    pupil = joined.pupil
    link = Link(pupil.id, singer_id, pupil.name, client.address, joined.token, client.certificate)
    replaced = [
        ("DELETE FROM links WHERE id = ?", [earlier.link.id])
        for earlier in classes(records, singer_id)
        if earlier.school_class.id == joined.school_class.id and earlier.link.id != link.id
    ]
    records.write(WIPE, *replaced, _keeping_link(link), keeping_class(link, joined.school_class))
    return LinkedClass(link, joined.school_class)


def _inheriting(records: Records, link: Link) -> list[Statement]:
    """No two teachers share a name, so one whose id has changed was lost and added again."""
    statements: list[Statement] = []
    for old in links(records):
        is_namesake = (old.singer_id, old.address, old.name) == (None, link.address, link.name)
        if is_namesake and old.id != link.id:
            statements += [
                (f"UPDATE OR IGNORE {table} SET link_id = ? WHERE link_id = ?", [link.id, old.id])
                for table in ("classes", "outbox", "removals")
            ]
            statements.append(("DELETE FROM links WHERE id = ?", [old.id]))
    return statements


def sign_in(records: Records, address: str, token: str, certificate: Path | None = None) -> Link:
    """Link this computer to a server as one of its teachers."""
    token = token.strip()
    if not (token.isascii() and token.isprintable()):
        raise VocalTrainerError(tr("The server does not know this token, or has revoked it."))
    client = Client(full_address(address), token, _trusted(certificate))
    client.check_health()
    teacher = client.ask("GET", "/me", Person)
    if teacher.role != "teacher":
        raise VocalTrainerError(tr("This token is a pupil’s, not a teacher’s."))
    link = Link(teacher.id, None, teacher.name, client.address, token, client.certificate)
    records.write(_keeping_link(link), *_inheriting(records, link))
    return link


def _withdraw(link: Link) -> None:
    with suppress(VocalTrainerError):  # a pupil must be able to leave a server that is gone
        link.client.call("DELETE", "/me/token")


def unlink(records: Records, link: Link) -> None:
    """Leave a class, or sign out. A teacher's token stays valid, for their other computers."""
    rows = records.query("SELECT document FROM received WHERE link_id = ?", [link.id])
    records.write(WIPE, ("DELETE FROM links WHERE id = ?", [link.id]))
    for (document,) in rows:
        records.drop_sounds(from_json(document, Assignment))
    if link.singer_id is not None and link.token:
        _withdraw(link)


def create_class(records: Records, link: Link, name: str) -> LinkedClass:
    school_class = link.client.ask("POST", "/classes", SchoolClass, NewClass(tidy_name(name)))
    records.write(keeping_class(link, school_class))
    return LinkedClass(link, school_class)


def renew_code(records: Records, taught: LinkedClass) -> LinkedClass:
    link, old = taught.link, taught.school_class
    told = link.client.ask("POST", f"{taught.route}/code", SchoolClass)
    known = (taught_class(records, old.id) or taught).school_class
    present = {pupil.id for pupil in told.pupils}
    lost = tuple(pupil for pupil in known.pupils if pupil.id not in present)  # by a restore
    renewed = replace(told, pupils=told.pupils + lost)
    removals = (retired(old.code), *(told.removals or ()))
    records.write(
        keeping_class(link, renewed), *(remembering(link.id, old.id, each) for each in removals)
    )
    return LinkedClass(link, renewed)
