"""Databases that nothing but a backup can bring back: a class server's, and the app's classes.

Where the history would be set aside and rebuilt, these are refused and left as they are.
"""

import os
import sqlite3
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.store.database import Database, Value, connect, is_damage, is_whole
from vocaltrainer.store.home import SET_ASIDE, aside_folder, disk_errors

CLASS_FILE = "class/class.sqlite"
SERVER_FILE = "server/server.sqlite"
VITAL_FILES = (CLASS_FILE, SERVER_FILE)
PRIVATE_FOLDER = 0o700  # each holds tokens, or pupils' recordings

_MADE = ".made"  # the suffix of an empty file that says that there was a database beside it


class DamagedDatabaseError(VocalTrainerError):
    pass


def was_made(path: Path) -> bool:
    """Return whether the database is there, or any file that shows that it once was."""
    signs = (
        path,
        path.with_suffix(_MADE),
        path.with_name(f"{path.name}-journal"),
        path.with_name("sounds"),
        path.with_suffix(".lock"),  # release 1.0.0 left this one
        path.with_name(SET_ASIDE),  # and this, after damage
    )
    return any(map(os.path.lexists, signs))


def mark_made(path: Path) -> None:
    """Leave a sign, so that no empty database is ever made in this one's place."""
    path.parent.mkdir(mode=PRIVATE_FOLDER, exist_ok=True)
    path.with_suffix(_MADE).touch()


def fault_of(path: Path) -> str:
    """Return the sentence for a database that cannot be used."""
    if path.exists():
        return tr("{name} is damaged.", name=path)
    return tr("{name} is missing.", name=path)


def set_aside(home: Path, name: str) -> Path:
    """Move a database's whole folder out of the way, and return where it went."""
    folder = (home / name).parent
    with disk_errors(home):
        return folder.rename(aside_folder(home, "damaged") / folder.name)


class VitalDatabase(Database):
    """Every page is read on opening, unless the file is among those `checked` already.

    `advice` is the message for damage, marked for translation, with `{fault}` and `{folder}`.
    """

    def __init__(
        self,
        path: Path,
        migrations: Sequence[str],
        advice: str,
        checked: set[tuple[Path, int]] | None = None,
    ) -> None:
        self._advice = advice
        self._checked = set() if checked is None else checked
        super().__init__(path, migrations)

    def check(self) -> None:
        with self._errors():
            self._checked.clear()
            self._prepare()

    @contextmanager
    def connection(self) -> Iterator[sqlite3.Connection]:
        """Yield a connection for what `write` cannot do. It does not follow foreign keys."""
        with self._errors(), connect(self.path) as connection:
            self._version(connection)
            connection.execute("PRAGMA foreign_keys = OFF")
            yield connection

    def _run(self, work: Callable[[sqlite3.Connection], Value]) -> Value:
        with self._errors():
            if not self.path.exists():  # a restore may have taken the whole folder
                self._prepare()
            return self._attempt(work)

    def _version(self, connection: sqlite3.Connection) -> int:
        if (version := super()._version(connection)) <= 0:  # emptied, or not ours
            raise self._damage()
        return version

    def _new_lock(self) -> FileLock:
        """Its file is no sign of a database, since a first start may be cut off."""
        return FileLock(self.path.with_name(f"{self.path.name}.lock"))

    def _prepare(self) -> None:
        if not self.path.exists():
            self.path.parent.mkdir(mode=PRIVATE_FOLDER, parents=True, exist_ok=True)
            with self._lock:
                if not was_made(self.path):
                    self._create()
                elif not self.path.exists():
                    raise self._damage()
        identity = (self.path, self.path.stat().st_ino)
        if not self._stored_version():
            raise self._damage()
        if identity not in self._checked:
            if not is_whole(self.path):
                raise self._damage()
            self._checked.add(identity)
            with suppress(OSError):  # it can still be read on a full or read-only disk
                mark_made(self.path)
        super()._prepare()

    def _keep_copy(self, version: int) -> None:
        """None is kept before a migration, since removing a pupil would not reach it."""

    def _move_aside(self) -> None:
        raise self._damage()

    @contextmanager
    def _errors(self) -> Iterator[None]:
        with super()._errors():
            try:
                yield
            except sqlite3.DatabaseError as error:
                if is_damage(error):
                    raise self._damage() from error
                raise

    def _damage(self) -> DamagedDatabaseError:
        self._checked.clear()
        return DamagedDatabaseError(
            tr(self._advice, fault=fault_of(self.path), folder=self.path.parent)
        )
