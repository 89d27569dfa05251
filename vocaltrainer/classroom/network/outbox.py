"""Files for a server. One leaves the queue only when the server says that it has it."""

from dataclasses import dataclass
from http import HTTPStatus

from vocaltrainer.classroom.network.client import Refused
from vocaltrainer.classroom.network.links import Link
from vocaltrainer.classroom.protocol import Stored
from vocaltrainer.classroom.records import WIPE, Records
from vocaltrainer.store.database import Statement

# Not the file's fault: it goes once the token is renewed, or the server is less busy.
_PASSING = (HTTPStatus.UNAUTHORIZED, HTTPStatus.REQUEST_TIMEOUT, HTTPStatus.TOO_MANY_REQUESTS)


@dataclass(frozen=True)
class Waiting:
    link_id: str
    route: str
    title: str
    refusal: str  # why the server will not take it, or empty


def queueing(link: Link, route: str, title: str, contents: bytes | None) -> Statement:
    """Return the statement that queues a file, or with no contents, its deletion."""
    sql = "INSERT OR REPLACE INTO outbox (link_id, route, title, contents) VALUES (?, ?, ?, ?)"
    return sql, [link.id, route, title, contents]


def waiting(records: Records) -> list[Waiting]:
    rows = records.query("SELECT link_id, route, title, refusal FROM outbox ORDER BY number")
    return [Waiting(*row) for row in rows]


def retry_refused(records: Records) -> None:
    records.write(("UPDATE outbox SET refusal = ''", ()))


def send_waiting(records: Records, link: Link) -> int:
    """Send a link's files in order, and return how many were settled.

    A file that the server refuses is kept, with the reason, and holds up no other.
    """
    sql = """SELECT number, route, contents FROM outbox WHERE link_id = ? AND refusal = ''
             ORDER BY number LIMIT 1"""
    settled = 0
    while rows := records.query(sql, [link.id]):
        number, route, contents = rows[0]
        try:
            if contents is None:
                link.client.call("DELETE", route)
            else:
                link.client.ask("PUT", route, Stored, contents)
        except Refused as refusal:
            if refusal.status in _PASSING:
                raise
            records.write(
                ("UPDATE outbox SET refusal = ? WHERE number = ?", [str(refusal), number])
            )
        else:
            records.write(WIPE, ("DELETE FROM outbox WHERE number = ?", [number]))
        settled += 1
    return settled
