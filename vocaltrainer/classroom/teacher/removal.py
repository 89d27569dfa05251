"""Removing pupils and classes, with all their data.

The server is asked first. If it cannot be reached nothing is removed, so that a teacher never
believes data gone that is still there. Each removal is remembered, to be repeated after a restore.
"""

from dataclasses import replace
from http import HTTPStatus

from vocaltrainer.classroom.network.client import Refused
from vocaltrainer.classroom.network.links import LinkedClass, keeping_class, taught_class
from vocaltrainer.classroom.network.removals import remembering
from vocaltrainer.classroom.protocol import Removal
from vocaltrainer.classroom.records import WIPE, Records
from vocaltrainer.classroom.teacher import teaching
from vocaltrainer.classroom.teacher.markbook import class_of
from vocaltrainer.formats.documents import to_json


def _erase_on_server(records: Records, taught: LinkedClass, route: str, what: Removal) -> None:
    try:
        taught.link.client.call("DELETE", taught.route + route)
    except Refused as refusal:
        if refusal.status != HTTPStatus.NOT_FOUND:  # gone already, or lost by a restore
            raise
    records.write(remembering(taught.link.id, taught.school_class.id, what))


def erase_pupil_here(records: Records, pupil_id: str) -> None:
    records.write(
        WIPE,
        ("DELETE FROM reports WHERE pupil_id = ?", [pupil_id]),
        ("DELETE FROM comments WHERE owner = ?", [pupil_id]),
        (
            "DELETE FROM outbox WHERE instr(route, ?) AND link_id != ?",
            [f"/pupils/{pupil_id}/", pupil_id],
        ),
    )


def remove_pupil(records: Records, pupil_id: str | None, name: str) -> None:
    """Erase a pupil here and on their server. With no id, the pupil is only an expected name."""
    if pupil_id and (taught := class_of(records, pupil_id)):
        _erase_on_server(records, taught, f"/pupils/{pupil_id}", Removal("pupil", pupil_id))
        others = tuple(pupil for pupil in taught.school_class.pupils if pupil.id != pupil_id)
        records.write(WIPE, keeping_class(taught.link, replace(taught.school_class, pupils=others)))
    if pupil_id:
        erase_pupil_here(records, pupil_id)
    for setting in teaching.settings(records):
        kept = [each for each in setting.expected if each.casefold() != name.casefold()]
        if len(kept) < len(setting.expected):
            sql = "UPDATE assignments SET expected = ? WHERE id = ?"
            records.write(WIPE, (sql, [to_json(kept), setting.assignment.id]))


def revoke_pupil(records: Records, taught: LinkedClass, pupil_id: str) -> None:
    """Shut a pupil's computer out of the class, and keep their reports."""
    _erase_on_server(records, taught, f"/pupils/{pupil_id}/token", Removal("token", pupil_id))
    taught = taught_class(records, taught.school_class.id) or taught
    pupils = tuple(
        replace(pupil, revoked=True) if pupil.id == pupil_id else pupil
        for pupil in taught.school_class.pupils
    )
    records.write(keeping_class(taught.link, replace(taught.school_class, pupils=pupils)))


def remove_class(records: Records, taught: LinkedClass) -> None:
    """Erase a class here and on its server, with its pupils, reports and assignments."""
    _erase_on_server(records, taught, "", Removal("class", taught.school_class.id))
    erase_class_here(records, taught)


def erase_class_here(records: Records, taught: LinkedClass) -> None:
    """The class itself goes last, so that a sync finishes the work if it is cut off."""
    link, class_id = taught.link, taught.school_class.id
    records.write(remembering(link.id, class_id, Removal("class", class_id)))
    for pupil in taught.school_class.pupils:
        erase_pupil_here(records, pupil.id)
    for setting in teaching.settings(records):
        if setting.class_id == class_id:
            teaching.remove_assignment(records, setting)
    records.write(
        WIPE,
        ("DELETE FROM classes WHERE link_id = ? AND id = ?", [link.id, class_id]),
        ("DELETE FROM reports WHERE class_id = ?", [class_id]),
        ("DELETE FROM outbox WHERE link_id = ? AND instr(route, ?)", [link.id, class_id]),
    )


def forget_singers(records: Records, kept: list[int]) -> None:
    """Erase the homework, comments and class memberships of profiles that no longer exist."""
    gone = f"NOT IN ({', '.join('?' * len(kept))})"
    owners = dict.fromkeys(("links", "identities", "received", "handed"), "singer_id")
    owners["feedback"] = "owner"
    deletions = [
        (f"DELETE FROM {table} WHERE {owner} {gone}", kept) for table, owner in owners.items()
    ]
    records.write(WIPE, *deletions)
