"""The files that the server holds, byte for byte as they were sent.

A file is named by its own id, so sending it again stores nothing new. That is what lets a client
retry blindly when it never heard the answer.
"""

import secrets
import threading
import time
from typing import NamedTuple

from vocaltrainer.classroom.protocol import Entry, Kind, Person
from vocaltrainer.classroom.records import WIPE
from vocaltrainer.classroom.server.erasing import OWNERLESS
from vocaltrainer.store.database import Database

PAGE_ENTRIES = 500
WIDEST_STEP = 1000  # between numbers, at random: they differ even if the clock is put back too

_NAMED = "class_id = ? AND kind = ? AND id = ? AND coalesce(pupil_id, '') = coalesce(?, '')"
_COVERING = "class_id = ? AND kind = ? AND id = ? AND moment >= ?"
_LAST_NUMBER = "coalesce((SELECT seq FROM sqlite_sequence WHERE name = 'files'), 0)"


class Place(NamedTuple):
    class_id: str
    kind: Kind
    id: str
    pupil_id: str | None = None


class Shelf:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._writing = threading.Lock()  # SQLite's own waiting polls, and can starve a writer

    def put(
        self, place: Place, revision: float, contents: bytes, *, unless_withdrawn: bool = False
    ) -> bool:
        """Store a file unless this revision or a later one is here, and return whether it was.

        The file is on the disk when this returns. Its number follows the clock, in microseconds,
        so that a restored server does not give out again those that its clients have passed.
        """
        sql = f"""INSERT OR REPLACE INTO files
                  (number, class_id, kind, id, pupil_id, revision, contents)
                  SELECT max(?, {_LAST_NUMBER} + ?), ?, ?, ?, ?, ?, ?
                  WHERE NOT EXISTS (SELECT 1 FROM files WHERE {_NAMED} AND revision >= ?)
                  AND NOT (? AND EXISTS (SELECT 1 FROM removals WHERE {_COVERING}))"""
        number = [time.time_ns() // 1000, 1 + secrets.randbelow(WIDEST_STEP)]
        withdrawal = [unless_withdrawn, place.class_id, place.kind, place.id, revision]
        values = [*number, *place, revision, contents, *place, revision, *withdrawal]
        with self._writing:
            return self._database.write(WIPE, (sql, values)) > 0

    def get(self, place: Place) -> bytes | None:
        rows = self._database.query(f"SELECT contents FROM files WHERE {_NAMED}", place)
        return rows[0][0] if rows else None

    def bytes_beside(self, report: Place) -> int:
        """Return the size of all the pupil's other reports."""
        sql = """SELECT total(length(contents)) FROM files
                 WHERE pupil_id = ? AND kind = 'report' AND id != ?"""
        return int(self._database.query(sql, [report.pupil_id, report.id])[0][0])

    def entries(self, class_id: str, reader: Person, after: int) -> list[Entry]:
        """Return the next page of the files that `reader` may see, oldest first."""
        sql = f"""SELECT number, kind, id, pupil_id, revision FROM files
                 WHERE class_id = ? AND number > ? AND (? OR pupil_id IS NULL OR pupil_id = ?)
                 AND NOT ({OWNERLESS}) ORDER BY number LIMIT ?"""
        values = [class_id, after, reader.role == "teacher", reader.id, PAGE_ENTRIES]
        return [Entry(*row) for row in self._database.query(sql, values)]
