"""A versioned SQLite file that any number of threads and processes may use at once.

Each call has a connection of its own, so nothing is held between calls and the file can be set
aside or restored under a running app. The rollback journal is used rather than WAL: the database
stays one file, and can still be read when the disk is full.
"""

import sqlite3
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any, TypeVar
from urllib.parse import quote

from filelock import FileLock

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.store.home import aside_folder, disk_errors, disk_full

BUSY_SECONDS = 30  # another copy of the app may be writing or making a backup

Statement = tuple[str, Sequence[Any]]
Value = TypeVar("Value")

_DAMAGE_CODES = (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB)


def connect(path: Path) -> closing[sqlite3.Connection]:
    """Open an existing database, to be closed by a `with` block."""
    address = f"file:{quote(bytes(path))}?mode=rw"
    return closing(sqlite3.connect(address, timeout=BUSY_SECONDS, uri=True, isolation_level=None))


def copy_database(source: Path, target: Path) -> None:
    """Copy a database as it stands at one moment, even while it is in use."""
    with connect(source) as original, closing(sqlite3.connect(target)) as copy:
        original.backup(copy)


def is_whole(path: Path) -> bool:
    """Read every page of a database, and return whether it is undamaged."""
    try:
        with connect(path) as connection:
            verdict = connection.execute("PRAGMA integrity_check(1)").fetchone()
        return verdict == ("ok",) and not is_cut_short(path)
    except UnicodeDecodeError:  # SQLite's complaint quotes the damaged text
        return False
    except sqlite3.DatabaseError as error:
        if is_damage(error):
            return False
        raise


def is_cut_short(path: Path) -> bool:
    """Return whether the file ends within a page. SQLite would read the rest of it as zeros."""
    with connect(path) as connection:
        connection.execute("BEGIN")
        connection.execute("PRAGMA user_version")  # from here on nobody writes
        return path.stat().st_size % connection.execute("PRAGMA page_size").fetchone()[0] != 0


def is_damage(error: sqlite3.Error) -> bool:
    return _code(error) in _DAMAGE_CODES or str(error) == "unsupported file format"


def is_read_only(error: sqlite3.Error) -> bool:
    return _code(error) in (sqlite3.SQLITE_READONLY, sqlite3.SQLITE_CANTOPEN)


def schema_version(path: Path) -> int:
    with connect(path) as connection:
        return connection.execute("PRAGMA user_version").fetchone()[0]


def _code(error: sqlite3.Error) -> int:
    return getattr(error, "sqlite_errorcode", 0) & 0xFF


class Database:
    """`migrations[n]` is the SQL that takes the schema from version n to n + 1.

    `seed` gives the first rows of a new database, which is also made in place of a damaged one.
    """

    def __init__(
        self, path: Path, migrations: Sequence[str], seed: Callable[[], list[Statement]] = list
    ) -> None:
        self.path = path
        self.set_aside: list[Path] = []  # damaged files that this object has moved away
        self._migrations = migrations
        self._seed = seed
        self._lock = self._new_lock()
        with self._errors():
            self._prepare()

    def query(self, sql: str, values: Sequence[Any] = ()) -> list[Any]:
        return self._run(lambda connection: connection.execute(sql, values).fetchall())

    def write(self, *statements: Statement) -> int:
        """Run all of the statements or none, and return the last row id inserted."""
        return self._run(lambda connection: transact(connection, statements))

    def check(self) -> None:
        """Look for damage in every page, and replace the database if there is any."""
        with self._errors(), self._lock:
            if self.path.exists() and not is_whole(self.path):
                self._move_aside()
            self._prepare()

    def _new_lock(self) -> FileLock:
        return FileLock(self.path.with_suffix(".lock"))

    def _run(self, work: Callable[[sqlite3.Connection], Value]) -> Value:
        with self._errors():
            try:
                return self._attempt(work)
            except sqlite3.DatabaseError as error:
                if not is_damage(error) and _code(error) != sqlite3.SQLITE_CANTOPEN:
                    raise
            self.check()
            return self._attempt(work)

    def _attempt(self, work: Callable[[sqlite3.Connection], Value]) -> Value:
        with connect(self.path) as connection:
            self._version(connection)  # a newer app may have migrated it since we started
            connection.execute("PRAGMA foreign_keys = ON")
            return work(connection)

    def _version(self, connection: sqlite3.Connection) -> int:
        (version,) = connection.execute("PRAGMA user_version").fetchone()
        if version > len(self._migrations):
            message = tr(
                "{name} is from a newer version of the app, and was left unchanged. "
                "Update the app to open it.",
                name=self.path,
            )
            raise VocalTrainerError(message)
        return version

    def _stored_version(self) -> int:
        """Return the schema's version, or 0 if the file is missing or is no database of ours."""
        if not self.path.exists():
            return 0
        try:
            with connect(self.path) as connection:
                version = self._version(connection)
                connection.execute("SELECT count(*) FROM sqlite_master")
                return max(0, version)
        except UnicodeDecodeError:
            return 0
        except sqlite3.DatabaseError as error:
            if is_damage(error):
                return 0
            raise

    def _prepare(self) -> None:
        if self._stored_version() == len(self._migrations):
            return
        self.path.parent.mkdir(parents=True, exist_ok=True)
        with self._lock:
            version = self._stored_version()
            if version == 0:
                if self.path.exists():
                    self._move_aside()
                self._create()
            elif version < len(self._migrations):
                self._keep_copy(version)
                with connect(self.path) as connection:
                    self._migrate(connection, version)

    def _keep_copy(self, version: int) -> None:
        folder = aside_folder(self.path.parent, f"version-{version}")
        copy_database(self.path, folder / self.path.name)

    def _create(self) -> None:
        """Build the database under another name, so that it is never seen half made."""
        draft = self.path.with_suffix(".part")
        draft.write_bytes(b"")
        with connect(draft) as connection:
            connection.execute("PRAGMA journal_mode = MEMORY")
            self._migrate(connection, 0)
            transact(connection, self._seed())
        draft.replace(self.path)

    def _migrate(self, connection: sqlite3.Connection, version: int) -> None:
        steps = ";".join(self._migrations[version:])
        newest = len(self._migrations)
        connection.executescript(f"BEGIN IMMEDIATE; {steps}; PRAGMA user_version={newest}; COMMIT")

    def _move_aside(self) -> None:
        folder = aside_folder(self.path.parent, "damaged")
        for path in (self.path.with_name(f"{self.path.name}-journal"), self.path):
            if path.exists():
                path.rename(folder / path.name)
        self.set_aside.append(folder / self.path.name)

    @contextmanager
    def _errors(self) -> Iterator[None]:
        try:
            with disk_errors(self.path.parent):
                yield
        except sqlite3.Error as error:
            if _code(error) == sqlite3.SQLITE_FULL:
                raise disk_full() from error
            message = tr("Cannot use {name}: {cause}", name=self.path, cause=error)
            raise VocalTrainerError(message) from error


def transact(connection: sqlite3.Connection, statements: Sequence[Statement]) -> int:
    connection.execute("BEGIN IMMEDIATE")
    cursor = connection.cursor()
    for sql, values in statements:
        cursor.execute(sql, values)
    row = cursor.lastrowid or 0
    connection.execute("COMMIT")
    return row
