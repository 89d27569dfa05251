"""Keeping this computer in step with the servers that its user has joined."""

import threading
from dataclasses import dataclass, field
from http import HTTPStatus
from pathlib import Path

from vocaltrainer.classroom.network import links, roster
from vocaltrainer.classroom.network.client import Refused, Unreachable
from vocaltrainer.classroom.network.links import Link, LinkedClass, Standing
from vocaltrainer.classroom.network.listing import Listing
from vocaltrainer.classroom.network.outbox import send_waiting
from vocaltrainer.classroom.protocol import SchoolClass
from vocaltrainer.classroom.records import Records, has_records
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr

EVERY_SECONDS = 30  # homework is not urgent, and a school's worth of pupils may be asking
FIRST_RETRY_SECONDS = 2  # doubled at each failure, up to EVERY_SECONDS


def _send(records: Records, link: Link, agreed: list[SchoolClass]) -> tuple[list[SchoolClass], int]:
    """Send what waits, and return the classes as they then are, with the count of files."""
    if sent := send_waiting(records, link):
        agreed, _ = roster.agree(records, link)
    return agreed, sent


def _exchange(records: Records, link: Link) -> bool:
    known = roster.known_classes(records, link)
    classes, changes = roster.agree(records, link)  # a bad token is found before any large upload
    classes, sent = _send(records, link, classes)
    problems = []
    for school_class in classes:
        listing = Listing(records, link, school_class)
        changes += listing.fetch_new()
        problems += listing.queue_lost()
    classes, resent = _send(records, link, classes)
    absent = known.keys() - {each.id for each in classes}
    problems += [
        tr(
            "The server no longer has “{name}”, and cannot take it back. Your copies stay here.",
            name=known[class_id].name,
        )
        for class_id in sorted(absent & roster.known_classes(records, link).keys())
    ]
    if problems:
        raise VocalTrainerError(problems[0])
    return bool(changes or sent or resent)


def _unless_refused(records: Records, link: Link) -> bool | None:
    try:
        return _exchange(records, link)
    except Refused as refusal:
        if refusal.status != HTTPStatus.UNAUTHORIZED:
            raise
        return None


def sync_link(records: Records, link: Link) -> bool:
    """Send what waits or was lost, fetch what is new, and return whether anything changed.

    It can be cut off at any point and run again, with nothing lost or doubled.
    """
    standing: Standing = "accepted"
    if (changed := _unless_refused(records, link)) is None:
        joined = next(iter(roster.known_classes(records, link).values()), None)
        standing = links.show_ticket(LinkedClass(link, joined)) if joined else "unknown"
        if standing == "accepted":
            changed = _exchange(records, link)
    if standing != link.standing:
        sql = "UPDATE links SET standing = ? WHERE id = ? AND token = ?"
        records.write((sql, [standing, link.id, link.token]))
    return bool(changed) or standing != link.standing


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
                changed |= not isinstance(error, Unreachable)  # it may have got part of the way
        reached = frozenset(link.id for link in active if link.id not in problems)
        self.state = SyncState(self.state.changes + changed, problems, reached)
