"""Checked copies of databases, made without changing the home, which may be read-only."""

import shutil
import sqlite3
from contextlib import suppress
from pathlib import Path

from vocaltrainer.formats.documents import NewerVersionError
from vocaltrainer.store import profiles, recovery
from vocaltrainer.store.database import (
    Database,
    copy_database,
    is_cut_short,
    is_damage,
    is_read_only,
    is_whole,
    schema_version,
)
from vocaltrainer.store.schema import MIGRATIONS
from vocaltrainer.store.take_files import TakeFiles

_LOGS = ("-journal", "-wal")


def snapshot(source: Path, target: Path, *, ours: bool) -> bool:
    """Copy a database as it was last committed. Return False, with no copy, if it is damaged."""
    try:
        whole = _copy(source, target) and is_whole(target)
    except UnicodeDecodeError:  # SQLite's complaint quotes the damaged text
        whole = False
    except sqlite3.DatabaseError as error:
        if not is_damage(error):
            raise
        whole = False
    if whole and not (ours and schema_version(target) <= 0):
        return True
    target.unlink(missing_ok=True)
    return False


def _copy(source: Path, target: Path) -> bool:
    try:
        copy_database(source, target)
        return not is_cut_short(source)
    except sqlite3.OperationalError as error:
        if not is_read_only(error):
            raise
    # A write was cut off, and can be undone only where the disk may be written to.
    shutil.copyfile(source, stand_in := target.with_name("unfinished"))
    for ending in _LOGS:
        Path(f"{stand_in}{ending}").unlink(missing_ok=True)
        with suppress(FileNotFoundError):
            shutil.copyfile(f"{source}{ending}", f"{stand_in}{ending}")
    copy_database(stand_in, target)
    return not is_cut_short(stand_in)


def completed_history(home: Path, path: Path) -> Database:
    """Open or make a history at `path`, and add each take of `home` that it does not know."""
    if path.exists() and schema_version(path) > len(MIGRATIONS):
        raise NewerVersionError
    database = Database(path, MIGRATIONS, seed=lambda: profiles.first_rows(home))
    database.write(recovery.REINDEX)
    recovery.reindex(TakeFiles(home), database)
    return database


def count_takes(history: Database) -> int:
    return history.query("SELECT count(*) FROM takes WHERE deleted IS NULL")[0][0]
