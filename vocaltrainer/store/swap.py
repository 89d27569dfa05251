"""Putting an unpacked backup in place of a home, in steps that can be taken up after a kill.

The backup's folder is renamed as each step ends: unpacking, then checked, then arriving once the
old contents are out of the way.
"""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock

from vocaltrainer.store.home import SET_ASIDE, aside_folder
from vocaltrainer.store.profiles import SPARE_FILE
from vocaltrainer.store.schema import HISTORY_FILE
from vocaltrainer.store.settings import SETTINGS_FILE

_UNPACKING, _CHECKED, _ARRIVING = ".unpacking", ".checked", ".arriving"
# These refer to one another, so they go even if the backup has none. Anything else is left alone.
_LINKED = (
    f"{HISTORY_FILE}-journal",
    SPARE_FILE,
    SETTINGS_FILE,
    "recording",
    "takes",
    "sounds",
    "library",
    "class",
)


@contextmanager
def unpacking(home: Path) -> Iterator[Path]:
    """Yield an empty folder, which is removed afterwards unless `swap_in` took it."""
    folder = home / _UNPACKING
    with FileLock(home / "restore.lock"):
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


def _history_lock(home: Path) -> FileLock:
    """Return the lock without which nobody makes a new database in place of a missing one."""
    return FileLock((home / HISTORY_FILE).with_suffix(".lock"))


def _swap(home: Path) -> Path | None:
    aside = None
    if (home / _CHECKED).exists():
        names = sorted({*_LINKED, *_entries(home / _CHECKED)})
        for name in filter(lambda name: (home / name).exists(), names):
            aside = aside or aside_folder(home, "before-restore")
            (home / name).rename(aside / name)
        (home / _CHECKED).rename(home / _ARRIVING)
    if (home / _ARRIVING).exists():
        for name in _entries(home / _ARRIVING):
            (home / _ARRIVING / name).replace(home / name)
        shutil.rmtree(home / _ARRIVING)
    return aside


def _entries(folder: Path) -> list[str]:
    return [p.name for p in folder.iterdir() if p.suffix != ".lock" and p.name != SET_ASIDE]
