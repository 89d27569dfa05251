"""Unpacking and checking a backup, and making it the home."""

import os
import shutil
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import unquote

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.archive import Archive
from vocaltrainer.formats.documents import from_versioned_json
from vocaltrainer.formats.files import AnyPath, naming, quoted
from vocaltrainer.language import tr
from vocaltrainer.progress import Progress
from vocaltrainer.store import recovery, space, swap
from vocaltrainer.store.backup.manifest import (
    MANIFEST,
    MANIFEST_BYTES,
    MOST_FILES,
    OWNER_ONLY,
    VERSION,
    Manifest,
)
from vocaltrainer.store.backup.names import is_allowed_here, portable_names
from vocaltrainer.store.backup.snapshots import completed_history, count_takes
from vocaltrainer.store.database import is_whole, schema_version
from vocaltrainer.store.home import SET_ASIDE, disk_errors, disk_full
from vocaltrainer.store.schema import HISTORY_FILE
from vocaltrainer.store.take_files import TakeFiles
from vocaltrainer.store.vital import PRIVATE_FOLDER, VITAL_FILES, mark_made


@dataclass(frozen=True)
class Restored:
    takes: int
    set_aside: Path | None  # where the home's former contents went
    lacking: tuple[str, ...] = ()  # places in the home of which the backup had no healthy copy

    @property
    def warning(self) -> str:
        names = ", ".join(self.lacking)
        return names and tr("The backup has no healthy copy of: {names}.", names=names)


def restore(home: Path, path: AnyPath, *, progress: Progress | None = None) -> Restored:
    """Make `home` what it was at the backup. What it holds now is set aside, not deleted.

    The backup is unpacked and checked in full before anything is touched.
    """
    with disk_errors(home):
        home.mkdir(parents=True, exist_ok=True)
        with swap.unpacking(home) as folder:
            manifest = _unpack(path, folder, progress)
            with naming(path):
                count = _checked_history(folder)
            lacking = {*manifest.left_out, *_checked_vitals(folder)}
            for name in VITAL_FILES:
                if lacking & {name, Path(name).parent.name}:
                    mark_made(folder / name)
            if recovery.is_recording(TakeFiles(home)):
                raise VocalTrainerError(tr("A take is being recorded. Restore when it has ended."))
            space.drop_cache(home)
            return Restored(count, swap.swap_in(home), tuple(sorted(lacking)))


def _unpack(path: AnyPath, folder: Path, progress: Progress | None) -> Manifest:
    free = shutil.disk_usage(folder).free
    if Path(path).is_file() and Path(path).stat().st_size > free:
        raise disk_full()
    with Archive(path, limit=free, members=MOST_FILES) as archive, naming(path):
        manifest = _manifest(archive)
        # Release 1.0.0 wrote names as they were, so any may be one that this system refuses.
        places = portable_names(_checked(name) for name in archive.names if name != MANIFEST)
        private = set(manifest.private)
        for done, (name, place) in enumerate(places.items(), 1):
            target = folder / place
            target.parent.mkdir(parents=True, exist_ok=True)
            archive.extract(name, target)
            if name in private:
                target.chmod(OWNER_ONLY)
            if progress:
                progress(done / len(places))
    for name, place in places.items():
        with suppress(OSError, ValueError, VocalTrainerError):  # it keeps the portable name
            encoded = manifest.originals.get(name)
            original = _checked(unquote(encoded, errors="surrogatepass")) if encoded else name
            if original != place and is_allowed_here(original):
                _move_back(folder / place, folder / original)
    return manifest


def _move_back(source: Path, target: Path) -> None:
    if not os.path.lexists(target):
        os.renames(source, target)


def _manifest(archive: Archive) -> Manifest:
    if MANIFEST in archive.names:
        document = archive.read(MANIFEST, limit=MANIFEST_BYTES)
        manifest = from_versioned_json(document, Manifest, VERSION)
        if HISTORY_FILE in archive.names:
            return manifest
    raise VocalTrainerError(tr("This is not a backup made by this app."))


def _checked(name: str) -> str:
    parts = name.split("/")
    if parts[0] == SET_ASIDE or any(not part or part.startswith(".") for part in parts):
        raise VocalTrainerError(tr("“{name}” does not belong in a backup.", name=quoted(name)))
    return name


def _is_usable(database: Path) -> bool:
    return database.is_file() and is_whole(database) and schema_version(database) > 0


def _checked_history(folder: Path) -> int:
    """Bring the unpacked history up to this version, and return its count of takes."""
    if not _is_usable(folder / HISTORY_FILE):
        raise VocalTrainerError(tr("The archive is damaged or cut short."))
    return count_takes(completed_history(folder, folder / HISTORY_FILE))


def _checked_vitals(folder: Path) -> list[str]:
    """Close the classes' folders to other users, and return their damaged databases."""
    for name in VITAL_FILES:
        with suppress(FileNotFoundError):
            (folder / name).parent.chmod(PRIVATE_FOLDER)
    return [n for n in VITAL_FILES if (folder / n).exists() and not _is_usable(folder / n)]
