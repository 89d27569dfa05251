"""Putting an unpacked backup in place of a home, in steps that can be taken up after a kill.

The backup's folder is renamed as each step ends: unpacking, then checked, then arriving once the
old contents are out of the way.
"""

import shutil
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from filelock import FileLock

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.store.claims import claim, clear_claims
from vocaltrainer.store.home import LOST_AND_FOUND, SET_ASIDE, aside_folder, disk_errors
from vocaltrainer.store.schema import HISTORY_FILE

_UNPACKING, _CHECKED, _ARRIVING = ".unpacking", ".checked", ".arriving"
_ASIDE_NOTE = ".aside"  # in the backup's folder: the name of the one for the old contents
_SERVING = ".serving-"


@contextmanager
def serving(home: Path) -> Iterator[None]:
    """Wait for any restore to end, and refuse others while a class server uses the home."""
    with ExitStack() as stack:
        with disk_errors(home):
            home.mkdir(parents=True, exist_ok=True)
            with _restore_lock(home):
                resume(home)
                clear_claims(home, _SERVING)
                stack.enter_context(claim(home, _SERVING))
        yield


@contextmanager
def unpacking(home: Path) -> Iterator[Path]:
    """Yield an empty folder, which is removed afterwards unless `swap_in` took it."""
    folder = home / _UNPACKING
    with _restore_lock(home):
        if clear_claims(home, _SERVING):
            raise VocalTrainerError(
                tr("A class server is running in {folder}. Stop it, then restore.", folder=home)
            )
        resume(home)
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir()
        try:
            yield folder
        finally:
            shutil.rmtree(folder, ignore_errors=True)


def swap_in(home: Path) -> Path | None:
    """Put the unpacked folder in place, and return where the former contents went, if any."""
    with _history_lock(home):
        (home / _UNPACKING).rename(home / _CHECKED)
        return _swap(home)


def resume(home: Path) -> None:
    """Finish a swap that was cut off."""
    if (home / _CHECKED).exists() or (home / _ARRIVING).exists():
        with _history_lock(home):
            _swap(home)


def _restore_lock(home: Path) -> FileLock:
    return FileLock(home / "restore.lock")


def _history_lock(home: Path) -> FileLock:
    """Return the lock without which nobody makes a new database in place of a missing one."""
    return FileLock((home / HISTORY_FILE).with_suffix(".lock"))


def _swap(home: Path) -> Path | None:
    aside = None
    if (home / _CHECKED).exists():
        for name in _entries(home):
            aside = _put_aside(home, name, home / _CHECKED)
        (home / _CHECKED).rename(home / _ARRIVING)
    if (home / _ARRIVING).exists():
        for name in _entries(home / _ARRIVING):
            if (home / name).exists():  # a running app has made it anew meanwhile
                _put_aside(home, name, home / _ARRIVING)
            (home / _ARRIVING / name).replace(home / name)
        shutil.rmtree(home / _ARRIVING)
    return aside


def _put_aside(home: Path, name: str, backup: Path) -> Path:
    """Move an entry to the folder that this restore began to fill, even before a kill."""
    note = backup / _ASIDE_NOTE
    begun = note.read_text() if note.exists() else ""
    folder = home / SET_ASIDE / begun
    if not (begun and folder.is_dir()) or (folder / name).exists():
        folder = aside_folder(home, "before-restore")
        note.write_text(folder.name)
    (home / name).rename(folder / name)
    return folder


def _entries(folder: Path) -> list[str]:
    names = sorted(path.name for path in folder.iterdir() if not _is_passing(path))
    return [name for name in names if name not in (SET_ASIDE, LOST_AND_FOUND)]


def _is_passing(path: Path) -> bool:
    return path.name.startswith(".") or (path.suffix == ".lock" and not path.is_dir())
