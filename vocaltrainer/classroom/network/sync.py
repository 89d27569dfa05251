"""Keeping this computer in step with the servers that its user has joined."""

import threading
from dataclasses import dataclass, field
from http import HTTPStatus
from pathlib import Path

from vocaltrainer.classroom.network import links
from vocaltrainer.classroom.network.client import Refused
from vocaltrainer.classroom.network.links import Link
from vocaltrainer.classroom.network.outbox import send_waiting
from vocaltrainer.classroom.protocol import Entry, SchoolClass, file_route
from vocaltrainer.classroom.pupil import handing_in, homework
from vocaltrainer.classroom.records import WIPE, Records, has_records
from vocaltrainer.classroom.teacher import markbook, removal, teaching
from vocaltrainer.errors import VocalTrainerError

EVERY_SECONDS = 30  # homework is not urgent, and a school's worth of pupils may be asking
FIRST_RETRY_SECONDS = 2  # doubled at each failure, up to EVERY_SECONDS


def _keep(records: Records, link: Link, class_id: str, entry: Entry, contents: bytes) -> bool:
    if link.singer_id is None:
        if entry.kind == "assignment":
            return teaching.adopt_assignment(records, contents, class_id)
        if entry.kind == "report":
            return markbook.receive_report(records, contents, class_id)[1]
        return markbook.adopt_comments(records, contents)
    if entry.kind == "assignment":
        homework.receive_assignment(records, link.singer_id, contents, link.id)
        return True
    return handing_in.receive_comments(records, contents) > 0


def _fetch(records: Records, link: Link, class_id: str, entry: Entry) -> bool:
    if link.singer_id is not None and entry.kind == "report":
        return False  # the pupil's own
    try:
        contents = link.client.call(
            "GET", file_route(class_id, entry.kind, entry.id, entry.pupil_id)
        )
    except Refused as refusal:
        if refusal.status == HTTPStatus.NOT_FOUND:  # removed since it was listed
            return False
        raise
    return _keep(records, link, class_id, entry, contents)


def _fetch_new(records: Records, link: Link, class_id: str) -> int:
    key, news = [link.id, class_id], 0
    rows = records.query("SELECT fetched FROM classes WHERE link_id = ? AND id = ?", key)
    fetched = rows[0][0] if rows else 0
    route = f"/classes/{class_id}/files"
    while entries := link.client.ask("GET", f"{route}?after={fetched}", list[Entry]):
        if entries[-1].number <= fetched:
            break
        try:
            for entry in entries:
                news += _fetch(records, link, class_id, entry)
                fetched = entry.number
        finally:
            sql = "UPDATE classes SET fetched = ? WHERE link_id = ? AND id = ?"
            records.write((sql, [fetched, *key]))
    return news


def _drop_what_is_gone(records: Records, link: Link, school_class: SchoolClass) -> None:
    if link.singer_id is None:
        sql = "SELECT DISTINCT pupil_id FROM reports WHERE class_id = ?"
        reported = {pupil_id for (pupil_id,) in records.query(sql, [school_class.id])}
        for pupil_id in reported - {pupil.id for pupil in school_class.pupils}:
            removal.erase_pupil_here(records, pupil_id)
        teaching.detach_withdrawn(records, school_class)
        return
    for each in homework.received(records, link.singer_id):
        if each.link_id == link.id and each.assignment.id not in school_class.assignments:
            homework.put_away(records, link.singer_id, each.assignment)


def _exchange(records: Records, link: Link) -> bool:
    link.client.call("GET", "/me")  # a revoked token is found out before any large upload
    changes = send_waiting(records, link)
    joined = links.classes(records, link.singer_id)
    known = {each.school_class.id: each.school_class for each in joined if each.link.id == link.id}
    for school_class in link.client.ask("GET", "/classes", list[SchoolClass]):
        if known.pop(school_class.id, None) != school_class:
            records.write(WIPE, links.keeping_class(link, school_class))
            changes += 1
        _drop_what_is_gone(records, link, school_class)
        changes += _fetch_new(records, link, school_class.id)
    for class_id in known:
        records.write(("DELETE FROM classes WHERE link_id = ? AND id = ?", [link.id, class_id]))
    return bool(changes or known)


def sync_link(records: Records, link: Link) -> bool:
    """Send what waits, fetch what is new, and return whether anything changed.

    It can be cut off at any point and run again, with nothing lost or doubled.
    """
    try:
        return _exchange(records, link)
    except Refused as refusal:
        if refusal.status != HTTPStatus.UNAUTHORIZED:
            raise
    sql = "UPDATE links SET token = '' WHERE id = ? AND token = ?"
    records.write((sql, [link.id, link.token]))
    return True


@dataclass(frozen=True)
class SyncState:
    changes: int = 0  # rises whenever a sync has changed the records
    problems: dict[str, str] = field(default_factory=dict)  # by link id, from the last round
    reached: frozenset[str] = frozenset()  # ids of the links that the last round brought up to date


class Syncer:
    """Syncs every link on a thread of its own. With no link, it touches no network."""

    def __init__(self, home: Path) -> None:
        self.state = SyncState()
        self._home = home
        self._wake = threading.Event()
        self._closed = False
        self._thread = threading.Thread(target=self._run, name="class sync", daemon=True)
        self._thread.start()

    def nudge(self) -> None:
        """Sync now, not at the next turn."""
        self._wake.set()

    def close(self, wait: float = 0.0) -> None:
        """Stop. A sync under way need not be waited for, since it is safe to cut off."""
        self._closed = True
        self._wake.set()
        self._thread.join(wait)

    def _run(self) -> None:
        retry = FIRST_RETRY_SECONDS
        while not self._closed:
            self._wake.clear()
            self._round()
            if self._closed:
                return
            failed = bool(self.state.problems)
            self._wake.wait(retry if failed else EVERY_SECONDS)
            retry = min(2 * retry, EVERY_SECONDS) if failed else FIRST_RETRY_SECONDS

    def _round(self) -> None:
        if not has_records(self._home):
            return
        changed, problems = False, {}
        try:
            records = Records(self._home)
            active = [link for link in links.links(records) if link.token]
        except (VocalTrainerError, OSError) as error:
            self.state = SyncState(self.state.changes, {"": str(error)})
            return
        for link in active:
            try:
                changed |= sync_link(records, link)
            except (VocalTrainerError, OSError) as error:
                problems[link.id] = str(error)
        reached = frozenset(link.id for link in active if link.id not in problems)
        self.state = SyncState(self.state.changes + changed, problems, reached)
