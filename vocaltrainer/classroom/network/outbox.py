"""Files for a server. One waits in the queue until the server says that it has it."""

import io
import zipfile
from dataclasses import dataclass
from http import HTTPStatus

from vocaltrainer.classroom.files.report import AUDIO_MEMBER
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


def queueing_again(link: Link, route: str, title: str, contents: bytes) -> Statement:
    """Like `queueing`, but it gives way to anything that the user has queued meanwhile."""
    sql = "INSERT OR IGNORE INTO outbox (link_id, route, title, contents) VALUES (?, ?, ?, ?)"
    return sql, [link.id, route, title, contents]


def keeping_sent(link: Link, route: str, title: str, report: bytes) -> Statement:
    """Return the statement that keeps a pupil's report, in case the server loses it."""
    with zipfile.ZipFile(io.BytesIO(report)) as archive:
        has_audio = AUDIO_MEMBER in archive.namelist()
    sql = """INSERT INTO sent VALUES (?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET
             has_audio = 1, contents = excluded.contents WHERE excluded.has_audio > has_audio"""
    return sql, [link.id, route, title, has_audio, report]


def waiting(records: Records) -> list[Waiting]:
    rows = records.query("SELECT link_id, route, title, refusal FROM outbox ORDER BY number")
    return [Waiting(*row) for row in rows]


def retry_refused(records: Records) -> None:
    records.write(("UPDATE outbox SET refusal = ''", ()))


def send_waiting(records: Records, link: Link) -> int:
    """Send a link's files in order, and return how many were settled.

    A file that the server refuses is kept, with the reason, and holds up no other.
    """
    sql = """SELECT number, route, title, contents FROM outbox WHERE link_id = ? AND refusal = ''
             ORDER BY number LIMIT 1"""
    settled = 0
    while rows := records.query(sql, [link.id]):
        number, route, title, contents = rows[0]
        leaving = ("DELETE FROM outbox WHERE number = ?", [number])
        try:
            if contents is None:
                link.client.call("DELETE", route)
            else:
                query = "?unless_withdrawn=true" if "/assignments/" in route else ""
                link.client.ask("PUT", route + query, Stored, contents)
        except Refused as refusal:
            if refusal.status in _PASSING:
                raise
            if refusal.status == HTTPStatus.NOT_FOUND and link.singer_id is None:
                records.write(WIPE, leaving)  # it is queued again if its class or pupil comes back
            else:
                noting = "UPDATE outbox SET refusal = ? WHERE number = ?"
                records.write((noting, [str(refusal), number]))
        else:
            kept = [] if link.singer_id is None else [keeping_sent(link, route, title, contents)]
            records.write(WIPE, leaving, *kept)
        settled += 1
    return settled
