"""The whole home as one zip file, and back."""

import os
import shutil
import sqlite3
import stat
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.archive import Archive
from vocaltrainer.formats.documents import NewerVersionError, from_versioned_json, to_json
from vocaltrainer.formats.files import AnyPath, naming, quoted, replacing
from vocaltrainer.formats.text import readable_name
from vocaltrainer.language import tr
from vocaltrainer.progress import Progress
from vocaltrainer.store import recovery, space, swap
from vocaltrainer.store.database import Database, copy_database, is_whole, schema_version
from vocaltrainer.store.history import Store
from vocaltrainer.store.home import SET_ASIDE, disk_errors, disk_full
from vocaltrainer.store.schema import HISTORY_FILE, MIGRATIONS
from vocaltrainer.store.take_files import TakeFiles

MANIFEST = "vocaltrainer-backup.json"
VERSION = 1
MOST_FILES = 2_000_000  # two for each take, with room for a lifetime

_SQLITE_MAGIC = b"SQLite format 3\0"
_PASSING_ENDINGS = (".lock", ".part", "-journal", "-wal", "-shm")
_PACKED_SUFFIXES = (".flac", ".npz", ".mp3", ".ogg", ".opus", ".m4a", ".zip")
_OWNER_ONLY = 0o600


@dataclass(frozen=True)
class _Manifest:
    version: int
    private: tuple[str, ...] = ()  # files that only their owner may read


@dataclass(frozen=True)
class Restored:
    takes: int
    set_aside: Path | None  # where the home's former contents went


def back_up(store: Store, path: AnyPath, *, progress: Progress | None = None) -> int:
    """Write everything stored to `path`, and return the count of takes. The app may be in use."""
    target = Path(path).resolve()
    if target.is_relative_to(store.home.resolve()):
        raise VocalTrainerError(
            tr("Choose a place outside {folder} for the backup.", folder=store.home)
        )
    store.database.check()
    count = _count_takes(store.database)
    private = []
    with replacing(path) as draft, tempfile.TemporaryDirectory() as scratch:
        draft.chmod(_OWNER_ONLY)  # it holds the keys to any class
        with zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
            # Databases first, then raw sound, then the rest: a take saved meanwhile stays whole.
            sources = sorted(_stored_files(store.home), key=lambda file: _turn(store, file))
            for done, source in enumerate(sources, 1):
                name = _name_in(archive, source, store.home)
                with suppress(FileNotFoundError):
                    if stat.S_IMODE(source.stat().st_mode) == _OWNER_ONLY:
                        private.append(name)
                    _add(archive, source, name, Path(scratch))
                if source == store.files.raw(source.stem) and name not in archive.NameToInfo:
                    sources.append(store.files.flac(source.stem))  # compressed since the listing
                if progress:
                    progress(done / len(sources))
            archive.writestr(MANIFEST, to_json(_Manifest(VERSION, tuple(private))))
    return count


def restore(home: Path, path: AnyPath, *, progress: Progress | None = None) -> Restored:
    """Make `home` what it was at the backup. What it holds now is set aside, not deleted.

    The backup is unpacked and checked in full before anything is touched.
    """
    with disk_errors(home):
        home.mkdir(parents=True, exist_ok=True)
        with swap.unpacking(home) as folder:
            _unpack(path, folder, progress)
            with naming(path):
                count = _checked_history(folder)
            if recovery.is_recording(TakeFiles(home)):
                raise VocalTrainerError(tr("A take is being recorded. Restore when it has ended."))
            space.drop_cache(home)  # or it would be set aside for good
            return Restored(count, swap.swap_in(home))


def _stored_files(home: Path) -> Iterator[Path]:
    for folder, inner, names in os.walk(home, followlinks=True):
        inner[:] = [n for n in inner if n[0] != "." and Path(folder, n) != home / SET_ASIDE]
        for name in names:
            lasting = not name.startswith(".") and not name.endswith(_PASSING_ENDINGS)
            if lasting and Path(folder, name).is_file():
                yield Path(folder, name)


def _turn(store: Store, source: Path) -> tuple[bool, bool, Path]:
    return source != store.database.path, source.parent != store.files.recording, source


def _name_in(archive: zipfile.ZipFile, source: Path, home: Path) -> str:
    """Return a file's name in the archive, which holds only UTF-8. It takes no other file's."""
    place = source.relative_to(home)
    name = Path(*map(readable_name, place.parts))
    while name != place and ((home / name).exists() or name.as_posix() in archive.NameToInfo):
        name = name.with_stem(f"{name.stem}~")
    return name.as_posix()


def _add(archive: zipfile.ZipFile, source: Path, name: str, scratch: Path) -> None:
    if name in archive.NameToInfo:
        return
    if source.suffix in _PACKED_SUFFIXES:
        archive.write(source, name, zipfile.ZIP_STORED)
        return
    with source.open("rb") as file:
        is_database = file.read(len(_SQLITE_MAGIC)) == _SQLITE_MAGIC
    if not is_database:
        archive.write(source, name)
        return
    snapshot = scratch / "snapshot"
    try:
        copy_database(source, snapshot)
    except sqlite3.Error as error:
        raise VocalTrainerError(
            tr("Cannot use {name}: {cause}", name=source, cause=error)
        ) from error
    archive.write(snapshot, name)
    snapshot.unlink()


def _unpack(path: AnyPath, folder: Path, progress: Progress | None) -> None:
    free = shutil.disk_usage(folder).free
    if Path(path).is_file() and Path(path).stat().st_size > free:
        raise disk_full()
    with Archive(path, limit=free, members=MOST_FILES) as archive, naming(path):
        manifest = _manifest(archive)
        names = [name for name in archive.names if name != MANIFEST]
        private = set(manifest.private)
        for done, name in enumerate(names, 1):
            target = _place(folder, name)
            target.parent.mkdir(parents=True, exist_ok=True)
            archive.extract(name, target)
            if name in private:
                target.chmod(_OWNER_ONLY)
            if progress:
                progress(done / len(names))


def _manifest(archive: Archive) -> _Manifest:
    if MANIFEST in archive.names:
        manifest = from_versioned_json(archive.read(MANIFEST), _Manifest, VERSION)
        if HISTORY_FILE in archive.names:
            return manifest
    raise VocalTrainerError(tr("This is not a backup made by this app."))


def _place(folder: Path, name: str) -> Path:
    parts = name.split("/")
    odd = any(not part or part.startswith(".") or "\\" in part for part in parts)
    target = folder.joinpath(*parts)
    if odd or parts[0] == SET_ASIDE or not target.is_relative_to(folder):
        raise VocalTrainerError(tr("“{name}” does not belong in a backup.", name=quoted(name)))
    return target


def _checked_history(folder: Path) -> int:
    """Bring the unpacked history up to this version, and return its count of takes."""
    path = folder / HISTORY_FILE
    if not is_whole(path) or not (version := schema_version(path)):
        raise VocalTrainerError(tr("The archive is damaged or cut short."))
    if version > len(MIGRATIONS):
        raise NewerVersionError
    database = Database(path, MIGRATIONS)
    database.write(recovery.REINDEX)  # finds any take that was saved during the backup
    return _count_takes(database)


def _count_takes(database: Database) -> int:
    return database.query("SELECT count(*) FROM takes WHERE deleted IS NULL")[0][0]
