"""Removing a pupil or a class at once, and overwriting their files a little at a time.

One transaction for it all would lock the database for as long as the disk takes. So the owner goes
first. Files with no owner are served to nobody, and are erased now or at the next start.
"""

import logging
import threading
import time
from collections.abc import Iterator
from contextlib import closing

from vocaltrainer.classroom.records import WIPE
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.limits import MEGABYTE
from vocaltrainer.store.database import Statement, transact
from vocaltrainer.store.vital import VitalDatabase

STEP_BYTES = 8 * MEGABYTE  # about a tenth of a second on a solid-state disk
STEP_FILES = 200  # of small ones
ANSWER_SECONDS = 15  # the app waits 20 for an answer; any rest is erased after it

OWNERLESS = """files.class_id NOT IN (SELECT id FROM classes)
               OR files.pupil_id NOT NULL AND files.pupil_id NOT IN (SELECT id FROM people)"""
_UNLINK = ("PRAGMA secure_delete = FAST", ())  # frees pages without overwriting them again


class Eraser:
    def __init__(self, database: VitalDatabase) -> None:
        self._database = database
        self._turn = threading.Lock()

    def remove(self, *statements: Statement) -> None:
        """Run statements that delete people or classes, with no cascade, and erase their files."""
        with self._database.connection() as connection:
            transact(connection, (WIPE, *statements))
        self.start().join(ANSWER_SECONDS)

    def start(self) -> threading.Thread:
        thread = threading.Thread(target=self._erase, name="erasing", daemon=True)
        thread.start()
        return thread

    def steps(self) -> Iterator[None]:
        """Erase the files that have no owner, yielding after each transaction."""
        sql = f"SELECT number, length(contents) FROM files WHERE {OWNERLESS}"
        batch: list[Statement] = []
        held = 0
        for number, length in self._database.query(sql):
            if length > STEP_BYTES:
                yield from self._overwrite(number, length)
            size = 0 if length > STEP_BYTES else length
            if held + size > STEP_BYTES or len(batch) == STEP_FILES:
                self._database.write(WIPE, *batch)
                batch, held = [], 0
                yield
            batch.append(("DELETE FROM files WHERE number = ?", [number]))
            held += size
        if batch:
            self._database.write(WIPE, *batch)
            yield

    def _overwrite(self, number: int, size: int) -> Iterator[None]:
        for start in range(0, size, STEP_BYTES):
            with self._database.connection() as connection:
                connection.execute("BEGIN IMMEDIATE")
                with closing(connection.blobopen("files", "contents", number)) as contents:
                    contents.seek(start)
                    contents.write(bytes(min(STEP_BYTES, size - start)))
                connection.execute("COMMIT")
            yield
        self._database.write(
            _UNLINK, ("UPDATE files SET contents = x'' WHERE number = ?", [number])
        )

    def _erase(self) -> None:
        try:
            with self._turn:
                began = time.monotonic()
                for _ in self.steps():
                    time.sleep(
                        time.monotonic() - began
                    )  # others poll for the lock: leave them half
                    began = time.monotonic()
        except VocalTrainerError as error:  # the next removal or start takes it up
            logging.getLogger(__name__).error("%s", error)
