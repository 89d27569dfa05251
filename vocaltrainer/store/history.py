"""The store: every singer's profile and takes, safe to use from any thread or process."""

import secrets
import threading
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import numpy as np

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.singer import Singer
from vocaltrainer.pitch.track import Track
from vocaltrainer.scoring.result import Result
from vocaltrainer.store import lessons, profiles, recovery, space, swap, take_rows
from vocaltrainer.store.database import Database
from vocaltrainer.store.home import disk_errors
from vocaltrainer.store.saved_take import Take, TakeFilter, TakeRow
from vocaltrainer.store.schema import HISTORY_FILE, MIGRATIONS
from vocaltrainer.store.take_files import TakeFiles
from vocaltrainer.store.take_writer import COMPRESSING, TakeWriter

__all__ = ["Store", "Take", "TakeFilter", "TakeRow", "TakeWriter"]

ID_BYTES = 8  # among a million takes, the odds that two share an id are 1 in 37 million
UNDO_SECONDS = 3600  # a deleted take stays this long, in case a running app offers to undo it


class Store:
    """Opening is quick however long the history is. Call `recover` once, off the UI thread."""

    def __init__(self, home: Path) -> None:
        self.home = Path(home).absolute()
        self.files = TakeFiles(self.home)
        with disk_errors(self.home):
            swap.resume(self.home)
        self.database = Database(
            self.home / HISTORY_FILE,
            MIGRATIONS,
            seed=lambda: [*profiles.first_rows(self.home), recovery.REINDEX],
        )

    @property
    def notices(self) -> list[str]:
        """What the user should be told of damage found so far."""
        return [
            tr(
                "The history was damaged, and is rebuilt from the takes on the disk. "
                "The damaged file is kept as {name}.",
                name=path,
            )
            for path in self.database.set_aside
        ]

    def close(self) -> None:
        """Wait until the sound of every finished take is compressed. The store stays usable."""
        for thread in threading.enumerate():
            if thread.name == COMPRESSING and thread.is_alive():
                thread.join()

    def recover(self) -> list[Take]:
        """Repair what a crash or damage left, and return the takes that had been cut off."""
        with disk_errors(self.home):
            self.database.check()
            recovered = list(recovery.recover_takes(self.files, self.database))
            recovery.reindex(self.files, self.database)
            space.purge(self.files, self.database, before=time.time() - UNDO_SECONDS)
        return recovered

    def rebuild(self) -> None:
        """Fill the database again if it was found damaged since `recover`. Otherwise do nothing."""
        if self.database.set_aside:
            with disk_errors(self.home):
                recovery.reindex(self.files, self.database)

    def singers(self) -> list[Singer]:
        """Return the profiles, of which there is always at least one."""
        return profiles.singers(self.database)

    def singer(self, singer_id: int = 0) -> Singer:
        """Return that profile, or the first if there is no such one."""
        known = self.singers()
        return next((singer for singer in known if singer.id == singer_id), known[0])

    def save_singer(self, singer: Singer) -> Singer:
        """Store a profile, and return it with its id. An id of 0 adds a new one."""
        return profiles.save_singer(self.database, singer)

    def remove_singer(self, singer_id: int) -> None:
        """Delete a profile with all its takes, for good."""
        if all(singer.id == singer_id for singer in self.singers()):
            raise VocalTrainerError(tr("The only profile cannot be removed."))
        self.database.write(("UPDATE takes SET deleted = 0 WHERE singer_id = ?", [singer_id]))
        space.purge(self.files, self.database, before=0)
        lessons.forget_lesson(self.home, singer_id)
        self.database.write(("DELETE FROM singers WHERE id = ?", [singer_id]))
        profiles.keep_spare(self.database)

    def begin_take(
        self,
        singer_id: int,
        exercise: Exercise | None,
        rate: int,
        *,
        start: float | None = None,
        title: str = "",
        created: float | None = None,
    ) -> TakeWriter:
        """Start a take, which is recovered from now on if the app is cut off.

        `start` is how many seconds into the sound the exercise will begin, if that is known.
        """
        take = Take(
            id=secrets.token_hex(ID_BYTES),
            singer_id=self.singer(singer_id).id,
            created=time.time() if created is None else created,
            title=storable(title or (exercise.title if exercise else tr("Free recording"))),
            exercise=exercise,
            offset=start or 0.0,
        )
        return TakeWriter(self.files, self.database, take, int(rate))

    def save_take(
        self,
        singer_id: int,
        exercise: Exercise | None,
        samples: np.ndarray,
        rate: int,
        track: Track,
        result: Result | None = None,
        *,
        title: str = "",
        created: float | None = None,
        offset: float | None = None,
        notices: Sequence[str] = (),
    ) -> Take:
        """Save a recording that is already whole."""
        writer = self.begin_take(singer_id, exercise, rate, title=title, created=created)
        try:
            for first in range(0, len(samples), rate):  # writing copies them
                writer.write(samples[first : first + rate])
        except BaseException:
            writer.discard()
            raise
        return writer.finish(track, result, offset=offset, notices=notices)

    def takes(
        self,
        singer_id: int | None = None,
        filters: TakeFilter | None = None,
        *,
        limit: int | None = None,
        skip: int = 0,
    ) -> list[TakeRow]:
        """Return the takes of one singer, or of all, newest first."""
        condition, values = take_rows.selection(singer_id, filters)
        found = self.database.query(
            f"SELECT {take_rows.ROW_COLUMNS} FROM takes WHERE {condition} "
            "ORDER BY created DESC, id DESC LIMIT ? OFFSET ?",
            [*values, -1 if limit is None else limit, skip],
        )
        return [take_rows.take_row(row) for row in found]

    def take(self, take_id: str) -> Take:
        """Return a take by its id, or by the first four or more letters of it."""
        return self.files.located(take_rows.stored_take(self.database, take_id))

    def track(self, take_id: str) -> Track:
        return self.files.read_analysis(self.take(take_id).id)[1]

    def audio(self, take_id: str) -> tuple[np.ndarray, int]:
        """Return the samples and their rate."""
        take = self.take(take_id)
        if not take.has_audio:
            raise VocalTrainerError(tr("The sound of this take was dropped to save space."))
        return self.files.read_audio(take.id)

    def best_scores(self, singer_id: int) -> dict[str, float]:
        """Return the best overall score for each exercise id."""
        return dict(
            self.database.query(
                "SELECT exercise_id, max(overall) FROM takes "
                "WHERE singer_id = ? AND deleted IS NULL AND counts GROUP BY exercise_id",
                [singer_id],
            )
        )

    def set_comment(self, take_id: str, comment: str) -> None:
        comment = storable(comment)
        self.database.write(("UPDATE takes SET comment = ? WHERE id = ?", [comment, take_id]))
        with suppress(OSError, VocalTrainerError):  # only the spare copy would lack it
            spare, track = self.files.read_analysis(take_id)
            self.files.write_analysis(replace(spare, comment=comment), track)

    def delete(self, take_id: str) -> None:
        """Hide a take. `undelete` brings it back until a later start removes its files."""
        self.database.write(("UPDATE takes SET deleted = ? WHERE id = ?", [time.time(), take_id]))

    def undelete(self, take_id: str) -> None:
        self.database.write(("UPDATE takes SET deleted = NULL WHERE id = ?", [take_id]))


def storable(text: str) -> str:
    """Return `text` without the stray surrogates that an undecodable file name brings."""
    return text.encode(errors="replace").decode()
