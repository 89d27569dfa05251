"""Agreeing with a server on its classes: who is in them, and what was removed.

What the server lacks, it may have lost. Only a removal that it names erases anything here.
"""

from dataclasses import replace
from http import HTTPStatus

from vocaltrainer.classroom.network import links, removals
from vocaltrainer.classroom.network.client import Refused
from vocaltrainer.classroom.network.links import Link, LinkedClass
from vocaltrainer.classroom.protocol import Removal, SchoolClass, forgotten, retired, withdraws
from vocaltrainer.classroom.pupil import homework
from vocaltrainer.classroom.records import WIPE, Records
from vocaltrainer.classroom.teacher import removal, teaching

# The class is another teacher's, or the server is of release 1.0.0.
_NOT_TAKEN_BACK = (HTTPStatus.NOT_FOUND, HTTPStatus.METHOD_NOT_ALLOWED)


def known_classes(records: Records, link: Link) -> dict[str, SchoolClass]:
    joined = links.classes(records, link.singer_id)
    return {each.school_class.id: each.school_class for each in joined if each.link.id == link.id}


def _ask_classes(link: Link) -> dict[str, SchoolClass]:
    return {each.id: each for each in link.client.ask("GET", "/classes", list[SchoolClass])}


def _repeat_one_by_one(link: Link, told: SchoolClass, ours: tuple[Removal, ...]) -> SchoolClass:
    """Repeat removals with the routes of release 1.0.0, whose server keeps no note of them."""
    calls = [("POST", "code")] if retired(told.code) in ours else []
    for pupil in told.pupils:
        if Removal("pupil", pupil.id) in ours:
            calls.append(("DELETE", f"pupils/{pupil.id}"))
        elif Removal("token", pupil.id) in ours and not pupil.revoked:
            calls.append(("DELETE", f"pupils/{pupil.id}/token"))
    for method, route in calls:
        link.client.call(method, f"/classes/{told.id}/{route}")
    return _ask_classes(link).get(told.id, told) if calls else told


def _mended(
    records: Records, link: Link, known: SchoolClass, told: SchoolClass | None
) -> SchoolClass:
    """Return a class as the server has it, once that has been given whatever it had lost."""
    ours = removals.remembered(records, link.id, known.id)
    if told and told.removals is None:
        return _repeat_one_by_one(link, told, ours)
    # With no ticket, a pupil is known only from a server that kept no note of who was removed.
    pupils = tuple(pupil for pupil in known.pupils if pupil.ticket or pupil.revoked)
    if told and not forgotten(ours, told.removals):
        accounted = {each.id for each in told.pupils}
        accounted |= {each.id for each in told.removals or () if each.kind == "pupil"}
        if accounted >= {pupil.id for pupil in pupils}:
            return told
    wish = replace(known, pupils=pupils, removals=ours)
    return link.client.ask("PUT", f"/classes/{known.id}", SchoolClass, wish)


def _put_away_withdrawn(records: Records, link_id: str, singer_id: int, told: SchoolClass) -> int:
    withdrawals = [each for each in told.removals or () if each.id not in told.assignments]
    own = [e.assignment for e in homework.received(records, singer_id) if e.link_id == link_id]
    withdrawn = [each for each in own if withdraws(withdrawals, each.id, each.saved.timestamp())]
    for assignment in withdrawn:
        homework.put_away(records, singer_id, assignment)
    return len(withdrawn)


def _erase_removed_pupils(records: Records, known: SchoolClass, told: SchoolClass) -> int:
    sql = "SELECT DISTINCT pupil_id FROM reports WHERE class_id = ?"
    here = {row[0] for row in records.query(sql, [told.id])} | {each.id for each in known.pupils}
    removed = here & {each.id for each in told.removals or () if each.kind == "pupil"}
    for pupil_id in removed:
        removal.erase_pupil_here(records, pupil_id)
    return len(removed)


def _adopt(records: Records, link: Link, known: SchoolClass | None, told: SchoolClass) -> int:
    if link.singer_id is None:
        erased = _erase_removed_pupils(records, known or told, told)
        erased += teaching.detach_withdrawn(records, told)
    else:
        erased = _put_away_withdrawn(records, link.id, link.singer_id, told)
    if told != known:
        noting = [removals.remembering(link.id, told.id, each) for each in told.removals or ()]
        records.write(WIPE, links.keeping_class(link, told), *noting)
    return erased + (told != known)


def _taught(
    records: Records, link: Link, known: SchoolClass, told: SchoolClass | None
) -> SchoolClass | None:
    """Return a teacher's class once it is mended, or None if the server is not to have it."""
    if Removal("class", known.id) in removals.remembered(records, link.id, known.id):
        removal.remove_class(records, LinkedClass(link, known))
        return None
    try:
        return _mended(records, link, known, told)
    except Refused as refusal:
        if refusal.status == HTTPStatus.GONE:
            removal.erase_class_here(records, LinkedClass(link, known))
        elif refusal.status not in _NOT_TAKEN_BACK:
            raise
        return None


def agree(records: Records, link: Link) -> tuple[list[SchoolClass], int]:
    """Return the classes that the server now has, and a count that is 0 if nothing changed here."""
    known, listed = known_classes(records, link), _ask_classes(link)
    agreed, changes = [], 0
    for class_id, latest in (listed | known).items():
        told = listed.get(class_id)
        if link.singer_id is None:
            told = _taught(records, link, latest, told)
        if told:
            changes += _adopt(records, link, known.get(class_id), told)
            agreed.append(told)
    return agreed, changes + len(known.keys() - known_classes(records, link).keys())
