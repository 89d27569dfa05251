"""How much of the disk is in use, and ways to use less."""

import os
import shutil
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from vocaltrainer.store.database import Database
from vocaltrainer.store.home import CACHE, SET_ASIDE, disk_errors
from vocaltrainer.store.take_files import TakeFiles

IN_USE_SECONDS = 24 * 3600  # a backing copied this lately may belong to a take still being sung
SOUND_SUFFIXES = (".flac", ".au")


@dataclass(frozen=True)
class Usage:
    """In bytes."""

    sound: int
    set_aside: int
    other: int
    free: int

    @property
    def total(self) -> int:
        return self.sound + self.set_aside + self.other


def usage(home: Path) -> Usage:
    sizes = {"sound": 0, "set_aside": 0, "other": 0}
    for folder, _, names in os.walk(home):
        top = Path(folder).relative_to(home).parts[:1]
        for name in names:
            is_take = top in (("takes",), ("recording",)) and name.endswith(SOUND_SUFFIXES)
            kind = "sound" if is_take or top == ("sounds",) else "other"
            sizes["set_aside" if top == (SET_ASIDE,) else kind] += _size(Path(folder, name))
    return Usage(**sizes, free=shutil.disk_usage(home).free)


def old_audio(files: TakeFiles, database: Database, before: float) -> tuple[int, int]:
    """Return the count and the bytes of the takes whose sound `drop_audio` would remove."""
    ids = _with_old_audio(database, before)
    return len(ids), sum(_size(files.flac(take_id)) + _size(files.raw(take_id)) for take_id in ids)


def drop_audio(files: TakeFiles, database: Database, before: float) -> int:
    """Remove the sound of takes sung before that time, and return how many there were.

    Files go first, since a full disk has no room for the database's journal until they do.
    """
    ids = _with_old_audio(database, before)
    drop_cache(files.home)
    with disk_errors(files.home):
        for take_id in ids:
            files.remove_audio(take_id)
        database.write(*(("UPDATE takes SET has_audio = 0 WHERE id = ?", [i]) for i in ids))
        _remove_unused_sounds(files, database)
    return len(ids)


def drop_cache(home: Path) -> None:
    shutil.rmtree(home / CACHE, ignore_errors=True)


def purge(files: TakeFiles, database: Database, before: float) -> None:
    """Remove for good the takes that were deleted by that time."""
    ids = [row[0] for row in database.query("SELECT id FROM takes WHERE deleted <= ?", [before])]
    if not ids:
        return
    with disk_errors(files.home):
        for take_id in ids:
            files.remove(take_id)
        database.write(*(("DELETE FROM takes WHERE id = ?", [take_id]) for take_id in ids))
        _remove_unused_sounds(files, database)


def _with_old_audio(database: Database, before: float) -> list[str]:
    rows = database.query("SELECT id FROM takes WHERE has_audio AND created < ?", [before])
    return [take_id for (take_id,) in rows]


def _remove_unused_sounds(files: TakeFiles, database: Database) -> None:
    if database.query("SELECT 1 FROM chores") and any(files.analysed()):
        return  # the database does not know every take yet
    pairs = database.query("SELECT DISTINCT backing, teacher FROM take_documents")
    used = {name for pair in pairs for name in pair}
    for path in files.sounds.glob("*"):
        if path.name not in used and path.stat().st_mtime < time.time() - IN_USE_SECONDS:
            path.unlink(missing_ok=True)


def _size(path: Path) -> int:
    with suppress(OSError):
        return path.stat().st_size
    return 0
